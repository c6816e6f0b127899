// The race's stations: programme each, read its backup, and mend its clock.

import {
  Button,
  Checkbox,
  complain,
  Empty,
  IconPencil,
  Link,
  LinkCard,
  NumberInput,
  requestDevice,
  Select,
  useEvent,
  useWords,
} from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { StationsView } from '../views/courses';
import './ardf.css';
import { useRaceCommands } from './parts/forms';
import { useStations } from './parts/links';
import { useRemembered } from './parts/remembered';

const SWITCHES = ['coupled', 'erase', 'off', 'autosend', 'contactless'] as const;

export default function Stations({ view }: ScreenProps<StationsView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const { form } = useRaceCommands();
  const links = useStations();
  const [chosen, choose] = useState<string | null>(null);
  const [minutes, setMinutes] = useRemembered('awake', '240');
  const [order, setOrder] = useState({
    coupled: true,
    erase: false,
    off: true,
    autosend: false,
    contactless: false,
  });
  const master = links.find(({ id }) => id === chosen) ?? links.at(0);
  const ask = (request: string, input: object): void =>
    void (master && requestDevice(master.id, request, input).catch(complain));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.si-stations')}</h1>
        <span className="spacer" />
        {['status', 'backup'].map((request) => (
          <Button
            key={request}
            variant="default"
            disabled={!master}
            onClick={() => ask(request, { coupled: order.coupled })}
          >
            {t(`device.sportident.request.${request}`)}
          </Button>
        ))}
      </div>
      <div className="columns">
        <div className="panel ardf-main">
          <table className="table">
            <thead>
              <tr>
                {['code', 'control', 'punches', 'doubtful', 'offset'].map((head) => (
                  <th key={head}>{t(`head.${head}`)}</th>
                ))}
                <th />
              </tr>
            </thead>
            <tbody>
              {view.stations.map(
                ({ code, role, label, punches, doubtful, offset, ignoreWeekday }) => (
                  <tr key={code} data-overdue={doubtful > 0}>
                    <td className="strong">{code}</td>
                    <td>{label}</td>
                    <td>{punches || ''}</td>
                    <td>{doubtful || ''}</td>
                    <td>
                      <Button
                        variant="subtle"
                        size="compact-sm"
                        title={`${t('head.offset')} ${code}`}
                        onClick={() =>
                          form('correctClock', { code, offset: offset || '0', ignoreWeekday })
                        }
                      >
                        {offset || '±0'}
                      </Button>
                    </td>
                    <td className="right">
                      <Button
                        variant="default"
                        size="compact-sm"
                        disabled={!master}
                        aria-label={`${t('device.sportident.request.programme')} ${code}`}
                        onClick={() =>
                          ask('programme', { ...order, role, code, minutes: Number(minutes) })
                        }
                      >
                        {t('device.sportident.request.programme')}
                      </Button>
                    </td>
                  </tr>
                ),
              )}
            </tbody>
          </table>
        </div>
        <div className="ardf-side">
          {master ? (
            <>
              {links.length > 1 && (
                <Select
                  value={master.id}
                  data={links.map(({ id, setup }) => ({ value: id, label: setup.name }))}
                  onChange={choose}
                />
              )}
              <LinkCard link={master} />
              <section className="panel padded ardf-unknown">
                {SWITCHES.map((name) => (
                  <Checkbox
                    key={name}
                    label={t(`field.${name}.label`)}
                    checked={order[name]}
                    onChange={() => setOrder({ ...order, [name]: !order[name] })}
                  />
                ))}
                <NumberInput
                  label={t('field.awake.label')}
                  value={minutes}
                  onChange={(value) => setMinutes(String(value))}
                />
              </section>
            </>
          ) : (
            <Empty icon={IconPencil} title={t('stations.none')}>
              <Button component={Link} to={link('devices')}>
                {t('stations.connect')}
              </Button>
            </Empty>
          )}
        </div>
      </div>
    </div>
  );
}
