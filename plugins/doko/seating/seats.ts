// Seats, as a second step that changes no table. One seat after the other, the scorer's first, goes
// to one player of each table so that everybody has it as near to their share as can be. With tables
// of four this is an equitable edge colouring: each seat floor(R/4) or ceil(R/4) times in R rounds.

import { upTo } from 'agon/sdk';

/** Players, numbered from 0. */
type Table = readonly number[];

/** Shares are counted in sixtieths, which tables of two to five divide. */
const WHOLE = 60;

/**
 * One player of each table. A turn that a player is owed costs less than nothing, the one that rounds
 * their share up nothing, and each further one more. Every table in turn gets the cheapest player that
 * a chain of exchanges can reach, which gives the least total (an optimal semi-matching).
 */
function chooseOneEach(
  tables: readonly Table[],
  shares: readonly number[],
  had: number[],
): number[] {
  const priceOf = (player: number): number => {
    const [turn, share] = [had[player] + 1, shares[player] / WHOLE];
    return turn <= share ? turn - Math.floor(share) - 1 : turn - Math.ceil(share);
  };
  const chosen: number[] = [];
  const chosenAt = shares.map(() => new Set<number>());
  const playersAt = new Map<number, number>();
  const count = (player: number, by: number): void => {
    const players = (playersAt.get(priceOf(player)) ?? 0) + by;
    if (players > 0) playersAt.set(priceOf(player), players);
    else playersAt.delete(priceOf(player));
  };
  for (const player of new Set(tables.flat())) count(player, 1);
  for (const start of tables.keys()) {
    const lowest = Math.min(...playersAt.keys());
    const reachedAt = new Map<number, number>();
    const queue = [start];
    let best = tables[start][0];
    for (const table of queue) {
      for (const player of tables[table]) {
        if (reachedAt.has(player)) continue;
        reachedAt.set(player, table);
        queue.push(...chosenAt[player]);
        if (priceOf(player) < priceOf(best)) best = player;
      }
      if (priceOf(best) === lowest) break;
    }
    count(best, -1);
    had[best]++;
    count(best, 1);
    for (let player: number | undefined = best; player !== undefined;) {
      const table: number = reachedAt.get(player)!;
      const relieved: number | undefined = chosen[table];
      if (relieved !== undefined) chosenAt[relieved].delete(table);
      chosenAt[player].add(table);
      chosen[table] = player;
      player = relieved;
    }
  }
  return chosen;
}

/** The open tables with their players in seat order. The kept ones are in that order already. */
export function assignSeats(
  headcount: number,
  open: readonly Table[],
  kept: readonly Table[],
): number[][] {
  const scorerFirst = (table: Table): number[] => [table[table.length - 1], ...table.slice(0, -1)];
  const fixed = kept.map(scorerFirst);
  const waiting = open.map((table) => [...table]);
  const seated = open.map((): number[] => []);
  for (const step of upTo(4)) {
    const shares = upTo(headcount).map(() => 0);
    const had = upTo(headcount).map(() => 0);
    for (const table of [...waiting, ...fixed.map((players) => players.slice(step))]) {
      for (const player of table) shares[player] += WHOLE / table.length;
    }
    for (const table of fixed) had[table[step]]++;
    for (const [at, player] of chooseOneEach(waiting, shares, had).entries()) {
      seated[at].push(player);
      waiting[at] = waiting[at].filter((other) => other !== player);
    }
  }
  return seated.map(([scorer, ...others], at) => [...others, ...waiting[at], scorer]);
}
