// What a draw has to do: which rounds, for whom, and what stands in its way.

import type { DrawTask } from '../contract/format';
import type { Sport } from '../contract/sport';
import type { Entrant, StageView } from '../contract/stage';
import { intakeOf, intakeProblems } from '../intake';
import { error, warning } from '../messages';
import type { Problem } from '../messages';
import type { DrawRequest } from '../model';
import { seededRandom } from '../random';
import { entriesOf, isOpen } from '../references';
import { formatOf, isAllByes, isGrouped, plannedRounds } from '../stage-view';
import type { EventState } from '../state';
import { Transaction } from '../transaction';
import { clearGroups } from '../writes/groups';
import type { Known } from '../writes/groups';
import { removeMatch } from '../writes/matches';

/** Everyone who attends a round and has no match in it. */
export function unplacedIn(stage: StageView, round: number): Entrant[] {
  const { games, byes } = stage.round(round);
  const placed = new Set([...games, ...byes].flatMap(entriesOf));
  return stage.entrants.filter(
    (entrant) => stage.attends(entrant, round) && !placed.has(entrant.id),
  );
}

/** The rounds that the next draw makes; none once all are drawn. */
export function nextRounds(sport: Sport, stage: StageView): number[] {
  if (isGrouped(formatOf(sport, stage))) return stage.field ? [] : [1];
  const last = stage.rounds.findLast(
    ({ games, number }) => games.length > 0 || isAllByes(stage, number),
  );
  const first = (last?.number ?? 0) + 1;
  const remaining = Math.max(0, plannedRounds(sport, stage) - first + 1);
  const count = formatOf(sport, stage).draws === 'all' ? remaining : Math.min(1, remaining);
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Removes what the request replaces, and returns what is left to draw. */
export function openTask(
  tx: Transaction,
  request: DrawRequest,
): DrawTask & { readonly entered?: readonly Known[] } {
  if (isGrouped(formatOf(tx.sport, tx.stage(request.stageId)))) {
    if (tx.stage(request.stageId).field && !request.replace)
      return { stage: tx.stage(request.stageId), rounds: [] };
    const entered = clearGroups(tx, request.stageId);
    const stage = tx.stage(request.stageId);
    return { stage, rounds: [{ number: 1, pool: intakeOf(tx.sport, stage) }], entered };
  }
  if (request.replace) {
    const old = request.rounds.map((number) => tx.stage(request.stageId).round(number));
    const matches = old.flatMap((round) => [...round.games, ...round.byes]);
    for (const match of matches) if (!match.pinned) removeMatch(tx, match.id);
  }
  const stage = tx.stage(request.stageId);
  const due = stage.previous && new Set(intakeOf(tx.sport, stage).map(({ id }) => id));
  const chosen = request.entryIds?.toSorted((a, b) => a - b).map((id) => stage.entrant(id));
  const rounds = request.rounds.map((number) => ({
    number,
    pool:
      chosen?.filter(({ id }) => stage.matchesOf(id).every((match) => match.round !== number)) ??
      unplacedIn(stage, number)
        .filter((entrant) => !due || due.has(entrant.id))
        .filter((entrant) => formatOf(tx.sport, stage).takesPart?.(stage, entrant, number) ?? true),
  }));
  return { stage, rounds };
}

/** Looks at the task that a request sets, and leaves the state as it was. */
export function withTask<Answer>(
  sport: Sport,
  state: EventState,
  request: DrawRequest,
  look: (task: DrawTask) => Answer,
): Answer {
  const tx = new Transaction(sport, state, seededRandom(request.seed));
  try {
    return look(openTask(tx, request));
  } finally {
    tx.rollBack();
  }
}

/** What the operator should know before the draw. Errors prevent it. */
export function checkTask(sport: Sport, task: DrawTask): Problem[] {
  const { stage, rounds } = task;
  const planned = plannedRounds(sport, stage);
  const beyond = rounds.find((round) => round.number > planned);
  if (rounds.length === 0)
    return [stage.field ? error('stage.isDrawn') : error('draw.allDrawn', { count: planned })];
  const held = intakeProblems(sport, stage);
  if (held.length > 0) return held;
  if (beyond) return [error('round.beyond', { round: beyond.number, count: planned })];
  if (rounds.every((round) => round.pool.length === 0)) {
    return [error('draw.nobody', { round: rounds[0].number })];
  }
  const format = formatOf(sport, stage);
  // Doubts about the set-up are shown there; only its errors are repeated here.
  const setUp = (sport.checkSettings?.(stage) ?? []).filter(({ severity }) => severity === 'error');
  if (setUp.length > 0) return setUp;
  const earlier = stage.rounds.filter((round) => round.number < rounds[0].number);
  const open = earlier.flatMap((round) => round.games).filter(isOpen).length;
  const waits = format.draws === 'next' && open > 0;
  return [
    ...(waits ? [warning('draw.resultsMissing', { count: open })] : []),
    ...(format.check?.(task) ?? []),
  ];
}
