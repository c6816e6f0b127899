// One link: its light, what its driver shows, and what can be done to it.

import { Button, Group, Menu, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { LinkView } from '../../src/server/devices/devices.controller';
import { api } from '../api/client';
import { refetch } from '../api/queries';
import { useEvent } from '../event/context';
import { pickFile, RowMenu } from '../kit/controls';
import { confirmDanger, useAsk } from '../kit/dialogs';
import { complain, inform, Problems } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { useWords } from '../kit/words';
import { LinkDialog } from './LinkDialog';
import { Monitor } from './Monitor';
import { Light, requestDevice } from './status';

/** A device link with its light, its panels and its buttons. */
export function LinkCard({ link }: { link: LinkView }): ReactNode {
  const { t, language } = useWords();
  const { id: eventId, sport } = useEvent();
  const ask = useAsk();
  const { setup, light, problem, panels, heardAt } = link;
  const path = `/devices/${link.id}`;
  const driver = sport.devices.find(({ id }) => id === setup.device);
  const act = (work: () => Promise<unknown>) => (): void =>
    void work().then(() => refetch('/devices'), complain);
  const change = (values: object): (() => void) =>
    act(() => api('PUT', path, { ...setup, ...values }));
  const request = ({
    id,
    input: fields,
  }: SportDeclaration['devices'][number]['requests'][number]): Promise<unknown> => {
    const submit = (input: object): Promise<unknown> => requestDevice(link.id, id, input);
    return fields.length === 0
      ? submit({})
      : askForm(ask, {
          title: t(`device.${setup.device}.request.${id}`),
          action: t('action.apply'),
          fields,
          submit,
        });
  };
  const replay = async (): Promise<void> => {
    const file = await pickFile();
    if (file)
      inform(
        t(
          'link.replayed',
          await api<{ found: number; added: number }>('POST', `${path}/replay`, file),
        ),
      );
  };
  const remove = async (): Promise<void> => {
    if (await confirmDanger(ask, setup.name, t('link.removeHelp'), t('action.remove')))
      await api('DELETE', path);
  };
  const servesThis = setup.eventIds.includes(eventId);
  const facts = [
    t(`field.linkKind.options.${setup.kind}`),
    heardAt > 0 && t('link.heard', { time: new Date(heardAt).toLocaleTimeString(language) }),
  ];
  return (
    <Stack
      component="section"
      gap="xs"
      className="panel padded"
      style={{ flex: 'none' }}
      aria-label={setup.name}
    >
      <Group gap="sm">
        <strong>{setup.name}</strong>
        <Light light={light} />
        <span className="spacer" />
        {!servesThis && (
          <Button
            size="compact-sm"
            variant="light"
            onClick={change({ eventIds: [...setup.eventIds, eventId] })}
          >
            {t('link.useHere')}
          </Button>
        )}
        <Button
          size="compact-sm"
          variant="default"
          onClick={() => void ask((close) => <Monitor link={link} close={close} />)}
        >
          {t('link.monitor')}
        </Button>
        <RowMenu>
          <Menu.Item
            disabled={!driver}
            onClick={() =>
              void ask((close) => <LinkDialog link={link} device={setup.device} close={close} />)
            }
          >
            {t('action.edit')}
          </Menu.Item>
          <Menu.Item onClick={change({ on: !setup.on })}>
            {t(setup.on ? 'link.switchOff' : 'link.switchOn')}
          </Menu.Item>
          <Menu.Item onClick={act(replay)}>{t('link.replay')}</Menu.Item>
          <Menu.Item onClick={act(remove)}>{t('action.remove')}</Menu.Item>
        </RowMenu>
      </Group>
      <div className="dim small" style={{ marginTop: -8 }}>
        {facts.filter(Boolean).join(' · ')}
      </div>
      <Problems problems={problem ? [problem] : []} />
      {servesThis && panels.length > 0 && (
        <div className="device-panels">
          {panels.map(({ title, main, lines }, at) => (
            <div key={at}>
              <div className="dim small strong">{title}</div>
              <div className="figure">{main}</div>
              {lines.map((line, row) => (
                <div key={row} className="small">
                  {line}
                </div>
              ))}
            </div>
          ))}
        </div>
      )}
      {servesThis && !!driver?.requests.length && (
        <Group gap="xs">
          {driver.requests.map((own) => (
            <Button
              key={own.id}
              variant="default"
              disabled={light === 'off' || light === 'bad'}
              onClick={act(() => request(own))}
            >
              {t(`device.${setup.device}.request.${own.id}`)}
            </Button>
          ))}
        </Group>
      )}
    </Stack>
  );
}
