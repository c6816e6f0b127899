// The lists before a class: horses, riders, entries, the start list and the judge's sheet.

import { compareNames, groupBy, twoDigits } from 'agon/sdk';
import type { DocumentContext, DocumentTable, TableColumn, TableDocument } from 'agon/sdk';
import type { TemplateDocument } from 'agon/sdk';
import { OF_HORSE, OF_RIDER } from '../fields';
import type { Jumping, Pair, Stage } from '../fields';
import { keysOf } from '../order/format';
import { gapsIn } from '../order/spacing';
import { legOf, legsOf } from '../rules/legs';
import { horseKey, horseOf, orderOf, riderKey, riderOf } from '../rules/pairs';
import { remarksOn } from '../views/desk';
import { classLegend, courseLine, credits, pairCells, pairColumns } from './captions';

type Context = DocumentContext<Jumping>;

/** Each rider or horse of the show once, with the fields that any of them has filled. */
function register(id: string, isRiders: boolean): TableDocument<Jumping> {
  const [keyOf, nameOf] = isRiders
    ? [riderKey, ({ player }: Pair) => `${player.name} ${player.firstName}`.trim()]
    : [horseKey, horseOf];
  const fields = isRiders ? OF_RIDER : OF_HORSE;
  return {
    id,
    scope: 'stage',
    overall: true,
    subject: ({ t }) => t('paper.allClasses'),
    tables({ stage, t }) {
      const { riderExtraName: riderExtra, horseExtraName: horseExtra } = stage.settings;
      const renamed = new Map(Object.entries({ riderExtra, horseExtra }));
      const entered = stage.eventStages.flatMap(({ entrants }, at) =>
        entrants.filter(keyOf).map((pair) => ({ pair, position: at + 1 })),
      );
      const rows: Record<string, string | number | undefined>[] = [
        ...groupBy(entered, ({ pair }) => keyOf(pair)).values(),
      ]
        .sort(([first], [second]) => compareNames(nameOf(first.pair), nameOf(second.pair)))
        .map((own) => ({
          ...own[0].pair.player.fields,
          club: own[0].pair.club,
          name: nameOf(own[0].pair),
          classes: [...new Set(own.map(({ position }) => position))].join(', '),
        }));
      const column = (name: string, label: string): TableColumn => ({
        id: name,
        label,
        grow: ['club', 'owner', 'breeder', 'father', 'mother', 'mothersFather', 'classes'].includes(
          name,
        )
          ? 2
          : undefined,
        optional: name === 'born' || !rows.some((row) => row[name]),
      });
      const columns = [
        {
          id: 'name',
          label: t(isRiders ? 'head.rider' : 'field.animal.label'),
          grow: 3,
          strong: true,
        },
        ...fields.map((name) => column(name, renamed.get(name) || t(`field.${name}.label`))),
        column('classes', t('head.classes')),
      ];
      return [{ columns, rows, notes: [classLegend(stage.eventStages)] }];
    },
  };
}

export const [horseList, riderList] = [register('horses', false), register('riders', true)];

export const entryList: TableDocument<Jumping> = {
  id: 'entries',
  scope: 'stage',
  public: 'start',
  tables({ stage, t }) {
    const pairs = stage.entrants.toSorted(
      (first, second) => (first.number ?? 0) - (second.number ?? 0),
    );
    const rows = pairs.map((pair) => ({
      ...pairCells(pair, true),
      remarks: remarksOn(stage, pair, 1, t),
    }));
    const remarks = {
      id: 'remarks',
      label: t('head.remarks'),
      optional: !rows.some((row) => row.remarks),
    };
    const notes = [t('entry.count', { count: rows.length }), ...credits(stage, t)];
    return [{ columns: [...pairColumns(t, pairs, true), remarks], rows, notes }];
  },
};

function estimate({ settings: { firstStart, secondsEach } }: Stage, before: number): string {
  const [hours, minutes] = firstStart.split(':').map(Number);
  const total = hours * 60 + minutes + Math.floor((before * secondsEach) / 60);
  return `${Math.floor(total / 60) % 24}:${twoDigits(total % 60)}`;
}

/** Before the start list is made, that is the first round in the order of entry. */
const roundsIn = ({ rounds }: Context): readonly number[] => (rounds.length > 0 ? rounds : [1]);

function startTable({ stage, t }: Context, round: number): DocumentTable {
  const order = orderOf(stage, round);
  const gaps = gapsIn(order, keysOf);
  const isTimed = round === 1 && stage.settings.firstStart !== '';
  const rows = order.map((pair, at) => ({
    ...pairCells(pair, true),
    order: at + 1,
    number: `${pair.number ?? ''}${gaps[at] ? ` (${gaps[at]})` : ''}`,
    estimate: isTimed ? estimate(stage, at) : '',
    remarks: remarksOn(stage, pair, round, t),
  }));
  return {
    title: courseLine(stage, round, t),
    columns: [
      { id: 'order', label: t('head.order'), align: 'right', strong: true },
      { id: 'estimate', label: t('head.estimate'), align: 'right', optional: !isTimed },
      ...pairColumns(t, order, true),
      { id: 'remarks', label: t('head.remarks'), optional: !rows.some((row) => row.remarks) },
    ],
    rows,
    notes: [...(gaps.some(Boolean) ? [t('paper.gaps')] : []), ...credits(stage, t)],
  };
}

export const startList: TableDocument<Jumping> = {
  id: 'draw',
  scope: 'rounds',
  public: 'start',
  tables: (context) => roundsIn(context).map((round) => startTable(context, round)),
};

/** A row for each starter and a box for each element. Two phases share their row. */
export const judgeSheet: TemplateDocument<Jumping> = {
  id: 'judge-sheet',
  scope: 'round',
  template: 'judge-sheet',
  landscape: true,
  model({ stage, round: chosen, t }) {
    const leg = legOf(stage, chosen || 1);
    const legs = leg.role === 'phase' ? legsOf(stage) : [leg];
    const boxes = legs.flatMap(({ fences, hasJoker }) => [
      ...[...fences, ...(hasJoker ? [t('timing.joker')] : [])].map((label) => ({
        label,
        isSum: false,
      })),
      ...[t('head.time'), t('head.total')].map((label) => ({ label, isSum: true })),
    ]);
    return {
      title: legs.map(({ round }) => courseLine(stage, round, t)).join(' · '),
      span: boxes.length + 2,
      boxes,
      rows: orderOf(stage, legs[0].round).map((pair) => ({
        number: pair.number,
        horse: horseOf(pair),
        rider: riderOf(pair),
      })),
    };
  },
};
