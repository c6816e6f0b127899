import { entriesOf, toNumber } from 'agon/sdk';
import { newEvent, playOut, problemKeys } from 'agon/sdk/testing';
import scrabble from '..';
import { entryOf, invent, markAbsent, matchOf, meetingsIn } from '../events.fixture';
import { pairsIn, play, playerEvent, table } from '../events.fixture';
import { individualRounds } from './plan';

const setRound = (event, round, values) =>
  event.run('settings.update', { stageId: event.stage.id, round, values });

/** The one earlier in the alphabet wins every game of a round. */
function favouritesWin(event, round) {
  for (const match of event.stage.round(round).games) {
    const [first, second] = entriesOf(match);
    event.enter(match.id, first < second ? '400-350' : '350-400');
  }
}

function* pairingsOf([top, ...others]) {
  if (top === undefined) yield [];
  for (const other of others) {
    for (const rest of pairingsOf(others.filter((one) => one !== other)))
      yield [[top, other], ...rest];
  }
}

describe('French scoring', () => {
  it.each([
    [8, 5],
    [32, 5],
    [33, 6],
    [64, 6],
    [65, 7],
  ])('gives %i players %i rounds', (entries, rounds) => {
    expect(individualRounds(newEvent(scrabble, { preset: 'french', entries }).stage)).toBe(rounds);
  });

  it('pairs the highest with the lowest, then the same within each group', () => {
    const event = playerEvent('ABCDEFGH', 'french');
    event.draw();
    expect(meetingsIn(event, 1)).toEqual(['A-H', 'B-G', 'C-F', 'D-E']);
    favouritesWin(event, 1);
    event.draw();
    expect(meetingsIn(event, 2)).toEqual(['A-D', 'B-C', 'E-H', 'F-G']);
  });

  it('counts X as the lowest, and floats down to the first below the group', () => {
    const event = playerEvent('ABCDE', 'french');
    event.draw();
    expect(meetingsIn(event, 1)).toEqual(['A-X', 'B-E', 'C-D']);
    favouritesWin(event, 1);
    event.draw();
    expect(meetingsIn(event, 2)).toEqual(['A-C', 'B-D', 'E-X']);
  });

  it('gives PPM of 6, 4 and 2 to three who are level and have all met', () => {
    const event = playerEvent('ABCDEF', 'french', { rounds: 4 });
    const [win, loss] = ['301-300', '300-400'];
    for (const [round, first, second, text] of [
      [1, 'A', 'B', win],
      [2, 'A', 'C', win],
      [3, 'B', 'C', win],
      [3, 'A', 'D', loss],
      [4, 'A', 'E', loss],
      [2, 'B', 'D', '400-300'],
      [4, 'B', 'F', loss],
      [1, 'C', 'F', '400-300'],
      [4, 'C', 'D', '400-300'],
    ])
      play(event, round, first, second, text);
    expect(table(event, 'points', 'mutual', 'margins').slice(0, 3)).toEqual([
      ['A', 8, 6, -198],
      ['B', 8, 4, 0],
      ['C', 8, 2, 198],
    ]);
  });

  it('goes on to the margins unless all who are level have met', () => {
    const event = playerEvent('ABCD', 'french');
    play(event, 1, 'A', 'B', '301-300');
    play(event, 1, 'C', 'D', '600-300');
    expect(table(event, 'mutual', 'margins').slice(0, 2)).toEqual([
      ['C', 0, 100],
      ['A', 0, 1],
    ]);
  });
});

