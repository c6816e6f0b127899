// Any table as CSV or XLSX. Text stays text: nothing written here can become a formula.

import type { DocumentTable } from '../../kernel/contract/document';
import type { Sport } from '../../kernel/contract/sport';
import type { StageView } from '../../kernel/contract/stage';
import { entryFieldsOf, entryValuesOf } from '../../kernel/entry-fields';
import { labelOf, optionLabel } from '../../kernel/fields/field';
import type { Field } from '../../kernel/fields/field';
import type { Translate } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { oneForEachCompetition } from '../../kernel/stage-view';
import { writeDelimited } from '../../toolkit/tables/delimited';
import { localeOf } from '../../toolkit/translate';
import { cellText } from '../printing/table-model';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface Sheet {
  readonly name: string;
  /** The first is the head. */
  readonly rows: readonly (readonly (string | number)[])[];
}

/** A figure such as `+12` or `31½` as the number that it is; anything else as it stands. */
export function asFigure(text: string): string | number {
  const found = /^([+-]?)(0|[1-9]\d{0,14})?([¼½¾]?)$/.exec(text.replace('−', '-'));
  if (!found || (!found[2] && !found[3])) return text;
  const size = Number(found[2] ?? 0) + ['', '¼', '½', '¾'].indexOf(found[3]) / 4;
  return found[1] === '-' ? -size : size;
}

export function sheetOfTable({ title, columns, rows }: DocumentTable, name: string): Sheet {
  const cells = rows.map((row) =>
    columns.map(({ id, align }) =>
      align === 'right' ? asFigure(cellText(row[id])) : cellText(row[id]),
    ),
  );
  return { name: title ?? name, rows: [columns.map(({ label }) => label), ...cells] };
}

/** Under headers and in words that an import reads back. */
export function sheetOfValues(
  name: string,
  fields: readonly Field[],
  rows: readonly Values[],
  t: Translate,
): Sheet {
  const shown = fields.filter(({ hidden, type }) => !hidden && type !== 'group');
  const cell = (field: Field, value: unknown): string | number => {
    if (typeof value === 'boolean') return t(value ? 'word.yes' : 'word.no');
    if (value === undefined) return '';
    if (field.type === 'choice' && !field.literal) return t(optionLabel(field, String(value)));
    return typeof value === 'number' ? value : [value].flat().join(', ');
  };
  const body = rows.map((values) => shown.map((field) => cell(field, values[field.name])));
  return { name, rows: [shown.map((field) => t(labelOf(field))), ...body] };
}

export function sheetOfEntries(sport: Sport, stages: readonly StageView[], t: Translate): Sheet {
  const named = stages.some(({ competition }) => competition.name);
  const competition: Field = { name: 'competition', type: 'text', hidden: !named };
  const rows = oneForEachCompetition(stages).flatMap((stage) =>
    stage.entrants.map((entrant) => ({
      competition: stage.competition.name,
      ...entryValuesOf(entrant),
    })),
  );
  return sheetOfValues(t('step.entries'), [competition, ...entryFieldsOf(sport)], rows, t);
}

/** As the language's spreadsheets expect it: with a decimal comma, `;` parts the cells. */
function csvOf(sheets: readonly Sheet[], language: string): Uint8Array {
  const hasComma = (0.5).toLocaleString(localeOf(language)).includes(',');
  const lines = sheets.flatMap(({ name, rows }, at) => [
    ...(at > 0 ? [[]] : []),
    ...(sheets.length > 1 ? [[name]] : []),
    ...rows,
  ]);
  return Buffer.from(`\ufeff${writeDelimited(lines, hasComma ? ';' : ',', '\r\n')}`);
}

export async function writeTables(
  sheets: readonly Sheet[],
  format: TableFormat,
  language: string,
): Promise<Uint8Array> {
  if (format === 'csv') return csvOf(sheets, language);
  const { writeSheets } = await import('./spreadsheet.js');
  return writeSheets(sheets);
}
