// The list to look oneself up in: by name, the game, partners and opponents of each round.

import { compareNames, figureColumn, Flag, matchIn, sideOf, spell } from 'agon/sdk';
import type { DocumentContext, DocumentTable, Entrant, EntryId } from 'agon/sdk';
import type { TableCell, TableColumn, TableDocument } from 'agon/sdk';
import { takesPart } from '../card';
import { laneCell } from '../lanes';
import { BY_ROUNDS, MELEES } from '../settings';
import type { Petanque } from '../types';

/** More would shrink the type below what can be read on a wall. */
const ROUNDS_ACROSS = 5;

class FinderOptions {
  @Flag() compact = false;
}

type Context = DocumentContext<Petanque>;

interface Game {
  readonly number: number | null;
  readonly lane: string;
  readonly partners: readonly EntryId[];
  readonly opponents: readonly EntryId[];
}

function gameOf({ stage, t }: Context, id: EntryId, round: number): Game | 'bye' | 'none' {
  const match = matchIn(stage, id, round);
  if (!match) return 'none';
  if (match.bye) return 'bye';
  const own = sideOf(match, id);
  const partners = match.sides[own].entries.filter((other) => other !== id);
  const lane = spell(laneCell(stage, match), t);
  return { number: match.number, lane, partners, opponents: match.sides[1 - own].entries };
}

/** A row for each player and round. */
function tableOfNames(context: Context, players: readonly Entrant<Petanque>[]): DocumentTable {
  const { stage, rounds, t } = context;
  const isMelee = MELEES.includes(stage.format);
  const hasLanes = rounds.some((round) =>
    stage.round(round).games.some((game) => laneCell(stage, game)),
  );
  const whereabouts = (id: EntryId, round: number): Record<string, TableCell> => {
    const game = gameOf(context, id, round);
    if (typeof game === 'string') {
      const text = t(game === 'bye' ? 'print.bye' : 'finder.notDrawn');
      return { [isMelee ? 'partners' : 'opponents']: { text, tone: 'faint' } };
    }
    const names = (ids: readonly EntryId[]): string =>
      ids.map((other) => stage.nameIn(other, round)).join(' + ');
    return {
      game: game.number,
      lane: game.lane,
      partners: names(game.partners),
      opponents: names(game.opponents),
    };
  };
  const columns: TableColumn[] = [
    figureColumn('number', t('field.number.label'), { optional: true }),
    { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
    { id: 'round', label: t('field.round.label'), align: 'centre', optional: rounds.length < 2 },
    { id: 'game', label: t('match.number'), align: 'centre', strong: true },
    { id: 'lane', label: t('column.lane'), align: 'centre', strong: true, optional: !hasLanes },
    { id: 'partners', label: t('column.partners'), grow: 1, optional: !isMelee },
    { id: 'opponents', label: t('column.opponents'), grow: 4 },
  ];
  const rows = players
    .flatMap(({ id, number }) =>
      rounds.map((round) => ({ id, number, round, name: stage.nameIn(id, round) })),
    )
    .sort((first, second) => compareNames(first.name, second.name))
    .map(({ id, number, round, name }, at, all) => ({
      // Repeated faintly, because a player's rounds may run over a page.
      name: all[at - 1]?.name === name ? { text: name, tone: 'faint' as const } : name,
      number,
      round,
      ...whereabouts(id, round),
    }));
  return { columns, rows };
}

/** A row for each player, which spares paper where there are many rounds. */
function tableOfNumbers(context: Context, players: readonly Entrant<Petanque>[]): DocumentTable {
  const { stage, rounds, t } = context;
  const cellOf = (id: EntryId, round: number): TableCell => {
    const game = gameOf(context, id, round);
    if (typeof game === 'string') return game === 'bye' ? t('print.bye') : '–';
    const numbers = (ids: readonly EntryId[]): string[] =>
      ids.map((other) => String(stage.entrant(other).number ?? stage.nameIn(other, round)));
    return [
      game.lane
        ? t('station.name', { name: game.lane })
        : t('finder.game', { number: game.number ?? '' }),
      ...(game.partners.length > 0 ? [t('finder.with', { numbers: numbers(game.partners) })] : []),
      t('finder.against', { numbers: numbers(game.opponents) }),
    ].join('\n');
  };
  const columns: TableColumn[] = [
    figureColumn('number', t('field.number.label')),
    { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
    ...rounds.map((round) => ({ id: `round${round}`, label: t('round.name', { round }) })),
  ];
  const rows = players.map(({ id, number, name }) => ({
    number,
    name,
    ...Object.fromEntries(rounds.map((round) => [`round${round}`, cellOf(id, round)])),
  }));
  return { columns, rows };
}

export const finder: TableDocument<Petanque, FinderOptions> = {
  id: 'finder',
  scope: 'rounds',
  formats: BY_ROUNDS,
  public: 'start',
  options: FinderOptions,
  tables(context) {
    const { stage, rounds, options } = context;
    const players = stage.entrants
      .filter((entrant) => takesPart(stage, entrant))
      .sort((first, second) => compareNames(first.name, second.name));
    if (!options.compact) return [tableOfNames(context, players)];
    return Array.from({ length: Math.ceil(rounds.length / ROUNDS_ACROSS) }, (_, at) => {
      const across = rounds.slice(at * ROUNDS_ACROSS, (at + 1) * ROUNDS_ACROSS);
      return { ...tableOfNumbers({ ...context, rounds: across }, players), newPage: true };
    });
  },
};
