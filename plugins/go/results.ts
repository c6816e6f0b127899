// A game's result: its points, and its notation with White first.

import { refuse } from 'agon/sdk';
import type { Outcome, ResultChoice, Scoring } from 'agon/sdk';
import { VERDICTS } from './fields';
import type { Go, GoResult, Verdict } from './fields';

export const POINTS: Readonly<Record<Verdict, readonly [white: number, black: number]>> = {
  white: [1, 0],
  black: [0, 1],
  jigo: [0.5, 0.5],
  bothWin: [1, 1],
  bothLose: [0, 0],
};

/** W+R and B+3.5 are how game records write a win. */
const SPELLINGS: Readonly<Record<Verdict, RegExp>> = {
  white: /^(1-?0|1|(w|white|weiss|weiß|blanc)(\+([rt]|[\d.,]*))?)$/,
  black: /^(0-?1|0|(b|black|s|schwarz|n|noir)(\+([rt]|[\d.,]*))?)$/,
  jigo: /^(=|j|jigo|(½|1\/2|0?[.,]5)(-(½|1\/2|0?[.,]5))?)$/,
  bothWin: /^1-?1$/,
  bothLose: /^0-?0$/,
};

export function notation({ verdict, byDefault }: GoResult): string {
  const points = POINTS[verdict].map((value) => (value === 0.5 ? '½' : value));
  return points.join('-') + (byDefault ? '!' : '');
}

function choice(verdict: Verdict, byDefault: boolean): ResultChoice {
  const text = notation({ verdict, byDefault });
  if (byDefault) return { id: `${verdict}ByDefault`, text };
  if (verdict === 'white' || verdict === 'black') {
    return { id: verdict, text, prominent: true, winner: POINTS[verdict].indexOf(1) };
  }
  return { id: verdict, text, prominent: verdict === 'jigo' };
}

const outcomeOf = (points: number): Outcome => (points === 1 ? 'win' : points ? 'draw' : 'loss');

export const scoring: Scoring<Go> = {
  parse(text, { stage }) {
    const bare = text
      .toLowerCase()
      .replace(/^\s*!|!\s*$/, '')
      .trim()
      .replace(/\s*[-–−:]\s*|\s+/g, '-');
    // B is Black in English and Blanc in French.
    if (/^b(\+|$)/.test(bare) && stage.event.language.startsWith('fr')) refuse('score.ambiguous');
    const verdict =
      VERDICTS.find((candidate) => SPELLINGS[candidate].test(bare)) ??
      refuse('score.unreadable', { text });
    return { verdict, byDefault: text.includes('!') };
  },
  format: notation,
  outcomes: ({ verdict }) => POINTS[verdict].map(outcomeOf),
  random: (random) => ({
    verdict: random.int(1, 60) === 1 ? 'jigo' : random.pick<Verdict>(['white', 'black']),
    byDefault: random.int(1, 40) === 1,
  }),
  choices: [false, true].flatMap((byDefault) => VERDICTS.map((v) => choice(v, byDefault))),
};
