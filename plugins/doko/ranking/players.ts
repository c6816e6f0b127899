// The individual ranking (Einzelwertung), and the one with points carried in (Gemeinschaftswertung).
// No source gives a rule for ties: they are shared unless the director chooses criteria.

import { message } from 'agon/sdk';
import type { Entrant, OwnCriterion, Ranking, RankingContext } from 'agon/sdk';
import type { StandingColumn, WorkingLine } from 'agon/sdk';
import { oneTo, signed } from 'agon/sdk/basics';
import type { Doko } from '../fields';
import type { Tiebreak } from '../settings';
import { cameIn, substitutionsIn, wentOut } from '../substitution';
import { displayPoints as display, pointsIn, totalOf } from './points';
import { teamTotals } from './teams';

type Context = RankingContext<Doko>;
type Player = Entrant<Doko>;

const scoresOf = ({ stage, round }: Context, player: Player): number[] =>
  oneTo(round).map((number) => pointsIn(stage, player, number) ?? 0);

const workingOf = (context: Context, player: Player): WorkingLine[] =>
  scoresOf(context, player).map((points, at) => ({
    text: message('round.name', { round: at + 1 }),
    value: signed(points),
  }));

const total = (context: Context): OwnCriterion<Doko> => ({
  id: 'total',
  display,
  value: (player) => totalOf(context.stage, player, context.round),
  working: (player) => workingOf(context, player),
});

const carryIn: OwnCriterion<Doko> = {
  id: 'carryIn',
  display,
  value: ({ fields }) => fields.carryIn ?? 0,
};

const TIEBREAKS: Readonly<Record<Tiebreak, (context: Context) => Omit<OwnCriterion<Doko>, 'id'>>> =
  {
    bestRound: (context) => ({
      display,
      value: (player) => scoresOf(context, player).sort((first, second) => second - first),
      working: (player) => workingOf(context, player),
    }),
    lastRound: ({ stage, round }) => ({
      display,
      value: (player) => pointsIn(stage, player, round) ?? 0,
    }),
    lot({ stage }) {
      const drawn = stage.entrants.toSorted((first, second) => first.lot - second.lot);
      const lots = new Map(drawn.map(({ id }, at) => [id, at + 1]));
      return { lowerIsBetter: true, value: ({ id }) => lots.get(id)! };
    },
  };

const tiebreaks = (context: Context): OwnCriterion<Doko>[] =>
  context.stage.settings.tiebreaks.map((id) => ({
    id,
    summable: false,
    ...TIEBREAKS[id](context),
  }));

/** A substitute stands in the list from their first round on, and where they inherit, alone. */
function isListed(player: Player, { stage, round }: Context): boolean {
  const isReplaced = round >= (wentOut(stage, player)?.from ?? Infinity);
  const hasSeat = stage.matchesOf(player.id).length > 0;
  if (Math.max(1, round) < (cameIn(stage, player)?.from ?? 0)) return false;
  if (isReplaced && (stage.settings.substitutePoints === 'inherited' || !hasSeat)) return false;
  return hasSeat || (player.checkedIn && player.status === 'active');
}

function replacedColumn({ stage }: Context): StandingColumn<Doko>[] {
  if (substitutionsIn(stage).length === 0) return [];
  const label = message('column.replaces');
  return [
    { id: 'replaces', label, text: ({ entrant }) => cameIn(stage, entrant)?.leaver.name ?? '' },
  ];
}

export const individual: Ranking<Doko> = {
  id: 'individual',
  includes: isListed,
  totals: teamTotals(false),
  criteria: (context) => [total(context), ...tiebreaks(context)],
  columns: (context) => [
    ...replacedColumn(context),
    ...oneTo(context.round).map((round): StandingColumn<Doko> => ({
      id: `round${round}`,
      label: message('column.round', { round }),
      align: 'right',
      text({ entrant }) {
        const points = pointsIn(context.stage, entrant, round);
        return points === undefined ? '–' : signed(points);
      },
    })),
  ],
};

export const combined: Ranking<Doko> = {
  id: 'combined',
  includes: (player, context) =>
    isListed(player, context) ||
    (player.fields.carryIn !== undefined && !cameIn(context.stage, player)),
  criteria: (context) => [
    {
      id: 'combined',
      display,
      value: (player) =>
        (player.fields.carryIn ?? 0) + totalOf(context.stage, player, context.round),
      working: (player) => [
        { text: message('criterion.carryIn.label'), value: signed(player.fields.carryIn ?? 0) },
        ...workingOf(context, player),
      ],
    },
    ...tiebreaks(context),
  ],
  shown: (context) => [carryIn, total(context)],
  columns: replacedColumn,
  totals: teamTotals(true),
};
