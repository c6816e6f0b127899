// Rank, grade and rating, and how each follows from the others.

import { upTo } from 'agon/sdk/basics';

/** 30K is -30, 1K is -1, 1D is 0 and 9D is 8. */
export const WEAKEST = -30;
export const STRONGEST = 8;
export const MIN_RATING = -900;
export const MAX_RATING = 2949;

export const PRO_GRADES = upTo(9).map((at) => `${9 - at}P`);

export interface Strength {
  readonly rank?: string;
  readonly grade?: string;
  readonly rating?: number;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

export function rankLabel(rank: number): string {
  return rank < 0 ? `${-rank}K` : `${rank + 1}D`;
}

/** Strongest first. */
export function rankLabels(strongest = STRONGEST, weakest = WEAKEST): string[] {
  return upTo(strongest - weakest + 1).map((at) => rankLabel(strongest - at));
}

/** Reads 5k, 3 dan or 2P; null where the text is no rank. */
export function parseRank(text = ''): number | null {
  const found = /^\s*([1-9]\d?)\s*(k|kyu|d|dan|p|pro)\s*$/i.exec(text);
  if (!found) return null;
  const [level, kind] = [Number(found[1]), found[2][0].toUpperCase()];
  if (kind === 'K') return level <= -WEAKEST ? -level : null;
  if (level > 9) return null;
  return kind === 'D' ? level - 1 : 5 + Math.ceil(level / 3);
}

/** The rank that a setting names. */
export function rankNamed(label: string): number {
  return parseRank(label) ?? WEAKEST;
}

export function rankFromRating(rating: number): number {
  return clamp(Math.floor((rating + 950) / 100) - 30, WEAKEST, STRONGEST);
}

export function ratingFromRank(rank: number): number {
  return 2100 + 100 * rank;
}

/** A value of a federation's list on the EGF scale. The AGA leaves some blank. */
export function egfRating(origin: 'EGF' | 'FFG' | 'AGA', value = -28.5): number {
  const hundredths = Math.round(100 * value);
  const american = Math.abs(hundredths) < 100 ? 2050 : hundredths + (value > 0 ? 1950 : 2150);
  const rating = { EGF: value, FFG: value + 2050, AGA: american }[origin];
  return clamp(Math.round(rating), MIN_RATING, MAX_RATING);
}

/** The rank as entered, else what the grade or the rating says; null if nothing does. */
export function knownRank({ rank, grade, rating }: Strength): number | null {
  return (
    parseRank(rank) ?? parseRank(grade) ?? (rating === undefined ? null : rankFromRating(rating))
  );
}

export function rankOf(player: Strength): number {
  return knownRank(player) ?? WEAKEST;
}

export function ratingOf(player: Strength): number {
  return player.rating ?? ratingFromRank(rankOf(player));
}

/** What lists show: the rank that pairs, or a professional's grade. */
export function shownRank(player: Strength): string {
  const professional = [player.rank, player.grade].find((text = '') => PRO_GRADES.includes(text));
  return professional ?? rankLabel(rankOf(player));
}
