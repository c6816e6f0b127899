// Takes a file's chain of pools and brackets into a competition, at whatever point it has reached.

import type { ImportedEvent, ImportedPlacement, ImportedStage } from './contract/file-format';
import { intakeOf } from './intake';
import { message, notice, refuse, within } from './messages';
import type { CompetitionId, EntryId, StageId } from './model';
import { tidy } from './names';
import { entrantOf, isDrawn, stagesOf } from './stage-view';
import type { Transaction } from './transaction';
import { replaceStages } from './writes/competitions';
import { addGroups, restore } from './writes/groups';
import { addStation, findStation, place } from './writes/slots';

/** From a position in the file's entries to the entry in the event. */
export type Resolve = (position: number) => EntryId;

function placeUnit(
  tx: Transaction,
  unitId: number,
  placement: ImportedPlacement,
  officialIds: readonly number[],
): void {
  const name = tidy(placement.station ?? '').slice(0, 40);
  const time = /^([01]\d|2[0-3]):[0-5]\d$/.test(placement.time ?? '') ? placement.time : null;
  const officials = [...new Set(placement.officials)].flatMap((at) => officialIds[at] ?? []);
  if (!name && !time && officials.length === 0) return;
  const station = name ? (findStation(tx, name) ?? addStation(tx, name)) : null;
  place(tx, unitId, { stationId: station?.id ?? null, time, officialIds: officials });
}

function importDraw(
  tx: Transaction,
  stageId: StageId,
  drawn: NonNullable<ImportedStage['drawn']>,
  resolve: Resolve,
  officialIds: readonly number[],
): void {
  const plan = {
    groups: drawn.groups?.map((group) => ({ ...group, entries: group.entries?.map(resolve) })),
    matches: drawn.matches.map((match) => ({
      ...match,
      sides: match.sides.map((side) => ('takes' in side ? side : side.map(resolve))),
    })),
  };
  const { groups, matches } = addGroups(tx, stageId, plan, drawn.field.map(resolve));
  const results = (drawn.results ?? []).map((known) => ({
    ...known,
    sides: known.sides.map((side) => side.map(resolve)),
  }));
  const placed = restore(tx, matches, results);
  for (const [known, match] of placed) placeUnit(tx, match.id, known, officialIds);
  groups.forEach(({ id }, at) => placeUnit(tx, id, drawn.placements?.[at] ?? {}, officialIds));
  const lost = results.find((known) => known.result && !placed.has(known));
  if (lost)
    refuse('import.noSuchMatch', {
      names: lost.sides.flat().map((id) => entrantOf(tx.state, id).name),
    });
}

export function importStages(
  tx: Transaction,
  competitionId: CompetitionId,
  imported: ImportedEvent,
  resolve: Resolve,
  officialIds: readonly number[],
): void {
  const { stages: plans = [], entries } = imported;
  if (stagesOf(tx.state, competitionId).some(isDrawn)) {
    return void tx.problems.push(notice('import.stagesDrawn'));
  }
  const stages = replaceStages(tx, competitionId, plans);
  for (const [position, { left }] of entries.entries()) {
    if (!left) continue;
    tx.put('entries', {
      ...tx.state.get('entries', resolve(position)),
      leftInStage: stages[left.stage].id,
      leftInRound: left.round,
    });
  }
  for (const [at, { format, drawn, decisions = [] }] of plans.entries()) {
    const stageId = stages[at].id;
    if (drawn)
      within(message(`format.${format}`), () =>
        importDraw(tx, stageId, drawn, resolve, officialIds),
      );
    for (const { ranking, order } of decisions)
      tx.insert('decisions', { stageId, ranking, order: order.map(resolve) });
  }
  // Another program's seeding is taken as it stands, even where ours would differ.
  for (const { id } of stages.filter((_, at) => plans[at].drawn)) {
    const accepted = intakeOf(tx.sport, tx.stage(id)).map((entrant) => entrant.id);
    tx.put('stages', { ...tx.state.get('stages', id), accepted });
  }
}
