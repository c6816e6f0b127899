// Each player's card after some round: what happened in every round, and the score.

import { sideOf, sum, upTo } from 'agon/sdk';
import type { EntryId, Outcome } from 'agon/sdk';
import type { Board, Player, Stage } from './fields';
import { gamePointsFor, outcomeOf, pointsFor, pointsOf } from './points';
import { scoring } from './results';
import { lastDrawn } from './fields';

export type Colour = 'w' | 'b';

interface Scored {
  readonly round: number;
  readonly points: number;
  readonly gamePoints: number;
}

export interface GameTurn extends Scored {
  readonly kind: 'game';
  readonly board: Board;
  readonly opponent: EntryId;
  readonly colour: Colour;
  /** Null without a result. */
  readonly outcome: Outcome;
  /** Has a result, and that is no forfeit. */
  readonly played: boolean;
  readonly plus: number;
}

export type Turn =
  | GameTurn
  | (Scored & { readonly kind: 'bye'; readonly board: Board })
  | (Scored & { readonly kind: 'absent' });

export interface Card {
  readonly player: Player;
  /** One for each round so far. */
  readonly turns: readonly Turn[];
  readonly games: readonly GameTurn[];
  readonly score: number;
}

/** In a round robin with that setting: left having played fewer than half of the games. */
export function isDropped(stage: Stage, player: Player): boolean {
  if (stage.format !== 'round-robin' || !stage.settings.dropEarlyLeavers) return false;
  if (player.leftInRound === null) return false;
  const drawn = stage.memo('drawnCount', () =>
    stage.entrants.filter(({ id }) => stage.matchesOf(id).length > 0),
  );
  const played = stage.matchesOf(player.id).filter((m) => !m.bye && m.result?.forfeit === false);
  return played.length * 2 < (drawn.length - 1) * stage.settings.cycles;
}

function turnAt(stage: Stage, id: EntryId, board: Board): Turn {
  const { settings } = stage;
  const { round, result } = board;
  if (board.bye) {
    const given = result ?? scoring.bye!({ stage, match: board, settings });
    const points = pointsOf(given, 'bye', settings);
    return { kind: 'bye', round, board, points, gamePoints: given.first };
  }
  const side = sideOf(board, id);
  const [opponent] = board.sides[1 - side].entries;
  if (isDropped(stage, stage.entrant(opponent)))
    return { kind: 'absent', round, points: 0, gamePoints: 0 };
  const both = result ? [result.first, result.second] : [0, 0];
  return {
    kind: 'game',
    round,
    board,
    opponent,
    colour: side === 0 ? 'w' : 'b',
    points: result ? pointsOf(result, side, settings) : 0,
    gamePoints: both[side],
    outcome: result && outcomeOf(both[side], both[1 - side], settings),
    played: result?.forfeit === false,
    plus: side === 0 ? (result?.plus ?? 0) : 0 - (result?.plus ?? 0),
  };
}

/** Every drawn round of one player. A late entrant's missed rounds are worth what is set. */
function turnsOf(stage: Stage, player: Player): Turn[] {
  return stage.memo(`turns ${player.id}`, () => {
    const { settings } = stage;
    const boards = new Map(stage.matchesOf(player.id).map((board) => [board.round, board]));
    const drawn = lastDrawn(stage);
    const [firstRound = stage.attends(player, drawn + 1) ? drawn + 1 : 0] = boards.keys();
    return upTo(drawn).map((at): Turn => {
      const board = boards.get(at + 1);
      if (board) return turnAt(stage, player.id, board);
      const worth = at + 1 < firstRound ? settings.lateWorth : 'nothing';
      const [points, gamePoints] = [pointsFor(worth, settings), gamePointsFor(worth, settings)];
      return { kind: 'absent', round: at + 1, points, gamePoints };
    });
  });
}

export type Cards = (id: EntryId) => Card;

export function cardsAfter(stage: Stage, round: number): Cards {
  const cards = stage.memo(`cards ${round}`, () => new Map<EntryId, Card>());
  return (id) => {
    let card = cards.get(id);
    if (!card) {
      const player = stage.entrant(id);
      const turns = turnsOf(stage, player).slice(0, round);
      const games = turns.filter((turn) => turn.kind === 'game');
      card = { player, turns, games, score: sum(turns.map((turn) => turn.points)) };
      cards.set(id, card);
    }
    return card;
  };
}
