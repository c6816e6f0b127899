// What the marks of a contest add up to, and who has won by them. It also runs in the browser.

import type { Additive, Rules } from './rules';

export const SCORES = ['ippon', 'wazaAri', 'yuko'] as const;
export type Score = (typeof SCORES)[number];

/** `hansoku` loses this contest; after the other three a judoka is out of the category. */
export const FORFEITS = ['hansoku', 'expelled', 'fusen', 'kiken'] as const;
export type Forfeit = (typeof FORFEITS)[number];

export const METHODS = [
  ...SCORES,
  'shido',
  'points',
  'hansoku',
  'fusen',
  'kiken',
  'hantei',
  'draw',
  'doubleLoss',
] as const;
export type Method = (typeof METHODS)[number];

export const TECHNIQUES = ['throw', 'hold', 'strangle', 'lock', 'other'] as const;
export type Technique = (typeof TECHNIQUES)[number];

/** White is 0. */
export type Side = 0 | 1;
export const SIDES = [0, 1] as const;
export const opponentOf = (side: Side): Side => (side === 0 ? 1 : 0);

export interface Tally {
  readonly ippon: number;
  readonly wazaAri: number;
  readonly yuko: number;
  readonly shido: number;
  readonly forfeit?: Forfeit;
  readonly injuries?: number;
}

export const NOTHING: Tally = { ippon: 0, wazaAri: 0, yuko: 0, shido: 0 };

export interface Verdict {
  /** Left out for a draw, and where both lose. */
  readonly winner?: Side;
  readonly method: Method;
}

export const isOut = ({ forfeit }: Tally): boolean => !!forfeit && forfeit !== 'hansoku';

function hasForfeited({ forfeit, shido }: Tally, rules: Rules): boolean {
  return !!forfeit || (!rules.additive && shido >= rules.losingShido);
}

/** The classic rules: a second shido gives the opponent yuko, which the third makes waza-ari. */
export function withShidoScores(marks: readonly Tally[], rules: Rules): Tally[] {
  return marks.map((own, side) => {
    const { shido } = marks[1 - side];
    if (rules.shidoEffect !== 'scores' || rules.additive) return own;
    return {
      ...own,
      yuko: own.yuko + Number(shido === 2),
      wazaAri: own.wazaAri + Number(shido === 3),
    };
  });
}

/** As the board shows them: with the ippon that two waza-ari or the opponent's forfeit make. */
export function withIppons(marks: readonly Tally[], rules: Rules): Tally[] {
  const lost = marks.map((tally) => hasForfeited(tally, rules));
  return marks.map((own, side) => {
    if (lost[0] && lost[1]) return { ...own, ippon: 0, wazaAri: 0, yuko: 0 };
    if (rules.additive) return lost[1 - side] ? { ...own, ippon: own.ippon || 1 } : own;
    if (lost[side]) return { ...own, ippon: 0 };
    if (own.ippon > 0 || lost[1 - side]) return { ...own, ippon: 1 };
    return rules.twoWazaAri && own.wazaAri >= 2 ? { ...own, ippon: 1, wazaAri: 0 } : own;
  });
}

export function totalsOf(shown: readonly Tally[], worth: Additive): number[] {
  return shown.map((own, side) => {
    let total = SCORES.reduce((sum, score) => sum + own[score] * worth[score], 0);
    for (let given = 0; given < shown[1 - side].shido; given++)
      total += worth.shido[Math.min(given, worth.shido.length - 1)];
    return total;
  });
}

function ahead([white, blue]: readonly number[], method: Method): Verdict | null {
  return white === blue ? null : { winner: white > blue ? 0 : 1, method };
}

/** Who would win if time ran out now; null while level. */
export function leaderOf(shown: readonly Tally[], rules: Rules): Verdict | null {
  if (rules.additive) return ahead(totalsOf(shown, rules.additive), 'points');
  const [white, blue] = shown;
  if (white.ippon > 0 && blue.ippon > 0) return null;
  const score = SCORES.find((each) => white[each] !== blue[each]);
  if (score) return ahead([white[score], blue[score]], score);
  return rules.shidoEffect === 'fewer' ? ahead([blue.shido, white.shido], 'shido') : null;
}

/** What ends a contest whatever the clock says. */
export function endingOf(shown: readonly Tally[], rules: Rules): Verdict | null {
  const losers = SIDES.filter((side) => hasForfeited(shown[side], rules));
  if (losers.length === 2) return { method: 'doubleLoss' };
  for (const loser of losers) {
    const { forfeit = 'hansoku' } = shown[loser];
    return { winner: opponentOf(loser), method: forfeit === 'expelled' ? 'hansoku' : forfeit };
  }
  const isReached = rules.additive
    ? Math.max(...totalsOf(shown, rules.additive)) >= rules.additive.target
    : shown.some(({ ippon }) => ippon > 0);
  return isReached ? leaderOf(shown, rules) : null;
}
