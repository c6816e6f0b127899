// The standings: points, then the tiebreaks in the order set.

import { message } from 'agon/sdk';
import type { Ranking } from 'agon/sdk';
import { isDropped } from '../cards';
import type { Draughts } from '../fields';
import { takesPart } from '../start-numbers';
import { criteriaAfter } from './tiebreaks';

export const standings: Ranking<Draughts> = {
  id: 'standings',
  criteria({ stage, round }) {
    const criteria = criteriaAfter(stage, round);
    return [criteria.points, ...stage.settings.tiebreaks.map((id) => criteria[id])];
  },
  shown({ stage, round }) {
    const criteria = criteriaAfter(stage, round);
    const { tiebreaks, shownFigures } = stage.settings;
    const more = shownFigures.filter((id) => !tiebreaks.includes(id));
    return [criteria.points, ...more.map((id) => criteria[id])];
  },
  includes: (player, { stage }) => takesPart(stage, player) && !isDropped(stage, player),
  listOrder: (a, b) => (a.number ?? Infinity) - (b.number ?? Infinity) || a.id - b.id,
  columns: () =>
    (['title', 'federation'] as const).map((id) => ({
      id,
      label: message(`column.${id}`),
      text: ({ entrant }) => entrant.player.fields[id],
    })),
};
