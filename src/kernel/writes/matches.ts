// Adding, changing and removing matches: shared by commands, draws, imports and plugins.

import type { MatchPatch } from '../contract/command';
import type { Format, PlannedMatch } from '../contract/format';
import { describeMatch } from '../describe';
import { fieldsOf } from '../fields/decorators';
import { validate } from '../fields/validate';
import { LIMITS } from '../limits';
import { refuse } from '../messages';
import type { DrawId, GroupId, Match, Round, Side, StageId, Values } from '../model';
import { sameData } from '../same';
import { findRound, formatOf, isGrouped, matchContext, plannedRounds } from '../stage-view';
import type { Transaction } from '../transaction';

export function ensureRound(tx: Transaction, stageId: StageId, number: number): Round {
  const stage = tx.stage(stageId);
  const planned = isGrouped(formatOf(tx.sport, stage))
    ? LIMITS.rounds
    : plannedRounds(tx.sport, stage);
  if (!Number.isInteger(number) || number < 1 || number > planned) {
    refuse('round.beyond', { round: number, count: planned });
  }
  return (
    findRound(tx.state, stageId, number) ?? tx.insert('rounds', { stageId, number, settings: {} })
  );
}

function checkSides(tx: Transaction, match: Pick<Match, 'stageId' | 'sides' | 'bye'>): void {
  const { sides } = formatOf(tx.sport, tx.state.get('stages', match.stageId));
  const {
    count,
    maxCount = count,
    maxSize,
  }: Format['sides'] = match.bye ? { count: 1, maxSize: 1 } : sides;
  const filled = match.sides.every(
    (side) => side.source || side.rule || side.empty || side.entries.length > 0,
  );
  if (match.sides.length < count || match.sides.length > maxCount || !filled)
    refuse('match.sideCount', { count });
  if (match.sides.some((side) => side.entries.length > maxSize)) {
    refuse('match.sideSize', { count: maxSize });
  }
}

export interface Origin {
  readonly drawId?: DrawId;
  readonly manual?: boolean;
  /** The groups that the matches name by position. */
  readonly groupIds?: readonly GroupId[];
}

/** Games without a number take the lowest free ones of their round. */
export function addMatches(
  tx: Transaction,
  stageId: StageId,
  planned: readonly PlannedMatch[],
  origin: Origin = {},
): Match[] {
  const groupOf = (match: PlannedMatch): GroupId | null =>
    origin.groupIds?.[match.group ?? 0] ?? null;
  const rounds = new Map<string, { row: Round; taken: Set<number | null>; next: number }>();
  const roundOf = (
    match: PlannedMatch,
  ): { row: Round; taken: Set<number | null>; next: number } => {
    const groupId = groupOf(match);
    const key = `${groupId} ${match.round}`;
    if (!rounds.has(key)) {
      const row = ensureRound(tx, stageId, match.round);
      const others = [
        ...tx.state.pointingAt('matches', groupId ?? row.id),
        ...planned.filter((m) => groupOf(m) === groupId),
      ];
      const taken = new Set(
        others.filter(({ round }) => round === match.round).map(({ number }) => number ?? null),
      );
      rounds.set(key, { row, taken, next: 1 });
    }
    return rounds.get(key)!;
  };
  const added: Match[] = [];
  for (const match of planned) {
    const round = roundOf(match);
    while (round.taken.has(round.next)) round.next++;
    const sides = match.sides.map((side, at): Side =>
      'takes' in side
        ? {
            entries: [],
            source: {
              matchId: added[side.match].id,
              takes: side.takes,
              ...(side.path && { path: side.path }),
            },
          }
        : match.rules?.[at]
          ? { entries: [], rule: match.rules[at] }
          : { entries: [...side], ...(side.length === 0 && origin.groupIds && { empty: true }) },
    );
    const row = {
      stageId,
      roundId: round.row.id,
      round: match.round,
      number: match.bye ? null : (match.number ?? round.next++),
      bye: match.bye ?? false,
      sides,
      groupId: groupOf(match),
      result: null,
      partial: null,
      endedAt: null,
      skipped: false,
      places: match.places ?? null,
      fields: validate(fieldsOf(tx.sport.fields.match), match.fields ?? {}),
      drawId: origin.drawId ?? null,
      manual: origin.manual ?? false,
      pinned: false,
    };
    checkSides(tx, row);
    added.push(tx.insert('matches', row));
  }
  return added;
}

/** Validates a result and runs the sport's check; its warnings are returned, its errors thrown. */
export function checkedResult(tx: Transaction, match: Match, given: unknown): Values {
  if (match.bye && !tx.sport.scoring.bye) refuse('result.byeTakesNone');
  if (match.sides.some((side) => side.entries.length === 0)) {
    refuse('result.pending', { match: describeMatch(tx.state, match) });
  }
  const result = validate(fieldsOf(tx.sport.fields.result), given);
  tx.report(tx.sport.scoring.check?.(result, matchContext(tx.state, match)) ?? []);
  return result;
}

const PARTIAL = [{ name: 'partial', type: 'data', optional: true } as const];

/** New sides or fields mark the match as changed by hand. */
export function updateMatch(tx: Transaction, id: number, patch: MatchPatch): Match {
  const old = tx.state.get('matches', id);
  const sides = patch.sides?.map((entries): Side => ({ entries: [...entries] })) ?? old.sides;
  const fields = validate(fieldsOf(tx.sport.fields.match), { ...old.fields, ...patch.fields });
  const manual = old.manual || !sameData([sides, fields], [old.sides, old.fields]);
  const number = old.bye ? null : (patch.number ?? old.number);
  const partial =
    patch.partial === undefined
      ? old.partial
      : (validate(PARTIAL, { partial: patch.partial }).partial ?? null);
  const match = { ...old, number, sides, fields, manual, partial };
  checkSides(tx, match);
  if (patch.result === undefined) return tx.put('matches', match);
  const result = patch.result && checkedResult(tx, match, patch.result);
  const typed = result || patch.partial === undefined ? null : partial;
  return tx.put('matches', {
    ...match,
    result,
    partial: typed,
    endedAt: result && (old.endedAt ?? tx.now),
  });
}

/** Takes with it the matches that follow from it, and its draw once that has no match left. */
export function removeMatch(tx: Transaction, id: number): void {
  const match = tx.state.find('matches', id);
  if (!match) return;
  for (const dependant of tx.state.pointingAt('matches', id)) removeMatch(tx, dependant.id);
  for (const slot of tx.state.pointingAt('slots', id)) tx.remove('slots', slot.id);
  tx.remove('matches', id);
  if (match.drawId !== null && !tx.state.hasReferrers(match.drawId)) {
    tx.remove('draws', match.drawId);
  }
}
