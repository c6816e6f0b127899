// A catalogue of Rally signs as a table: number and title, and if wanted jumps and senior.

import { decodeText, fieldsOf, message, notice, peekText, readDelimited, refuse } from 'agon/sdk';
import { validateAs, valueFromText, within } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { DogSport } from '../fields';
import { ownSigns, Sign } from '../records';
import { squeeze } from '../rules/teams';

const HEADERS: Readonly<Record<string, RegExp>> = {
  number: /^(no|nr|n|number|nummer|numero|sign|schild|panneau)$/,
  title: /^(title|titel|titre|text|bezeichnung)$/,
  jumps: /^(jumps|hurden|sprunge|sauts)$/,
  senior: /^senior(en)?$/,
};

const columnOf = (cells: readonly string[], field: string): number =>
  cells.findIndex((cell) => HEADERS[field]?.test(squeeze(cell)));

/** A list of people may have a number and a title too. */
const isHeader = (cells: readonly string[]): boolean =>
  columnOf(cells, 'number') >= 0 &&
  columnOf(cells, 'title') >= 0 &&
  !cells.some((cell) => /name|nom|hund|handler/i.test(cell));

export const signCatalogue: FileFormat<DogSport> = {
  id: 'signs',
  extension: '.csv',
  detect: (bytes) =>
    peekText(bytes, 1000)
      .split(/[\r\n]+/)
      .some((line) => isHeader(line.split(/[;,\t|]/))),
  read(bytes) {
    const { text, encoding, assumed } = decodeText(bytes);
    const table = readDelimited(text);
    const head = table.find(({ cells }) => isHeader(cells)) ?? refuse('course.noHeader');
    const rows = table.filter(({ line, cells }) => line > head.line && !isHeader(cells));
    if (rows.length === 0) refuse('table.noRows');
    const signs = rows.map(({ line, cells }) =>
      within(message('place.line', { line }), () => {
        const [found, expected] = [cells.findLastIndex(Boolean) + 1, head.cells.length];
        if (found > expected) refuse('table.tooManyCells', { found, expected });
        const values = fieldsOf(Sign).map((field) => [
          field.name,
          valueFromText(field, cells[columnOf(head.cells, field.name)] ?? ''),
        ]);
        const sign = validateAs(Sign, Object.fromEntries(values));
        return { ...sign, number: sign.number.padStart(3, '0') };
      }),
    );
    const problems = assumed ? [notice('course.encodingAssumed', { encoding })] : [];
    return { entries: [], records: { [ownSigns.id]: signs }, problems };
  },
};
