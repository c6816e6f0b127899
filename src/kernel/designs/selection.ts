// Who gets a label, in what order, and what each one says.

import type { DesignDocument, DocumentContext } from '../contract/document';
import type { Sport } from '../contract/sport';
import type { SportTypes } from '../contract/stage';
import { entryFieldsOf } from '../entry-fields';
import { Choice, EntryRef, Flag, Int, List, Str } from '../fields/decorators';
import { compareNames, fold, fullName } from '../names';
import { groupOf } from '../ranking/groups';
import type { Design } from './design';
import { merge, MERGE_FIELD } from './layout';
import { mergeFieldsOf } from './merge-fields';
import type { Subject } from './merge-fields';

const ORDERS = {
  number: (a, b) => (a.entrant.number ?? 0) - (b.entrant.number ?? 0),
  name: (a, b) => compareNames(a.entrant.name, b.entrant.name),
  club: (a, b) => compareNames(a.entrant.club, b.entrant.club),
  place: (a, b) => (a.row?.position ?? 1e9) - (b.row?.position ?? 1e9),
} satisfies Record<string, (first: Subject, second: Subject) => number>;

export type LabelOrder = keyof typeof ORDERS;

export class DesignOptions {
  @Flag() everyCompetition = false;
  @Str({ optional: true }) ranking?: string;
  @Int({ min: 1, optional: true }) upToPlace?: number;
  @Int({ min: 1, optional: true }) fromNumber?: number;
  @Int({ min: 1, optional: true }) toNumber?: number;
  /** A club, or a value of another field declared `grouping`. */
  @Str({ optional: true, key: 'onlyGroup' }) group?: string;
  @List(EntryRef(), { optional: true, key: 'onlyEntries' }) entryIds?: number[];
  @Choice(Object.keys(ORDERS), { optional: true, key: 'labelOrder' }) order?: LabelOrder;
  /** The first label that a part-used sheet still has, counted row by row from 1. */
  @Int({ min: 1, max: 1800 }) startAt = 1;
  @Int({ min: 1, max: 100 }) copies = 1;
  @Flag({ key: 'blankResults' }) blank = false;
  @Flag() withReserves = false;
}

export interface Label {
  readonly entryId: number;
  readonly name: string;
  /** For each of the design's items. */
  readonly texts: readonly string[];
}

export function subjectsOf(
  sport: Sport,
  document: Pick<DesignDocument, 'includes' | 'order'>,
  { perPerson }: Pick<Design, 'perPerson'>,
  context: DocumentContext<SportTypes, DesignOptions>,
): Subject[] {
  const { stage, options } = context;
  const { upToPlace, fromNumber = 0, toNumber = Infinity, group } = options;
  const rows = new Map(context.standings(options.ranking).rows.map((row) => [row.entrant.id, row]));
  const chosen = options.entryIds?.length ? new Set(options.entryIds) : null;
  const groupings = entryFieldsOf(sport).filter(({ grouping }) => grouping);
  const isWanted = ({ entrant, row }: Subject): boolean =>
    (chosen?.has(entrant.id) ?? (options.withReserves || entrant.status !== 'waiting')) &&
    (options.blank ||
      (document.includes?.(entrant, { ...context, row, person: entrant.player }) ?? true)) &&
    (!upToPlace || (row?.place ?? Infinity) <= upToPlace) &&
    (entrant.number ?? 0) >= fromNumber &&
    (entrant.number ?? 0) <= toNumber &&
    (!group ||
      [row?.within ?? '', ...groupings.map(({ name }) => groupOf(entrant, name))]
        .map(fold)
        .includes(fold(group)));
  const order = options.order ?? document.order ?? 'number';
  const compare =
    typeof order === 'string'
      ? ORDERS[order]
      : (a: Subject, b: Subject) => order(a.entrant, b.entrant);
  return stage.entrants
    .map((entrant): Subject => ({ entrant, person: entrant.player, row: rows.get(entrant.id) }))
    .filter(isWanted)
    .sort((a, b) => compare(a, b) || ORDERS.name(a, b))
    .flatMap((subject) =>
      perPerson && subject.entrant.people.length > 0
        ? subject.entrant.people.map((person) => ({ ...subject, person }))
        : subject,
    );
}

export function labelsOf(
  sport: Sport,
  document: DesignDocument,
  design: Design,
  context: DocumentContext<SportTypes, DesignOptions>,
): Label[] {
  const { ranking, blank } = context.options;
  const used = new Set(
    design.items.flatMap(({ text }) => [...text.matchAll(MERGE_FIELD)].map(([, id]) => id)),
  );
  const fields = mergeFieldsOf(sport, context, ranking).filter(({ id }) => used.has(id));
  return subjectsOf(sport, document, design, context).map((subject) => {
    const values = Object.fromEntries(
      fields.map((field) => [field.id, blank && field.isResult ? '' : field.value(subject)]),
    );
    return {
      entryId: subject.entrant.id,
      name: fullName(subject.person),
      texts: design.items.map(({ text }) => merge(text, values)),
    };
  });
}
