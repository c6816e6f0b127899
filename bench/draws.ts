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
export async function timeNextDraw(event: LocalEvent, field: string): Promise<void> {
  const rounds = nextRounds(event.sport, event.stage);
  const request = { stageId: event.stage.id, rounds, replace: false, seed: 1 };
  const rows = event.state.snapshot();
  const [best] = await runs(3, () => planDraw(event.sport, EventState.from(rows), request));
  const which = rounds.length > 1 ? `${rounds.length} rounds` : `round ${rounds[0]}`;
  show({ work: `Draw, best of 3: ${event.sport.id}, ${field}, ${which}`, value: best, unit: 'ms' });
}

export async function draws(sport: Sport): Promise<void> {
  const { capacity } = sport.formats[0];
  for (const entries of capacity ? [capacity] : [300, 1000, 1500]) {
    const event = newEvent(sport, { entries });
    const played =
      sport.formats[0].draws === 'next' ? Math.min(3, plannedRounds(sport, event.stage) - 1) : 0;
    for (let round = 1; round <= played; round++) {
      event.draw();
      event.run('rehearsal.results', { stageId: event.stage.id, round });
    }
    await timeNextDraw(event, `${entries} entries`);
  }
}
