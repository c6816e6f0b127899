import { toNumber } from 'agon/sdk';
import { translatorFor } from 'agon/sdk/testing';
import { contestsOf } from '../contest/contests';
import {
  contest,
  drawn,
  enter,
  fight,
  idOf,
  nextReady,
  numberOf,
  onEvent,
  pairOf,
  placesOf,
} from '../day.fixture';
import { sheetView } from '../views/sheet';
import { openTies } from './pools';

const figures = (event, id) =>
  event
    .standings({ ranking: 'pools' })
    .rows.toSorted((a, b) => numberOf(event, a.entrant.id) - numberOf(event, b.entrant.id))
    .map(({ values }) => toNumber(values[id]));

const CIRCLE = { '1-2': '100:010 1:35', '1-3': '000:100 0:40', '2-3': '100:000 2:10' };
const GERMAN = { pointSet: '10-7-5-1', poolCriteria: ['wins', 'points', 'direct', 'directPoints'] };

function circle(settings, count = 3) {
  const event = drawn(count, settings, (number) => ({ weight: 60 - number }));
  fight(event, (white, blue) => CIRCLE[`${white}-${blue}`] ?? 'w');
  return event;
}

const drawDeciders = (event) =>
  onEvent(event, 'deciders', { entryIds: [1, 2, 3].map((n) => idOf(event, n)) });

it('a real pool of five ranks 1, 2, 5, 4, 3', () => {
  const event = drawn(5);
  const scores =
    '000:110 100:000 000:100 100:000 010:100 100:000 000:100 100:000 100:000 100:000'.split(' ');
  const order = fight(event, () => scores.shift()).map((each) => each.split(':')[1]);
  expect(order.join(' ')).toBe('4-5 1-2 3-4 1-5 2-3 1-4 3-5 2-4 1-3 2-5');
  expect(figures(event, 'wins')).toEqual([4, 2, 1, 1, 2]);
  expect(figures(event, 'points')).toEqual([400, 210, 100, 100, 200]);
  expect(placesOf(event)).toBe('1:1 2:2 3:5 4:4 5:3');
  expect(event.standings({ ranking: 'pools' }).rows[4].separation.criterion).toBe('direct');
});

