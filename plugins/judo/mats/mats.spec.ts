import { entriesOf, isReady, seededRandom } from 'agon/sdk';
import { LocalEvent, translatorFor } from 'agon/sdk/testing';
import judo from '..';
import { contestsOf } from '../contest/contests';
import { bigDayEntries, category, onEvent, refusalKeys } from '../day.fixture';
import { boardQueue } from '../views/cards';
import { matsScreen } from '../views/mats';
import { hallOf } from './queue';

const t = translatorFor(`${__dirname}/..`);

function day(entries, settings = {}) {
  const clock = { now: Date.parse('2030-06-01T08:00:00Z') };
  const details = { name: 'Day', date: '2030-06-01' };
  const event = LocalEvent.create(
    judo,
    { details, settings },
    { now: () => new Date(clock.now).toISOString() },
  );
  event.import({ entries });
  onEvent(event, 'drawAll');
  onEvent(event, 'balance');
  return { event, clock };
}

/** Categories A, B and so on of these sizes, each heavier than the last. */
function small(sizes, settings = {}) {
  const entries = sizes.flatMap((size, at) =>
    Array.from({ length: size }, (_, each) => ({
      competition: 'ABCDEF'[at],
      values: { name: `J${at}${each}`, firstName: 'Kim', weight: 50 + at },
    })),
  );
  const { event, clock } = day(entries, { mats: 1, ...settings });
  const view = (mat = 1) => matsScreen.view(event.stage, t, {}).mats[mat - 1];
  const names = (cards) => cards.map((card) => card.category + card.number).join(' ');
  const matchId = (name) => contestsOf(category(event, name[0]))[Number(name.slice(1)) - 1].id;
  return {
    event,
    clock,
    view,
    queue: (count, mat = 1) => names(view(mat).cards.slice(0, count)),
    held: () => names(view().held),
    on: (name, command, input = {}) =>
      event.run(`judo.${command}`, { matchId: matchId(name), ...input }),
  };
}

it('a mat goes by group, round and weight', () => {
  const { event, queue } = small([4, 8, 3], { automaticRest: false });
  event.run('judo.assign', { stageId: category(event, 'C').id, mat: 1, matGroup: 2 });
  expect(queue(12)).toBe('A1 A2 B1 B2 B3 B4 A3 A4 B5 B6 B7 B8');
});

it('a contest whose judoka must rest is passed over, and with none free the order stays', () => {
  const { queue, on, view, clock } = small([3, 4]);
  expect(queue(2)).toBe('A1 B1');
  on('A1', 'result', { text: 'w' });
  expect(queue(3)).toBe('B1 B2 A2');
  on('B1', 'result', { text: 'w' });
  expect(queue(2)).toBe('B2 A2');
  expect(view().cards[1].corners.map(({ restedAt }) => restedAt)).toEqual([clock.now + 600_000, 0]);
});

it('a contest is delayed, pinned, made current and moved to another mat', () => {
  const { queue, held, on } = small([8, 8], { mats: 2 });
  on('A1', 'delay');
  expect([queue(3), held()]).toEqual(['A2 A3 A4', 'A1']);
  on('A1', 'call', { mat: 1 });
  on('A2', 'result', { text: 'w' });
  expect([queue(3), held()]).toEqual(['A3 A1 A4', '']);
  on('A4', 'call', { mat: 1, place: 1 });
  on('A3', 'call', { mat: 2 });
  expect([queue(2), queue(4, 2)]).toEqual(['A4 A1', 'B1 B2 A3 B3']);
  expect(refusalKeys(() => on('A11', 'call', { mat: 1 }))).toEqual(['mat.notReady']);
  expect(refusalKeys(() => on('A1', 'call', { mat: 3 }))).toEqual(['mat.noSuchMat']);
});

it('medal contests can be held back for a final block', () => {
  const { event, queue, held, on } = small([8], { holdMedals: true });
  for (let number = 1; number <= 8; number++) on(`A${number}`, 'result', { text: 'w' });
  expect([queue(3), held()]).toEqual(['', 'A9 A10 A11']);
  event.run('settings.update', { values: { holdMedals: false } });
  expect(queue(3)).toBe('A9 A10 A11');
});

it('a called contest that loses its judoka to a correction is put back', () => {
  const { event, on } = small([6]);
  const called = () => hallOf(event.stage).mats[0].called.map(({ contest }) => contest);
  const first = called()[0].number;
  for (let count = 0; count < 2; count++) on(`A${called()[0].number}`, 'result', { text: 'w' });
  on(`A${first}`, 'result', { text: '' });
  expect(called().map(isReady)).toEqual([true, true]);
  expect(called().map(({ number }) => number)).toContain(first);
});

