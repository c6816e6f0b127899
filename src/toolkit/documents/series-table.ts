// A series' ranking as a table: a column for each part, with dropped results in brackets.

import type { DocumentTable, TableCell } from '../../kernel/contract/document';
import type { Translate } from '../../kernel/messages';
import { displayValue } from '../../kernel/ranking/exact';
import { displayFigure } from '../../kernel/ranking/standings';
import type { SeriesRow, SeriesStandings } from '../series';
import { figureColumn, nameColumn, placeColumn } from './columns';

/** What `rankSeries` gives, as a printed table. */
export function seriesTable(
  { criteria, rows }: SeriesStandings,
  partNames: readonly string[],
  language: string,
  t: Translate,
): DocumentTable {
  const partCell = ({ result, dropped }: SeriesRow['parts'][number]): TableCell => {
    const text = result ? displayFigure(criteria[0], result.values[0], language) : '–';
    return dropped ? { text: `(${text})`, tone: 'faint' } : text;
  };

  const carries = rows.some((row) => row.carried !== 0);
  const drops = rows.some((row) => row.parts.some(({ dropped }) => dropped));
  return {
    columns: [
      placeColumn(t),
      nameColumn(t),
      ...(rows.some((row) => row.club)
        ? [{ id: 'club', label: t('field.club.label'), grow: 2 }]
        : []),
      ...(carries ? [figureColumn('carried', t('series.carriedShort'))] : []),
      ...partNames.map((_, at) => figureColumn(`part${at}`, `${at + 1}.`)),
      ...criteria.map(({ id }, at) =>
        figureColumn(`sum${at}`, t(`criterion.${id}.short`), { strong: at === 0 }),
      ),
    ],
    rows: rows.map((row) => ({
      place: row.place ?? '–',
      name: row.name,
      club: row.club,
      carried: displayValue(row.carried, language),
      ...Object.fromEntries(row.parts.map((part, at) => [`part${at}`, partCell(part)])),
      ...Object.fromEntries(
        row.sums.map((sum, at) => [`sum${at}`, displayFigure(criteria[at], sum, language)]),
      ),
    })),
    notes: [
      partNames.map((name, at) => `${at + 1}. ${name}`).join(' · '),
      t('print.rankedBy', { criteria: criteria.map(({ id }) => t(`criterion.${id}.label`)) }),
      drops ? t('series.droppedNote') : '',
    ].filter(Boolean),
  };
}
