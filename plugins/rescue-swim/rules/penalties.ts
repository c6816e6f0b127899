// What a list of penalties amounts to, and how one is typed and printed.

import { refuse } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { KINDS } from './rule-set';
import type { Kind, Penalty } from './rule-set';

export interface Verdict {
  /** The strongest. */
  readonly kind: Kind | null;
  readonly points: number;
  /** Nothing is scored. A did-not-start stays one even beside penalty points. */
  readonly isVoid: boolean;
}

export function verdictOf(penalties: readonly Penalty[], penaltyIsDQ = false): Verdict {
  const kinds = penalties.map(({ kind, points }) =>
    penaltyIsDQ && kind === 'points' && points > 0 ? 'dq' : kind,
  );
  return {
    kind: KINDS.findLast((kind) => kinds.includes(kind)) ?? null,
    points: penalties.reduce((sum, { kind, points }) => sum + (kind === 'points' ? points : 0), 0),
    isVoid: kinds.some((kind) => kind !== 'note' && kind !== 'points'),
  };
}

/** Such as `W4#3: 200`, `V1: disq.` or `n.a.`; where every penalty disqualifies, the bare codes. */
export function penaltyText(
  penalties: readonly Penalty[],
  penaltyIsDQ: boolean,
  t: Translate,
): string {
  const { kind, points } = verdictOf(penalties, penaltyIsDQ);
  const codes = penalties
    .map(({ code }) => code)
    .filter(Boolean)
    .join(',');
  if (kind === null) return '';
  if (codes && (kind === 'note' || kind === 'dns' || (kind === 'dq' && penaltyIsDQ))) return codes;
  const value = kind === 'points' ? String(points) : t(`penalty.${kind}`);
  return codes ? `${codes}: ${value}` : value;
}

const LETTERS: Readonly<Record<Exclude<Kind, 'points'>, string>> = {
  note: 'o',
  dns: 'n',
  dq: 'd',
  exclusion: 'a',
};

const letterOf = ({ kind, points }: Penalty): string =>
  kind === 'points' ? `p${points}` : LETTERS[kind];

/** `p50` is the code P50 where the catalogue has that, so free points are also `=50`. */
function freePenalty(word: string): Penalty | undefined {
  const points = /^p?(\d{1,4})$/i.exec(word)?.[1];
  if (points) return { code: '', kind: 'points', points: Number(points), text: '' };
  const kind = KINDS.find((each) => each !== 'points' && LETTERS[each] === word.toLowerCase());
  return kind && { code: '', kind, points: 0, text: '' };
}

/** In a relay `W4#3`, or the older `W4-3`, names the third swimmer. */
function listed(word: string, catalogue: readonly Penalty[]): Penalty | undefined {
  const find = (wanted: string): Penalty | undefined =>
    catalogue.find(({ code }) => code.toLowerCase() === wanted.toLowerCase());
  const [, base = '', leg] = /^(.+)[#-]([1-9])$/.exec(word) ?? [];
  const general = leg ? find(base) : undefined;
  return find(word) ?? (general && { ...general, code: `${general.code}#${leg}` });
}

/** A code of the catalogue, `n`, `d`, `a`, `=50`, or any code with its value: `X1=50`, `X1=d`. */
export function readPenalty(word: string, catalogue: readonly Penalty[]): Penalty {
  const [code, value] = word.split('=');
  if (value === undefined) {
    const isFree = /^([ndao]|p\d*0)$/i.test(word);
    const found = listed(word, catalogue) ?? (isFree ? freePenalty(word) : undefined);
    return found ?? refuse('penalty.unknown', { code: word });
  }
  const free = freePenalty(value) ?? refuse('penalty.unknown', { code: word });
  return { ...free, code, text: listed(code, catalogue)?.text ?? '' };
}

/** What `readPenalty` reads back with the same code and value. */
export function penaltyWord(penalty: Penalty, catalogue: readonly Penalty[]): string {
  const { code, kind, points } = penalty;
  if (!code) return kind === 'points' ? `=${points}` : letterOf(penalty);
  const known = listed(code, catalogue);
  const isListed = known?.code === code && letterOf(known) === letterOf(penalty);
  return isListed ? code : `${code}=${kind === 'points' ? points : letterOf(penalty)}`;
}
