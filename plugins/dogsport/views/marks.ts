// The mark matrix: a row for each team, a column for each box of its sheet.

import { fieldsOf, matchIn } from 'agon/sdk';
import type { Field, Translate } from 'agon/sdk';
import { OutcomeInput } from '../commands/marks';
import { exerciseHead, exerciseName } from '../documents/captions';
import { faultsText, placeText, remarkOn, runOffs } from '../documents/results';
import type { Stage } from '../fields';
import { ringOrder } from '../order/timetable';
import { rowOf, scoreText } from '../ranking';
import { isClosed } from '../records';
import { boxesOf, boxOf, boxText, judgesIn, judgesOfRun, TIME } from '../rules/sheet';
import { handlerName } from '../rules/teams';
import { earnsBadge, pointsSoFar, runsIn, verdictOf } from '../rules/verdict';
import type { Verdict } from '../rules/verdict';
import type { Discipline } from '../settings';
import { reasonsOf, waitingSheets } from './ring';
import type { WaitingSheet } from './ring';

export interface MarkBox {
  readonly matchId: number;
  readonly box: string;
  readonly label: string;
  readonly text: string;
}

export interface MarkRow {
  readonly id: number;
  readonly number: number | null;
  readonly licence: string;
  readonly handler: string;
  readonly dog: string;
  /** In Obedience a line for each judge. */
  readonly lines: readonly (readonly MarkBox[])[];
  readonly state: Verdict['state'];
  readonly points: string;
  readonly grade: string;
  readonly place: string;
  readonly remark: string;
  readonly outcome: OutcomeInput;
  /** Null unless the badge is earned. */
  readonly badgeOrdered: boolean | null;
}

export interface MarksView {
  readonly discipline: Discipline;
  readonly columns: readonly {
    readonly label: string;
    readonly title?: string;
    readonly note: string;
  }[];
  readonly rows: readonly MarkRow[];
  readonly judges: readonly string[];
  readonly closed: boolean;
  readonly runOffs: readonly number[];
  readonly reasons: readonly string[];
  readonly fromRing: readonly WaitingSheet[];
  readonly outcomeFields: readonly Field[];
}

function columnsOf(stage: Stage, t: Translate): MarksView['columns'] {
  const { settings } = stage;
  if (settings.discipline === 'hoopers')
    return runsIn(stage).map((round) => ({
      label: t('round.name', { round }),
      note: judgesOfRun(settings, round)[0]?.name ?? '',
    }));
  if (settings.discipline === 'obedience')
    return settings.exercises.map(({ exercise, coefficient }, at) => ({
      label: exerciseHead({ stage, t }, exercise),
      title: exerciseName({ stage, t }, exercise),
      note: `${at + 1} · ×${coefficient}`,
    }));
  return boxesOf(settings).map((box, at) => ({
    label: t(box === TIME ? 'head.time' : 'head.points'),
    note: (box !== TIME && settings.judges[at]?.name) || '',
  }));
}

export function marksView(stage: Stage, t: Translate): MarksView {
  const { settings } = stage;
  const { discipline, cards, fouling } = settings;
  const language = t('language.code');
  const columns = columnsOf(stage, t);
  const isHoopers = discipline === 'hoopers';
  const layout =
    discipline === 'obedience'
      ? judgesIn(settings).map((judge) =>
          settings.exercises.map(({ exercise }) => ({ run: 1, box: boxOf(exercise, judge) })),
        )
      : [runsIn(stage).flatMap((run) => boxesOf(settings).map((box) => ({ run, box })))];
  const rows = (stage.rounds.length > 0 ? ringOrder(stage) : []).map((team): MarkRow => {
    const verdict = verdictOf(stage, team);
    const { boxes, ...outcome } = verdict.sheet;
    const isTyped = discipline === 'obedience' && verdict.state === 'running';
    const points = isTyped ? pointsSoFar(verdict.sheet, settings) : verdict.points;
    const row = rowOf(stage, team)!;
    return {
      id: team.id,
      number: team.number,
      licence: team.player.fields.licence,
      handler: handlerName(team),
      dog: team.player.fields.animal,
      lines: layout.map((line) =>
        line.map(({ run, box }, at) => {
          const { sheet, text } = verdictOf(stage, team, run);
          const showsStatus = isHoopers
            ? sheet.status
            : sheet.status === 'dns' && !(box in sheet.boxes);
          return {
            matchId: matchIn(stage, team.id, run)?.id ?? 0,
            box,
            label: `${team.number ?? team.name} ${columns[at].label}`,
            text: showsStatus ? text : boxText(sheet, box, language),
          };
        }),
      ),
      state: isHoopers ? 'scored' : verdict.state,
      points: isHoopers ? faultsText(row) : scoreText(stage, points, language),
      grade: runsIn(stage)
        .map((run) => verdictOf(stage, team, run).text)
        .join(' '),
      place: row.place === null ? '' : `${row.within ?? ''} ${placeText(row)}`.trim(),
      remark: remarkOn({ stage, t }, team),
      outcome,
      badgeOrdered: earnsBadge(stage, team) ? team.fields.badgeOrdered : null,
    };
  });
  const offered: Partial<Record<string, boolean>> = { yellow: cards, red: cards, fouled: fouling };
  return {
    discipline,
    columns,
    rows,
    judges: settings.judges.map(({ name }) => name),
    closed: isClosed(stage),
    runOffs: runOffs(stage),
    reasons: reasonsOf(stage, t),
    fromRing: waitingSheets(stage, t),
    outcomeFields: fieldsOf(OutcomeInput).filter(({ name }) => offered[name] ?? true),
  };
}
