// The columns and the orders that the lists share.

import { compareNames, matchIn, sideOf } from 'agon/sdk';
import type { Entrant, StageView, TableColumn, Translate } from 'agon/sdk';
import type { Doko } from '../fields';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

export const ORDERS = ['name', 'number', 'club', 'team', 'table'] as const;
export type Order = (typeof ORDERS)[number];

/** Both from 1. */
export function seatOf(
  stage: Stage,
  { id }: Player,
  round: number,
): { table: number; seat: number } | null {
  const match = matchIn(stage, id, round);
  return match?.number ? { table: match.number, seat: sideOf(match, id) + 1 } : null;
}

/** `table` is by table and seat in each player's first round. */
export function sorted(stage: Stage, players: readonly Player[], order: Order): Player[] {
  const firstSeat = (player: Player): number => {
    const round = stage.matchesOf(player.id)[0]?.round ?? 0;
    const { table = 0, seat = 0 } = seatOf(stage, player, round) ?? {};
    return round * 1e7 + table * 10 + seat;
  };
  const compare = (first: Player, second: Player): number => {
    if (order === 'number') return (first.number ?? 0) - (second.number ?? 0);
    if (order === 'table') return firstSeat(first) - firstSeat(second);
    return compareNames(first[order], second[order]);
  };
  return players.toSorted((a, b) => compare(a, b) || compareNames(a.name, b.name));
}

export const drawnPlayers = (stage: Stage): Player[] =>
  stage.entrants.filter(({ id }) => stage.matchesOf(id).length > 0);

/** Left out while nobody has one. */
export const groupColumn = (stage: Stage, t: Translate, id: 'club' | 'team'): TableColumn => ({
  id,
  label: t(`field.${id}.label`),
  grow: 2,
  optional: stage.entrants.every((player) => !player[id]),
});
