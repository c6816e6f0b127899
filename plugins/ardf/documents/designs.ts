// What the designer can say of a run, and the designs that come ready.

import { designDocument, STOCKS } from 'agon/sdk';
import type { DesignDocument, MergeContext, MergeField } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText } from '../race/clock';
import { pointsOf } from '../race/points';
import { routeLength, visitedBy } from '../race/routes';
import { raceOf } from '../race/race';
import { runById } from '../race/runs';
import type { Run } from '../race/runs';
import { legsOf, runView, timeText } from '../views/runners';
import type { Leg } from '../views/runners';
import { foxesText } from './columns';

type Reader = (run: Run, context: MergeContext<Ardf>) => string;

function fieldsFrom(readers: Record<string, Reader>, isResult: boolean): MergeField<Ardf>[] {
  return Object.entries(readers).map(([id, read]) => ({
    id,
    isResult,
    value({ id: entryId }, context) {
      const run = runById(context.stage, entryId);
      return run ? read(run, context) : '';
    },
  }));
}

/** A line for each stop, so that several of these side by side make a table. */
const column =
  (part: keyof Leg): Reader =>
  (run, { t }) =>
    legsOf(run, t)
      .map((leg) => leg[part] || '–')
      .join('\n');

export const mergeFields: MergeField<Ardf>[] = [
  ...fieldsFrom(
    {
      runner: ({ name }) => name,
      band: ({ course }, { stage, t }) =>
        t(`field.band.options.${course.category.band ?? stage.settings.band}`),
      categoryTitle: ({ course: { category } }) => category.title || category.name,
      foxList: ({ course }) => foxesText(course),
      startTime: ({ start, listed }) => clockText(start ?? listed),
    },
    false,
  ),
  ...fieldsFrom(
    {
      foxes: ({ count, finish }, { t }) => (finish === null ? '' : t('run.foxes', { count })),
      runTime: (run) => timeText(run),
      finishTime: ({ finish }) => clockText(finish),
      outcome: (run, { stage, row, t }) =>
        row?.place ? t('run.place', { place: row.place }) : runView(stage, run, t).statusText,
      route: (run, { stage, t }) => runView(stage, run, t).route,
      routeLength: (run, { stage }) => String(routeLength(raceOf(stage), visitedBy(run)) ?? ''),
      rankingPoints: (run, { stage }) => String(pointsOf(stage, run)),
      loanReminder: (run, { stage, t }) => (runView(stage, run, t).loanDue ? t('ticket.loan') : ''),
      splits: (run, { t }) =>
        legsOf(run, t)
          .flatMap(({ label, total }) => (total ? `${label}\u00a0${total}` : []))
          .join(' · '),
      splitControls: column('label'),
      splitClocks: column('clock'),
      splitLegs: column('leg'),
      splitTotals: column('total'),
    },
    true,
  ),
];

const isBack: DesignDocument<Ardf>['includes'] = ({ id }, { stage }) =>
  (runById(stage, id)?.status ?? 'OUT') !== 'OUT';

const centred = { x: 22, width: 166, align: 'centre' } as const;

const certificates = designDocument<Ardf>({
  id: 'certificates',
  order: 'place',
  includes: (_, { row }) => Boolean(row?.place),
  design: (t) => ({
    items: [
      { kind: 'frame', x: 12, y: 12, width: 186, height: 273, colour: '#2f5d3a' },
      { kind: 'picture', x: 80, y: 22, width: 50, height: 26 },
      { ...centred, y: 54, height: 24, size: 48, serif: true, text: t('design.certificate') },
      { ...centred, y: 82, height: 20, size: 18, text: '{event}\n{band}' },
      { ...centred, y: 118, height: 20, size: 32, bold: true, text: '{person}' },
      { ...centred, y: 139, height: 14, size: 15, text: '{callSign}\n{club}' },
      { ...centred, y: 166, height: 18, size: 36, serif: true, text: '{placeLine}' },
      { ...centred, y: 186, height: 10, size: 18, text: '{categoryTitle}' },
      { ...centred, y: 202, height: 16, size: 16, text: '{foxes}\n{runTime}' },
      { x: 26, y: 246, width: 74, height: 12, size: 11, text: '{venue}\n{date}' },
      { kind: 'frame', x: 114, y: 252, width: 70, height: 0 },
      { x: 114, y: 253, width: 70, height: 6, size: 9, align: 'centre', text: '{organiser}' },
    ],
  }),
});

const line = { x: 4, width: 50 };
const legs = { y: 35, height: 48, size: 7.5, align: 'right' } as const;

const ticketDesign = designDocument<Ardf>({
  id: 'ticket-design',
  includes: isBack,
  design: () => ({
    stock: { paperWidth: 58, paperHeight: 110, width: 58, height: 110 },
    items: [
      { ...line, y: 3, height: 10, size: 11, bold: true, text: '{number} {runner}' },
      { ...line, y: 13, height: 8, size: 8, text: '{category} {club} {callSign}\nSI {card}' },
      { kind: 'frame', ...line, y: 23, height: 0 },
      { x: 4, y: 24, width: 27, height: 8, size: 13, bold: true, text: '{foxes}' },
      {
        x: 31,
        y: 24,
        width: 23,
        height: 8,
        size: 13,
        bold: true,
        align: 'right',
        text: '{runTime}',
      },
      { kind: 'frame', ...line, y: 33, height: 0 },
      { ...legs, x: 4, width: 12, align: 'left', text: '{splitControls}' },
      { ...legs, x: 16, width: 15, text: '{splitClocks}' },
      { ...legs, x: 31, width: 11.5, text: '{splitLegs}' },
      { ...legs, x: 42.5, width: 11.5, text: '{splitTotals}' },
      { ...line, y: 85, height: 7, size: 12, bold: true, text: '{outcome}' },
      { ...line, y: 92, height: 5, size: 8, bold: true, text: '{loanReminder}' },
      { x: 4, y: 98, width: 37, height: 9, size: 7, text: '{event}\n{shortDate}' },
      { kind: 'picture', x: 42, y: 98, width: 12, height: 9 },
    ],
  }),
});

const resultLabel = designDocument<Ardf>({
  id: 'result-label',
  includes: isBack,
  design: () => ({
    stock: STOCKS['DK-11209'],
    items: [
      { x: 3, y: 2, width: 56, height: 7, size: 12, bold: true, text: '{runner}' },
      { x: 3, y: 9, width: 56, height: 4, size: 8, text: '{number} · {category} · {club}' },
      { x: 3, y: 13, width: 32, height: 8, size: 15, bold: true, text: '{foxes}' },
      {
        x: 35,
        y: 13,
        width: 24,
        height: 8,
        size: 15,
        bold: true,
        align: 'right',
        text: '{runTime}',
      },
      { x: 3, y: 21.5, width: 32, height: 5, size: 8, text: '{route}' },
      { x: 35, y: 21.5, width: 24, height: 5, size: 8, align: 'right', text: '{result.status}' },
    ],
  }),
});

export const designs = [certificates, ticketDesign, resultLabel];
