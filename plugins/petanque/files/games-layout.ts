// What reading and writing the games file agree on.

import type { Forfeit } from '../score';

export const COLUMNS = ['round', 'side_a', 'side_b', 'score_a', 'score_b'] as const;
export type Column = (typeof COLUMNS)[number];

/** Fixed teams stand under these, and each of their cells is one name. */
export const TEAM_COLUMNS = ['round', 'team_a', 'team_b', 'score_a', 'score_b'] as const;

/** Each value of such a column is a competition of its own. */
export const PART_COLUMNS = ['day', 'event'];

/** Letters, because a spreadsheet takes a lone + or - for the start of a formula. */
export const FORFEIT_CELLS: Readonly<Record<Forfeit, readonly [string, string]>> = {
  first: ['F', 'W'],
  second: ['W', 'F'],
  both: ['F', 'F'],
};