describe('a circle', () => {
  it('is parted by the loser’s scores', () => {
    expect(figures(circle({}), 'points')).toEqual([100, 110, 100]);
    expect(placesOf(circle({}))).toBe('1:2 2:3 3:1');
  });

  it('is parted by time, or by weight, where only winners get points', () => {
    expect(placesOf(circle({ pointSet: '10-1-1-0' }))).toBe('1:3 2:1 3:2');
    const poolCriteria = ['wins', 'points', 'direct', 'weight'];
    expect(placesOf(circle({ pointSet: '10-1-1-0', poolCriteria }))).toBe('1:3 2:2 3:1');
  });

  it.each([
    [false, ([, , third], [first, second]) => `1:${first} 2:${third} 3:${second}`],
    [true, ([, , third], [first, second]) => `1:${first} 2:${second} 3:${third}`],
  ])(
    'goes to decision contests in Germany (the loser fights on: %s)',
    (loserFightsOn, expected) => {
      const event = circle({ ...GERMAN, loserFightsOn });
      expect(openTies(event.stage)).toHaveLength(1);
      drawDeciders(event);
      const pair = pairOf(event, contest(event, 4));
      const third = 6 - pair[0] - pair[1];
      expect(fight(event, () => 'w')).toEqual([
        `4:${pair.join('-')}`,
        `5:${pair[Number(loserFightsOn)]}-${third}`,
      ]);
      expect(placesOf(event)).toBe(expected([0, 0, third], pair));
    },
  );

  it('gives no medal until it is decided', () => {
    const event = circle(GERMAN, 4);
    expect(placesOf(event)).toBe('4:4');
    expect(event.standings().rows.map(({ place }) => place)).toEqual([4, null, null, null]);
    drawDeciders(event);
    expect(placesOf(event)).toBe('4:4');
    const last = sheetView(event.stage, translatorFor(`${__dirname}/..`)).pools[0].contests.at(-1);
    expect([last.seats[0].name, last.note]).toEqual(['Winner 7', 'Decision contest']);
    const ordered = circle(GERMAN, 4);
    const order = [3, 1, 2].map((number) => idOf(ordered, number));
    ordered.run('decision.make', { stageId: ordered.stage.id, ranking: 'pools', order });
    expect(placesOf(ordered)).toBe('1:3 2:1 3:2 4:4');
  });

  it('among the finalists of two pools is open until an official orders it', () => {
    const event = drawn(6, { ...GERMAN, system: 'double-pool-2' });
    fight(event, undefined, 6);
    fight(event, (white, blue) => (white < blue !== (white * blue === 4) ? 'w' : 'b'));
    const state = () => [sheetView(event.stage, String).ties.length, placesOf(event)];
    expect(state()).toEqual([1, '4:5']);
    const order = [4, 1, 2].map((number) => idOf(event, number));
    event.run('decision.make', { stageId: event.stage.id, ranking: 'places', order });
    expect(state()).toEqual([0, '1:4 2:1 3:2 4:5']);
  });

  it('loses its decision contests when a correction ends the tie', () => {
    const event = circle(GERMAN);
    drawDeciders(event);
    enter(event, 2, 'w');
    expect([contestsOf(event.stage).length, placesOf(event)]).toEqual([3, '1:1 2:2 3:3']);
  });

  it('holds back the semi-finals until an official orders it', () => {
    const event = circle({ ...GERMAN, system: 'double-pool' }, 6);
    expect(nextReady(event)).toBeUndefined();
    const order = [3, 1, 2].map((number) => idOf(event, number));
    event.run('decision.make', { stageId: event.stage.id, ranking: 'pools', order });
    expect(fight(event)).toEqual(['7:3-5', '8:4-1', '9:3-1']);
  });
});

describe('somebody who leaves a pool', () => {
  function left(settings) {
    const event = drawn(4, settings);
    enter(event, 1, '010-000');
    onEvent(event, 'withdraw', { entryIds: [idOf(event, 1)] });
    fight(event);
    return event;
  }

  it('loses the rest by ippon', () => {
    expect(figures(left({}), 'wins')).toEqual([1, 2, 2, 1]);
    expect(figures(left({}), 'points')).toEqual([10, 200, 200, 100]);
  });

  it('or counts for nobody and is last', () => {
    expect(figures(left({ voidUnfinished: true }), 'wins')).toEqual([0, 2, 1, 0]);
    expect(placesOf(left({ voidUnfinished: true }))).toBe('1:2 2:3 3:4 4:1');
  });
});

it.each([
  [5, { twoPoolBronzes: true }, '1:1 2:2 3:3 3:4 5:5'],
  [3, { winForMedal: true }, '1:1 2:2'],
  [1, { winForMedal: true }, '1:1'],
])('a pool of %s with %j has the places %s', (count, settings, places) => {
  const event = drawn(count, settings);
  fight(event);
  expect(placesOf(event)).toBe(places);
});

it.each([
  ['10-7-5-1', '010-001', 7],
  ['10-7-5-1', '011-010', 5],
  ['100-10-1-h', '000-000 w', 0.5],
  ['all', '000-000 w', 0],
  ['all', '013-000', 13],
])('the point set %s gives the winner of %s %s', (pointSet, text, points) => {
  const event = drawn(3, { pointSet });
  enter(event, 1, text);
  expect(figures(event, 'points')[0]).toBe(points);
});

it('best of three has a third contest only at 1-1', () => {
  expect(fight(drawn(2))).toEqual(['1:1-2', '2:1-2']);
  const [event, results] = [drawn(2), ['w', 'b', 'b']];
  expect(fight(event, () => results.shift())).toHaveLength(3);
  expect(placesOf(event)).toBe('1:2 2:1');
});
