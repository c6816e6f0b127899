import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DeviceBench, newEvent } from 'agon/sdk/testing';
import sport from './index';
import { scoreBox } from './score-box';

test('stronger opponents count before the net score', () => {
  const event = newEvent(sport);
  const [ada, bo, cy, di] = event.add(['Ada', 'Bo', 'Cy', 'Di']);
  const games = [
    [1, ada, bo, '25-24'],
    [1, cy, di, '25-0'],
    [2, ada, di, '25-24'],
    [2, bo, cy, '25-24'],
    [3, cy, ada, '25-0'],
  ] as const;
  for (const [round, winner, loser, text] of games) {
    event.run('match.add', { stageId: event.stage.id, round, entryIds: [winner, loser] });
    event.enter(event.stage.round(round).games.at(-1)!.id, text);
  }
  // After two rounds Bo and Cy have a win each. Bo has met 2 + 1 wins, and Cy only 0 + 1.
  const { rows } = event.standings({ round: 2 });
  assert.deepEqual(
    rows.map(({ entrant }) => entrant.name),
    ['Ada', 'Bo', 'Cy', 'Di'],
  );
  assert.deepEqual(rows[1].values, { wins: 1, buchholz: 3, net: 0 });
  assert.deepEqual(rows[2].values, { wins: 1, buchholz: 1, net: 24 });
});

test('the box is answered each time, and its score stored once', () => {
  const bench = new DeviceBench(scoreBox);
  for (const piece of ['R2 B7 2', '5-11\nnoise\nR2 B7 25-11\n'])
    bench.receive(new TextEncoder().encode(piece));
  assert.deepEqual(
    bench.observed.map(({ data }) => data),
    [{ round: 2, board: 7, points: [25, 11] }],
  );
  assert.equal(bench.sent.length, 2);
});
