// Type-ahead over a long list of names. A scan needs no index to build or keep current, and
// is quick enough for the longest list that the register takes.

import { fold } from '../../kernel/names';

/** What `searchNames` looks through: a row's words, each after a space. */
export function searchText(parts: readonly unknown[]): string {
  return ` ${fold(
    parts
      .flat()
      .filter((part) => typeof part === 'string' || typeof part === 'number')
      .join(' '),
  )}`;
}

/** Shorter words are too easily another word to forgive a typo in them. */
const FORGIVEN_FROM = 4;

/** The start of a word with one letter wrong, missing, added, or swapped with the next. */
function withOneTypo(word: string): RegExp {
  const letters = [...word];
  if (letters.length < FORGIVEN_FROM || /\d/.test(word)) return new RegExp(` ${word}`);
  const variants = letters.flatMap((letter, at) => {
    const [before, after] = [letters.slice(0, at).join(''), letters.slice(at + 1)];
    return [
      `${before}\\S?${after.join('')}`,
      `${before}.${letter}${after.join('')}`,
      `${before}${after[0] ?? ''}${letter}${after.slice(1).join('')}`,
    ];
  });
  return new RegExp(` (?:${variants.join('|')})`);
}

/** Lower is better: whole words before beginnings, and early words, the name's, before late. */
function closeness(text: string, words: readonly string[]): number {
  return words.reduce((sum, word) => {
    const at = text.indexOf(` ${word}`);
    if (at < 0) return sum + 1000;
    const end = text[at + word.length + 1];
    return sum + (end === undefined || end === ' ' ? 0 : 100) + Math.min(at, 99);
  }, 0);
}

const joined = new WeakMap<readonly string[], { text: string; ends: number[] }>();

/** One pass over all rows as one string is several times quicker than a pass over each. */
function rowsWith(texts: readonly string[], pattern: RegExp): number[] {
  if (!joined.has(texts)) {
    let end = 0;
    joined.set(texts, {
      text: texts.join('\n'),
      ends: texts.map((text) => (end += text.length + 1)),
    });
  }
  const { text, ends } = joined.get(texts)!;
  const scanner = new RegExp(pattern, 'g');
  const rows: number[] = [];
  for (let row = 0; scanner.test(text); scanner.lastIndex = ends[row]) {
    while (ends[row] <= scanner.lastIndex) row++;
    rows.push(row);
  }
  return rows;
}

/** The positions of the best rows. Rows with a typo are offered only where exact ones run out. */
export function searchNames(texts: readonly string[], query: string, limit: number): number[] {
  const words = fold(query)
    .split(' ')
    .filter(Boolean)
    .slice(0, 6)
    .map((word) => word.slice(0, 30));
  if (words.length === 0) return [];
  words.sort((first, second) => second.length - first.length);
  const best: { at: number; score: number }[] = [];
  const offer = (at: number): void => {
    const score = closeness(texts[at], words);
    if (best.length === limit && score >= best[limit - 1].score) return;
    best.splice(best.findLastIndex((row) => row.score <= score) + 1, 0, { at, score });
    best.length = Math.min(best.length, limit);
  };
  // Scripts that are written without spaces have no beginnings of words.
  const starts = words.map((word) => (/[\u2e80-\u9fff]/.test(word) ? word : ` ${word}`));
  const isExact = (text: string): boolean => starts.every((start) => text.includes(start));
  for (const at of rowsWith(texts, new RegExp(starts[0]))) if (isExact(texts[at])) offer(at);
  if (best.length < limit) {
    const [longest, ...others] = words.map(withOneTypo);
    for (const at of rowsWith(texts, longest)) {
      if (others.every((pattern) => pattern.test(texts[at])) && !isExact(texts[at])) offer(at);
    }
  }
  return best.map(({ at }) => at);
}
