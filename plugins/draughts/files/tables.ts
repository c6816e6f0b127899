// The cross table and the rating report table, each as CSV and as a web page.

import { encodeText, writeDelimited } from 'agon/sdk';
import type { ExportContext, FileFormat, Problem } from 'agon/sdk';
import { ratingFaults } from '../checks';
import type { Draughts } from '../fields';
import { readCrossTable, readWorkbook } from './read-table';
import { placeHeadOf } from './table-rows';
import { arbiterTable, reportTable } from './write-table';
import type { WrittenTable } from './write-table';

function asCsv({ titles, head, rows, notes }: WrittenTable): Uint8Array {
  const lines = [...titles.map((title) => [title]), head, ...rows, ...notes.map((note) => [note])];
  return encodeText(`\ufeff${writeDelimited(lines, ';', '\r\n')}`);
}

function asHtml({ titles, head, rows, notes }: WrittenTable): Uint8Array {
  const tag = (name: string) => (text: string | number) =>
    `<${name}>${String(text).replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</${name}>`;
  const page = [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    tag('title')(titles.slice(0, 2).join(' · ')),
    '<style>body{font-family:sans-serif}table{border-collapse:collapse}' +
      'td,th{border:1px solid #999;padding:2px 6px;white-space:nowrap}</style>',
    ...titles.map(tag('p')),
    `<table>\n<tr>${head.map(tag('th')).join('')}</tr>`,
    ...rows.map((cells) => `<tr>${cells.map(tag('td')).join('')}</tr>`),
    '</table>',
    ...notes.map(tag('p')),
    '</html>\n',
  ];
  return encodeText(page.join('\n'));
}

/** An event that is to be rated gives no incomplete report; another is only warned. */
function checkReport({ stage }: ExportContext<Draughts>): Problem[] {
  const severity = stage.settings.rated ? 'error' : 'warning';
  return ratingFaults(stage).map((fault) => ({ ...fault, severity }));
}

export const tableFormats: FileFormat<Draughts>[] = [
  {
    id: 'cross-table',
    extension: '.csv',
    detect: (bytes) => placeHeadOf(bytes) === 'place',
    read: readCrossTable,
    readSheets: readWorkbook,
    write: (context) => asCsv(arbiterTable(context)),
  },
  { id: 'cross-table-html', extension: '.html', write: (context) => asHtml(arbiterTable(context)) },
  {
    id: 'report',
    extension: '.csv',
    detect: (bytes) => placeHeadOf(bytes) === 'pl',
    read: readCrossTable,
    check: checkReport,
    write: (context) => asCsv(reportTable(context)),
  },
  {
    id: 'report-html',
    extension: '.html',
    check: checkReport,
    write: (context) => asHtml(reportTable(context)),
  },
];
