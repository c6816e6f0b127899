import { bracketSize, seededRandom, seedLines, upTo } from 'agon/sdk';
import { eventOf, formulaOf, linesOf, play, poolsOf } from '../examples.fixture';
import { meetingRound } from './assignment';
import { placeSeeds } from './lines';

const fixed = { lines: 'fixed', lineTable: '' } as const;
const federal = { lines: 'federal', lineTable: '' } as const;
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Each seed's line. */
function linesFor(seeds, settings, seed = 1) {
  const placed = placeSeeds(seeds, settings, seededRandom(seed));
  return seeds.map((_, at) => placed.indexOf(at));
}

const direct = (count, valuesOf = undefined) =>
  upTo(count).map((at) => ({ clubs: [], federation: '', ...valuesOf?.(at) }));
const fromPools = (pools, count) =>
  direct(count, (at) => ({ from: { pool: at % pools, row: Math.floor(at / pools) } }));

/** As a wall chart has it: A1-C2 and so on. */
function firstRound(event) {
  const pools = poolsOf(event);
  const names = linesOf(event.stages[1]).map((number) => {
    const pool = pools.findIndex((members) => members.includes(number));
    return `${'ABCDEFGH'[pool]}${pools[pool].indexOf(number) + 1}`;
  });
  return names.join(' ').replace(/(\S+) (\S+)/g, '$1-$2');
}

describe('a bracket without pools', () => {
  it('has fixed lines, with the byes next to the best', () => {
    expect(linesOf(eventOf(13, formulaOf({}, {})).stage)).toEqual([
      1, 0, 9, 8, 5, 12, 13, 4, 3, 0, 11, 6, 7, 10, 0, 2,
    ]);
  });

  it('by the federal draw keeps each player in their tier, and repeats with its seed', () => {
    const tier = (number) => Math.ceil(Math.log2(number));
    for (const count of range(2, 34)) {
      const numbers = seedLines(bracketSize(count));
      const drawn = linesFor(direct(count), federal, count).map((line) => numbers[line]);
      expect(drawn.map(tier)).toEqual(range(1, count).map(tier));
      expect(drawn.toSorted((a, b) => a - b)).toEqual(range(1, count));
    }
    const draws = [1, 1, 2].map((seed) => linesFor(direct(16), federal, seed).join());
    expect([draws[0] === draws[1], draws[0] === draws[2]]).toEqual([true, false]);
  });

  it.each([
    [16, 1, 4],
    [27, 2, 7],
  ])('of %i keeps clubmates apart up to round %i', (count, last, clubs) => {
    const seeds = direct(count, (at) => ({ clubs: [`club ${at % clubs}`] }));
    for (const seed of range(1, 20)) {
      const lines = linesFor(seeds, federal, seed);
      const early = upTo(count).filter((a) =>
        upTo(a).some((b) => (a - b) % clubs === 0 && meetingRound(lines[a], lines[b]) <= last),
      );
      expect(early).toEqual([]);
    }
  });

  it('reports clubmates whom no draw can part', () => {
    const valuesOf = (number) => ({ club: number <= 3 ? 'Ping' : 'Pong' });
    const event = eventOf(4, formulaOf({}, {}), { settings: federal, valuesOf });
    expect(event.report(1).rules[0]).toMatchObject({ id: 'clubsEarly', violations: 1 });
  });

  it('by the international draw puts a federation’s best four in four quarters', () => {
    const own = [0, 4, 9, 12];
    const seeds = direct(16, (at) => ({ federation: own.includes(at) ? 'fra' : '' }));
    for (const seed of range(1, 10)) {
      const lines = linesFor(seeds, { ...fixed, lines: 'international' }, seed);
      expect(meetingRound(lines[0], lines[4])).toBe(4);
      expect(new Set(own.map((at) => lines[at] >> 2)).size).toBe(4);
    }
  });
});

describe('a bracket after pools', () => {
  it('takes 8 of 18 players on the usual lines, and the other 10 with 6 byes', () => {
    const event = eventOf(18, formulaOf({ poolCount: 4 }, { takes: 8 }, {}));
    play(event);
    for (const { id } of event.stages.slice(1)) event.draw({ stageId: id });
    expect(firstRound(event)).toBe('A1-C2 B2-D1 C1-A2 D2-B1');
    const second = linesOf(event.stages[2]);
    expect([second.length, second.filter((number) => number === 0).length]).toEqual([16, 6]);
  });

  it.each([
    [8, '', 'A1-G2 B2-H1 E1-C2 F2-D1 C1-E2 D2-F1 G1-A2 H2-B1'],
    [4, '1 2 3 4 / 7 8 5 6', 'A1-B2 C2-D1 C1-D2 A2-B1'],
  ])('of %i pools with the table “%s”', (poolCount, lineTable, expected) => {
    const formula = formulaOf({ poolCount }, { takes: 2, perPool: true, lineTable });
    const event = eventOf(2 * poolCount, formula);
    play(event);
    event.draw({ stageId: event.stages[1].id });
    expect(firstRound(event)).toBe(expected);
  });

  describe.each([fixed, federal])('placed $lines', (settings) => {
    it.each(range(2, 18))('keeps the players of %i pools apart (FFTT I.305)', (pools) => {
      for (const rows of [2, 3, 4]) {
        const size = bracketSize(pools * rows);
        const lines = linesFor(fromPools(pools, pools * rows), settings, pools);
        const numbers = lines.map((line) => seedLines(size)[line]);
        const part = (parts, pool, row) => Math.floor((lines[row * pools + pool] * parts) / size);
        const failing = (holds) => upTo(pools).filter((pool) => !holds(pool)).length;
        expect(numbers.map((number) => Math.floor((number - 1) / pools))).toEqual(
          upTo(pools * rows).map((at) => Math.floor(at / pools)),
        );
        if (settings === fixed) expect(numbers.slice(0, pools)).toEqual(range(1, pools));
        expect(failing((pool) => part(2, pool, 0) !== part(2, pool, 1))).toBe(0);
        if (rows === 2) continue;
        expect(
          failing((pool) => new Set(upTo(3).map((row) => part(4, pool, row))).size === 3),
        ).toBe(0);
        expect(failing((pool) => part(2, pool, 1) === part(2, pool, 2))).toBe(
          pools % 4 === 2 ? 2 : 0,
        );
        if (rows === 4 && pools % 4 === 0)
          expect(
            failing((pool) => new Set(upTo(4).map((row) => part(4, pool, row))).size === 4),
          ).toBe(0);
      }
    });

    it('gives a short last row only as many numbers as it has players', () => {
      const numbers = linesFor(fromPools(5, 13), settings).map((line) => seedLines(16)[line]);
      expect(numbers.slice(10).sort()).toEqual([11, 12, 13]);
    });
  });
});
