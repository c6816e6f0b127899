import { isReady } from 'agon/sdk';
import { newEvent, playOut, problemKeys, refusalOf } from 'agon/sdk/testing';
import {
  boutBetween,
  boutsOf,
  command,
  eventOf,
  fence,
  idOf,
  numberOf,
  pairOf,
  placesOf,
} from '../examples.fixture';
import fencing from '../index';

const drawNext = (event, at = 1) => event.draw({ stageId: event.stages[at].id });
const fieldOf = (event, at) => event.stages[at].field.map(numberOf);

/** One pool, which leaves everyone in the order of their ranking. */
function afterOnePool(count, settings = {}, options = {}) {
  const event = eventOf(count, { poolSize: 20, ...settings }, options);
  fence(event, 0);
  return event;
}

describe('the cut', () => {
  it('rounds a percentage up, of those who finished', () => {
    const event = afterOnePool(10, { qualifiedPercent: 70 });
    command(event, 'withdraw', 0, 1, 2);
    drawNext(event);
    expect(fieldOf(event, 1)).toEqual([3, 4, 5, 6, 7, 8]);
  });

  it('takes everyone who is level at the line', () => {
    const event = eventOf(8, { qualifiedCount: 3 });
    fence(event, 0);
    expect(problemKeys(drawNext(event))).toContain('cut.raised');
    expect(fieldOf(event, 1).sort()).toEqual([1, 2, 3, 4]);
  });

  it('waits for a barrage where that is the rule, and then parts the ranks', () => {
    const event = eventOf(8, { qualifiedCount: 3, tieAtCut: 'barrage' });
    fence(event, 0);
    expect(problemKeys(refusalOf(() => drawNext(event)))).toEqual(['stage.tieAtCut']);
    event.run('decision.make', {
      stageId: event.stage.id,
      ranking: 'round',
      order: [idOf(event, 4), idOf(event, 3)],
    });
    drawNext(event);
    expect(fieldOf(event, 1).sort()).toEqual([1, 2, 4]);
    expect(placesOf(event, 'round').slice(2, 4)).toEqual(['3:4', '4:3']);
  });
});

it('adds up the figures of combined rounds, and never averages ratios', () => {
  const event = afterOnePool(5, { qualifiedCount: 2 }, { preset: 'twoRounds' });
  fence(event, 1, (first) => (first === 2 ? 'V-4' : '4-V'));
  const { rows } = event.standings({ ranking: 'round' }, event.stages[1].id);
  expect(rows.map(({ entrant, values }) => [entrant.name, values.ratio, values.indicator])).toEqual(
    [
      ['F1', { numerator: 4, denominator: 5 }, 19],
      ['F2', { numerator: 4, denominator: 5 }, 11],
    ],
  );
});

describe('the tableau', () => {
  it('fences only 9 against 8 and 7 against 10 in a table of 16 for ten', () => {
    const event = afterOnePool(10);
    drawNext(event);
    const stage = event.stages[1];
    expect(
      stage
        .round(1)
        .games.filter(isReady)
        .map((bout) => [bout.number, ...pairOf(stage, bout)]),
    ).toEqual([
      [2, 9, 8],
      [7, 7, 10],
    ]);
  });

  it.each([
    ['none', '1:1 2:2 3:3 3:4 5:5 6:6 7:7'],
    ['third', '1:1 2:2 3:4 4:3 5:5 6:6 7:7'],
    ['all', '1:1 2:2 3:4 4:3 5:7 6:5 7:6'],
  ])('ranks with the places fenced set to %s', (placement, expected) => {
    const event = afterOnePool(7, { placement });
    const upsets = ['3,4', '5,7', '6,7'];
    fence(event, 1, (a, b) => (a < b !== upsets.includes([a, b].sort().join()) ? '15-3' : '3-15'));
    expect(placesOf(event, 'final').sort().join(' ')).toBe(expected);
  });

  it('leaves those tied who entered level and lost in one round', () => {
    const event = eventOf(8);
    fence(event, 0);
    fence(event, 1);
    expect(placesOf(event, 'final').sort().slice(4)).toEqual(['5:5', '5:6', '7:7', '7:8']);
  });

  it.each([
    ['15-15', 'bout.level'],
    ['V-15', 'bout.bothAtMax'],
    ['16-3', 'bout.aboveMax'],
    ['V3-4', 'bout.winnerBehind'],
    ['V-V', 'bout.twoVictories'],
    ['15', 'bout.unreadable'],
  ])('refuses %s', (text, key) => {
    const event = afterOnePool(2);
    drawNext(event);
    expect(problemKeys(refusalOf(() => event.enter(boutsOf(event.stages[1])[0].id, text)))).toEqual(
      [key],
    );
  });

  it('ranks a fencer who gives up while leading as a loser of that round, and can reinstate him', () => {
    const event = afterOnePool(8);
    drawNext(event);
    const matchId = boutBetween(event.stages[1], 1, 8).id;
    event.run('fencing.stopBout', { matchId, who: 'upper', upperHits: 9, lowerHits: 2 });
    fence(event, 1);
    expect(placesOf(event, 'final').slice(4)).toEqual(['5:1', '6:5', '7:6', '8:7']);
    command(event, 'reinstate', 1, 1);
    expect(isReady(boutBetween(event.stages[1], 1, 8))).toBe(true);
  });

  it('lists an excluded fencer last, moves the others up, and leaves the pools’ ranking alone', () => {
    const event = afterOnePool(8);
    drawNext(event);
    expect(problemKeys(command(event, 'exclude', 1, 5))).toEqual([]);
    fence(event, 1);
    expect(placesOf(event, 'final').slice(4)).toEqual(['5:6', '6:7', '7:8', '-:5']);
    expect(placesOf(event, 'round')[4]).toBe('5:5');
  });

  it('gives the next opponent a bye when both are out', () => {
    const event = afterOnePool(4);
    drawNext(event);
    command(event, 'withdraw', 1, 1, 4);
    fence(event, 1);
    expect(event.stages[1].round(2).games[0]).toMatchObject({ skipped: true, result: null });
    expect(placesOf(event, 'final')[0]).toBe('1:2');
  });

  it('shows who moves after a corrected pool score, and a rebuild keeps unchanged pairings', () => {
    const event = afterOnePool(8);
    drawNext(event);
    for (const { id } of event.stages[1].round(1).games) event.enter(id, '15-7');
    const bout = boutBetween(event.stage, 7, 8);
    const correction = event.enter(bout.id, pairOf(event.stage, bout)[0] === 8 ? 'V-0' : '0-V');
    expect(correction.problems[0].message).toMatchObject({
      key: 'stage.nowDiffers',
      params: { count: 2 },
    });
    event.draw({ stageId: event.stages[1].id, replace: true });
    const stage = event.stages[1];
    expect(
      stage.round(1).games.map((game) => [...pairOf(stage, game), game.result !== null]),
    ).toEqual([
      [1, 7, false],
      [5, 4, true],
      [3, 6, true],
      [8, 2, false],
    ]);
  });
});

