// The results as one row for each player, for a spreadsheet or the federation. The layout of the
// federation's exchange file is not known, so the director can map columns and headings.

import { Choice, Int, oneTo, Str } from 'agon/sdk';
import type { DocumentContext, RecordList, StandingRow, TableCell, TableDocument } from 'agon/sdk';
import type { Doko } from '../fields';
import { marksOf } from '../marks';
import { pointsIn, totalOf } from '../ranking/points';
import { MOST_ROUNDS } from '../settings';
import { seatOf } from './columns';

type Context = DocumentContext<Doko>;
type Read = (row: StandingRow<Doko>, context: Context, round: number) => TableCell | undefined;

const VALUES = {
  place: ({ place }) => place,
  number: ({ entrant }) => entrant.number,
  memberNumber: ({ entrant }) => entrant.player.fields.memberNumber,
  name: ({ entrant }) => entrant.player.name,
  firstName: ({ entrant }) => entrant.player.firstName,
  club: ({ entrant }) => entrant.club,
  team: ({ entrant }) => entrant.team,
  marks: ({ entrant }, { stage }) => marksOf(stage, entrant),
  table: ({ entrant }, { stage }, round) => seatOf(stage, entrant, round)?.table,
  seat: ({ entrant }, { stage }, round) => seatOf(stage, entrant, round)?.seat,
  points: ({ entrant }, { stage }, round) => pointsIn(stage, entrant, round),
  total: ({ entrant }, { stage, round }) => totalOf(stage, entrant, round),
  carryIn: ({ entrant }) => entrant.fields.carryIn,
  combined: ({ entrant }, { stage, round }) =>
    totalOf(stage, entrant, round) + (entrant.fields.carryIn ?? 0),
  event: (_, { stage }) => stage.event.name,
  date: (_, { stage }) => stage.event.date,
} satisfies Record<string, Read>;

type ValueName = keyof typeof VALUES;

const OF_A_ROUND: readonly ValueName[] = ['table', 'seat', 'points'];
const BEFORE: readonly ValueName[] = [
  'place',
  'number',
  'memberNumber',
  'name',
  'firstName',
  'club',
  'team',
  'marks',
];
const AFTER: readonly ValueName[] = ['total', 'carryIn', 'combined'];

class ReportColumn {
  @Choice(Object.keys(VALUES), { key: 'reportValue' }) value!: ValueName;
  /** For a value of a round; without it, every round gets a column. */
  @Int({ min: 1, max: MOST_ROUNDS, optional: true }) round?: number;
  @Str({ optional: true }) heading?: string;
}

export const reportColumns: RecordList<ReportColumn> = {
  id: 'reportColumns',
  fields: ReportColumn,
};

function columnsOf({
  stage,
  round: last,
  t,
}: Context): { value: ValueName; round: number; label: string }[] {
  const rounds = oneTo(last);
  const mapped = stage.records(reportColumns).map(({ fields }) => fields);
  const usual: ReportColumn[] = [
    ...BEFORE.map((value) => ({ value })),
    ...rounds.flatMap((round) => OF_A_ROUND.map((value) => ({ value, round }))),
    ...AFTER.map((value) => ({ value })),
  ];
  return (mapped.length > 0 ? mapped : usual).flatMap(({ value, round, heading }) => {
    const label = heading ?? t(`field.reportValue.options.${value}`);
    if (!OF_A_ROUND.includes(value) || (round && heading))
      return { value, round: round ?? 0, label };
    return (round ? [round] : rounds).map((each) => ({
      value,
      round: each,
      label: `${label} ${each}`,
    }));
  });
}

export const resultsReport: TableDocument<Doko> = {
  id: 'report',
  scope: 'standings',
  landscape: true,
  tables(context) {
    const mapped = columnsOf(context);
    const columns = mapped.map(({ value, label }, at) => ({
      id: `column${at}`,
      label,
      ...(['name', 'firstName', 'club', 'team', 'event'].includes(value)
        ? { grow: 1 }
        : { align: 'right' as const }),
    }));
    const rows = context
      .standings('individual')
      .rows.map((row) =>
        Object.fromEntries(
          mapped.map(({ value, round }, at) => [
            `column${at}`,
            (VALUES[value] as Read)(row, context, round),
          ]),
        ),
      );
    return [{ columns, rows }];
  },
};
