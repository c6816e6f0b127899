// An entry's rounds: against whom, and what each was worth.

import { matchIn, sideOf, sum } from 'agon/sdk';
import type { Entry, Game, Match, Stage } from '../fields';
import { DUMMY } from '../people';
import { finalGames, isMeeting, sidesOf, tariffOf } from '../results/boards';
import { forfeitsMatch, matchValue } from '../results/values';
import type { MatchValue } from '../results/values';
import { BOARDS } from '../settings';

export interface Worth extends MatchValue {
  /** In halves, as wins are. */
  readonly lost: number;
}

export interface RoundLine {
  readonly round: number;
  /** None where the entry was away. */
  readonly match: Match | undefined;
  readonly side: number;
  /** Null for X, and where the entry was away. */
  readonly opponent: Entry | null;
  /** Null while the match is open. */
  readonly worth: Worth | null;
  readonly isFreeWin: boolean;
}

function worthOf(games: readonly Game[], value: MatchValue): Worth {
  return { ...value, lost: 2 * games.length - value.halves };
}

/** Whoever is absent, withdrawn or entered late forfeits the round. */
function absence(stage: Stage, round: number): RoundLine {
  const { settings } = stage.round(round);
  const count = settings.teams ? BOARDS : settings.absence === 'forfeit' ? 1 : 0;
  const games = Array.from({ length: count }, (): Game => ({ forfeit: 'first' }));
  const worth = worthOf(games, matchValue(games, 0, settings));
  return { round, match: undefined, side: 0, opponent: null, worth, isFreeWin: false };
}

export function opponentIn(stage: Stage, match: Match, side: number): Entry | null {
  if (!match.bye) return sidesOf(stage, match)[1 - side];
  const { against } = match.fields;
  const absent = against && stage.entrants.find(({ id }) => id === against);
  return absent && !matchIn(stage, absent.id, match.round) ? absent : null;
}

function lineOf(stage: Stage, entry: Entry, match: Match): RoundLine {
  const side = sideOf(match, entry.id);
  const games = finalGames(stage, match);
  const worth = games && worthOf(games, matchValue(games, side, tariffOf(stage, match)));
  const isWon = games !== null && !forfeitsMatch(games, side) && worth!.halves > 0;
  const opponent = opponentIn(stage, match, side);
  return {
    round: match.round,
    match,
    side,
    opponent,
    worth,
    isFreeWin: isWon && !isMeeting(match),
  };
}

export function recordOf(stage: Stage, entry: Entry, upTo = Infinity): RoundLine[] {
  const lines = stage.memo(`record ${entry.id}`, () =>
    stage.rounds.flatMap(({ number }) => {
      const match = matchIn(stage, entry.id, number);
      if (match) return lineOf(stage, entry, match);
      return stage.attends(entry, number) ? [] : absence(stage, number);
    }),
  );
  return lines.filter(({ round }) => round <= upTo);
}

export function totalOf(stage: Stage, entry: Entry, upTo: number, figure: keyof Worth): number {
  return sum(recordOf(stage, entry, upTo).map(({ worth }) => worth?.[figure] ?? 0));
}

/** Empty where the entry was away. */
export const opponentName = ({ match, opponent }: RoundLine): string =>
  opponent?.name ?? (match ? DUMMY : '');
