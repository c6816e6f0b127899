// The WebSocket that says when to fetch again. It notices silence, and reconnects by itself.

import { useEffect, useSyncExternalStore } from 'react';
import type { TableName } from '../../src/kernel/model';
import type { LiveMessage } from '../../src/server/live/live-socket';
import { refetch, refetchEvent, subjectPath } from './queries';
import { hearTime } from './time';

/** Changes that come faster than this share one fetch. */
const GATHER_MS = 100;
const SILENCE_MS = 8000;
const RETRY_MS = 1000;

export interface LiveState {
  readonly lost: boolean;
  /** Commands that have not reached the server yet. */
  readonly unsent: number;
  /** Of running draws, by command id. */
  readonly progress: Readonly<Record<string, number>>;
}

let state: LiveState = { lost: false, unsent: 0, progress: {} };
const listeners = new Set<() => void>();

function update(change: Partial<LiveState>): void {
  state = { ...state, ...change };
  listeners.forEach((listener) => listener());
}

export function countUnsent(more: number): void {
  update({ unsent: state.unsent + more });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Part of the connection's state, such as whether it is lost. */
export function useLive<Part>(select: (live: LiveState) => Part): Part {
  return useSyncExternalStore(subscribe, () => select(state));
}

addEventListener('beforeunload', (event) => state.unsent > 0 && event.preventDefault());

const gathered = new Map<string, Set<TableName>>();

function receive(message: LiveMessage): void {
  if (message.type === 'beat') hearTime(message.now);
  if (message.type === 'reset') void refetch();
  if (message.type === 'progress') update({ progress: { [message.commandId]: message.fraction } });
  if (message.type !== 'change') return;
  const { eventId, tables, subject } = message;
  if (subject !== undefined) return void refetch(subjectPath(eventId, subject));
  if (!gathered.has(eventId)) {
    setTimeout(() => {
      void refetchEvent(eventId, [...gathered.get(eventId)!]);
      gathered.delete(eventId);
    }, GATHER_MS);
  }
  gathered.set(eventId, new Set([...(gathered.get(eventId) ?? []), ...tables]));
}

export function useLiveConnection(): void {
  useEffect(() => {
    let socket: WebSocket;
    let timer: ReturnType<typeof setTimeout>;
    const after = (delay: number, work: () => void): void => {
      clearTimeout(timer);
      timer = setTimeout(work, delay);
    };
    const hangUp = (): void => {
      socket.onopen = socket.onmessage = socket.onclose = null;
      socket.close();
      clearTimeout(timer);
    };
    const lose = (): void => {
      hangUp();
      update({ lost: true });
      // The server also hangs up on a sign-in that has ended.
      void refetch('/session');
      after(RETRY_MS, connect);
    };
    const connect = (): void => {
      socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/api/v1/live`);
      after(SILENCE_MS, lose);
      socket.onclose = lose;
      socket.onopen = () => {
        update({ lost: false });
        void refetch();
      };
      socket.onmessage = ({ data }: MessageEvent<string>) => {
        after(SILENCE_MS, lose);
        receive(JSON.parse(data) as LiveMessage);
      };
    };
    connect();
    return hangUp;
  }, []);
}
