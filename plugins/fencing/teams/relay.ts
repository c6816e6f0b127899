// The relay of a team match: nine legs with one running score (FIE o.99).

import { Group, Int, List, message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import { MOST_HITS } from '../settings';

/** Who meets in each leg: one team is numbered 1 to 3, the other 4 to 6. */
export const LEGS = [
  [3, 6],
  [1, 5],
  [2, 4],
  [1, 6],
  [3, 4],
  [2, 5],
  [1, 4],
  [2, 6],
  [3, 5],
] as const;

/** A reserve takes one position for all the remaining legs. */
export class Reserve {
  @Int({ min: 1, hidden: true }) person!: number;
  @Int({ min: 0, max: 2, hidden: true }) position!: number;
  @Int({ min: 1, max: LEGS.length, hidden: true }) fromLeg!: number;
}

export class RelayTeam {
  /** The person in each of the three positions; 0 where nobody is named. */
  @List(Int({ min: 0 }), { min: 3, max: 3, hidden: true }) order: number[] = [0, 0, 0];
  @Group(Reserve, { optional: true, hidden: true }) reserve?: Reserve;
  /** The running score after each leg fenced. */
  @List(Int({ min: 0, max: MOST_HITS }), { max: LEGS.length, hidden: true }) totals: number[] = [];
}

export class Relay {
  /** By side of the match. */
  @List(Group(RelayTeam), { min: 2, max: 2, hidden: true }) teams: RelayTeam[] = [
    { ...new RelayTeam() },
    { ...new RelayTeam() },
  ];
  /** The side that is numbered 1 to 3. */
  @Int({ min: 0, max: 1, hidden: true }) first = 0;
  /** The side that wins if the extra minute brings no hit. */
  @Int({ min: 0, max: 1, optional: true, hidden: true }) priority?: number;
}

export function mirrorRelay({ teams, first, priority }: Relay): Relay {
  const turned = { teams: teams.toReversed(), first: 1 - first };
  return priority === undefined ? turned : { ...turned, priority: 1 - priority };
}

/** The number and the person that a side has in a leg, counted from 0. */
export function fencerInLeg(
  relay: Relay,
  side: number,
  leg: number,
): { number: number; person: number } {
  const number = LEGS[leg][side === relay.first ? 0 : 1];
  const position = (number - 1) % 3;
  const { order, reserve } = relay.teams[side];
  const replaced = reserve?.position === position && leg + 1 >= reserve.fromLeg;
  return { number, person: replaced ? reserve.person : order[position] };
}

/** What is impossible on a sheet. A leg ends when a team reaches its target, or on time. */
export function relayFault({ teams }: Relay, step: number): Message | null {
  for (const { order, reserve, totals } of teams) {
    const named = [...order, reserve?.person ?? 0].filter((person) => person > 0);
    if (new Set(named).size < named.length) return message('relay.namedTwice');
    for (const [at, total] of totals.entries()) {
      const [leg, target] = [at + 1, step * (at + 1)];
      if (total > target) return message('relay.aboveTarget', { leg, target });
      if (total < (totals[at - 1] ?? 0)) return message('relay.falls', { leg });
    }
  }
  const max = step * LEGS.length;
  return teams.every(({ totals }) => totals.at(-1) === max)
    ? message('bout.bothAtMax', { max })
    : null;
}

/** Null until both have nine totals, and while they are level with no priority. */
export function relayScore({ teams, priority }: Relay): { hits: number[]; winner: number } | null {
  if (teams.some(({ totals }) => totals.length < LEGS.length)) return null;
  const hits = teams.map(({ totals }) => totals[LEGS.length - 1]);
  const winner = hits[0] === hits[1] ? priority : Number(hits[1] > hits[0]);
  return winner === undefined ? null : { hits, winner };
}
