import type { ReactNode } from 'react';
import { competitionsIn, useEvent } from './context';

/** The colour of a stage's competition, where the event has several. */
export function Swatch({ stageId }: { stageId: number }): ReactNode {
  const { stages } = useEvent();
  const colour = stages.find(({ id }) => id === stageId)?.colour;
  return (
    competitionsIn(stages).length > 1 && (
      <span className="swatch" style={{ background: `var(--mantine-color-${colour}-6)` }} />
    )
  );
}
