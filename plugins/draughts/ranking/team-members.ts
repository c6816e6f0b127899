// What each player of a team tournament did at the boards.

import { compareNames, entriesOf, groupBy, sum } from 'agon/sdk';
import type { Colour } from '../cards';
import type { Board, Player, Stage } from '../fields';
import { nameOf, singleGames } from '../line-ups';
import type { Someone } from '../line-ups';

interface OwnGame {
  readonly match: Board;
  /** The board within the match, from 1. */
  readonly board: number;
  readonly colour: Colour;
  readonly opponent: Someone | undefined;
  readonly points: number;
  readonly forfeit: boolean;
}

export interface Member {
  readonly person: Someone;
  readonly team: Player;
  readonly games: readonly OwnGame[];
  readonly points: number;
}

function gamesAt(stage: Stage, match: Board): (OwnGame & Pick<Member, 'person' | 'team'>)[] {
  return singleGames(stage, match).flatMap(({ people, white, score }, at) =>
    people.flatMap((person, side) => {
      if (!person || !score) return [];
      return {
        person,
        team: stage.entrant(entriesOf(match)[side]),
        match,
        board: at + 1,
        colour: side === white ? 'w' : 'b',
        opponent: people[1 - side],
        points: side === 0 ? score.first : score.second,
        forfeit: score.forfeit,
      };
    }),
  );
}

/** Everyone with a game up to this round: most points first, then fewest games. */
export function membersAfter(stage: Stage, round: number): Member[] {
  const all = stage.rounds
    .filter(({ number }) => number <= round)
    .flatMap(({ games }) => games.flatMap((match) => gamesAt(stage, match)));
  return [...groupBy(all, ({ person }) => person.id).values()]
    .map((games) => ({
      person: games[0].person,
      team: games[0].team,
      games,
      points: sum(games.map(({ points }) => points)),
    }))
    .sort(
      (a, b) =>
        b.points - a.points ||
        a.games.length - b.games.length ||
        compareNames(nameOf(a.person), nameOf(b.person)),
    );
}

/** The matches that were played and of which only the total was entered. */
export const totalsOnly = (stage: Stage, round: number): Board[] =>
  stage.rounds
    .filter(({ number }) => number <= round)
    .flatMap(({ games }) => games)
    .filter(({ result }) => result && !result.forfeit && result.games.length === 0);
