import { fraction } from 'agon/sdk';
import { problemKeys, refusalOf } from 'agon/sdk/testing';
import draughts from '.';
import { play, printed, tournament, valuesOf } from './events.fixture';

function oneBoard(settings) {
  const event = tournament(2, settings);
  event.draw();
  const enter = (text) => event.enter(event.stage.round(1).games[0].id, text, { confirm: false });
  const shown = () => {
    const { stage } = event;
    const [match] = stage.round(1).games;
    return draughts.scoring.format(match.result, { stage, match, settings: stage.settings });
  };
  return { event, enter, shown };
}

it.each([
  [{}, '2', '2-0', [2, 0]],
  [{}, '1', '1-1', [1, 1]],
  [{}, '02', '0-2', [0, 2]],
  [{}, '2 : 0 f', '2-0F', [2, 0]],
  [{}, '0-0', '0-0F', [0, 0]],
  [{ scale: 'delft' }, '9', '9-1', [9, 1]],
  [{ scale: 'delft' }, '4 6', '4-6', [4, 6]],
  [{ scale: 'plus' }, '1-', '1- 1+', [1, 1]],
  [{ scale: 'halves' }, '0,5', '½-½', [fraction(1, 2), fraction(1, 2)]],
  [{ scale: 'halves' }, '1-0', '1-0', [1, 0]],
  [{ contest: 'micro' }, '21', '2-0 1-1', [2, 0]],
  [{ contest: 'micro' }, '2-0 0-2F', '2-0 0-2F', [1, 1]],
  [{ contest: 'micro', countBy: 'games' }, '1 0', '1-1 0-2', [1, 3]],
  [{ contest: 'team' }, '2101', '2-0 1-1 0-2 1-1', [1, 1]],
  [{ contest: 'team' }, '3-5', '3-5', [0, 2]],
  [{ contest: 'team' }, 'WF', '8-0F', [2, 0]],
])('with %j reads %s as %s', (settings, typed, text, points) => {
  const { event, enter, shown } = oneBoard(settings);
  enter(typed);
  expect([shown(), [1, 2].map((n) => valuesOf(event, n).points)]).toEqual([text, points]);
});

it.each([
  [{}, 'won', 'score.unreadable'],
  [{}, '3-0', 'score.tooHigh'],
  [{}, '1-0', 'score.unusual'],
  [{}, '½-½', 'score.unreadable'],
  [{ scale: 'delft' }, '2-0', 'score.unusual'],
  [{ contest: 'team' }, '210', 'score.gameCount'],
])('with %j does not store %s unasked', (settings, typed, key) => {
  const { event, enter } = oneBoard(settings);
  expect(problemKeys(refusalOf(() => enter(typed)))).toEqual([key]);
  expect(event.stage.round(1).games[0].result).toBeNull();
});

it('breaks a tie by plus-draws', () => {
  const event = tournament(2, { scale: 'plus', tiebreaks: ['plusDraws'] });
  play(event, '1- 1+');
  expect(event.standings().rows.map(({ entrant }) => entrant.name)).toEqual(['P2', 'P1']);
});

it('gives a bye what is set, or what is typed for it', () => {
  const event = tournament(3, { byeWorth: 'draw' });
  play(event);
  expect(valuesOf(event, 3).points).toBe(1);
  event.enter(event.stage.round(1).byes[0].id, '0');
  expect(valuesOf(event, 3).points).toBe(0);
});

it("lists a team match's boards by line-up, with alternating colours", () => {
  const event = tournament(2, { boards: 2 }, 'team-swiss');
  for (const [team, { id: entryId }] of event.stage.entrants.entries())
    for (const name of 'abc') event.run('roster.put', { entryId, values: { name: name + team } });
  play(event, '21');
  const matchId = event.stage.round(1).games[0].id;
  const lineUp = (secondLineUp) => event.run('draughts.lineUp', { matchId, secondLineUp });
  expect(problemKeys(refusalOf(() => lineUp('1 4')))).toEqual(['lineUp.unreadable']);
  lineUp('1 3');
  expect(printed(event, 'pairings')[0].rows.map((row) => row.filter(Boolean).join('|'))).toEqual([
    '1|1|P1|0|3-1|2|P2|0',
    '1.1|○ a0|2-0|● a1',
    '1.2|● b0|1-1|○ c1',
  ]);
  expect(valuesOf(event, 1)).toEqual({ points: 2, gamePoints: 3, solkoff: 0 });
});
