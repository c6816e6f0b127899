import { problemKeys, refusalOf } from 'agon/sdk/testing';
import { ran, TestRace } from '../race.fixture';
import { categoriesOf, controlsOf } from '../settings';
import { parseClock } from './clock';
import { finalFrom } from './places';
import { routeText } from './visits';

const inTurn = (foxes) => `${foxes.map((fox, at) => `${fox}@10:${10 + 2 * at}`).join(' ')} Z@10:50`;
const listed = (foxes) => ({ categories: categoriesOf({ M21: foxes }) });

describe('the sprints of the FjwW manual', () => {
  const foxOf = (label) =>
    ({ S: 6, B: 12 })[label] ?? parseInt(label, 10) + (label.endsWith('F') ? 6 : 0);
  const sprint = (labels, settings = {}) =>
    ran(inTurn(labels.split(' ').map(foxOf)), settings, 'sprint');

  it.each([
    ['1 2 S 2F 3 4 S 1F 2F 3 S 3F 4F B', 10],
    ['1F 2F S 3 4 5 B', 4],
    ['1 2 3 5F 5 3F 1F B', 7],
    ['3F 5F 2F 3 5 1 B', 4],
    ['1 3 2 4 3F 4F 2F 5F S B', 6],
    ['1 3F 4F 2F 5F S 5 B', 3],
    ['S B', 0],
  ])('%s counts %i', (labels, count) => {
    expect(sprint(labels)).toMatchObject({ count, status: count ? 'OK' : 'NOF' });
  });

  it('can split at the first spectator punch', () => {
    expect(sprint('1 2 S 2F 3 4 S 1F 2F 3 S 3F 4F B', { splitAtFirst: true }).count).toBe(8);
  });

  it('tells a beacon from a spectator with the same code', () => {
    const controls = controlsOf([{}, { kind: 'spectator' }, {}, { kind: 'beacon', code: 32 }]);
    const run = ran(inTurn([1, 2, 3, 2]), { controls, ...listed('1 2! 3') }, 'sprint');
    expect([run.count, routeText(run.route, true)]).toEqual([4, 'S-1-S!-3-B-Z']);
  });
});

it.each([
  ['a time equal to the limit', '1@10:10 6@11:59 Z@12:00', {}, { status: 'OK', count: 2 }],
  ['a second over it', '1@10:10 Z@12:00:01', {}, { status: 'OVT' }],
  ['a finish after closing', '1@10:10 Z@11:01', { closingTime: '11:00' }, { status: 'OVT' }],
  ['a card without a finish', '1@10:10', {}, { status: 'DNF' }],
  ['a finish before the start', 'Z@09:50', {}, { status: 'ERR' }],
  ['a finish outside the window', '1@10:10 Z@21:00', {}, { status: 'ERR' }],
  ['no start punch', '1@10:10 Z@10:30', { startSource: 'punch' }, { status: 'ERR' }],
  ['the beacon alone', inTurn([6]), {}, { status: 'NOF' }],
  ['the beacon alone, ranked', inTurn([6]), { rankBeaconOnly: true }, { count: 1 }],
  ['a mandatory beacon', inTurn([1]), { beaconMandatory: true }, { status: 'MP' }],
  ['an early beacon', inTurn([6, 1]), {}, { count: 2, flags: ['beaconNotLast'] }],
  ['an early beacon, strictly', inTurn([6, 1]), { beaconMustBeLast: true }, { count: 1 }],
  ['the best two and a false fox', inTurn([1, 2, 3, 4, 6]), listed('2: 1 2 3 4%'), { count: 2 }],
  ['a broken gate', inTurn([3, 2, 1, 6]), listed('1 2! 3'), { count: 4, flags: ['order'] }],
  ['a free fox', inTurn([2, 3, 1, 6]), listed('1^ 2! 3'), { flags: [] }],
  ['a delay', inTurn([1]), { startDelay: 5 }, { runTime: 2700 }],
  [
    'a start rounded up',
    'S@10:00:01 1@10:10 Z@10:30',
    { startSource: 'punch', startRounding: 150 },
    { runTime: 1650 },
  ],
  [
    'a start on the grid',
    'S@10:05 1@10:10 Z@10:30',
    { startSource: 'punch', startRounding: 300 },
    { runTime: 1500 },
  ],
  ['a start at a fox', inTurn([1, 2]), { startSource: 'fox' }, { count: 1, runTime: 2400 }],
  [
    'first to last fox',
    inTurn([1, 2]),
    { startSource: 'firstFox', finishSource: 'lastFox' },
    { count: 2, runTime: 120 },
  ],
  ['a pause', inTurn([2, 3, 1]), { pauseFrom: 1, pauseTo: 2 }, { runTime: 2760 }],
  [
    'score values',
    inTurn([1, 2]),
    { controls: controlsOf([{ value: 3 }, { value: 7 }]), ...listed('') },
    { count: 10 },
  ],
])('judges %s', (_, punches, settings, expected) => {
  expect(ran(punches, settings)).toMatchObject(expected);
});

