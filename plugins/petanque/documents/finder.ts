// The list to look oneself up in: by name, the game, partners and opponents of each round.

import { compareNames, matchIn, sideOf } from 'agon/sdk';
import type { DocumentContext, EntryId, TableCell, TableColumn, TableDocument } from 'agon/sdk';
import { takesPart } from '../supermelee/card';
import type { Petanque } from '../types';

function whereabouts(
  { stage, t }: DocumentContext<Petanque>,
  id: EntryId,
  round: number,
): Record<string, TableCell> {
  const match = matchIn(stage, id, round);
  if (!match || match.bye) {
    return { partners: { text: t(match ? 'finder.bye' : 'finder.notDrawn'), tone: 'faint' } };
  }
  const own = sideOf(match, id);
  const others = (side: number): string =>
    match.sides[side].entries
      .filter((other) => other !== id)
      .map((other) => stage.nameIn(other, round))
      .join(' + ');
  return { game: match.number, partners: others(own), opponents: others(1 - own) };
}

export const finder: TableDocument<Petanque> = {
  id: 'finder',
  scope: 'rounds',
  tables(context) {
    const { stage, rounds, t } = context;
    const columns: TableColumn[] = [
      { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
      { id: 'number', label: t('field.number.label'), align: 'right', optional: true },
      { id: 'round', label: t('field.round.label'), align: 'centre', optional: rounds.length < 2 },
      { id: 'game', label: t('match.number'), align: 'centre', strong: true },
      { id: 'partners', label: t('column.partners'), grow: 1 },
      { id: 'opponents', label: t('column.opponents'), grow: 3 },
    ];
    const rows = stage.entrants
      .filter((entrant) => takesPart(stage, entrant))
      .flatMap(({ id, number }) =>
        rounds.map((round) => ({ id, number, round, name: stage.nameIn(id, round) })),
      )
      .sort((first, second) => compareNames(first.name, second.name) || first.id - second.id)
      .map(({ id, number, round, name }, at, all) => ({
        // Repeated faintly, because a player's rounds may run over a page.
        name: all[at - 1]?.name === name ? { text: name, tone: 'faint' as const } : name,
        number,
        round,
        ...whereabouts(context, id, round),
      }));
    return [{ columns, rows }];
  },
};
