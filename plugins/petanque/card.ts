// A player's or a team's day: what each round gives them, whether they played, had a bye or missed it.

import { matchIn, sideOf } from 'agon/sdk';
import type { Entrant, RoundView, StageView } from 'agon/sdk';
import { byeScore, scoreOf } from './score';
import type { SideScore } from './score';
import { MELEES } from './settings';
import type { Petanque } from './types';

export interface CardLine extends SideScore {
  readonly round: number;
  readonly kind: 'game' | 'forfeit' | 'bye' | 'missed';
}

const hasBegun = (round: RoundView<Petanque>): boolean => round.games.some((game) => game.result);

/** Everyone who came, or was drawn. */
export function takesPart(stage: StageView<Petanque>, entrant: Entrant<Petanque>): boolean {
  const came = entrant.checkedIn && entrant.status !== 'waiting';
  return came || stage.matchesOf(entrant.id).length > 0;
}

/**
 * What nobody typed, a prefilled bye or a round missed in a supermêlée, counts from the round's first
 * result. A game that falls out because the opponents have left is won by forfeit.
 */
function lineOf(
  stage: StageView<Petanque>,
  entrant: Entrant<Petanque>,
  view: RoundView<Petanque>,
): CardLine[] {
  const { number: round, settings } = view;
  const match = matchIn(stage, entrant.id, round);
  if (match?.result) {
    const kind = match.bye ? 'bye' : match.result.forfeit ? 'forfeit' : 'game';
    return [{ round, kind, ...scoreOf(match.result, sideOf(match, entrant.id), settings) }];
  }
  const hasLeft = stage.hasLeft(entrant, round);
  if (match?.skipped && !hasLeft && match.sides.every(({ entries }) => entries.length > 0)) {
    return [{ round, kind: 'forfeit', ...scoreOf({ forfeit: 'second' }, 0, settings) }];
  }
  if ((match && !match.bye) || !stage.memo(`begun ${round}`, () => hasBegun(view))) return [];
  // All rounds are drawn ahead, so a bye may wait for somebody who has gone home.
  if (match && !hasLeft)
    return [{ round, kind: 'bye', ...scoreOf(byeScore(settings), 0, settings) }];
  if (!MELEES.includes(stage.format)) return [];
  const { missedFor: scored, missedAgainst: conceded } = settings;
  return [{ round, kind: 'missed', scored, conceded, won: false }];
}

/** One line for each round that counts for the entrant so far. */
export function cardOf(
  stage: StageView<Petanque>,
  entrant: Entrant<Petanque>,
): readonly CardLine[] {
  // A bye or a missed round counts once others have begun that round.
  const key = stage.memo(
    'card key',
    () => `card ${stage.rounds.map((round) => `${round.number} ${hasBegun(round)}`).join()}`,
  );
  return stage.memoOf(entrant.id, key, () =>
    stage.rounds.flatMap((round) => lineOf(stage, entrant, round)),
  );
}

export const scoreText = ({ scored, conceded }: SideScore): string => `${scored}:${conceded}`;
