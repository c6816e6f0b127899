import { createContext, useContext } from 'react';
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
  /** The address of one of the stage's screens. */
  link(screen: string): string;
}

export const EventContext = createContext<OpenEvent | null>(null);

export function useEvent(): OpenEvent {
  return useContext(EventContext)!;
}
