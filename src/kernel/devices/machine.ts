// Runs one session of a driver or its simulator, and hands back what it wants done.

import type { DeviceLink, DeviceSession, Observed, Panel } from '../contract/device';
import type { Problem } from '../messages';

export type Effect =
  | { readonly type: 'send'; readonly bytes: Uint8Array; readonly peer?: string }
  | { readonly type: 'baud'; readonly baud: number }
  | { readonly type: 'observe'; readonly observed: Observed }
  | { readonly type: 'show'; readonly panels: readonly Panel[] }
  | { readonly type: 'report'; readonly problem: Problem | null };

/** Read afresh whenever the driver looks. */
export type Surroundings = Pick<DeviceLink, 'settings' | 'now' | 'peers' | 'outlooks'>;

export const TICK_MS = 100;

export class Machine {
  private effects: Effect[] = [];
  readonly session: DeviceSession;

  constructor(start: (link: DeviceLink) => DeviceSession, surroundings: Surroundings) {
    const want = (effect: Effect): void => void this.effects.push(effect);
    this.session = start({
      settings: surroundings.settings,
      peers: surroundings.peers,
      get now() {
        return surroundings.now;
      },
      get outlooks() {
        return surroundings.outlooks;
      },
      send: (bytes, peer) => want({ type: 'send', bytes, peer }),
      setBaud: (baud) => want({ type: 'baud', baud }),
      observe: (observed) => want({ type: 'observe', observed }),
      show: (panels) => want({ type: 'show', panels }),
      report: (problem) => want({ type: 'report', problem }),
    });
  }

  /** Everything wanted since this was last called. */
  take(): Effect[] {
    return this.effects.splice(0);
  }
}
