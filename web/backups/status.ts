import { useQuery } from '@tanstack/react-query';
import type { UseQueryResult } from '@tanstack/react-query';
import type { BackupsView } from '../../src/server/backups/backups.controller';
import { useIs } from '../access/session';
import { api } from '../api/client';

const POLL_MS = 15_000;

/** Asked again and again, since a drive can go away with nobody doing anything. */
export function useBackups(): UseQueryResult<BackupsView> {
  return useQuery({
    queryKey: ['/backups'],
    queryFn: () => api<BackupsView>('GET', '/backups'),
    refetchInterval: POLL_MS,
    enabled: useIs('server'),
  });
}
