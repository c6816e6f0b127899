import type { ReactNode } from 'react';
import { useMay } from '../access/session';
import { Pending, Problems } from '../kit/feedback';
import { Parts } from '../kit/Parts';
import { useWords } from '../kit/words';
import { Displays } from './Displays';
import { Phones } from './Phones';
import { Privacy } from './Privacy';
import { Publishing } from './Publishing';
import { StaticCopy } from './StaticCopy';
import { Waiting } from './Waiting';
import { useHall } from './status';

export default function HallScreen(): ReactNode {
  const { t } = useWords();
  const hall = useHall(2000);
  const [works, directs] = [useMay('desk'), useMay('director')];
  if (!hall) return <Pending />;
  const isDesks = (id: string): boolean => id === 'displays' || id === 'phones';
  const parts = [
    { id: 'public', label: t('hall.public'), content: <Publishing hall={hall} /> },
    { id: 'privacy', label: t('hall.privacy'), content: <Privacy /> },
    { id: 'copy', label: t('hall.copy'), content: <StaticCopy hall={hall} /> },
    { id: 'displays', label: t('hall.displays'), content: <Displays hall={hall} /> },
    { id: 'phones', label: t('hall.phones'), content: <Phones hall={hall} /> },
  ];
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.hall')}</h1>
        <span className="dim">{t('setup.storesItself')}</span>
      </div>
      {!hall.reachable && (
        <Problems problems={[{ severity: 'notice', text: t('hall.onlyHere') }]} />
      )}
      <Waiting />
      <Parts
        title={t('step.hall')}
        parts={parts
          .filter(({ id }) => directs || id === 'public' || (works && isDesks(id)))
          .map((part) => ({ ...part, frozen: !directs && !isDesks(part.id) }))}
      />
    </div>
  );
}
