import { seededRandom } from 'agon/sdk';
import { problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import path from 'node:path';
import {
  boutBetween,
  command,
  eventOf,
  idOf,
  numberOf,
  placesOf,
  typeBout,
} from '../examples.fixture';
import { boutOrder, seatTeammates } from './bout-order';
import { gridOf } from './grid';

const t = translatorFor(path.join(__dirname, '..'));

function drawn(...given: Parameters<typeof eventOf>) {
  const event = eventOf(...given);
  event.draw();
  return event;
}

const membersOf = ({ stage }) =>
  stage.groups.map(({ entrants }) => entrants.map(numberOf).sort((a, b) => a - b));
const gridIn = ({ stage }) => gridOf(stage, stage.groups[0], t);
const written = (pairs) => pairs.map(([a, b]) => `${a + 1}-${b + 1}`).join(' ');

describe('dealing the pools', () => {
  it('gives 68 fencers eight pools of 7 and two of 6', () => {
    expect(
      membersOf(drawn(68))
        .map(({ length }) => length)
        .sort(),
    ).toEqual([6, 6, 7, 7, 7, 7, 7, 7, 7, 7]);
  });

  it('deals 17 fencers by the snake', () => {
    expect(membersOf(drawn(17)).map(String)).toEqual([
      '1,6,7,12,13',
      '2,5,8,11,14,17',
      '3,4,9,10,15,16',
    ]);
  });

  it('moves clubmates apart', () => {
    const valuesOf = (rank) => ({ club: { 3: 'A', 4: 'A', 1: 'B', 8: 'B' }[rank] });
    expect(membersOf(drawn(12, { poolCount: 3 }, { valuesOf })).map(String)).toEqual([
      '1,6,7,12',
      '2,4,8,11',
      '3,5,9,10',
    ]);
  });

  it('deals by level, larger pools first', () => {
    expect(membersOf(drawn(9, { byLevel: true })).map(String)).toEqual(['1,2,3,4,5', '6,7,8,9']);
  });

  it('puts the unranked last, and leaves out the absent', () => {
    const valuesOf = (rank) => ({ 1: { ranking: 0 }, 3: { checkedIn: false } })[rank];
    expect(drawn(4, {}, { valuesOf }).stage.field.map(numberOf)).toEqual([2, 4, 1]);
  });

  it('does not start uneven pools', () => {
    const event = drawn(8);
    event.run('group.move', {
      stageId: event.stage.id,
      entryId: idOf(event, 8),
      groupId: event.stage.groups[1].id,
    });
    expect(problemKeys(refusalOf(() => typeBout(event, 1, 4, 'V')))).toEqual(['pool.unbalanced']);
  });

  it('keeps every result when a late fencer joins', () => {
    const event = drawn(4);
    typeBout(event, 1, 4, 'V', '2');
    const [entryId] = event.add(['F5']);
    event.run('group.move', {
      stageId: event.stage.id,
      entryId,
      groupId: event.stage.groups[0].id,
    });
    expect(gridIn(event)[0].cells.map((cell) => cell?.text)).toEqual([undefined, '', '', 'V', '']);
  });
});

describe('the order of bouts', () => {
  const sizes = Array.from({ length: 19 }, (_, at) => at + 2);

  it.each(sizes)('has every pair once in a pool of %i, whoever are teammates', (size) => {
    const random = seededRandom(size);
    for (let clubs = 1; clubs <= size + 3; clubs++) {
      const members = Array.from({ length: size }, (_, id) => ({
        id,
        club: `c${random.int(1, clubs)}`,
      }));
      const seated = seatTeammates(members, ({ club }) => club);
      expect(seated.toSorted((a, b) => a.id - b.id)).toEqual(members);
      const order = boutOrder(seated.map(({ club }) => club));
      expect(order).toHaveLength((size * (size - 1)) / 2);
      expect(new Set(order.map((pair) => pair.toSorted().join())).size).toBe(order.length);
      expect(order.filter(([a, b]) => a === b || Math.max(a, b) >= size)).toEqual([]);
    }
  });

  it.each(sizes.slice(3))('lets nobody fence twice running in a pool of %i', (size) => {
    const order = boutOrder(Array(size).fill(''));
    expect(order.filter((pair, at) => pair.some((each) => order[at - 1]?.includes(each)))).toEqual(
      [],
    );
  });

  it.each([
    ['abcdef', 'abcdef', '1-2 4-3 6-5'],
    ['aabcde', 'abcade', '1-4 2-5 3-6 5-1'],
    ['aabbcc', 'abcabc', '1-4 2-5 3-6 5-1'],
    ['bcdaaa', 'aaabcd', '1-2 4-5 2-3'],
    ['baacaa', 'aaaabc', '3-1 4-2 1-4'],
    ['aabbcde', 'abcabde', '1-4 2-5 3-6 7-1'],
    ['bcdeaaa', 'aaabcde', '1-2 4-5 6-7'],
  ])('seats the clubs %s as %s, starting %s', (clubs, sheet, start) => {
    const seated = seatTeammates([...clubs], (club) => club);
    expect(seated.join('')).toBe(sheet);
    expect(written(boutOrder(seated)).slice(0, start.length)).toBe(start);
  });

  it.each(['aabcd', 'aaabc', 'aabbc', 'aaabb', 'aaabbc', 'aabc', 'aaaabcd', 'aaabbcd'])(
    'finishes the mutual bouts of %s as early as any seating could',
    (clubs) => {
      const order = boutOrder(Array(clubs.length).fill(''));
      const last = (sheet) => order.findLastIndex(([a, b]) => sheet[a] === sheet[b]);
      const seatings = (rest) =>
        rest.length < 2
          ? [rest]
          : rest.flatMap((club, at) =>
              seatings(rest.toSpliced(at, 1)).map((tail) => [club, ...tail]),
            );
      expect(last(seatTeammates([...clubs], (club) => club))).toBe(
        Math.min(...seatings([...clubs]).map(last)),
      );
    },
  );
});

describe('the grid', () => {
  it('ranks a real pool by victories, indicator and hits scored, never head-to-head', () => {
    const event = drawn(7);
    const sheet = ['.VVV321', '4.VV22V', '22.4V04', '43V.124', 'VV0V.1V', 'VVVVV.V', 'V3VV02.'];
    for (const [row, cells] of sheet.entries())
      for (const [column, text] of [...cells].entries())
        if (text !== '.') typeBout(event, row + 1, column + 1, text);
    expect(
      gridIn(event).map((row) =>
        [row.victories, row.scored, row.received, row.indicator, row.place].join(' '),
      ),
    ).toEqual([
      '3 21 25 -4 4',
      '3 23 23 0 3',
      '1 17 25 -8 6',
      '1 19 29 -10 7',
      '4 21 16 5 2',
      '6 30 9 21 1',
      '3 20 24 -4 5',
    ]);
  });

  it.each([
    ['V', 'V', 'Both are marked as the winner.'],
    ['3', '2', 'Neither is marked'],
    ['W2', '3', 'fewer hits'],
    ['V', '6', 'above the maximum of 5'],
    ['V', '5', 'Both cannot have 5'],
  ])('keeps and marks %s against %s, which holds the round open', (first, second, fault) => {
    const event = drawn(2);
    typeBout(event, 1, 2, first, second);
    const [{ cells, bouts }] = gridIn(event);
    expect(cells[1]).toMatchObject({
      state: 'wrong',
      text: first.replace('W', 'V'),
      fault: expect.stringContaining(fault),
    });
    expect(bouts).toBe(0);
    expect(problemKeys(refusalOf(() => event.draw({ stageId: event.stages[1].id })))).toEqual([
      'stage.previousOpen',
    ]);
  });

  it.each([
    ['w0', '0', [0, 0]],
    ['v3', '3', [3, 3]],
    ['V5', '4', [5, 4]],
  ])('takes %s against %s', (first, second, hits) => {
    const event = drawn(2);
    typeBout(event, 1, 2, first, second);
    expect(boutBetween(event.stage, 1, 2).result).toEqual({ hits, winner: 0 });
  });

  it('keeps the other cell when one is emptied or mistyped', () => {
    const event = drawn(2);
    typeBout(event, 1, 2, 'V', '3');
    expect(problemKeys(refusalOf(() => typeBout(event, 1, 2, 'X')))).toEqual(['bout.badCell']);
    typeBout(event, 1, 2, '');
    expect(gridIn(event)[1].cells[0]).toMatchObject({ state: 'half', text: '3' });
  });

  it('asks before overwriting what another desk has typed', () => {
    const event = drawn(2);
    typeBout(event, 1, 2, '3');
    const input = {
      matchId: boutBetween(event.stage, 1, 2).id,
      entryId: idOf(event, 1),
      text: '4',
      seen: '',
    };
    expect(
      problemKeys(refusalOf(() => event.run('fencing.cell', input, { confirm: false }))),
    ).toEqual(['bout.changedMeanwhile']);
  });

  it('counts a withdrawn fencer’s bouts for nobody, until he is reinstated', () => {
    const event = drawn(4);
    for (const bout of ['1 4 V 2', '2 3 W3 3', '1 3 4 V', '2 4 1 V', '3 4 V 4', '1 2 V 0']) {
      const [first, second, ...cells] = bout.split(' ');
      typeBout(event, Number(first), Number(second), ...cells);
    }
    const figures = () =>
      event
        .standings({ ranking: 'round' })
        .rows.map(
          ({ entrant, values }) =>
            `${entrant.name} ${values.victories}/${values.bouts} ${values.indicator}`,
        );
    const before = ['F1 2/3 7', 'F3 2/3 2', 'F4 1/3 0', 'F2 1/3 -9'];
    expect(figures()).toEqual(before);
    command(event, 'withdraw', 0, 2);
    expect(figures()).toEqual(['F3 2/2 2', 'F1 1/2 2', 'F4 0/2 -4', 'F2 0/0 0']);
    expect(placesOf(event, 'final')).toEqual(['1:3', '2:1', '3:4', '4:2']);
    command(event, 'reinstate', 0, 2);
    expect(figures()).toEqual(before);
  });
});
