// Names on printed lists, in the order and capitals that the organiser has set.

import type { SportDocument } from 'agon/sdk';
import type { Ardf, Runner } from '../fields';
import type { Settings } from '../settings';

function listName({ player }: Runner, { nameOrder, capitalSurnames }: Settings): string {
  const parts = [capitalSurnames ? player.name.toUpperCase() : player.name, player.firstName];
  return (nameOrder === 'surname' ? parts : parts.toReversed()).join(' ').trim();
}

/** A public page finds a runner's link by the usual spelling, and so keeps it. */
export function withListNames(document: SportDocument<Ardf>): SportDocument<Ardf> {
  if (!('tables' in document)) return document;
  return {
    ...document,
    tables(context) {
      const tables = document.tables(context);
      const { entrants, settings } = context.stage;
      if (context.isPublic) return tables;
      const names = new Map<unknown, string>(
        entrants.map((runner) => [runner.name, listName(runner, settings)]),
      );
      return tables.map((table) => ({
        ...table,
        rows: table.rows.map((row) => ({ ...row, name: names.get(row.name) ?? row.name })),
      }));
    },
  };
}
