// Text with `;`, `,`, tab or `|` between its cells, read as a table that remembers its lines.

import Papa from 'papaparse';
import { refuse } from '../../kernel/messages';
import { tidy } from '../../kernel/names';

/** One row of a table, with its line in the file for messages. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** The line is written like "Dahl, Bo", which may be one name or two cells. */
  readonly likeName?: boolean;
}

/** The rows that are not empty, each cell tidied. */
export type Table = readonly TableRow[];

const DELIMITERS = ['\t', ';', ',', '|'];

/** Lets a quoted cell follow a space: `a, "b, c"`. */
function closeUp(text: string, delimiter: string): string {
  const cell = new RegExp(`(^|[${delimiter}]) *("(?:[^"]|"")*")(?= *(?:[${delimiter}]|$))`, 'gm');
  return / "/.test(text) ? text.replace(cell, '$1$2') : text;
}

/** The delimiter that parts the most lines into the same number of cells. */
function guessDelimiter(text: string): string {
  const sample = text.slice(0, 50_000);
  const agreement = DELIMITERS.map((delimiter) => {
    const options = { delimiter, newline: '\n', preview: 100, skipEmptyLines: 'greedy' } as const;
    const widths = Papa.parse<string[]>(closeUp(sample, delimiter), options).data.map(
      (r) => r.length,
    );
    const counts = widths.map((width) =>
      width > 1 ? widths.filter((w) => w === width).length : 0,
    );
    return Math.max(0, ...counts);
  });
  return DELIMITERS[agreement.indexOf(Math.max(...agreement))];
}

/** Spreadsheets keep a cell as text by writing `="007"` or `'=x`. */
function unguard(cell: string): string {
  return tidy(cell.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+\-@])/, ''));
}

/**
 * Reads CSV or TSV, and works out the separator unless one is given.
 * @example readDelimited('name;club\nAda;Belcourt')
 */
export function readDelimited(whole: string, chosen?: string): Table {
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const body = declared ? `\n${whole.slice(declared[0].length)}` : whole;
  const delimiter = chosen ?? declared?.[1] ?? guessDelimiter(body);
  const text = DELIMITERS.includes(delimiter) ? closeUp(body, delimiter) : body;
  const rows: TableRow[] = [];
  let line = 1;
  let position = 0;
  let unclosed: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      if (errors.some((problem) => problem.type === 'Quotes')) {
        unclosed = line;
        return parser.abort();
      }
      const cells = data.map(unguard);
      if (cells.some((cell) => cell !== '')) {
        const likeName = delimiter === ',' && data.length === 2 && data[1].startsWith(' ');
        rows.push({ line, cells, ...(likeName && { likeName }) });
      }
      for (; position < meta.cursor; position++) if (text[position] === '\n') line++;
    },
  });
  if (unclosed) refuse('table.openQuote', { line: unclosed });
  return rows;
}

/**
 * CSV in which text stays text: an apostrophe keeps a spreadsheet from running a cell as a
 * formula, and `readDelimited` takes it off again. With `;` between cells, decimals get a comma.
 */
export function writeDelimited(
  rows: readonly (readonly (string | number)[])[],
  delimiter = ',',
  newline = '\n',
): string {
  const guard = (cell: string | number): string => {
    if (typeof cell === 'string') return /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
    return delimiter === ';' ? String(cell).replace('.', ',') : String(cell);
  };
  // A cell that holds another usual delimiter is quoted too, so that none is mistaken for ours.
  const quotes = (cell: string): boolean => /[;|\t]/.test(cell);
  return (
    Papa.unparse(
      rows.map((cells) => cells.map(guard)),
      { delimiter, newline, quotes },
    ) + newline
  );
}
