// The licence number, as it stands in tables and in the federation's files.

import { refuse } from 'agon/sdk';

/** Shared by everyone without a licence, and so never stored. */
export const UNLICENSED = '9999999';

/** A spreadsheet takes it for a number, and may write `1 234 567` or `1234567,00`. */
export function readLicence(cell: string): string {
  const text = cell.normalize('NFKC').trim();
  if (/^\d(?:[.,]\d+)?e\+?\d+$/i.test(text)) refuse('import.roundedLicence', { text });
  const found = /^(\d{1,3}(?:[\s.,']\d{3})+|\d+)(?:[.,]0{1,2})?$/.exec(text);
  const licence = found ? found[1].replace(/\D/g, '') : cell;
  return licence === UNLICENSED ? '' : licence;
}
