import { isReady } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import { Exit } from './formulas/formula';
import tabletennis from './index';

export const formulaOf = (pools, ...exits) => ({
  ...pools,
  exits: exits.map((exit) => ({ ...new Exit(), ...exit })),
});

export const setFormula = (event, formula, answers = undefined) =>
  event.run('tabletennis.prepare', { stageId: event.stage.id, formula }, answers);

/** Players named after their strength, from P1 on, with the first stage drawn. */
export function eventOf(count, formula, { settings = {}, valuesOf = undefined, seed = 1 } = {}) {
  const event = newEvent(tabletennis, { settings, seed });
  event.add(
    Array.from({ length: count }, (_, at) => ({
      name: `P${at + 1}`,
      points: 2000 - at,
      ...valuesOf?.(at + 1),
    })),
  );
  setFormula(event, formula);
  event.draw();
  return event;
}

export const numberOf = (entrant) => Number(entrant.name.slice(1));
export const idOf = (event, number) =>
  event.stage.entrants.find(({ name }) => name === `P${number}`).id;
export const pairOf = (stage, match) =>
  match.sides.map(({ entries }) => entries.map((id) => numberOf(stage.entrant(id)))[0]);
export const matchesIn = (stage) => stage.groups.flatMap(({ matches }) => matches);
export const poolsOf = ({ stage }) => stage.groups.map(({ entrants }) => entrants.map(numberOf));

/** From the top, with 0 for a bye. */
export const linesOf = (stage) =>
  stage.groups[0].matches
    .filter(({ round }) => round === 1)
    .flatMap((match) => pairOf(stage, match).map((number) => number ?? 0));

export const matchBetween = (stage, first, second) =>
  matchesIn(stage).findLast((match) =>
    [first, second].every((number) => pairOf(stage, match).includes(number)),
  );

/** Types a result from the first-named player's side, whichever side of the match that is. */
export function score(event, first, second, text, at = 0, answers = undefined) {
  const stage = event.stages[at];
  const match = matchBetween(stage, first, second);
  const { parse, mirror } = tabletennis.scoring;
  const typed = parse(text, { stage, match, settings: stage.round(match.round).settings });
  const result = pairOf(stage, match)[0] === first ? typed : mirror(typed);
  return event.run('result.enter', { matchId: match.id, result }, answers);
}

/** A single pool with these results, such as `{ '1-2': '9 -8 7 6' }`. */
export function poolOf(size, results, settings = {}, exits = []) {
  const event = eventOf(size, formulaOf({ poolCount: 1 }, ...exits), { settings });
  for (const [pair, text] of Object.entries(results)) {
    const [first, second] = pair.split('-').map(Number);
    score(event, first, second, text);
  }
  return event;
}

/** Draws a stage if need be and plays it, up to a round. By default the stronger wins. */
export function play(event, at = 0, { upsets = [], rounds = Infinity } = {}) {
  if (!event.stages[at].field) event.draw({ stageId: event.stages[at].id });
  const isDue = (match) => isReady(match) && match.round <= rounds;
  for (let match; (match = matchesIn(event.stages[at]).find(isDue));) {
    const [first, second] = pairOf(event.stages[at], match);
    const isUpset = upsets.includes(`${Math.max(first, second)}-${Math.min(first, second)}`);
    event.enter(match.id, first < second !== isUpset ? '5 5 5' : '-5 -5 -5');
  }
}

const rowsOf = (event, ranking, at) => event.standings({ ranking }, event.stages[at].id).rows;
export const orderOf = (event, ranking, at = 0) =>
  rowsOf(event, ranking, at).map(({ entrant }) => numberOf(entrant));

/** The places of P1, P2 and so on. */
export const placesOf = (event, ranking, at = 0) =>
  rowsOf(event, ranking, at)
    .toSorted((a, b) => numberOf(a.entrant) - numberOf(b.entrant))
    .map(({ place }) => place);

/** Each result of a stage as "winner-loser", in order. */
export function resultsOf(stage) {
  return matchesIn(stage)
    .filter(({ result }) => result?.winner !== undefined)
    .map((match) => {
      const pair = pairOf(stage, match);
      return `${pair[match.result.winner]}-${pair[1 - match.result.winner]}`;
    })
    .sort();
}

export function command(event, type, at, ...numbers) {
  const entryIds = numbers.map((number) => idOf(event, number));
  return event.run(type.includes('.') ? type : `tabletennis.${type}`, {
    stageId: event.stages[at].id,
    entryIds,
  });
}
