import path from 'node:path';
import { entriesOf } from 'agon/sdk';
import { documentTables, newEvent, playOut, problemKeys, refusalOf } from 'agon/sdk/testing';
import scrabble from '..';
import { entryOf, invent, markAbsent, matchOf, meetingsIn } from '../events.fixture';
import { pairsIn, play, table, teamEvent } from '../events.fixture';
import { teamPlan } from './plan';

const row = (event, name) => table(event, 'points', 'wins', 'diff').find(([own]) => own === name);
const WIN = '400-300 400-300 400-300';

function playRounds(event, ...rounds) {
  for (const round of rounds) {
    event.draw();
    invent(event, round);
  }
}

it.each(Array.from({ length: 47 }, (_, at) => at + 2))(
  '%i teams play to the end with no avoidable rematch, and nobody meets X twice',
  (count) => {
    const event = newEvent(scrabble, { entries: count, seed: count });
    playOut(event);
    const { rounds, isComplete } = event.stage;
    expect([rounds.length, isComplete]).toEqual([count <= 4 ? 3 : count <= 32 ? 5 : 6, true]);
    for (const { games, byes } of rounds) expect(2 * games.length + byes.length).toBe(count);
    const meetings = rounds
      .flatMap(({ games, byes }) => [...games, ...byes])
      .map((match) => entriesOf(match).sort().join());
    expect(new Set(meetings).size).toBe(count === 2 ? 1 : rounds.length * Math.ceil(count / 2));
  },
);

describe('a round robin', () => {
  it('of four keeps the first fixed and turns the others, then reverses the second cycle', () => {
    const event = teamEvent('1234', { secondCycle: true });
    playRounds(event, 1, 2, 3, 4, 5, 6);
    expect([1, 2, 3].map((round) => meetingsIn(event, round))).toEqual([
      ['1-4', '2-3'],
      ['1-3', '2-4'],
      ['1-2', '3-4'],
    ]);
    expect([pairsIn(event, 1), pairsIn(event, 2)]).toEqual([
      ['1-4', '2-3'],
      ['3-1', '4-2'],
    ]);
    for (const round of [1, 2, 3]) {
      const reversed = pairsIn(event, round).map((pair) => [...pair].reverse().join(''));
      expect(pairsIn(event, round + 3)).toEqual(reversed);
    }
  });

  it('of two alternates the start, and goes on past a round that one of them misses', () => {
    const event = teamEvent('AB', { rounds: 4 });
    markAbsent(event, 'A', 3);
    playRounds(event, 1, 2, 3, 4);
    expect([1, 2, 3, 4].flatMap((round) => pairsIn(event, round))).toEqual([
      'A-B',
      'B-A',
      'B-X',
      'A-B',
    ]);
  });

  it('keeps its schedule when a team is absent, who forfeits', () => {
    const event = teamEvent('1234');
    markAbsent(event, '4', 1);
    playRounds(event, 1);
    expect([row(event, '1'), row(event, '4')]).toEqual([
      ['1', 3, 3, 150],
      ['4', 0, 0, -300],
    ]);
    const [{ rows }] = documentTables(path.join(__dirname, '..'), event, { document: 'matches' });
    expect(rows[1]).toEqual(['', '1', '4 (absent)', '3', '0', '3.0', '0.0', '+150', '-300']);
    event.draw();
    expect(meetingsIn(event, 2)).toEqual(['1-3', '2-4']);
  });

  it('gives a late team the seat of X, after a warning', () => {
    const event = teamEvent('123');
    playRounds(event, 1);
    const late = { competitionId: event.stage.competition.id, entries: [{ name: '4' }] };
    expect(problemKeys(refusalOf(() => event.run('entry.add', late, { confirm: false })))).toEqual([
      'teams.late',
    ]);
    event.run('entry.add', late);
    event.draw();
    expect(meetingsIn(event, 2)).toEqual(['1-3', '2-4']);
    expect(row(event, '4')).toEqual(['4', 0, 0, -300]);
  });
});

