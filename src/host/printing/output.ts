// Rendered documents as one file.

import { refuse } from '../../kernel/messages';
import { sheetOfTable, TABLE_FORMATS, writeTables } from '../files/write-table';
import type { RenderedDocument } from './html';
import type { PdfPrinter } from './pdf';

export const OUTPUTS = ['pdf', 'html', ...TABLE_FORMATS] as const;

/** A PDF or a spreadsheet takes any number of documents; a web page takes the first. */
export async function writeOutput(
  documents: readonly RenderedDocument[],
  format: (typeof OUTPUTS)[number],
  language: string,
  printer: PdfPrinter,
): Promise<Uint8Array> {
  if (format === 'html') return Buffer.from(documents[0].html);
  if (format === 'pdf') return printer.print(documents);
  const sheets = documents.flatMap(({ content: { body, title } }) =>
    'tables' in body
      ? body.tables.map((table) => sheetOfTable(table, title))
      : refuse('print.notATable', { title }),
  );
  return writeTables(sheets, format, language);
}
