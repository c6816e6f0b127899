import { TestRace } from '../race.fixture';
import { clockText } from '../race/clock';

/** Two of M21 start at 10:00 and 10:45, and a third comes late. */
function withLateEntry(settings = {}) {
  const race = new TestRace(settings);
  race.enter(1, { startWish: '1' });
  race.enter(2, { fixedStart: '10:45' });
  race.event.draw();
  const late = race.enter(3, { fixedStart: undefined, startWish: '2' });
  return { race, late, start: () => clockText(race.runs[2].listed) };
}

it.each(['standard', 'championship'])(
  '%s: a late entry starts after the last finish',
  (drawMode) => {
    const { race, late, start } = withLateEntry({ drawMode });
    race.read(1, '1@10:20 Z@10:41');
    race.event.draw({ rounds: [1], entryIds: [late] }, { confirm: true });
    expect(start()).toBe('10:50:00');
  },
);

it("takes the next free start by the desk's clock, counting the delay", () => {
  const { race, late, start } = withLateEntry({ startDelay: 10 });
  race.command('startLate', { entryIds: [late], start: '10:52' });
  expect(start()).toBe('11:00:00');
});
