// The probability table as text: a rating difference and a probability on each line.

import { error } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage } from '../fields';
import { ONE } from './expectancy';
import type { ExpectancyTable } from './expectancy';

/** A comma parts the two only where it cannot be a decimal comma. */
const ROW = /^(\d+)(?:[.,]0+)?(?: ?[-–] ?\d+)?(?:,?[\s;|]+|,(?=\d+\.))(\d*[.,]?\d+) ?%?$/;

/** A probability is a fraction of 1 or a percentage. With any problem, the table is empty. */
export function readRatingTable(lines: readonly { line: number; text: string }[]): {
  table: ExpectancyTable;
  problems: Problem[];
} {
  const table: { from: number; expected: number }[] = [];
  for (const { line, text } of lines) {
    const [, from, written] = ROW.exec(text.trim()) ?? [];
    const value = Number(written?.replace(',', '.'));
    const row = {
      from: Number(from),
      expected: Math.round((value > 1 ? value / 100 : value) * ONE),
    };
    const last = table.at(-1) ?? { from: -1, expected: 0 };
    if (!(row.expected >= ONE / 2 && row.expected <= ONE)) {
      return { table: [], problems: [error('ratingTable.unreadable', { line, text })] };
    }
    if (row.from <= last.from || row.expected < last.expected) {
      return { table: [], problems: [error('ratingTable.notRising', { line, text })] };
    }
    table.push(row);
  }
  return { table, problems: [] };
}

export function ratingTableOf(stage: Stage): ReturnType<typeof readRatingTable> {
  return stage.memo('rating table', () =>
    readRatingTable(
      stage.settings.ratingTable
        .split('\n')
        .map((text, at) => ({ line: at + 1, text }))
        .filter(({ text }) => text.trim()),
    ),
  );
}
