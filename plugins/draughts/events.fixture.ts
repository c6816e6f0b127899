// Small tournaments for the tests. Player n is named Pn, and has start number n.

import { entriesOf, isOpen } from 'agon/sdk';
import { documentTables, newEvent, translatorFor } from 'agon/sdk/testing';
import draughts from '.';

export const t = translatorFor(__dirname);

export function tournament(size, settings = {}, preset = 'truncated-solkoff') {
  const event = newEvent(draughts, { preset, settings: { numbering: 'rating', ...settings } });
  event.add(
    Array.from({ length: size }, (_, at) => ({ name: `P${at + 1}`, rating: 2400 - 10 * at })),
  );
  return event;
}

export const idOf = (event, n) => event.stage.entrants.find(({ name }) => name === `P${n}`).id;

const numbersAt = (event, board) =>
  entriesOf(board).map((id) => event.stage.entrant(id).name.slice(1));

/** Such as `1-4 5-2 3-6 7`, with the bye last. */
export function boards(event, round) {
  const { games, byes } = event.stage.round(round);
  return [...games, ...byes].map((board) => numbersAt(event, board).join('-')).join(' ');
}

/** Pairs the next round unless one is open, and enters its results by board. */
export function play(event, ...results) {
  const open = () => event.stage.rounds.find(({ games }) => games.some(isOpen));
  if (!open()) event.draw();
  open().games.forEach(({ id }, at) => event.enter(id, results[at] ?? '2-0'));
}

export const onRound = (event, round, ...players) => ({
  stageId: event.stage.id,
  round,
  ...(players.length > 0 && { entryIds: players.map((n) => idOf(event, n)) }),
});

export const update = (event, n, values) =>
  event.run('entry.update', { entryIds: [idOf(event, n)], values });

export const ranking = (event, query?) =>
  event
    .standings(query)
    .rows.map(({ entrant, values }) => [entrant.name, ...Object.values(values)]);

export const valuesOf = (event, n) =>
  event.standings().rows.find(({ entrant }) => entrant.name === `P${n}`).values;

export const printed = (event, document, more = {}) =>
  documentTables(__dirname, event, { document, ...more });

/** Seven players and three rounds, with floats, a rematch avoided and three byes. */
export function sevenPlayers(settings = {}) {
  const event = tournament(7, { rounds: 3, ...settings });
  play(event, '2-0', '0-2', '1-1');
  play(event, '1-1', '1-1', '1-1');
  play(event, '1-1', '0-2', '1-1');
  return event;
}
