// What a board was paired on. It is stored with the board, so a later correction leaves it true.

import type { EntryId, Value } from 'agon/sdk';

export interface Standing {
  readonly id: EntryId;
  readonly score: number;
  /** The values of the pairing order, by criterion. */
  readonly values: Readonly<Record<string, Value>>;
}

/** Why the player who chose did not get somebody who stood earlier on their list. */
export const PASSES = ['met', 'blocks', 'floatedUp'] as const;
export type Pass = (typeof PASSES)[number];

export interface Reason {
  readonly kind: 'group' | 'float' | 'leftover' | 'bye' | 'secondBye';
  readonly chooser: EntryId;
  readonly passed: Readonly<Partial<Record<Pass | 'hadBye', readonly EntryId[]>>>;
}

export type ColourRule = 'firstRound' | 'run' | 'balance' | 'history' | 'alternate' | 'number';

export interface Basis {
  readonly standings: readonly Standing[];
  readonly reason?: Reason;
  /** The rule that settled the colours, and whose claim it was. */
  readonly colour?: { readonly rule: ColourRule; readonly player: EntryId };
}
