// The licence number, as it stands in tables and in the federation's files.

import { refuse } from 'agon/sdk';

/** Shared by everyone without a licence, and so never stored. */
export const UNLICENSED = '9999999';

/** `1.234567E+06` still has all its digits, and `1.23E+06` has not. */
function withoutExponent(text: string): string {
  const [, first, rest = '', exponent] = /^(\d)(?:[.,](\d+))?e\+?(\d+)$/i.exec(text) ?? [];
  if (!first) return text;
  const isWhole = rest.length === Number(exponent);
  return isWhole ? first + rest : refuse('import.roundedLicence', { text });
}

/** A spreadsheet takes it for a number, and may write `1 234 567` or `1234567,00`. */
export function readLicence(cell: string): string {
  const text = withoutExponent(cell.normalize('NFKC').trim());
  const found = /^(\d{1,3}(?:[\s.,']\d{3})+|\d+)(?:[.,]0{1,2})?$/.exec(text);
  const licence = found ? found[1].replace(/\D/g, '') : cell;
  return licence === UNLICENSED ? '' : licence;
}
