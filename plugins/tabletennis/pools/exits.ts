// Who leaves the pools for which bracket: all winners, then all seconds, and so on.

import { compareValues, error, fraction, sum, warning } from 'agon/sdk';
import type { Exact, Problem } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { exitSizes } from '../formulas/shape';
import { POOLS } from '../settings';
import { starters } from '../strength';
import { bracketRanking } from '../brackets/ranking';
import { rowsOf, tiesIn } from './ranking';
import { figuresOf } from './tally';
import { tieMessage } from './working';

/** Somebody who goes on, with their pool and their place in it, both from 0. */
export interface Finisher {
  readonly entrant: Competitor;
  readonly pool: number;
  readonly row: number;
}

/** Match points for each match, then the ratios of games and points (after FFTT II.109). */
function performance(stage: Stage, entrant: Competitor): Exact[] {
  const { matchPoints, matches, games, points } = figuresOf(stage, entrant);
  const ratios = [games, points].map((pair) => (pair ? fraction(pair[0], pair[1]) : 0));
  return [fraction(matchPoints, matches), ...ratios, -entrant.lot];
}

/** Row by row, and in each row those first whom an exit takes if it cannot take them all. */
export function finishers(stage: Stage): Finisher[] {
  return stage.memo('finishers', () => {
    const all = stage.groups.flatMap((group, pool) =>
      rowsOf(stage, group)
        .filter(({ entrant }) => !stage.hasLeft(entrant, Infinity))
        .map(({ entrant }, row) => ({ entrant, pool, row })),
    );
    const inRow = (a: Finisher, b: Finisher): number =>
      stage.settings.splitRow === 'results'
        ? compareValues(performance(stage, b.entrant), performance(stage, a.entrant))
        : (a.pool - b.pool) * (a.row % 2 === 0 ? 1 : -1);
    return all.sort((a, b) => a.row - b.row || inRow(a, b));
  });
}

/** The part of a ranked list that a stage takes: the places set for it, or else its count. */
function shareOf<Item>(stage: Stage, ranked: readonly Item[], rows: readonly number[]): Item[] {
  const { places, previous } = stage;
  if (places.first > 1 || places.last !== null)
    return ranked.slice(places.first - 1, places.last ?? undefined);
  const exits = stage.stages.filter((other) => other.previous?.id === previous?.id);
  const sizes = exitSizes(
    exits.map(({ settings }) => settings),
    rows,
  );
  const at = exits.findIndex(({ id }) => id === stage.id);
  const start = sum(sizes.slice(0, at));
  return ranked.slice(start, start + sizes[at]);
}

export function intake(stage: Stage): Competitor[] {
  const { previous } = stage;
  if (!previous) return starters(stage);
  if (previous.format !== POOLS) {
    const ranked = previous.standings(bracketRanking).rows.map(({ entrant }) => entrant);
    const staying = ranked.filter((entrant) => !previous.hasLeft(entrant, Infinity));
    return shareOf(stage, staying, [...staying.keys()]);
  }
  const all = finishers(previous);
  return shareOf(
    stage,
    all,
    all.map(({ row }) => row),
  )
    .sort((a, b) => a.row - b.row || a.pool - b.pool)
    .map(({ entrant }) => entrant);
}

/** The stage before is over, and leaves nobody for it. */
export const isLeftEmpty = (stage: Stage): boolean =>
  !stage.field && !!stage.previous?.isComplete && intake(stage).length === 0;

/** Ties that touch a stage: missing scores hold it back, and a lot needs confirming. */
export function tieProblems({ previous }: Stage, due: readonly Competitor[]): Problem[] {
  if (previous?.format !== POOLS) return [];
  const ids = new Set(due.map(({ id }) => id));
  return previous.groups.flatMap((pool) =>
    tiesIn(previous, pool)
      .filter(({ entrants }) => entrants.some(({ id }) => ids.has(id)))
      .map((tie) => {
        const params = { tie: tieMessage(previous, pool, tie) };
        const names = tie.entrants.map(({ name }) => name);
        return tie.lacking.length > 0
          ? error('tie.holdsBack', params)
          : warning('tie.byStoredLot', { ...params, names });
      }),
  );
}
