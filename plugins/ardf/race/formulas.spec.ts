// The worked examples of FjwW's manual.

import { TestRace } from '../race.fixture';
import { categoriesOf, controlsOf, Settings } from '../settings';
import { ageDoubt } from './ages';
import { handicapped } from './handicap';
import { diplomaPoints, rankingPoints } from './points';
import { buildRace } from './race';
import { shortestRoute } from './routes';
import { placeTeams, teamLists } from './teams';

const points = (pairs) =>
  rankingPoints(
    pairs.map(([count, time]) => ({ count, time })),
    6,
    'winner',
  );

it('gives DARC ranking points', () => {
  expect(
    points([
      [5, 60],
      [5, 75],
      [5, 90],
      [4, 80],
      [4, 120],
    ]),
  ).toEqual([600, 450, 300, 240, 0]);
  expect(
    points([
      [5, 5027],
      [1, 2299],
    ]),
  ).toEqual([600, 120]);
  expect(
    points([
      [5, 2111],
      [5, 2220],
      [5, 3256],
      [5, 3942],
      [4, 2341],
      [4, 2926],
    ]),
  ).toEqual([600, 569, 275, 80, 64, 0]);
});

it('gives diploma points', () => {
  expect([1, 2, 3, 10].map((place) => diplomaPoints('OFF', place, 40, false))).toEqual([
    11, 9, 7, 4,
  ]);
});

it('applies a handicap', () => {
  expect(handicapped(3600, 55, 'M50', { ...new Settings(), handicap: 'austria' })).toBe(3247);
  const own = { ...new Settings(), handicap: 'own', womenFactors: '0-19:90%/20-39:80%' };
  expect(handicapped(3600, 20, 'W21', own)).toBe(2880);
});

function routeThrough(coordinates, foxes) {
  const [startPoint, ...rest] = coordinates.map(([east, north]) => ({ east, north }));
  const finishPoint = rest.pop();
  const settings = {
    ...new Settings(),
    startPoint,
    finishPoint,
    controls: controlsOf(rest),
    categories: categoriesOf({ A: foxes }),
  };
  const race = buildRace(settings, '2030-06-01');
  const { order, metres } = shortestRoute(race, race.course('A'));
  return [order.map(({ fox }) => fox).join('-'), metres];
}

it.each([
  ['', '3-5-4-2-1', 7680],
  ['1 3 4 5', '5-4-3-1', 6530],
  ['2 3 4 5', '5-4-2-3', 7160],
])('finds the shortest route through "%s"', (foxes, ...expected) => {
  const map = [
    [0, 0],
    [-2150, 270],
    [-2170, 1530],
    [-900, 675],
    [-480, 2080],
    [0, 1350],
    [-1210, -930],
  ];
  expect(routeThrough(map, foxes)).toEqual(expected);
});

it('keeps to a gate, and straightens twenty foxes on a line', () => {
  const line = (easts) => easts.map((east) => [east * 100, 0]);
  expect(routeThrough(line([0, 1, 2, 3, 4]), '3 2! 1')).toEqual(['3-2-1', 800]);
  const scattered = Array.from({ length: 20 }, (_, at) => ((at * 7) % 20) + 1);
  expect(routeThrough(line([0, ...scattered, 21]), '')[1]).toBe(2100);
});

it('ranks teams by their best two, and a short team last', () => {
  const runs = [
    ['A', 4, 4411],
    ['A', 4, 4727],
    ['A', 3, 100],
    ['B', 4, 6800],
    ['B', 4, 6913],
    ['C', 4, 6800],
    ['C', 3, 6886],
    ['D', 4, 6500],
    ['D', 3, 6502],
    ['E', 9, 1],
    ['', 9, 1],
  ].map(([club, count, time]) => ({
    entrant: { club, team: '' },
    count,
    time,
    status: 'OK',
    competes: true,
  }));
  expect(
    placeTeams(runs as never, new Settings()).map(({ item, place }) => [
      place,
      item.name,
      item.count,
      item.time,
    ]),
  ).toEqual([
    [1, 'A', 8, 9138],
    [2, 'B', 8, 13_713],
    [3, 'D', 7, 13_002],
    [4, 'C', 7, 13_686],
    [null, 'E', 9, 1],
  ]);
});

it('counts each fox once for a relay', () => {
  const race = new TestRace({ relay: true });
  race.read(1, '1@10:10 2@10:20 Z@10:30').enter(1, { club: 'A' });
  race.read(2, '2@10:10 3@10:20 Z@10:40').enter(2, { club: 'A' });
  expect(teamLists(race.event.stage)[0].rows).toMatchObject([
    { place: 1, item: { count: 3, time: 4200 } },
  ]);
});

it('doubts a category by age', () => {
  const doubt = (category, age) => ageDoubt(category, age, ['M14', 'M19', 'M21', 'M40', 'M50']);
  expect([doubt('M14', 14), doubt('M21', 20), doubt('M21', 45), doubt('M50', 45)]).toEqual([
    null,
    null,
    { allowed: true, natural: 'M40' },
    { allowed: false, natural: 'M40' },
  ]);
});
