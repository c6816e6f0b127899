// Events of the invented sport in memory, for the kernel's tests.

import path from 'node:path';
import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import quoits from '../fixtures/quoits';

export { quoits };
export const FOLDER = path.join(__dirname, '../fixtures/quoits');
export const t = translatorFor(FOLDER);

export const refused = (work) => problemKeys(refusalOf(work));

/** An event with these entries, and a way to make games by hand: `play(1, 'A-B', '21:9')`. */
export function evening(entries = ['A', 'B', 'C', 'D'], sport = quoits) {
  const event = newEvent(sport);
  event.add(entries);
  const stageId = event.stage.id;
  const entrant = (name) => event.stage.entrants.find((candidate) => candidate.name === name);
  const ids = (...names) => names.map((name) => entrant(name).id);
  const game = (round, name) =>
    event.stage.matchesOf(entrant(name).id).find((match) => match.round === round);
  return {
    event,
    stageId,
    entrant,
    ids,
    game,
    play(round, pair, result?) {
      const names = pair.split('-');
      event.run('match.add', { stageId, round, entryIds: ids(...names) });
      if (result) event.enter(game(round, names[0]).id, result);
      return game(round, names[0]);
    },
    update: (name, values) => event.run('entry.update', { entryIds: ids(name), values }),
    pairs: (round) =>
      event.stage
        .round(round)
        .games.map(({ sides }) =>
          sides
            .map((side) => side.entries.map((id) => event.stage.entrant(id).name).join('+'))
            .join('-'),
        ),
    places: (query?) =>
      event.standings(query).rows.map((row) => `${row.place} ${row.entrant.name}`),
    context: { sport, state: event.state, language: 'en', t },
  };
}
