// Ready events, and the IJF's age groups that they start with.

import type { Preset } from 'agon/sdk';
import type { Judo } from './fields';
import type { AgeGroup } from './records';
import { FORMAT } from './systems/names';

const MEN = '-60 -66 -73 -81 -90 -100 +100';
const WOMEN = '-48 -52 -57 -63 -70 -78 +78';

function both(name: string, men: string, women: string, rest: Partial<AgeGroup>): AgeGroup[] {
  return [
    { ...rest, name: `${name}M`, sex: 'm', classes: men },
    { ...rest, name: `${name}W`, sex: 'f', classes: women },
  ];
}

/** IJF Sport and Organisation Rules. The two youngest are only advised there. */
export const IJF_AGE_GROUPS: readonly AgeGroup[] = [
  ...both('U13', '-24 -27 -30 -34 -38 -42 -46 -50 -60 -66', '-22 -25 -28 -32 -36 -40 -44 -48', {
    maxAge: 12,
    contestSeconds: 120,
  }),
  ...both(
    'U15',
    '-34 -38 -42 -46 -50 -55 -60 -66 -73 -81 -90 +90',
    '-32 -36 -40 -44 -48 -52 -57 -63 -70 +70',
    { maxAge: 14, contestSeconds: 180 },
  ),
  ...both('U18', '-50 -55 -60 -66 -73 -81 -90 +90', '-40 -44 -48 -52 -57 -63 -70 +70', {
    maxAge: 17,
    allowance: 0.2,
  }),
  ...both('U21', MEN, WOMEN, { maxAge: 20 }),
  { name: 'Men', sex: 'm', classes: MEN },
  { name: 'Women', sex: 'f', classes: WOMEN },
];

const GERMAN_NAMES: Partial<Record<string, string>> = { Men: 'Männer', Women: 'Frauen' };

const ijf = { format: FORMAT, records: { ageGroups: IJF_AGE_GROUPS } };

export const presets: Preset<Judo>[] = [
  { ...ijf, id: 'tournament' },
  {
    id: 'germany',
    format: FORMAT,
    records: {
      ageGroups: IJF_AGE_GROUPS.map((group) => ({
        ...group,
        name: GERMAN_NAMES[group.name] ?? group.name,
      })),
    },
    settings: {
      systemPlan: 'germany',
      poolOrder: 'german',
      pointSet: '10-7-5-1',
      poolCriteria: ['wins', 'points', 'direct', 'directPoints'],
    },
  },
  {
    id: 'children',
    format: FORMAT,
    settings: { contestSeconds: 120, restSeconds: 120, goldenScore: 'no', scoringMode: 'additive' },
    // With no classes, nobody is classed by weight: the composer makes the pools.
    records: {
      ageGroups: [8, 10, 12].flatMap((maxAge) => both(`U${maxAge + 1}`, '', '', { maxAge })),
    },
  },
  { ...ijf, id: 'teams', settings: { teams: 'mixed' } },
];
