// What the desk has fetched, by address, and which of it a change outdates.

import {
  keepPreviousData,
  notifyManager,
  QueryCache,
  QueryClient,
  useQuery,
} from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import type { TableName } from '../../src/kernel/model';
import { api, ApiError, withQuery } from './client';
import type { Query } from './client';

// A screen must show a fresh answer before whoever awaited it goes on, or old values flash up.
notifyManager.setScheduler(queueMicrotask);

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (thrown) => {
      if (thrown instanceof ApiError && thrown.kind === 'unauthenticated') void refetch('/session');
    },
  }),
  defaultOptions: {
    queries: {
      // A hall has no internet, and the browser then calls itself offline.
      networkMode: 'always',
      refetchOnWindowFocus: false,
      retry: (_, thrown) =>
        thrown instanceof ApiError && (thrown.kind === 'offline' || thrown.isPassing),
      retryDelay: 1500,
    },
  },
});

/** Null asks for nothing. With `keep`, the last answer stays while another query loads. */
export function useApi<Answer>(
  path: string | null,
  query?: Query,
  keep = false,
  /** For how many milliseconds an answer serves other parts of the screen without asking again. */
  staleTime = 0,
): UseQueryResult<Answer, ApiError> {
  return useQuery({
    queryKey: [path, query ?? {}],
    queryFn: () => api<Answer>('GET', withQuery(path ?? '', query)),
    staleTime,
    enabled: path !== null,
    placeholderData: keep ? keepPreviousData : undefined,
  });
}

/** For what changes without a command, such as a device's state. */
export function usePolled<Answer>(
  path: string | null,
  everyMs: number,
  query?: Query,
): UseQueryResult<Answer, ApiError> {
  return useQuery({
    queryKey: [path, query ?? {}],
    queryFn: () => api<Answer>('GET', withQuery(path ?? '', query)),
    enabled: path !== null,
    refetchInterval: everyMs,
  });
}

async function refetchWhere(outdated: (path: string) => boolean): Promise<void> {
  const predicate = ({ queryKey }: { queryKey: readonly unknown[] }): boolean =>
    outdated(String(queryKey[0]));
  // An answer already on its way may be older than the change: wait for it, then ask again.
  if (queryClient.isFetching({ predicate }) > 0) {
    await queryClient.invalidateQueries({ predicate }, { cancelRefetch: false });
  }
  await queryClient.invalidateQueries({ predicate }, { cancelRefetch: false });
}

export function refetch(prefix = '/'): Promise<void> {
  return refetchWhere((path) => path.startsWith(prefix) && !path.startsWith('/languages'));
}

export function subjectPath(eventId: string, subject: string): string {
  return `/events/${eventId}/subjects/${encodeURIComponent(subject)}`;
}

export function refetchEvent(eventId: string, tables: readonly TableName[]): Promise<void> {
  const listed = tables.includes('details') || tables.includes('entries');
  return refetchWhere(
    (path) =>
      path.startsWith(`/events/${eventId}`) ||
      path.startsWith('/series/') ||
      (listed && path === '/events'),
  );
}
