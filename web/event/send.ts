// Sends an event's commands in the order given, and keeps trying while the server is away.

import type { CommandOutcome } from '../../src/kernel/views/history';
import { api, ApiError } from '../api/client';
import { countUnsent } from '../api/live';
import { refetch } from '../api/queries';

const RETRY_MS = 1000;

let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;
let counted = 0;

/** While the server is away, everything in the queue counts as unsent. */
function showUnsent(count: number): void {
  countUnsent(count - counted);
  counted = count;
}

/** A command keeps its id, so the server applies it once however often it arrives. */
async function deliver(path: string, body: object): Promise<CommandOutcome> {
  for (;;) {
    try {
      return await api<CommandOutcome>('POST', path, body);
    } catch (thrown) {
      const kind = thrown instanceof ApiError ? thrown.kind : '';
      if (kind === 'unauthenticated') void refetch('/session');
      else if (kind !== 'offline' && !(thrown as ApiError).isPassing) throw thrown;
      showUnsent(waiting);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

export function send(path: string, body: { readonly id: string }): Promise<CommandOutcome> {
  waiting++;
  const sent = queue
    .then(() => deliver(path, body))
    .finally(() => {
      waiting--;
      if (counted > 0) showUnsent(waiting);
    });
  queue = sent.catch(() => undefined);
  return sent;
}

/** Resolves once every command given so far has had its answer. */
export function allSent(): Promise<unknown> {
  return queue;
}
