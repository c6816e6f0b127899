import { useState } from 'react';

/** A choice that this browser keeps from one event to the next. */
export function usePreference(name: string, initial: string): [string, (value: string) => void] {
  const key = `agon.go.${name}`;
  const [value, setValue] = useState(() => localStorage.getItem(key) ?? initial);
  const choose = (next: string): void => {
    localStorage.setItem(key, next);
    setValue(next);
  };
  return [value, choose];
}
