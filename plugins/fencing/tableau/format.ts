// Direct elimination: filled from the ranking, with no separation and no redraw between rounds.

import { bracketFormat, bracketSize, fullPlacement, knockout, seededLines } from 'agon/sdk';
import type { Bracket } from 'agon/sdk';
import { withEntryChecks } from '../entry-checks';
import type { Fencing, Pool } from '../fields';
import { TABLEAU } from '../settings';
import type { Settings } from '../settings';

/** A tableau that stops early has no placement bouts. */
export function tableauOf(
  { placement, survivors }: Pick<Settings, 'placement' | 'survivors'>,
  size: number,
): Bracket {
  if (survivors > 1) return knockout(size, { survivors });
  return placement === 'all'
    ? fullPlacement(size)
    : knockout(size, { thirdPlace: placement === 'third' });
}

/** Large enough that nobody is knocked out while there is room for all among the survivors. */
export const tableauSize = ({ survivors }: Pick<Settings, 'survivors'>, fencers: number): number =>
  Math.max(bracketSize(fencers), 2 * survivors);

/** A, B … Z, AA, AB. */
export function letters(index: number): string {
  return (
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') +
    String.fromCharCode(65 + (index % 26))
  );
}

/** As files and apparatus name a table: A32 is the main tableau's table of 32. */
export function tableId({ number, matches }: Pool, round: number): string {
  return `${letters(number - 1)}${2 * matches.filter((bout) => bout.round === round).length}`;
}

export const tableau = withEntryChecks(
  bracketFormat<Fencing>({
    id: TABLEAU,
    version: 1,
    bracket: ({ settings }, size) => tableauOf(settings, size),
    lines: ({ settings }, ranked) => seededLines(ranked, tableauSize(settings, ranked.length)),
  }),
);
