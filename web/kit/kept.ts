// Values that this browser keeps across reloads, and that all its windows see at once.

import { useMemo, useSyncExternalStore } from 'react';

const listeners = new Set<() => void>();
const tellAll = (): void => listeners.forEach((listener) => listener());
addEventListener('storage', tellAll);

export function onKept(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function readKept<Value>(key: string): Value | null {
  return JSON.parse(localStorage.getItem(key) ?? 'null') as Value | null;
}

/** Null forgets it. Throws where the browser has no room left. */
export function writeKept(key: string, value: unknown): void {
  if (value === null) localStorage.removeItem(key);
  else localStorage.setItem(key, JSON.stringify(value));
  tellAll();
}

/** A value that survives a reload, and that all of this browser's windows share. */
export function useKept<Value>(key: string): [Value | null, (value: Value | null) => void] {
  const text = useSyncExternalStore(onKept, () => localStorage.getItem(key));
  const value = useMemo(() => JSON.parse(text ?? 'null') as Value | null, [text]);
  return [value, (next) => writeKept(key, next)];
}
