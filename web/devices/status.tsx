// The event's device links and their lights.

import './devices.css';
import type { ReactNode } from 'react';
import type { ObservationsView } from '../../src/kernel/views/observations';
import type { LinkView } from '../../src/server/devices/devices.controller';
import { api } from '../api/client';
import { useApi, usePolled } from '../api/queries';
import { useEvent } from '../event/context';
import type { StepState } from '../event/day';
import { useWords } from '../kit/words';

/** All of the server's, fetched again and again. */
export function useLinks(everyMs = 500): LinkView[] | undefined {
  return usePolled<{ links: LinkView[] }>('/devices', everyMs).data?.links;
}

/** Hands one of the operator's requests to a link's driver. */
export function requestDevice(linkId: string, request: string, input: object = {}): Promise<void> {
  return api('POST', `/devices/${linkId}/requests/${request}`, { input });
}

/** A link's status light, with its meaning in words. */
export function Light({ light }: Pick<LinkView, 'light'>): ReactNode {
  const { t } = useWords();
  return (
    <span className="small dim light" data-light={light}>
      {t(`link.light.${light}`)}
    </span>
  );
}

/** For the left bar: a link in trouble, else results that wait, else how many are connected. */
export function useDevicesState(): StepState {
  const { t } = useWords();
  const { id, path } = useEvent();
  const links = (useLinks(3000) ?? []).filter(
    ({ setup }) => setup.on && setup.eventIds.includes(id),
  );
  const waiting = useApi<ObservationsView>(links.length > 0 ? `${path}/observations` : null, {
    limit: 0,
  }).data?.observations.length;
  const troubled = links.find(({ light }) => light !== 'good');
  if (troubled)
    return {
      text: `${troubled.setup.name}: ${t(`link.light.${troubled.light}`)}`,
      done: false,
      troubled: true,
    };
  if (waiting)
    return { text: t('observation.waiting', { count: waiting }), done: false, troubled: true };
  return {
    text: links.length > 0 ? t('link.connected', { count: links.length }) : '',
    done: links.length > 0,
  };
}
