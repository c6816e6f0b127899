// The wall list, in the order of columns that Go players are used to.

import { placeText, standingsTable } from 'agon/sdk';
import type { DocumentContext, TableColumn, TableDocument } from 'agon/sdk';
import type { Go } from '../fields';

const LEADING = ['num', 'place', 'name', 'rank', 'country', 'club'];

/** More cells side by side would be too small to read. */
const ROUNDS_ACROSS = 10;

function arranged(columns: readonly TableColumn[], context: DocumentContext<Go>): TableColumn[] {
  const entrants = context.standings().rows.map(({ entrant }) => entrant);
  const changes: Record<string, Partial<TableColumn>> = {
    place: { label: context.t('column.placeShort') },
    country: { optional: entrants.every(({ player }) => !player.fields.country) },
    club: { grow: 1 },
  };
  const leading = context.stage.settings.criteria.includes('NBW') ? LEADING : [...LEADING, 'NBW'];
  return [
    ...leading.flatMap((id) => columns.filter((column) => column.id === id)),
    ...columns.filter(({ id }) => id !== 'number' && !leading.includes(id)),
  ].map((column) => ({ ...column, ...changes[column.id] }));
}

export const standingsList: TableDocument<Go> = {
  id: 'standings',
  scope: 'standings',
  tables(context) {
    const { t, stage, round } = context;
    const table = standingsTable(context);
    // A shared place is printed only on its first row.
    const rows = context.standings().rows.map((row, at, all) => ({
      ...table.rows[at],
      place: row.place !== null && row.place === all[at - 1]?.place ? '' : placeText(row, t),
    }));
    const notes = [...(table.notes ?? []), t(`print.cells.${stage.settings.gameFormat}`)];
    const columns = arranged(table.columns, context);
    const later = columns.filter(({ id }) => id.startsWith('round')).slice(ROUNDS_ACROSS);
    const main = { columns: columns.filter((column) => !later.includes(column)), rows, notes };
    if (later.length === 0) return [main];
    const title = t('print.laterRounds', { first: ROUNDS_ACROSS + 1, last: round });
    const who = columns.filter(({ id }) => id === 'num' || id === 'name');
    return [main, { title, columns: [...who, ...later], rows }];
  },
};
