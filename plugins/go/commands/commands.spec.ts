import { entriesOf } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { startingScore } from '../cards';
import { example, FIVE_PLAYERS, FOUR_PLAYERS } from '../example-events.fixture';
import go from '../index';

function open(imported) {
  const event = newEvent(go);
  event.import(imported);
  const onPlayers = (command, positions, input = {}) => {
    const entryIds = positions.map((at) => event.stage.entrants[at].id);
    return event.run(`go.${command}`, { stageId: event.stage.id, entryIds, ...input });
  };
  return { event, onPlayers };
}

it('swaps colours and leaves the winner the winner', () => {
  const { event } = open(FIVE_PLAYERS);
  const game = event.stage.round(3).games[1];
  event.run('go.swapColours', { matchId: game.id });
  const swapped = event.stage.round(3).games[1];
  expect(entriesOf(swapped)).toEqual(entriesOf(game).toReversed());
  expect(swapped.result).toEqual({ verdict: 'white', byDefault: true });
  const bye = () => event.run('go.swapColours', { matchId: event.stage.round(1).byes[0].id });
  expect(problemKeys(refusalOf(bye))).toEqual(['game.byeHasNoColour']);
});

it('numbers the tables by the better player of each', () => {
  const { event } = open(example(['A 9K', 'B 8K', 'C 20K', 'D 1D'], ['A-B 0, C-D 0']));
  const [low, high] = event.stage.round(1).games;
  event.run('go.renumberTables', { stageId: event.stage.id, round: 1 });
  expect(event.stage.round(1).games.map(({ id, number }) => [id, number])).toEqual([
    [high.id, 1],
    [low.id, 2],
  ]);
});

it('moves players between the groups around the bar, and back', () => {
  const { event, onPlayers } = open(FOUR_PLAYERS);
  const scores = () => event.stage.entrants.map((e) => startingScore(e, event.stage.settings));
  onPlayers('toBarPlus2', [0]);
  onPlayers('toBarMinus1', [1]);
  onPlayers('toBarPlus1', [2]);
  expect(scores()).toEqual([30, 27, 29, 25]);
  expect(problemKeys(refusalOf(() => onPlayers('toBar', [0, 3])))).toEqual(['entries.farBelowBar']);
  expect(scores()).toEqual([30, 27, 29, 25]);
  onPlayers('resetStartingScore', [0, 1, 2]);
  expect(scores()).toEqual([28, 28, 27, 25]);
});

it('sets ranks from ratings and grades, for those who have one', () => {
  const { event, onPlayers } = open(FOUR_PLAYERS);
  const ranks = () => event.stage.entrants.map(({ player }) => player.fields.rank);
  onPlayers('convertRating', [0], { origin: 'FFG', value: -447 });
  onPlayers('rankFromRating', [0, 1]);
  expect(ranks()).toEqual(['5K', '2K', '3K', '5K']);
  expect(problemKeys(refusalOf(() => onPlayers('rankFromGrade', [2])))).toEqual([
    'command.rankFromGrade.nothing',
  ]);
  event.run('entry.update', { entryIds: [event.stage.entrants[2].id], values: { grade: '1p' } });
  onPlayers('rankFromGrade', [2, 3]);
  expect(ranks()).toEqual(['5K', '2K', '7D', '5K']);
});
