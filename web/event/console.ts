// The observations about one subject, for a screen that folds them: the server's, then this browser's
// own that the server does not have yet.

import { useMemo } from 'react';
import type { Observation } from '../../src/kernel/model';
import { newId } from '../api/client';
import { subjectPath, useApi } from '../api/queries';
import { readKept, useKept } from '../kit/kept';
import { useEvent } from './context';
import { post } from './outbox';

/** Enough for whatever is running. Those not yet sent are in the outbox besides. */
const MOST_KEPT = 500;

/** An observation as a console folds it. */
export interface Noted<Data> {
  readonly key: string;
  /** The console's id, or that of a driver which reports on the same subject. */
  readonly device: string;
  readonly subject: string;
  readonly data: Data;
}

/**
 * Oldest first and without the retracted. One that is added is among them at once. Until the server's
 * have been fetched they are only this browser's own, and no outcome should be drawn from them.
 */
export function useConsole<Data extends object>(
  device: string,
  subject: string | null,
): [noted: readonly Noted<Data>[], add: (data: Data) => void, isFetched: boolean] {
  const { id: eventId } = useEvent();
  const storage = `agon.console.${eventId}.${device}`;
  const [own, keep] = useKept<Noted<Data>[]>(storage);
  const stored = useApi<{ observations: (Observation & Noted<Data>)[] }>(
    subject && subjectPath(eventId, subject),
  ).data?.observations;
  const noted = useMemo(() => {
    const known = new Set(stored?.map(({ key }) => key));
    return [
      ...(stored ?? []).filter(({ status }) => status !== 'retracted'),
      ...(own ?? []).filter((each) => each.subject === subject && !known.has(each.key)),
    ];
  }, [stored, own, subject]);
  const add = (data: Data): void => {
    if (!subject) return;
    const observed = { key: newId(), device, subject, data };
    keep([...(readKept<Noted<Data>[]>(storage) ?? []), observed].slice(-MOST_KEPT));
    post(eventId, 'observation.add', observed);
  };
  return [noted, add, stored !== undefined];
}
