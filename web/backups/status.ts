import type { UseQueryResult } from '@tanstack/react-query';
import type { BackupsView } from '../../src/server/backups/backups.controller';
import { useIs } from '../access/session';
import { usePolled } from '../api/queries';

const POLL_MS = 15_000;

/** Asked again and again, since a drive can go away with nobody doing anything. */
export function useBackups(): UseQueryResult<BackupsView> {
  return usePolled(useIs('server') ? '/backups' : null, POLL_MS);
}