describe('wins and spread', () => {
  it('counts a tie as half of each, a bye as +50, a missed round as -50, and caps one round', () => {
    const event = playerEvent('ABCD', 'spread');
    setRound(event, 2, { cap: 150 });
    play(event, 1, 'A', 'B', '700-300');
    play(event, 1, 'C', 'D', '400-400');
    play(event, 2, 'A', 'C', '700-300');
    markAbsent(event, 'D', 2);
    event.draw({ rounds: [2] });
    expect(table(event, 'wins', 'losses', 'spread')).toEqual([
      ['A', 2, 0, 550],
      ['B', 1, 1, -350],
      ['D', 0.5, 1.5, -50],
      ['C', 0.5, 1.5, -150],
    ]);
  });

  it.each([1, 2, 3, 4, 5])('pairs a Swiss round as an exhaustive search does (seed %i)', (seed) => {
    const event = newEvent(scrabble, { preset: 'spread', entries: 10, seed });
    const met = new Set();
    for (let round = 1; round <= 5; round++) {
      const figures = new Map(
        event.standings().rows.map(({ entrant, values }) => [entrant.id, values]),
      );
      const gap = ([a, b], id) =>
        Math.abs(toNumber(figures.get(a)[id]) - toNumber(figures.get(b)[id]));
      const cost = (pair) =>
        (met.has(pair.toSorted().join()) ? 1e9 : 0) +
        1e6 * (gap(pair, 'wins') + Math.floor(gap(pair, 'wins') / 2)) -
        gap(pair, 'spread');
      const total = (pairs) => pairs.reduce((sum, pair) => sum + cost(pair), 0);
      event.draw();
      const drawn = event.stage.round(round).games.map(entriesOf);
      expect(total(drawn)).toBe(Math.min(...[...pairingsOf([...figures.keys()])].map(total)));
      for (const pair of drawn) met.add(pair.toSorted().join());
      event.enter(event.stage.round(round).games[0].id, '400-400');
      invent(event, round);
    }
  });

  it.each([
    [{ system: 'king' }, ['A-B', 'C-D']],
    [{ meetings: 2 }, ['A-B', 'C-D']],
    [{ rematchCost: 0 }, ['A-B', 'C-D']],
    [{ rematchCost: 2 }, ['A-D', 'B-C']],
    [{}, ['A-D', 'B-C']],
  ])('repeats a pairing only where the round allows it: %j', (settings, expected) => {
    const event = playerEvent('ABCD', 'spread');
    play(event, 1, 'A', 'B', '400-400');
    play(event, 1, 'C', 'D', '400-400');
    play(event, 2, 'A', 'C', '450-400');
    play(event, 2, 'B', 'D', '440-400');
    setRound(event, 3, settings);
    expect(problemKeys(event.draw())).toEqual([]);
    expect(meetingsIn(event, 3)).toEqual(expected);
  });

  it('warns where a rematch cannot be avoided', () => {
    const event = playerEvent('AB', 'spread', { rounds: 2 });
    play(event, 1, 'A', 'B', '400-300');
    expect(problemKeys(event.draw())).toEqual(['pairing.rematches']);
  });
});

describe.each(['fold', 'swiss', 'roundRobin', 'random'])('the system %s', (system) => {
  it.each([3, 4, 7, 12, 21])('repeats no pairing and no bye among %i players', (entries) => {
    const event = newEvent(scrabble, {
      preset: 'french',
      entries,
      settings: { system },
      seed: entries,
    });
    playOut(event);
    const matches = event.stage.rounds.flatMap(({ games, byes }) => [...games, ...byes]);
    const distinct = new Set(matches.map((match) => entriesOf(match).sort().join()));
    expect(distinct.size).toBe(event.stage.rounds.length * Math.ceil(entries / 2));
  });
});

describe('starts', () => {
  it('go to whoever has started less, then to whoever has replied more', () => {
    const event = newEvent(scrabble, { preset: 'spread', entries: 15 });
    playOut(event);
    const counts = new Map(event.stage.entrants.map(({ id }) => [id, [0, 0]]));
    for (const match of event.stage.rounds.flatMap(({ games }) => games)) {
      const [starter, replier] = entriesOf(match).map((id) => counts.get(id));
      expect(starter[0] - replier[0] || replier[1] - starter[1]).toBeLessThanOrEqual(0);
      starter[0]++;
      replier[1]++;
    }
  });

  it('are worked out again when an earlier round is typed later, but not after a result', () => {
    const event = playerEvent('ABCD', 'spread');
    play(event, 2, 'A', 'C');
    play(event, 1, 'A', 'B');
    expect(pairsIn(event, 2)).toEqual(['C-A']);
    const entryIds = ['A', 'C'].map((name) => entryOf(event, name).id);
    event.run('match.swap', { stageId: event.stage.id, round: 2, entryIds });
    event.enter(matchOf(event, 1, 'A').id, '400-300');
    expect(pairsIn(event, 2)).toEqual(['A-C']);
  });
});
