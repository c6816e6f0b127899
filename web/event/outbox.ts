// Commands that outlast a lost network and a reload. Each is kept in the browser until the server has
// answered for it, and keeps its id, so that it applies once.

import { useEffect, useMemo, useSyncExternalStore } from 'react';
import type { CommandOutcome } from '../../src/kernel/views/history';
import { api, ApiError, newId } from '../api/client';
import { refetchEvent } from '../api/queries';
import { hallTime } from '../api/time';
import { onKept, readKept, writeKept } from '../kit/kept';
import { useEvent } from './context';

const RETRY_MS = 1000;
const TIME_LIMIT_MS = 8000;
/** Refusals that pass. */
const PASSING = ['offline', 'unauthenticated', 'unavailable'];

/** A command in the outbox. */
export interface Letter {
  readonly id: string;
  readonly type: string;
  readonly input: object;
  /** What the operator is shown of it, should it be refused. */
  readonly title: string;
  readonly at: number;
  readonly refusal?: string;
}

export interface Outbox {
  /** Oldest first. A refused one stays until it is discarded. */
  readonly letters: readonly Letter[];
  /** A warning refuses it too, since nobody is asked. */
  post(type: string, input: object, title?: string): void;
  discard(id: string): void;
}

// Each has a key of its own, so that two windows cannot overwrite each other's.
const prefixOf = (eventId: string): string => `agon.outbox.${eventId}.`;

function lettersOf(eventId: string): Letter[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(prefixOf(eventId)))
    .flatMap((key) => readKept<Letter>(key) ?? [])
    .sort((first, second) => first.at - second.at);
}

const delivering = new Set<string>();

/** Whether the server has answered. */
async function deliverOne(eventId: string, letter: Letter): Promise<boolean> {
  const { id, type, input } = letter;
  const key = prefixOf(eventId) + id;
  const overdue = new Promise<null>((resolve) => setTimeout(resolve, TIME_LIMIT_MS, null));
  try {
    const sent = api<CommandOutcome>('POST', `/events/${eventId}/commands/${type}`, { id, input });
    const outcome = await Promise.race([sent, overdue]);
    if (!outcome) return false;
    // The screen goes by the letter until it has what became of it.
    if (type !== 'observation.add')
      await refetchEvent(
        eventId,
        outcome.changes.map(({ table }) => table),
      );
    writeKept(key, null);
  } catch (thrown) {
    if (!(thrown instanceof ApiError) || PASSING.includes(thrown.kind)) return false;
    writeKept(key, { ...letter, refusal: thrown.message });
  }
  return true;
}

async function deliver(eventId: string): Promise<void> {
  if (delivering.has(eventId)) return;
  delivering.add(eventId);
  try {
    for (;;) {
      const letter = lettersOf(eventId).find(({ refusal }) => refusal === undefined);
      if (!letter || !(await deliverOne(eventId, letter))) return;
    }
  } finally {
    delivering.delete(eventId);
  }
}

export function post(eventId: string, type: string, input: object, title = ''): void {
  const at = Math.max(hallTime(), (lettersOf(eventId).at(-1)?.at ?? 0) + 1);
  const letter: Letter = { id: newId(), type, input, title, at };
  writeKept(prefixOf(eventId) + letter.id, letter);
  void deliver(eventId);
}

/** Keeps trying, on whichever of the event's screens the browser is. */
export function useDelivery(eventId: string): void {
  useEffect(() => {
    const timer = setInterval(() => void deliver(eventId), RETRY_MS);
    return () => clearInterval(timer);
  }, [eventId]);
}

/** Commands that wait in this browser until the server has answered, and apply once. */
export function useOutbox(): Outbox {
  const { id: eventId } = useEvent();
  const text = useSyncExternalStore(onKept, () => JSON.stringify(lettersOf(eventId)));
  return useMemo(
    () => ({
      letters: JSON.parse(text) as Letter[],
      post: (...letter) => post(eventId, ...letter),
      discard: (id) => writeKept(prefixOf(eventId) + id, null),
    }),
    [eventId, text],
  );
}
