// The wall list, in the order of columns that Go players are used to.

import { Choice, Int, List, placeText, standingsTable } from 'agon/sdk';
import type { DocumentContext, TableColumn, TableDocument } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Go } from '../fields';
import { standingsBy } from '../placement/wall-list';
import { CRITERIA, MAX_CATEGORIES, MAX_CRITERIA } from '../settings';
import type { CriterionId } from '../settings';

class Options {
  @List(Choice(CRITERIA, { literal: true }), {
    key: 'trialCriteria',
    max: MAX_CRITERIA,
    distinct: true,
  })
  criteria: CriterionId[] = [];

  @Int({ min: 1, max: MAX_CATEGORIES, optional: true, key: 'onlyCategory' }) category?: number;
}

const LEADING = ['num', 'place', 'name', 'rank', 'country', 'club'];

/** More cells side by side would be too small to read. */
const ROUNDS_ACROSS = 10;

function arranged(columns: readonly TableColumn[], context: DocumentContext<Go>): TableColumn[] {
  const entrants = context.standings().rows.map(({ entrant }) => entrant);
  const changes: Record<string, Partial<TableColumn>> = {
    place: { label: context.t('column.placeShort') },
    country: { optional: entrants.every(({ player }) => !player.fields.country) },
    club: { grow: 1 },
  };
  const leading = context.standings().criteria.some(({ id }) => id === 'NBW')
    ? LEADING
    : [...LEADING, 'NBW'];
  return [
    ...leading.flatMap((id) => columns.filter((column) => column.id === id)),
    ...columns.filter(({ id }) => id !== 'number' && !leading.includes(id)),
  ].map((column) => ({ ...column, ...changes[column.id] }));
}

export const standingsList: TableDocument<Go, Options> = {
  id: 'standings',
  scope: 'standings',
  public: 'results',
  options: Options,
  tables(asked) {
    const { t, stage, round, options } = asked;
    const whole = standingsBy(stage, round, options.criteria);
    const listed = whole.rows.filter(
      ({ entrant }) =>
        !options.category || cardOf(stage, entrant.id).category + 1 === options.category,
    );
    const context = { ...asked, standings: () => ({ ...whole, rows: listed }) };
    const table = standingsTable(context);
    // A shared place is printed only on its first row.
    const rows = context.standings().rows.map((row, at, all) => ({
      ...table.rows[at],
      place: row.place !== null && row.place === all[at - 1]?.place ? '' : placeText(row, t),
    }));
    const notes = [...(table.notes ?? []), t(`print.cells.${stage.settings.gameFormat}`)];
    const columns = arranged(table.columns, context);
    const later = columns.filter(({ id }) => id.startsWith('round')).slice(ROUNDS_ACROSS);
    const category = options.category && t('groups.category', { number: options.category });
    const main = {
      ...(category && { title: category }),
      columns: columns.filter((column) => !later.includes(column)),
      rows,
      notes,
    };
    if (later.length === 0) return [main];
    const title = t('print.laterRounds', { first: ROUNDS_ACROSS + 1, last: round });
    const who = columns.filter(({ id }) => id === 'num' || id === 'name');
    return [main, { title, columns: [...who, ...later], rows }];
  },
};
