import { Button } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { GroupsView } from '../../src/kernel/views/groups';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { PluginScreen } from '../event/PluginScreen';
import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { BracketResults } from './BracketResults';
import { PoolResults } from './PoolResults';

/** The results of pools or a bracket, on the sport's own `screen` where it has one. */
export default function StageResultsScreen({ screen }: { screen?: string }): ReactNode {
  const { t } = useWords();
  const { stage, stagePath, link } = useEvent();
  const { data: view, error } = useApi<GroupsView>(screen ? null : `${stagePath}/groups`);
  if (stage.field === null) {
    return (
      <Empty icon={IconPencil} title={t('stage.notDrawn')}>
        <Button variant="default" component={Link} to={link('draw')}>
          {t('step.draw')}
        </Button>
      </Empty>
    );
  }
  if (screen) return <PluginScreen id={screen} />;
  if (!view?.groups.length) return <Pending error={error} />;
  return stage.draws === 'bracket' ? <BracketResults view={view} /> : <PoolResults view={view} />;
}
