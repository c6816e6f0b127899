import { DeviceBench } from 'agon/sdk/testing';
import { Meet } from '../meet.fixture';
import { swissTiming } from './driver';
import { finishFrames } from './frames';
import type { Finish } from './frames';
import { candidatesIn, racesOf } from './review';

const HEAD = '\x01\x02\b2A ?< 200101   1\x04';
const BODY = '\x01\x02\b\n2 2\x02      12.64 \x04';
const ALIVE = '\x01\x129\x14TP\x04';

function heard(...pieces) {
  const bench = new DeviceBench(swissTiming, {});
  for (const piece of pieces) bench.receive(Buffer.from(piece, 'latin1'), '');
  return bench.observed.map(({ data }) => data as Finish);
}

it('reads a pair of frames, around a keep-alive and with a parity bit', () => {
  const finish = [{ event: 1, heat: 1, lane: 2, time: 1264, mark: 'time' }];
  expect(heard(HEAD, ALIVE, BODY)).toEqual(finish);
  expect(heard(Buffer.from(HEAD + BODY).map((byte) => byte | 0x80))).toEqual(finish);
});

it('drops a second frame without a first, an unfinished frame, and event 0', () => {
  expect(heard(BODY, HEAD.slice(0, 9), BODY, HEAD.replace('001', '000'), BODY)).toEqual([]);
});

it('proposes the last time that was not erased', () => {
  const at = { event: 3, heat: 1, lane: 4 };
  const finishes = heard(
    ...[['54.85'], ['1:03.30'], ['54.85'], ['59.00'], ['59.00', 'E']].map(([time, state]) =>
      finishFrames(at, time, state),
    ),
  );
  expect(candidatesIn(finishes, 4).map(({ time }) => time)).toEqual([6330, 5485]);
});

it.each([
  [{ heatMapping: 'number' }, '1/1 2/1 3/1'],
  [{ heatMapping: 'block' }, '1/1 1/2 2/1'],
  [{ heatMapping: 'hundreds', hundreds: true }, '1/1 1/2 2/1'],
])("maps heats to the console's numbers by %o", (settings, races) => {
  const { stage } = new Meet('dlrg-2026', settings).field(12).drawn();
  expect(
    [...racesOf(stage).values()]
      .slice(0, 3)
      .map(({ event, heat }) => `${event}/${heat}`)
      .join(' '),
  ).toBe(races);
});
