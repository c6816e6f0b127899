// The lists: players, pools for the wall, and every match played.

import {
  Choice,
  compareNames,
  figureColumn,
  groupLabel,
  nameColumn,
  placementLine,
  stageName,
} from 'agon/sdk';
import type { TableColumn, TableDocument, Translate } from 'agon/sdk';
import type { Competitor, TableTennis } from '../fields';
import { gamesText, playedIn } from '../matches/list';
import { POOLS } from '../settings';
import { byStrength, pointsOf, ratingText } from '../strength';

export function playerColumns(t: Translate): TableColumn[] {
  return [
    nameColumn(t),
    { id: 'club', label: t('field.club.label'), grow: 2 },
    figureColumn('rating', t('column.rating')),
  ];
}

export function personalColumns(entrants: readonly Competitor[], t: Translate): TableColumn[] {
  return (['category', 'sex', 'licence'] as const).map((id) => ({
    id,
    label: t(`field.${id}.label`),
    optional: id === 'licence' || entrants.every(({ player }) => !player.fields[id]),
  }));
}

export function playerCells(entrant: Competitor, t: Translate): Record<string, string> {
  const { category, sex, licence } = entrant.player.fields;
  return {
    name: entrant.name,
    club: entrant.club,
    rating: ratingText(entrant, t),
    category,
    sex: sex ? t(`field.sex.options.${sex}`) : '',
    licence,
  };
}

class PlayerListOptions {
  @Choice(['all', 'present']) listed: 'all' | 'present' = 'all';
  @Choice(['name', 'strength', 'club']) playerOrder: 'name' | 'strength' | 'club' = 'name';
}

export const playerList: TableDocument<TableTennis, PlayerListOptions> = {
  id: 'entries',
  scope: 'stage',
  public: 'start',
  overall: true,
  options: PlayerListOptions,
  tables({ stage, options: { listed, playerOrder }, t }) {
    const [first] = stage.stages;
    const chosen = first.entrants.filter((one) => listed === 'all' || first.attends(one, 1));
    const club = (entrant: Competitor): string => (playerOrder === 'club' ? entrant.club : '');
    const entrants =
      playerOrder === 'strength'
        ? byStrength(chosen, first)
        : chosen.sort((a, b) => compareNames(club(a), club(b)) || compareNames(a.name, b.name));
    const isActive = ({ status }: Competitor): boolean => status === 'active';
    return [
      {
        columns: [
          figureColumn('position', '#'),
          ...playerColumns(t),
          ...personalColumns(entrants, t),
          { id: 'status', label: t('field.status.label'), optional: entrants.every(isActive) },
          { id: 'tick', label: t('field.checkedIn.label'), align: 'centre', private: true },
        ],
        rows: entrants.map((entrant, at) => ({
          position: at + 1,
          ...playerCells(entrant, t),
          status: isActive(entrant) ? '' : t(`field.status.options.${entrant.status}`),
          tick: entrant.checkedIn ? '☑' : '☐',
        })),
        notes: [t('entry.count', { count: entrants.length })],
      },
    ];
  },
};

export const poolOverview: TableDocument<TableTennis> = {
  id: 'pool-overview',
  scope: 'stage',
  formats: [POOLS],
  public: 'start',
  tables: (context) =>
    context.stage.groups.map((pool) => ({
      title: placementLine(context, pool),
      columns: [figureColumn('position', '#'), ...playerColumns(context.t)],
      rows: pool.entrants.map((one, at) => ({ position: at + 1, ...playerCells(one, context.t) })),
    })),
};

/** Laid out to be retyped into a federation's program: the winner first. */
export const matchList: TableDocument<TableTennis> = {
  id: 'matches',
  scope: 'stage',
  overall: true,
  landscape: true,
  tables({ stage: event, t }) {
    const played = playedIn(event);
    const licensed = played.some(({ players }) => players.some((one) => one.player.fields.licence));
    const sideColumns = (side: string): TableColumn[] => [
      { id: `${side}Licence`, label: t('field.licence.label'), optional: !licensed },
      { id: side, label: t(`column.${side}`), grow: 3, strong: side === 'winner' },
      { id: `${side}Club`, label: t('field.club.label'), grow: 2, optional: true },
      figureColumn(`${side}Points`, t('field.ratingPoints.label')),
    ];
    const sideCells = (side: string, entrant: Competitor): Record<string, string | number> => ({
      [`${side}Licence`]: entrant.player.fields.licence,
      [side]: entrant.name,
      [`${side}Club`]: entrant.club,
      [`${side}Points`]: pointsOf(entrant) ?? '',
    });
    const columns: TableColumn[] = [
      { id: 'round', label: t('column.round'), grow: 2 },
      figureColumn('table', t('column.table'), { optional: true }),
      ...sideColumns('winner'),
      ...sideColumns('loser'),
      { id: 'games', label: t('column.games') },
      { id: 'ending', label: '' },
    ];
    return event.stages
      .filter(({ field }) => field)
      .map((stage) => ({
        title: stageName(stage, t),
        columns,
        rows: played
          .filter((each) => each.stage.id === stage.id)
          .map(({ group, match, players, result }) => {
            const { winner = 0, ending, games, points } = result;
            const turned = (pair: number[]): number[] => (winner ? pair.toReversed() : pair);
            return {
              round: t(groupLabel(group, match.round)),
              table: stage.placementOf(match.id).station || stage.placementOf(group.id).station,
              ...sideCells('winner', players[winner]),
              ...sideCells('loser', players[1 - winner]),
              games: gamesText({
                ending,
                games: games && turned(games),
                points: points?.map(turned),
              }).replaceAll(' ', ', '),
              ending: ending === 'played' ? '' : t(`ending.${ending}`),
            };
          }),
      }));
  },
};
