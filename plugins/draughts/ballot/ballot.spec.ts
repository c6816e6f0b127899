import { problemKeys, refusalOf } from 'agon/sdk/testing';
import { checkSettings } from '../checks';
import { onRound, play, printed, t, tournament } from '../events.fixture';
import { ballotScreen } from '../views/ballot';
import { ballotsOf } from './ballot';
import { diagramOf } from './position';
import { officialTable, openingsOf } from './tables';

const on64 = (settings) => tournament(8, { variant: 'russian', ballotTable: 'idf', ...settings });
const codes = (event) => ballotsOf(event.stage).map(({ fields }) => fields.code);
const ALL_BUT_CARD_1 = '2 3 4 5 6 7 8 9 10 11 12 13 14 15';

it('puts square 1 on b8 and square 29 on a1', () => {
  expect(diagramOf('B:WK29:B1').pieces).toEqual([
    { x: 0, y: 7, white: true, king: true },
    { x: 1, y: 0, white: false, king: false },
  ]);
  expect(['W:W33:B1', 'W:W1:B1', 'W21:B1'].map(diagramOf)).toEqual([null, null, null]);
});

it('has a diagram for every official position', () => {
  const all = [...officialTable('fmjd'), ...officialTable('idf')];
  expect(all.filter(({ fen }) => diagramOf(fen))).toHaveLength(46 * 16 + 15 * 10);
});

it('draws without repeats until the table is used up', () => {
  const event = on64({ leftOut: `${ALL_BUT_CARD_1}, 1-x`, rounds: 10 });
  const draw = (round) => event.run('draughts.drawOpening', onRound(event, round));
  for (let round = 1; round <= 9; round++) draw(round);
  expect(codes(event).sort()).toEqual(
    'I II III IV IX V VI VII VIII'.split(' ').map((n) => `1-${n}`),
  );
  expect(problemKeys(refusalOf(() => draw(10)))).toEqual(['ballot.exhausted']);
});

it('draws one for each board, and prints it with the pairings', () => {
  const event = on64({ ballotPerBoard: true });
  event.draw();
  event.run('draughts.drawOpening', onRound(event, 1));
  expect(new Set(codes(event)).size).toBe(4);
  expect(printed(event, 'pairings')[0].rows.map((row) => row.at(-1))).toEqual(codes(event));
});

it('takes a code drawn by hand, and asks before a repeat or a second draw', () => {
  const event = on64({});
  const type = (round, code) =>
    event.run('draughts.typeOpening', { ...onRound(event, round), code }, { confirm: false });
  type(1, '3-iv');
  expect(codes(event)).toEqual(['3-IV']);
  expect(problemKeys(refusalOf(() => type(2, '3 4')))).toEqual(['ballot.repeat']);
  expect(problemKeys(refusalOf(() => type(1, '3 5')))).toEqual(['ballot.replaces']);
  expect(problemKeys(refusalOf(() => type(2, '16-I')))).toEqual(['ballot.unknown']);
});

it("adds the arbiter's own openings, and names one that is no position", () => {
  const event = on64({ ballotTable: 'own' });
  event.run('record.add', { list: 'openings', values: { code: 'a', fen: 'W:W21:B1' } });
  event.run('record.add', { list: 'openings', values: { code: 'b', fen: 'W:W50:B1' } });
  expect(openingsOf(event.stage).map(({ code }) => code)).toEqual(['A']);
  expect(problemKeys({ problems: checkSettings(event.stage) })).toEqual(['setup.badPosition']);
});

it('opens on the round that is played next, and stays on the last', () => {
  const event = on64({ rounds: 2 });
  const shown = () => ballotScreen.view(event.stage, t, {}).round;
  const first = shown();
  play(event);
  const second = shown();
  play(event);
  expect([first, second, shown()]).toEqual([1, 2, 2]);
});
