// The entry list and the draw, as any sport can print them.

import type { DocumentContext, DocumentTable, TableDocument } from '../../kernel/contract/document';
import type { Entrant, SportTypes } from '../../kernel/contract/stage';
import { Choice } from '../../kernel/fields/decorators';
import type { Side } from '../../kernel/model';
import { compareNames } from '../../kernel/names';

const ORDERS = {
  name: () => 0,
  number: (a, b) => (a.number ?? Infinity) - (b.number ?? Infinity) || 0,
  club: (a, b) => compareNames(a.club, b.club),
} satisfies Record<string, (first: Entrant, second: Entrant) => number>;

class EntryListOptions {
  @Choice(Object.keys(ORDERS)) sortBy: keyof typeof ORDERS = 'name';
}

/** Position, name, club and number of everyone entered, with a remark on those who do not play. */
export function entryListDocument<T extends SportTypes>(
  id = 'entries',
): TableDocument<T, EntryListOptions> {
  return {
    id,
    scope: 'stage',
    public: 'start',
    overall: true,
    options: EntryListOptions,
    tables({ stage, options, t }) {
      const rows = stage.entrants
        .toSorted((a, b) => ORDERS[options.sortBy](a, b) || compareNames(a.name, b.name))
        .map((entrant, index) => {
          const absence = entrant.checkedIn ? '' : t('entry.notCheckedIn');
          const status =
            entrant.status === 'active' ? absence : t(`field.status.options.${entrant.status}`);
          const { name, club, number } = entrant;
          return { position: index + 1, name, club, number, status, paid: entrant.paid ? '✓' : '' };
        });
      const columns: DocumentTable['columns'] = [
        { id: 'position', label: '#', align: 'right' },
        { id: 'name', label: t('field.name.label'), grow: 3, strong: true },
        { id: 'club', label: t('field.club.label'), grow: 2 },
        { id: 'number', label: t('field.number.label'), align: 'right' },
        {
          id: 'status',
          label: t('field.status.label'),
          optional: rows.every((row) => !row.status),
        },
        { id: 'paid', label: t('field.paid.label'), align: 'centre', optional: true },
      ];
      return [{ columns, rows, notes: [t('entry.count', { count: rows.length })] }];
    },
  };
}

function drawTable<T extends SportTypes>(
  context: DocumentContext<T>,
  number: number,
): DocumentTable {
  const { stage, t } = context;
  const { games, byes } = stage.round(number);
  const names = (side: Side): string =>
    side.entries.map((id) => stage.nameIn(id, number)).join('\n');
  const sides = Array.from(
    { length: Math.max(0, ...games.map((g) => g.sides.length)) },
    (_, at) => at,
  );
  const resting = byes.map((bye) => names(bye.sides[0]));
  return {
    title: context.rounds.length > 1 ? t('round.name', { round: number }) : undefined,
    columns: [
      { id: 'number', label: t('match.number'), align: 'right', strong: true },
      ...sides.map((at) => ({ id: `side${at}`, label: t(`side.${at}`), grow: 1 })),
      { id: 'result', label: t('field.result.label'), align: 'centre', box: true },
    ],
    rows: games.map((game) => ({
      number: `${game.number}${game.manual ? '*' : ''}`,
      ...Object.fromEntries(game.sides.map((side, at) => [`side${at}`, names(side)])),
      result: context.resultText(game),
    })),
    notes: [
      ...(resting.length > 0 ? [t('print.byes', { names: resting, count: resting.length })] : []),
      ...(games.some((game) => game.manual) ? [t('print.manual')] : []),
    ],
  };
}

/** Each round's games with a box for the result, then its byes. */
export function drawDocument<T extends SportTypes>(id = 'draw'): TableDocument<T> {
  return {
    id,
    scope: 'rounds',
    public: 'start',
    tables: (context) => context.rounds.map((number) => drawTable(context, number)),
  };
}
