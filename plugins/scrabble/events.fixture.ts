// Events for the tests, and short ways to say what happened in them.

import { toNumber } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import scrabble from '.';

/** Teams in draw order. Team `A` has `A1`, `A2` and `A3`, rated 2000, 1800 and 1600 with K 20. */
export function teamEvent(names, settings = {}, sizes = {}) {
  const event = newEvent(scrabble, { settings });
  event.add([...names]).forEach((entryId, at) => {
    for (const board of [3, 1, 2].filter((one) => one <= (sizes[names[at]] ?? 3))) {
      const values = { name: `${names[at]}${board}`, rating: 2200 - 200 * board, k: 20 };
      event.run('roster.put', { entryId, values });
    }
  });
  return event;
}

/** Players in falling order of rating. */
export function playerEvent(names, preset, settings = {}) {
  const event = newEvent(scrabble, { preset, settings });
  for (const [at, name] of [...names].entries()) event.add([{ name, rating: 2000 - 10 * at }]);
  return event;
}

export const entryOf = (event, name) => event.stage.entrants.find((one) => one.name === name);

export const matchOf = (event, round, name) =>
  event.stage.matchesOf(entryOf(event, name).id).find((match) => match.round === round);

/** Such as `['A-B', 'C-X']`, the starter first. */
export function pairsIn(event, round) {
  const { games, byes } = event.stage.round(round);
  const name = (side) => (side ? event.stage.entrant(side.entries[0]).name : 'X');
  return [...games, ...byes].map(({ sides }) => `${name(sides[0])}-${name(sides[1])}`);
}

/** The same, whoever starts and at whichever table. */
export const meetingsIn = (event, round) =>
  pairsIn(event, round)
    .map((pair) => pair.split('-').sort().join('-'))
    .sort();

/** Pairs two by hand, the first named starting, and enters the result if there is one. */
export function play(event, round, first, second, text?) {
  const input = { stageId: event.stage.id, round };
  const entryIds = [first, second].map((name) => entryOf(event, name).id);
  event.run('match.add', { ...input, entryIds });
  if (matchOf(event, round, first).sides[0].entries[0] !== entryIds[0]) {
    event.run('match.swap', { ...input, entryIds });
  }
  if (text) event.enter(matchOf(event, round, first).id, text);
}

export const markAbsent = (event, name, ...rounds) =>
  event.run('entry.attend', { entryIds: [entryOf(event, name).id], rounds, absent: true });

export const invent = (event, round) =>
  event.run('rehearsal.results', { stageId: event.stage.id, round });

/** Each row as its name and the figures named. */
export const table = (event, ...figures) =>
  event
    .standings()
    .rows.map(({ entrant, values }) => [
      entrant.name,
      ...figures.map((id) => toNumber(values[id])),
    ]);
