import { useEffect, useRef } from 'react';

/** Turning to another sheet by keyboard takes a box away without a blur; this stores it then. */
export function useOnLeaving(store: () => unknown): void {
  const latest = useRef(store);
  useEffect(() => void (latest.current = store));
  useEffect(() => () => void latest.current(), []);
}
