// Names in tables, in the order and capitals that the organiser has set.

import type { DocumentTable, SportDocument } from 'agon/sdk';
import type { Ardf, Stage } from '../fields';
import { shownName } from '../race/names';

/** A public page finds a runner's link by either order of the name, but not in capitals. */
export function inShownNames(
  stage: Stage,
  isPublic = false,
): (table: DocumentTable) => DocumentTable {
  const settings = isPublic ? { ...stage.settings, capitalSurnames: false } : stage.settings;
  const names = new Map<unknown, string>(
    stage.entrants.map((runner) => [runner.name, shownName(runner, settings)]),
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

export function withListNames(document: SportDocument<Ardf>): SportDocument<Ardf> {
  if (!('tables' in document)) return document;
  return {
    ...document,
    tables: (context) =>
      document.tables(context).map(inShownNames(context.stage, context.isPublic)),
  };
}
