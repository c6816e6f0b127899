import { seededRandom } from 'agon/sdk';
import fc from 'fast-check';
import { Class, refused } from '../trial.fixture';
import { drawOrder } from './draw';
import { lineUps } from './timetable';

const isSpaced = (order, gap) =>
  order.every(({ handler }, at) =>
    order.slice(Math.max(0, at - gap), at).every((other) => other.handler !== handler),
  );

/** By trying every order that has the bitches in season last. */
function canBeSpaced(rest, gap, order = []) {
  const due = rest.some(({ last }) => !last) ? rest.filter(({ last }) => !last) : rest;
  const kinds = due.filter(
    ({ handler }, at) => due.findIndex((other) => other.handler === handler) === at,
  );
  return (
    rest.length === 0 ||
    kinds.some(
      (next) =>
        isSpaced([...order, next], gap) &&
        canBeSpaced(
          rest.filter((other) => other !== next),
          gap,
          [...order, next],
        ),
    )
  );
}

const runners = (most, handlers) =>
  fc
    .array(
      fc.record({
        handler: fc.integer({ min: 1, max: handlers }),
        last: fc.constantFrom(false, false, false, false, true),
        height: fc.constantFrom(10, 20, 30, null),
        club: fc.constantFrom('', 'x', 'y'),
      }),
      { minLength: 1, maxLength: most, size: 'max' },
    )
    .map((all) => all.map((runner, id) => ({ ...runner, id })));

it("keeps a handler's dogs apart whenever any order can, and bitches in season last", () => {
  fc.assert(
    fc.property(runners(11, 6), fc.integer({ min: 1, max: 3 }), fc.nat(), (teams, gap, seed) => {
      const order = drawOrder(teams, gap, seededRandom(seed));
      expect(order.toSorted((a, b) => a.id - b.id)).toEqual(teams);
      expect(order.map(({ last }) => last)).toEqual(teams.map(({ last }) => last).sort());
      expect(isSpaced(order, gap)).toBe(canBeSpaced(teams, gap));
    }),
    { numRuns: 300, seed: 1 },
  );
});

it('sets each jump height once, and parts club mates within it', () => {
  const teams = Array.from({ length: 24 }, (_, id) => ({
    id,
    handler: id,
    last: false,
    height: 10 * (id % 3),
    club: 'abcd'[id % 4],
  }));
  const order = drawOrder(teams, 3, seededRandom(1));
  expect(order.filter(({ height }, at) => height !== order[at - 1]?.height)).toHaveLength(3);
  expect(order.filter(({ club }, at) => club === order[at - 1]?.club)).toEqual([]);
});

it('knows a handler by member number or by name in any spelling, and names those it cannot part', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1');
  const member = (name, memberNumber) => ({ name, federation: 'DVG', memberNumber });
  one.add(member('Alt', '7'), member('Neu', '7'), member('p', '0'), member('q', '0'));
  expect(refused(() => one.draw({}, { confirm: false }))).toEqual(['order.crowded']);
  one.add({ name: 'Ann-Kim Voss' }, { name: 'voss', firstName: 'Ann - Kim', animal: 'Other' });
  one.draw({}, { confirm: false });
  const at = (name) => one.order.findIndex(({ player }) => player.name === name);
  expect(Math.abs(at('Alt') - at('Neu'))).toBeGreaterThan(3);
  expect(Math.abs(at('Voss') - at('voss'))).toBeGreaterThan(3);
});

it('gives Hoopers one order for all runs, and refuses a new draw while it is locked', () => {
  const one = Class.of('hoopers-vdh-2027', 'H1').add(...'abcdef');
  one.draw();
  one.set({ runs: 3 });
  const [first, ...later] = one.stage.rounds.map(({ games }) => games.map(({ sides }) => sides));
  expect(later).toEqual([first, first]);
  one.run('lock', { locked: true });
  expect(refused(() => one.draw({ rounds: [1, 2, 3], replace: true }))).toEqual(['order.isLocked']);
  expect(refused(() => one.run('lock', { locked: false }, { confirm: false }))).toEqual([
    'order.unlocks',
  ]);
});

