// Results on paper and on the displays. An empty mark prints as …, a zero as 0, a no-show as dns.

import { compareNames, figureColumn, groupBy, tick, toNumber } from 'agon/sdk';
import type { DocumentTable, TableColumn, TableDocument } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { countedRuns, extraRows, rowsOf, scoreText } from '../ranking';
import type { Row } from '../ranking';
import { extraRankings, isClosed } from '../records';
import { dateText, numberText, timeText } from '../rules/figures';
import { boxOf, judgesIn, valueIn } from '../rules/sheet';
import { dayOf } from '../rules/teams';
import { earnsBadge, isOver, meanMark, runsIn, verdictOf } from '../rules/verdict';
import { caption, exerciseCaption, exerciseHead, isTrilingual } from './captions';
import type { Speaker } from './captions';
import {
  cellsOf,
  ClassOptions,
  columnsOf,
  headed,
  isOf,
  officialsLine,
  perClass,
  subjectOf,
} from './tables';
import type { Cells, Context } from './tables';

type Wording = Pick<Context, 'stage' | 't' | 'language'>;

export const EMPTY_MARK = '…';

export const placeText = ({ place, entrant }: Row): string =>
  place === null ? '–' : `${place}${entrant.fields.fixedPlace ? '*' : ''}`;

export function faultsText({ values: { faults } }: Row): string {
  return Number(faults) >= 0 ? String(faults) : '';
}

export function resultCells(context: Wording, row: Row): Cells {
  const { stage, language } = context;
  const team = row.entrant;
  const verdict = verdictOf(stage, team);
  const runs = runsIn(stage).map((run) => [`run${run}`, verdictOf(stage, team, run).text]);
  return {
    ...cellsOf(context, team),
    ...Object.fromEntries(runs),
    place: placeText(row),
    points: isOver(verdict) ? scoreText(stage, verdict.points, language) : '',
    time: verdict.time === null ? '' : timeText(verdict.time, language),
    grade: verdict.text,
    badge: tick(earnsBadge(stage, team)),
    faults: faultsText(row),
  };
}

export function scoreColumns(context: Wording): TableColumn[] {
  const { stage, t } = context;
  const { discipline, badges } = stage.settings;
  if (discipline === 'rally') return columnsOf(context, 'points time grade');
  if (discipline === 'obedience')
    return columnsOf(context, `points grade ${badges ? 'badge' : ''}`);
  return [
    ...runsIn(stage).map((round): TableColumn => ({
      id: `run${round}`,
      label: t('round.name', { round }),
      align: 'centre',
    })),
    figureColumn('faults', t('head.faults'), { strong: true }),
  ];
}

/** Why a team stands as it does, where its row cannot say. */
export function remarkOn(speaker: Speaker, team: Team): string {
  const { stage, t, isPublic } = speaker;
  const { sheet, overTime, state, time } = verdictOf(stage, team);
  return [
    !isPublic && sheet.reason,
    sheet.yellow > 0 &&
      (isTrilingual(speaker)
        ? `${sheet.yellow} × ${caption(speaker, 'yellow')}`
        : t('remark.yellow', { count: sheet.yellow })),
    sheet.red && caption(speaker, 'red'),
    sheet.fouled && caption(speaker, 'fouled'),
    overTime && t('remark.overTime'),
    state === 'scored' && time === null && isOf('rally')(stage) && t('remark.noTime'),
    team.unranked && t('field.unranked.label'),
  ]
    .filter(Boolean)
    .join(', ');
}

export function runOffs(stage: Stage): number[] {
  if (!stage.settings.tieExercises) return [];
  const shared = groupBy(rowsOf(stage), ({ within, place }) => `${within} ${place}`);
  return [...shared.values()].flatMap((rows) => (rows.length > 1 && rows[0].place) || []);
}

function notesOn(context: Context, rows: readonly Row[]): string[] {
  const { stage, t } = context;
  const counted = countedRuns(stage, stage.lastPlayedRound);
  const places = runOffs(stage).map(String);
  return [
    ...rows.map(({ entrant }) => {
      const remark = remarkOn(context, entrant);
      const who =
        context.isPublic || !entrant.number
          ? entrant.name
          : `${t('head.number')} ${entrant.number}`;
      return remark && `${who}: ${remark}`;
    }),
    rows.some(({ entrant }) => entrant.fields.fixedPlace) ? t('paper.byHand') : '',
    places.length > 0 ? t('paper.runOff', { places }) : '',
    counted.length < runsIn(stage).length ? t('paper.interim', { runs: counted.map(String) }) : '',
    isOf('rally')(stage) && stage.settings.timing === 'seconds' ? t('paper.wholeSeconds') : '',
    caption(context, 'legend', `paper.legend.${stage.settings.discipline}`),
    [
      isClosed(stage) ? '' : caption(context, 'provisional', 'paper.provisional'),
      officialsLine(context),
    ]
      .filter(Boolean)
      .join(' · '),
  ].filter(Boolean);
}

type Layout = (rows: readonly Row[]) => Pick<DocumentTable, 'columns' | 'rows'>;

