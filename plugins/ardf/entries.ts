import type { EntryRules } from 'agon/sdk';
import type { Ardf } from './fields';
import { CLASSIC_LISTS } from './settings';

export const entries: EntryRules<Ardf> = {
  firstName: true,
  aliases: { number: ['stnr', 'stno'], club: ['dok'] },
  tag: ({ fields }) => fields.category,
  random: (random) => ({
    category: random.pick(Object.keys(CLASSIC_LISTS)),
    card: random.pick([1, 2, 7, 8, 8, 9]) * 1_000_000 + random.int(10_000, 999_999),
  }),
};
