// The criteria of fixed teams that look beyond a team's own card.

import { entriesOf, matchIn, message, sum } from 'agon/sdk';
import type { Entrant, MutualCriterion, OwnCriterion, RankingContext } from 'agon/sdk';
import type { CardLine } from '../card';
import { cardSum, linesUpTo } from '../sums';
import type { Petanque } from '../types';

type Context = RankingContext<Petanque>;
type Team = Entrant<Petanque>;

/** The games that count so far, each with its opponent. A bye is none. */
function gamesOf(context: Context, team: Team): { line: CardLine; opponent: Team }[] {
  const { stage } = context;
  return linesUpTo(context, team).flatMap((line) =>
    entriesOf(matchIn(stage, team.id, line.round)!)
      .filter((id) => id !== team.id)
      .map((id) => ({ line, opponent: stage.entrant(id) })),
  );
}

/** Buchholz adds up the opponents' wins, and fine Buchholz their Buchholz. */
export function opponentsSum(
  id: 'buchholz' | 'fineBuchholz',
  of: OwnCriterion<Petanque>,
  context: Context,
): OwnCriterion<Petanque> {
  const worth = (team: Team): number =>
    context.stage.memo(`${of.id} ${context.round} ${team.id}`, () => Number(of.value(team)));
  return {
    id,
    summable: false,
    value: (team) => sum(gamesOf(context, team).map(({ opponent }) => worth(opponent))),
    working: (team) =>
      gamesOf(context, team).map(({ line: { round }, opponent }) => ({
        text: message('working.opponent', { round, name: opponent.name }),
        value: worth(opponent),
      })),
  };
}

/** Wins in the games among those who are level. */
export function headToHead(context: Context): MutualCriterion<Petanque> {
  const among = (team: Team, tied: readonly Team[]): ReturnType<typeof gamesOf> =>
    gamesOf(context, team).filter(({ opponent }) => tied.some(({ id }) => id === opponent.id));
  return {
    id: 'headToHead',
    among: (tied) => tied.map((team) => among(team, tied).filter(({ line }) => line.won).length),
    working: (team, tied) =>
      among(team, tied).map(({ line: { round, won }, opponent }) => ({
        text: message('working.opponent', { round, name: opponent.name }),
        value: Number(won),
      })),
  };
}

/** What 13:0 adds to the bonus. */
const BYE_ABOVE_BONUS = 26;

/** The loser has its points; the winner a bonus, its points and the margin. */
export function formuleXPoints(context: Context): OwnCriterion<Petanque> {
  const { rounds, byePoints } = context.stage.settings;
  const bonus = 100 * Math.ceil(rounds / 4);
  const worth = ({ kind, won, scored, conceded }: CardLine): number => {
    if (!won) return scored;
    return kind === 'bye' ? (byePoints ?? bonus + BYE_ABOVE_BONUS) : bonus + 2 * scored - conceded;
  };
  return cardSum('points', { worth }, context);
}
