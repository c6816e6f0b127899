import { entriesOf, seededRandom } from 'agon/sdk';
import { newEvent, playOut } from 'agon/sdk/testing';
import judo from '..';
import { contestsOf } from '../contest/contests';
import { drawn, fight, placesOf, refusalKeys } from '../day.fixture';
import { placedIn } from '../ranking/places';
import { systemOf } from './drawn';
import { ownTable } from './table';
import { BRACKETS } from './tables';

describe('eleven judoka, of whom the lower number always wins', () => {
  const start = '1:1-9 3:3-11 5:2-10 9:1-5 10:3-7 11:2-6 12:4-8';
  it.each([
    ['quarter-final-repechage', '13:5-7 14:6-8 15:1-3 16:2-4 17:5-4 18:6-3 19:1-2'],
    ['double-repechage', '13:9-5 14:11-7 15:10-6 17:1-3 18:2-4 19:5-7 20:6-8 21:5-4 22:6-3 23:1-2'],
    ['djb-doppel-ko', '17:9-6 18:11-8 19:10-5 21:1-3 22:2-4 23:6-8 24:5-7 25:6-3 26:5-4 27:1-2'],
  ])('in %s', (system, rest) => {
    const event = drawn(11, { system });
    expect(fight(event).join(' ')).toBe(`${start} ${rest}`);
    expect(placesOf(event)).toBe('1:1 2:2 3:3 3:4 5:5 5:6 7:7 7:8');
  });
});

const FULL_PLACES = {
  'direct-knockout': [1, 2, 3, 3, 5, 5, 5, 5],
  'double-repechage-one-bronze': [1, 2, 3, 4, 5, 5],
  'est-one-bronze': [1, 2, 3, 4, 5, 5],
  'modified-double-elimination': [1, 2, 3],
};

describe.each(Object.entries(BRACKETS))('%s, played through at random', (system, sizes) => {
  it.each(Object.keys(sizes).map(Number))(
    'loses nobody and places nobody twice on %s lines',
    (size) => {
      const random = seededRandom(size);
      const partial = [size / 2 + 1, random.int(size / 2 + 2, size - 1)];
      for (const entries of [size, ...partial, ...(size === 8 ? [2, 3, 4] : [])]) {
        const event = newEvent(judo, { settings: { system }, entries, seed: random.int(1, 1e6) });
        playOut(event);
        const { stage } = event;
        const fought = contestsOf(stage).filter(({ result }) => result);
        const placed = placedIn(stage);
        expect(stage.isComplete).toBe(true);
        for (const { id } of stage.entrants) {
          const own = contestsOf(stage).filter((contest) => entriesOf(contest).includes(id));
          const isWin = (contest) =>
            !contest.result || entriesOf(contest)[contest.result.winner] === id;
          const exits = own.filter((contest) => contest.places?.[isWin(contest) ? 0 : 1]);
          // A winner always goes on or takes a place, a place ends the day, and so do two defeats.
          if (isWin(own.at(-1))) expect(exits).toHaveLength(1);
          expect(exits).toEqual(exits.length > 0 ? [own.at(-1)] : []);
          expect(own.slice(0, -1).filter((contest) => !isWin(contest)).length).toBeLessThan(2);
          expect(new Set(own.map(({ round }) => round)).size).toBe(own.length);
          expect(placed.filter(({ judoka }) => judoka.id === id)).toHaveLength(exits.length);
        }
        expect(new Set(fought.flatMap(entriesOf)).size).toBe(entries);
        const places = placed.map(({ place }) => place);
        if (entries === size)
          expect(places).toEqual(FULL_PLACES[system] ?? [1, 2, 3, 3, 5, 5, 7, 7]);
        else expect(places.slice(0, 2)).toEqual([1, 2]);
      }
    },
  );
});

