import path from 'node:path';
import { documentTables, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { entryOf, matchOf, pairsIn, play, playerEvent, table, teamEvent } from '../events.fixture';
import { exactChange, expectancy, wholeChange } from './expectancy';
import { worthOf } from './remark';

const print = (event, document, more = {}) =>
  documentTables(path.join(__dirname, '..'), event, { document, ...more });
const teams = (event) => table(event, 'points', 'wins', 'diff');
const keysOf = (work) => problemKeys(refusalOf(work));
const board = (event, number, text, more = {}, answers = {}) =>
  event.run(
    'scrabble.board',
    { matchId: matchOf(event, 1, 'A').id, board: number, text, ...more },
    answers,
  );

function drawn(sizes = {}, names = 'AB') {
  const event = teamEvent(names, {}, sizes);
  event.draw();
  return event;
}

describe('the round of the ICClassic manual', () => {
  const event = teamEvent(['Chaville', 'Fruges 2', 'Mainvilliers', 'Theding'], {
    teamSystem: 'swiss',
  });
  event.draw();
  event.enter(matchOf(event, 1, 'Chaville').id, '510-432 415-379 428-462');
  event.enter(matchOf(event, 1, 'Theding').id, '429-491 480-348 327-483');

  it('gives its table of games, the starter on the left', () => {
    const [{ rows }] = print(event, 'games', { round: 1, language: 'fr' });
    expect(rows.map((row) => [0, 2, 4, 5, 6, 7, 8, 9, 10].map((at) => row[at]).join(' '))).toEqual([
      '1 Cha Fru 510 432 1,0 0,0 +78 -78',
      '2 Fru Cha 379 415 0,0 1,0 -36 +36',
      '3 Cha Fru 428 462 0,0 1,0 -34 +34',
      '4 Mai The 429 491 0,0 1,0 -62 +62',
      '5 The Mai 348 480 0,0 1,0 -100 +100',
      '6 Mai The 327 483 0,0 1,0 -100 +100',
    ]);
  });

  it('gives its table of team matches', () => {
    expect(print(event, 'matches', { round: 1, language: 'fr' })[0].rows).toEqual([
      ['1', 'Chaville *', 'Fruges 2', '3', '1', '2,0', '1,0', '+80', '-80'],
      ['2', 'Mainvilliers *', 'Theding', '1', '3', '1,0', '2,0', '-62', '+62'],
    ]);
  });

  it('gives its ranking', () => {
    expect(print(event, 'standings', { language: 'fr' })[0].rows).toEqual([
      ['1', 'Chaville', '3', '2,0', '+80'],
      ['2', 'Theding', '3', '2,0', '+62'],
      ['3', 'Mainvilliers', '1', '1,0', '-62'],
      ['4', 'Fruges 2', '1', '1,0', '-80'],
    ]);
  });

  it('ranks the players by wins and margin, and names the high game', () => {
    const [{ rows }] = print(event, 'player-ranking');
    expect(rows.slice(0, 3).map(([place, name]) => `${place} ${name}`)).toEqual([
      '1 Mainvilliers2',
      '1 Theding3',
      '3 Chaville1',
    ]);
    expect(
      print(event, 'prizes')[0]
        .rows.slice(-3)
        .map((row) => `${row[1]} ${row[3].slice(0, 7)}`),
    ).toEqual(['Chaville1 510–432', 'Fruges 21 432–510', 'Theding3 483–327']);
  });
});

describe('a team match', () => {
  it.each([
    [
      'is drawn on equal wins, whatever the margins',
      '500-300 380-381 400-400',
      [2, 1.5, 99],
      [2, 1.5, -99],
    ],
    ['gives +50 and -100 for a forfeited board', 'W-F 400-390 390-400', [3, 2, 50], [1, 1, -100]],
    ['costs both sides a double forfeit', 'F-F 400-390 390-400', [2, 1, -100], [2, 1, -100]],
    ['gives a team that does not play no point', 'W-F', [3, 3, 150], [0, 0, -300]],
    ['gives nobody a point if neither plays', 'F-F', [0, 0, -300], [0, 0, -300]],
  ])('%s', (_, text, first, second) => {
    const event = drawn();
    event.enter(matchOf(event, 1, 'A').id, text);
    expect(teams(event)).toEqual([
      ['A', ...first],
      ['B', ...second],
    ]);
  });

  it('stays open until its last board is in, and opens again when one is taken away', () => {
    const event = drawn();
    board(event, 3, '400-300');
    board(event, 1, '400-390');
    expect(teams(event)[0]).toEqual(['A', 0, 0, 0]);
    board(event, 2, '300-350');
    expect(teams(event)[0]).toEqual(['A', 3, 2, 60]);
    board(event, 1, '');
    expect(matchOf(event, 1, 'A').result).toBeNull();
    board(event, 1, '390-400');
    expect(teams(event)[0]).toEqual(['B', 3, 2, -40]);
  });

  it('asks before it overwrites what another desk typed meanwhile', () => {
    const event = drawn();
    board(event, 1, '400-390', { seen: '-' }, { confirm: false });
    board(event, 2, '400-390', { seen: '-' }, { confirm: false });
    expect(keysOf(() => board(event, 1, '410-390', { seen: '-' }, { confirm: false }))).toEqual([
      'result.changedMeanwhile',
    ]);
  });

  it('has X forfeit the last board of a short team, and X against X lose twice', () => {
    const event = drawn({ A: 2, B: 1 });
    expect(keysOf(() => board(event, 2, '400-300'))).toEqual(['result.dummyPlays']);
    board(event, 1, '300-310');
    expect(teams(event)).toEqual([
      ['A', 2, 1, -60],
      ['B', 2, 1, -190],
    ]);
  });

  it('seats a player who joins a begun match at the board of X', () => {
    const event = drawn({ A: 2 });
    board(event, 1, '400-390');
    event.run('roster.put', {
      entryId: entryOf(event, 'A').id,
      values: { name: 'Late', rating: 2500 },
    });
    board(event, 2, '400-390');
    board(event, 3, '400-390');
    event.draw();
    const seated = (round) =>
      print(event, 'seats', { round })[0].rows.find(([name]) => name === 'Late')[1];
    expect([seated(1), seated(2)]).toEqual(['3', '1']);
  });

  it('keeps a free win as it was when a third player joins later', () => {
    const event = drawn({ A: 2 }, 'ABC');
    expect(pairsIn(event, 1)).toEqual(['B-C', 'A-X']);
    event.enter(matchOf(event, 1, 'B').id, 'F-F');
    event.run('roster.put', { entryId: entryOf(event, 'A').id, values: { name: 'Late' } });
    expect(teams(event)[0]).toEqual(['A', 3, 2, 0]);
  });

  it.each([
    ['510-432', 'result.sixScores'],
    ['510-432 415-379 42x-462', 'result.unreadable'],
    ['W-432 415-379 428-462', 'result.winNeedsForfeit'],
    ['0-432 415-379 428-462', 'result.zero'],
    ['5100-432 415-379 428-462', 'result.unusual'],
  ])('questions %s, and stores nothing', (text, key) => {
    const event = drawn();
    expect(keysOf(() => event.enter(matchOf(event, 1, 'A').id, text, { confirm: false }))).toEqual([
      key,
    ]);
    expect(matchOf(event, 1, 'A').result).toBeNull();
  });
});

describe('a single game', () => {
  it.each([
    ['510 432', [510, 432]],
    ['510 - 432', [510, 432]],
    ['510:432', [510, 432]],
    ['510–432', [510, 432]],
    ['510--20', [510, -20]],
    ['-20-510', [-20, 510]],
  ])('reads %s', (text, scores) => {
    const event = playerEvent('AB', 'spread');
    play(event, 1, 'A', 'B', text);
    expect(matchOf(event, 1, 'A').result).toEqual({ games: [{ scores }] });
  });
});

describe('ratings', () => {
  it.each([
    ['the favourite wins', '400-300', '+1', '-2'],
    ['the favourite loses', '300-400', '-19', '+38'],
    ['they tie', '350-350', '-9', '+18'],
    ['the game is forfeited', 'W-F', '0', '0'],
  ])('of 1885 with K 20 against an unlicensed player, if %s', (_, text, ...changes) => {
    const event = playerEvent('', 'french');
    event.add([{ name: 'A', rating: 1885, k: 20 }, 'B']);
    play(event, 1, 'A', 'B', text);
    const [{ rows, notes }] = print(event, 'ratings');
    expect(rows.map((row) => row[4])).toEqual(changes);
    expect(notes.join()).toContain('estimate');
  });

  it('round a half away from zero', () => {
    const even = expectancy(0, [], 400);
    expect([2, 1, 0].map((halves) => wholeChange(exactChange(15, halves, even)))).toEqual([
      8, 0, -8,
    ]);
  });

  // 10 points ahead by this table: 20 x 0.37 = 7.4 for each win.
  it.each([
    ['game', '+14'],
    ['total', '+15'],
  ])('follow a table from the starting ratings, rounded by %s', (rounding, change) => {
    const settings = { rounds: 2, rounding, newK: 20, ratingTable: '0 0,5\n10;63 %\n11 0.9' };
    const event = playerEvent('AB', 'french', settings);
    for (const round of [1, 2]) play(event, round, 'A', 'B', '400-300');
    const [{ rows, notes }] = print(event, 'ratings');
    expect([rows[0][4], rows[1][4], notes]).toEqual([change, change.replace('+', '-'), []]);
  });
});

it('shows what an individual game is worth, with its margin capped', () => {
  const event = playerEvent('ABCD', 'french');
  play(event, 1, 'A', 'B', '300-480');
  play(event, 1, 'C', 'D');
  const t = translatorFor(path.join(__dirname, '..'), 'fr');
  expect(t(worthOf(event.stage, matchOf(event, 1, 'A')))).toBe(
    'B gagne · Diff\u00a0+100\u00a0/\u00a0-100',
  );
  expect(worthOf(event.stage, matchOf(event, 1, 'C'))).toBeNull();
});
