// Presets whose ids differ only in a final year are editions of one rule book, each from 1 January.

const DATED = /^(.+)-(\d{4})$/;

const stemOf = (id: string): string => DATED.exec(id)?.[1] ?? id;

/** The edition of a preset's rule book that holds on a day; null where it has only one. */
export function editionOn(day: string, preset: string, presets: readonly string[]): string | null {
  const editions = presets.filter((id) => DATED.test(id) && stemOf(id) === stemOf(preset)).sort();
  if (editions.length < 2) return null;
  return editions.findLast((id) => id.slice(-4) <= day.slice(0, 4)) ?? editions[0];
}
