// The sheets that go into the ring, filled in but for the marks.

import { Flag, sum, toNumber } from 'agon/sdk';
import type { TableColumn, TableDocument, TemplateDocument } from 'agon/sdk';
import type { DogSport, Team } from '../fields';
import { groupsOf, startOf } from '../order/timetable';
import { picturesOf, stationsOf } from '../rules/course';
import { dateText, minutesText, numberText, pointsText } from '../rules/figures';
import { judgesIn, judgesOfRun } from '../rules/sheet';
import {
  isPlaceholder,
  byHandler,
  dayOf,
  handlerName,
  isYouth,
  jumpHeight,
  timeLimit,
} from '../rules/teams';
import { earnsBadge, gradesOf, GROUP_EXERCISES, isOver, meanMark } from '../rules/verdict';
import { runsIn, verdictOf } from '../rules/verdict';
import { caption, exerciseCaption, judgesOf, printCaption, withCard } from './captions';
import { EMPTY_MARK } from './results';
import {
  cellsOf,
  classesFor,
  columnsOf,
  isOf,
  officialsLine,
  SheetOptions,
  subjectOf,
  teamsFor,
} from './tables';
import type { Context } from './tables';

class MarkSheetOptions extends SheetOptions {
  @Flag() completed = false;
}

function headOf(context: Context, team: Team): object {
  const { stage, t, language } = context;
  const { event, settings } = stage;
  const { animal, breed, licence, chip } = team.player.fields;
  const fact = (id: string, value: string): object => ({ label: caption(context, id), value });
  const name = `${handlerName(team)}${isYouth(stage, team) ? ' (J)' : ''}`;
  return {
    event: event.name,
    details: [
      dateText(dayOf(stage), language),
      event.place,
      event.organiser,
      printCaption(stage, t),
    ]
      .filter(Boolean)
      .join(' · '),
    className: stage.competition.name,
    number: team.number ?? '',
    start: startOf(stage, team),
    facts: [
      fact('name', isPlaceholder(team) ? '' : name),
      fact('club', team.club),
      fact('animal', [animal, breed].filter(Boolean).join(' · ')),
      settings.required === 'swiss' ? fact('licence', licence) : fact('chip', chip),
    ],
    bands: gradesOf(settings)
      .slice(0, -1)
      .map(({ name: grade, from }) => `${grade} ≥ ${numberText(from, language)}`)
      .join('   ·   '),
  };
}

function markSheet(context: Context<MarkSheetOptions>, team: Team): object {
  const { stage, options, language } = context;
  const { settings } = stage;
  const { completed } = options;
  const verdict = verdictOf(stage, team);
  const { sheet } = verdict;
  const judges = completed ? [0] : judgesIn(settings);
  const markText = (exercise: string): string => {
    const mean = meanMark(sheet, settings, exercise);
    if (verdict.state === 'dns') return verdict.text;
    return mean === null ? EMPTY_MARK : numberText(Number(toNumber(mean)), language);
  };
  const box = (id: string, ticked: boolean, text = ''): object => ({
    label: caption(context, id),
    ticked: completed && ticked,
    text: completed ? text : '',
  });
  const heads = ['exercise', 'coefficient', 'points', 'total', 'grade', 'judge'];
  return {
    ...headOf(context, team),
    words: Object.fromEntries(heads.map((id) => [id, caption(context, id)])),
    markHeads: judges.map((at) => `${caption(context, 'mark')} ${judges.length > 1 ? at + 1 : ''}`),
    span: judges.length + 3,
    rows: settings.exercises.map(({ exercise, coefficient }, at) => {
      const points = completed ? meanMark(sheet, settings, exercise, coefficient) : null;
      return {
        position: at + 1,
        name: exerciseCaption(context, exercise),
        coefficient,
        marks: judges.map(() => (completed ? markText(exercise) : '')),
        points: points === null ? '' : pointsText(points, language),
      };
    }),
    boxes: [
      ...(settings.cards
        ? [box('yellow', sheet.yellow > 0, sheet.yellow > 1 ? '2 ×' : ''), box('red', sheet.red)]
        : []),
      ...(settings.fouling ? [box('fouled', sheet.fouled)] : []),
      ...(settings.badges ? [box('badge', earnsBadge(stage, team))] : []),
      box('dis', verdict.state === 'dis', sheet.reason),
    ],
    maximum: sum(settings.exercises.map(({ coefficient }) => 10 * coefficient)),
    total:
      completed && isOver(verdict) && verdict.points !== null
        ? pointsText(verdict.points, language)
        : '',
    grade: completed ? verdict.text : '',
    judges: judgesOf(stage).map(withCard).join(', '),
  };
}

export const markSheets: TemplateDocument<DogSport, MarkSheetOptions> = {
  id: 'mark-sheets',
  scope: 'stage',
  template: 'score-sheets',
  bare: true,
  options: MarkSheetOptions,
  offered: isOf('obedience'),
  model: (context) => ({
    sheets: classesFor(context).flatMap((stage) =>
      teamsFor(stage, context.options).map((team) => markSheet({ ...context, stage }, team)),
    ),
  }),
};

