// The French federation's result file, `.tou`.

import { isoDay, notice } from 'agon/sdk';
import type { FileFormat, ImportedEvent } from 'agon/sdk';
import { adjustedMinutes } from '../egf-class';
import type { Go, GoStage } from '../fields';
import { cellText } from '../placement/cells';
import type { Settings } from '../settings';
import { shownRank } from '../strength';
import { commonProblems, playersWhere } from './export-checks';
import { firstLines, homeOf, known, linesOf, numberIn } from './read-rows';
import { readResultTable, splitAtRank } from './read-rows';
import type { RowReader } from './read-rows';
import { fileOf, nameTokens, oneLine, resultRows } from './result-table';
import { TableOptions, token } from './result-table';
import type { ResultRow } from './result-table';

/** The column is one wider, so that a blank always stands before the rank. */
const NAME_WIDTH = 24;

function headers({ event, settings }: GoStage): string[] {
  const hasOvertime = settings.complementaryTimeSystem !== 'SUDDENDEATH';
  const values = {
    name: settings.shortName || event.name,
    date: event.date.split('-').reverse().join('/'),
    vill: event.place,
    comm: event.name,
    prog: 'Agon',
    size: settings.size,
    time: `${settings.basicTime}${hasOvertime ? '+b' : ''}`,
    ta: Math.floor(adjustedMinutes(settings)),
    komi: settings.komi,
  };
  return Object.entries(values).map(([name, value]) => `;${name}=${oneLine(String(value))}`);
}

function rowText({ number, entrant, cells }: ResultRow): string {
  const { fields } = entrant.player;
  const who = [
    String(number).padStart(4),
    nameTokens(entrant).slice(0, NAME_WIDTH).padEnd(NAME_WIDTH),
    shownRank(fields).padStart(3),
    token(fields.ffgLicence).padEnd(7),
    token(entrant.club).slice(0, 4).padEnd(4),
  ];
  const games = cells.map((cell) => {
    const text = cellText(cell).replace(/[/!]/, '');
    return (cell.opponent === 0 ? `${text}   ` : text).padStart(8);
  });
  return who.join(' ') + games.join('');
}

const readRow: RowReader = (text) => {
  // A name that fills its column runs into a rank of two digits.
  const found = splitAtRank(text.replace(/^([ \d]{4} .{24}\S)(\d\d[kK] )/, '$1 $2'));
  if (!found) return null;
  const { values, rest } = found;
  const licence = /^(\w{7}|-{3,})$/.test(rest[0] ?? '') ? rest.shift() : '';
  const club = /^\d+[-+=?]/.test(rest[0] ?? '') ? '' : rest.shift();
  const ffgLicence = licence?.replace(/-/g, '');
  return { values: { ...values, ...homeOf('', club), ...known({ ffgLicence }) }, tokens: rest };
};

/** The file says only that there is overtime: it is taken as the byo-yomi that gives its `ta`. */
function timeOf(basicTime?: number, adjusted = basicTime): Partial<Settings> {
  if (basicTime === undefined || adjusted === undefined) return {};
  if (adjusted <= basicTime) return { basicTime, complementaryTimeSystem: 'SUDDENDEATH' };
  const stdByoYomiTime = Math.ceil(((adjusted - basicTime) * 60) / 45);
  return { basicTime, complementaryTimeSystem: 'STDBYOYOMI', stdByoYomiTime };
}

function read(bytes: Uint8Array): ImportedEvent<Go> {
  const lines = linesOf(bytes);
  const text = lines.join('\n');
  const header = (name: string): string | undefined =>
    new RegExp(`^\\s*; *${name} *=(.*)$`, 'im').exec(text)?.[1].trim();
  const event = readResultTable(lines, readRow);
  const written = header('date') ?? '';
  const [, day, month, year] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(written) ?? [];
  const date = year && isoDay(year, month, day);
  return {
    ...event,
    details: {
      ...known({ name: header('comm') || header('name'), place: header('vill') }),
      ...(date && { date, endDate: null }),
    },
    settings: {
      ...event.settings,
      ...known({
        shortName: header('name'),
        size: numberIn(header('size')),
        komi: numberIn(header('komi')),
      }),
      ...timeOf(numberIn(header('time')), numberIn(header('ta'))),
    },
    problems: [
      ...(event.problems ?? []),
      ...(written && !date ? [notice('cells.date', { text: written })] : []),
    ],
  };
}

export const ffgTable: FileFormat<Go, TableOptions> = {
  id: 'tou',
  extension: '.tou',
  options: TableOptions,
  detect: (bytes) => firstLines(bytes).some((text) => /^\s*; *(name|vill|prog) *=/i.test(text)),
  read,
  check: ({ stage, options }) => [
    ...commonProblems(stage, options),
    ...playersWhere(stage, 'export.noLicence', ({ player }) => !player.fields.ffgLicence),
    ...playersWhere(stage, 'export.longName', (e) => nameTokens(e).length > NAME_WIDTH, notice),
  ],
  write: ({ stage, options }) =>
    fileOf(
      [
        ...headers(stage),
        ';Num Nom Prenom               Niv Licence Club',
        ...resultRows(stage, options).map(rowText),
      ],
      options,
    ),
};
