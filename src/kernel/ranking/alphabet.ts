// Comparing names is the dearest part of ranking a large field, and their order outlasts any result.

import { compareNames } from '../names';

interface Named {
  readonly name: string;
}

const known = new WeakMap<Named, Map<Named, number>>();

function positionsOf(entrants: readonly Named[]): Map<Named, number> {
  const kept = known.get(entrants[0]);
  if (kept && entrants.every((entrant) => kept.has(entrant))) return kept;
  const sorted = entrants.toSorted((first, second) => compareNames(first.name, second.name));
  const positions = new Map<Named, number>();
  for (const [at, entrant] of sorted.entries()) {
    const isNamesake = at > 0 && compareNames(sorted[at - 1].name, entrant.name) === 0;
    positions.set(entrant, isNamesake ? positions.get(sorted[at - 1])! : at);
  }
  known.set(entrants[0], positions);
  return positions;
}

/** Compares any two of these by name. It goes by their identity, so they must never change. */
export function alphabetical(entrants: readonly Named[]): (first: Named, second: Named) => number {
  let positions: Map<Named, number> | undefined;
  return (first, second) => {
    positions ??= positionsOf(entrants);
    return positions.get(first)! - positions.get(second)!;
  };
}
