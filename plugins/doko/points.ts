// A player's total as it is typed and shown. The table entry in the browser reads it the same way.

export const MOST_POINTS = 9999;

/** A sign may stand before the figure or, as on many score sheets, after it. Null if unreadable. */
export function readPoints(typed: string): number | null {
  const found = /^([+-]?)(\d{1,4})([+-]?)$/.exec(typed.trim().replace(/[–−]/g, '-'));
  if (!found || (found[1] && found[3])) return null;
  const points = Number(found[2]);
  return points > 0 && found[1] + found[3] === '-' ? -points : points;
}
