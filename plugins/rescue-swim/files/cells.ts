// The words and figures of entry sheets, as clubs write them.

import { fold, refuse } from 'agon/sdk';
import type { Sex } from '../rules/rule-set';
import { LONGEST_TIME, readTime } from '../rules/time';

export const keyOf = (text: string): string => fold(text).replace(/ /g, '') || text.trim();

const SEX_WORDS: Record<Sex, RegExp> = {
  female: /^(w|f|0|weiblich|female|frauen|damen|women|feminin|femmes?|dames)$/,
  male: /^(m|h|1|mannlich|maennlich|male|manner|herren|men|masculin|hommes?|messieurs)$/,
  mixed: /^(x|mixed|gemischt|mixte)$/,
};

export const sexIn = (text: string): Sex | undefined =>
  (Object.keys(SEX_WORDS) as Sex[]).find((sex) => SEX_WORDS[sex].test(keyOf(text)));

/** A number below 0.1 is a fraction of a day, as a spreadsheet keeps times. 0 is entered without one. */
export function entryTimeIn(text: string): number | null {
  if (/^[-–]?$/.test(text)) return null;
  if (/^[x+]$/i.test(text)) return 0;
  const number = /^\d+([.,]\d+)?(e-\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  if (number < 100) return Math.round(number * (number < 0.1 ? 8_640_000 : 100));
  const time = readTime(text.replace(/^0?0:(?=\d+:)/, '').replace(/([.,]\d\d)\d+$/, '$1'));
  return time !== null && time <= LONGEST_TIME ? time : refuse('swim.no.time', { text });
}

/** Every way that the official templates shorten a discipline's words. */
const SHORT_WORDS: Readonly<Record<string, readonly string[]>> = {
  k: ['kombiniertes', 'kombinierte'],
  m: ['mit'],
  retten: ['rettungsubung'],
};

function wordsOf(name: string): { distance: string; words: string[] } {
  const spelt = fold(name.replace(/\bRoA\b/i, 'Rückenlage ohne Armtätigkeit')).replace(
    /^(\d+) ?x ?(?=\d)/,
    '$1 ',
  );
  const [, distance = '', rest = spelt] = /^(\d+(?: \d+)?) ?m\b ?(.*)$/.exec(spelt) ?? [];
  return { distance, words: rest.split(' ') };
}

/** The discipline that a heading names: in full, or shortened word by word, with or without its distance. */
export function disciplineFor(heading: string, names: readonly string[]): string | undefined {
  const exact = names.find((name) => keyOf(name) === keyOf(heading));
  if (exact) return exact;
  const wanted = wordsOf(heading);
  const fitting = names.filter((name) => {
    const { distance, words } = wordsOf(name);
    const fits = (word: string, at: number): boolean =>
      (word.length > 2 && words[at].startsWith(word)) ||
      (Object.hasOwn(SHORT_WORDS, word) && SHORT_WORDS[word].includes(words[at]));
    const isSameDistance = !wanted.distance || !distance || wanted.distance === distance;
    return isSameDistance && words.length === wanted.words.length && wanted.words.every(fits);
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}
