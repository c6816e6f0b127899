// The bracket systems, each size as its layers after the first round; layers.ts says how to read
// them. The pairings are JudoShiai's, and the German federation's for its Doppel-KO.

const EIGHT = 'M L1 D2^1 M';

const DOUBLE_REPECHAGE = {
  8: EIGHT,
  16: 'M T2:w/ M P D3^1 M',
  32: 'M M T3:ww/w D3 M P D4^1 M',
  64: 'M M M T4:www/ww U4:w D4 M P D5^1 M',
};

const ESTONIAN = {
  8: EIGHT,
  16: 'M L1 D2^1 M P D3^1 M',
  32: 'M L1^2 D2 M P D3^1 M P D4^1 M',
  64: 'M L1 D2^2 M P D3^2 M P D4 M P D5^1 M',
};

const GERMAN_32 = 'M L1^6 M D2^4 M P D3 P D4^1 M';
const EVERY_LOSER_64 = 'L1 M D2^1 M P M D3^1 M P D4^1 P D5^1 M';

export type Sizes = Readonly<Record<number, string>>;

/** The two winners of the repechage meet before the final. */
function withOneBronze(sizes: Sizes): Sizes {
  return Object.fromEntries(
    Object.entries(sizes).map(([size, layers]) => [size, layers.replace(/M$/, 'P M')]),
  );
}

export const BRACKETS = {
  'quarter-final-repechage': {
    8: 'L1 M D2^1 M',
    16: 'M L2 M D3^1 M',
    32: 'M M L3 M D4^1 M',
    64: 'M M M L4 M D5^1 M',
    128: 'M M M M L5 M D6^1 M',
  },
  'double-repechage': {
    ...DOUBLE_REPECHAGE,
    128: 'M M M M T5:wwww/www U5:ww U5:w D5 M P D6^1 M',
  },
  'direct-knockout': {
    8: 'M M',
    16: 'M M M',
    32: 'M M M M',
    64: 'M M M M M',
    128: 'M M M M M M',
  },
  'djb-doppel-ko': { 16: 'M L1 D2^2 M P D3 M', 32: GERMAN_32 },
  'double-repechage-one-bronze': withOneBronze(DOUBLE_REPECHAGE),
  'double-lost': {
    8: 'M L1 D2^1 S M',
    16: 'M M L1^2 D2 P D3^1 S M',
    32: 'M M M L1^6 D2^4 P D3 P D4^1 W30-W58,W29-W57 W60-W59',
    64: 'M L1^14 M D2^12 P M D3^4 P D4 M P D5^1 W121-W117,W122-W118 P',
  },
  'modified-double-elimination': {
    8: 'L1 M D2^1 P M D3',
    16: 'L1 M D2 P M D3^1 P M D4',
    32: 'L1 M D2 P M D3 M P D4^1 P M D5',
  },
  'ger-double-elimination': {
    8: EIGHT,
    16: 'L1 M D2^2 M P D3 M',
    32: GERMAN_32,
    64: EVERY_LOSER_64,
  },
  'gbr-knockout': {
    8: EIGHT,
    16: 'M L1 D2^3 M P D3 M',
    32: 'M L1 D2^3 M P W45-L44,L41-W48,W46-L43,L42-W47 M P D4^1 M',
    64:
      'M L1 D2^3 M P W89-L85,W92-L88,W90-L87,W91-L86,L81-W93,L84-W96,L82-W95,L83-W94 ' +
      'M P W109-L105,W110-L107,W111-L106,W112-L108 M P D5^1 M',
  },
  'den-double-elimination': {
    8: EIGHT,
    16: 'M M X2:w/l D2^1 P D3^1 M',
    32: 'M M M X3:ww/wl,ll/lw Y3:w/l P D3^1 P D4^1 M',
    64: 'M M M M X4:www/wwl,wll/wlw,lwl/lww,llw/lll Y4:ww/wl,ll/lw P Y4:w/l P D4 P D5^1 M',
  },
  'esp-single-repechage': {
    8: 'M L1 D2 M',
    16: 'M M T3:ww/w D3 M',
    32: 'M M M T4:ww/w D4 M',
    64: 'M M M M T5:ww/w D5 M',
  },
  'esp-double-lost': { 8: 'L1 M D2^1 S^1 M', 16: 'L1 M D2^1 M P D3^1 S^1 M' },
  'est-double-elimination': ESTONIAN,
  'est-one-bronze': withOneBronze(ESTONIAN),
  'swe-single-repechage': {
    8: EIGHT,
    16: 'M M T3:ww/w D3 M',
    32: 'M M M T4:www/ww U4:w D4 M',
    64: 'M M M M T5:wwww/www U5:ww U5:w D5^1 M',
  },
  'swe-double-repechage': {
    8: EIGHT,
    16: 'M T2:w/ P M D3^1 M',
    32: 'M M T3:ww/w D3 P M D4^1 M',
    64: 'M M M T4:www/ww U4:w D4 P M D5^1 M',
  },
  'swe-direct-repechage': {
    8: EIGHT,
    16: 'L1 M D2^1 M P D3^1 M',
    32: 'L1 M D2^1 M P M D3^1 P D4^1 M',
    64: EVERY_LOSER_64,
  },
} satisfies Record<string, Sizes>;

export type BracketId = keyof typeof BRACKETS;
