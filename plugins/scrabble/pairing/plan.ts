// Closing the entries. The first pairing keeps who was entered, and that fixes system and rounds.

import { planTable } from '../fields';
import type { PlanRow, Stage } from '../fields';
import { initialOrder } from '../people';
import type { TeamSystem } from '../settings';

/** By the number of teams with X. The federation's own table is not published. */
const DEFAULT_PLAN: readonly PlanRow[] = [
  { teamsUpTo: 4, system: 'roundRobin', rounds: 3 },
  { teamsUpTo: 6, system: 'roundRobin', rounds: 5 },
  { teamsUpTo: 32, system: 'swiss', rounds: 5 },
  { teamsUpTo: 48, system: 'swiss', rounds: 6 },
];

export const withDummy = (count: number): number => count + (count % 2);

/** Null while entries are open. */
export function closedWith(stage: Stage): readonly number[] | null {
  const matches = stage.rounds.flatMap(({ games, byes }) => [...games, ...byes]);
  return matches.find(({ fields }) => fields.closedWith)?.fields.closedWith ?? null;
}

/** The entries in their initial order, as they were closed or would be now. */
export function fieldOf(stage: Stage): readonly number[] {
  return stage.memo('field', () => closedWith(stage) ?? initialOrder(stage).map(({ id }) => id));
}

const cycleLength = (stage: Stage): number => Math.max(1, withDummy(fieldOf(stage).length) - 1);

const cycles = ({ settings }: Stage): number => (settings.secondCycle ? 2 : 1);

/** A round that is drawn stays, whatever becomes of the field, unless the rounds are set by hand. */
const settled = (stage: Stage, proposed: number): number =>
  stage.settings.rounds ?? Math.max(proposed, stage.rounds.at(-1)?.number ?? 0);

export function teamPlan(stage: Stage): { system: TeamSystem; rounds: number } {
  const size = withDummy(fieldOf(stage).length);
  const own = stage.records(planTable).map(({ fields }) => fields);
  const table = [...own.toSorted((a, b) => a.teamsUpTo - b.teamsUpTo), ...DEFAULT_PLAN];
  const row = table.find(({ teamsUpTo }) => size <= teamsUpTo) ?? table[table.length - 1];
  const { teamSystem } = stage.settings;
  const system = teamSystem === 'byTable' ? row.system : teamSystem;
  if (system === 'swiss') return { system, rounds: settled(stage, row.rounds) };
  const once = row.system === system ? row.rounds : cycleLength(stage);
  return { system, rounds: settled(stage, once * cycles(stage)) };
}

/** FQCSF: up to 32 players play 5 rounds, up to 64 play 6, and more play 7. */
export function individualRounds(stage: Stage): number {
  const size = fieldOf(stage).length;
  if (stage.settings.system === 'roundRobin') {
    return settled(stage, cycleLength(stage) * cycles(stage));
  }
  const usual = size <= 32 ? 5 : size <= 64 ? 6 : 7;
  return settled(stage, size < 2 ? usual : Math.min(usual, cycleLength(stage)));
}
