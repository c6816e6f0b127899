import type { EntryRules } from 'agon/sdk';
import { personalTables } from './documents/sheets';
import type { Ardf } from './fields';
import { nameStrayBibs } from './files/journal-corrections';
import { CLASSIC_LISTS } from './settings';

export const entries: EntryRules<Ardf> = {
  firstName: true,
  aliases: { number: ['stnr', 'stno'], club: ['dok'] },
  complete({ card, cards = [], loan }) {
    if (loan) return {};
    if (card) return cards.length > 0 ? {} : { cards: [card] };
    return cards.length > 0 ? { card: cards[0] } : {};
  },
  adopt: nameStrayBibs,
  publicTables: personalTables,
  tag: ({ fields }) => fields.category,
  random: (random) => ({
    category: random.pick(Object.keys(CLASSIC_LISTS)),
    card: random.pick([1, 2, 7, 8, 8, 9]) * 1_000_000 + random.int(10_000, 999_999),
  }),
};
