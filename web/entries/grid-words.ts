// What the grid says itself, mostly to screen readers, by AG Grid's names for it.

import type { Translate } from '../../src/kernel/messages';

export const gridWords = (t: Translate): Record<string, string> => ({
  noRowsToShow: t('entries.noneFound'),
  ariaRowSelect: t('grid.row'),
  ariaRowDeselect: t('grid.row'),
  ariaRowToggleSelection: t('grid.row'),
  ariaRowSelectAll: t('grid.all'),
  ariaHeaderSelection: t('grid.all'),
  ariaToggleCellValue: t('grid.cell'),
  ariaSortableColumn: t('grid.sort'),
  ariaInputEditor: t('grid.value'),
  ariaLabelSelectField: t('grid.value'),
  ariaChecked: t('grid.on'),
  ariaUnchecked: t('grid.off'),
  ariaIndeterminate: t('grid.partly'),
});
