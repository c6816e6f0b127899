// Values that decide places are whole numbers or exact fractions, never floating point.

/** Made by `fraction`. */
export interface Fraction {
  readonly numerator: number;
  readonly denominator: number;
}

/** A whole number or a fraction. */
export type Exact = number | Fraction;

/** What a criterion gives. Lists are compared item by item. */
export type Value = Exact | readonly Exact[];

const gcd = (first: number, second: number): number =>
  second === 0 ? first : gcd(second, first % second);

/**
 * An exact ratio of two whole numbers. With a denominator of 0 it beats every finite value.
 * @example fraction(5, 2) // two and a half points
 */
export function fraction(numerator: number, denominator: number): Exact {
  if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator)) {
    throw new RangeError(`A fraction needs whole numbers, not ${numerator}/${denominator}`);
  }
  if (numerator === 0) return 0;
  const divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * (denominator < 0 ? -1 : 1);
  if (denominator === divisor) return numerator / divisor;
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

export function isList(value: Value): value is readonly Exact[] {
  return Array.isArray(value);
}

const parts = (value: Exact): [number, number] =>
  typeof value === 'number' ? [value, 1] : [value.numerator, value.denominator];

function compareExact(first: Exact, second: Exact): number {
  if (typeof first === 'number' && typeof second === 'number') return first - second;
  const [a, b] = parts(first);
  const [c, d] = parts(second);
  if (b === 0 && d === 0) return a - c;
  if (Number.isSafeInteger(a * d) && Number.isSafeInteger(c * b)) return a * d - c * b;
  return Number(BigInt(a) * BigInt(d) - BigInt(c) * BigInt(b));
}

/** Negative where the first is smaller, 0 where they are equal. */
export function compareValues(first: Value, second: Value): number {
  if (!isList(first) && !isList(second)) return compareExact(first, second);
  const left = isList(first) ? first : [first];
  const right = isList(second) ? second : [second];
  for (let at = 0; at < Math.min(left.length, right.length); at++) {
    const order = compareExact(left[at], right[at]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** The sum of two whole numbers or fractions, with no rounding. */
export function addExact(first: Exact, second: Exact): Exact {
  const [a, b] = parts(first);
  const [c, d] = parts(second);
  return fraction(a * d + c * b, b * d);
}

export function isExact(value: Value): boolean {
  if (isList(value)) return value.every(isExact);
  return typeof value !== 'number' || Number.isSafeInteger(value);
}

/** The nearest floating-point number, for JSON and never for comparing. */
export function toNumber(value: Value): number | number[] {
  if (typeof value === 'number') return value;
  const divide = (exact: Exact): number => parts(exact)[0] / parts(exact)[1];
  return isList(value) ? value.map(divide) : divide(value);
}

/** Making one takes far longer than using it. */
const decimalFormats = new Map<string, Intl.NumberFormat>();

function threeDecimalsIn(language: string): Intl.NumberFormat {
  const digits = { minimumFractionDigits: 3, maximumFractionDigits: 3, useGrouping: false };
  if (!decimalFormats.has(language))
    decimalFormats.set(language, new Intl.NumberFormat(language, digits));
  return decimalFormats.get(language)!;
}

const QUARTERS = ['', '¼', '½', '¾'];

/** Halves and quarters as ½ and ¼, other fractions with three decimals. */
export function displayValue(value: Value, language = 'en'): string {
  if (typeof value === 'number') return String(value);
  if (isList(value)) return value.map((item) => displayValue(item, language)).join(' ');
  const [numerator, denominator] = parts(value);
  const sign = numerator < 0 ? '-' : '';
  if (denominator === 0) return `${sign}∞`;
  if (4 % denominator !== 0) return threeDecimalsIn(language).format(numerator / denominator);
  const quarters = (Math.abs(numerator) * 4) / denominator;
  return `${sign}${Math.floor(quarters / 4) || ''}${QUARTERS[quarters % 4]}`;
}
