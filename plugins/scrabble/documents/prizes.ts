// The prizes: the best of each class and age group, and the best single games.

import { compareNames, groupBy, Int, nameColumn } from 'agon/sdk';
import type { TableDocument } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { playerOf } from '../people';
import type { Person } from '../people';
import { performances, rankTeamPlayers } from '../ranking/players';
import type { PlayedGame } from '../ranking/players';
import { words } from './columns';
import type { Context } from './columns';

class PrizeOptions {
  @Int({ min: 1, max: 20 }) prizesEach = 1;
}

/** The first few of a list, and whoever is level with the last of them. */
function leading<Item>(
  items: readonly Item[],
  count: number,
  value: (item: Item) => number,
): Item[] {
  const sorted = items.toSorted((first, second) => value(second) - value(first));
  return sorted.filter((item, at) => at < count || value(item) === value(sorted[count - 1]));
}

function placedPeople(context: Context): { person: Person; place: number }[] {
  const { stage, round } = context;
  if (stage.settings.teams) {
    return rankTeamPlayers(stage, round).map(({ place, performance: { person } }) => ({
      place,
      person,
    }));
  }
  return context
    .standings('main')
    .rows.flatMap(({ entrant, place }) =>
      place ? { person: playerOf(stage, entrant), place } : [],
    );
}

const FEATS: Record<string, (game: PlayedGame) => number | null> = {
  highGame: ({ own }) => own,
  highLoss: ({ own, other }) => (own < other ? own : null),
  widestWin: ({ own, other }) => (own > other ? own - other : null),
};

export const prizes: TableDocument<Scrabble, PrizeOptions> = {
  id: 'prizes',
  scope: 'standings',
  options: PrizeOptions,
  tables(context) {
    const { stage, round, t, options } = context;
    const row = (prize: string, person: Person, detail: string): Record<string, string> => ({
      prize,
      name: person.name,
      team: stage.settings.teams ? person.entry.name : person.club,
      detail,
    });
    const placed = round > 0 ? placedPeople(context) : [];
    const classes = (['series', 'ageGroup'] as const).flatMap((field) =>
      [...groupBy(placed, ({ person }) => person[field])]
        .filter(([name]) => name)
        .sort(([first], [second]) => compareNames(first, second))
        .flatMap(([name, members]) =>
          leading(members, options.prizesEach, ({ place }) => -place).map(({ person, place }) =>
            row(t(`prize.${field}`, { name }), person, t('prize.place', { place })),
          ),
        ),
    );
    const games = performances(stage, round).flatMap((performance) => performance.games);
    const feats = Object.entries(FEATS).flatMap(([id, value]) => {
      const fitting = games.filter((game) => value(game) !== null);
      return leading(fitting, options.prizesEach, (game) => value(game)!).map(
        ({ person, opponent, ...game }) =>
          row(t(`prize.${id}`), person, t('prize.game', { ...game, name: opponent.name })),
      );
    });
    const columns = [
      words('prize', t('column.prize')),
      nameColumn(t),
      words('team', t(stage.settings.teams ? 'field.team.label' : 'field.club.label')),
      words('detail', t('field.result.label'), 4),
    ];
    return [{ columns, rows: [...classes, ...feats] }];
  },
};
