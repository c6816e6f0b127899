// Adding and removing competitions and their stages.

import type { CompetitionPlan, Preset, StagePlan } from '../contract/sport';
import { LIMITS } from '../limits';
import { refuse } from '../messages';
import type { Competition, CompetitionId, Stage, StageId } from '../model';
import { COLOURS } from '../model';
import { fold } from '../names';
import { formatOf, isDrawn, stagesOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { overrideSettings, presetOf } from './settings';

export function findCompetition(tx: Transaction, name: string): Competition | undefined {
  // "-60 kg" and "+60 kg" are two competitions, so signs are kept.
  const key = (text: string): string => fold(text.replace(/\+/g, ' plus '));
  return tx.state.all('competitions').find((competition) => key(competition.name) === key(name));
}

export const stagePlansOf = ({ format, next = [] }: Preset): StagePlan[] => [{ format }, ...next];

export function addStage(
  tx: Transaction,
  competitionId: CompetitionId,
  plan: StagePlan,
  previousId: StageId | null,
): Stage {
  const { format, firstPlace = 1, lastPlace = null, settings = {} } = plan;
  formatOf(tx.sport, plan);
  const others = tx.state.pointingAt('stages', competitionId);
  if (others.length >= LIMITS.stages) refuse('stage.limit', { max: LIMITS.stages });
  const position = Math.max(0, ...others.map((other) => other.position)) + 1;
  const stage = tx.insert('stages', {
    competitionId,
    position,
    format,
    settings: {},
    previousId,
    firstPlace,
    lastPlace,
    field: null,
    accepted: null,
  });
  overrideSettings(tx, 'stages', stage.id, settings);
  return tx.state.get('stages', stage.id);
}

/** Those that followed it follow its own feeder. */
export function removeStage(tx: Transaction, id: StageId): void {
  if (isDrawn(tx.stage(id))) refuse('stage.drawn');
  const { previousId } = tx.state.get('stages', id);
  for (const next of tx.state.pointingAt('stages', id)) tx.put('stages', { ...next, previousId });
  for (const table of ['rounds', 'decisions'] as const) {
    for (const row of tx.state.pointingAt(table, id)) tx.remove(table, row.id);
  }
  tx.remove('stages', id);
}

/** Gives a competition these stages in place of its own. The first keeps its id, and so its address. */
export function replaceStages(
  tx: Transaction,
  competitionId: CompetitionId,
  plans: readonly StagePlan[],
): Stage[] {
  const [first] = stagesOf(tx.state, competitionId);
  for (const { id } of stagesOf(tx.state, competitionId)) removeStage(tx, id);
  const stages: Stage[] = [];
  for (const [at, plan] of plans.entries()) {
    let stage = addStage(tx, competitionId, plan, stages[plan.after ?? at - 1]?.id ?? null);
    if (at === 0 && first) {
      tx.remove('stages', stage.id);
      stage = tx.put('stages', { ...stage, id: first.id });
    }
    stages.push(stage);
  }
  return stages;
}

export function addCompetition(
  tx: Transaction,
  { name, settings = {}, stages }: CompetitionPlan,
): Competition {
  if (tx.state.count('competitions') >= LIMITS.competitions) {
    refuse('competition.limit', { max: LIMITS.competitions });
  }
  if (findCompetition(tx, name)) refuse('competition.nameTaken', { name });
  const colour = COLOURS[tx.state.count('competitions') % COLOURS.length];
  const competition = tx.insert('competitions', { name, colour, settings: {} });
  replaceStages(
    tx,
    competition.id,
    stages ?? stagePlansOf(presetOf(tx.sport, tx.state.event.preset)),
  );
  overrideSettings(tx, 'competitions', competition.id, settings);
  return competition;
}

export function renameCompetition(
  tx: Transaction,
  id: CompetitionId,
  name: string,
  colour?: Competition['colour'],
): void {
  const namesake = findCompetition(tx, name);
  if (namesake && namesake.id !== id) refuse('competition.nameTaken', { name });
  const old = tx.state.get('competitions', id);
  tx.put('competitions', { ...old, name, colour: colour ?? old.colour });
}

export function removeCompetition(tx: Transaction, id: CompetitionId): void {
  if (tx.state.count('competitions') === 1) refuse('competition.last');
  if (tx.state.pointingAt('entries', id).length > 0) refuse('competition.notEmpty');
  for (const stage of stagesOf(tx.state, id)) removeStage(tx, stage.id);
  tx.remove('competitions', id);
}
