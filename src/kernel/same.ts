// Equality of plain data, whatever the order of its keys.

/** Whether two pieces of plain data are equal throughout. */
export function sameData(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return false;
  if (Array.isArray(first) !== Array.isArray(second)) return false;
  const left = first as Record<string, unknown>;
  const right = second as Record<string, unknown>;
  const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
  return [...keys].every((key) => sameData(left[key], right[key]));
}

/** Whether two rows hold the same, whenever each was written. */
export function sameRow(first: object | null | undefined, second: object | null): boolean {
  if (!first || !second) return !first && !second;
  return sameData({ ...first, version: 0 }, { ...second, version: 0 });
}
