// A player as the wall sheets name them.

import type { EntryId, StageView } from 'agon/sdk';
import type { Petanque } from '../types';

/** The name of whoever plays in that round, followed by the player's number. */
export function numberedName(stage: StageView<Petanque>, id: EntryId, round: number): string {
  const { number } = stage.entrant(id);
  const name = stage.nameIn(id, round);
  return number === null ? name : `${name}\u00a0(${number})`;
}
