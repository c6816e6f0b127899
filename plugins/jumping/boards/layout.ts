// A scoreboard's layout: lines of text with fields such as `{horse:12}` or `{clock:>6}`.

import { twoDigits } from 'agon/sdk/basics';
import { secondsText } from '../rules/time';
import type { Sheet, Starter } from '../views/sheet';
import { resultOf, starterIn } from './showing';
import type { Showing } from './showing';

/** A text board takes several lines, and a board of digits one frame. `_` is a blank that stays. */
export interface Layout {
  readonly name: string;
  readonly board: 'text' | 'digits';
  readonly ready: string;
  readonly running: string;
  readonly finished: string;
  /** One line of the start list or the ranking. */
  readonly list: string;
}

export const BOARD_FIELDS = [
  ...['number', 'rider', 'horse', 'club', 'clock', 'penalties', 'rank', 'result', 'toBeat'],
  ...['allowed', 'class', 'round', 'mark', 'minutes', 'hundreds', 'seconds', 'decimals'],
];

const FIELD = /\{([^{}:]*)(?::(>?)(\d{1,2}))?\}|_/g;

const throughout = (frame: string): Pick<Layout, 'ready' | 'running' | 'finished' | 'list'> => ({
  ready: frame,
  running: frame,
  finished: frame,
  list: frame,
});

const NAMES = '{number:3}_{horse:16}\n{rider:20}\n';

export const BUILT_IN: readonly Layout[] = [
  {
    name: '3 × 20',
    board: 'text',
    ready: `${NAMES}{toBeat:13}{clock:>7}`,
    running: `${NAMES}{penalties:13}{clock:>7}`,
    finished: `${NAMES}{penalties:6}{clock:>7}___#{rank:3}`,
    list: '{rank:>2}_{horse:8}{result:>9}',
  },
  {
    name: '2 × 8',
    board: 'text',
    ready: '{number:>8}\n{clock:>8}',
    running: '{number:3}{penalties:>5}\n{clock:>8}',
    finished: '{rank:3}{penalties:>5}\n{clock:>8}',
    list: '{rank:>3}{number:>5}',
  },
  {
    name: '1:08.72',
    board: 'digits',
    ...throughout('{number:>3}{mark:1}____{minutes:>11}_{rank:>2}'),
  },
  {
    name: '68.72',
    board: 'digits',
    ...throughout('{number:>3}___{mark:1}_____{hundreds:1}_{seconds:>2}.{decimals:2}_{rank:>2}'),
  },
];

export const layoutNamed = (all: readonly Layout[], board: Layout['board'], name: string): Layout =>
  all.find((one) => one.board === board && one.name === name) ??
  all.find((one) => one.board === board) ??
  BUILT_IN.find((one) => one.board === board)!;

export function unknownFields({ ready, running, finished, list }: Layout): string[] {
  const found = [...[ready, running, finished, list].join('\n').matchAll(FIELD)];
  return found.flatMap(([whole, name]) =>
    whole === '_' || BOARD_FIELDS.includes(name) ? [] : whole,
  );
}

const SPELLED: Readonly<Partial<Record<string, string>>> = {
  ...{ ß: 'ss', Æ: 'AE', Œ: 'OE', œ: 'oe', Ø: 'O', Ł: 'L', ł: 'l', Đ: 'D', đ: 'd', ı: 'i' },
  ...{ '’': "'", '–': '-', '·': '-', '×': 'x', '…': '' },
};

/** The boards have ASCII and the small letters of Latin-1. In names, `^` would begin a command. */
export function boardText(text: string): string {
  return text
    .replace(
      /[^\x20-\x7e\xe0-\xff]/gu,
      (sign) => SPELLED[sign] ?? sign.normalize('NFD').replace(/\p{M}/gu, ''),
    )
    .replace(/[^\x20-\x7e\xe0-\xff]/gu, '?');
}

type Values = Readonly<Partial<Record<string, string>>>;

