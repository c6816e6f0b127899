// A game's result: how it is typed, when it is right, and what it gives each side.

import { Choice, error, Int, List, refuse, warning } from 'agon/sdk';
import type { MatchContext, Problem, Scoring } from 'agon/sdk';
import { MOST_POINTS } from './settings';
import type { Settings } from './settings';
import type { Petanque } from './types';

export const FORFEITS = ['first', 'second', 'both'] as const;
export type Forfeit = (typeof FORFEITS)[number];

/** Either the points, the first-named side's first, or the side that forfeits. */
export class Score {
  @List(Int({ min: 0, max: MOST_POINTS }), { min: 2, max: 2, optional: true }) points?: number[];
  @Choice(FORFEITS, { optional: true }) forfeit?: Forfeit;
}

/** A result as one side sees it. */
export interface SideScore {
  readonly scored: number;
  readonly conceded: number;
  readonly won: boolean;
}

/** A forfeit is won by the bye's score and lost by its reverse, on both sides if need be. */
export function scoreOf(result: Score, side: number, settings: Readonly<Settings>): SideScore {
  if (result.points) {
    const [scored, conceded] = side === 0 ? result.points : result.points.toReversed();
    return { scored, conceded, won: scored > conceded };
  }
  const high = Math.max(settings.byeFor, settings.byeAgainst);
  const low = Math.min(settings.byeFor, settings.byeAgainst);
  const won = result.forfeit === (side === 0 ? 'second' : 'first');
  return won ? { scored: high, conceded: low, won } : { scored: low, conceded: high, won };
}

export const byeScore = ({ byeFor, byeAgainst }: Readonly<Settings>): Score => ({
  points: [byeFor, byeAgainst],
});

const FORFEIT_TEXTS: Readonly<Record<Forfeit, string>> = {
  first: '-:+',
  second: '+:-',
  both: '-:-',
};

/** Any sign of a number pad parts the two figures. `+7` is a win against 7, `-7` a loss with 7. */
function parse(typed: string, { settings }: MatchContext<Petanque>): Score {
  const text = typed.trim().replace(/[–−]/g, '-');
  const both = /^(\d+)(?:\s*[-:+*/,.;]\s*|\s+)(\d+)$/.exec(text);
  if (both) return { points: [Number(both[1]), Number(both[2])] };
  const short = /^([+-])\s*(\d+)$/.exec(text);
  if (short) {
    const [target, losers] = [settings.target, Number(short[2])];
    if (losers >= target) refuse('score.loserTooHigh', { target });
    return { points: short[1] === '+' ? [target, losers] : [losers, target] };
  }
  const signs = text.replace(/^([+-])\s*:?\s*([+-])$/, '$1:$2');
  const forfeit = FORFEITS.find((side) => FORFEIT_TEXTS[side] === signs);
  return forfeit
    ? { forfeit }
    : refuse('score.unreadable', { text: typed, target: settings.target });
}

function check({ points, forfeit }: Score, { match, settings }: MatchContext<Petanque>): Problem[] {
  if (!points === !forfeit) return [error('score.pointsOrForfeit')];
  if (!points) return match.bye ? [error('score.byeForfeit')] : [];
  const { target, timed, byeFor, byeAgainst } = settings;
  const winners = Math.max(...points);
  if (winners === 0) return [error('score.unplayed')];
  if (points[0] === points[1]) return [error('score.level')];
  if (winners > (match.bye ? Math.max(target, byeFor, byeAgainst) : target)) {
    return [error('score.aboveTarget', { points: winners, target })];
  }
  // Clubs do record 11:10 in events played to 13, so this is no error.
  const isShort = winners < target && !timed && !match.bye;
  return isShort ? [warning('score.belowTarget', { points: winners, target })] : [];
}

const OTHER_SIDE: Readonly<Record<Forfeit, Forfeit>> = {
  first: 'second',
  second: 'first',
  both: 'both',
};

export const mirror = ({ points = [], forfeit }: Score): Score =>
  forfeit ? { forfeit: OTHER_SIDE[forfeit] } : { points: points.toReversed() };

export const scoring: Scoring<Petanque> = {
  parse,
  format: ({ points = [], forfeit }) => (forfeit ? FORFEIT_TEXTS[forfeit] : points.join(':')),
  check,
  outcomes: (result, { match, settings }) =>
    match.sides.map((_, side) => (scoreOf(result, side, settings).won ? 'win' : 'loss')),
  random(random, { settings: { target, timed } }) {
    const winners = timed ? random.int(Math.ceil(target / 2), target) : target;
    return { points: random.shuffle([winners, random.int(0, winners - 1)]) };
  },
  bye: ({ settings }) => byeScore(settings),
  mirror,
  keys: [':', '+', '-'],
  choices: [
    { id: 'secondForfeits', text: FORFEIT_TEXTS.second },
    { id: 'firstForfeits', text: FORFEIT_TEXTS.first },
    { id: 'bothForfeit', text: FORFEIT_TEXTS.both },
  ],
};
