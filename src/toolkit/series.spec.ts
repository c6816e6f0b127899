import { evening, quoits } from '../../test/support/quoits';
import { toNumber } from '../kernel/ranking/exact';
import { SeriesRules } from '../kernel/series-rules';
import { rankSeries } from './series';

function day(...games) {
  const { event, play } = evening(games.flatMap(([pair]) => pair.split('-')));
  for (const [pair, result] of games) play(1, pair, result);
  return event.standings();
}

// Wins and difference by day. A: 1 +11, 0 -1, 1 +21. B: 0 -11, 1 +1, missed. C: only the last.
const DAYS = [day(['A-B', '21:10']), day(['b-a', '21:20']), day(['A-C', '21:0'])];
const ranked = (rules, days = DAYS) =>
  rankSeries(quoits, days, { ...new SeriesRules(), ...rules }).rows;
const table = (rules, days?) =>
  ranked(rules, days).map(({ place, name, sums }) => [place, name, ...sums.map(toNumber)]);

it("adds up the sport's criteria, and knows a person in any spelling", () => {
  expect(table({})).toEqual([
    [1, 'A', 2, 31],
    [2, 'B', 1, -10],
    [3, 'C', 0, -21],
  ]);
});

it('drops the worst result, and a missed day before any other', () => {
  expect(table({ dropped: 1 })).toEqual([
    [1, 'A', 2, 32],
    [2, 'B', 1, -10],
    [3, 'C', 0, -21],
  ]);
  expect(
    ranked({ dropped: 1 })
      .slice(0, 2)
      .map(({ parts }) => parts.findIndex(({ dropped }) => dropped)),
  ).toEqual([1, 2]);
});

it('always counts one day, and no day that is still to be played', () => {
  expect(table({ dropped: 1 }, [DAYS[0], day(['A-B'])])).toEqual([
    [1, 'A', 1, 11],
    [2, 'B', 0, -11],
  ]);
});

it('adds points carried in, also for somebody who has not played', () => {
  const carried = [
    { name: 'c', points: 2.5 },
    { name: 'D', points: 1 },
  ];
  expect(table({ carried })).toEqual([
    [1, 'C', 2.5, -21],
    [2, 'A', 2, 31],
    [3, 'D', 1, 0],
    [4, 'B', 1, -10],
  ]);
});

it('gives points by place, and no place for too few days', () => {
  expect(table({ method: 'places', placePoints: [10, 4], minimumParts: 2 })).toEqual([
    [1, 'A', 24],
    [2, 'B', 14],
    [null, 'C', 4],
  ]);
});