it('locks by itself on the class’s day, once the class has an order', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1');
  one.event.run('event.update', { values: { rehearsal: false } });
  // A test event's clock stands at the start of 1970.
  const again = () => one.draw({ rounds: [1], replace: true });
  one
    .set({ classDate: '1969-12-31' })
    .add(...'abc')
    .draw();
  expect([refused(again), refused(() => one.run('renumber'))]).toEqual([
    ['order.isLocked'],
    ['order.isLocked'],
  ]);
  one.set({ classDate: '1970-01-03' });
  expect(again).not.toThrow();
  one.set({ classDate: '1969-12-31' }).run('lock', { locked: false });
  expect(again).not.toThrow();
});

describe('the timetable', () => {
  it('gives each team its time, and splits 11 into line-ups of 6 and 5', () => {
    const one = Class.of('obedience-fci', 'OB 1').start(...'abcdefghijk');
    one.run('time', { part: 'first', text: '835' });
    one.run('time', { part: 'minutes', text: '15' });
    const [{ duration, end, teams }] = one.view('timetable').groups;
    expect([teams[0].start, teams[10].start, duration, end]).toEqual([
      '08:35',
      '11:05',
      '2:45',
      '11:20',
    ]);
    expect(teams.map(({ lineUp }) => lineUp).join('')).toBe('11111122222');
    expect(refused(() => one.run('time', { part: 'first', text: '25:00' }))).toEqual([
      'timetable.notClock',
    ]);
  });

  it('spreads teams over groups, and keeps them when a group goes', () => {
    const one = Class.of('obedience-fci', 'OB 1').start(...'abcdefg');
    const sizes = () => one.view('timetable').groups.map(({ teams }) => teams.length);
    for (const command of ['addGroup', 'addGroup', 'spread']) one.run(command);
    expect(sizes()).toEqual([3, 2, 2]);
    expect(one.view('timetable').problems).toHaveLength(2);
    one.run('removeGroup', { group: 2 });
    expect(sizes()).toEqual([5, 2]);
  });

  it('warns of a handler who is due in two rings at once', () => {
    const one = Class.of('obedience-fci', 'OB 1').start('a', 'b');
    const two = one.other('OB 2').start({ name: 'b', animal: 'Other' });
    one.run('time', { part: 'first', text: '9:00' });
    two.run('time', { part: 'first', text: '9:19' });
    expect(one.problems).toEqual(['b is due in two rings at once: OB 1 09:10 and OB 2 09:19.']);
    two.run('time', { part: 'first', text: '9:20' });
    expect(one.problems).toEqual([]);
  });

  it('sees that in another discipline too, and in a later Hoopers run', () => {
    const one = Class.of('hoopers-vdh-2027', 'H1').start('a', 'b');
    one.run('classes', { edition: 'rally-vdh-2027' });
    const rally = one.other('RO 1').start({ name: 'b', animal: 'Other' });
    one.run('time', { part: 'first', text: '9:00' });
    one.run('time', { part: 'second', text: '11:00' });
    rally.run('time', { part: 'first', text: '11:02' });
    expect(rally.problems).toEqual(['b is due in two rings at once: H1 11:03 and RO 1 11:02.']);
    expect(one.view('timetable').groups[0].end).toBe('11:06');
  });

  it("never lays one handler's dogs in one line-up", () => {
    fc.assert(
      fc.property(runners(25, 15), (drawn) => {
        const teams = drawn.map(({ id, handler }) => ({
          id,
          fields: {},
          player: {
            name: `h${handler}`,
            firstName: '',
            fields: { federation: '', memberNumber: '' },
          },
        }));
        const lines = lineUps(teams as never, 6);
        const sizes = lines.map(({ length }) => length);
        expect(lines.flat().sort((a, b) => a.id - b.id)).toEqual(teams);
        expect(Math.max(...sizes)).toBeLessThanOrEqual(Math.min(6, Math.min(...sizes) + 1));
        for (const line of lines)
          expect(new Set(line.map(({ player }) => player.name)).size).toBe(line.length);
      }),
      { seed: 1 },
    );
  });
});
