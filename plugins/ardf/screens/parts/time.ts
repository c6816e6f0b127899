// The desk's own clock, against the day of the race.

import { minutesAndSeconds } from 'agon/sdk/basics';
import { useEffect, useState } from 'react';

const DAY_MS = 86_400_000;

/** By the wall clock, as the stations keep it. */
export function secondsInto(date: string): number {
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  const days = (today - Date.parse(date)) / DAY_MS;
  return days * 86_400 + now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds();
}

export function useRaceClock(date: string, everyMs = 1000): number {
  const [now, setNow] = useState(() => secondsInto(date));
  useEffect(() => {
    const timer = setInterval(() => setNow(secondsInto(date)), everyMs);
    return () => clearInterval(timer);
  }, [date, everyMs]);
  return now;
}

export const wallClock = (): string => new Date().toTimeString().slice(0, 8);

/** Now, as a time of the race: midnight until its day has come, and with `a` on the next. */
export function raceTimeNow(date: string): string {
  const day = Math.floor(secondsInto(date) / 86_400);
  return day < 0 ? '00:00:00' : wallClock() + (day === 1 ? 'a' : '');
}

export const minutesText = (seconds: number): string => minutesAndSeconds(seconds, "'");
