// Draws are called out by name, so no two entries may share one.

import { fold, groupBy, refuse } from 'agon/sdk';
import type { Happened, StageEditor } from 'agon/sdk';
import type { Petanque } from './types';

const keyOf = (name: string): string => fold(name).split(' ').sort().join(' ');

export function refuseNamesakes(
  { stage }: StageEditor<Petanque>,
  { entries }: Happened<Petanque>,
): void {
  if (entries.length === 0) return;
  const named = groupBy(stage.entrants, ({ name }) => keyOf(name));
  for (const { id } of entries) {
    const { name } = stage.entrant(id);
    if (named.get(keyOf(name))!.length > 1) refuse('entry.duplicate', { name });
  }
}
