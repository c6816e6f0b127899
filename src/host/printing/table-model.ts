// Prepares a document's table for the shared template, shrinking its type to fit the page.

import type { DocumentTable, TableCell, TableColumn } from '../../kernel/contract/document';

const FULL_SIZE_PT = 10;
const POINTS_PER_MM = 72 / 25.4;
/** Averages for the print font, in em. */
const CHARACTER_WIDTH = 0.61;
const CELL_PADDING = 0.9;
const BOX_CHARACTERS = 10;
/** A column that wraps is given room for this many characters before the type shrinks. */
const WRAPPED_CHARACTERS = 22;

interface CellModel {
  readonly text: string;
  readonly small?: string;
  readonly classes: string;
}

export function cellText(cell: TableCell | undefined): string {
  return typeof cell === 'object' && cell !== null ? cell.text : String(cell ?? '');
}

function classesOf(column: TableColumn, tone?: string): string {
  const emphasis = tone ?? (column.strong ? 'strong' : '');
  return [column.align, column.grow && 'grow', column.box && 'box', emphasis]
    .filter(Boolean)
    .join(' ');
}

function cellModel(column: TableColumn, cell: TableCell | undefined): CellModel {
  const rich = typeof cell === 'object' ? cell : null;
  return { text: cellText(cell), small: rich?.small, classes: classesOf(column, rich?.tone) };
}

function widthInEm(column: TableColumn, cells: readonly CellModel[]): number {
  const lines = [
    column.label,
    ...cells.flatMap((cell) => `${cell.text}${cell.small ?? ''}`.split('\n')),
  ];
  const longest = lines.reduce(
    (most, line) => Math.max(most, line.length),
    column.box ? BOX_CHARACTERS : 0,
  );
  return (
    (column.grow ? Math.min(longest, WRAPPED_CHARACTERS) : longest) * CHARACTER_WIDTH + CELL_PADDING
  );
}

export function tableModel(table: DocumentTable, pageWidthMm: number): object {
  const rows = table.rows.map((row) =>
    table.columns.map((column) => cellModel(column, row[column.id])),
  );
  const widths = table.columns.map((column, at) =>
    widthInEm(
      column,
      rows.map((cells) => cells[at]),
    ),
  );
  const needed = widths.reduce((sum, width) => sum + width, 0);
  const size = Math.min(FULL_SIZE_PT, (pageWidthMm * POINTS_PER_MM) / needed);
  const available = (pageWidthMm * POINTS_PER_MM) / size;
  const fixed = table.columns.reduce((sum, column, at) => sum + (column.grow ? 0 : widths[at]), 0);
  const shares = table.columns.reduce((sum, column) => sum + (column.grow ?? 0), 0);
  const percentOf = (column: TableColumn, at: number): number => {
    if (shares === 0) return widths[at] / fixed;
    return (widths[at] + ((available - needed) * (column.grow ?? 0)) / shares) / available;
  };
  return {
    title: table.title,
    notes: table.notes,
    newPage: table.newPage,
    // A long table has to break anyway, and must not leave an empty page before it.
    together: rows.length <= 14,
    size: size.toFixed(1),
    span: table.columns.length,
    columns: table.columns.map((column, at) => ({
      label: column.label,
      classes: classesOf(column, ''),
      percent: (percentOf(column, at) * 100).toFixed(2),
    })),
    rows,
  };
}
