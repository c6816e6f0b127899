// The numbers printed beside a bracket's lines, from the top.

/** 1 5 3 7 2 6 4 8: consecutive numbers are as far apart as they can be. */
export function drawOrder(lines: number): number[] {
  return lines === 1 ? [1] : drawOrder(lines / 2).flatMap((number) => [number, number + lines / 2]);
}

/** 1 8 4 5 2 7 3 6: the best meet the worst first. */
export function rankingOrder(lines: number): number[] {
  return lines === 1 ? [1] : rankingOrder(lines / 2).flatMap((rank) => [rank, lines + 1 - rank]);
}

/** A, B … Z, AA, AB. */
export function poolLetter(pool: number): string {
  const letter = String.fromCharCode(65 + (pool % 26));
  return pool < 26 ? letter : poolLetter(Math.floor(pool / 26) - 1) + letter;
}
