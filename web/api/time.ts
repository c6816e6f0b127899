// The server's time, so that a clock started on one computer reads the same on all.

import { useEffect, useState } from 'react';

const SKEW = 'agon.skew';
/** A smaller difference is the network's, and must not make a clock jump. */
const TOLERANCE_MS = 100;

// It runs on the monotonic clock, which a background tab does not slow and nobody can set.
let origin = Date.now() + Number(localStorage.getItem(SKEW)) - performance.now();
let isSet = false;

/** In milliseconds since 1970. */
export function hallTime(): number {
  return Math.round(origin + performance.now());
}

/** A message can only be late, so after the first only one from the future counts, as after sleep. */
export function hearTime(now: number): void {
  const ahead = now - hallTime();
  if (ahead > TOLERANCE_MS || (!isSet && ahead < -10 * TOLERANCE_MS)) origin += ahead;
  isSet = true;
  localStorage.setItem(SKEW, String(hallTime() - Date.now()));
}

/** The time, with the screen drawn again this often. */
export function useHallTime(everyMs: number): number {
  const [, redraw] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => redraw(hallTime()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return hallTime();
}
