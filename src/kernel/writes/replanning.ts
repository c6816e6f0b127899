// Changing a competition's stages, or one stage's draw, while it is being played.

import type { DrawPlan } from '../contract/format';
import type { StagePlan } from '../contract/sport';
import type { Entrant, StageView } from '../contract/stage';
import { intakeOf } from '../intake';
import { message } from '../messages';
import type { Message } from '../messages';
import type { CompetitionId, EntryId, Round, Slot, StageId } from '../model';
import { sameData } from '../same';
import { stagesOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { addStage, removeStage } from './competitions';
import { addGroups, clearGroups, restore } from './groups';
import type { Known } from './groups';
import { overrideSettings } from './settings';
import { place } from './slots';

interface Lifted extends Known {
  readonly format: string;
  readonly slot: Slot | undefined;
}

/** Removes a stage's draw, and returns the pairings that had a result or a station. */
function lift(tx: Transaction, stageId: StageId): Lifted[] {
  const { groups, format } = tx.stage(stageId);
  const lifted = groups
    .flatMap(({ matches }) => matches)
    .sort((a, b) => a.id - b.id)
    .map((match) => ({
      ...match,
      format,
      sides: match.sides.map(({ entries }) => entries),
      slot: tx.state.pointingAt('slots', match.id).at(0),
    }));
  clearGroups(tx, stageId);
  return lifted.filter(({ result, partial, slot }) => result || partial || slot);
}

function lay(
  tx: Transaction,
  stageId: StageId,
  plan: DrawPlan,
  field: readonly EntryId[],
  lifted: readonly Lifted[],
): void {
  const { matches } = addGroups(tx, stageId, plan, field);
  const alike = lifted.filter(({ format }) => format === tx.stage(stageId).format);
  for (const [{ slot }, { id }] of restore(tx, matches, alike)) {
    if (!slot) continue;
    const { stationId, position, time, officialIds } = slot;
    place(tx, id, { stationId, position, time, officialIds });
  }
}

export function redrawStage(
  tx: Transaction,
  stageId: StageId,
  plan: DrawPlan,
  field: readonly EntryId[],
): void {
  const { accepted } = tx.state.get('stages', stageId);
  lay(tx, stageId, plan, field, lift(tx, stageId));
  if (accepted) tx.put('stages', { ...tx.state.get('stages', stageId), accepted });
}

/** The rounds of a bracket's main part, each with its name. */
function namedRounds(tx: Transaction, stageId: StageId): (Round & { name: Message })[] {
  const names = tx.stage(stageId).groups.at(0)?.roundLabels ?? {};
  return tx.state
    .pointingAt('rounds', stageId)
    .flatMap((round) => (names[round.number] ? { ...round, name: names[round.number] } : []));
}

/**
 * A new stage takes the id of the one at its position, and so keeps its address. A round of the
 * same name, such as the final, keeps its own settings.
 */
export function replan(
  tx: Transaction,
  competitionId: CompetitionId,
  plans: readonly StagePlan[],
  kept: number,
  redraw: (stage: StageView, due: readonly Entrant[]) => DrawPlan | null,
): void {
  const old = stagesOf(tx.state, competitionId);
  const drawn = old.slice(kept).filter(({ field }) => field);
  for (const { format } of drawn.slice(0, 1))
    tx.warn(message('stage.replans', { format: message(`format.${format}`) }));
  const oldRounds = drawn.flatMap(({ id }) => namedRounds(tx, id));
  const lifted = drawn.flatMap(({ id }) => lift(tx, id));
  for (const { id } of old.slice(kept).toReversed()) removeStage(tx, id);
  const ids: StageId[] = [];
  for (const [at, plan] of plans.entries()) {
    if (at < kept) overrideSettings(tx, 'stages', old[at].id, plan.settings ?? {});
    else {
      const added = addStage(tx, competitionId, plan, ids[plan.after ?? at - 1] ?? null);
      if (old[at]) {
        tx.remove('stages', added.id);
        tx.put('stages', { ...added, id: old[at].id });
      } else ids[at] = added.id;
    }
    ids[at] ??= old[at].id;
  }
  for (const id of drawn.length > 0 ? ids.slice(kept) : []) {
    const stage = tx.stage(id);
    if (stage.previous && !stage.previous.isComplete) continue;
    const due = intakeOf(tx.sport, stage);
    const plan = redraw(stage, due);
    if (!plan) continue;
    // The plan may keep changes made by hand, and so hold others than are due.
    const accepted = due.map((entrant) => entrant.id);
    const seated = plan.matches.flatMap(({ sides }) =>
      sides.flatMap((s) => ('takes' in s ? [] : s)),
    );
    const field = new Set([...accepted.filter((entry) => seated.includes(entry)), ...seated]);
    lay(tx, id, plan, [...field], lifted);
    for (const round of namedRounds(tx, id)) {
      const was = oldRounds.find(
        ({ stageId, name }) => stageId === id && sameData(name, round.name),
      );
      if (was) overrideSettings(tx, 'rounds', round.id, was.settings);
    }
    tx.put('stages', { ...tx.state.get('stages', id), accepted });
  }
}
