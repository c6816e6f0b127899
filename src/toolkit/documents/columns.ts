// The columns that most printed tables have.

import type { TableColumn } from '../../kernel/contract/document';
import type { Translate } from '../../kernel/messages';

/** A column of numbers, set to the right. */
export function figureColumn(id: string, label: string, more?: Partial<TableColumn>): TableColumn {
  return { id, label, align: 'right', ...more };
}

/** The column `place`. */
export function placeColumn(t: Translate): TableColumn {
  return figureColumn('place', t('column.place'), { strong: true });
}

/** The column `name`, which takes the spare width. */
export function nameColumn(t: Translate): TableColumn {
  return { id: 'name', label: t('field.name.label'), grow: 3, strong: true };
}

/** The cell of a yes or no. */
export const tick = (isSo: boolean): string => (isSo ? '✓' : '');
