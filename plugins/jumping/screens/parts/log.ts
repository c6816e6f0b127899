// An arena's log in the browser: this hour's and the last, with this browser's own keys at once.

import { hallTime, useConsole, useEvent, useHallTime, useLinks } from 'agon/sdk/ui';
import { useMemo, useState } from 'react';
import { CONSOLE, hourOf, signalsIn, subjectOf } from '../../timing/signals';
import type { Act, Signal } from '../../timing/signals';

export const REDRAW_MS = 100;

export interface Log {
  readonly signals: readonly Signal[];
  readonly now: number;
  readonly isFetched: boolean;
  press(act: Act): void;
}

export function useLog(arena: number): Log {
  const now = useHallTime(REDRAW_MS);
  const [earlier, , hasEarlier] = useConsole<Signal>(CONSOLE, subjectOf(arena, hourOf(now) - 1));
  const [latest, add, hasLatest] = useConsole<Signal>(CONSOLE, subjectOf(arena, hourOf(now)));
  // It stays so when the hour turns with no network: the new hour then holds only this browser's keys.
  const [isFetched, setFetched] = useState(false);
  if (!isFetched && hasEarlier && hasLatest) setFetched(true);
  const signals = useMemo(() => signalsIn([...earlier, ...latest]), [earlier, latest]);
  return {
    signals,
    now,
    isFetched,
    press: (act) => add({ ...act, at: hallTime() }),
  };
}

/** The timers and scoreboards of an arena. */
export function useArenaLinks(arena: number): NonNullable<ReturnType<typeof useLinks>> {
  const { id } = useEvent();
  return (useLinks(1000) ?? []).filter(
    ({ setup }) =>
      setup.eventIds.includes(id) && (setup.settings as { arena?: number }).arena === arena,
  );
}
