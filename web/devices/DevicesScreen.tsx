import { Menu } from '@mantine/core';
import { IconPlug, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useIs } from '../access/session';
import { useEvent } from '../event/context';
import { ButtonMenu } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { LinkCard } from './LinkCard';
import { LinkDialog } from './LinkDialog';
import { Observations } from './Observations';
import { useLinks } from './status';

export default function DevicesScreen(): ReactNode {
  const { t } = useWords();
  const { id: eventId, sport } = useEvent();
  const ask = useAsk();
  const setsUp = useIs('director');
  const links = useLinks(400)
    ?.filter(({ setup }) => setup.sport === sport.id)
    .sort(
      (a, b) =>
        Number(b.setup.eventIds.includes(eventId)) - Number(a.setup.eventIds.includes(eventId)),
    );
  if (!links) return <Pending />;
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.devices')}</h1>
        {setsUp && (
          <ButtonMenu label={t('link.add')} icon={<IconPlus size={16} />}>
            {sport.devices.map(({ id }) => (
              <Menu.Item
                key={id}
                onClick={() => void ask((close) => <LinkDialog device={id} close={close} />)}
              >
                {t(`device.${id}.title`)}
              </Menu.Item>
            ))}
          </ButtonMenu>
        )}
      </div>
      <div className="columns">
        {links.length === 0 ? (
          <div className="panel fills">
            <Empty icon={IconPlug} title={t('link.empty')} text={t('link.emptyHelp')} />
          </div>
        ) : (
          <div className="aside" style={{ flex: 1 }}>
            {links.map((link) => (
              <LinkCard key={link.id} link={link} />
            ))}
          </div>
        )}
        <Observations />
      </div>
    </div>
  );
}
