// A side in one cell. Players are parted by spaces (`12 2`), or in a file whose names hold spaces
// by `+`, `/` or `&`. A backslash makes the next character part of the name.

import { tidy } from 'agon/sdk';

const SIGNED_NAME = /(?:\\.?|[^\\+/&])+/gu;
const SPACED_NAME = /(?:\\.?|[^\\ ])+/gu;

const hasSign = (cell: string): boolean => /[+/&]/.test(cell.replace(/\\./gu, ''));

/** The way to read one side, decided by all sides of the file: a bye alone would be ambiguous. */
export function sideReader(cells: readonly string[]): (cell: string) => string[] {
  const name = cells.some(hasSign) ? SIGNED_NAME : SPACED_NAME;
  return (cell) =>
    (cell.match(name) ?? []).map((found) => tidy(found.replace(/\\(.)/gu, '$1'))).filter(Boolean);
}

/** The way to write one side, so that `sideReader` gives every name of the file back. */
export function sideWriter(
  sides: readonly (readonly string[])[],
): (side: readonly string[]) => string {
  const isSigned =
    sides.some((side) => side.length > 1) && sides.flat().some((name) => name.includes(' '));
  const special = isSigned ? /[\\+/&]/g : /[\\+/& ]/g;
  return (side) => side.map((name) => name.replace(special, '\\$&')).join(isSigned ? ' + ' : ' ');
}
