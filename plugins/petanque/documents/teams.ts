// The fixed teams with their players.

import { compareNames, figureColumn } from 'agon/sdk';
import type { TableDocument } from 'agon/sdk';
import { TEAM_FORMATS } from '../settings';
import type { Petanque } from '../types';

export const teamList: TableDocument<Petanque> = {
  id: 'teams',
  scope: 'stage',
  formats: TEAM_FORMATS,
  overall: true,
  public: 'start',
  offered: ({ entrants }) => entrants.some(({ people }) => people.length > 0),
  tables({ stage, t }) {
    const rows = stage.entrants
      .toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0) || compareNames(a.name, b.name))
      .map(({ number, name, club, people, fields }) => ({
        number,
        name: { text: name, small: fields.seeded ? t('field.seeded.label') : undefined },
        players: people.map((person) => `${person.firstName} ${person.name}`.trim()).join('\n'),
        club,
      }));
    const columns = [
      figureColumn('number', t('field.number.label')),
      { id: 'name', label: t('field.team.label'), grow: 3, strong: true },
      { id: 'players', label: t('ranking.players'), grow: 3 },
      { id: 'club', label: t('field.club.label'), grow: 2 },
    ];
    return [{ columns, rows }];
  },
};
