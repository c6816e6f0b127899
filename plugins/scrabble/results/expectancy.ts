// Rating change = K x (W - We). All of it is worked in millionths, so that a half is exact.

export const ONE = 1_000_000;

/** From this difference on, the higher-rated player's expectancy. By rising difference. */
export type ExpectancyTable = readonly { readonly from: number; readonly expected: number }[];

/** By the table, or without one by the logistic curve. */
export function expectancy(lead: number, table: ExpectancyTable, scale: number): number {
  if (lead < 0) return ONE - expectancy(-lead, table, scale);
  if (table.length === 0) return Math.round(ONE / (1 + 10 ** (-lead / scale)));
  return lead === 0 ? ONE / 2 : (table.findLast(({ from }) => from <= lead)?.expected ?? ONE / 2);
}

export const exactChange = (k: number, halves: number, expected: number): number =>
  Math.round(k * ((halves * ONE) / 2 - expected));

/** To a whole number, half away from zero. */
export const wholeChange = (exact: number): number =>
  Math.sign(exact) * Math.round(Math.abs(exact) / ONE) || 0;
