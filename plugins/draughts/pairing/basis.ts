// What a board was paired on. It is stored with the board, so a later correction leaves it true.

import type { EntryId, Value } from 'agon/sdk';

export interface Standing {
  readonly id: EntryId;
  readonly score: number;
  /** The values of the pairing order, by criterion. */
  readonly values: Readonly<Record<string, Value>>;
}

/**
 * Why others were passed over. As an opponent: `met`, `blocks` (the rest could not be paired) and
 * `floatedUp`. As the floater: `needed` and `floatedDown`. For the bye: `hadBye` and `blocks`.
 * `metInGroup` says why more left a group than its count demanded.
 */
export type Pass =
  'met' | 'blocks' | 'floatedUp' | 'needed' | 'floatedDown' | 'metInGroup' | 'hadBye';
export type Passed = Readonly<Partial<Record<Pass, readonly EntryId[]>>>;

export interface Reason {
  readonly kind: 'group' | 'float' | 'leftover' | 'bye' | 'secondBye';
  readonly chooser: EntryId;
  readonly passed: Passed;
}

export type ColourRule = 'firstRound' | 'run' | 'balance' | 'history' | 'alternate' | 'number';

export interface Basis {
  readonly standings: readonly Standing[];
  readonly reason?: Reason;
  /** The rule that settled the colours, and whose claim it was. */
  readonly colour?: { readonly rule: ColourRule; readonly player: EntryId };
}
