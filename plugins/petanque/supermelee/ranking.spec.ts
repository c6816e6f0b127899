import { newEvent, translatorFor } from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';

/** The control grid in the manual of Supermêlée Exklusiv plus, with players named by number. */
function manualsEvent(settings = {}) {
  const event = newEvent(petanque, { settings: { rounds: 3, ...settings } });
  const ids = [null, ...event.add([...'123456789'])];
  const add = (type, round, players) =>
    event.run(type, { stageId: event.stage.id, round, entryIds: players.map((at) => ids[at]) });
  add('match.add', 1, [3, 4, 2, 5]);
  add('match.add', 1, [1, 7, 8, 9]);
  add('match.bye', 1, [6]);
  add('match.add', 2, [1, 2, 3, 6]);
  add('match.add', 2, [4, 8, 5, 7]);
  add('match.bye', 2, [9]);
  const enter = (round, ...scores) =>
    scores.forEach((score, at) => event.enter(event.stage.round(round).games[at].id, score));
  return { event, ids, enter };
}

const tableOf = (event, query) =>
  event.standings(query).rows.map((row) => [row.place, row.entrant.name, row.values.difference]);
const valuesOf = (event, name) =>
  event.standings().rows.find(({ entrant }) => entrant.name === name).values;
const progressOf = (event) => petanque.formats[0].progress(event.stage);

const AFTER_ROUND_ONE = [
  [1, '3', 10],
  [1, '4', 10],
  [3, '1', 8],
  [3, '7', 8],
  [5, '6', 6],
  [6, '8', -8],
  [6, '9', -8],
  [8, '2', -10],
  [8, '5', -10],
];

it("ranks the manual's grid, with shared places", () => {
  const { event, enter } = manualsEvent();
  enter(1, '13:3', '13:5');
  expect(tableOf(event)).toEqual(AFTER_ROUND_ONE);
  enter(2, '13:0', '2:13');
  expect(tableOf(event, { round: 1 })).toEqual(AFTER_ROUND_ONE);
});

it('counts a prefilled bye from the first result of its round', () => {
  const { event, enter } = manualsEvent();
  const winsOfSix = () =>
    event.standings({ round: 3 }).rows.find(({ entrant }) => entrant.name === '6').values.wins;
  expect(winsOfSix()).toBe(0);
  enter(1, '13:3');
  expect(winsOfSix()).toBe(1);
});

it('puts fewer losses before a better difference while a round is open', () => {
  const { event, enter } = manualsEvent();
  enter(1, '13:12', '13:0');
  enter(2, '12:13');
  // Players 1 (13:0, 12:13) and 4 (13:12, still playing) have one win each.
  const names = tableOf(event).map(([, name]) => name);
  expect(names.indexOf('4')).toBeLessThan(names.indexOf('1'));
});

it('parts equal differences by points scored', () => {
  const { event, enter } = manualsEvent({ timed: true });
  enter(1, '8:2', '9:3');
  const winners = tableOf(event).slice(0, 5);
  expect(winners.map(([place, name]) => `${place}. ${name}`)).toEqual([
    '1. 6',
    '2. 1',
    '2. 7',
    '4. 3',
    '4. 4',
  ]);
});

it('follows the criteria that are set', () => {
  const { event, enter } = manualsEvent({ criteria: ['losses', 'pointsAgainst'] });
  enter(1, '13:9', '13:5');
  expect(tableOf(event).map(([place, name]) => `${place}. ${name}`)).toEqual([
    '1. 1',
    '1. 7',
    '3. 6',
    '4. 3',
    '4. 4',
    '6. 2',
    '6. 5',
    '6. 8',
    '6. 9',
  ]);
});

it('takes a correction after later rounds, and leaves those as they are', () => {
  const { event, enter } = manualsEvent();
  enter(1, '3:13', '13:5');
  enter(2, '13:0', '2:13');
  const later = event.stage.round(2).games;
  enter(1, '13:3');
  expect(tableOf(event, { round: 1 })).toEqual(AFTER_ROUND_ONE);
  expect(event.stage.round(2).games).toEqual(later);
});

it("gives a bye player who joins a doublette that side's score", () => {
  const { event, ids, enter } = manualsEvent();
  event.run('match.join', { matchId: event.stage.round(1).games[0].id, entryId: ids[6], side: 1 });
  enter(1, '13:3');
  expect(valuesOf(event, '6')).toMatchObject({ wins: 0, losses: 1, pointsScored: 3 });
});

it.each([
  [{}, -13],
  [{ missedFor: 7 }, -6],
])('counts a round before a late entry as lost, with %j', (settings, difference) => {
  const { event, enter } = manualsEvent(settings);
  enter(1, '13:3', '13:5');
  event.add(['Late']);
  expect(valuesOf(event, 'Late')).toMatchObject({ wins: 0, losses: 1, difference });
});

it("keeps a withdrawn player's results, and makes a waiting bye a missed round", () => {
  const { event, ids, enter } = manualsEvent();
  enter(1, '13:3', '13:5');
  event.run('entry.update', { entryIds: [ids[9]], values: { status: 'withdrawn' } });
  enter(2, '13:0');
  expect(valuesOf(event, '9')).toMatchObject({ losses: 2, pointsScored: 5, pointsAgainst: 26 });
});

it('shows the working of a value round by round', () => {
  const { event, ids, enter } = manualsEvent();
  enter(1, '13:3', '13:5');
  enter(2, '13:4');
  const t = translatorFor(path.join(__dirname, '..'));
  const difference = event.standings().criteria.find(({ id }) => id === 'difference');
  const working = difference.working(event.stage.entrant(ids[6]), []);
  expect(working.map(({ text, value }) => [t(text), value])).toEqual([
    ['Round 1: bye, 13:7', 6],
    ['Round 2: 4:13', -9],
  ]);
});

describe('progress', () => {
  it('is 14 % for one game of 9 players in 3 rounds, and has the bye once the round is in', () => {
    const { event, enter } = manualsEvent();
    expect(progressOf(event)).toBe(0);
    enter(1, '13:3');
    expect(progressOf(event)).toBe(14);
    enter(1, '13:3', '13:5');
    expect(progressOf(event)).toBe(33);
  });

  it('counts a typed bye at once', () => {
    const { event } = manualsEvent();
    event.enter(event.stage.round(1).byes[0].id, '13:7');
    expect(progressOf(event)).toBe(3);
  });

  it('reaches 100 % despite missed rounds', () => {
    const { event, enter } = manualsEvent({ rounds: 2 });
    enter(1, '13:3', '13:5');
    event.add(['Late']);
    enter(2, '13:3', '13:5');
    expect(progressOf(event)).toBe(100);
  });
});
