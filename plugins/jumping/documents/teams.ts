// The result of a team class: each team, with its members beneath.

import { placeColumn } from 'agon/sdk';
import type { DocumentTable, TableCell, TableColumn, TableDocument, Translate } from 'agon/sdk';
import type { Jumping, Pair, Stage } from '../fields';
import { legName, legOf, legsOf } from '../rules/legs';
import { horseOf, riderOf, verdictIn } from '../rules/pairs';
import { rideText } from '../rules/placing';
import { prizesOf } from '../rules/prizes';
import { teamRows } from '../rules/teams';
import type { TeamRound, TeamRow } from '../rules/teams';
import { pointsText, secondsText } from '../rules/time';
import { closing, prizeColumn } from './closing';
import type { Row } from './closing';
import { money } from './figures';

export const isTeamClass = ({ settings }: Stage): boolean => settings.scheme === 'teams';

export const totalOfTeam = ({ rounds, total }: TeamRow): string =>
  rounds.slice(0, 2).some(({ state }) => state === 'out') ? 'EL' : pointsText(total);

export const roundOfTeam = ({ state, penalties, time }: TeamRound): string =>
  ({ out: 'EL', toRide: '…', finished: `${pointsText(penalties)} / ${secondsText(time)}` })[state];

function memberRow(stage: Stage, { rounds }: TeamRow, pair: Pair): Row {
  const cells = rounds.map(({ scores, counted }, at) => {
    const own = rideText(stage, pair, legOf(stage, at + 1));
    const isStandIn = scores.has(pair.id) && verdictIn(stage, pair, at + 1)?.status;
    const text = isStandIn ? `${own} ${pointsText(scores.get(pair.id)!)}` : own;
    return [
      `round${at + 1}`,
      own && own !== '…' && !counted.includes(pair.id) ? `(${text})` : text,
    ];
  });
  return {
    number: pair.number,
    name: riderOf(pair),
    animal: horseOf(pair),
    ...Object.fromEntries(cells),
  };
}

const strong = (text: string): TableCell => ({ text, tone: 'strong' });

/** `prizeOf` is asked by a team's position in the list. */
export function teamTable(
  stage: Stage,
  t: Translate,
  prizeOf?: (at: number) => string,
): DocumentTable {
  const teams = isTeamClass(stage) ? teamRows(stage) : [];
  const rows = teams.flatMap((team, at): Row[] => [
    {
      place: team.place ?? '',
      name: strong(team.name),
      total: totalOfTeam(team),
      prize: prizeOf?.(at) ?? '',
      ...Object.fromEntries(
        team.rounds.map((round, before) => [`round${before + 1}`, strong(roundOfTeam(round))]),
      ),
    },
    ...team.members.map((pair) => memberRow(stage, team, pair)),
  ]);
  const legs = legsOf(stage).slice(0, Math.max(1, ...teams.map(({ rounds }) => rounds.length)));
  const columns: TableColumn[] = [
    placeColumn(t),
    { id: 'number', label: t('field.number.label'), align: 'right' },
    { id: 'name', label: `${t('field.team.label')} / ${t('head.rider')}`, grow: 3 },
    { id: 'animal', label: t('field.animal.label'), grow: 3 },
    ...legs.map(({ round }): TableColumn => ({
      id: `round${round}`,
      label: t(legName(stage, round)),
      align: 'right',
    })),
    { id: 'total', label: t('head.total'), align: 'right', strong: true },
    ...(prizeOf ? [prizeColumn(t, rows)] : []),
  ];
  return { columns, rows, notes: [t('paper.dropped')] };
}

export const teamResult: TableDocument<Jumping> = {
  id: 'teams',
  scope: 'stage',
  public: 'results',
  offered: isTeamClass,
  tables(context) {
    const { stage, t, language } = context;
    const table = teamTable(stage, t, (at) => money(prizesOf(stage).cents[at], language));
    return [{ ...table, notes: [...(table.notes ?? []), ...closing(context)] }];
  },
};
