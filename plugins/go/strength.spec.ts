import { newEvent } from 'agon/sdk/testing';
import go from './index';
import { egfRating, parseRank, rankFromRating, rankLabel, shownRank } from './strength';

describe('rank and rating', () => {
  it.each([
    ['EGF', 149, '20K'],
    ['EGF', 2049, '1K'],
    ['EGF', 2050, '1D'],
    ['EGF', 2850, '9D'],
    ['FFG', -2901, '30K'],
    ['FFG', -9999, '30K'],
    ['FFG', 0, '1D'],
    ['AGA', -2, '1K'],
    ['AGA', -1.01, '1K'],
    ['AGA', 0.5, '1D'],
    ['AGA', 1.99, '1D'],
    ['AGA', undefined, '28K'],
  ])('%s %s is %s', (origin, value, rank) => {
    expect(rankLabel(rankFromRating(egfRating(origin, value)))).toBe(rank);
  });

  it('reads either case, and professionals in three steps', () => {
    const ranks = ['30k', '1K', '1d', ' 9 dan', '3P', '4p', '6P', '7P'];
    expect(ranks.map(parseRank)).toEqual([-30, -1, 0, 8, 6, 7, 7, 8]);
    expect(['31K', '0D', '10D', 'D', ''].map(parseRank)).toEqual(Array(5).fill(null));
  });

  it("shows a professional's grade, and otherwise the rank that pairs", () => {
    expect(shownRank({ rank: '7D', grade: '1P' })).toBe('1P');
    expect(shownRank({ rank: '5K', grade: '6K' })).toBe('5K');
  });

  it('completes a new player from whichever is given, and changes nothing given', () => {
    const event = newEvent(go);
    event.add([
      { name: 'Abe', rank: '5K' },
      { name: 'Bo', rating: 2249 },
      { name: 'Cy', grade: '4p' },
      { name: 'Di', rank: '1K', rating: 1500 },
      { name: 'Ed' },
    ]);
    expect(
      event.stage.entrants.map(({ player: { fields } }) => [fields.rank, fields.rating]),
    ).toEqual([
      ['5K', 1600],
      ['2D', 2249],
      ['8D', 2800],
      ['1K', 1500],
      [undefined, undefined],
    ]);
  });
});
