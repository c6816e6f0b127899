import { problemKeys, refusalOf } from 'agon/sdk/testing';
import {
  boards,
  idOf,
  play,
  printed,
  ranking,
  tournament,
  update,
  valuesOf,
} from '../events.fixture';

const roundRobin = (size, settings = {}) => tournament(size, settings, 'round-robin');
const table = (event) => event.stage.rounds.map(({ number }) => boards(event, number));

it('follows the Berger table, and reverses the colours in the second cycle', () => {
  const event = roundRobin(6, { cycles: 2 });
  event.draw();
  const first = ['1-6 2-5 3-4', '6-4 5-3 1-2', '2-6 3-1 4-5', '6-5 1-4 2-3', '3-6 4-2 5-1'];
  expect(table(event)).toEqual([...first, ...first.map((r) => r.replace(/(\d)-(\d)/g, '$2-$1'))]);
});

it('rests one of an odd field, for no points', () => {
  const event = roundRobin(3);
  play(event, '1-1');
  expect(table(event)).toEqual(['2-3 1', '1-2 3', '3-1 2']);
  expect(valuesOf(event, 1).points).toBe(0);
});

it('breaks ties by wins, then the direct encounter, then results from the top', () => {
  const event = roundRobin(4);
  play(event, '2-0', '2-0');
  play(event, '0-2', '0-2');
  play(event, '0-2', '0-2');
  // 1 beat 4 and 3, 2 beat 3 and 1; 3 beat 4, and 4 beat 2.
  expect(ranking(event).map(([name]) => name)).toEqual(['P2', 'P1', 'P3', 'P4']);
  expect(event.standings().rows[1].separation.criterion).toBe('directEncounter');
  expect(valuesOf(event, 2).fromTheTop).toEqual([2, 2]);
  expect(printed(event, 'grid')[0].rows[0].slice(4, 8)).toEqual(['■', '2', '2', '0']);
});

it.each([
  [false, 6, 2],
  [true, 5, 0],
])(
  'with striking out %s, lists %i after an early withdrawal',
  (dropEarlyLeavers, listed, points) => {
    const event = roundRobin(6, { dropEarlyLeavers });
    play(event);
    event.run('draughts.withdrawAndForfeit', {
      stageId: event.stage.id,
      entryIds: [idOf(event, 6)],
    });
    expect(event.stage.matchesOf(idOf(event, 6)).map(({ result }) => result.forfeit)).toEqual([
      false,
      true,
      true,
      true,
      true,
    ]);
    expect(event.standings().rows).toHaveLength(listed);
    expect(valuesOf(event, 1).points).toBe(points);
  },
);

it("gives a win's points to the opponent of somebody who is absent", () => {
  const event = roundRobin(4);
  update(event, 4, { absentRounds: [1] });
  play(event);
  expect([boards(event, 1), valuesOf(event, 1).points]).toEqual(['2-3 1', 2]);
});

it('refuses a new table that would repeat a game', () => {
  const event = roundRobin(4);
  play(event);
  event.add(['P5', 'P6']);
  const refusal = refusalOf(() => event.draw({ rounds: [2, 3, 4, 5], replace: true }));
  expect(problemKeys(refusal)).toEqual(['pairing.tableChanged']);
});