it('ranks a withdrawal between stages before the cut, and one during the pool after them', () => {
  const event = afterOnePool(8, { qualifiedCount: 4 });
  command(event, 'withdraw', 0, 1);
  command(event, 'exclude', 0, 2);
  event.run('entry.update', { entryIds: [idOf(event, 3)], values: { status: 'withdrawn' } });
  fence(event, 1);
  expect(placesOf(event, 'final')).toEqual([
    '1:4',
    '2:5',
    '3:6',
    '4:3',
    '5:7',
    '6:8',
    '7:1',
    '-:2',
  ]);
});

it('fills the main table of a World Cup from the exempt, the best of the pools and the survivors', () => {
  const event = newEvent(fencing, { preset: 'worldCup' });
  event.add(Array.from({ length: 150 }, (_, at) => ({ name: `F${at + 1}`, ranking: at + 1 })));
  playOut(event);
  const [pools, preliminary, main] = [0, 1, 2].map((at) => fieldOf(event, at));
  const ranked = event.standings({ ranking: 'round' }).rows.map(({ entrant }) => numberOf(entrant));
  expect([pools.length, pools[0], main.length]).toEqual([134, 17, 64]);
  expect(preliminary.length).toBeGreaterThanOrEqual(108 - 16);
  expect(preliminary).toEqual(ranked.slice(16, 16 + preliminary.length));
  expect(main.slice(0, 16).map((number) => Math.ceil(number / 2))).toEqual([
    1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8,
  ]);
  expect(main.slice(16, 32)).toEqual(ranked.slice(0, 16));
  expect(main.slice(32)).toEqual(preliminary.filter((number) => main.includes(number)));
  const final = event.standings({ ranking: 'final' }).rows.map(({ entrant }) => numberOf(entrant));
  expect(final.slice(0, 64).sort()).toEqual(main.toSorted());
  expect(new Set(final).size).toBe(150);
});

it('splits twice, and both sides keep their order', () => {
  const valuesOf = (rank) => ({ sex: rank % 3 === 0 ? 'F' : 'M', born: `${2000 + rank}-05-01` });
  const event = afterOnePool(9, { category: 'M17' }, { valuesOf });
  const split = (input) => event.run('fencing.split', { stageId: event.stage.id, ...input });
  split({ name: 'Women', sex: 'F' });
  split({ name: 'Young', bornFrom: 2007 });
  expect(problemKeys(refusalOf(() => split({ name: 'Left', hand: 'left' })))).toEqual([
    'split.nobody',
  ]);
  for (const at of [1, 2, 3]) fence(event, at);
  expect([1, 2, 3].map((at) => fieldOf(event, at))).toEqual([
    [1, 2, 4, 5],
    [3, 6, 9],
    [7, 8],
  ]);
  expect(event.stages[2].settings).toMatchObject({ sex: 'F', category: 'M17' });
  expect(placesOf(event, 'final', 2)).toEqual(['1:3', '2:6', '3:9']);
  expect(placesOf(event, 'final', 1)).toHaveLength(4);
});

it.each(['none', 'third', 'all'] as const)(
  'loses nobody from 2 to 40 fencers, with the places fenced set to %s',
  (placement) => {
    for (let entries = 2; entries <= 40; entries++) {
      const event = newEvent(fencing, { entries, seed: entries, settings: { placement } });
      playOut(event);
      const { rows } = event.standings({ ranking: 'final' });
      expect(new Set(rows.map(({ entrant }) => entrant.id)).size).toBe(entries);
      const distinct = rows.slice(0, { none: 3, third: 4, all: entries }[placement]);
      expect(distinct.map(({ place }) => place)).toEqual(distinct.map((_, at) => at + 1));
    }
  },
);
