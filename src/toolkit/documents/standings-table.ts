// Standings as a printed table, and the document that is just that table.

import type { DocumentContext, DocumentTable, TableColumn } from '../../kernel/contract/document';
import type { TableDocument } from '../../kernel/contract/document';
import type { StandingRow, Standings } from '../../kernel/contract/ranking';
import type { SportTypes } from '../../kernel/contract/stage';
import { spell } from '../../kernel/messages';
import type { Translate } from '../../kernel/messages';
import { countedRounds, displayFigure } from '../../kernel/ranking/standings';
import { isOpen } from '../../kernel/references';
import { nameColumn, placeColumn } from './columns';

/** A number, or why the row has none. */
export function placeText(row: StandingRow, t: Translate): string {
  if (row.place !== null) return String(row.place);
  if (row.entrant.status === 'disqualified') return t('place.disqualified');
  return row.entrant.unranked ? t('place.unranked') : '–';
}

/** A line that spells out the columns' abbreviations. */
export function legendOf(standings: Standings, t: Translate): string {
  return standings.figures
    .map(({ id }) => [t(`criterion.${id}.short`), t(`criterion.${id}.label`)])
    .filter(([short, label]) => short !== label)
    .map((pair) => pair.join(' = '))
    .join(' · ');
}

/** Place, number, name, club, the ranking's own columns, then its figures. */
export function standingsTable<T extends SportTypes>(
  context: DocumentContext<T>,
  ranking?: string,
): DocumentTable {
  const { t, stage, language } = context;
  const standings = context.standings(ranking);
  const hasClubs = standings.rows.some((row) => row.entrant.club);
  const columns: TableColumn[] = [
    placeColumn(t),
    { id: 'number', label: t('field.number.label'), align: 'right', optional: true },
    nameColumn(t),
    { id: 'club', label: t('field.club.label'), grow: 2, optional: !hasClubs },
    ...standings.columns.map(({ id, label, align }) => ({ id, label: spell(label, t), align })),
    ...standings.figures.map(({ id }): TableColumn => ({
      id,
      label: t(`criterion.${id}.short`),
      align: 'right',
      strong: id === standings.criteria[0]?.id,
    })),
  ];
  const rows = standings.rows.map((row) => ({
    place: placeText(row, t),
    number: row.entrant.number,
    name: row.entrant.name,
    club: row.entrant.club,
    ...Object.fromEntries(standings.columns.map((column) => [column.id, column.text(row)])),
    ...Object.fromEntries(
      standings.figures.map((figure) => [
        figure.id,
        displayFigure(figure, row.values[figure.id], language),
      ]),
    ),
  }));
  const counted = countedRounds(stage, standings.round);
  const open = counted.flatMap((round) => round.games).filter(isOpen).length;
  const order = standings.criteria.map(({ id }) => t(`criterion.${id}.label`));
  const notes = [
    open > 0 ? t('print.provisional', { count: open }) : '',
    t('print.rankedBy', { criteria: order }),
    legendOf(standings, t),
  ];
  return { columns, rows, notes: notes.filter(Boolean) };
}

/**
 * The standings as a public document; by default of the main ranking.
 * @example documents: [standingsDocument('ranking')]
 */
export function standingsDocument<T extends SportTypes>(
  id = 'standings',
  ranking?: string,
  more: Pick<TableDocument<T>, 'formats' | 'overall'> = {},
): TableDocument<T> {
  return {
    id,
    ...more,
    scope: 'standings',
    public: 'results',
    tables: (context) => [standingsTable(context, ranking)],
  };
}
