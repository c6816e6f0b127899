// The rule editions, as data. The scoreboard runs this file in the browser, so it imports nothing.

export const SHIDO_EFFECTS = ['none', 'golden', 'fewer', 'scores'] as const;

export interface Edition {
  /** Seconds of osaekomi. An edition without yuko has 0 for it. */
  readonly holdYuko: number;
  readonly holdWazaAri: number;
  readonly holdIppon: number;
  /** Waza-ari-awasete-ippon. */
  readonly twoWazaAri: boolean;
  readonly losingShido: number;
  /** What the shido before that one do. */
  readonly shidoEffect: (typeof SHIDO_EFFECTS)[number];
  /** In golden score a hold ends at its first score. */
  readonly goldenHoldEnds: boolean;
}

const SINCE_2018: Edition = {
  holdYuko: 0,
  holdWazaAri: 10,
  holdIppon: 20,
  twoWazaAri: true,
  losingShido: 3,
  shidoEffect: 'none',
  goldenHoldEnds: false,
};

export const EDITIONS = {
  '2025': { ...SINCE_2018, holdYuko: 5, goldenHoldEnds: true },
  '2018': SINCE_2018,
  '2017': { ...SINCE_2018, twoWazaAri: false, shidoEffect: 'golden' },
  '2013': { ...SINCE_2018, holdYuko: 10, holdWazaAri: 15, losingShido: 4, shidoEffect: 'fewer' },
  classic: {
    ...SINCE_2018,
    holdYuko: 15,
    holdWazaAri: 20,
    holdIppon: 25,
    losingShido: 4,
    shidoEffect: 'scores',
  },
} satisfies Record<string, Edition>;

/** Children's scoring: everything adds up, and only the target or the time ends a contest. */
export interface Additive {
  readonly yuko: number;
  readonly wazaAri: number;
  readonly ippon: number;
  /** What each shido gives the opponent. The last value holds for all later ones. */
  readonly shido: readonly number[];
  readonly target: number;
}

/** All that decides one contest. */
export interface Rules extends Edition {
  /** 0 for a contest that is sudden death from its start. */
  readonly contestSeconds: number;
  /** Null where there is no golden score, 0 where it has no limit. */
  readonly goldenSeconds: number | null;
  readonly additive: Additive | null;
  /** Hikiwake. */
  readonly allowsDraw: boolean;
  /** Whether an ippon that is keyed in stops the clock. */
  readonly stopOnIppon: boolean;
  /** Whether a hold's score goes to its side without the operator accepting it. */
  readonly awardAtOnce: boolean;
}
