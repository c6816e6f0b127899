import { useState } from 'react';

/** A choice that this browser keeps across restarts. */
export function useRemembered(name: string, initial: string): [string, (value: string) => void] {
  const key = `agon.ardf.${name}`;
  const [value, setValue] = useState(() => localStorage.getItem(key) ?? initial);
  const remember = (next: string): void => {
    localStorage.setItem(key, next);
    setValue(next);
  };
  return [value, remember];
}

export function useSwitch(name: string, initial: boolean): [boolean, () => void] {
  const [value, remember] = useRemembered(name, String(initial));
  return [value === 'true', () => remember(String(value !== 'true'))];
}
