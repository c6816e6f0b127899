// FjwW's file of a race and its entries.

import { decodeText, message, refuse, warning, within } from 'agon/sdk';
import type { ImportedEntry, ImportedEvent } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText } from '../race/clock';
import { Category, Control } from '../settings';
import type { Settings } from '../settings';
import { definedOnly, readClock, readDate, readNumber, readPositions } from './imported-race';

/** The German keys and columns by their English names. */
const GERMAN: Readonly<Partial<Record<string, string>>> = {
  CONTEST_TITL: 'WETTB_TITL',
  CONTEST_TYP: 'WETTB_TYP',
  PROMOTER: 'VERANSTALTER',
  DATE: 'DATUM',
  FIRST_START: 'ERSTER_START',
  LAST_FINISH: 'LETZTE_ZIELZEIT',
  LIMIT: 'LIMITZEIT',
  FIN_LIMIT_TIME: 'ZIEL_LIMITZEIT',
  START_DELAY: 'START_VERZ',
  START_BALLOT: 'START_LOSEN',
  FIN_BEACON: 'ZIELBAKE',
  FINISH_NO: 'ZIEL_NR',
  STT_IN_DAT: 'STZ_IN_DAT',
  FT_IN_DAT: 'ZZ_IN_DAT',
  SI_NO_LIST: 'SI_NR_LISTE',
  SI_RES_NO_LIST: 'SI_RES_NR_LISTE',
  FOX_LIST: 'FOX_LISTE',
  FOX_SCORE_LIST: 'FOX_SCORE_LISTE',
  BREAK_BONUS: 'PAUSE_BONUS',
  POSITIONS: 'STANDORTE',
  STNO: 'STNR',
  CARDNO: 'KARTNR',
  FIRSTNAME: 'VORNAME',
  CLUB: 'DOK',
  BIRTH: 'GEBURT',
  CAT: 'KAT',
};

export const ROUNDINGS: Readonly<Partial<Record<number, number>>> = {
  0: 1,
  1: 60,
  2: 120,
  3: 150,
  5: 300,
};
export const SPREADS = ['first', 'all', 'mass'];
const WHOLE_NAME = 'NAME,';
export const SEASON_MARKS = { organiser: 'AP', struck: '%' };
const KNOWN_COLUMN = /^(NAME,?|VORNAME|STNR|KARTNR|CALL|GEBURT|STAT|KAT|START|SET|DOK|GRP|)$/;

/** Gives a key's value, and leaves behind the keys that nobody asked for. */
type Take = (key: string) => string | undefined;

function cellsOf(head: string, row: string): Partial<Record<string, string>> {
  const joined = head
    .toUpperCase()
    .replace('@', ' ')
    .replace(/NAME, ?(VORNAME|FIRSTNAME)/, (all) => WHOLE_NAME.padEnd(all.length));
  const words = [...joined.matchAll(/\S+/g)];
  const startOf = (at: number): number | undefined => (at === 0 ? 0 : words[at]?.index);
  const pairs = head.includes('\t')
    ? joined.split('\t').map((word, at) => [word.trim(), row.split('\t')[at] ?? ''])
    : words.map(([word], at) => [word, row.slice(startOf(at), startOf(at + 1))]);
  return Object.fromEntries(
    pairs.map(([word, cell]) => [GERMAN[word] ?? word, cell.trim() || undefined]),
  );
}

function entryOf(head: string, row: string): ImportedEntry<Ardf>['values'] {
  const isReserve = row.startsWith('$');
  const cells = cellsOf(head, isReserve ? ` ${row.slice(1)}` : row);
  const whole = cells[WHOLE_NAME] ?? cells.NAME ?? '';
  const words = whole.split(' ');
  const parts = whole.includes(',') ? whole.split(/\s*,\s*/) : [words.pop(), words.join(' ')];
  const [name, firstName] = cells.VORNAME ? [whole, cells.VORNAME] : parts;
  const year = readNumber(cells.GEBURT);
  return definedOnly({
    number: readNumber(cells.STNR) || undefined,
    name,
    firstName,
    club: cells.DOK,
    callSign: cells.CALL,
    birthYear: year || undefined,
    master: /[FP]M/.test(cells.STAT ?? ''),
    seasonMark: (['struck', 'organiser'] as const).find((mark) =>
      cells.STAT?.includes(SEASON_MARKS[mark]),
    ),
    category: cells.KAT,
    card: readNumber(cells.KARTNR?.replace(/^[*-]/, '')) || undefined,
    loan: /^[*-]/.test(cells.KARTNR ?? ''),
    tag: cells.GRP,
    startWish: cells.SET,
    fixedStart: cells.START && clockText(readClock(cells.START)),
    status: isReserve ? ('waiting' as const) : undefined,
  });
}

const numbersIn = (text = ''): number[] => (text.match(/\d+/g) ?? []).map(Number);

