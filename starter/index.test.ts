import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import sport from './index';

test('the greater difference parts two winners', () => {
  const event = newEvent(sport, { entries: 4 });
  event.draw();
  const [close, clear] = event.stage.round(1).games;
  event.enter(close.id, '10-9');
  event.enter(clear.id, '2-10');
  const order = event.standings().rows.map(({ entrant }) => entrant.id);
  const sides = [clear.sides[1], close.sides[0], close.sides[1], clear.sides[0]];
  assert.deepEqual(
    order,
    sides.flatMap(({ entries }) => entries),
  );
});

test('a game cannot end level', () => {
  const event = newEvent(sport, { entries: 2 });
  event.draw();
  const [game] = event.stage.round(1).games;
  assert.deepEqual(problemKeys(refusalOf(() => event.enter(game.id, '7-7'))), ['score.level']);
});
