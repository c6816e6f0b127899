// The tiebreaks, each with its working. A bye or an absence counts as an opponent with 0.

import { fraction, message, sum, toNumber } from 'agon/sdk';
import type { Criterion, Exact, OwnCriterion, Text, Value, WorkingLine } from 'agon/sdk';
import { cardsAfter, isDropped } from '../cards';
import type { GameTurn, Turn } from '../cards';
import { ratingOf } from '../fields';
import type { Draughts, Player, Stage } from '../fields';
import { scaled } from '../points';
import type { OwnTiebreak, Tiebreak } from '../settings';
import { takesPart } from '../start-numbers';

type Own = OwnCriterion<Draughts>;
export type Criteria = Record<OwnTiebreak | 'points', Own> & Record<Tiebreak, Criterion<Draughts>>;

const ascending = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

/** A table shows this many of a list's values; the working has them all. */
const SHOWN_VALUES = 4;

function displayList(value: Value): string {
  const values = [toNumber(value)].flat().map((n) => String(n).replace(/^0\.5|\.5/, '½'));
  return values.slice(0, SHOWN_VALUES).join(' ') + (values.length > SHOWN_VALUES ? ' …' : '');
}

function derive(stage: Stage, round: number): Criteria {
  const { settings } = stage;
  const cards = cardsAfter(stage, round);
  const scale = (points: number, power = 1): Exact => scaled(points, settings, power);
  const against = (turn: Turn): number => (turn.kind === 'game' ? cards(turn.opponent).score : 0);
  const opposition = (id: number): number[] => cards(id).turns.map(against);
  const solkoff = (id: number): number => sum(opposition(id));

  const label = (turn: Turn): Text =>
    turn.kind === 'game'
      ? message('working.game', { round: turn.round, name: stage.entrant(turn.opponent).name })
      : message(`working.${turn.kind}`, { round: turn.round });

  /** A criterion that adds something up over the rounds. */
  const total = (id: string, part: (turn: Turn) => number, power = 1): Own => ({
    id,
    value: (player) => scale(sum(cards(player.id).turns.map(part)), power),
    working: (player) =>
      cards(player.id).turns.map((turn) => ({
        text: label(turn),
        value: scale(part(turn), power),
      })),
  });
  const ofGames = (part: (game: GameTurn) => number) => (turn: Turn) =>
    turn.kind === 'game' ? part(turn) : 0;

  const trimmed = (id: string, highest: boolean): Own => ({
    id,
    value: (player) =>
      scale(sum(ascending(opposition(player.id)).slice(1, highest ? -1 : undefined))),
    working(player) {
      const scores = ascending(opposition(player.id));
      const less = (text: Text, score: number): WorkingLine => ({ text, value: scale(0 - score) });
      return [
        ...total(id, against).working!(player, []),
        ...scores.slice(0, 1).map((score) => less(message('working.lowest'), score)),
        ...(highest ? scores.slice(1).slice(-1) : []).map((score) =>
          less(message('working.highest'), score),
        ),
      ];
    },
  });

  const truncations = (player: Player): Exact[] => {
    const scores = ascending(opposition(player.id));
    return scores.slice(1).map((_, at) => scale(sum(scores.slice(at + 1))));
  };

  const field = stage.entrants.filter((p) => takesPart(stage, p) && !isDropped(stage, p));
  const ratings = field.map(ratingOf).filter((rating) => rating > 0);
  const unrated = settings.unratedAs ?? (ratings.length > 0 ? Math.min(...ratings) : 0);
  const playedBy = ({ id }: Player): GameTurn[] => cards(id).games.filter(({ played }) => played);
  const ratingAgainst = (game: GameTurn): number =>
    ratingOf(stage.entrant(game.opponent)) || unrated;

  const gamesAmong = ({ id }: Player, tied: readonly Player[]): GameTurn[] =>
    cards(id).games.filter((g) => g.outcome && tied.some((other) => other.id === g.opponent));
  const haveAllMet = (tied: readonly Player[]): boolean =>
    tied.every((p) => new Set(gamesAmong(p, tied).map((g) => g.opponent)).size === tied.length - 1);

  let levels: number[] | undefined;
  const fromTheTop = ({ id }: Player): [level: number, points: number][] => {
    levels ??= ascending([...new Set(field.map((player) => cards(player.id).score))]).reverse();
    return levels.map((level) => [
      level,
      sum(cards(id).games.map((game) => (against(game) === level ? game.points : 0))),
    ]);
  };

  return {
    points: total('points', (turn) => turn.points),
    gamePoints: total('gamePoints', (turn) => turn.gamePoints),
    solkoff: total('solkoff', against),
    median: trimmed('median', true),
    shortTruncated: trimmed('shortTruncated', false),
    fullTruncated: {
      id: 'fullTruncated',
      summable: false,
      display: displayList,
      value: truncations,
      working: (player) =>
        truncations(player).map((value, at) => ({
          text: message('working.without', { count: at + 1 }),
          value,
        })),
    },
    solkoffPlus: total(
      'solkoffPlus',
      ofGames((game) => solkoff(game.opponent)),
    ),
    sonnebornBerger: total('sonnebornBerger', (turn) => turn.points * against(turn), 2),
    wins: total(
      'wins',
      ofGames((game) => Number(game.outcome === 'win')),
      0,
    ),
    plusDraws: total(
      'plusDraws',
      ofGames((game) => game.plus),
      0,
    ),
    rating: { id: 'rating', summable: false, value: ratingOf },
    opponentsRating: {
      id: 'opponentsRating',
      summable: false,
      display: (value) => Number(toNumber(value)).toFixed(1),
      value: (player) =>
        fraction(sum(playedBy(player).map(ratingAgainst)), playedBy(player).length),
      working: (player) =>
        playedBy(player).map((game) => ({ text: label(game), value: ratingAgainst(game) })),
    },
    directEncounter: {
      id: 'directEncounter',
      summable: false,
      among(tied) {
        if (!haveAllMet(tied)) return tied.map(() => 0);
        return tied.map((player) => scale(sum(gamesAmong(player, tied).map((g) => g.points))));
      },
      working: (player, tied) =>
        haveAllMet(tied)
          ? gamesAmong(player, tied).map((g) => ({ text: label(g), value: scale(g.points) }))
          : [{ text: message('working.notAllMet') }],
    },
    fromTheTop: {
      id: 'fromTheTop',
      summable: false,
      display: displayList,
      value: (player) => fromTheTop(player).map(([, points]) => scale(points)),
      working: (player) =>
        fromTheTop(player).map(([level, points]) => ({
          text: message('working.againstLevel', { score: Number(toNumber(scale(level))) }),
          value: scale(points),
        })),
    },
  };
}

export function criteriaAfter(stage: Stage, round: number): Criteria {
  return stage.memo(`criteria ${round}`, () => derive(stage, round));
}
