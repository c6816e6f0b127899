// The scoreboard's keys: JudoShiai's or Judolist's, and any that the operator has changed.

import { useEffect, useRef, useState } from 'react';
import type { Translate } from 'agon/sdk';

const SIDED = ['ippon', 'wazaAri', 'yuko', 'shido', 'side', 'hold', 'hantei'] as const;
export const PLAIN = [
  'clock',
  'holdToggle',
  'toketa',
  'clearHold',
  'sonoMama',
  'golden',
  'undo',
  'confirm',
  'gong',
  'pause',
] as const;

export type Action = `${(typeof SIDED)[number]} ${0 | 1}` | (typeof PLAIN)[number];
export const ACTIONS: readonly Action[] = [
  ...PLAIN,
  ...SIDED.flatMap((type) => [`${type} 0`, `${type} 1`] as const),
];

export type KeyMap = Readonly<Partial<Record<Action, string>>>;

function scoring(keys: string): KeyMap {
  const actions = [0, 1].flatMap((side) => SIDED.slice(0, 4).map((type) => `${type} ${side}`));
  return Object.fromEntries(keys.split(' ').map((key, at) => [actions[at], key]));
}

/** A browser keeps Ctrl+W for itself, so hantei has other keys. */
const COMMON: KeyMap = {
  clock: 'Space',
  sonoMama: 'S',
  'side 0': 'ArrowUp',
  'side 1': 'ArrowDown',
  'hantei 0': 'Alt+W',
  'hantei 1': 'Alt+B',
  undo: 'Ctrl+Z',
  gong: 'Ctrl+G',
  pause: 'P',
};

export const KEY_MAPS = {
  JudoShiai: {
    ...COMMON,
    ...scoring('F1 F2 F3 F4 F5 F6 F7 F8'),
    holdToggle: 'Enter',
    clearHold: 'Delete',
    golden: '9',
    confirm: '0',
  },
  Judolist: {
    ...COMMON,
    ...scoring('1 2 3 4 7 8 9 0'),
    'hold 0': 'F5',
    'hold 1': 'F8',
    toketa: 'F6',
    clearHold: 'F7',
    golden: 'G',
    confirm: 'Ctrl+K',
  },
} satisfies Record<string, KeyMap>;

/** Without Shift, which takes back. A digit is known by its position, whatever the layout. */
export function keyName(
  event: Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>,
): string {
  const { key, code, ctrlKey, metaKey, altKey } = event;
  const byPosition = /^(?:Digit|Numpad)(\d)$/.exec(code) ?? (altKey ? /^Key(.)$/.exec(code) : null);
  const name =
    byPosition?.[1] ?? (key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key);
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${name}`;
}

const ARROWS = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' };

/** As the keyboards of that language have it. */
export function keyCap(name: string, t: Translate): string {
  const caps: Partial<Record<string, string>> = {
    ...ARROWS,
    Ctrl: t('key.ctrl'),
    Space: t('key.space'),
    Enter: t('cap.enter'),
    Delete: t('cap.delete'),
  };
  return name.replace(/\w+/g, (part) => caps[part] ?? part);
}

const BOUNCE_MS = 100;

/** `act` says whether the key is the board's. Returns whether the window has the keyboard. */
export function useBoardKeys(
  act: (key: string, back: boolean, isRepeat: boolean) => boolean,
): boolean {
  const latest = useRef(act);
  const [hasFocus, setFocus] = useState(document.hasFocus());
  useEffect(() => {
    latest.current = act;
  });
  useEffect(() => {
    let last = { key: '', at: 0 };
    const down = (event: KeyboardEvent): void => {
      if (document.querySelector('[role=dialog], [role=menu]')) return;
      const name = keyName(event);
      const key = `${name} ${event.shiftKey}`;
      const isRepeat = event.repeat || (key === last.key && event.timeStamp - last.at < BOUNCE_MS);
      last = { key, at: event.timeStamp };
      if (!latest.current(name, event.shiftKey, isRepeat) && !/^F([1-9]|10)$/.test(name)) return;
      event.preventDefault();
      // Or Space would press the button that was last clicked.
      (document.activeElement as HTMLElement | null)?.blur();
    };
    const look = (): void => setFocus(document.hasFocus());
    const stop = new AbortController();
    addEventListener('keydown', down, { capture: true, signal: stop.signal });
    for (const type of ['focus', 'blur']) addEventListener(type, look, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return hasFocus;
}