it('marks a route', () => {
  const run = ran('4@09:50 1@10:05 5@10:10 2@10:15 1@10:20 6@10:25 Z@10:30', listed('1 2 3 4'));
  expect([routeText(run.route, true), run.count]).toEqual(['S+4*5-2#1-B-Z', 3]);
});

it('flags an uncleared SI-5, and discards its old punches only when told to', () => {
  const race = new TestRace({ controls: controlsOf(Array(9).fill({})), ...listed('') });
  const entryIds = [race.enter(1, { fixedStart: '11:50' })];
  const punches =
    '1@11:56:05 7@00:08:42 9@00:15:23 1@00:06:27 2@00:28:20 5@00:35 3@00:40 8@00:45 7@00:50 6@00:55 Z@01:00';
  race.read(1, punches, (time12) => ({ time12 }));
  expect(race.runs[0]).toMatchObject({ count: 8, runTime: 4200, flags: ['uncleared'] });
  race.command('correct', { entryIds, discardOld: true });
  expect(race.runs[0]).toMatchObject({ count: 7, flags: [] });
});

it('places punches by weekday in a race over midnight, and ignores other days', () => {
  const race = new TestRace({ windowBegin: '22:00', windowEnd: '03:00', firstStart: '23:00' });
  race.enter(1, { fixedStart: '23:30' });
  const weekdays = { '23:40': 6, '23:50': 3 };
  race.read(1, '1@23:40 2@23:50 3@00:10 Z@00:30', (time) => ({
    time,
    weekday: weekdays[time] ?? 0,
  }));
  expect(race.runs[0]).toMatchObject({ count: 2, runTime: 3600 });
  race.command('correctClock', { code: 32, ignoreWeekday: true });
  expect(race.runs[0].count).toBe(3);
});

it('mends a clock that is an hour wrong in one step', () => {
  const race = new TestRace();
  for (const card of [1, 2]) race.enter(card);
  race.read(1, '1@10:10 2@11:20 6@10:30 Z@10:31');
  race.read(2, '1@10:10 2@11:20 6@10:30 Z@10:31', (time12) => ({ time12 }));
  expect(race.runs.map(({ count }) => count)).toEqual([2, 2]);
  race.command('correctClock', { code: 32, offset: '-1:00:00' });
  expect(race.runs).toMatchObject(Array(2).fill({ count: 3, flags: [] }));
  race.command('correctClock', { code: 4, offset: '+0:30' });
  expect(race.runs[0].runTime).toBe(1890);
});

