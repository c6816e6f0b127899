// The sheet for the wall. Blank, it is the mat's paper fallback.

import type { BundleDocument, TemplateDocument } from 'agon/sdk';
import { categoriesOf } from '../categories/categories';
import type { Judo } from '../fields';
import { sheetView } from '../views/sheet';
import type { TreeView } from '../views/sheet';

/** A bracket of 32 and its repechage share a page. */
const MOST_ROWS = 16;
/** Up to this size a pool leaves room to write large. */
const MOST_IN_ROOMY_POOL = 5;
const FEWEST_COLUMNS = 4;
const [ROOMY_MM, PAGE_MM] = [17, 200];

function treeModel(tree: TreeView, rowMm: number): object {
  // The first column of a bracket has the clubs too, and so is half as wide again.
  const extra = tree.nodes.some(({ isFirst }) => isFirst) ? 0.7 : 0;
  const share = 100 / (Math.max(FEWEST_COLUMNS, tree.columns) + extra);
  const leftOf = (column: number): number => share * (column > 0 ? column + extra : 0);
  return {
    title: tree.title,
    rowMm,
    heightMm: rowMm * tree.rows,
    nodes: tree.nodes.map(({ column, row, joins, seats, ...node }) => ({
      ...node,
      row,
      left: leftOf(column),
      width: leftOf(column + 1) - leftOf(column),
      seats: seats.map((seat) => {
        const name = node.isFirst ? seat.name : seat.short;
        return { ...seat, name, letters: name.length + 1 };
      }),
      joins: joins.map(({ down, back }) => ({
        top: row + Math.min(0, down),
        rows: Math.abs(down),
        isBelow: down > 0,
        left: leftOf(column - back + 1),
        width: leftOf(column) - leftOf(column - back + 1),
      })),
    })),
  };
}

export const sheet: TemplateDocument<Judo> = {
  id: 'sheet',
  scope: 'stage',
  public: 'start',
  template: 'sheet',
  offered: ({ field }) => !!field,
  model({ stage, t }) {
    const { trees, places, ...view } = sheetView(stage, t, MOST_ROWS);
    const rows = trees.reduce((sum, tree) => sum + tree.rows, 0);
    const lastPage = trees.filter((tree) => !tree.nodes.some(({ isFirst }) => isFirst));
    const shared =
      rows > 24
        ? Math.max(
            MOST_ROWS,
            lastPage.reduce((sum, tree) => sum + tree.rows, 0),
          )
        : rows;
    const rowMm = Math.max(8, Math.min(view.pools.length > 0 ? 13 : ROOMY_MM, PAGE_MM / shared));
    const blank = (
      view.pools.length === 1 ? view.pools[0].rows.map((_, at) => at + 1) : [1, 2, 3, 3]
    ).map((place) => ({ place }));
    const shown = stage.isComplete && view.ties.length === 0 ? places : stage.field ? blank : [];
    const isNarrow = trees.length > 0 && trees.every(({ columns }) => columns <= 2);
    return {
      ...view,
      mat: stage.settings.mat && t('station.name', { name: stage.settings.mat }),
      isRoomy: view.pools.length === 1 && view.pools[0].rows.length <= MOST_IN_ROOMY_POOL,
      trees: trees.map((tree) => treeModel(tree, rowMm)),
      places: shown,
      // Semi-finals after pools leave room for one column of places on their right.
      placesBeside: isNarrow && view.pools.length > 0 && shown.length <= 4,
    };
  },
};

export const allSheets: BundleDocument<Judo> = {
  id: 'all-sheets',
  scope: 'stage',
  parts({ stage }) {
    const drawn = categoriesOf(stage).filter(({ field }) => field);
    return (drawn.length > 0 ? drawn : [stage]).map((each) => ({ document: 'sheet', stage: each }));
  },
};
