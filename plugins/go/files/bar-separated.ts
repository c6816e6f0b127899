// Players as `name|first name|rank|club|country|rating|p or f`, as registration sites give them.

import { error, onLine } from 'agon/sdk';
import type { FileFormat, ImportedEntry, Problem } from 'agon/sdk';
import type { Go } from '../fields';
import { egfRating } from '../strength';
import { refuseAny } from './read-cells';
import { firstLines, homeOf, linesOf, splitFields, strengthOf } from './read-rows';

const FIELDS = 7;

const fieldsOf = (text: string): string[] => splitFields(text.replace(/;.*/, ''), '|');

function readPlayer(fields: readonly string[], line: number): ImportedEntry<Go> | Problem {
  if (fields.length < FIELDS || fields.slice(FIELDS).some(Boolean)) {
    return error('bars.fields', { found: fields.length, wanted: FIELDS });
  }
  const [name, firstName, rank, club, country, rating, status] = fields;
  const strength = strengthOf(rank);
  if (!strength) return error('xml.unknownRank', { rank });
  if (!/^([+-]?\d+(\.0)?)?$/.test(rating)) return error('bars.rating', { rating });
  if (!/^[pf]?$/i.test(status)) return error('bars.status', { status });
  const values = {
    name,
    firstName,
    ...strength,
    ...homeOf(country.slice(0, 2), club.slice(0, 4)),
    ...(rating && { rating: egfRating('EGF', Number(rating)) }),
    ...(status && { checkedIn: status.toLowerCase() === 'f' }),
  };
  return { values, line };
}

export const barSeparated: FileFormat<Go> = {
  id: 'bars',
  extension: '.txt',
  detect: (bytes) =>
    firstLines(bytes)
      .map(fieldsOf)
      .some((fields) => /^[pf]$/i.test(fields[FIELDS - 1] ?? '') && strengthOf(fields[2])),
  read(bytes) {
    const entries: ImportedEntry<Go>[] = [];
    const problems: Problem[] = [];
    for (const [at, fields] of linesOf(bytes).map(fieldsOf).entries()) {
      if (fields.every((field) => !field)) continue;
      const read = readPlayer(fields, at + 1);
      if ('values' in read) entries.push(read);
      else problems.push(onLine(at + 1, read));
    }
    refuseAny(problems);
    return { entries };
  },
};
