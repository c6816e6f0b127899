// Short checksums, by which two sheets of paper can be told to say the same.

import type { Stage } from '../fields';
import type { Category } from './all-round';

/** Sorted keys, since a database may return them in another order. */
const ordered = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
    : value;

/** 32-bit FNV-1a, in hexadecimal. */
function checksum(data: unknown): string {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(data, ordered))
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(16).toUpperCase().padStart(8, '0');
}

export const resultChecksum = (categories: readonly Category[]): string =>
  checksum(
    categories.flatMap(({ cards }) =>
      cards.map(({ who, place, total, cpr, penalties, scores }) => [
        [who.number, who.name, who.club, who.fields.region, who.player.fields.birthYear],
        [place, total, cpr?.points, penalties],
        scores.map((score) => [score.discipline.name, score.time, score.penalties, score.place]),
      ]),
    ),
  );

export const groupChecksum = ({ group }: Category): string => checksum(group);

export const rulesChecksum = (stage: Stage): string =>
  stage.memo('rules checksum', () => {
    const { formula, placePoints, cprPoints, ageGroups, penalties } = stage.settings;
    return checksum([formula, placePoints, cprPoints, ageGroups, penalties]);
  });
