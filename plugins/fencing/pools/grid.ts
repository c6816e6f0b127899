// A pool as it stands on paper: row against column, then the totals. For the screen and the prints.

import { rank } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { boutFault, fencersOf, maxHits, readCell, typedCells } from '../bout';
import type { Bout, Pool, Stage } from '../fields';
import { leftDuringPool, poolCriteria, roundTally } from '../ranking/round';
import type { Tally } from '../ranking/tally';

export interface GridCell {
  readonly matchId: number;
  readonly text: string;
  readonly state: 'open' | 'done' | 'half' | 'wrong' | 'void';
  readonly fault: string;
}

export interface GridRow extends Tally {
  readonly entryId: number;
  readonly name: string;
  readonly club: string;
  readonly nation: string;
  /** Null on the diagonal. */
  readonly cells: readonly (GridCell | null)[];
  readonly indicator: number;
  readonly place: number | null;
  /** A or E for whoever left during the pool. */
  readonly left: string;
}

function cellOf(stage: Stage, bout: Bout, own: number, t: Translate): GridCell {
  const max = maxHits(stage);
  const texts = typedCells(bout, max);
  const cell = { matchId: bout.id, text: texts[fencersOf(bout).indexOf(own)], fault: '' };
  if (fencersOf(bout).some((id) => leftDuringPool(stage, stage.entrant(id))))
    return { ...cell, state: 'void' };
  if (bout.result) return { ...cell, state: 'done' };
  const typed = texts.flatMap((text) => readCell(text, max) ?? []);
  const canJudge = typed.length === 2 || typed.some(({ hits }) => hits > max);
  const fault = canJudge ? boutFault(typed, max) : null;
  if (fault) return { ...cell, state: 'wrong', fault: t(fault) };
  return { ...cell, state: typed.length > 0 ? 'half' : 'open' };
}

/** The place of each who finishes the pool. */
export function placesIn(stage: Stage, pool: Pool): Map<number, number | null> {
  const finishers = pool.entrants.filter((entrant) => !leftDuringPool(stage, entrant));
  return new Map(rank(finishers, poolCriteria(stage)).map((row) => [row.entrant.id, row.place]));
}

export function gridOf(stage: Stage, pool: Pool, t: Translate): GridRow[] {
  const places = placesIn(stage, pool);
  const hasBegun = pool.matches.some(({ result }) => result);
  return pool.entrants.map((entrant) => {
    const { id, name, club, player, status } = entrant;
    const tally = roundTally(stage, id);
    const cells = pool.entries.map((other) => {
      const bout =
        other !== id && stage.matchesOf(id).find((own) => fencersOf(own).includes(other));
      return bout ? cellOf(stage, bout, id, t) : null;
    });
    const letter = status === 'disqualified' ? 'E' : 'A';
    return {
      entryId: id,
      name,
      club,
      nation: player.fields.nation,
      cells,
      ...tally,
      indicator: tally.scored - tally.received,
      place: hasBegun ? (places.get(id) ?? null) : null,
      left: leftDuringPool(stage, entrant) ? letter : '',
    };
  });
}
