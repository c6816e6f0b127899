import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import petanque from '.';

function drawn(settings = {}) {
  const event = newEvent(petanque, { entries: 5, settings: { rounds: 1, ...settings } });
  event.draw();
  const { games, byes } = event.stage.round(1);
  return { event, game: games[0], bye: byes[0] };
}

const unconfirmed = { confirm: false };

function totalsOf(event, entryId) {
  const { values } = event.standings().rows.find(({ entrant }) => entrant.id === entryId);
  return [values.wins, values.losses, values.pointsScored, values.pointsAgainst];
}

describe('notation', () => {
  it.each([
    ...['13:7', '13-7', '13 7', '13 : 7', '13/7', '13+7', '13*7', '13,7', '13.7', '13–7', '+7'].map(
      (text) => [text, [13, 7]],
    ),
    ['-7', [7, 13]],
    ['+0', [13, 0]],
    ['0:13', [0, 13]],
  ])('reads %s', (text, points) => {
    const { event, game } = drawn();
    event.enter(game.id, text, unconfirmed);
    expect(event.stage.round(1).games[0].result).toEqual({ points });
  });

  it("gives the winners of the short form their round's target", () => {
    const { event, game } = drawn();
    event.run('settings.update', { stageId: event.stage.id, round: 1, values: { target: 11 } });
    event.enter(game.id, '-4', unconfirmed);
    expect(event.stage.round(1).games[0].result).toEqual({ points: [4, 11] });
  });

  it.each([
    ['13', 'score.unreadable'],
    ['137', 'score.unreadable'],
    ['13:7:1', 'score.unreadable'],
    ['++', 'score.unreadable'],
    ['+13', 'score.loserTooHigh'],
    ['13:13', 'score.level'],
    ['0:0', 'score.unplayed'],
    ['14:7', 'score.aboveTarget'],
  ])('refuses %s and changes nothing', (text, key) => {
    const { event, game } = drawn();
    event.enter(game.id, '13:2');
    expect(problemKeys(refusalOf(() => event.enter(game.id, text)))).toEqual([key]);
    expect(event.stage.round(1).games[0].result).toEqual({ points: [13, 2] });
  });

  it.each([[{}], [{ points: [13, 2], forfeit: 'both' }]])('refuses the object %j', (result) => {
    const { event, game } = drawn();
    const refusal = refusalOf(() => event.run('result.enter', { matchId: game.id, result }));
    expect(problemKeys(refusal)).toEqual(['score.pointsOrForfeit']);
  });
});

describe('a winner below the target', () => {
  it('needs confirming in an untimed game', () => {
    const { event, game } = drawn();
    const refusal = refusalOf(() => event.enter(game.id, '11:10', unconfirmed));
    expect([refusal.kind, ...problemKeys(refusal)]).toEqual(['unconfirmed', 'score.belowTarget']);
    event.enter(game.id, '11:10');
    expect(totalsOf(event, game.sides[0].entries[0])).toEqual([1, 0, 11, 10]);
  });

  it('is normal in a timed game, where a level score is still refused', () => {
    const { event, game } = drawn({ timed: true });
    expect(event.enter(game.id, '6:9', unconfirmed).problems).toEqual([]);
    expect(problemKeys(refusalOf(() => event.enter(game.id, '9:9')))).toEqual(['score.level']);
  });
});

describe('forfeits', () => {
  const won = [1, 0, 13, 7];
  const lost = [0, 1, 7, 13];

  it.each([
    ['+-', won, lost],
    ['+:-', won, lost],
    ['-+', lost, won],
    ['--', lost, lost],
  ])("%s gives the bye's score or its reverse", (text, first, second) => {
    const { event, game } = drawn();
    event.enter(game.id, text);
    expect(game.sides.map((side) => totalsOf(event, side.entries[1]))).toEqual([first, second]);
  });

  it('is won even where a bye is a loss', () => {
    const { event, game, bye } = drawn({ byeFor: 7, byeAgainst: 13 });
    event.enter(game.id, '+-');
    expect(totalsOf(event, game.sides[0].entries[0])).toEqual(won);
    expect(totalsOf(event, bye.sides[0].entries[0])).toEqual(lost);
  });

  it('does not apply to a bye', () => {
    const { event, bye } = drawn();
    expect(problemKeys(refusalOf(() => event.enter(bye.id, '--')))).toEqual(['score.byeForfeit']);
  });
});

it("takes any score on a bye, from the player's view", () => {
  const { event, game, bye } = drawn();
  event.enter(game.id, '13:1');
  event.enter(bye.id, '3:9', unconfirmed);
  expect(totalsOf(event, bye.sides[0].entries[0])).toEqual([0, 1, 3, 9]);
});
