// Plays a rehearsal with invented people, for demos, `agon simulate` and the conformance tests.

import type { SportTypes } from './contract/stage';
import { nextRounds } from './drawing/task';
import type { LocalEvent } from './local-event';
import { isOpen } from './references';
import { formatOf, isGrouped, plannedRounds, viewStage } from './stage-view';

/** The stage and the round of each step. Pools, or a bracket, are one step. */
export function stepsOf<T extends SportTypes>(
  event: LocalEvent<T>,
): [stageId: number, round: number][] {
  return event.stage.stages.flatMap((stage) => {
    const length = isGrouped(formatOf(event.sport, stage)) ? 1 : plannedRounds(event.sport, stage);
    return Array.from({ length }, (_, at): [number, number] => [stage.id, at + 1]);
  });
}

/** Ties are settled by the order in which they are listed, as a lot would. */
function settleTies<T extends SportTypes>(event: LocalEvent<T>, stageId: number): void {
  const { rows, ranking } = event.standings({}, stageId);
  for (const place of new Set(rows.map((row) => row.place))) {
    const order = rows.filter((row) => row.place === place).map(({ entrant }) => entrant.id);
    if (place !== null && order.length > 1) event.run('decision.make', { stageId, ranking, order });
  }
}

/**
 * Draws and plays the first competition to its end, or stops half-way through the step numbered
 * `stopIn`. The event must be a rehearsal, and have its entries.
 */
export function playOut<T extends SportTypes>(event: LocalEvent<T>, stopIn = Infinity): void {
  for (const [at, [stageId, round]] of stepsOf(event).entries()) {
    const { previous, places } = viewStage(event.state, stageId);
    const cuts = places.first > 1 || places.last !== null;
    if (previous && cuts && round === 1) settleTies(event, previous.id);
    if (nextRounds(event.sport, viewStage(event.state, stageId))[0] === round)
      event.draw({ stageId });
    const stage = viewStage(event.state, stageId);
    const open = (stage.field ? stage.rounds : [stage.round(round)])
      .flatMap(({ games }) => games)
      .filter(isOpen);
    const count = at + 1 === stopIn ? Math.max(1, Math.ceil(open.length / 2)) : undefined;
    event.run('rehearsal.results', { stageId, round, count });
    if (at + 1 === stopIn) return;
  }
}