function fill(line: string, values: Values): string {
  const filled = line.replace(FIELD, (whole, name: string, right: string, digits?: string) => {
    if (whole === '_') return ' ';
    const text = BOARD_FIELDS.includes(name)
      ? boardText(values[name] ?? '').replaceAll('^', ' ')
      : '';
    const width = digits ? Number(digits) : text.length;
    return right ? text.slice(0, width).padStart(width) : text.slice(0, width).padEnd(width);
  });
  return boardText(filled);
}

/** The parts of a clock such as `68.72`, `68.7` or `45`, for a board whose digits stand in fixed places. */
function digitsOf(clock: string): Values {
  if (!clock) return {};
  const [whole, decimals = ''] = clock.split('.');
  const seconds = Number(whole);
  const minutes = seconds < 60 ? whole : `${Math.floor(seconds / 60)}:${twoDigits(seconds % 60)}`;
  return {
    minutes: minutes + (decimals ? `.${decimals}` : '').padEnd(3),
    hundreds: whole.slice(-3, -2),
    seconds: whole.slice(-2),
    decimals,
  };
}

const compact = (ride: string): string => ride.replaceAll(' ', '');

function namesOf(starter: Starter): Values {
  const { number, rider, horse, origin } = starter;
  return { number, rider, horse, club: origin, result: compact(resultOf(starter)) };
}

function valuesOf(
  sheet: Sheet,
  { reading, starter, clock, penalties, place, toBeat }: Showing,
): Values {
  const { round, allowed } = reading.leg;
  return {
    ...namesOf(starter),
    ...digitsOf(clock),
    clock,
    penalties,
    rank: String(place ?? ''),
    toBeat: compact(toBeat),
    allowed: allowed === null ? '' : secondsText(allowed).slice(0, -3),
    class: sheet.name,
    round: sheet.legNames[round - 1],
    mark: reading.state === 'finished' ? 'C' : '.',
  };
}

const PAGE_MS = 4000;
const LONGEST_LIST = 24;

const linesIn = (text: string): string[] => text.split(/\r?\n/);

export const heightOf = ({ board, ready, running, finished }: Layout): number =>
  board === 'digits'
    ? 1
    : Math.max(...[ready, running, finished].map((text) => linesIn(text).length));

/** The start list or the ranking, turning a page every few seconds. */
function listLines(
  layout: Layout,
  sheet: Sheet,
  shows: 'starters' | 'ranking',
  now: number,
): string[] {
  const height = heightOf(layout);
  const rows =
    shows === 'ranking'
      ? sheet.starters.filter(({ place }) => place !== null).map((one) => [one, one.place] as const)
      : sheet.waiting.map(({ entryId }, at) => [starterIn(sheet, entryId)!, at + 1] as const);
  const pages = Math.ceil(Math.min(rows.length, LONGEST_LIST) / height) || 1;
  const first = (Math.floor(now / PAGE_MS) % pages) * height;
  return rows.slice(first, first + height).map(([starter, rank]) => {
    const names = namesOf(starter);
    const clock = /\d+\.\d\d$/.exec(names.result ?? '')?.[0] ?? '';
    return fill(layout.list, {
      ...names,
      ...digitsOf(clock),
      clock,
      rank: String(rank),
      mark: 'C',
    });
  });
}

export interface Scene {
  readonly sheet: Sheet;
  readonly shows: 'ride' | 'starters' | 'ranking';
  readonly showing: Showing | null;
  readonly now: number;
}

/** Always as many as the layout's longest scene, so that none is left standing. */
export function boardLines(layout: Layout, { sheet, shows, showing, now }: Scene): string[] {
  const state = showing?.reading.state;
  const isWaiting = state === 'ready' || state === 'countdown';
  const scene = state === 'finished' ? layout.finished : isWaiting ? layout.ready : layout.running;
  const ofRide = showing ? linesIn(scene).map((line) => fill(line, valuesOf(sheet, showing))) : [];
  const lines = shows === 'ride' ? ofRide : listLines(layout, sheet, shows, now);
  return Array.from({ length: heightOf(layout) }, (_, at) => lines[at] ?? '');
}
