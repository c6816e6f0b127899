import { evening, quoits, refused } from '../../../test/support/quoits';
import { verifyDraws } from '../drawing/verify';

const SIX = ['A', 'B', 'C', 'D', 'E', 'F'];

it('swaps two entries, marks both games and clears their results', () => {
  const { event, stageId, ids, pairs } = evening(SIX);
  event.draw();
  const [[a, b], [c, d], third] = pairs(1).map((pair) => pair.split('-'));
  event.run('rehearsal.results', { stageId, round: 1 });
  expect(event.run('match.swap', { stageId, round: 1, entryIds: ids(b, c) }).cleared).toHaveLength(
    2,
  );
  expect(pairs(1)).toEqual([`${a}-${c}`, `${b}-${d}`, third.join('-')]);
  expect(event.stage.round(1).games.map(({ manual, result }) => [manual, !!result])).toEqual([
    [true, false],
    [true, false],
    [false, true],
  ]);
});

it('refuses to seat somebody twice in a round', () => {
  const { play } = evening();
  play(1, 'A-B');
  expect(refused(() => play(1, 'A-C'))).toEqual(['match.twice']);
});

it('lets somebody with a bye join a side and share its result', () => {
  const { event, stageId, ids, play, places, pairs } = evening(['A', 'B', 'C']);
  const { id: matchId } = play(1, 'A-B', '21:4');
  event.run('match.bye', { stageId, round: 1, entryIds: ids('C') });
  event.run('match.join', { matchId, entryId: ids('C')[0], side: 0 });
  expect([pairs(1), event.stage.round(1).byes]).toEqual([['A+C-B'], []]);
  expect(places()).toEqual(['1 A', '1 C', '3 B']);
});

it('moves a game to a taken number by changing places, and shifts from a number on', () => {
  const { event, stageId, play, game } = evening(SIX);
  const [first] = ['A-B', 'C-D', 'E-F'].map((pair) => play(1, pair));
  const numbers = () => ['A', 'C', 'E'].map((name) => game(1, name).number);
  event.run('match.update', { matchId: first.id, number: 3 });
  expect(numbers()).toEqual([3, 2, 1]);
  event.run('round.shift', { stageId, round: 1, from: 2, to: 10 });
  expect(numbers()).toEqual([11, 10, 1]);
  expect(refused(() => event.run('round.shift', { stageId, round: 1, from: 10, to: 1 }))).toEqual([
    'match.numberTaken',
  ]);
});

it('keeps a fixed game when the round is drawn again, and asks first', () => {
  const { event, pairs } = evening(SIX);
  event.draw({ seed: 1 });
  const fixed = event.stage.round(1).games[1];
  const pair = pairs(1)[1];
  event.run('match.pin', { matchIds: [fixed.id] });
  expect(refused(() => event.draw({ rounds: [1], replace: true }, { confirm: false }))).toEqual([
    'draw.replaces',
  ]);
  event.draw({ rounds: [1], replace: true, seed: 2 });
  expect(pairs(1)[1]).toBe(pair);
  expect(pairs(1).join('-').split('-').sort()).toEqual(SIX);
});

it('warns of missing results before the next draw, and refuses one past the last round', () => {
  const { event } = evening();
  event.draw();
  expect(refused(() => event.draw({}, { confirm: false }))).toEqual(['draw.resultsMissing']);
  event.draw();
  event.draw();
  expect(refused(() => event.draw())).toEqual(['draw.allDrawn']);
  expect(refused(() => event.run('settings.update', { values: { rounds: 2 } }))).toEqual([
    'settings.roundsInUse',
  ]);
});

it('stores no draw that loses somebody', () => {
  const forgetful = {
    ...quoits.formats[0],
    draw: ({ rounds: [{ pool }] }) => ({
      matches: [{ round: 1, sides: [[pool[0].id], [pool[1].id]] }],
    }),
  };
  expect(() => evening(undefined, { ...quoits, formats: [forgetful] }).event.draw()).toThrow(
    'does not place',
  );
});

it("checks a result by its own round's settings", () => {
  const { event, stageId, play } = evening();
  event.run('settings.update', { stageId, round: 2, values: { target: 11 } });
  expect(event.enter(play(2, 'A-B').id, '11:2').problems).toEqual([]);
  expect(event.enter(play(1, 'A-B').id, '11:2').problems).toHaveLength(1);
  expect(
    refused(() => event.run('settings.update', { stageId, round: 2, values: { rounds: 9 } })),
  ).toEqual(['settings.notPerRound']);
});

it("runs a plugin's command with history and undo", () => {
  const { event, play, pairs, places } = evening(['A', 'B']);
  event.run('quoits.turnRound', { matchId: play(1, 'A-B', '21:4').id });
  expect([pairs(1), places()]).toEqual([['B-A'], ['1 A', '2 B']]);
  event.undo();
  expect(pairs(1)).toEqual(['A-B']);
});

describe('verifying', () => {
  it('replays a draw on the entries of its time, and lists changes by hand', () => {
    const { event, stageId, ids } = evening(SIX);
    event.draw();
    event.add(['G']);
    event.run('match.swap', { stageId, round: 1, entryIds: ids('A', 'G') });
    const { journalAgrees, draws, manualChanges } = verifyDraws(quoits, event.state, event.journal);
    expect([journalAgrees, draws[0].verdict, manualChanges.length]).toEqual([
      true,
      'reproduced',
      1,
    ]);
  });

  it('tells an algorithm that has changed from one that it no longer has', () => {
    const { event } = evening(SIX);
    event.draw();
    const [lots] = quoits.formats;
    const reversed = {
      ...lots,
      draw: (task, random) => ({ matches: lots.draw(task, random, () => {}).matches.toReversed() }),
    };
    const verdict = (format) =>
      verifyDraws({ ...quoits, formats: [format] }, event.state, event.journal).draws[0].verdict;
    expect([verdict(reversed), verdict({ ...reversed, version: 2 })]).toEqual([
      'differs',
      'otherAlgorithm',
    ]);
  });
});
