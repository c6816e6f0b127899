// Players are ranked singly, by sums over their cards. Those level on all of them share a place.

import type { Ranking } from 'agon/sdk';
import { takesPart } from '../card';
import { MELEES } from '../settings';
import type { CriterionId } from '../settings';
import { sumOf } from '../sums';
import type { Petanque } from '../types';

const COLUMNS: readonly CriterionId[] = [
  'wins',
  'losses',
  'winsMinusLosses',
  'pointsScored',
  'pointsAgainst',
  'difference',
];

export const playersRanking: Ranking<Petanque> = {
  id: 'players',
  formats: MELEES,
  includes: (entrant, { stage }) => takesPart(stage, entrant),
  criteria: (context) => context.stage.settings.criteria.map((id) => sumOf(id, context)),
  shown: (context) =>
    COLUMNS.filter(
      (id) => id !== 'winsMinusLosses' || context.stage.settings.criteria.includes(id),
    ).map((id) => sumOf(id, context)),
};
