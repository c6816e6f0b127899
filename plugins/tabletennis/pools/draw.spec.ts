import { newEvent } from 'agon/sdk/testing';
import fc from 'fast-check';
import { eventOf, formulaOf, numberOf, orderOf, pairOf, play, poolsOf } from '../examples.fixture';
import { score } from '../examples.fixture';
import { shapeOf } from '../formulas/shape';
import tabletennis from '../index';
import { pointsOf, starters } from '../strength';
import { intake } from './exits';

describe('the order of strength', () => {
  const players = [
    { name: 'Unlicensed', licensed: false },
    { name: 'Unrated' },
    { name: 'Class nc', oldClass: 'NC' },
    { name: 'Woman', oldClass: '45', sex: 'F' },
    { name: 'Typed', oldClass: '25', points: 1200 },
    { name: 'Man', oldClass: '45', sex: 'M' },
    { name: 'Numbered', nationalNumber: 447, points: 1300 },
    { name: 'Best', nationalNumber: 12 },
  ] as const;
  const ranked = (settings) => {
    const event = newEvent(tabletennis, { settings });
    event.add(players);
    return starters(event.stage).map((one) => `${one.name} ${pointsOf(one) ?? '-'}`);
  };

  it('is national number, points, unrated, unlicensed; surnames are in capitals', () => {
    expect(ranked({})).toEqual([
      ...['BEST -', 'NUMBERED 1300', 'MAN 1450', 'TYPED 1200', 'WOMAN 1100', 'CLASS NC 650'],
      ...['UNRATED -', 'UNLICENSED -'],
    ]);
  });

  it('can go by points alone', () => {
    expect(ranked({ strength: 'points' }).slice(1, 3)).toEqual(['MAN 1450', 'NUMBERED 1300']);
  });
});

describe('the draw of pools', () => {
  it('deals 18 players into 4 pools by the snake', () => {
    expect(poolsOf(eventOf(18, formulaOf({ poolCount: 4 })))).toEqual([
      [1, 8, 9, 16, 17],
      [2, 7, 10, 15, 18],
      [3, 6, 11, 14],
      [4, 5, 12, 13],
    ]);
  });

  it('parts clubmates, and leaves the heads where they are', () => {
    const valuesOf = (number) => ({ club: [1, 4].includes(number) ? 'Ping' : '' });
    const event = eventOf(8, formulaOf({ poolCount: 2 }), { valuesOf });
    expect(poolsOf(event)).toEqual([
      [1, 5, 6, 8],
      [2, 3, 4, 7],
    ]);
    expect(event.report(1).rules[0]).toMatchObject({ id: 'club', violations: 0 });
  });

  it('lets clubmates who cannot be parted meet first, and marks them', () => {
    const valuesOf = (number) => ({ club: number <= 2 ? 'Ping' : '' });
    const event = eventOf(4, formulaOf({ poolCount: 1 }), { valuesOf });
    const { matches, entries } = event.stage.groups[0];
    expect(pairOf(event.stage, matches[0])).toEqual([1, 2]);
    expect(event.report(1).rules[0]).toMatchObject({
      violations: 1,
      unavoidable: 1,
      cases: [{ entries: entries.slice(0, 2) }],
    });
  });

  it('seats everybody once, in the pools that the editor announced, each meeting all others', () => {
    const sizes = [fc.integer({ min: 2, max: 40 }), fc.integer({ min: 3, max: 6 })] as const;
    const holds = (count, poolSize) => {
      const formula = formulaOf({ poolSize });
      const valuesOf = (number) => ({ club: `Club ${(number * number) % 7}` });
      const event = eventOf(count, formula, { valuesOf });
      const pools = poolsOf(event);
      expect(new Set(pools.flat()).size).toBe(count);
      expect(pools.map(({ length }) => length).sort()).toEqual(
        shapeOf(formula, count).pools.toSorted(),
      );
      for (const { matches, entries } of event.stage.groups) {
        const pairs = matches.map((match) => pairOf(event.stage, match).sort().join());
        expect(pairs).toHaveLength((entries.length * (entries.length - 1)) / 2);
        expect(new Set(pairs).size).toBe(pairs.length);
      }
    };
    const examples: [number, number][] = [2, 3, 4, 5].map((count) => [count, 4]);
    fc.assert(fc.property(...sizes, holds), { numRuns: 20, examples });
  });
});

describe('the order of matches (FFTT I.301)', () => {
  const orderIn = (size, takes, settings = {}) => {
    const { stage } = eventOf(size, formulaOf({ poolCount: 1 }, { takes }), { settings });
    return stage.groups[0].matches.map((match) => pairOf(stage, match).join('-')).join(' ');
  };

  it.each([
    [3, 1, '1-3 2-3 1-2'],
    [3, 3, '1-3 2-3 1-2'],
    [3, 2, '1-3 1-2 2-3'],
    [4, 1, '1-4 2-3 1-3 2-4 1-2 3-4'],
    [4, 3, '1-4 2-3 1-3 2-4 1-2 3-4'],
    [4, 2, '1-3 2-4 1-2 3-4 1-4 2-3'],
    [5, 1, '2-5 3-4 1-5 2-3 1-4 3-5 1-3 2-4 1-2 4-5'],
    [5, 2, '2-5 3-4 1-4 3-5 1-3 2-4 1-2 4-5 1-5 2-3'],
    [6, 1, '1-6 2-5 3-4 1-5 4-6 2-3 1-4 3-5 2-6 1-3 2-4 5-6 1-2 3-6 4-5'],
    [6, 2, '1-6 2-5 3-4 1-4 3-5 2-6 1-3 2-4 5-6 1-2 3-6 4-5 1-5 4-6 2-3'],
  ])('of %i players with %i going on', (size, takes, order) => {
    expect(orderIn(size, takes)).toBe(order);
  });

  it('can be the rotation', () => {
    expect(orderIn(3, 2, { matchOrder: 'rotation' })).toBe('2-3 1-3 1-2');
  });
});

describe('leaving the pools', () => {
  const due = (event, at) => intake(event.stages[at]).map(numberOf);

  it('splits a row by the snake, or by the best results', () => {
    const formula = formulaOf({ poolCount: 3 }, { takes: 4 }, { takes: 2 });
    const [snake, results] = ['snake', 'results'].map((splitRow) => {
      const event = eventOf(9, formula, { settings: { splitRow } });
      play(event);
      score(event, 2, 5, '5 -5 5 5');
      return event;
    });
    expect([due(snake, 1), due(snake, 2)]).toEqual([
      [1, 2, 3, 4],
      [6, 5],
    ]);
    expect(due(results, 1)).toEqual([1, 2, 3, 5]);
  });

  it('ranks the brackets end to end, and then the others by their place in the pools', () => {
    const event = eventOf(8, formulaOf({ poolCount: 2 }, { takes: 2 }, { takes: 2 }));
    play(event);
    play(event, 1);
    play(event, 2, { upsets: ['4-3'] });
    expect(orderOf(event, 'overall')).toEqual([1, 2, 4, 3, 5, 6, 7, 8]);
    const { rows } = event.standings({ ranking: 'overall' });
    expect(rows.map(({ place }) => place)).toEqual([1, 2, 3, 4, 5, 5, 7, 7]);
  });
});
