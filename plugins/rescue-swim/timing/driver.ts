// Swiss Timing ARES 21 and Quantum. The link only listens, and only finishes are kept.

import { message } from 'agon/sdk';
import type { DeviceDriver, DeviceTypes, Text } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import { heatsOf } from '../heats/heat-list';
import { recordOf } from '../rules/competitors';
import { timeText } from '../rules/time';
import { Finish, finishFrames, FrameReader } from './frames';
import { DEVICE, raceKey, racesOf } from './review';
import type { Race } from './review';

interface Console extends DeviceTypes {
  data: Finish;
  /** The next heats, for the simulator to swim. */
  outlook: readonly (Race & {
    readonly lanes: readonly (readonly [lane: number, record: number])[];
  })[];
}

const SIMULATED_HEAT_MS = 8000;

const describe = ({ event, heat, lane, time, mark }: Finish): Text =>
  message(`timing.finish.${mark}`, { event, heat, lane, time: timeText(time) });

export const swissTiming: DeviceDriver<Lifesaving, Console> = {
  id: DEVICE,
  // 8N1 is the Quantum's line. It also reads the ARES's 7E1, whose frames are as long.
  links: { serial: { baud: 9600 } },
  data: Finish,
  outlook: ({ stages }) =>
    stages.flatMap((stage) =>
      heatsOf(stage)
        .filter(({ swims }) => swims.some(({ result }) => !result))
        .slice(0, 3)
        .map(({ code, swims }) => ({
          ...racesOf(stage).get(code)!,
          lanes: swims.map((swim) => [swim.fields.lane, recordOf(stage, swim)] as const),
        })),
    ),
  start(link) {
    const reader = new FrameReader();
    const heard = new Map<string, number>();
    return {
      receive(bytes) {
        for (const data of reader.read(bytes)) {
          // A time that comes back after a correction is the last again, so repeats are counted.
          const fact = `${raceKey(data)}/${data.lane}/${data.mark}/${data.time}`;
          heard.set(fact, (heard.get(fact) ?? 0) + 1);
          link.observe({ key: `${fact}/${heard.get(fact)}`, subject: raceKey(data), data });
          link.show([
            {
              title: message('timing.last'),
              main: timeText(data.time) || '–',
              lines: [describe(data)],
            },
          ]);
        }
      },
    };
  },
  simulate(link, random) {
    const swum = new Set<string>();
    let due = link.now + 1000;
    return {
      receive: () => undefined,
      tick() {
        const next = link.outlooks
          .flatMap(({ view }) => view ?? [])
          .find((race) => !swum.has(raceKey(race)));
        if (!next || link.now < due) return;
        swum.add(raceKey(next));
        due = link.now + SIMULATED_HEAT_MS;
        for (const [lane, record] of next.lanes) {
          const time = (record || 6000) + random.int(100, 1500);
          link.send(
            finishFrames({ ...next, lane }, timeText(time).replace(',', '.').replace(/^0:/, '')),
          );
        }
      },
    };
  },
  describe,
};
