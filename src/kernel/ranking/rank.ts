// Orders entrants by a list of criteria, and records what separated each from the one before.

import type { Criterion, OwnCriterion, Separation, StandingRow } from '../contract/ranking';
import type { Entrant, SportTypes } from '../contract/stage';
import type { EntryId } from '../model';
import { alphabetical } from './alphabet';
import { compareValues, isExact } from './exact';
import type { Value } from './exact';

export const DECISION = 'decision';

export interface RankOptions<T extends SportTypes> {
  /** The order of those who share a place; by default alphabetical. */
  readonly listOrder?: (first: Entrant<T>, second: Entrant<T>) => number;
  /** Figures to work out for each row besides the criteria. */
  readonly shown?: readonly OwnCriterion<T>[];
  /** An official's order for exactly this set, if there is one. */
  readonly decide?: (tied: readonly EntryId[]) => readonly EntryId[] | undefined;
}

function valuesOf<T extends SportTypes>(
  criterion: Criterion<T>,
  tied: readonly Entrant<T>[],
): Value[] {
  const values = 'among' in criterion ? criterion.among(tied) : tied.map((e) => criterion.value(e));
  if (values.length !== tied.length || !values.every(isExact)) {
    throw new TypeError(`Criterion ${criterion.id} must give a whole number or fraction for each`);
  }
  return values;
}

/**
 * Ranks any entrants by any criteria, as a draw may need to.
 * @example rank(stage.entrants, [wins, difference]).map((row) => row.entrant)
 */
export function rank<T extends SportTypes>(
  entrants: readonly Entrant<T>[],
  criteria: readonly Criterion<T>[],
  options: RankOptions<T> = {},
): StandingRow<T>[] {
  const listOrder = options.listOrder ?? alphabetical(entrants);
  const values = new Map(entrants.map(({ id }) => [id, {} as Record<string, Value>]));
  const rows: StandingRow<T>[] = [];

  function place(tied: readonly Entrant<T>[], separation: Separation | null): void {
    const ids = tied.map(({ id }) => id);
    const order = options.decide?.(ids);
    const listed = tied.toSorted(
      order ? (a, b) => order.indexOf(a.id) - order.indexOf(b.id) : listOrder,
    );
    const first = rows.length + 1;
    for (const [index, entrant] of listed.entries()) {
      const decided = order && { criterion: DECISION, above: index, below: index + 1, tied: ids };
      rows.push({
        entrant,
        position: first + index,
        place: order ? first + index : first,
        values: values.get(entrant.id)!,
        separation: index === 0 ? separation : (decided ?? null),
      });
    }
  }

  /** Most rows of a long ranking end up alone, with nothing left to sort. */
  function placeAlone(
    alone: readonly Entrant<T>[],
    step: number,
    separation: Separation | null,
  ): void {
    const [entrant] = alone;
    const own = values.get(entrant.id)!;
    for (let at = step; at < criteria.length; at++)
      own[criteria[at].id] ??= valuesOf(criteria[at], alone)[0];
    const position = rows.length + 1;
    rows.push({ entrant, position, place: position, values: own, separation });
  }

  function split(tied: readonly Entrant<T>[], step: number, above: Separation | null): void {
    if (tied.length === 1) return placeAlone(tied, step, above);
    if (step === criteria.length) return place(tied, above);
    const criterion = criteria[step];
    const scored = valuesOf(criterion, tied).map((value, at) => ({ entrant: tied[at], value }));
    // After a restart the table keeps the first value; the separation holds the deciding one.
    for (const { entrant, value } of scored) values.get(entrant.id)![criterion.id] ??= value;
    scored.sort((a, b) => compareValues(a.value, b.value) * (criterion.lowerIsBetter ? 1 : -1));
    const ids = tied.map(({ id }) => id);
    const restartAt = 'among' in criterion ? criterion.restartAt : undefined;
    const restart = criteria.findIndex(({ id }) => id === restartAt);
    for (let start = 0, end = 0; start < scored.length; start = end) {
      const { value } = scored[start];
      while (end < scored.length && compareValues(scored[end].value, value) === 0) end++;
      const level = scored.slice(start, end).map(({ entrant }) => entrant);
      const restarts = restart >= 0 && level.length > 1 && level.length < tied.length;
      const separation =
        start === 0
          ? above
          : { criterion: criterion.id, above: scored[start - 1].value, below: value, tied: ids };
      split(level, restarts ? restart : step + 1, separation);
    }
  }

  if (entrants.length > 0) split(entrants, 0, null);
  for (const figure of options.shown ?? []) {
    for (const entrant of entrants) values.get(entrant.id)![figure.id] ??= figure.value(entrant);
  }
  return rows;
}
