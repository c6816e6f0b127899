// One ranking over all pools of a round, and the cut. Head-to-head is never used.

import { compareValues, message, toNumber } from 'agon/sdk';
import type { Exact, OwnCriterion, Ranking, StandingRow, Value, WorkingLine } from 'agon/sdk';
import { fencersOf } from '../bout';
import type { Bout, Competitor, Fencing, Stage } from '../fields';
import { POOLS } from '../settings';
import { boutTally, keysOf, sumTallies } from './tally';
import type { Tally } from './tally';

type Row = StandingRow<Fencing>;

/** Below every real ratio, for those who did not finish the pool. */
const NO_RATIO = -1;

export const leftDuringPool = (stage: Stage, entrant: Competitor): boolean =>
  stage.hasLeft(entrant, 1);

interface Counted {
  readonly opponent: Competitor;
  readonly tally: Tally;
}

/** Every bout of somebody who leaves during the pool is void, fenced or not. */
function countedBouts(stage: Stage, id: number): Counted[] {
  const isCounted = (bout: Bout): boolean =>
    bout.result !== null &&
    !fencersOf(bout).some((each) => leftDuringPool(stage, stage.entrant(each)));
  return stage
    .matchesOf(id)
    .filter(isCounted)
    .map((bout) => {
      const pair = fencersOf(bout);
      const side = pair.indexOf(id);
      return { opponent: stage.entrant(pair[1 - side]), tally: boutTally(bout.result!, side) };
    });
}

export function roundTally(stage: Stage, id: number): Tally {
  return stage.memoOf(id, 'tally', () =>
    sumTallies(countedBouts(stage, id).map(({ tally }) => tally)),
  );
}

/** The rounds whose bouts a ranking adds up: this one, or all the pools that led to it. */
function roundsCounted(stage: Stage): Stage[] {
  const chain = (last: Stage | null): Stage[] => (last ? [...chain(last.previous), last] : []);
  return stage.settings.combined ? chain(stage).filter(({ format }) => format === POOLS) : [stage];
}

function figuresOver(stage: Stage, rounds: readonly Stage[]): OwnCriterion<Fencing>[] {
  const tallyOf = (entrant: Competitor): Tally =>
    sumTallies(
      leftDuringPool(stage, entrant) ? [] : rounds.map((each) => roundTally(each, entrant.id)),
    );
  const figure = (id: string, of: (tally: Tally) => Exact): OwnCriterion<Fencing> => ({
    id,
    value: (entrant) => of(tallyOf(entrant)),
    working: (entrant): WorkingLine[] =>
      rounds
        .flatMap((each) => countedBouts(each, entrant.id))
        .map(({ opponent, tally }) => ({
          text: message(tally.victories ? 'bout.beat' : 'bout.lostTo', {
            name: opponent.name,
            score: `${tally.scored}-${tally.received}`,
          }),
          value: of(tally),
        })),
  });
  const ratio = figure('ratio', (tally) => keysOf(tally)[0]);
  return [
    figure('victories', ({ victories }) => victories),
    figure('bouts', ({ bouts }) => bouts),
    {
      ...ratio,
      summable: false,
      value: (entrant) => (leftDuringPool(stage, entrant) ? NO_RATIO : ratio.value(entrant)),
      display: (value) => (value === NO_RATIO ? '–' : Number(toNumber(value)).toFixed(3)),
    },
    figure('indicator', (tally) => keysOf(tally)[1]),
    figure('scored', ({ scored }) => scored),
    figure('received', ({ received }) => received),
  ];
}

const decides = ({ id }: OwnCriterion<Fencing>): boolean =>
  ['ratio', 'indicator', 'scored'].includes(id);

/** For the place inside one pool, which never looks at earlier rounds. */
export const poolCriteria = (stage: Stage): OwnCriterion<Fencing>[] =>
  figuresOver(stage, [stage]).filter(decides);

export interface Cut {
  /** How many the settings ask for. */
  readonly quota: number;
  /** More than the quota where the line runs through a tie. */
  readonly qualified: readonly Row[];
  /** That tie; empty without one. */
  readonly tied: readonly Row[];
}

/** The first of each pool, where the formula qualifies by pool. All who are level there go on. */
function qualifiedByPool(stage: Stage, finishers: readonly Row[]): Row[] {
  const { qualifiedPerPool } = stage.settings;
  if (!qualifiedPerPool) return [];
  const keys = ({ entrant }: Row): Value => keysOf(roundTally(stage, entrant.id));
  return stage.groups.flatMap(({ entries }) => {
    const pool = finishers.filter(({ entrant }) => entries.includes(entrant.id));
    const ahead = (row: Row): number =>
      pool.filter((other) => compareValues(keys(other), keys(row)) > 0).length;
    return pool.filter((row) => ahead(row) < qualifiedPerPool);
  });
}

function cutThrough(stage: Stage, rows: readonly Row[]): Cut {
  const finishers = rows.filter(
    ({ place, entrant }) => place !== null && !leftDuringPool(stage, entrant),
  );
  const { qualifiedCount, qualifiedPercent, qualifiedPerPool } = stage.settings;
  const byPool = qualifiedByPool(stage, finishers);
  const others = finishers.filter((row) => !byPool.includes(row));
  const share = qualifiedPerPool ? 0 : Math.ceil((qualifiedPercent * finishers.length) / 100);
  const wanted = Math.min(qualifiedCount ?? share, others.length);
  const line = others[wanted - 1]?.place ?? 0;
  const isTie = others.at(wanted)?.place === line;
  return {
    quota: byPool.length + wanted,
    qualified: finishers.filter((row) => row.place! <= line || byPool.includes(row)),
    tied: isTie ? others.filter(({ place }) => place === line) : [],
  };
}

export type Status = 'Q' | 'N' | 'A' | 'E';

/** Qualified, not qualified, withdrawn during the pool (abandon), or excluded. */
export function statusIn(stage: Stage, { qualified }: Cut, row: Row): Status {
  if (row.entrant.status === 'disqualified' && stage.hasLeft(row.entrant, Infinity)) return 'E';
  if (leftDuringPool(stage, row.entrant)) return 'A';
  return qualified.includes(row) ? 'Q' : 'N';
}

export const roundRanking: Ranking<Fencing> = {
  id: 'round',
  formats: [POOLS],
  criteria: ({ stage }) => figuresOver(stage, roundsCounted(stage)).filter(decides),
  shown: ({ stage }) => figuresOver(stage, roundsCounted(stage)),
  listOrder: (first, second) => first.lot - second.lot,
  columns({ stage }, rows) {
    const cut = cutThrough(stage, rows);
    return [
      {
        id: 'nation',
        label: message('field.nation.label'),
        text: ({ entrant }) => entrant.player.fields.nation,
      },
      {
        id: 'status',
        label: message('column.status'),
        align: 'centre',
        text: (row) => statusIn(stage, cut, row),
      },
    ];
  },
};

export function cutOf(stage: Stage): Cut {
  return stage.memo('cut', () => cutThrough(stage, stage.standings(roundRanking).rows));
}
