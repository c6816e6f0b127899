// Events of the invented sport in memory, for the kernel's tests.

import path from 'node:path';
import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { LocalEvent } from '../../src/kernel/local-event';
import { isReady } from '../../src/kernel/references';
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

/** Pools and then a cup, or with `cupOnly` just the cup. Entries are seeded in the order given. */
export function open(entries, settings = {}, cupOnly = false) {
  let minutes = 0;
  const event = LocalEvent.create(
    quoits,
    { preset: 'open', details: { name: 'Open', date: '2030-06-21' }, settings },
    { now: () => new Date(Date.UTC(2030, 5, 21, 9, minutes)).toISOString() },
  );
  event.add(
    typeof entries === 'number'
      ? Array.from({ length: entries }, (_, at) => `P${at + 1}`)
      : entries,
  );
  if (cupOnly) event.run('stage.remove', { stageId: event.stage.id });
  const stage = (at) => event.stages[at];
  const entrant = (name) => event.stage.entrants.find((candidate) => candidate.name === name);
  const namesIn = (match) =>
    match.sides.map(({ entries: [id] }) => (id ? event.stage.entrant(id).name : ''));
  const matches = (at) => stage(at).groups.flatMap((group) => group.matches);
  const match = (at, ...names) =>
    matches(at).find((found) => names.every((name) => namesIn(found).includes(name)));
  const seedOf = ({ entries: [id] }) => event.stage.entrant(id).number;
  return {
    event,
    stage,
    entrant,
    namesIn,
    matches,
    match,
    wait: (more) => void (minutes += more),
    draw: (at, request = {}) => event.draw({ stageId: stage(at).id, ...request }),
    pools: (at = 0) => stage(at).groups.map(({ entrants }) => entrants.map(({ name }) => name)),
    beat(at, winner, loser, points = 9, answers?) {
      const found = match(at, winner, loser);
      return event.enter(
        found.id,
        namesIn(found)[0] === winner ? `21:${points}` : `${points}:21`,
        answers,
      );
    },
    /** Plays whatever is ready until nothing is; by default the better seed wins. */
    playOut(at, firstWins = ({ sides }) => seedOf(sides[0]) < seedOf(sides[1])) {
      for (let ready; (ready = matches(at).filter(isReady)).length > 0;) {
        for (const next of ready) event.enter(next.id, firstWins(next) ? '21:9' : '9:21');
      }
    },
    places: (at) =>
      event.standings({}, stage(at).id).rows.map((row) => `${row.place} ${row.entrant.name}`),
  };
}
