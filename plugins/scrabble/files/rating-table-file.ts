// A probability table as a file with two headed columns. It replaces the one in the set-up.

import { decodeText, error, fold, peekText, readDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { readRatingTable } from '../results/rating-table';
import { numberedLines } from './lines';

/** "Écart" is known without its first letter, which a legacy encoding hides from a first look. */
const HEADS = [/diff|cart\b/, /\b(prob|wahrsch|we\b)/];

const isHead = (line: string): boolean => HEADS.every((head) => head.test(fold(line)));

export const ratingTableFile: FileFormat<Scrabble> = {
  id: 'rating-table',
  extension: '.csv',
  detect: (bytes) =>
    numberedLines(peekText(bytes, 1000))
      .slice(0, 6)
      .some(({ text }) => isHead(text)),
  read(bytes) {
    const rows = readDelimited(decodeText(bytes).text);
    const heads = rows.filter(({ cells }) => isHead(cells.join(' ')));
    const head = heads.at(-1)?.cells ?? [];
    const columns = HEADS.map((wanted) => head.findIndex((cell) => wanted.test(fold(cell))));
    const first = heads.find(({ cells }) => cells.join() === head.join())?.line ?? 0;
    const lines = rows
      .filter((row) => row.line > first && !heads.includes(row))
      .map(({ line, cells }) => ({ line, text: columns.map((at) => cells[at] ?? '').join(';') }));
    const { problems } = readRatingTable(lines);
    return {
      entries: [],
      settings: { ratingTable: lines.map(({ text }) => text).join('\n') },
      problems: lines.length === 0 ? [error('ratingTable.empty')] : problems,
    };
  },
};
