// Scoreboards: TAG Heuer DISP08 and FDS MLED for text, ALGE GAZ and D-LINE for digits.

import { Int, message, Str } from 'agon/sdk';
import type { DeviceDriver, DeviceLink, DeviceSession, Panel } from 'agon/sdk';
import { boardLines, heightOf, layoutNamed } from '../boards/layout';
import type { Layout } from '../boards/layout';
import { showingAt } from '../boards/showing';
import type { Jumping } from '../fields';
import { byLines, latin1 } from './lines';
import { arenaOf, outlookOf } from './outlook';
import type { Outlook } from './outlook';

/** A board that was switched on late gets everything again. */
const REPEAT_MS = 3000;
const BITS_A_BYTE = 10;
const LINE_NAMES = '123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const STX = '\x02';

class DisplaySettings {
  @Int({ min: 1, max: 20 }) arena = 1;
  @Str() ownLayout = '';
}

class Nothing {}

export interface Display {
  settings: DisplaySettings;
  data: Nothing;
  outlook: Outlook;
}

interface Board {
  readonly id: string;
  readonly kind: Layout['board'];
  readonly baud: number;
  frame(line: string, at: number, brightness: number): string;
  /** The line's position and its text. */
  read(frame: string): [number, string] | null;
}

const TEXT: Board = {
  id: 'tag-heuer-display',
  kind: 'text',
  baud: 9600,
  frame: (line, at, brightness) =>
    `${STX}${LINE_NAMES[at]}${brightness}${line.slice(0, 64) || ' '}\n`,
  read: (frame) =>
    frame[0] === STX ? [Math.max(0, LINE_NAMES.indexOf(frame[1])), frame.slice(3)] : null,
};

const DIGITS: Board = {
  id: 'alge-display',
  kind: 'digits',
  baud: 2400,
  frame: (line) => `${line.slice(0, 22).padEnd(22)}\r`,
  read: (frame) => (frame.length === 22 ? [0, frame] : null),
};

const panelsOf = (lines: readonly string[]): Panel[] => [
  { title: message('board.shows'), main: '', lines },
];

/** Sends only what has changed, and nothing while the line is still busy, so that no frame is stale. */
function drive(board: Board, link: DeviceLink<Display>): DeviceSession {
  let sent: string[] = [];
  let [repeatedAt, freeAt] = [-Infinity, -Infinity];
  return {
    receive: () => undefined,
    tick() {
      const { now, settings } = link;
      const arena = arenaOf(link);
      if (!arena || now < freeAt) return;
      const { setup, sheet, signals, layouts } = arena;
      const chosen = board.kind === 'text' ? setup.textLayout : setup.digitLayout;
      const layout = layoutNamed(layouts, board.kind, settings.ownLayout || chosen);
      const scene = {
        sheet,
        shows: setup.boardShows,
        showing: showingAt(sheet, signals, now),
        now,
      };
      const lines = setup.muted ? [] : boardLines(layout, scene);
      const length = Math.min(LINE_NAMES.length, Math.max(heightOf(layout), sent.length));
      const frames = Array.from({ length }, (_, at) =>
        board.frame(lines[at] ?? '', at, setup.brightness),
      );
      const isDue = !setup.muted && now - repeatedAt >= REPEAT_MS;
      const bytes = latin1(frames.filter((frame, at) => isDue || frame !== sent[at]).join(''));
      if (isDue) repeatedAt = now;
      if (bytes.length === 0) return;
      sent = frames;
      freeAt = now + (1000 * bytes.length * BITS_A_BYTE) / board.baud;
      link.send(bytes);
      link.show(panelsOf(lines));
    },
  };
}

function simulate(board: Board, link: DeviceLink<Display>): DeviceSession {
  const lines: string[] = [];
  return {
    receive: byLines((frame) => {
      const line = board.read(frame);
      if (line) lines[line[0]] = line[1];
      link.show(panelsOf(Array.from(lines, (text) => text ?? '')));
    }),
  };
}

const driverOf = (board: Board): DeviceDriver<Jumping, Display> => ({
  id: board.id,
  links: { serial: { baud: board.baud }, tcp: 10_001 },
  settings: DisplaySettings,
  data: Nothing,
  outlook: outlookOf,
  start: (link) => drive(board, link),
  simulate: (link) => simulate(board, link),
  describe: () => '',
});

export const [textDisplay, digitDisplay] = [TEXT, DIGITS].map(driverOf);
