// A file read only for its rankings, which go to those already entered.

import type { ImportedEntry, ImportedEvent } from 'agon/sdk';
import type { Fencing } from '../fields';
import { filled } from './vocabulary';

/** Whoever the file does not name ranks just behind its worst. */
export function asRanking(
  listed: readonly ImportedEntry<Fencing>[],
): ImportedEvent<Fencing>['asUpdate'] {
  const entries = listed
    .filter(({ values }) => values.ranking)
    .map(({ line, values: { name, firstName, licence, ranking, points } }) => ({
      line,
      values: filled({ name, firstName, licence, ranking, points }),
    }));
  const worst = entries.reduce((most, { values }) => Math.max(most, values.ranking ?? 0), 0);
  return { entries, unlisted: { ranking: worst + 1 } };
}
