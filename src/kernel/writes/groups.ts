// Drawing, clearing and changing pools and brackets, keeping every result that still applies.

import { settle } from '../advance';
import type { DrawPlan } from '../contract/format';
import { groupBy } from '../group-by';
import { refuse } from '../messages';
import type { DrawId, EntryId, Group, Match, StageId } from '../model';
import { formatOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { addMatches, checkedResult, ensureRound, removeMatch } from './matches';

type Sides = readonly (readonly EntryId[])[];

/** What is known of the match between some sides. */
export interface Known extends Partial<Pick<Match, 'id' | 'result' | 'partial' | 'endedAt'>> {
  readonly sides: Sides;
}

const sidesOf = (match: Match): Sides => match.sides.map(({ entries }) => entries);
const pairKey = (sides: Sides): string => sides.map(String).sort().join(' ');

/**
 * Gives each match, as its sides fill, what is known of that pairing, and returns where each went.
 * A result needs the sport's `mirror` to be kept with its sides the other way round.
 */
export function restore<Item extends Known>(
  tx: Transaction,
  matches: readonly Match[],
  known: readonly Item[],
): Map<Item, Match> {
  const waiting = groupBy(known, ({ sides }) => pairKey(sides));
  const placed = new Map<Item, Match>();
  const settled = new Set<number>();
  for (const { id } of matches) {
    settle(tx, id, settled);
    const match = tx.state.get('matches', id);
    const item = waiting.get(pairKey(sidesOf(match)))?.shift();
    if (!item) continue;
    const isTurned = String(item.sides[0]) !== String(match.sides[0].entries);
    const result = item.result && (isTurned ? tx.sport.scoring.mirror?.(item.result) : item.result);
    if (item.result && !result) continue;
    if (item.id !== undefined) tx.clearedOnPurpose.add(item.id);
    const checked =
      result && item.id === undefined ? checkedResult(tx, match, result) : (result ?? null);
    const partial = isTurned ? null : (item.partial ?? null);
    placed.set(
      item,
      tx.put('matches', {
        ...match,
        result: checked,
        partial,
        endedAt: item.endedAt ?? null,
        skipped: match.skipped && !checked,
      }),
    );
  }
  return placed;
}

/** Removes a stage's pools or bracket, and returns what was entered in them. */
export function clearGroups(tx: Transaction, stageId: StageId): Known[] {
  const { groups } = tx.stage(stageId);
  const matches = groups.flatMap((group) => group.matches).sort((a, b) => a.id - b.id);
  for (const { id } of matches) removeMatch(tx, id);
  for (const { id } of groups) {
    for (const slot of tx.state.pointingAt('slots', id)) tx.remove('slots', slot.id);
    tx.remove('groups', id);
  }
  for (const { id } of tx.state.pointingAt('draws', stageId)) tx.remove('draws', id);
  tx.put('stages', { ...tx.state.get('stages', stageId), field: null, accepted: null });
  return matches
    .filter(({ result, partial }) => result || partial)
    .map((match) => ({ ...match, sides: sidesOf(match) }));
}

export function addGroups(
  tx: Transaction,
  stageId: StageId,
  plan: DrawPlan,
  field: readonly EntryId[],
  drawId?: DrawId,
): { groups: Group[]; matches: Match[] } {
  tx.put('stages', { ...tx.state.get('stages', stageId), field, accepted: field });
  const groups = (plan.groups ?? [{}]).map(({ entries = [], label = null, roundLabels = {} }, at) =>
    tx.insert('groups', { stageId, number: at + 1, label, roundLabels, entries, manual: false }),
  );
  const groupIds = groups.map(({ id }) => id);
  return { groups, matches: addMatches(tx, stageId, plan.matches, { drawId, groupIds }) };
}

/** Gives a pool other members. Pairings that it had keep their rows, and so their results. */
export function refillPool(tx: Transaction, group: Group, entryIds: readonly EntryId[]): void {
  const stage = tx.stage(group.stageId);
  const format = formatOf(tx.sport, stage);
  if (!format.fixtures) refuse('pool.fixed');
  const old = tx.state.pointingAt('matches', group.id);
  const listed = entryIds.map((id) => stage.entrant(id));
  const hasBegun = old.some(({ result, partial }) => result || partial);
  const members = (!hasBegun && format.seat?.(stage, listed, tx.random)) || listed;
  const fixtures = format.fixtures(stage, members).map((match, at, all) => ({
    ...match,
    number: all.slice(0, at + 1).filter(({ round }) => round === match.round).length,
  }));
  tx.put('groups', { ...group, entries: members.map(({ id }) => id), manual: true });
  const standing = new Map(old.map((match) => [pairKey(sidesOf(match)), match]));
  const fresh = fixtures.filter(({ sides, round, number }) => {
    const key = pairKey(sides.map((side) => ('takes' in side ? [] : side)));
    const match = standing.get(key);
    const isKept =
      match !== undefined &&
      (match.result !== null || match.partial !== null || tx.state.hasReferrers(match.id));
    if (isKept) {
      standing.delete(key);
      tx.put('matches', { ...match, number, round, roundId: ensureRound(tx, stage.id, round).id });
    }
    return !isKept;
  });
  for (const { id } of standing.values()) removeMatch(tx, id);
  addMatches(
    tx,
    stage.id,
    fresh.map((match) => ({ ...match, group: 0 })),
    { groupIds: [group.id] },
  );
}
