// Small sums and spellings of numbers. Screens use them too, so they import nothing.

/** The total; 0 for no numbers. */
export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The numbers from 0 to one below `count`. */
export function upTo(count: number): number[] {
  // Rankings call this for every row, and `Array.from` is far slower.
  const numbers: number[] = [];
  for (let at = 0; at + 1 <= count; at++) numbers.push(at);
  return numbers;
}

/** The numbers from 1 to `last`, as rounds and boards are counted. */
export const oneTo = (last: number): number[] => upTo(last + 1).slice(1);

/** A difference as tables show it: `+3`, `0`, `-3`. */
export const signed = (value: number): string => (value > 0 ? `+${value}` : String(value));

/** With a leading zero where there is one digit. */
export const twoDigits = (value: number | string): string => String(value).padStart(2, '0');

/** Whole seconds as a clock shows them: `4:05`. */
export const minutesAndSeconds = (seconds: number, mark = ':'): string =>
  `${Math.floor(seconds / 60)}${mark}${twoDigits(seconds % 60)}`;

/** A day as fields store it: `2031-06-01`. Validation tells whether there is such a day. */
export const isoDay = (
  year: number | string,
  month: number | string,
  day: number | string,
): string => `${year}-${twoDigits(month)}-${twoDigits(day)}`;