it('rebuilds a lost card from radio and backup, and counts nothing twice when it turns up', () => {
  const race = new TestRace();
  race.enter(1);
  race.store({ kind: 'live', card: 1, punches: [{ code: 4, time: '10:30:00', weekday: 6 }] });
  race.store({
    kind: 'backup',
    card: 1,
    punches: [{ code: 31, time: '10:10:00', date: '2030-06-01' }],
  });
  race.store({
    kind: 'backup',
    card: 1,
    punches: [{ code: 32, time: '10:20:00', date: '2030-05-25' }],
  });
  expect(race.runs[0]).toMatchObject({
    count: 1,
    runTime: 1800,
    flags: ['beaconMissing', 'cardNotRead'],
  });
  const [{ stamps }] = race.read(1, '1@10:10 Z@10:30').runs;
  expect(stamps.filter(({ state }) => state === 'good').map(({ source }) => source)).toEqual([
    'card',
    'card',
  ]);
});

it('gives each user of a shared card their own read', () => {
  const race = new TestRace();
  race.enter(1);
  race.enter(1, { name: 'Second', fixedStart: '12:00' });
  race.read(1, '1@10:10 Z@10:30').read(1, '1@10:10 2@12:10 3@12:20 Z@12:45');
  expect(race.runs).toMatchObject([
    { count: 1, runTime: 1800 },
    { count: 2, runTime: 2700 },
  ]);
});

it('revokes corrections one by one', () => {
  const race = new TestRace();
  const entryIds = [race.enter(1)];
  race.read(1, '1@10:10 Z@12:01');
  race.command('correct', { entryIds, bonus: 60, verdict: 'SPW' });
  race.command('correctFox', { entryIds, fox: 2, time: '10:20' });
  expect(race.runs[0]).toMatchObject({ status: 'OK', count: 2 });
  race.command('correct', { entryIds });
  expect(race.runs[0]).toMatchObject({ status: 'OVT', count: 2 });
  race.command('correctFox', { entryIds, fox: 2, revoke: true });
  expect([race.runs[0].count, race.event.stage.rounds[0].games[0].result]).toEqual([1, null]);
});

it('shares places within a category, and leaves the unranked without one', () => {
  const race = new TestRace();
  const cards = [
    '1@10:10 Z@10:20',
    '1@10:10 2@10:20 Z@11:00',
    '1@10:10 3@10:20 Z@11:00',
    '1@10:10 Z@12:30',
  ];
  cards.forEach((punches, at) => race.read(at + 1, punches).enter(at + 1));
  race.read(5, '1@10:10 Z@11:30').enter(5, { category: 'W21' });
  expect(
    race.event.standings().rows.map(({ entrant, place }) => [entrant.fields.card, place]),
  ).toEqual([
    [5, 1],
    [2, 1],
    [3, 1],
    [1, 3],
    [4, null],
  ]);
});

it('knows when a place is final', () => {
  const race = new TestRace();
  race.read(1, inTurn([1, 2, 3, 4, 5, 6])).enter(1);
  race.read(2, inTurn([1, 6])).enter(2);
  race.enter(3, { fixedStart: '10:30' });
  expect(race.runs.slice(0, 2).map((run) => finalFrom(race.event.stage, run))).toEqual(
    ['11:20', '12:30'].map(parseClock),
  );
});

it.each([
  ['putControl', { fox: 7, code: 31 }, 'course.codeTwice'],
  ['putControl', { fox: 1, code: 50 }, 'course.foxTwice'],
  ['putCategory', { name: 'M16', foxes: '1 9' }, 'course.badList'],
])('refuses %s with %j', (id, input, key) => {
  expect(problemKeys(refusalOf(() => new TestRace().command(id, input)))).toEqual([key]);
});

it('times a runner by hand, and copies the times to a companion', () => {
  const race = new TestRace();
  const [first, second] = [race.enter(1), race.enter(2)];
  race.command('timeByHand', { entryIds: [first], finish: '10:45', foxes: 4 });
  race.command('copyTimes', { entryIds: [second], companion: 1 });
  expect(race.runs).toMatchObject(Array(2).fill({ status: 'OK', count: 4, runTime: 2700 }));
});
