// The points of one swim, in whole numbers throughout.

export const FORMULAS = ['dlrg', 'linear', 'cup', 'places'] as const;
export type Formula = (typeof FORMULAS)[number];

export const PLACE_POINTS = [20, 18, 16, 14, 13, 12, 11, 10, 8, 7, 6, 5, 4, 3, 2, 1];

/** (a q² + b q + c) / divisor, for q = time / record up to `upTo` halves. */
type Piece = readonly [upTo: number, a: bigint, b: bigint, c: bigint, divisor: bigint];

const CURVES: Record<Formula, readonly Piece[]> = {
  dlrg: [
    [4, 467n, -2001n, 2534n, 1n],
    [10, 0n, -400n, 2000n, 3n],
  ],
  linear: [[10, 0n, -250n, 1250n, 1n]],
  // Deutschland-Pokal, until 2017.
  cup: [
    [4, 1672n, -7416n, 8744n, 3n],
    [5, 0n, -240n, 680n, 1n],
    [6, 0n, -160n, 480n, 1n],
  ],
  places: [],
};

/** In hundredths, rounded half up. No time, or no record, gives 0. */
export function pointsFor(formula: Formula, time: number, record: number): number {
  const piece = CURVES[formula].find(([upTo]) => 2 * time <= upTo * record);
  if (!piece || time <= 0) return 0;
  const [, a, b, c, divisor] = piece;
  const [t, r] = [BigInt(time), BigInt(record)];
  const denominator = divisor * r * r;
  return Number((200n * (a * t * t + b * t * r + c * r * r) + denominator) / (2n * denominator));
}
