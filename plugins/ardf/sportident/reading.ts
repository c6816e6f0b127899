// What is stored of a card, a live punch or a backup record: raw times, and no names.

import { Choice, Day, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { Observed } from 'agon/sdk';

export const DEVICE = 'sportident';
export const ROLES = ['control', 'start', 'finish', 'readout', 'clear', 'check'] as const;
export type Role = (typeof ROLES)[number];

/** With no time and no fault, it is one of the six punches that a full SI-5 keeps as codes alone. */
export class Punch {
  @Int({ optional: true }) code?: number;
  @Str({ optional: true }) time?: string;
  /** An SI-5 knows only the time within a half day. */
  @Str({ optional: true }) time12?: string;
  /** 0 is Sunday, 7 unknown. */
  @Int({ optional: true }) weekday?: number;
  @Day({ optional: true }) date?: string;
  @Int({ optional: true }) sub256?: number;
  @Flag({ optional: true }) faulty?: boolean;
}

export class Reading {
  @Choice(['card', 'live', 'backup']) kind: 'card' | 'live' | 'backup' = 'card';
  @Str({ optional: true }) type?: string;
  @Int({ min: 0 }) card!: number;
  @Group(Punch, { optional: true }) clear?: Punch;
  @Group(Punch, { optional: true }) check?: Punch;
  @Group(Punch, { optional: true }) start?: Punch;
  @Group(Punch, { optional: true }) finish?: Punch;
  @List(Group(Punch), { max: 500 }) punches: Punch[] = [];
  /** The role of the station that a single punch came from, where it is known. */
  @Choice(ROLES, { optional: true }) role?: Role;
  @Int({ optional: true }) address?: number;
  /** It fits several races of a day that the card is entered in: each has to claim it. */
  @Flag({ optional: true }) contested?: boolean;
}

/** FNV-1a in 64 bits. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(16);
}

/** The key follows from the content alone, so a second read on any station adds nothing. */
export function observedOf(data: Reading): Observed<Reading> {
  const { kind, card, check, start, finish, punches } = data;
  const content = JSON.stringify([check, start, finish, punches]);
  return { key: `${kind}:${card}:${fingerprint(content)}`, subject: String(card), data };
}
