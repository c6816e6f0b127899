// The cross table of a round robin, to read or to fill in by hand.

import { figureColumn } from 'agon/sdk';
import type { TableColumn, TableDocument } from 'agon/sdk';
import type { Go } from '../fields';
import { fitsGrid } from '../round-robin';
import { gridView } from '../views/grid';

export const gridSheet: TableDocument<Go> = {
  id: 'grid',
  scope: 'stage',
  offered: fitsGrid,
  tables({ stage, t }) {
    const { players } = gridView(stage);
    const rows = players.map(({ name, rank, cells, wins, place }, own) => ({
      num: own + 1,
      name: { text: name, small: rank },
      ...Object.fromEntries(cells.map((cell, at) => [`to${at}`, at === own ? '╳' : cell?.points])),
      wins,
      place,
    }));
    const columns: TableColumn[] = [
      figureColumn('num', '#'),
      { id: 'name', label: t('field.name.label'), grow: 1, strong: true },
      ...players.map((_, at): TableColumn => ({
        id: `to${at}`,
        label: String(at + 1),
        align: 'centre',
        box: players.length <= 10,
      })),
      figureColumn('wins', t('criterion.NBW.short'), { strong: true }),
      figureColumn('place', t('column.placeShort'), { strong: true }),
    ];
    return [{ columns, rows }];
  },
};
