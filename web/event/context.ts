import { createContext, useContext } from 'react';
import type { Translate } from '../../src/kernel/messages';
import type { EventOverview, StageSummary } from '../../src/kernel/views/overview';
import type { SportDeclaration } from '../../src/kernel/views/sport';

/** The event and the stage that the desk is showing. */
export interface OpenEvent extends EventOverview {
  readonly id: string;
  readonly sport: SportDeclaration;
  readonly stage: StageSummary;
  /** The event's and the stage's addresses in the API. */
  readonly path: string;
  readonly stagePath: string;
  /** The stages of its competition, in order. */
  readonly chain: readonly StageSummary[];
  /** The address of a screen of this stage, or of another. */
  link(screen: string, stageId?: number): string;
}

export const EventContext = createContext<OpenEvent | null>(null);

/** The event and the stage that the desk is showing. */
export function useEvent(): OpenEvent {
  return useContext(EventContext)!;
}

/** Pools or a bracket, as opposed to rounds. */
export function isGrouped({ draws }: StageSummary): boolean {
  return draws === 'pools' || draws === 'bracket';
}

/** Each competition's first stage, which stands for it. */
export function competitionsIn(stages: readonly StageSummary[]): StageSummary[] {
  return stages.filter(({ competitionId }, at) => competitionId !== stages[at - 1]?.competitionId);
}

export function competitionChoices(
  stages: readonly StageSummary[],
  t: Translate,
): { value: string; label: string }[] {
  return competitionsIn(stages).map(({ competitionId, competition }) => ({
    value: String(competitionId),
    label: competition || t('competition.unnamed'),
  }));
}

/** Whether a setting, document or command is meant for this stage. */
export function suits(
  { formats }: { formats?: readonly string[] },
  { format }: StageSummary,
): boolean {
  return formats?.includes(format) ?? true;
}