/** To fit a phone the team has one column, which links to its page, and points and grade another. */
const narrow =
  (context: Context): Layout =>
  (rows) => ({
    columns: [
      ...columnsOf(context, 'place name club'),
      ...scoreColumns(context).filter(({ id }) => id !== 'grade'),
    ],
    rows: rows.map((row) => {
      const cells = resultCells(context, row);
      const [grade] = verdictOf(context.stage, row.entrant).text.split(' / ');
      return { ...cells, name: row.entrant.name, points: `${cells.points} ${grade}`.trim() };
    }),
  });

const plain =
  (context: Context): Layout =>
  (rows) => ({
    columns: [
      ...columnsOf(context, 'place number name animal breed? club federation? licence?'),
      ...scoreColumns(context),
    ],
    rows: rows.map((row) => resultCells(context, row)),
  });

/** A table for each division, adults first. */
export function resultTables(
  context: Context,
  rows: readonly Row[],
  layout = (context.isPublic ? narrow : plain)(context),
): DocumentTable[] {
  const parts = [...groupBy(rows, ({ within }) => within ?? '')].sort(([a], [b]) =>
    compareNames(a, b),
  );
  return (parts.length > 0 ? parts : [['', []] as const]).map(([within, own], at, all) => ({
    title: within.replace('U18', context.t('field.youth.label')) || undefined,
    ...layout(own),
    notes: at === all.length - 1 ? notesOn(context, rows) : [],
  }));
}

export const classResult: TableDocument<DogSport, ClassOptions> = {
  id: 'standings',
  scope: 'stage',
  public: 'results',
  options: ClassOptions,
  subject: subjectOf,
  tables: perClass((context) => resultTables(context, rowsOf(context.stage))),
};

export const dayList: TableDocument<DogSport> = {
  id: 'day-list',
  scope: 'stage',
  subject: ({ stage, language }) => dateText(dayOf(stage), language),
  tables: (context) =>
    context.stage.eventStages
      .filter((stage) => dayOf(stage) === dayOf(context.stage) && rowsOf(stage).length > 0)
      .flatMap((stage) =>
        resultTables({ ...context, stage }, rowsOf(stage)).map(headed(stage.competition.name)),
      ),
};

export const extraResults: TableDocument<DogSport, ClassOptions> = {
  id: 'extras',
  scope: 'stage',
  public: 'results',
  options: ClassOptions,
  subject: subjectOf,
  offered: (stage) => stage.records(extraRankings).length > 0,
  tables: perClass((context) =>
    context.stage
      .records(extraRankings)
      .flatMap(({ fields }) =>
        resultTables(context, extraRows(context.stage, fields)).map(headed(fields.name)),
      ),
  ),
};

export function markCell(
  { stage, language }: Wording,
  team: Team,
  exercise: string,
): Cells[string] {
  const { settings } = stage;
  const { sheet, state } = verdictOf(stage, team);
  const marks = judgesIn(settings).map((judge) => valueIn(sheet, boxOf(exercise, judge)));
  const mean = meanMark(sheet, settings, exercise);
  const shown = (mark?: number): string =>
    mark === undefined ? EMPTY_MARK : numberText(mark, language);
  if (state === 'dns') return { text: 'dns', tone: 'faint' };
  const text = shown(mean === null ? undefined : Number(toNumber(mean)));
  return marks.length > 1 ? `${text}\n${marks.map(shown).join('|')}` : text;
}

export const detailedResult: TableDocument<DogSport, ClassOptions> = {
  id: 'details',
  scope: 'stage',
  public: 'results',
  landscape: true,
  options: ClassOptions,
  subject: subjectOf,
  offered: isOf('obedience'),
  tables: perClass((context) => {
    const { exercises } = context.stage.settings;
    const legend = exercises.map(
      ({ exercise }, at) => `${at + 1} ${exerciseCaption(context, exercise)}`,
    );
    const tables = resultTables(context, rowsOf(context.stage), (rows) => ({
      columns: [
        ...columnsOf(context, 'place number name animal club?'),
        ...exercises.map(({ exercise: id, coefficient }, at): TableColumn => ({
          id,
          label: `${at + 1}\n${exerciseHead(context, id)}\n×${coefficient}`,
          align: 'centre',
        })),
        ...scoreColumns(context),
      ],
      rows: rows.map((row) => ({
        ...resultCells(context, row),
        ...Object.fromEntries(
          exercises.map(({ exercise }) => [exercise, markCell(context, row.entrant, exercise)]),
        ),
      })),
    }));
    return tables.map((table) => ({
      ...table,
      notes: [legend.join(' · '), ...(table.notes ?? [])],
    }));
  }),
};

export const badgeOrders: TableDocument<DogSport> = {
  id: 'badges',
  subject: () => '',
  scope: 'stage',
  offered: ({ settings }) => settings.badges,
  tables(context) {
    const rows = context.stage.eventStages.flatMap((stage) =>
      rowsOf(stage)
        .filter(({ entrant }) => entrant.fields.badgeOrdered && earnsBadge(stage, entrant))
        .map((row) => resultCells({ ...context, stage }, row)),
    );
    const columns = columnsOf(context, 'class licence name animal club points grade');
    return [{ columns, rows, notes: [context.t('entry.count', { count: rows.length })] }];
  },
};
