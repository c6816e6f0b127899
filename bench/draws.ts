// Each sport's draw in one thread, on invented fields and on any files given.

import type { Sport } from '../src/kernel/contract/sport';
import { planDraw } from '../src/kernel/drawing/draw';
import { nextRounds } from '../src/kernel/drawing/task';
import type { LocalEvent } from '../src/kernel/local-event';
import { EventState } from '../src/kernel/state';
import { plannedRounds } from '../src/kernel/stage-view';
import { newEvent } from '../src/sdk/testing/events';
import { runs, show } from '../src/sdk/testing/measure';

/** Each run starts from bare rows, as a worker does, so that nothing derived is reused. */
export async function timeNextDraw(event: LocalEvent, field: string, tries = 3): Promise<void> {
  const rounds = nextRounds(event.sport, event.stage);
  const request = { stageId: event.stage.id, rounds, replace: false, seed: 1 };
  const rows = event.state.snapshot();
  const [best] = await runs(tries, () => planDraw(event.sport, EventState.from(rows), request));
  const which = rounds.length > 1 ? `${rounds.length} rounds` : `round ${rounds[0]}`;
  show({
    work: `Draw, best of ${tries}: ${event.sport.id}, ${field}, ${which}`,
    value: best,
    unit: 'ms',
  });
}

export interface Fields {
  readonly sizes?: readonly number[];
  readonly preset?: string;
  readonly settings?: object;
  readonly tries?: number;
}

export async function draws(sport: Sport, { sizes, tries, ...setup }: Fields = {}): Promise<void> {
  const { capacity } = sport.formats[0];
  for (const entries of sizes ?? (capacity ? [capacity] : [300, 1000, 1500])) {
    const event = newEvent(sport, { entries, ...setup });
    const played =
      sport.formats[0].draws === 'next' ? Math.min(3, plannedRounds(sport, event.stage) - 1) : 0;
    for (let round = 1; round <= played; round++) {
      event.draw();
      event.run('rehearsal.results', { stageId: event.stage.id, round });
    }
    await timeNextDraw(event, `${entries} entries`, tries);
  }
}
