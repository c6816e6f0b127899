// An apparatus on every piste, whose referee asks for each bout and fences it a hit a second.

import type { DeviceLink, DeviceSession, Random } from 'agon/sdk';
import { LEGS } from '../teams/relay';
import type { Cyrano } from './cyrano';
import { PROTOCOL, readFrames, writeFrame } from './cyrano-frames';
import type { Frame } from './cyrano-frames';
import { boutsOn } from './pistes';

const STEP_MS = 1000;

export function simulateCyrano(link: DeviceLink<Cyrano>, random: Random): DeviceSession {
  const running = new Map<
    string,
    { readonly frame: Frame; readonly max: number; readonly hits: number[] }
  >();
  let steppedAt = link.now;

  function step(piste: string): Frame {
    const bout = running.get(piste);
    if (!bout) return { protocol: PROTOCOL, command: 'NEXT', piste };
    const { frame, max, hits } = bout;
    if (!hits.includes(max)) hits[random.int(0, 1)]++;
    const isOver = hits.includes(max);
    const fencers = frame.fencers?.map((fencer, side) => ({
      ...fencer,
      score: String(hits[side]),
      status: !isOver ? 'U' : hits[side] === max ? 'V' : 'D',
    }));
    return { ...frame, command: 'INFO', state: isOver ? 'E' : 'F', fencers };
  }

  return {
    receive(bytes, piste) {
      for (const frame of readFrames(bytes)) {
        if (frame.command === 'ACK' || frame.command === 'NAK') running.delete(piste);
        if (frame.command !== 'DISP' || running.has(piste)) continue;
        const bout = boutsOn(link.outlooks, piste).find(
          ({ phase, competition }) =>
            String(phase) === frame.phase && String(competition) === frame.competition,
        );
        if (!bout) continue;
        const hits = frame.fencers?.map(({ score }) => Number(score)) ?? [0, 0];
        const max = bout.leg ? (bout.max / LEGS.length) * Number(frame.period) : bout.max;
        running.set(piste, { frame, max, hits });
      }
    },
    tick() {
      if (link.now - steppedAt < STEP_MS) return;
      steppedAt = link.now;
      const all = link.outlooks.flatMap(({ view }) => view.map(({ name }) => name));
      for (const piste of new Set(link.peers.length > 0 ? link.peers : all))
        link.send(writeFrame(step(piste)), piste);
    },
  };
}
