// A pool's ranking (ITTF 3.7.5, FFTT I.303): match points, then games and points as ratios, always
// among those who are still level, and from the start again whenever a key parts some of them.

import { displayValue, fraction, groupBy, isOpen, message, sideOf, toNumber } from 'agon/sdk';
import type { Criterion, MutualCriterion, Ranking, StandingRow, WorkingLine } from 'agon/sdk';
import type { Competitor, Match, Pool, Stage, TableTennis } from '../fields';
import { tallyOf } from '../matches/games';
import { playersOf } from '../matches/outcome';
import { POOLS } from '../settings';
import { countedMatches, figuresOf, matchPointsOf } from './tally';

export type Row = StandingRow<TableTennis>;
type Detail = 'games' | 'points';

export function poolOf(stage: Stage, { id }: Competitor): Pool | undefined {
  const pools = stage.memo(
    'pools by entry',
    () => new Map(stage.groups.flatMap((pool) => pool.entries.map((entry) => [entry, pool]))),
  );
  return pools.get(id);
}

/** Whether the referee has put it in order. That lapses when its members change. */
export const isManual = ({ matches }: Pool): boolean =>
  matches.length > 0 && matches.every(({ fields }) => fields.ahead !== undefined);

function manualPlace(stage: Stage, entrant: Competitor): number {
  const pool = poolOf(stage, entrant);
  if (!pool || !isManual(pool)) return 0;
  const isBehind = (match: Match): boolean => match.fields.ahead !== sideOf(match, entrant.id);
  return 1 + stage.matchesOf(entrant.id).filter(isBehind).length;
}

function workingOf(stage: Stage, key: Detail | 'matchPoints') {
  return (entrant: Competitor, among?: readonly Competitor[]): WorkingLine[] =>
    countedMatches(stage, entrant, among).map(({ match, result }) => {
      const side = sideOf(match, entrant.id);
      const text = message('working.against', { name: playersOf(stage, match)[1 - side].name });
      if (key === 'matchPoints') return { text, value: matchPointsOf(stage, result, side) };
      const pair = tallyOf(result, stage.settings)[key];
      return { text, value: pair ? `${pair[side]}/${pair[1 - side]}` : '?' };
    });
}

/** While a match lacks the detail, the key parts nobody. */
function ratio(stage: Stage, key: Detail): MutualCriterion<TableTennis> {
  return {
    id: `${key}Ratio`,
    restartAt: 'mutualPoints',
    among(tied) {
      const pairs = tied.map((entrant) => figuresOf(stage, entrant, tied)[key]);
      return pairs.map((pair) => (pair && !pairs.includes(null) ? fraction(pair[0], pair[1]) : 0));
    },
    display(value) {
      const figure = Number(toNumber(value));
      return figure === 0 ? '' : Number.isFinite(figure) ? figure.toFixed(3) : displayValue(value);
    },
    working: workingOf(stage, key),
  };
}

function criteriaOf(stage: Stage): Criterion<TableTennis>[] {
  const blankAtZero = (value: unknown): string => (value === 0 ? '' : String(value));
  const placing = { lowerIsBetter: true, summable: false, display: blankAtZero };
  const manual: Criterion<TableTennis> = {
    ...placing,
    id: 'manual',
    value: (entrant) => manualPlace(stage, entrant),
  };
  return [
    { ...placing, id: 'pool', value: (entrant) => poolOf(stage, entrant)?.number ?? 0 },
    ...(stage.groups.some(isManual) ? [manual] : []),
    {
      id: 'matchPoints',
      value: (entrant) => figuresOf(stage, entrant).matchPoints,
      working: (entrant) => workingOf(stage, 'matchPoints')(entrant),
    },
    {
      id: 'mutualPoints',
      restartAt: 'mutualPoints',
      among: (tied) => tied.map((entrant) => figuresOf(stage, entrant, tied).matchPoints),
      display: blankAtZero,
      working: workingOf(stage, 'matchPoints'),
    },
    ratio(stage, 'games'),
    ratio(stage, 'points'),
  ];
}

export const poolRanking: Ranking<TableTennis> = {
  id: 'pools',
  formats: [POOLS],
  criteria: ({ stage }) => criteriaOf(stage),
  within: (entrant, { stage }) => String(poolOf(stage, entrant)?.number ?? ''),
  listOrder: (first, second) => first.lot - second.lot,
};

/** One pool's rows, best first. */
export function rowsOf(stage: Stage, pool: Pool): readonly Row[] {
  const rows = stage.memo('rows by pool', () =>
    groupBy(stage.standings(poolRanking).rows, ({ within }) => within),
  );
  return rows.get(String(pool.number)) ?? [];
}

/** Players of a finished pool whom nothing has parted. */
export interface Tie {
  readonly entrants: readonly Competitor[];
  /** Their matches whose scores could part them. With none, it takes a lot. */
  readonly lacking: readonly Match[];
}

function lackingAmong(stage: Stage, tied: readonly Competitor[]): Match[] {
  const counted = tied.flatMap((entrant) => countedMatches(stage, entrant, tied));
  const without = (key: Detail): Match[] =>
    counted.filter(({ result }) => !tallyOf(result, stage.settings)[key]).map(({ match }) => match);
  return [...new Set(without('games').length > 0 ? without('games') : without('points'))];
}

export function tiesIn(stage: Stage, pool: Pool): Tie[] {
  if (pool.matches.some(isOpen)) return [];
  const placed = rowsOf(stage, pool).filter(({ place }) => place !== null);
  return [...groupBy(placed, ({ place }) => place).values()]
    .map((rows) => rows.map(({ entrant }) => entrant))
    .filter((entrants) => entrants.filter((entrant) => !stage.hasLeft(entrant, 1)).length > 1)
    .map((entrants) => ({ entrants, lacking: lackingAmong(stage, entrants) }));
}
