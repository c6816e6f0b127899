import type { RegisterList } from '../../src/server/storage/schema';
import { localeOf, today } from '../../src/toolkit/translate';
import { useApi } from '../api/queries';
import type { Speech } from '../kit/words';

const DAY_MS = 86_400_000;

/** The register's lists, of every sport. */
export function useLists(): RegisterList[] {
  return useApi<{ lists: RegisterList[] }>('/register').data?.lists ?? [];
}

export const daysSince = (day: string): number =>
  Math.round((Date.parse(today()) - Date.parse(day)) / DAY_MS);

/** "today", "12 days ago". */
export function listAge(asOf: string, { language }: Speech): string {
  const days = -daysSince(asOf);
  return new Intl.RelativeTimeFormat(localeOf(language), { numeric: 'auto' }).format(days, 'day');
}
