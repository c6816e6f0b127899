// After results or withdrawals: fills the sides that they earn, skips the matches that nobody can
// play, then lets each format have its say.

import type { Change, EntryId, Match, Side, SideSource, StageId } from './model';
import { stageEditor } from './stage-editor';
import { sameData } from './same';
import { formatOf, matchContext } from './stage-view';
import type { Transaction } from './transaction';

/** Null while that is not known; empty where it is nobody. */
type Earned = readonly EntryId[] | null;

function isOut(tx: Transaction, match: Match, side: Side): boolean {
  const stage = tx.stage(match.stageId);
  const gone = (id: EntryId): boolean => stage.hasLeft(stage.entrant(id), match.round);
  return side.empty === true || (side.entries.length > 0 && side.entries.every(gone));
}

const isPending = (side: Side): boolean => !side.empty && side.entries.length === 0;

/** The side that won or lost, undefined where none did, or null while the match is undecided. */
function sideThat(
  tx: Transaction,
  match: Match,
  takes: SideSource['takes'],
): Side | undefined | null {
  if (match.bye) return takes === 'winner' ? match.sides[0] : undefined;
  if (!match.result && (!match.skipped || match.sides.some(isPending))) return null;
  const outcomes = match.result
    ? tx.sport.scoring.outcomes(match.result, matchContext(tx.state, match))
    : match.sides.map((side) => (isOut(tx, match, side) ? 'loss' : 'win'));
  const sides = match.sides.filter(
    (_, at) => outcomes[at] === (takes === 'winner' ? 'win' : 'loss'),
  );
  return sides.length === 1 ? sides[0] : undefined;
}

function earnedBy(tx: Transaction, { matchId, takes, path = '' }: SideSource): Earned {
  let match = tx.state.get('matches', matchId);
  // Whoever meets a bye has no loser to wait for.
  if (!path && takes === 'loser' && match.sides.some(({ empty }) => empty)) return [];
  for (const step of path) {
    if (step === 'b') {
      if (match.sides.some(({ empty }) => empty)) continue;
      return [];
    }
    const side = sideThat(tx, match, step === 'w' ? 'winner' : 'loser');
    if (side === null) return null;
    if (!side?.source) return [];
    match = tx.state.get('matches', side.source.matchId);
  }
  const side = sideThat(tx, match, takes);
  return side === null ? null : (side?.entries ?? []);
}

function earnedByRule(tx: Transaction, { stageId }: Match, rule: string): Earned {
  const stage = tx.stage(stageId);
  return formatOf(tx.sport, stage).earn?.(stage, rule) ?? null;
}

/** The stages whose rules may now name others, though none of their matches has changed. */
function reranked(tx: Transaction, changes: readonly Change[]): StageId[] {
  if (!tx.sport.formats.some(({ earn }) => earn)) return [];
  const stages = changes.flatMap(({ table, id, before, after }) => {
    if (table === 'decisions') return tx.state.find('stages', (after ?? before)!.stageId) ?? [];
    if (table === 'details' || table === 'records') return tx.state.all('stages');
    return table === 'entries' || table === 'competitions' ? tx.state.pointingAt('stages', id) : [];
  });
  return stages.filter(({ field }) => field).map(({ id }) => id);
}

/** A match whose people change loses its result, and so in turn do those that follow from it. */
export function settle(tx: Transaction, id: number, visited = new Set<number>()): void {
  const match = tx.state.get('matches', id);
  const sides = match.sides.map((side): Side => {
    const { source, rule } = side;
    if (!source && !rule) return side;
    const entries = source ? earnedBy(tx, source) : earnedByRule(tx, match, rule!);
    return {
      ...(source ? { source } : { rule }),
      entries: entries ?? [],
      ...(entries?.length === 0 && { empty: true }),
    };
  });
  const reseated = !sameData(sides, match.sides);
  const hasResult = !reseated && match.result !== null;
  const skipped =
    match.groupId !== null && !hasResult && sides.some((side) => isOut(tx, match, side));
  if (reseated || skipped !== match.skipped) {
    const reset = reseated && { result: null, partial: null, endedAt: null };
    tx.put('matches', { ...match, sides, skipped, ...reset });
  } else if (visited.has(id)) return;
  visited.add(id);
  for (const dependant of tx.state.pointingAt('matches', id)) settle(tx, dependant.id, visited);
}

export function advance(tx: Transaction): void {
  const changes = tx.changes();
  const stages = new Set(reranked(tx, changes));
  const visited = new Set<number>();
  const touched = changes.flatMap(({ table, id, before, after }) => {
    if (table === 'matches' && after) return [after];
    const leaves =
      table === 'entries' &&
      !sameData(
        [before?.leftInRound, before?.leftInStage],
        [after?.leftInRound, after?.leftInStage],
      );
    return leaves ? tx.state.pointingAt('matches', id) : [];
  });
  for (const { id, stageId } of touched) {
    stages.add(stageId);
    settle(tx, id, visited);
  }
  for (const id of stages) {
    const format = formatOf(tx.sport, tx.stage(id));
    const games = format.earn ? tx.stage(id).rounds.flatMap((round) => round.games) : [];
    // A rule may read a match that a later rule fills, as a play-off does.
    for (const match of [...games, ...games])
      if (match.sides.some(({ rule }) => rule)) settle(tx, match.id, visited);
    format.advance?.(stageEditor(tx, id));
  }
}
