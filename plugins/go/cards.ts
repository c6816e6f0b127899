// Each player's card: what they did in every round, and their scores after it.
// Scores are multiples of a half, which a number holds and adds exactly.

import { upTo } from 'agon/sdk/basics';
import type { EntryId } from 'agon/sdk';
import type { Game, GoEntrant, GoStage } from './fields';
import { POINTS } from './results';
import type { Settings } from './settings';
import { clamp, rankNamed, rankOf, ratingOf } from './strength';

export type Score = 'MMS' | 'NBW';

export interface GameTurn {
  readonly kind: 'game';
  readonly game: Game;
  readonly opponent: Card;
  readonly white: boolean;
  /** Stones given as White; negative where they were taken as Black. */
  readonly stones: number;
  readonly points: number;
  /** It has a result, and not by default. */
  readonly played: boolean;
}

export type Turn = GameTurn | { readonly kind: 'bye' | 'absent' | 'unassigned' };

export interface Card {
  readonly entrant: GoEntrant;
  readonly rank: number;
  readonly rating: number;
  /** 0 is the strongest. */
  readonly category: number;
  /** Round 1 is at 0. */
  readonly turns: Turn[];
  /** The score after each round; at 0 the starting score. */
  readonly MMS: number[];
  readonly NBW: number[];
}

/** The starting score of the top group. */
export function barScore(settings: Readonly<Settings>): number {
  return rankNamed(settings.genMMBar) + 30;
}

export function startingScore(entrant: GoEntrant, settings: Readonly<Settings>): number {
  const floor = rankNamed(settings.genMMFloor) + 30;
  const own = rankOf(entrant.player.fields) + 30;
  return clamp(own, floor, barScore(settings)) + entrant.fields.smmsCorrection;
}

function categoryOf(entrant: GoEntrant, settings: Readonly<Settings>): number {
  const rank = rankOf(entrant.player.fields);
  return settings.categoryLimits.filter((limit) => rankNamed(limit) > rank).length;
}

export function isAbsent({ absentRounds, leftInRound }: GoEntrant, round: number): boolean {
  return absentRounds.includes(round) || round >= (leftInRound ?? Infinity);
}

/** What a round adds to a score, before any rounding. */
export function worthOf(turn: Turn, score: Score, settings: Readonly<Settings>): number {
  if (turn.kind === 'game') return turn.points;
  if (turn.kind === 'unassigned') return 0;
  return settings[`gen${score}2Value${turn.kind === 'bye' ? 'Bye' : 'Absent'}`] / 2;
}

function addUp(card: Card, score: Score, settings: Readonly<Settings>): void {
  const { genRoundDownNBWMMS: roundsDown, roundDownWholeScore } = settings;
  let earned = card[score][0];
  let granted = 0;
  for (const turn of card.turns) {
    if (turn.kind === 'game') earned += turn.points;
    else granted += worthOf(turn, score, settings);
    if (!roundsDown) card[score].push(earned + granted);
    else if (roundDownWholeScore) card[score].push(Math.floor(earned + granted));
    else card[score].push(earned + Math.floor(granted));
  }
}

function blankCard(entrant: GoEntrant, settings: Readonly<Settings>): Card {
  return {
    entrant,
    rank: rankOf(entrant.player.fields),
    rating: ratingOf(entrant.player.fields),
    category: categoryOf(entrant, settings),
    turns: upTo(settings.rounds).map((at) => ({
      kind: isAbsent(entrant, at + 1) ? 'absent' : 'unassigned',
    })),
    MMS: [startingScore(entrant, settings)],
    NBW: [0],
  };
}

function enterGame(game: Game, players: readonly Card[]): void {
  const { result, fields } = game;
  players.forEach((card, side) => {
    card.turns[game.round - 1] = {
      kind: 'game',
      game,
      opponent: players[1 - side],
      white: side === 0,
      stones: side === 0 ? fields.handicap : -fields.handicap,
      points: result ? POINTS[result.verdict][side] : 0,
      played: result !== null && !result.byDefault,
    };
  });
}

/** The cards of everyone registered. */
export function cardsOf(stage: GoStage): ReadonlyMap<EntryId, Card> {
  return stage.memo('cards', () => {
    const { settings } = stage;
    const cards = new Map(stage.entrants.map((e) => [e.id, blankCard(e, settings)]));
    const playersOf = ({ sides }: Game): Card[] => sides.map((s) => cards.get(s.entries[0])!);
    for (const { number, games, byes } of stage.rounds) {
      for (const game of games) enterGame(game, playersOf(game));
      for (const card of byes.flatMap(playersOf)) card.turns[number - 1] = { kind: 'bye' };
    }
    for (const card of cards.values()) {
      addUp(card, 'MMS', settings);
      addUp(card, 'NBW', settings);
    }
    return cards;
  });
}

export function cardOf(stage: GoStage, id: EntryId): Card {
  return cardsOf(stage).get(id)!;
}

/** The games of rounds 1 to `round`. */
export function gamesOf(card: Card, round: number): GameTurn[] {
  return card.turns.slice(0, round).filter((turn) => turn.kind === 'game');
}

function compareCodeUnits(first: string, second: string): number {
  return Number(first > second) - Number(first < second);
}

/** By UTF-16 code units, so that row numbers and pairings are the same in every language. */
export function nameOrder({ player: first }: GoEntrant, { player: second }: GoEntrant): number {
  return (
    compareCodeUnits(first.name, second.name) || compareCodeUnits(first.firstName, second.firstName)
  );
}

export const strongestFirst = (a: Card, b: Card): number =>
  b.rank - a.rank || b.rating - a.rating || nameOrder(a.entrant, b.entrant);
