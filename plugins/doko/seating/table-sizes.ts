// How a field fills tables: of four, with the fewest of five where those are allowed.

export const SEATS = 4;

/** In the order of their numbers. Null where the field needs fillers. */
export function tableSizes(players: number, fives: boolean): number[] | null {
  const [tables, extra] = [Math.floor(players / SEATS), players % SEATS];
  if (extra > (fives ? tables : 0)) return null;
  return Array.from({ length: tables }, (_, at) => (at < tables - extra ? SEATS : SEATS + 1));
}

export function fillersFor(players: number, fives: boolean): number {
  let fillers = 0;
  while (!tableSizes(players + fillers, fives)) fillers++;
  return fillers;
}
