// Plays a rehearsal with invented people, for demos, `agon simulate` and the conformance tests.

import type { SportTypes } from './contract/stage';
import { nextRounds } from './drawing/task';
import type { LocalEvent } from './local-event';
import { plannedRounds } from './stage-view';

/**
 * Draws and plays the first stage to the end, or stops half-way through `stopInRound`.
 * The event must be a rehearsal, and have its entries.
 */
export function playOut<T extends SportTypes>(event: LocalEvent<T>, stopInRound = Infinity): void {
  const stageId = event.stage.id;
  for (let round = 1; round <= plannedRounds(event.sport, event.stage); round++) {
    if (nextRounds(event.sport, event.stage)[0] === round) event.draw();
    const half = Math.ceil(event.stage.round(round).games.length / 2);
    const count = round === stopInRound ? Math.max(1, half) : undefined;
    event.run('rehearsal.results', { stageId, round, count });
    if (round === stopInRound) return;
  }
}