it.each([
  [6, { system: 'double-pool' }, '7:1-5 8:4-2 9:1-2', '1:1 2:2 3:4 3:5'],
  [
    6,
    { system: 'double-pool', poolOrder: 'german', thirdContest: true, fifthContest: true },
    '7:1-4 8:3-2 9:5-6 10:4-3 11:1-2',
    '1:1 2:2 3:3 4:4 5:5 6:6',
  ],
  [6, { system: 'double-pool-2' }, '7:2-1 8:4-5 9:2-4 10:1-5 11:2-5 12:1-4', '1:1 2:2 3:4 4:5'],
  [6, { system: 'double-pool-2', carryOver: true }, '7:2-4 8:1-5 9:2-5 10:1-4', '1:1 2:2 3:4 4:5'],
  [6, { system: 'double-pool-3' }, '7:2-5 8:1-4', '1:1 2:4 3:2 4:5'],
  [
    8,
    { system: 'quad-pool' },
    '5:1-8 6:3-6 7:5-4 8:7-2 9:1-3 10:4-2 11:1-2',
    '1:1 2:2 3:3 3:4 5:5 5:6 5:7 5:8',
  ],
  [2, { systemPlan: 'ijf' }, '1:1-2', '1:1 2:2'],
  [3, { systemPlan: 'ijf' }, '4:1-2', '1:1 2:2 3:3'],
  [4, { systemPlan: 'ijf' }, '1:1-3 2:2-4 3:3-4 4:1-2', '1:1 2:2 3:3 4:4'],
  [5, { systemPlan: 'ijf' }, '5:2-5 6:1-4', '1:1 2:4 3:2 4:5 5:3'],
])('%s judoka with %j end with %s', (count, settings, last, places) => {
  const event = drawn(count, settings);
  expect(fight(event).slice(-last.split(' ').length).join(' ')).toBe(last);
  expect(placesOf(event)).toBe(places);
});

it.each([2, 3, 4, 5, 7, 11, 32])(
  '%s pools send their first two to opposite halves of any bracket',
  (poolCount) => {
    const settings = { system: 'pools', poolCount, afterPools: 'double-repechage' };
    const event = newEvent(judo, { settings, entries: 3 * poolCount + 1 });
    playOut(event);
    const lines = contestsOf(event.stage)
      .filter(({ fields }) => fields.role === 'main')
      .flatMap(({ sides }) => sides.filter(({ source }) => !source));
    const { rows } = event.standings({ ranking: 'pools' });
    for (const { entries } of event.stage.groups.slice(0, poolCount)) {
      const halves = rows
        .filter(({ entrant, place }) => entries.includes(entrant.id) && place <= 2)
        .map(({ entrant }) =>
          Math.floor(
            (2 * lines.findIndex((line) => line.entries[0] === entrant.id)) / lines.length,
          ),
        );
      expect(halves.sort()).toEqual([0, 1]);
    }
    expect(
      placedIn(event.stage)
        .slice(0, 4)
        .map(({ place }) => place),
    ).toEqual([1, 2, 3, 3]);
  },
);

it.each([
  ['standard', 2, 2000, 'best-of-three'],
  ['standard', 5, 2000, 'pool'],
  ['standard', 6, 2000, 'quarter-final-repechage'],
  ['germany', 8, 2000, 'double-pool'],
  ['germany', 9, 2000, 'djb-doppel-ko'],
  ['finland', 8, 2000, 'double-repechage'],
  ['sweden', 8, 2000, 'swe-direct-repechage'],
  ['estonia', 6, 2020, 'est-double-elimination'],
  ['estonia', 6, 2019, 'double-repechage'],
  ['spain', 11, 2020, 'esp-double-lost'],
])('%s has %s judoka born in %s fight %s in 2030', (systemPlan, count, born, system) => {
  expect(systemOf(drawn(count, { systemPlan }, () => ({ born })).stage)).toBe(system);
});

it('a system that does not hold the category is refused', () => {
  expect(refusalKeys(() => drawn(8, { system: 'pool' }))).toEqual(['system.holds']);
  expect(refusalKeys(() => newEvent(judo, { entries: 129 }).draw())).toEqual(['system.holds']);
});

describe('an own table', () => {
  it('is chosen by an own rule, and fought', () => {
    const event = newEvent(judo, { settings: { ownTable: 'Club' } });
    const contests = 'P1 P2\nP3 P4\nW1 W2 1 -\nL1 L2 - 4\nL3 W4 2 3';
    event.run('record.add', { list: 'ownTables', values: { name: 'club', contests } });
    event.run('record.add', { list: 'systemRules', values: { fewest: 4, most: 4, system: 'own' } });
    event.add([1, 2, 3, 4].map((drawNumber) => ({ name: `J${drawNumber}`, drawNumber })));
    event.draw();
    expect(fight(event).join(' ')).toBe('1:1-3 2:2-4 3:1-2 4:3-4 5:2-3');
    expect(placesOf(event)).toBe('1:1 2:2 3:3 4:4');
  });

  it.each([
    ['P1 against P2', 'table.unreadable'],
    ['P1 W1', 'table.later'],
    ['P1 P1', 'table.twice'],
    ['P1 P3 1 2', 'table.lines'],
    ['P1 P2', 'table.lostWinner'],
    ['P1 P2 1 2\nW1 L1 1 2', 'table.placedAndFed'],
  ])('such as %j is refused', (text, key) => {
    expect(refusalKeys(() => ownTable(text))).toEqual([key]);
  });
});
