// The columns that the sport's lists share. A column's head is `head.<id>`.

import { Str } from 'agon/sdk';
import type {
  DocumentContext,
  DocumentTable,
  TableColumn,
  TableDocument,
  Translate,
} from 'agon/sdk';
import type { Competitor, Lifesaving, Stage } from '../fields';
import { categoryOf, nameOf } from '../rules/competitors';

export type Row = DocumentTable['rows'][number];
export type Context<Options = object> = DocumentContext<Lifesaving, Options>;
export type Tables<Options extends object = object> = TableDocument<Lifesaving, Options>;

export class Filtered {
  @Str({ key: 'useFilter' }) filter = '';
}

const FIGURE = { align: 'right' } as const;
const KEY_FIGURE = { ...FIGURE, strong: true };

const STYLES = {
  place: KEY_FIGURE,
  heat: KEY_FIGURE,
  lane: FIGURE,
  number: FIGURE,
  name: { grow: 3, strong: true },
  club: { grow: 2 },
  region: { private: false },
  birthYear: FIGURE,
  category: {},
  discipline: { grow: 2 },
  members: { grow: 4 },
  start: {},
  time: FIGURE,
  entryTime: FIGURE,
  entryPoints: FIGURE,
  record: FIGURE,
  points: KEY_FIGURE,
  diff: FIGURE,
  penalty: {},
  code: { strong: true },
  fault: { grow: 5 },
  limit: {},
  next: {},
  admission: {},
  position: { grow: 2 },
  level: {},
  gold: FIGURE,
  silver: FIGURE,
  bronze: FIGURE,
  entries: FIGURE,
  swims: FIGURE,
  penalties: FIGURE,
  manikin: FIGURE,
  result: { box: true },
  notes: { box: true, grow: 4 },
} satisfies Record<string, Partial<TableColumn>>;

export type ColumnId = keyof typeof STYLES;

export const columnsOf = (t: Translate, ...ids: ColumnId[]): TableColumn[] =>
  ids.map((id) => ({ id, label: t(`head.${id}`), ...STYLES[id] }));

export const optional = (columns: readonly TableColumn[]): TableColumn[] =>
  columns.map((column) => ({ ...column, optional: true }));

export const whoIs = (stage: Stage, who: Competitor): Row => ({
  number: who.number,
  name: nameOf(who),
  club: who.club,
  region: who.fields.region,
  birthYear: who.player.fields.birthYear,
  category: categoryOf(stage, who),
  members: who.people.map((player) => nameOf({ player })).join('; '),
});

/** The columns that say who it is, without those that nobody fills. */
export function whoColumns({ stage, t }: Context): TableColumn[] {
  const has = (value: (who: Competitor) => unknown): boolean => stage.entrants.some(value);
  return [
    ...columnsOf(t, 'name', 'club'),
    ...(has(({ fields }) => fields.region) ? columnsOf(t, 'region') : []),
    ...(has(({ player }) => player.fields.birthYear) ? columnsOf(t, 'birthYear') : []),
    ...(stage.settings.teams ? optional(columnsOf(t, 'members')) : []),
  ];
}

/** A list of the whole competition. A document without any table would be a blank page. */
export function list<Options extends object>(
  head: Omit<Tables<Options>, 'tables' | 'scope'>,
  tables: (context: Context<Options>) => DocumentTable[],
): Tables<Options> {
  return {
    scope: 'stage',
    ...head,
    tables(context) {
      const own = tables(context);
      return own.length > 0 ? own : [{ columns: columnsOf(context.t, 'name'), rows: [] }];
    },
  };
}
