// How fencing treats its entries: by name and ranking, with no start numbers.

import type { EntryRules } from 'agon/sdk';
import type { Fencing } from './fields';
import { initialOrder } from './ranking/initial-order';

export const entries: EntryRules<Fencing> = {
  firstName: true,
  numbered: false,
  hasRoster: ({ teams }) => teams,
  columns: [
    {
      id: 'startsAs',
      value({ id }, { stages: [first] }) {
        const ranks = first.memo(
          'initial ranks',
          () => new Map(initialOrder(first).map(({ entrant, rank }) => [entrant.id, rank])),
        );
        return ranks.get(id) ?? null;
      },
    },
  ],
  random: (random) => ({
    nation: random.pick(['FRA', 'FRA', 'FRA', 'ITA', 'GER', 'HUN', 'POL', 'SUI']),
    sex: random.pick(['M', 'F'] as const),
    ranking: random.int(1, 8) === 1 ? undefined : random.int(1, 400),
  }),
};
