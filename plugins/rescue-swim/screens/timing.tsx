// Timing review: what the console sent for a heat, beside who swam. Nothing counts until accepted.

import { Button, Empty, IconTable, Light, Link, Problems, Select } from 'agon/sdk/ui';
import { useAddress, useEvent, useKeys, useLinks, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { timeText } from '../rules/time';
import type { TimingView } from '../views/times';
import { useMeet } from './parts/commands';
import { HeatPicker } from './parts/HeatPicker';
import './rescue-swim.css';

const NONE = -1;

function Review({ view }: ScreenProps<TimingView>): ReactNode {
  const { t } = useWords();
  const { fire } = useMeet();
  const [, setAddress] = useAddress();
  const [picked, setPicked] = useState<Partial<Record<number, number>>>({});
  const heat = view.heats.find(({ code }) => code === view.current)!;
  const lanes = view.lanes.map((lane) => ({
    ...lane,
    at: picked[lane.lane] ?? lane.candidates.length - 1,
  }));
  const taken = lanes.flatMap(({ lane, candidates, at }) =>
    candidates[at] ? { lane, time: candidates[at].time, mark: candidates[at].mark } : [],
  );
  const accept = async (): Promise<void> => {
    if (taken.length > 0 && (await fire('acceptTimes', { heat: view.current, lanes: taken })))
      setAddress({ heat: null, race: null });
  };
  useKeys({ F8: () => void accept() });
  const doubts = lanes.flatMap(({ lane, swim, candidates, at }) => {
    if (!swim) return candidates[at] ? t('timing.emptyLane', { lane }) : [];
    return taken.length > 0 && candidates.length === 0 && !swim.isDone
      ? t('timing.noTime', { lane })
      : [];
  });
  return (
    <div className="swim-main">
      <div className="panel fills">
        <h2 className="swim-title">
          {t('heat.name', { heat: heat.name })} <span className="dim">{heat.title}</span>
        </h2>
        <table className="table swim-times">
          <thead>
            <tr>
              <th>{t('head.lane')}</th>
              <th>{t('head.name')}</th>
              <th>{t('timing.received')}</th>
              <th className="right">{t('timing.stored')}</th>
            </tr>
          </thead>
          <tbody>
            {lanes.map(({ lane, swim, candidates, at }) => (
              <tr key={lane}>
                <td className="tight swim-lane">{lane}</td>
                <td>
                  <div className={swim ? 'strong' : 'dim'}>{swim?.name ?? t('lane.empty')}</div>
                  <div className="small dim">{swim?.club}</div>
                </td>
                <td>
                  {candidates.map(({ time, mark }, index) => (
                    <Button
                      key={index}
                      mr={6}
                      size="compact-md"
                      variant={index === at ? 'filled' : 'default'}
                      aria-pressed={index === at}
                      onClick={() => setPicked({ ...picked, [lane]: index === at ? NONE : index })}
                    >
                      {timeText(time) || mark.toUpperCase()}
                    </Button>
                  ))}
                </td>
                <td className="right">{swim?.stored}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Problems problems={doubts.map((text) => ({ severity: 'warning', text }))} />
      <div className="toolbar">
        <span className="small dim">{t('timing.race')}</span>
        <Select
          w={110}
          searchable
          aria-label={t('timing.race')}
          data={[...view.races]}
          value={view.race}
          onChange={(race) => setAddress({ heat: view.current, race })}
        />
        <span className="small dim spacer">
          {t(taken.length > 0 ? 'timing.howTo' : 'timing.nothing')}
        </span>
        <Button disabled={taken.length === 0} onClick={() => void accept()}>
          {t('command.acceptTimes.label')}
        </Button>
      </div>
    </div>
  );
}

export default function Timing({ view }: ScreenProps<TimingView>): ReactNode {
  const { t } = useWords();
  const { id, link } = useEvent();
  const [, setAddress] = useAddress();
  const links = (useLinks(2000) ?? []).filter(({ setup }) => setup.eventIds.includes(id));
  if (view.heats.length === 0)
    return <Empty icon={IconTable} title={t('heats.none')} text={t('times.needHeats')} />;
  return (
    <div className="page">
      <div className="toolbar">
        <h1 className="spacer">{t('screen.timing')}</h1>
        {links.map((each) => (
          <span key={each.id}>
            {each.setup.name} <Light light={each.light} />
          </span>
        ))}
        <Button variant="default" component={Link} to={link('devices')}>
          {t(links.length > 0 ? 'step.devices' : 'timing.connect')}
        </Button>
      </div>
      <div className="columns">
        <HeatPicker
          heats={view.heats}
          current={view.current}
          choose={(heat) => setAddress({ heat, race: null })}
          markOf={({ hasTimes }) => hasTimes && '●'}
        />
        <Review key={`${view.current} ${view.race}`} view={view} />
      </div>
    </div>
  );
}
