// The current heat and the next, for a projector. Keys step through the day.

import { Empty, IconUsers, useAddress, useKeys, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ProjectorView } from '../views/heats';
import './rescue-swim.css';

export default function Projector({
  view: { heats, previous },
}: ScreenProps<ProjectorView>): ReactNode {
  const { t } = useWords();
  const [, setAddress] = useAddress();
  const next = (): void => setAddress({ heat: heats.at(-1)?.code });
  const back = (): void => setAddress({ heat: previous ?? heats[0]?.code });
  useKeys({
    ' ': next,
    Enter: next,
    ArrowRight: next,
    PageDown: next,
    ArrowLeft: back,
    PageUp: back,
    Home: () => setAddress({ heat: null }),
  });
  if (heats.length === 0) return <Empty icon={IconUsers} title={t('heats.none')} />;
  return (
    <div
      className="swim-projector"
      style={{ fontSize: `min(2.1vw, ${32 / (heats[0].lanes.length + 2.5)}vh)` }}
    >
      {heats.map((heat, at) => (
        <section key={heat.code}>
          <p>{t(at === 0 ? 'projector.now' : 'projector.next')}</p>
          <h1>
            {t('heat.name', { heat: heat.name })} · {heat.group}
          </h1>
          <h2>{heat.discipline}</h2>
          {heat.lanes.map((chip, lane) => (
            <div key={lane}>
              <b>{lane + 1}</b>
              <span>
                {chip?.name} <small>{chip?.club}</small>
              </span>
            </div>
          ))}
        </section>
      ))}
      <footer>{t('projector.keys')}</footer>
    </div>
  );
}
