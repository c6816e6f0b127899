// After results change: fills the sides that they earn, then lets each format have its say.

import type { EntryId, Match, SideSource, StageId } from './model';
import { sameData } from './same';
import { stageEditor } from './stage-editor';
import { formatOf, matchContext } from './stage-view';
import type { Transaction } from './transaction';

function earnedBy(tx: Transaction, source: SideSource): readonly EntryId[] {
  const match = tx.state.get('matches', source.matchId);
  if (match.bye) return source.takes === 'winner' ? match.sides[0].entries : [];
  if (!match.result) return [];
  const outcomes = tx.sport.scoring.outcomes(match.result, matchContext(tx.state, match));
  const wanted = source.takes === 'winner' ? 'win' : 'loss';
  const sides = match.sides.filter((_, index) => outcomes[index] === wanted);
  return sides.length === 1 ? sides[0].entries : [];
}

/** A match whose sides change loses its result, and so in turn do those that follow from it. */
function refill(tx: Transaction, match: Match): void {
  const sides = match.sides.map((side) =>
    side.source ? { ...side, entries: earnedBy(tx, side.source) } : side,
  );
  if (sameData(sides, match.sides)) return;
  tx.put('matches', { ...match, sides, result: null });
  refillDependants(tx, match.id);
}

function refillDependants(tx: Transaction, matchId: number): void {
  for (const { id } of tx.state.pointingAt('matches', matchId)) {
    refill(tx, tx.state.get('matches', id));
  }
}

export function advance(tx: Transaction): void {
  const stages = new Set<StageId>();
  for (const change of tx.changes()) {
    if (change.table !== 'matches' || !change.after) continue;
    stages.add(change.after.stageId);
    refillDependants(tx, change.id);
  }
  for (const id of stages) formatOf(tx.sport, tx.stage(id)).advance?.(stageEditor(tx, id));
}
