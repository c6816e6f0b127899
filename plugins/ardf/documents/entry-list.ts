// The entry list, which is also a runner's confirmation on the public pages.

import { entryListDocument } from 'agon/sdk';
import type { Ardf } from '../fields';
import { columnsOf, OPTIONAL, RIGHT, runnerCells } from './columns';

const usual = entryListDocument<Ardf>();

export const entryList: typeof usual = {
  ...usual,
  tables(context) {
    const cells = new Map(
      context.stage.entrants.map((runner) => [
        `${runner.number} ${runner.name}`,
        runnerCells(runner),
      ]),
    );
    const own = columnsOf(context.t, { category: {}, callSign: OPTIONAL, card: RIGHT });
    return usual.tables(context).map((table) => ({
      ...table,
      columns: table.columns.flatMap((column) =>
        column.id === 'club' ? [column, ...own] : column,
      ),
      rows: table.rows.map((row) => ({
        ...cells.get(`${String(row.number)} ${String(row.name)}`),
        ...row,
      })),
    }));
  },
};
