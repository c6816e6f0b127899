// The papers of the CPR test.

import { Flag, groupBy } from 'agon/sdk';
import type { TableColumn, TemplateDocument } from 'agon/sdk';
import {
  allTests,
  barcodeOf,
  cprResultOf,
  hasCpr,
  OUTCOME_DIGITS,
  testName,
  testNumber,
} from '../cpr/tests';
import { timetableOf } from '../cpr/timetable';
import type { Lifesaving } from '../fields';
import type { CprSlot, CprTest } from '../records';
import { clockText } from '../rules/time';
import { columnsOf, list, whoIs } from './columns';
import type { Context, Row } from './columns';

class Named {
  @Flag() memberNames = true;
}

class Cards extends Named {
  @Flag() asChecklist = false;
}

const testRow = ({ stage, options }: Context<Named>, test: CprTest & Partial<CprSlot>): Row => ({
  ...whoIs(stage, stage.entrant(test.entry)),
  number: testNumber(stage, test),
  name: testName(stage, test, options.memberNames),
  start: test.time === undefined ? '' : clockText(test.time),
  manikin: test.manikin,
});

function byManikin({ stage }: Context): [number, CprSlot[]][] {
  const slots = timetableOf(stage).flatMap(({ places }) => places.flatMap((slot) => slot ?? []));
  return [...groupBy(slots, ({ manikin }) => manikin)].sort(([a], [b]) => a - b);
}

const CPR = { offered: hasCpr, options: Named };

const timetable = list(
  { ...CPR, id: 'cpr-timetable', public: 'start', landscape: true },
  (context) => {
    const { stage, t } = context;
    const slots = timetableOf(stage);
    const manikins = (slots[0]?.places ?? []).map((_, at): TableColumn => ({
      id: `manikin${at}`,
      label: t('cpr.manikin', { number: at + 1 }),
      grow: 1,
    }));
    const cellOf = (slot: CprSlot | undefined): string => {
      const row = slot && testRow(context, slot);
      return row ? `${row.number} ${row.name}\n${row.category}` : '';
    };
    const rows = slots.map(({ time, places }) => ({
      start: clockText(time),
      ...Object.fromEntries(places.map((slot, at) => [`manikin${at}`, cellOf(slot)])),
    }));
    return [{ columns: [...columnsOf(t, 'start'), ...manikins], rows }];
  },
);

const manikinLists = list({ ...CPR, id: 'cpr-lists' }, (context) =>
  byManikin(context).map(([number, slots]) => ({
    title: context.t('cpr.manikin', { number }),
    newPage: true,
    columns: columnsOf(context.t, 'start', 'number', 'name', 'club', 'category', 'result'),
    rows: slots.map((slot) => testRow(context, slot)),
  })),
);

const cards: TemplateDocument<Lifesaving, Cards> = {
  id: 'cpr-cards',
  scope: 'stage',
  template: 'cpr-cards',
  offered: hasCpr,
  options: Cards,
  model(context) {
    const { stage, t, options } = context;
    const cardOf = (slot: CprSlot): object => {
      const { number } = stage.entrant(slot.entry);
      const codes = Object.entries(OUTCOME_DIGITS).map(([outcome, digit]) => ({
        label: t(`cpr.${outcome}`),
        code: barcodeOf(number ?? 0, slot.member, digit),
      }));
      return { ...testRow(context, slot), codes };
    };
    return {
      asChecklist: options.asChecklist,
      manikins: byManikin(context).map(([, slots]) => slots.map(cardOf)),
    };
  },
};

const results = list({ ...CPR, id: 'cpr-results' }, (context) => {
  const { stage, t } = context;
  const rows = allTests(stage).map((test) => {
    const result = cprResultOf(stage, test);
    return {
      ...testRow(context, test),
      points: result && (result.mark === 'tested' ? result.points : t(`penalty.${result.mark}`)),
    };
  });
  const count = rows.filter(({ points }) => points === undefined).length;
  return [
    {
      columns: columnsOf(t, 'number', 'name', 'club', 'category', 'points'),
      rows,
      notes: count ? [t('print.provisional', { count })] : [],
    },
  ];
});

const LOG_LINES = 18;

const log = list({ id: 'cpr-log', offered: hasCpr }, ({ stage, t }) =>
  Array.from({ length: stage.settings.manikins }, (_, at) => ({
    title: t('cpr.logOf', { number: at + 1 }),
    newPage: true,
    columns: columnsOf(t, 'start', 'number', 'result', 'notes').map((column) => ({
      ...column,
      box: true,
    })),
    rows: Array.from({ length: LOG_LINES }, () => ({})),
  })),
);

export const cprLists = [timetable, manikinLists, cards, results, log];
