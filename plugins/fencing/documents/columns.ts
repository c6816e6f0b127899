// The columns that describe a fencer in every list.

import { Choice, List } from 'agon/sdk';
import type { TableCell, TableColumn, Translate } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { rankingValue } from '../ranking/initial-order';

/** Ranking, licence, league and birth are left out unless `shown` names them. */
export function fencerColumns(
  { settings, entrants }: Stage,
  t: Translate,
  shown: readonly string[] = [],
): TableColumn[] {
  const column = (id: string, more: Partial<TableColumn>): TableColumn => ({
    id,
    label: t(`field.${id}.label`),
    ...more,
  });
  return [
    column('name', { grow: 3, strong: true }),
    column('firstName', { grow: 2, optional: settings.teams }),
    column('club', { grow: 3 }),
    column('nation', { optional: entrants.every(({ player }) => !player.fields.nation) }),
    column('ranking', { align: 'right', optional: !shown.includes('ranking') }),
    ...['licence', 'league', 'born'].map((id) => column(id, { optional: !shown.includes(id) })),
  ];
}

export function fencerCells(stage: Stage, entrant: Competitor): Record<string, TableCell> {
  const { name, firstName, club, fields } = entrant.player;
  const { nation, licence, league, born = '' } = fields;
  return {
    name,
    firstName,
    club,
    nation,
    ranking: rankingValue(entrant, stage),
    licence,
    league,
    born,
  };
}

const ORIGINS = ['club', 'nation', 'league', 'licence'] as const;
type Origin = (typeof ORIGINS)[number];

export const AfterName = List(Choice(ORIGINS), { distinct: true });

/** The choice of columns of a print that is no table. */
export class OriginOptions {
  @AfterName afterName: Origin[] = ['club', 'nation'];
}

/** By default "club · nation". */
export const originOf = (
  { club, player }: Competitor,
  { afterName } = new OriginOptions(),
): string =>
  afterName
    .map((id) => (id === 'club' ? club : player.fields[id]))
    .filter(Boolean)
    .join(' · ');
