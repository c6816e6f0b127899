// Plays a race: every few seconds a runner comes in and puts a card into the station.

import type { DeviceLink, DeviceSession, Random } from 'agon/sdk';
import { DAY, weekdayOf } from '../race/clock';
import type { CardContent } from './card-image';
import type { SportIdent } from './driver';
import { SimulatedStation } from './simulated-station';
import { ADDRESS } from './station';

const PAUSE_MS = 3000;

export interface DueRunner {
  readonly card: number;
  readonly date: string;
  readonly start: number;
  readonly limit: number;
  /** Station codes. The foxes of one loop are found in any order. */
  readonly loops: readonly (readonly number[])[];
}

function run({ card, date, start, limit, loops }: DueRunner, random: Random): CardContent {
  const codes = loops.flatMap((loop) =>
    random.shuffle(loop).filter(() => loop.length === 1 || random.int(0, 9) > 0),
  );
  const leg = Math.floor(((limit || 7200) * random.int(40, 105)) / 100 / (codes.length + 1));
  let time = start;
  const next = (): number => (time += random.int(Math.ceil(leg / 2), Math.ceil(leg * 1.5)));
  const punches = codes.map((code) => [code, next()] as const);
  return { card, weekday: weekdayOf(date), start, punches, finish: time + random.int(20, 90) };
}

export function simulateRace(link: DeviceLink<SportIdent>, random: Random): DeviceSession {
  const station = new SimulatedStation(link);
  const runs = new Map<number, CardContent>();
  let due = link.now + PAUSE_MS;
  return {
    receive: (bytes) => station.receive(bytes),
    tick() {
      if (link.now < due) return;
      due = link.now + PAUSE_MS;
      const runner = link.outlooks
        .flatMap(({ view }) => view?.due ?? [])
        .find(({ card }) => !station.acknowledged.includes(card));
      if (!runner) return;
      const content = runs.get(runner.card) ?? run(runner, random);
      const atFox = content.punches.find(([code]) => code === station.coupled.memory[ADDRESS.code]);
      if (atFox && atFox[1] < DAY && !runs.has(runner.card))
        station.punchFox(runner.card, runner.date, atFox[1]);
      runs.set(runner.card, content);
      station.insert(content);
    },
  };
}
