import { problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import { eventOf, formulaOf, matchesIn } from '../examples.fixture';
import { tallyOf } from './games';
import { readResult, writeResult } from './notation';

const rules = { gamePoints: 11, gamesToWin: 3 };
const gamesOf = (text, own = rules) =>
  readResult(text, own)
    .points.map((game) => game.join('-'))
    .join(' ');

describe('the short notation', () => {
  it('gives the loser’s points, with a minus where the first player lost', () => {
    expect(gamesOf('7 -9 10 -16 0 -0')).toBe('11-7 9-11 12-10 16-18 11-0 0-11');
    expect(gamesOf('11-7, 9:11; +5 −3')).toBe('11-7 9-11 11-5 3-11');
    expect(gamesOf('7 -20', { ...rules, gamePoints: 21 })).toBe('21-7 20-22');
  });

  it('reads 9 7 -16 -6 -8 as lost 2-3, by 52 points to 56', () => {
    const result = readResult('9 7 -16 -6 -8', rules);
    expect(result.winner).toBe(1);
    expect(tallyOf(result, rules)).toEqual({ games: [2, 3], points: [52, 56] });
  });

  it('stores only the detail that was given', () => {
    expect(readResult('1-3', rules)).toEqual({ ending: 'played', winner: 1, games: [1, 3] });
    expect(readResult('a', rules)).toEqual({ ending: 'played', winner: 0 });
    expect(tallyOf(readResult('a', rules), rules)).toEqual({ games: null, points: null });
  });

  it.each(['7 -0 5 8', '3-2', 'B', 'A wo', '7 3-5 A ret', '-4 B dq', 'AB wo'])(
    'writes %s as it was typed',
    (text) => expect(writeResult(readResult(text, rules), rules)).toBe(text),
  );
});

describe('a match that is not played out', () => {
  it.each([
    ['A wo', [3, 0], [33, 0]],
    ['7 3-5 B ret', [1, 3], [14, 40]],
    ['-7 10-10 A dq', [3, 1], [41, 21]],
    ['7 7 7 B dq', [0, 3], [0, 33]],
    ['AB wo', [0, 0], [0, 0]],
  ])('%s counts games %j and points %j', (text, games, points) => {
    expect(tallyOf(readResult(text, rules), rules)).toEqual({ games, points });
  });
});

describe('a wrong result', () => {
  const event = eventOf(4, formulaOf({}, {}));
  const [first, , final] = matchesIn(event.stage);

  it.each([
    ['7 7', 'score.unfinished'],
    ['7 7 7 -3', 'score.gameTooMany'],
    ['11-10 7 7', 'score.badGame'],
    ['7 13-10 7', 'score.badGame'],
    ['7 10-8 7', 'score.badGame'],
    ['4-1', 'score.tooManyGames'],
    ['3-3', 'score.tooManyGames'],
    ['7 7 7 B ret', 'score.wasOver'],
    ['7 A wo', 'score.notPlayed'],
    ['wo', 'score.whoWins'],
    ['7 seven 7', 'score.unreadable'],
    ['775', 'score.unreadable'],
    ['x', 'score.needsWinner'],
  ])('%s is refused with %s', (text, key) => {
    expect(problemKeys(refusalOf(() => event.enter(first.id, text)))).toEqual([key]);
    expect(matchesIn(event.stage)[0].result).toBeNull();
  });

  it('names the game that cannot be', () => {
    const { problems } = refusalOf(() => event.enter(first.id, '7 11-10 7'));
    expect(translatorFor(`${__dirname}/..`)(problems[0].message)).toContain(
      'Game 2 cannot end 11-10',
    );
  });

  it('is judged by the length set for its round', () => {
    event.run('settings.update', { stageId: event.stage.id, round: 2, values: { gamesToWin: 4 } });
    for (const { id } of matchesIn(event.stage).slice(0, 2)) event.enter(id, '1 2 3');
    expect(problemKeys(refusalOf(() => event.enter(final.id, '1 2 3')))).toEqual([
      'score.unfinished',
    ]);
    event.enter(final.id, '1 2 3 4');
    expect(event.stage.isComplete).toBe(true);
  });
});

it('keeps the games of a match under way, which count only with the rest', () => {
  const event = eventOf(2, formulaOf({}, {}));
  const match = () => matchesIn(event.stage)[0];
  const note = (text) => event.run('tabletennis.noteScore', { matchId: match().id, text });
  expect(['11-10', '3-1', '5 5 5'].map((text) => problemKeys(refusalOf(() => note(text))))).toEqual(
    [['score.badGame'], ['score.gamesOnly'], ['score.isOver']],
  );
  note('7 -9');
  note('.. 5');
  expect([match().result, event.stage.isComplete]).toEqual([null, false]);
  event.enter(match().id, '..12');
  expect(match().result.points.join(' ')).toBe('11,7 9,11 11,5 14,12');
  expect(match().partial).toBeNull();
});