function courseSettings(take: Take): Partial<Settings> {
  const [codes, reserves, values] = ['SI_NR_LISTE', 'SI_RES_NR_LISTE', 'FOX_SCORE_LISTE'].map(
    (key) => numbersIn(take(key)),
  );
  const [[beacon = 0], [finishNumber = 0]] = [
    numbersIn(take('ZIELBAKE')),
    numbersIn(take('ZIEL_NR')),
  ];
  const { start, finish, foxes } = readPositions(take('STANDORTE'));
  const labels = take('STO_NAMEN')?.split('/') ?? [];
  const options = take('OPTIONEN') ?? '';
  const discipline = options.includes('SptO')
    ? 'sprint'
    : options.includes('FoxO')
      ? 'foxoring'
      : 'classic';
  const categories = (take('FOX_LISTE')?.split('\n') ?? []).map((text) => {
    const [, name, title = '', list] =
      /^"([^"]*)"(?::"([^"]*)")?(.*)$/.exec(text) ?? refuse('read.line', { text });
    return { ...new Category(), name: name || 'kK!', title, foxes: list.trim() };
  });
  const listed = categories.map((category) => ` ${category.foxes.replace(/^\w+:/, '')}`).join('');
  const length = Math.max(codes.length || (finishNumber || 6) - 1, beacon);
  const controls = Array.from({ length }, (_, at): Control => {
    const fox = at + 1;
    const isSpectator = discipline === 'sprint' && listed.includes(` ${fox}!`);
    const kind = fox === beacon ? 'beacon' : isSpectator ? 'spectator' : 'fox';
    const own = {
      fox,
      code: codes[at] || 30 + fox,
      reserve: reserves[at] || undefined,
      value: values.at(at),
    };
    return { ...new Control(), ...foxes[at], ...own, kind, label: labels[fox] ?? '' };
  }).filter(({ fox }) => codes[fox - 1] !== 0 || fox === beacon || numbersIn(listed).includes(fox));
  return { discipline, controls, categories, startPoint: start, finishPoint: finish };
}

function timeSettings(take: Take): Partial<Settings> {
  const clock = (key: string): string | undefined => {
    const text = take(key);
    return text && text !== '0' ? clockText(readClock(text)) : undefined;
  };
  const [start = 0, rounding = 0] = numbersIn(take('STZ_IN_DAT'));
  const [finish = 0] = numbersIn(take('ZZ_IN_DAT'));
  const [perCategory, spread, interval, slots] = numbersIn(take('START_LOSEN'));
  const [pauseFrom, pauseTo] = numbersIn(take('PAUSE_BONUS'));
  const first = clock('ERSTER_START');
  return {
    firstStart: first,
    windowBegin: first,
    windowEnd: clock('LETZTE_ZIELZEIT'),
    closingTime: clock('ZIEL_LIMITZEIT'),
    limit: readNumber(take('LIMITZEIT')),
    startDelay: readNumber(take('START_VERZ')),
    startSource: { 0: 'list', 127: 'punch', 1127: 'override', 255: 'firstFox' }[start] ?? 'fox',
    startRounding: ROUNDINGS[rounding],
    startFox: start > 0 && start <= 62 ? start : undefined,
    finishSource: { 0: 'punch', 256: 'lastFox' }[finish] ?? 'fox',
    finishFox: finish > 0 && finish <= 62 ? finish : undefined,
    perCategory: perCategory || undefined,
    spread: SPREADS[spread],
    // Older files give the interval in minutes.
    interval: (interval < 30 ? interval * 60 : interval) || undefined,
    slots: slots || undefined,
    pauseFrom: pauseFrom || undefined,
    pauseTo: pauseTo || undefined,
  };
}

export function readTln(bytes: Uint8Array): ImportedEvent<Ardf> {
  const lines = decodeText(bytes).text.replaceAll('\u00a0', ' ').split('\n');
  const begin = lines.findIndex((line) => /^\s*@BEGIN\b/.test(line));
  const end = lines.findIndex((line) => /^\s*@ENDE?\b/.test(line));
  if (end < begin) refuse('read.cutShort');
  const keys = new Map<string, string>();
  const entries: ImportedEntry<Ardf>[] = [];
  const strange = new Set<string>();
  let head = '';
  for (let line = begin + 2; line <= end; line++) {
    const text = lines[line - 1].replace(/#.*|^REM\b.*/, '');
    const [, typed, value] = /^\s*@([\w-]+)\s*:(.*)$/.exec(text) ?? [];
    if (typed) {
      const plain = typed.toUpperCase().replace('-', '_');
      const key = GERMAN[plain] ?? plain;
      const earlier = key === 'FOX_LISTE' ? keys.get(key) : undefined;
      keys.set(key, [earlier, value.trim()].filter(Boolean).join('\n'));
    } else if (text.startsWith('@')) {
      head = text;
      for (const column of Object.keys(cellsOf(head, '')))
        if (!KNOWN_COLUMN.test(column)) strange.add(column);
    } else if (text.trim())
      entries.push({
        line,
        values: within(message('place.line', { line }), () =>
          head ? entryOf(head, text) : refuse('read.line', { text }),
        ),
      });
  }
  const take: Take = (key) => {
    const value = keys.get(key);
    keys.delete(key);
    return value || undefined;
  };
  const date = take('DATUM');
  const details = {
    name: take('WETTB_TITL'),
    organiser: take('VERANSTALTER'),
    date: date && readDate(date),
  };
  const settings = {
    ...courseSettings(take),
    ...timeSettings(take),
    level: take('WETTB_TYP'),
    band: take('BAND')?.replace('80+2', '2+80'),
    headerLines: lines.slice(0, Math.min(8, begin)).join('\n'),
    otherKeys: [...keys].map(([key, value]) => `@${key}: ${value}`),
  };
  const problems = strange.size > 0 ? [warning('read.columns', { names: [...strange] })] : [];
  return { details: definedOnly(details), settings: definedOnly(settings), entries, problems };
}