describe('closing the entries', () => {
  it('fixes system and rounds until round 1 is drawn again', () => {
    const event = teamEvent('ABCD');
    event.draw();
    event.add(['E', 'F', 'G']);
    expect(teamPlan(event.stage)).toEqual({ system: 'roundRobin', rounds: 3 });
    event.draw({ rounds: [1], replace: true });
    expect(teamPlan(event.stage)).toEqual({ system: 'swiss', rounds: 5 });
  });

  it("follows the director's own table", () => {
    const event = teamEvent('ABCDEFG');
    event.run('record.add', {
      list: 'plan',
      values: { teamsUpTo: 8, system: 'roundRobin', rounds: 7 },
    });
    expect(teamPlan(event.stage)).toEqual({ system: 'roundRobin', rounds: 7 });
  });
});

describe('a Swiss', () => {
  it('of nine pairs by draw number, and the last meets X', () => {
    const event = teamEvent('123456789');
    playRounds(event, 1);
    expect(pairsIn(event, 1)).toEqual(['1-2', '3-4', '5-6', '7-8', '9-X']);
    expect(row(event, '9')).toEqual(['9', 3, 3, 150]);
  });

  it('gives the free win to the lowest without one, and takes an absent team back by its rank', () => {
    const event = teamEvent('ABCDEFGH');
    event.draw();
    for (const name of 'ACE') event.enter(matchOf(event, 1, name).id, WIN);
    event.enter(matchOf(event, 1, 'G').id, 'F-W');
    markAbsent(event, 'A', 2);
    event.draw();
    expect(meetingsIn(event, 2)).toEqual(['B-H', 'C-E', 'D-F', 'G-X']);
    for (const { id } of event.stage.round(2).games) event.enter(id, '400-400 400-400 400-400');
    // C, E and H have 5 PM, the others 3: A and G with 3 wins, and B, D and F with 1.5.
    expect(table(event).flat().join('')).toBe('CEHAGBDF');
    event.draw();
    expect(meetingsIn(event, 3)).toEqual(['A-E', 'B-F', 'C-H', 'D-G']);
  });

  it('lets teams meet whose match was forfeited, and warns of a rematch made by hand', () => {
    const event = teamEvent('ABCD', { teamSystem: 'swiss' });
    play(event, 1, 'A', 'B', 'W-F');
    play(event, 1, 'C', 'D', WIN);
    const pair = (...names) => {
      const entryIds = names.map((name) => entryOf(event, name).id);
      return event.run('match.add', { stageId: event.stage.id, round: 2, entryIds });
    };
    expect(problemKeys(pair('A', 'B'))).toEqual([]);
    expect(problemKeys(pair('C', 'D'))).toEqual(['pairing.rematch']);
    expect(event.report(2).rules[0]).toMatchObject({ id: 'rematches', violations: 1 });
  });

  it('has a withdrawn team forfeit every later round', () => {
    const event = teamEvent('ABCDEFGH');
    event.draw();
    for (const { id } of event.stage.round(1).games) event.enter(id, WIN);
    event.run('entry.update', {
      entryIds: [entryOf(event, 'A').id],
      values: { status: 'withdrawn' },
    });
    playRounds(event, 2, 3);
    expect(row(event, 'A')).toEqual(['A', 3, 3, -300]);
  });

  it('recomputes the ranking after a correction, and leaves the next round as it is', () => {
    const event = teamEvent('ABCDEFGH');
    event.draw();
    for (const { id } of event.stage.round(1).games) event.enter(id, WIN);
    event.draw();
    const paired = pairsIn(event, 2);
    event.run('scrabble.board', { matchId: matchOf(event, 1, 'A').id, board: 2, text: '300-400' });
    expect([row(event, 'A'), pairsIn(event, 2)]).toEqual([['A', 3, 2, 100], paired]);
  });
});

it('breaks a full tie by the mutual match before the draw number', () => {
  const event = teamEvent('ABCD');
  play(event, 1, 'B', 'A', WIN);
  play(event, 2, 'C', 'B', WIN);
  play(event, 2, 'A', 'D', WIN);
  expect(table(event, 'points').slice(0, 2)).toEqual([
    ['B', 4],
    ['A', 4],
  ]);
});
