// A draw in two steps: planning, which may run anywhere, and the command that stores the plan.

import type { DrawPlan, DrawTask } from '../contract/format';
import type { Sport } from '../contract/sport';
import { message, refuseErrors } from '../messages';
import type { DrawRequest, Snapshot, StageId } from '../model';
import { seededRandom } from '../random';
import { formatOf } from '../stage-view';
import type { EventState } from '../state';
import type { Operation } from '../transaction';
import { addMatches } from '../writes/matches';
import { checkTask, openTask, withTask } from './task';

/** The rows that a stage's draw can see. */
export function drawInputs(state: EventState, stageId: StageId): Snapshot {
  const { competitionId } = state.get('stages', stageId);
  const entries = state.pointingAt('entries', competitionId);
  const playerIds = new Set(entries.flatMap((entry) => entry.members.map((m) => m.playerId)));
  const rounds = state.pointingAt('rounds', stageId);
  return {
    details: [state.event],
    pictures: [],
    competitions: [state.get('competitions', competitionId)],
    stages: [state.get('stages', stageId)],
    players: [...playerIds].map((id) => state.get('players', id)),
    entries,
    rounds,
    draws: state.pointingAt('draws', stageId),
    matches: rounds.flatMap((round) => state.pointingAt('matches', round.id)),
    decisions: state.pointingAt('decisions', stageId),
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
    const sides = plan.matches.filter((match) => match.round === number).flatMap((m) => m.sides);
    if (sides.some((side) => 'takes' in side)) continue;
    const placed = new Set(sides.flat());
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
    return { matches: plan.matches, problems: [...problems, ...(plan.problems ?? [])] };
  });
}

export function drawOperation(request: DrawRequest, plan: DrawPlan): Operation {
  const { stageId, rounds } = request;
  const params = { rounds: rounds.join(', '), count: rounds.length };
  return {
    type: 'draw',
    run(tx) {
      const standing = tx.state.count('matches');
      const { stage } = openTask(tx, request);
      if (tx.state.count('matches') < standing) tx.warn(message('draw.replaces', params));
      tx.report(plan.problems ?? []);
      const algorithm = formatOf(tx.sport, stage).version;
      const draw = tx.insert('draws', { stageId, request, algorithm, revision: tx.revision });
      addMatches(tx, stageId, plan.matches, { drawId: draw.id });
      return message('did.draw', params);
    },
  };
}
