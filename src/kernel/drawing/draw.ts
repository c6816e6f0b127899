// A draw in two steps: planning, which may run anywhere, and the command that stores the plan.

import type { DrawPlan, DrawTask } from '../contract/format';
import type { Sport } from '../contract/sport';
import { message, notice, refuseErrors } from '../messages';
import type { DrawRequest, Snapshot, StageId, TableName, Tables } from '../model';
import { seededRandom } from '../random';
import { formatOf } from '../stage-view';
import type { EventState } from '../state';
import type { Operation } from '../transaction';
import { addGroups, restore } from '../writes/groups';
import { addMatches } from '../writes/matches';
import { checkTask, openTask, withTask } from './task';

/** The rows that a stage's draw can see. */
export function drawInputs(state: EventState, stageId: StageId): Snapshot {
  const { competitionId } = state.get('stages', stageId);
  const entries = state.pointingAt('entries', competitionId);
  const playerIds = new Set(
    entries.flatMap((entry) => [...entry.members.map((m) => m.playerId), ...entry.roster]),
  );
  const stages = state.pointingAt('stages', competitionId);
  const ofStages = <Table extends TableName>(table: Table): Tables[Table][] =>
    stages.flatMap(({ id }) => state.pointingAt(table, id));
  const rounds = ofStages('rounds');
  return {
    details: [state.event],
    pictures: [],
    competitions: [state.get('competitions', competitionId)],
    stages,
    groups: ofStages('groups'),
    stations: [],
    slots: [],
    observations: [],
    players: [...playerIds].map((id) => state.get('players', id)),
    entries,
    rounds,
    draws: ofStages('draws'),
    matches: rounds.flatMap((round) => state.pointingAt('matches', round.id)),
    decisions: ofStages('decisions'),
    records: state.all('records'),
  };
}

/** Equal for two sets of inputs only if no row has come, gone or changed. */
export function fingerprint(inputs: Snapshot): string {
  return Object.values(inputs)
    .flatMap((rows) => rows.map((row) => `${row.id}.${row.version}`))
    .join();
}

/** A fault here is the plugin's, not the operator's. */
function assertEveryonePlaced(task: DrawTask, plan: DrawPlan): void {
  for (const { number, pool } of task.rounds) {
    const matches = plan.matches.filter((match) => plan.groups || match.round === number);
    const seated = matches.flatMap(({ sides }) =>
      sides.flatMap((side) => ('takes' in side ? [] : side)),
    );
    const placed = new Set([
      ...seated,
      ...(plan.groups ?? []).flatMap(({ entries = [] }) => entries),
    ]);
    if (placed.size !== pool.length || pool.some(({ id }) => !placed.has(id))) {
      throw new Error(`The draw of round ${number} does not place exactly those it was given`);
    }
  }
}

export function planDraw(
  sport: Sport,
  state: EventState,
  request: DrawRequest,
  progress: (fraction: number) => void = () => undefined,
): DrawPlan {
  return withTask(sport, state, request, (task) => {
    const problems = checkTask(sport, task);
    refuseErrors(problems);
    const plan = formatOf(sport, task.stage).draw(task, seededRandom(request.seed), progress);
    refuseErrors(plan.problems ?? []);
    assertEveryonePlaced(task, plan);
    return { ...plan, problems: [...problems, ...(plan.problems ?? [])] };
  });
}

export function drawOperation(request: DrawRequest, plan: DrawPlan): Operation {
  const { stageId, rounds } = request;
  const params = { rounds: rounds.join(', '), count: rounds.length };
  return {
    type: 'draw',
    run(tx) {
      const standing = tx.state.count('matches');
      const { stage, entered, ...task } = openTask(tx, request);
      if (tx.state.count('matches') < standing)
        tx.warn(entered ? message('stage.replaces') : message('draw.replaces', params));
      tx.report(plan.problems ?? []);
      const algorithm = formatOf(tx.sport, stage).version;
      const draw = tx.insert('draws', { stageId, request, algorithm, revision: tx.revision });
      if (!entered) {
        addMatches(tx, stageId, plan.matches, { drawId: draw.id });
        return message('did.draw', params);
      }
      const field = task.rounds[0].pool.map(({ id }) => id);
      const kept = restore(tx, addGroups(tx, stageId, plan, field, draw.id).matches, entered).size;
      if (kept > 0) tx.problems.push(notice('stage.keeps', { count: kept }));
      return message('did.drawStage', { format: message(`format.${stage.format}`) });
    },
  };
}
