// Reads a laid-out table's cells as declared fields, and says by line and column what is wrong.

import type { Field } from '../../kernel/fields/field';
import { isRequired } from '../../kernel/fields/field';
import { valueFromText } from '../../kernel/fields/from-text';
import type { TextHabits } from '../../kernel/fields/from-text';
import { validate } from '../../kernel/fields/validate';
import { error, notice, onLine, Refusal } from '../../kernel/messages';
import type { Problem } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import type { Layout } from './columns';
import type { TableRow } from './delimited';

export interface CellProblem extends Problem {
  readonly line?: number;
  /** From 0. */
  readonly column?: number;
}

export interface ReadRows {
  readonly rows: readonly { readonly line: number; readonly values: Values }[];
  readonly problems: readonly CellProblem[];
}

/** Past this many a file is plainly the wrong one, and more problems help nobody. */
const MOST_PROBLEMS = 100;

const SLASHED_DATE = /^(\d{1,2})[/-](\d{1,2})[/-]\d{4}\b/;

/** A column's own dates settle their order where they can; otherwise the habit does. */
function dateOrderOf(
  cells: readonly string[],
  header: string,
  habit: TextHabits['dateOrder'],
): { order: TextHabits['dateOrder']; problem?: Problem } {
  const dates = cells.map((cell) => SLASHED_DATE.exec(cell)).filter((parts) => parts !== null);
  const dayFirst = dates.find((parts) => Number(parts[1]) > 12);
  const monthFirst = dates.find((parts) => Number(parts[2]) > 12);
  if (dayFirst && monthFirst) {
    const params = { column: header, first: dayFirst[0], second: monthFirst[0] };
    return { order: habit, problem: error('table.mixedDates', params) };
  }
  if (dayFirst || monthFirst) return { order: dayFirst ? 'day-first' : 'month-first' };
  const doubtful = dates.find((parts) => Number(parts[1]) !== Number(parts[2]));
  const params = { column: header, example: doubtful?.[0] ?? '' };
  return { order: habit, problem: doubtful && notice(`table.dates.${habit}`, params) };
}

function widthProblem(row: TableRow, layout: Layout): Problem | null {
  const expected = layout.columns.length;
  const named = layout.columns.findLastIndex(({ header, field }) => header || field) + 1;
  const filled = row.cells.findLastIndex(Boolean) + 1;
  if (filled > expected) return error('table.tooManyCells', { found: filled, expected });
  if (row.cells.length < named)
    return error('table.tooFewCells', { found: row.cells.length, expected: named });
  return null;
}

export function readRows(layout: Layout, fields: readonly Field[], habits: TextHabits): ReadRows {
  const problems: CellProblem[] = [];
  const readers = layout.columns.flatMap(({ header, field: name }, column) => {
    const field = fields.find((candidate) => candidate.name === name);
    if (!field) return [];
    if (field.type !== 'date') return { field, column, habits };
    const cells = layout.rows.map((row) => row.cells[column] ?? '');
    const { order, problem } = dateOrderOf(cells, header || String(column + 1), habits.dateOrder);
    if (problem) problems.push({ ...problem, column });
    return { field, column, habits: { ...habits, dateOrder: order } };
  });
  const rows: { line: number; values: Values }[] = [];
  for (const row of layout.rows) {
    if (problems.length >= MOST_PROBLEMS) break;
    const { line } = row;
    const report = (problem: Problem, column?: number): void =>
      void problems.push({ ...onLine(line, problem), line, column });
    const uneven = widthProblem(row, layout);
    if (uneven) {
      report(uneven);
      continue;
    }
    const values: Record<string, unknown> = {};
    for (const reader of readers) {
      const { field, column } = reader;
      const cell = row.cells[column];

      // In a column of ticks, a blank is a no.
      if (cell === '' && field.type === 'flag') values[field.name] = false;
      if (cell === '' && !isRequired(field)) continue;
      try {
        Object.assign(
          values,
          validate([field], { [field.name]: valueFromText(field, cell, reader.habits) }),
        );
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
        thrown.problems.forEach((problem) => report(problem, column));
      }
    }
    rows.push({ line, values });
  }
  return { rows, problems };
}
