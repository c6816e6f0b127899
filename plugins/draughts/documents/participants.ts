// The participants by start number; teams with their rosters.

import { figureColumn } from 'agon/sdk';
import type { TableColumn, TableDocument } from 'agon/sdk';
import type { Draughts } from '../fields';
import { nameOf } from '../line-ups';
import type { Someone } from '../line-ups';
import { byStartNumber, takesPart } from '../start-numbers';
import { closingLine, personCells, personColumns } from './parts';
import type { Row } from './parts';

function details({ fields }: Someone): Row {
  const { fmjdId, localRating, birthDate } = fields;
  return { fmjdId, localRating, birthYear: birthDate?.slice(0, 4) };
}

export const participants: TableDocument<Draughts> = {
  id: 'participants',
  scope: 'stage',
  public: 'start',
  tables(context) {
    const { stage, t } = context;
    const players = stage.entrants.filter((p) => takesPart(stage, p)).sort(byStartNumber(stage));
    const rows = players.flatMap((player): Row[] => [
      { ...personCells(stage, player), ...details(player.player) },
      ...player.people.map((person, at): Row => {
        const { title, federation, rating } = person.fields;
        const name = { text: `${at + 1}. ${nameOf(person)}`, tone: 'faint' } as const;
        return { name, title, federation, rating, ...details(person) };
      }),
    ]);
    const more: TableColumn[] = [
      figureColumn('localRating', t('field.localRating.label')),
      figureColumn('fmjdId', t('field.fmjdId.label'), { private: true }),
      figureColumn('birthYear', t('column.birthYear'), { private: true }),
    ];
    const columns = [...personColumns(context), ...more].map((column) => ({
      ...column,
      optional: rows.length > 0 && !rows.some((row) => row[column.id]),
    }));
    const notes = [t('entry.count', { count: players.length }), closingLine(context)];
    return [{ columns, rows, groupsOpenWith: 'number', notes }];
  },
};
