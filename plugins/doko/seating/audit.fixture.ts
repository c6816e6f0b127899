// Counts what a plan breaks from its tables alone, with nothing of the draw's own bookkeeping.

interface Table {
  readonly round: number;
  readonly sides: readonly (readonly number[])[];
}

/** `clubs` has every player, by entry id. */
export function audit(
  tables: readonly Table[],
  clubs: ReadonlyMap<number, string>,
): Record<string, number> {
  const met = new Set<string>();
  const placed = new Set<string>();
  const seats = new Map([...clubs.keys()].map((id) => [id, [0, 0, 0, 0, 0]]));
  const scored = new Map<number, number>();
  let [repeats, clashes] = [0, 0];
  for (const { round, sides } of tables) {
    const ids = sides.flat();
    for (const [seat, id] of ids.entries()) {
      placed.add(`${round} ${id}`);
      seats.get(id)![seat]++;
      if (seat === ids.length - 1) scored.set(id, (scored.get(id) ?? 0) + 1);
      for (const other of ids.filter((one) => one > id)) {
        if (met.has(`${id} ${other}`)) repeats++;
        if (clubs.get(id) && clubs.get(id) === clubs.get(other)) clashes++;
        met.add(`${id} ${other}`);
      }
    }
  }
  const spreads = [...seats.values()].map(
    (turns) => Math.max(...turns.slice(0, 4)) - Math.min(...turns.slice(0, 4)),
  );
  return {
    placed: placed.size,
    repeats,
    clashes,
    seatSpread: Math.max(...spreads),
    mostScoring: Math.max(...scored.values()),
  };
}
