// Sets up a device link: which device, how it is connected, and which events it serves.

import { Checkbox, Group } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { LinkSetup, opensPort } from '../../src/kernel/devices/setup';
import type { LinkKind } from '../../src/kernel/devices/setup';
import { fieldsOf } from '../../src/kernel/fields/decorators';
import type { Values } from '../../src/kernel/model';
import type { LinkView } from '../../src/server/devices/devices.controller';
import type { EventListing } from '../../src/server/storage/event-repository';
import { useIs } from '../access/session';
import { api, newId } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { Dialog } from '../kit/dialogs';
import { Problems, remarksOf } from '../kit/feedback';
import type { Remark } from '../kit/feedback';
import { FieldStack } from '../kit/FormDialog';
import { useWords } from '../kit/words';

const OF_KIND: Record<LinkKind, readonly string[]> = {
  serial: ['path', 'baud'],
  tcp: ['host', 'port'],
  udp: ['port'],
  bridge: ['baud'],
  simulator: [],
};

export function LinkDialog({
  link,
  device,
  close,
}: {
  link?: LinkView;
  device: string;
  close: () => void;
}): ReactNode {
  const { t } = useWords();
  const { id: eventId, sport } = useEvent();
  const driver = sport.devices.find(({ id }) => id === device)!;
  const [id] = useState(newId);
  const runsServer = useIs('server');
  const kinds = driver.kinds.filter(
    (one) => runsServer || !opensPort(one) || one === link?.setup.kind,
  );
  const [setup, setSetup] = useState<LinkSetup>(
    link?.setup ?? {
      ...new LinkSetup(),
      name: t(`device.${device}.title`),
      sport: sport.id,
      device,
      kind: kinds[0],
      eventIds: [eventId],
    },
  );
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const [busy, setBusy] = useState(false);
  const { kind, eventIds } = setup;
  const ports =
    useApi<{ paths: string[] }>(kind === 'serial' && runsServer ? '/serial-ports' : null).data
      ?.paths ?? [];
  const events = (useApi<{ events: EventListing[] }>('/events').data?.events ?? []).filter(
    (event) =>
      event.sport === sport.id && (event.shelf === 'active' || eventIds.includes(event.id)),
  );
  const shown = [
    'name',
    'kind',
    ...OF_KIND[kind].filter((name) => name !== 'baud' || driver.links.serial),
  ];
  if (driver.links.udp && kind !== 'serial' && kind !== 'tcp') shown.push('peers');
  if (driver.proposes) shown.push('acceptAtOnce');
  const usual = {
    baud: driver.links.serial?.baud,
    port: kind === 'tcp' ? driver.links.tcp : driver.links.udp,
  };
  const fields = fieldsOf(LinkSetup).filter(({ name }) => shown.includes(name));
  const save = async (): Promise<void> => {
    setBusy(true);
    try {
      await (link
        ? api('PUT', `/devices/${link.id}`, setup)
        : api('POST', '/devices', { ...setup, id }));
      await refetch('/devices');
      close();
    } catch (thrown) {
      setRemarks(remarksOf(thrown, t));
      setBusy(false);
    }
  };
  const stack = (part: typeof fields, focusFirst = false): ReactNode => (
    <FieldStack
      focusFirst={focusFirst}
      fields={part}
      remarks={remarks}
      values={{ ...usual, ...setup }}
      choices={{
        kind: kinds.map((value) => ({ value, label: t(`field.linkKind.options.${value}`) })),
      }}
      onChange={(name, value) => setSetup((old) => ({ ...old, [name]: value }))}
    />
  );
  const isShown = ({ field }: Remark): boolean =>
    [...fields, ...driver.settings].some(({ name }) => name === field);
  return (
    <Dialog
      title={t(`device.${device}.title`)}
      close={close}
      action={t('action.apply')}
      busy={busy}
      onAction={() => void save()}
      size={540}
    >
      <div className="dim">{t(`device.${device}.help`)}</div>
      {stack(fields.slice(0, 2), true)}
      {!runsServer && <div className="dim small">{t('role.serverOpensPorts')}</div>}
      {kind === 'serial' && runsServer && (
        <div className="dim small">
          {ports.length > 0 ? t('link.ports', { ports }) : t('link.noPorts')}
        </div>
      )}
      {kind === 'bridge' && (
        <div className="dim small">
          {t('link.bridgeHelp')}{' '}
          <code>
            agon bridge --server {location.origin} --token TOKEN --device NAME --port PORT
          </code>
        </div>
      )}
      {stack(fields.slice(2))}
      <FieldStack
        fields={driver.settings}
        remarks={remarks}
        values={setup.settings as Values}
        onChange={(name, value) =>
          setSetup((old) => ({ ...old, settings: { ...(old.settings as Values), [name]: value } }))
        }
      />
      {events.length > 1 && (
        <Checkbox.Group
          label={t('field.eventIds.label')}
          value={eventIds}
          onChange={(next) => setSetup({ ...setup, eventIds: next })}
        >
          <Group gap="xs" mt={4} mah={120} style={{ overflow: 'auto' }}>
            {events.map((event) => (
              <Checkbox key={event.id} value={event.id} label={event.name} />
            ))}
          </Group>
        </Checkbox.Group>
      )}
      <Problems problems={remarks.filter((remark) => !isShown(remark))} />
    </Dialog>
  );
}
