// A wall list with tabs between its fields, as MacMahon exports it.

import { notice } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Go } from '../fields';
import { isSurelyCell } from './read-cells';
import { firstLines, homeOf, linesOf, personOf, readResultTable } from './read-rows';
import { splitFields, strengthOf, tokensOf } from './read-rows';
import type { RowReader } from './read-rows';

/** Place, name, rank, country, club, scores, cells. A shared place may be blank. */
const readRow: RowReader = (text) => {
  const fields = splitFields(text, '\t');
  const [whole = '', rank = '', country, club, ...rest] = /\p{L}/u.test(fields[0])
    ? fields
    : fields.slice(1);
  const strength = strengthOf(rank);
  if (!strength || !/\p{L}/u.test(whole)) return null;
  const words = whole.includes(',') ? whole.split(/\s*,\s*/) : tokensOf(whole);
  return {
    values: { ...personOf(words), ...strength, ...homeOf(country, club) },
    tokens: rest.filter(Boolean),
    ...(country &&
      !/^[a-z]{2}$/i.test(country) && { remark: notice('cells.country', { country }) }),
  };
};

export const tabbedWallList: FileFormat<Go> = {
  id: 'wall-list',
  extension: '.txt',
  detect: (bytes) => firstLines(bytes).some((text) => readRow(text)?.tokens.some(isSurelyCell)),
  read: (bytes) => readResultTable(linesOf(bytes), readRow),
};
