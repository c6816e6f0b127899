// Names in tables, in the order and capitals that the organiser has set.

import type { DocumentTable, SportDocument } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { shownName } from '../race/names';

export function inShownNames({
  entrants,
  settings,
}: Stage): (table: DocumentTable) => DocumentTable {
  const names = new Map<unknown, string>(
    entrants.map((runner) => [runner.name, shownName(runner, settings)]),
  );
  return (table) => ({
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      name: names.get(row.name) ?? row.name,
      companion: names.get(row.companion),
    })),
  });
}

/** A public page finds a runner's link by the usual spelling, and so keeps it. */
export function withListNames(document: SportDocument<Ardf>): SportDocument<Ardf> {
  if (!('tables' in document)) return document;
  return {
    ...document,
    tables(context) {
      const tables = document.tables(context);
      return context.isPublic ? tables : tables.map(inShownNames(context.stage));
    },
  };
}
