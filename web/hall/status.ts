import type { ObservationsView, ObservationView } from '../../src/kernel/views/observations';
import type { HallView } from '../../src/server/hall/hall.controller';
import { api } from '../api/client';
import { refetch, useApi, usePolled } from '../api/queries';
import { useEvent } from '../event/context';
import type { StepState } from '../event/day';
import { useWords } from '../kit/words';

export interface Hall extends HallView {
  readonly path: string;
  /** How far the server's clock is ahead of this computer's. */
  readonly ahead: number;
  write(method: string, route: string, body?: object): Promise<void>;
}

export function useHall(everyMs: number): Hall | undefined {
  const path = `/halls/${useEvent().id}`;
  const { data, dataUpdatedAt } = usePolled<HallView>(path, everyMs);
  return (
    data && {
      ...data,
      path,
      ahead: data.now - dataUpdatedAt,
      write: (method, route, body) => api(method, path + route, body).finally(() => refetch(path)),
    }
  );
}

/** Results from phones that wait for the desk, oldest first. */
export function useWaiting(): ObservationView[] {
  const { data } = useApi<ObservationsView>(`${useEvent().path}/observations`, {
    phones: true,
    limit: 0,
  });
  return data?.observations.toReversed() ?? [];
}

/** For the left bar. */
export function useHallState(): StepState {
  const { t } = useWords();
  const waiting = useWaiting().length;
  const published = useHall(15_000)?.setup.published ?? false;
  if (waiting > 0)
    return { text: t('observation.waiting', { count: waiting }), done: false, troubled: true };
  return { text: published ? t('public.published') : '', done: false };
}
