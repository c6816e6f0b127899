import { useLayoutEffect, useRef } from 'react';

function nameOf({ key, code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  // AltGr types characters, and reports as Ctrl with Alt.
  if (altKey && ctrlKey) return key;
  // With Alt, `key` depends on the layout; the key's position does not.
  if (altKey) return `Alt+${code.replace(/^(Digit|Key)/, '')}`;
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? 'Shift+' : ''}${key.toUpperCase()}` : key;
}

/** A box that is being typed in keeps its characters and its own undo. */
function belongsToBox({ target }: KeyboardEvent, name: string): boolean {
  const isBox =
    target instanceof HTMLElement &&
    target.matches('textarea, input:not([type=checkbox], [type=radio])');
  if (!isBox || /^(Alt\+|F\d|Page)/.test(name)) return false;
  const isCharacter = name.length === 1;
  return target.dataset.untouched !== 'true' || (isCharacter && 'anyText' in target.dataset);
}

/**
 * Keys such as `?`, `Alt+1` or `Ctrl+Z`, anywhere on the screen while no dialog is open.
 * With `overrides`, the desk's own use of such a key is put aside.
 */
export function useKeys(actions: Readonly<Record<string, () => void>>, overrides = false): void {
  // A key may come as soon as the screen shows, before an ordinary effect has run.
  const latest = useRef(actions);
  useLayoutEffect(() => {
    latest.current = actions;
  });
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      if (event.key === undefined || document.querySelector('[role=dialog], [role=menu]')) return;
      const name = nameOf(event);
      if (!Object.hasOwn(latest.current, name) || belongsToBox(event, name)) return;
      event.preventDefault();
      // A grid would start editing its cell with the character.
      if (name.length === 1 || overrides) event.stopPropagation();
      latest.current[name]();
    };
    const scope: GlobalEventHandlers = overrides ? window : document;
    scope.addEventListener('keydown', listen, true);
    return () => scope.removeEventListener('keydown', listen, true);
  }, [overrides]);
}
