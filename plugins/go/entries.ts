// How Go treats its entries: rank and rating complete each other, and the starting score shows.

import type { EntryRules } from 'agon/sdk';
import { startingScore } from './cards';
import type { Go } from './fields';
import { egfRating, knownRank, rankLabel, ratingFromRank, shownRank } from './strength';

export const entries: EntryRules<Go> = {
  firstName: true,
  numbered: false,
  columns: [{ id: 'smms', value: (entrant, stage) => startingScore(entrant, stage.settings) }],
  complete(given) {
    const rank = knownRank(given);
    if (rank === null) return {};
    if (given.rating !== undefined) return { rank: rankLabel(rank) };
    // INI is the origin that OpenGotha gives a rating made from a rank.
    return { rank: rankLabel(rank), rating: ratingFromRank(rank), ratingOrigin: 'INI' };
  },
  random(random) {
    const rank = 5 - Math.min(random.int(0, 25), random.int(0, 25));
    return {
      rank: rankLabel(rank),
      rating: egfRating('EGF', ratingFromRank(rank) + random.int(-50, 49)),
      country: random.pick(['DE', 'DE', 'FR', 'FR', 'CZ', 'NL', 'PL', 'UK']),
    };
  },
  tag: ({ player }) => shownRank(player.fields),
};
