// Prepares a document's table for the shared template, shrinking its type to fit the page.

import type { DocumentTable, TableCell, TableColumn } from '../../kernel/contract/document';
import { textWidth } from '../../kernel/text-width';
import { sum } from '../../toolkit/figures';

const POINTS_PER_MM = 72 / 25.4;
/** Widths in em. */
const CELL_PADDING = 0.9;
const BOX = 6;
/** A column that wraps is given this much room before the type shrinks. */
const WRAPPED = 13.5;

interface CellModel {
  readonly text: string;
  readonly small?: string;
  readonly classes: string;
}

export function cellText(cell: TableCell | undefined): string {
  return typeof cell === 'object' && cell !== null ? cell.text : String(cell ?? '');
}

export function classesOf(column: TableColumn, tone?: string): string {
  const emphasis = tone ?? (column.strong ? 'strong' : '');
  return [column.align, column.grow && 'grow', column.box && 'box', emphasis]
    .filter(Boolean)
    .join(' ');
}

function cellModel(column: TableColumn, cell: TableCell | undefined): CellModel {
  const rich = typeof cell === 'object' ? cell : null;
  return { text: cellText(cell), small: rich?.small, classes: classesOf(column, rich?.tone) };
}

function rowModel(
  { columns, groupsOpenWith }: DocumentTable,
  row: DocumentTable['rows'][number],
): CellModel[] {
  const cells = columns.map((column) => cellModel(column, row[column.id]));
  if (groupsOpenWith === undefined || row[groupsOpenWith] !== undefined) return cells;
  return cells.map((cell) => ({ ...cell, classes: `${cell.classes} continues` }));
}

function widthsOf({ columns, rows }: DocumentTable): number[] {
  return columns.map((column) => {
    const cells = rows.map((row) => cellModel(column, row[column.id]));
    const lines = cells.flatMap(({ text, small }) =>
      (small ? `${text} ${small}` : text).split('\n'),
    );
    const least = Math.max(
      ...column.label.split('\n').map((line) => textWidth(line) * 0.86),
      column.box ? BOX : 0,
    );
    const longest = lines.reduce((most, line) => Math.max(most, textWidth(line)), least);
    return (column.grow ? Math.min(longest, WRAPPED) : longest) + CELL_PADDING;
  });
}

/** In points: the largest at which the table fits the width. */
export function typeSize(
  table: DocumentTable,
  pageWidthMm: number,
  widths = widthsOf(table),
): number {
  return (pageWidthMm * POINTS_PER_MM) / sum(widths);
}

export interface TableModel extends Pick<DocumentTable, 'title' | 'notes' | 'newPage'> {
  readonly together: boolean;
  readonly size: string;
  readonly span: number;
  readonly columns: readonly object[];
  readonly rows: readonly (readonly CellModel[])[];
}

const linesIn = (row: readonly CellModel[]): number =>
  Math.max(1, ...row.map(({ text }) => text.split('\n').length));

export function tableModel(
  table: DocumentTable,
  pageWidthMm: number,
  fullSize: number,
): TableModel {
  const rows = table.rows.map((row) => rowModel(table, row));
  const widths = widthsOf(table);
  const needed = sum(widths);
  const size = Math.min(fullSize, typeSize(table, pageWidthMm, widths));
  const available = (pageWidthMm * POINTS_PER_MM) / size;
  const shares = sum(table.columns.map(({ grow = 0 }) => grow));
  const percentOf = (column: TableColumn, at: number): number => {
    if (shares === 0) return widths[at] / needed;
    return (widths[at] + ((available - needed) * (column.grow ?? 0)) / shares) / available;
  };
  return {
    title: table.title,
    notes: table.notes,
    newPage: table.newPage,
    // A long table has to break anyway, and must not leave an empty page before it.
    together: sum(rows.map(linesIn)) <= 14,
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

/** The tables with their first `count` rows, and then any others. A table cut in two keeps its head. */
export function cutAfter(tables: readonly TableModel[], count = Infinity): TableModel[][] {
  const parts: TableModel[][] = [[], []];
  let room = count;
  for (const table of tables) {
    if (room <= 0) parts[1].push(table);
    else if (table.rows.length <= room) parts[0].push(table);
    else {
      parts[0].push({ ...table, rows: table.rows.slice(0, room), notes: [] });
      parts[1].push({ ...table, rows: table.rows.slice(room) });
    }
    room -= table.rows.length;
  }
  return parts.filter((part, at) => at === 0 || part.length > 0);
}
