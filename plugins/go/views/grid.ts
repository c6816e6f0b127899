// What the round-robin grid shows.

import type { Card } from '../cards';
import type { Mark } from '../commands/round-robin';
import type { GoStage } from '../fields';
import { shownScore } from '../placement/criteria';
import { wallList } from '../placement/wall-list';
import { fitsGrid, gamesBetween, gridPlayers } from '../round-robin';
import { shownRank } from '../strength';

export interface GridCell {
  readonly mark: Mark;
  /** Empty without a result. */
  readonly points: string;
  readonly round: number;
  readonly white: boolean;
  readonly handicap: number;
}

export interface GridView {
  readonly players: readonly {
    readonly id: number;
    readonly name: string;
    readonly rank: string;
    readonly cells: readonly (GridCell | null)[];
    readonly wins: string;
    readonly place: number | null;
  }[];
}

function cellOf(own: Card, other: Card): GridCell | null {
  const turn = gamesBetween(own, other).at(-1);
  if (!turn) return null;
  const { result, round, fields } = turn.game;
  return {
    mark: result ? (['loss', 'jigo', 'win'] as const)[2 * turn.points] : 'open',
    points: result ? shownScore(turn.points) + (result.byDefault ? '!' : '') : '',
    round,
    white: turn.white,
    handicap: fields.handicap,
  };
}

export function gridView(stage: GoStage): GridView {
  const cards = fitsGrid(stage) ? gridPlayers(stage) : [];
  const played = stage.lastPlayedRound;
  const rows = played > 0 ? stage.standings(wallList).rows : [];
  const places = new Map(rows.map(({ entrant, place }) => [entrant.id, place]));
  return {
    players: cards.map((card) => ({
      id: card.entrant.id,
      name: card.entrant.name,
      rank: shownRank(card.entrant.player.fields),
      cells: cards.map((other) => cellOf(card, other)),
      wins: played > 0 ? shownScore(card.NBW[played]) : '',
      place: places.get(card.entrant.id) ?? null,
    })),
  };
}
