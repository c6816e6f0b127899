// The value of every placement criterion that depends on one player's card alone.
// All are multiples of a quarter, and higher is better.

import { sum } from 'agon/sdk';
import { barScore, gamesOf } from '../cards';
import type { Card, GameTurn, Score } from '../cards';
import type { CriterionId, Settings } from '../settings';

/** The moment at which a value is taken. */
export interface After {
  readonly round: number;
  readonly settings: Readonly<Settings>;
}

export interface Measure {
  value(card: Card, after: After): number;
  /** What each round contributes, where the value is a sum over rounds. */
  terms?(card: Card, after: After): number[];
}

export type MeasureId = Exclude<CriterionId, 'DC' | 'SDC'>;
type Terms = (card: Card, after: After) => number[];

function summed(terms: Terms, withoutLowest = 0): Measure {
  const counted = (all: number[]): number[] =>
    withoutLowest > 0 ? all.sort((a, b) => a - b).slice(withoutLowest) : all;
  return { terms, value: (card, after) => sum(counted(terms(card, after))) };
}

function perRound(
  card: Card,
  { round }: After,
  ofGame: (turn: GameTurn) => number,
  withoutGame = 0,
): number[] {
  return card.turns.slice(0, round).map((t) => (t.kind === 'game' ? ofGame(t) : withoutGame));
}

/** A player's score as it counts for their opponents. */
function scoreAsOpponent(card: Card, score: Score, { round, settings }: After): number {
  if (!settings.genCountNotPlayedGamesAsHalfPoint) return card[score][round];
  const played = gamesOf(card, round).filter((turn) => turn.played);
  return card[score][0] + sum(played.map((turn) => turn.points)) + (round - played.length) / 2;
}

/** 2 for reaching the semi-final of a top group's knock-out unbeaten, 2 more for the final. */
function knockOutBonus(card: Card, { round, settings }: After): number {
  const unbeaten = [settings.rounds - 2, settings.rounds - 1].filter(
    (at) => at >= 1 && at <= round && card.MMS[at] === barScore(settings) + at,
  );
  return 2 * unbeaten.length;
}

function opponentTerm(turn: GameTurn, score: Score, after: After): number {
  return scoreAsOpponent(turn.opponent, score, after) + (score === 'MMS' ? turn.stones : 0);
}

/** A round without a game counts the player's own starting score, which for wins is 0. */
const opponents =
  (score: Score): Terms =>
  (card, after) =>
    perRound(card, after, (turn) => opponentTerm(turn, score, after), card[score][0]);

const defeated =
  (score: Score): Terms =>
  (card, after) =>
    perRound(card, after, (turn) => turn.points * opponentTerm(turn, score, after));

const opponentsSos =
  (score: Score): Terms =>
  (card, after) => {
    const sosOf = ({ opponent }: GameTurn): number => sum(opponents(score)(opponent, after));
    return perRound(card, after, sosOf, after.round * card[score][0]);
  };

const cumulative =
  (score: Score): Terms =>
  (card, { round }) =>
    card[score].slice(1, round + 1);

const opponentsSts: Terms = (card, after) => {
  const term = (turn: GameTurn): number =>
    opponentTerm(turn, 'MMS', after) + knockOutBonus(turn.opponent, after);
  return perRound(card, after, term, card.MMS[0]);
};

/** The opponent's wins, up to three times for a game that was harder than the ranks warrant. */
const exploits =
  (counts: (turn: GameTurn) => boolean): Terms =>
  (card, after) =>
    perRound(card, after, (turn) => {
      const excess = turn.stones - (card.rank - turn.opponent.rank);
      if (excess < 0 || !counts(turn)) return 0;
      return Math.min(3, excess + 1) * turn.opponent.NBW[after.round];
    });

function cupScore(card: Card, after: After): number {
  const points = perRound(card, after, (turn) => turn.points);
  const granted = card.NBW[after.round] - sum(points);
  return points.reduce((value, won) => 2 * value + won, 0) + granted;
}

export const MEASURES: Readonly<Record<MeasureId, Measure>> = {
  CAT: { value: (card) => -card.category },
  Rank: { value: (card) => card.rank },
  Rating: { value: (card) => card.rating },
  MMS: { value: (card, { round }) => card.MMS[round] },
  NBW: { value: (card, { round }) => card.NBW[round] },
  STS: { value: (card, after) => card.MMS[after.round] + knockOutBonus(card, after) },
  CPS: { value: cupScore },
  SOSM: summed(opponents('MMS')),
  SOSW: summed(opponents('NBW')),
  'SOSM-1': summed(opponents('MMS'), 1),
  'SOSM-2': summed(opponents('MMS'), 2),
  'SOSW-1': summed(opponents('NBW'), 1),
  'SOSW-2': summed(opponents('NBW'), 2),
  SODOSM: summed(defeated('MMS')),
  SODOSW: summed(defeated('NBW')),
  SOSOSM: summed(opponentsSos('MMS')),
  SOSOSW: summed(opponentsSos('NBW')),
  CUSSM: summed(cumulative('MMS')),
  CUSSW: summed(cumulative('NBW')),
  SOSTS: summed(opponentsSts),
  EXT: summed(exploits(() => true)),
  EXR: summed(exploits((turn) => turn.points === 1)),
};

/** Compares cards by some criteria, the better first. Direct confrontation counts as level. */
export function orderBy(
  criteria: readonly (CriterionId | 'NULL')[],
  after: After,
): (first: Card, second: Card) => number {
  const measures = criteria.filter((id) => id !== 'DC' && id !== 'SDC' && id !== 'NULL');
  const known = new Map<Card, number[]>();
  const valuesOf = (card: Card): number[] => {
    const values = known.get(card) ?? measures.map((id) => MEASURES[id].value(card, after));
    known.set(card, values);
    return values;
  };
  return (first, second) => {
    const [own, other] = [valuesOf(first), valuesOf(second)];
    const at = own.findIndex((value, step) => value !== other[step]);
    return at < 0 ? 0 : other[at] - own[at];
  };
}
