// The final ranking: by how far each came, then by the rank that they had there.

import { message, placeReached } from 'agon/sdk';
import type { OwnCriterion, Ranking } from 'agon/sdk';
import { scoring } from '../bout';
import type { Competitor, Fencing, Stage } from '../fields';
import { POOLS } from '../settings';
import { initialOrder } from './initial-order';
import type { Ranked } from './initial-order';
import { entryRanks, exemptFrom, stageNumber } from './progression';
import { cutOf, roundRanking, statusIn } from './round';

/** Both beaten semi-finalists are third, whatever their rank on entering. */
const SHARED_PLACE = 3;

interface Finish extends Ranked {
  /** The place that the bouts of a tableau give. */
  readonly reached?: number;
}

/** Those who ended at one point of the formula, such as "2 N": cut in the second stage. */
interface Tier {
  readonly label: string;
  readonly finishes: readonly Finish[];
}

function poolTiers(stage: Stage): Tier[] {
  const { rows } = stage.standings(roundRanking);
  const tier = (letter: string, statuses: string, hasLeft?: boolean): Tier => ({
    label: `${stageNumber(stage)} ${letter}`,
    finishes: rows
      .filter((row) => statuses.includes(statusIn(stage, cutOf(stage), row)))
      .filter(({ entrant }) => hasLeft === undefined || hasLeft === stage.hasLeft(entrant, 2))
      .map(({ entrant, place, position }) => ({ entrant, rank: place ?? position })),
  });
  return [
    tier('Q', 'Q', false),
    tier('Q/A', 'Q', true),
    tier('N', 'N'),
    tier('A', 'A'),
    tier('E', 'E'),
  ];
}

function tableauTier(stage: Stage): Tier {
  const finishes = entryRanks(stage).map(({ entrant, rank }) => {
    const reached = placeReached(stage, entrant.id, scoring);
    return { entrant, reached, rank: reached === SHARED_PLACE ? 0 : rank };
  });
  return { label: String(stageNumber(stage)), finishes };
}

/** Best first: the stages that follow, then this one. Each fencer counts where first named. */
function tiersAfter(stages: readonly Stage[], previous: Stage | null): Tier[] {
  return stages
    .filter((stage) => stage.field && stage.previous?.id === previous?.id)
    .sort((first, second) => first.places.first - second.places.first)
    .flatMap((stage) => [
      ...tiersAfter(stages, stage),
      { label: `${stageNumber(stage)} X`, finishes: exemptFrom(stage) },
      ...(stage.format === POOLS ? poolTiers(stage) : [tableauTier(stage)]),
    ]);
}

interface Outcome {
  readonly labels: readonly string[];
  readonly finishes: ReadonlyMap<number, Finish & { readonly tier: number }>;
}

function outcomeOf(stage: Stage): Outcome {
  return stage.memo('final', () => {
    const excluded = stage.entrants.filter(({ status }) => status === 'disqualified');
    const tiers: Tier[] = [
      ...tiersAfter(stage.stages, null),
      { label: '', finishes: initialOrder(stage.stages[0]) },
      { label: 'E', finishes: excluded.map((entrant) => ({ entrant, rank: 0 })) },
    ];
    const all = tiers.flatMap(({ finishes }, tier) =>
      finishes.map((finish) => ({ ...finish, tier })),
    );
    return {
      labels: tiers.map(({ label }) => label),
      finishes: new Map(all.toReversed().map((finish) => [finish.entrant.id, finish])),
    };
  });
}

export const finalRanking: Ranking<Fencing> = {
  id: 'final',
  overall: true,
  includes: ({ id, fields }, { stage }) => !fields.splitAfter && outcomeOf(stage).finishes.has(id),
  criteria({ stage }) {
    const { labels, finishes } = outcomeOf(stage);
    const lowest = (id: string, key: 'tier' | 'reached' | 'rank'): OwnCriterion<Fencing> => ({
      id,
      lowerIsBetter: true,
      summable: false,
      value: (entrant: Competitor) => finishes.get(entrant.id)?.[key] ?? 0,
      display: (value) => (value === 0 ? '' : String(value)),
    });
    return [
      { ...lowest('lastStage', 'tier'), display: (tier) => labels[Number(tier)] },
      lowest('reached', 'reached'),
      lowest('stageRank', 'rank'),
    ];
  },
  columns: () => [
    {
      id: 'nation',
      label: message('field.nation.label'),
      text: ({ entrant }) => entrant.player.fields.nation,
    },
  ],
};

/** The final ranking of a stage's competition. */
export function finalRows({ stages }: Stage): ReturnType<Stage['standings']>['rows'] {
  return stages[stages.length - 1].standings(finalRanking).rows;
}