it('somebody called to two mats is marked', () => {
  const entries = ['A', 'B'].flatMap((competition) =>
    ['Both', competition].map((name) => ({ competition, values: { name, firstName: 'Kim' } })),
  );
  const { mats } = matsScreen.view(day(entries).event.stage, t, {});
  expect(mats.map(({ cards }) => cards[0].clashes)).toEqual([true, true]);
});

it('the estimate is contests times their length, until the day has a pace', () => {
  const { view, on, clock } = small([5]);
  expect(view().seconds).toBe(10 * 240);
  for (let number = 1; number <= 6; number++) {
    clock.now += 100_000;
    on(`A${number}`, 'result', { text: 'w' });
  }
  expect(view().seconds).toBe(4 * 100);
});

it('the latest winner stands until announced', () => {
  const { view, on } = small([3]);
  const { name } = view().cards[0].corners[1];
  on('A1', 'result', { text: 'b' });
  expect(view().winner.name).toBe(`${name} Kim`);
  on('A1', 'announce');
  expect(view().winner).toBeNull();
});

it('a day of 700 entries in 150 categories on 6 mats gives everybody their ten minutes', () => {
  const REST = 600_000;
  const { event, clock } = day(bigDayEntries(), { mats: 6 });
  expect([event.state.count('entries'), event.stages.length]).toEqual([700, 150]);
  const loads = matsScreen.view(event.stage, t, {}).mats.map(({ contests }) => contests);
  expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(10);

  const random = seededRandom(1);
  const peopleIn = (match) => entriesOf(match).map((id) => event.stage.entrant(id).name);
  const leftMatAt = new Map();
  const fighting = new Map();
  const called = () =>
    hallOf(event.stage).mats.flatMap((mat) => mat.called.map(({ contest }) => contest));
  let [fought, waited] = [0, 0];
  const began = clock.now;
  let now = called();
  while (now.length > 0) {
    // Each operator starts what the board shows, once it shows no countdown.
    const [hall, wakings] = [hallOf(event.stage), []];
    for (const mat of [1, 2, 3, 4, 5, 6].filter((each) => !fighting.has(each))) {
      const [card] = boardQueue(hall, hall.mats[mat - 1], 1, t);
      if (!card) continue;
      const restedAt = Math.max(...card.corners.map((corner) => corner.restedAt));
      if (restedAt > clock.now) {
        wakings.push(restedAt);
        continue;
      }
      const people = peopleIn(event.state.get('matches', card.matchId));
      for (const person of people) {
        expect(clock.now - (leftMatAt.get(person) ?? 0)).toBeGreaterThanOrEqual(REST);
        expect([...fighting.values()].flatMap((other) => other.people)).not.toContain(person);
      }
      fighting.set(mat, { ...card, people, ends: clock.now + 1000 * random.int(40, 300) });
    }
    const next = Math.min(...wakings, ...[...fighting.values()].map(({ ends }) => ends));
    waited += wakings.length * (next - clock.now);
    clock.now = next;
    for (const [mat, { matchId, between, people, ends }] of fighting) {
      if (ends > clock.now) continue;
      const before = now.map(({ id }) => id);
      event.run('judo.result', { matchId, text: between[0] < between[1] ? 'w' : 'b' });
      for (const person of people) leftMatAt.set(person, clock.now);
      fighting.delete(mat);
      fought++;
      // Nobody tired or busy is called while the mat has a free contest that is not for a medal.
      now = called();
      const isFree = (match) =>
        peopleIn(match).every(
          (person) =>
            clock.now - (leftMatAt.get(person) ?? 0) >= REST &&
            !now.some((other) => other.id !== match.id && peopleIn(other).includes(person)),
        );
      for (const match of now.filter((each) => !before.includes(each.id) && !isFree(each))) {
        const { mat: own } = event.stages.find(({ id }) => id === match.stageId).settings;
        const others = event.stages
          .filter(({ settings }) => settings.mat === own)
          .flatMap(contestsOf);
        expect(
          others.filter(
            (each) => isReady(each) && !each.places?.[0] && !now.includes(each) && isFree(each),
          ),
        ).toEqual([]);
      }
    }
  }
  expect(event.stages.every(({ isComplete }) => isComplete)).toBe(true);
  expect(fought).toBe(100 * 6 + 30 * 10 + 10 * 7 + 10 * 12);
  // The order gives the rest, not idle mats.
  expect(waited / (6 * (clock.now - began))).toBeLessThan(0.1);
});
