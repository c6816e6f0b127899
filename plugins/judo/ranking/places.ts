// A category's places. Whoever has none yet, or goes out before the last, follows without one.

import { message } from 'agon/sdk';
import type { Message, Ranking } from 'agon/sdk';
import { contestsOf, isDecided, judokaIn, roundName, winnerOf } from '../contest/contests';
import { SIDES } from '../contest/score';
import type { Category, Contest, Judo, Judoka } from '../fields';
import { systemOf } from '../systems/drawn';
import { awaitsDecision, poolsOf, rowsOf } from './pools';

interface Reached {
  readonly place: number;
  readonly how: Message;
  /** Level with another in a pool, so that an official may still order them. */
  readonly isTied?: boolean;
}

/** After hansoku-make for both: second in a final, fifth in a semi-final or for bronze, else seventh. */
function placeOfBoth({ fields, places }: Contest): number | null {
  if (fields.left === 4 || places?.[0] === 3) return 5;
  return fields.left === 8 ? 7 : (places?.[1] ?? null);
}

function reachedInPools(category: Category, reached: Map<number, Reached>): void {
  const pools = poolsOf(category);
  const isLow = systemOf(category) === 'ijf-low';
  for (const pool of pools.filter((each) => each.isFinal || pools.length === 1 || isLow)) {
    const rows = pool.isComplete ? rowsOf(category, pool) : [];
    for (const { entrant, place } of rows) {
      if (place === null || (isLow && place < 3)) continue;
      const level = rows.filter((other) => other.place === place).length;
      const isTied = level > 1;
      // The finalists stay ranked, since an official orders them in this ranking.
      if (!pool.isFinal && awaitsDecision(category, place, level)) continue;
      const sharesBronze = category.settings.twoPoolBronzes && place === 4 && !isTied;
      reached.set(entrant.id, {
        place: sharesBronze ? 3 : isLow && pools.length > 1 ? 5 : place,
        how: message('place.inPool', { pool: pool.label, place }),
        isTied: isTied && !isLow,
      });
    }
  }
}

function hasWon(category: Category, { id }: Judoka): boolean {
  return category.matchesOf(id).some((contest) => {
    const winner = winnerOf(category, contest);
    const isBye = contest.sides.some(({ empty }) => empty);
    return winner !== undefined && !isBye && contest.sides[winner].entries.includes(id);
  });
}

function reachedIn(category: Category): ReadonlyMap<number, Reached> {
  return category.memo('reached', () => {
    const reached = new Map<number, Reached>();
    reachedInPools(category, reached);
    for (const contest of contestsOf(category).filter(isDecided)) {
      const winner = winnerOf(category, contest);
      const bothLose = winner === undefined && contest.sides.every(({ empty }) => !empty);
      for (const side of SIDES) {
        const judoka = judokaIn(category, contest, side);
        const won = side === winner;
        const place = bothLose ? placeOfBoth(contest) : contest.places?.[won ? 0 : 1];
        const how = message(won ? 'place.won' : 'place.lost', { round: roundName(contest) });
        if (judoka && place) reached.set(judoka.id, { place, how });
      }
    }
    const needsWin = category.settings.winForMedal && category.field?.length !== 1;
    for (const [id, { place }] of needsWin ? reached : [])
      if (place <= 3 && !hasWon(category, category.entrant(id))) reached.delete(id);
    return reached;
  });
}

export const places: Ranking<Judo> = {
  id: 'places',
  criteria: ({ stage }) => [
    {
      id: 'reached',
      lowerIsBetter: true,
      summable: false,
      value: ({ id }) => reachedIn(stage).get(id)?.place ?? 999,
      display: (place) => (place === 999 ? '' : String(Number(place))),
      working: ({ id }) => [{ text: reachedIn(stage).get(id)?.how ?? message('place.none') }],
    },
  ],
  placed: ({ id }, { stage }) => reachedIn(stage).has(id),
  fixedPlace({ id }, { stage }) {
    const { place, isTied } = reachedIn(stage).get(id) ?? {};
    return isTied ? undefined : place;
  },
};

/** Nobody has a medal whose pool has yet to decide it. */
export function placedIn(category: Category): { place: number; judoka: Judoka }[] {
  if (!category.field) return [];
  const { rows } = category.standings(places);
  const tied = rows.filter(({ entrant }) => reachedIn(category).get(entrant.id)?.isTied);
  const isOpen = (place: number): boolean =>
    awaitsDecision(category, place, tied.filter((row) => row.place === place).length);
  return rows.flatMap(({ place, entrant }) =>
    place === null || isOpen(place) ? [] : { place, judoka: entrant },
  );
}
