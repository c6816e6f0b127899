import { problemKeys, refusalOf, writeFormat } from 'agon/sdk/testing';
import { onRound, play, tournament, update } from '../events.fixture';
import { keptGames } from './attached';
import { readPdn } from './pdn';

const MOVES = '1. 32-28 {[%clk 1:20:00]\n[a note]} 17-22 2-0';
const game = (white, black, round = 1) =>
  `[Round "${round}"]\r\n[White "${white}"]\n[Black "${black}"]\n[Result "2-0"]\n[Annotator "X"]\n\n${MOVES}\n\n`;

function paired() {
  const event = tournament(4);
  update(event, 1, { firstName: 'Zoé' });
  event.draw();
  const attach = (text, more = {}, answers = {}) => {
    const base64 = Buffer.from(text, 'latin1').toString('base64');
    return event.run('draughts.attachGames', { stageId: event.stage.id, base64, ...more }, answers);
  };
  return {
    event,
    attach,
    boards: () => keptGames(event.stage).map((g) => g.seating?.board.number),
  };
}

it('attaches by round and names, once, and keeps the moves untouched', () => {
  const { event, attach, boards } = paired();
  attach(game('P1, Z.', 'P3') + game('P4', 'P2'));
  attach(game('Zoé P1', 'P3'));
  expect(boards()).toEqual([1, 2]);
  expect(event.stage.lastPlayedRound).toBe(0);
  expect(readPdn(writeFormat(event, 'pdn'))[0]).toMatchObject({
    moves: MOVES,
    tags: {
      White: 'P1, Zoé',
      WhiteRating: '2400',
      GameType: '20',
      Date: '2030.06.01',
      Annotator: 'X',
    },
  });
});

it('asks about other initials, colours or rounds', () => {
  const { event, attach, boards } = paired();
  attach(game('P1, A.', 'P3') + game('P2', 'P4') + game('P4', 'P2', 2));
  expect(boards()).toEqual([undefined, undefined, undefined]);
  const matchId = event.stage.round(1).games[1].id;
  event.run('draughts.assignGame', { matchId, recordId: keptGames(event.stage)[1].id });
  expect(boards()).toEqual([undefined, undefined, 2]);
});

it('takes a missing result when asked, and never replaces one', () => {
  const { event, attach } = paired();
  event.enter(event.stage.round(1).games[1].id, '1-1');
  const both = (confirm) =>
    attach(game('P1', 'P3') + game('P4', 'P2'), { takeResults: true }, { confirm });
  expect(problemKeys(refusalOf(() => both(false)))).toEqual(['pdn.otherResult']);
  both(true);
  expect(event.stage.round(1).games.map(({ result }) => result.first)).toEqual([2, 1]);
});

it.each([
  ['[Event "A"]\n\n1. 32-28 {open', 'pdn.openComment'],
  ['[Event "A"]\n[White "B\n', 'pdn.badTag'],
  ['Name;Club', 'pdn.noGames'],
])('refuses %j', (text, key) => {
  expect(problemKeys(refusalOf(() => readPdn(Buffer.from(text))))).toEqual([key]);
});

it('gives both games of a micro-match their headers, with the opening', () => {
  const event = tournament(2, { contest: 'micro', variant: 'brazilian', ballotTable: 'idf' });
  play(event, '21');
  event.run('draughts.typeOpening', { ...onRound(event, 1), code: '5 7' });
  const FEN = 'W:W21,22,23,24,25,26,27,28,29,30,31,32:B1,2,3,4,5,6,7,8,9,10,11,12';
  expect(readPdn(writeFormat(event, 'pdn-headers')).map(({ tags }) => tags)).toMatchObject([
    { White: 'P1', Result: '1-0', GameType: '26', FEN },
    { White: 'P2', Result: '1/2-1/2', GameType: '26', FEN },
  ]);
});
