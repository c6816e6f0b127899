// The wall list, in the order of columns that Go players are used to.

import { placeText, standingsTable } from 'agon/sdk';
import type { TableColumn, TableDocument } from 'agon/sdk';
import type { Go } from '../fields';

const LEADING = ['num', 'place', 'name', 'rank', 'country', 'club'];

export const standingsList: TableDocument<Go> = {
  id: 'standings',
  scope: 'standings',
  tables(context) {
    const { t, stage } = context;
    const table = standingsTable(context);
    const { rows } = context.standings();
    const leading = stage.settings.criteria.includes('NBW') ? LEADING : [...LEADING, 'NBW'];
    const columns = [
      ...leading.flatMap((id) => table.columns.filter((column) => column.id === id)),
      ...table.columns.filter(({ id }) => id !== 'number' && !leading.includes(id)),
    ].map((column): TableColumn => {
      if (column.id === 'place') return { ...column, label: t('column.placeShort') };
      return column.id === 'club' ? { ...column, grow: 1 } : column;
    });
    // A shared place is printed only on its first row.
    const places = rows.map((row, at) =>
      row.place !== null && row.place === rows[at - 1]?.place ? '' : placeText(row, t),
    );
    return [
      {
        columns,
        rows: table.rows.map((cells, at) => ({ ...cells, place: places[at] })),
        notes: [...(table.notes ?? []), t(`print.cells.${stage.settings.gameFormat}`)],
      },
    ];
  },
};
