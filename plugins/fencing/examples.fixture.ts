import { isReady } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import fencing from './index';

/** Fencers named after their ranking, from F1 on, who stand on the sheets in that order. */
export function eventOf(count, settings = {}, { preset = 'classic', valuesOf = undefined } = {}) {
  const event = newEvent(fencing, { preset, settings: { positions: 'rank', ...settings } });
  event.add(
    Array.from({ length: count }, (_, at) => ({
      name: `F${at + 1}`,
      ranking: at + 1,
      ...valuesOf?.(at + 1),
    })),
  );
  return event;
}

export const numberOf = (entrant) => Number(entrant.name.slice(1));
export const idOf = (event, number) =>
  event.stage.entrants.find(({ name }) => name === `F${number}`).id;
export const pairOf = (stage, bout) =>
  bout.sides.map(({ entries }) => entries.map((id) => numberOf(stage.entrant(id)))[0]);
export const boutsOf = (stage) => stage.groups.flatMap(({ matches }) => matches);

export function boutBetween(stage, first, second) {
  return boutsOf(stage).find((bout) =>
    [first, second].every((each) => pairOf(stage, bout).includes(each)),
  );
}

/** Types a bout's two cells into the grid of the first stage. */
export function typeBout(event, first, second, ...cells) {
  const matchId = boutBetween(event.stage, first, second).id;
  for (const [at, text] of cells.entries())
    event.run('fencing.cell', { matchId, entryId: idOf(event, [first, second][at]), text });
}

/** Draws a stage if need be and fences it. By default the better ranked wins to nil. */
export function fence(
  event,
  at,
  scoreOf = (first, second): string => (first < second ? 'V-0' : '0-V'),
) {
  if (!event.stages[at].field) event.draw({ stageId: event.stages[at].id });
  for (let bout; (bout = boutsOf(event.stages[at]).find(isReady));) {
    const [first, second] = pairOf(event.stages[at], bout);
    event.enter(bout.id, scoreOf(first, second));
  }
}

/** "place:fencer" for each row. */
export function placesOf(event, ranking, at = 0) {
  return event
    .standings({ ranking }, event.stages[at].id)
    .rows.map(({ place, entrant }) => `${place ?? '-'}:${numberOf(entrant)}`);
}

export function command(event, type, at, ...numbers) {
  return event.run(`fencing.${type}`, {
    stageId: event.stages[at].id,
    entryIds: numbers.map((number) => idOf(event, number)),
  });
}
