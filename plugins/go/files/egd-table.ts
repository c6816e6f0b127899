// The European Go Database's tournament table, `.h9`.

import { notice, Str, toNumber } from 'agon/sdk';
import type { FileFormat, ImportedEvent } from 'agon/sdk';
import { adjustedMinutes, egfClassOf } from '../egf-class';
import type { Go, GoStage } from '../fields';
import { cellText } from '../placement/cells';
import { shownRank } from '../strength';
import { classProblems, commonProblems, playersWhere } from './export-checks';
import { isSurelyCell } from './read-cells';
import { firstLines, homeOf, isComment, known, linesOf, numberIn } from './read-rows';
import { readResultTable, splitAtRank } from './read-rows';
import type { RowReader } from './read-rows';
import { fileOf, nameTokens, oneLine, resultRows } from './result-table';
import { TableOptions, token } from './result-table';
import type { ResultRow } from './result-table';

class Options extends TableOptions {
  @Str({ pattern: '[A-Z]{2}', upperCase: true }) hostCountry = '';
}

const OVERTIMES = {
  SUDDENDEATH: 'Sudden death',
  STDBYOYOMI: 'Standard byo-yomi',
  CANBYOYOMI: 'Canadian byo-yomi',
  FISCHER: 'Fischer system',
};

/** Readers expect at least this many score columns. */
const SCORES = 4;

/** Where more than half of the players are from, if there is such a country. */
function homeCountry(rows: readonly ResultRow[]): string {
  const countries = rows.map(({ entrant }) => entrant.player.fields.country);
  const isMost = (country: string): boolean =>
    2 * countries.filter((other) => other === country).length > countries.length;
  return [...new Set(countries)].find(isMost) ?? '';
}

function headers({ event, settings }: GoStage, country: string): string[] {
  const reduction = settings.hdCeiling === 0 ? 9 : settings.hdCorrection;
  const values = {
    CL: egfClassOf(settings),
    EV: event.name,
    PC: `${country},${event.place}`,
    DT: `${event.date},${event.endDate ?? event.date}`,
    ...(reduction >= 0 && { HA: `h${reduction}` }),
    KM: String(settings.komi),
    TM: String(Math.floor(adjustedMinutes(settings))),
    CM: OVERTIMES[settings.complementaryTimeSystem],
  };
  const inBrackets = (text: string): string =>
    oneLine(text).replaceAll('[', '(').replaceAll(']', ')');
  return Object.entries(values).map(([tag, text]) => `; ${tag}[${inBrackets(text)}]`);
}

function rowText({ number, entrant, values, cells }: ResultRow, stage: GoStage): string {
  const { fields } = entrant.player;
  const scores = stage.settings.criteria.map((id) => String(toNumber(values[id])).padStart(4));
  return [
    String(number).padStart(4),
    nameTokens(entrant).padEnd(30),
    shownRank(fields).padStart(3),
    fields.country || 'XX',
    (token(entrant.club).slice(0, 4) || 'xxxx').padStart(4),
    ...scores,
    ...Array<string>(Math.max(0, SCORES - scores.length)).fill('0'),
    ...cells.map((cell) =>
      cellText(cell)
        .replace(/^\d+/, (row) => row.padStart(4))
        .padEnd(8),
    ),
    ...(/^\d{8}$/.test(fields.egfPin) ? [`|${fields.egfPin}`] : []),
  ].join(' ');
}

const readRow: RowReader = (text) => {
  const [row, pin = ''] = text.split('|');
  const found = splitAtRank(row);
  if (!found) return null;
  const { values, rest } = found;
  const home = /^[a-z]{2}$/i.test(rest[0] ?? '') ? (isSurelyCell(rest[1] ?? '') ? 1 : 2) : 0;
  return {
    values: { ...values, ...homeOf(...rest.slice(0, home)), ...known({ egfPin: pin.trim() }) },
    tokens: rest.slice(home),
  };
};

function read(bytes: Uint8Array): ImportedEvent<Go> {
  const lines = linesOf(bytes);
  const comments = lines.filter(isComment).join('\n');
  const header = (tag: string): string | undefined =>
    new RegExp(`\\b${tag}\\s*\\[(.*?)\\]`).exec(comments)?.[1].trim();
  const reduction = numberIn(header('HA'));
  const event = readResultTable(lines, readRow, reduction);
  const [date, end = ''] = header('DT')?.match(/\d{4}-\d\d-\d\d/g) ?? [];
  const minutes = numberIn(header('TM'));
  const place = header('PC')?.replace(/^[a-z]{0,2}\s*,\s*/i, '');
  return {
    ...event,
    details: {
      ...known({ name: header('EV'), place }),
      ...(date && { date, endDate: end > date ? end : null }),
    },
    settings: {
      ...event.settings,
      ...known({ komi: numberIn(header('KM')) }),
      ...(header('CL') === 'D' && { bInternet: true }),
      ...(reduction === 9 && { hdCeiling: 0 }),
      ...(reduction !== undefined && reduction <= 3 && { hdCorrection: reduction }),
      ...(minutes && { basicTime: Math.floor(minutes), complementaryTimeSystem: 'SUDDENDEATH' }),
    },
    problems: [
      ...(event.problems ?? []),
      ...(minutes ? [notice('cells.adjustedTime', { minutes })] : []),
      ...(header('DT') && !date ? [notice('cells.date', { text: header('DT')! })] : []),
    ],
  };
}

export const egdTable: FileFormat<Go, Options> = {
  id: 'h9',
  extension: '.h9',
  options: Options,
  detect: (bytes) =>
    firstLines(bytes).some((text) =>
      isComment(text) ? /\b(EV|CL|DT)\[.*\]/.test(text) : readRow(text)?.tokens.some(isSurelyCell),
    ),
  read,
  check: ({ stage, options }) => [
    ...commonProblems(stage, options),
    ...playersWhere(stage, 'export.noCountry', ({ player }) => !player.fields.country),
    ...playersWhere(stage, 'export.noPin', ({ player }) => !/^\d{8}$/.test(player.fields.egfPin)),
    ...(options.hostCountry || homeCountry(resultRows(stage)) ? [] : [notice('export.noHost')]),
    ...classProblems(stage),
  ],
  write({ stage, options }) {
    const rows = resultRows(stage, options);
    const scores = stage.settings.criteria.map((id) => id.padStart(4)).join(' ');
    return fileOf(
      [
        ...headers(stage, options.hostCountry || homeCountry(rows)),
        '; Generated by Agon',
        ';',
        `; Pl ${'Name'.padEnd(30)}  Rk Co Club ${scores}`,
        ...rows.map((row) => rowText(row, stage)),
      ],
      options,
    );
  },
};
