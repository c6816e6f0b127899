// What every driver must survive.

import assert from 'node:assert/strict';
import type { DeviceDriver } from '../../kernel/contract/device';
import { DeviceBench } from '../../kernel/devices/bench';
import type { BenchOptions } from '../../kernel/devices/bench';
import { hallOf } from '../../kernel/devices/hall';
import { Machine, TICK_MS } from '../../kernel/devices/machine';
import type { LocalEvent } from '../../kernel/local-event';
import type { Translate } from '../../kernel/messages';
import { spell } from '../../kernel/messages';
import { seededRandom } from '../../kernel/random';

const MINUTE = 60_000;

/** Runs a driver against its simulator for some minutes, with every piece from it passed through `cable`. */
function run(
  driver: DeviceDriver,
  options: BenchOptions,
  cable: (bytes: Uint8Array) => Uint8Array[],
): DeviceBench {
  const bench = new DeviceBench(driver, options);
  const device = new Machine((link) => driver.simulate(link, seededRandom(1)), bench);
  let heard = 0;
  while (bench.now < 3 * MINUTE) {
    bench.wait(TICK_MS);
    for (const effect of bench.effects.slice(heard))
      if (effect.type === 'send') device.session.receive(effect.bytes, effect.peer ?? '');
    heard = bench.effects.length;
    device.session.tick?.();
    for (const effect of device.take())
      if (effect.type === 'send')
        for (const piece of cable(effect.bytes)) bench.receive(piece, effect.peer ?? '');
  }
  return bench;
}

/** `event` is drawn; where the sport has stations, the first is given work. */
export function checkDriver(driver: DeviceDriver, event: LocalEvent, t: Translate): void {
  if (event.sport.stations) {
    event.run('station.add', { count: 1 });
    event.run('slot.fill', {});
  }
  const view: unknown = JSON.parse(
    JSON.stringify(driver.outlook?.(hallOf(event.sport, event.state), t) ?? null),
  );
  const options = { peers: driver.links.udp ? ['1'] : [], outlooks: [{ eventId: 'event', view }] };
  const random = seededRandom(2);
  const whole = run(driver, options, (bytes) => [bytes]);
  assert.ok(
    whole.observed.length + whole.panels.length + whole.sent.length > 0,
    'the simulator sets the driver to work',
  );
  for (const { key, subject, data } of whole.observed)
    t(event.run('observation.add', { device: driver.id, key, subject, data }).entry.summary);
  for (const { title, main, lines = [] } of whole.panels)
    for (const text of [title, main, ...lines]) spell(text, t);
  if (driver.links.serial || driver.links.tcp) {
    const split = run(driver, options, (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte)));
    assert.deepEqual(
      [split.observed, split.panels],
      [whole.observed, whole.panels],
      'bytes may come one by one',
    );
  }
  const noise = (): number[] => Array.from({ length: random.int(0, 6) }, () => random.int(0, 255));
  assert.doesNotThrow(() =>
    run(driver, options, (bytes) => {
      const [from, to] = [random.int(0, bytes.length), random.int(0, 3)];
      return [
        random.int(0, 2) === 0
          ? Uint8Array.from([...bytes].toSpliced(from, to, ...noise()))
          : bytes,
      ];
    }),
  );
}