/** Without a course, as many empty rows as the class may have signs. */
function courseSheets(context: Context<SheetOptions>): { pictures: object[]; sheets: object[] } {
  const { stage, options, t } = context;
  const { settings } = stage;
  const pictures = picturesOf(stage);
  const stations = stationsOf(stage);
  const pictureId = (number: string): string =>
    pictures.has(number) ? `sign-${stage.id}-${number}` : '';
  const rows = Array.from({ length: stations.length || settings.mostSigns }, (_, at) => {
    const { sign = '', title = '', number = '' } = stations[at] ?? {};
    return { position: at + 1, sign, title, isLong: title.length > 60, picture: pictureId(number) };
  });
  const sheets = teamsFor(stage, options).flatMap((team) => {
    const [limit, height] = [timeLimit(stage, team), jumpHeight(stage, team)];
    return judgesIn(settings).map((at) => ({
      ...headOf(context, team),
      course: rows,
      hasPictures: rows.some(({ picture }) => picture),
      isFci: settings.signLevel === 'fci',
      notes: [
        height !== null && `${t('head.jump')}: ${height} cm`,
        limit !== null && `${t('paper.timeLimit')}: ${minutesText(limit)}`,
        team.fields.exempt && t('field.exempt.label'),
        team.fields.food && t('field.food.label'),
        team.fields.adaptation,
      ].filter(Boolean),
      maximum: settings.maxPoints,
      judge: settings.judges[at] ? withCard(settings.judges[at]) : '',
    }));
  });
  const used = [...pictures].filter(([number]) =>
    stations.some((station) => station.number === number),
  );
  return {
    sheets,
    pictures: used.map(([number, address]) => ({ id: pictureId(number), address })),
  };
}

export const rallySheets: TemplateDocument<DogSport, SheetOptions> = {
  id: 'rally-sheets',
  scope: 'stage',
  template: 'score-sheets',
  bare: true,
  options: SheetOptions,
  offered: isOf('rally'),
  model(context) {
    const all = classesFor(context).map((stage) => courseSheets({ ...context, stage }));
    return {
      pictures: all.flatMap(({ pictures }) => pictures),
      sheets: all.flatMap(({ sheets }) => sheets),
    };
  },
};

const boxColumn = (id: string, label: string): TableColumn => ({
  id,
  label,
  align: 'centre',
  box: true,
});

export const groupSheets: TableDocument<DogSport> = {
  id: 'group-sheets',
  scope: 'stage',
  offered: isOf('obedience'),
  tables(context) {
    const { stage } = context;
    const judges = judgesIn(stage.settings);
    const boxes = stage.settings.exercises
      .filter(({ exercise }) => GROUP_EXERCISES.includes(exercise))
      .flatMap(({ exercise }) =>
        judges.map((at) => {
          const name = exerciseCaption(context, exercise).replaceAll(' / ', '\n');
          return boxColumn(
            `${exercise}${at}`,
            judges.length > 1 ? `${name}\n${caption(context, 'judge')} ${at + 1}` : name,
          );
        }),
      );
    return groupsOf(stage).flatMap(({ number, slots, stays }) =>
      [...new Set(slots.map(({ lineUp }) => lineUp))].sort().map((line) => ({
        title: [
          `${caption(context, 'group')} ${number}`,
          `${caption(context, 'lineUp')} ${line}`,
          stays,
        ]
          .filter(Boolean)
          .join(' · '),
        columns: [...columnsOf(context, 'number name animal'), ...boxes],
        rows: slots
          .filter(({ lineUp }) => lineUp === line)
          .map(({ team }) => cellsOf(context, team)),
        notes: [officialsLine(context)],
      })),
    );
  },
};

const FAULT_BOXES = 6;

export const runSheets: TemplateDocument<DogSport, SheetOptions> = {
  id: 'run-sheets',
  scope: 'stage',
  template: 'run-sheets',
  subject: subjectOf,
  options: SheetOptions,
  offered: isOf('hoopers'),
  model: (context) => ({
    boxes: Array.from({ length: FAULT_BOXES }, () => ''),
    sheets: classesFor(context).flatMap((stage) => {
      const { t } = context;
      const teams = teamsFor(stage, context.options);
      const { teamsPerWalk, runMinutes } = stage.settings;
      const walks = Math.ceil(teams.length / teamsPerWalk) || 1;
      const perWalk = Math.ceil(teams.length / walks);
      const several = byHandler(teams).filter(({ length }) => length > 1);
      return runsIn(stage).map((round) => ({
        title: `${stage.competition.name} · ${t('round.name', { round })}`,
        summary: t('paper.runHead', {
          starts: teams.length,
          several: several.length,
          walks,
          perWalk,
          runMinutes,
        }),
        judge: judgesOfRun(stage.settings, round).map(withCard).join(', '),
        rows: teams.map((team, at) => ({
          ...cellsOf({ ...context, stage }, team),
          hasSeveral: several.some((own) => own.includes(team)),
          opensWalk: at > 0 && at % perWalk === 0,
        })),
      }));
    }),
  }),
};
