// A probability table as a file of two columns. It replaces the one in the set-up.

import { decodeText, error, fold, peekText, readDelimited } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { readRatingTable } from '../results/rating-table';

const isHead = (line: string): boolean =>
  /^(diff|ecart)\w*\b.*\b(prob|wahrsch|we\b)/.test(fold(line));

export const ratingTableFile: FileFormat<Scrabble> = {
  id: 'rating-table',
  extension: '.csv',
  detect: (bytes) =>
    peekText(bytes, 1000)
      .split(/\r\n?|\n/)
      .slice(0, 6)
      .some(isHead),
  read(bytes) {
    const rows = readDelimited(decodeText(bytes).text).map(({ line, cells }) => ({
      line,
      text: cells.filter(Boolean).join(' '),
    }));
    const head = rows.findIndex(({ text }) => isHead(text));
    const lines = rows.slice(head + 1).filter(({ text }) => !isHead(text));
    const { problems } = readRatingTable(lines);
    return {
      entries: [],
      settings: { ratingTable: lines.map(({ text }) => text).join('\n') },
      problems: lines.length === 0 ? [error('ratingTable.empty')] : problems,
    };
  },
};
