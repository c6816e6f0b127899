import { contestsOf } from '../contest/contests';
import { contest, drawn, enter, fight, idOf, onEvent, placesOf, refusalKeys } from '../day.fixture';
import { NOBODY, UNNAMED } from '../fields';
import { classesOf } from './classes';
import { sheetOf, teamState } from './match';

function match(settings = {}, count = 2) {
  const event = drawn(count, {
    teams: 'mixed',
    system: count === 2 ? 'ijf-low' : 'pool',
    ...settings,
  });
  const matchId = contest(event, 1).id;
  const state = () =>
    teamState(event.stage, contest(event, 1), sheetOf(event.stage, contest(event, 1)));
  return {
    event,
    state,
    result: () => contest(event, 1).result,
    bouts: (...texts) =>
      texts.forEach((text) => event.run('judo.bout', { matchId, slot: state().next.slot, text })),
    /** A dash for each class with nobody. */
    lineUp: (side, text) =>
      event.run('judo.lineUp', {
        matchId,
        side,
        people: [...text].map((each) => (each === '-' ? NOBODY : UNNAMED)),
      }),
  };
}

it('a match is won at four, except that a pool fights on', () => {
  const final = match();
  final.bouts(...'wwww');
  expect(final.result()).toMatchObject({ winner: 0, wins: [4, 0] });
  const pool = match({}, 3);
  pool.bouts(...'wwww');
  expect(pool.result()).toBeNull();
  pool.bouts(...'bb');
  expect(pool.result().wins).toEqual([4, 2]);
});

it('an empty class is a win from the start, and one that is empty on both sides is ignored', () => {
  const { lineUp, bouts, state, result } = match();
  lineUp(0, '-xxxxx');
  lineUp(1, '--xxxx');
  expect([state().rows.length, state().wins]).toEqual([5, [1, 0]]);
  bouts(...'ww');
  expect(result().wins).toEqual([3, 0]);
});

it('at equal wins a class is drawn, and drawn again after hansoku-make for both', () => {
  const { bouts, state, result } = match();
  bouts(...'wwwbbb');
  expect(state().next).toMatchObject({ slot: 6, isDeciding: true });
  bouts('000s3-000s3');
  expect(state().next.slot).toBe(7);
  bouts('000-001');
  expect(result()).toMatchObject({ winner: 1, wins: [3, 4] });
});

it('a team with nobody in the class drawn loses at once', () => {
  const { lineUp, result } = match({ teams: 'own', teamClasses: ['-60', '+60'] });
  lineUp(0, 'x-');
  lineUp(1, '-x');
  const { winner, sheet } = result();
  expect(winner).toBe(sheet.drawn[0]);
});

it('points may decide before a deciding contest', () => {
  const { bouts, result } = match({ teamPoints: true });
  bouts('010-000', 'w', 'w', 'b', 'b', 'b');
  expect(result()).toMatchObject({ winner: 1, wins: [3, 3] });
});

it('a corrected contest reopens the match, and line-ups are locked after the first', () => {
  const { event, bouts, lineUp, state, result } = match();
  bouts(...'wwww');
  event.run('judo.bout', { matchId: contest(event, 1).id, slot: state().rows[0].slot, text: 'b' });
  expect([result(), state().wins]).toEqual([null, [3, 1]]);
  expect(refusalKeys(() => lineUp(0, 'xxxxxx'))).toEqual(['team.locked']);
});

it.each([
  ['mixed', 4],
  ['men', 3],
])('an absent team of %s loses 0 to %s', (teams, wins) => {
  const { event, result } = match({ teams });
  enter(event, 1, 'F-');
  expect(result()).toMatchObject({ winner: 1, wins: [0, wins] });
});

it('a judoka may fight one class up, and no further', () => {
  const { event } = match({ teams: 'men' });
  event.run('roster.put', {
    entryId: idOf(event, 1),
    values: { name: 'Light', teamClass: '66 kg' },
  });
  const [{ id }] = event.stage.entrant(idOf(event, 1)).people;
  expect(sheetOf(event.stage, contest(event, 1)).lineUps[0]).toEqual([
    id,
    ...Array(4).fill(NOBODY),
  ]);
  const putIn = (at) =>
    event.run(
      'judo.lineUp',
      { matchId: contest(event, 1).id, side: 0, people: Array(5).fill(UNNAMED).with(at, id) },
      { confirm: false },
    );
  expect(putIn(1).problems).toEqual([]);
  expect(refusalKeys(() => putIn(2))).toEqual(['team.otherClass']);
});

it('with M73 drawn, round one runs M73 to W57 and round two starts with W70', () => {
  const event = drawn(8, { teams: 'mixed' });
  for (let seed = 1; contest(event, 1).fields.turn !== 1; seed++)
    event.draw({ replace: true, seed });
  fight(event);
  const order = (number) => {
    const each = contest(event, number);
    return teamState(event.stage, each, sheetOf(event.stage, each)).rows.map(
      ({ at }) => classesOf(event.stage)[at],
    );
  };
  expect(order(1).join(' ')).toBe('M-73 W-70 M-90 W+70 M+90 W-57');
  // Repechage and semi-final, then bronze and final.
  expect([5, 7, 9, 11].map((number) => order(number)[0])).toEqual(['W-70', 'W-70', 'M-90', 'M-90']);
});

it('a pool of teams goes by matches, contests, and then single golden-score contests', () => {
  const circle = (scores) => {
    const event = drawn(3, { teams: 'mixed' });
    fight(event, () => scores.shift());
    return event;
  };
  expect(placesOf(circle(['4-2', '0-6', '4-2']))).toBe('1:3 2:2 3:1');
  const event = circle(['4-2', '2-4', '4-2']);
  onEvent(event, 'deciders', { entryIds: event.stage.entrants.map(({ id }) => id) });
  for (const { id } of contestsOf(event.stage).slice(3))
    event.run('judo.bout', { matchId: id, slot: 6, text: '001-000' });
  expect(placesOf(event)).toMatch(/^1:\d 2:\d 3:\d$/);
});
