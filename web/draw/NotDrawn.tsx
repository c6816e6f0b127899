// A round before its draw: what will happen, and the button that does it.

import { Button } from '@mantine/core';
import { IconArrowsShuffle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { NextDraw } from '../../src/server/events/stages.controller';
import { useApi } from '../api/queries';
import { isGrouped, useEvent } from '../event/context';
import { drawLabel, drawStageLabel } from '../event/day';
import { Empty, Pending, Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { DrawProgress } from './drawing';
import type { Drawing } from './drawing';

export function NotDrawn({ round, drawing }: { round: number; drawing: Drawing }): ReactNode {
  const { t } = useWords();
  const { stage, stagePath, link } = useEvent();
  const { data: next, error } = useApi<NextDraw>(`${stagePath}/draw`);
  if (!next) return <Pending error={error} />;
  const grouped = isGrouped(stage);
  const title = grouped ? t('stage.notDrawn') : t('draw.notDrawn', { round });
  if (next.rounds[0] < round && !next.rounds.includes(round)) {
    return (
      <Empty
        icon={IconArrowsShuffle}
        title={title}
        text={t('draw.earlierFirst', { round: next.rounds[0] })}
      >
        <Button component={Link} variant="default" to={link(`draw/${next.rounds[0]}`)}>
          {t('round.name', { round: next.rounds[0] })}
        </Button>
      </Empty>
    );
  }
  // A round that was cleared between two drawn ones is not among the next.
  const isNext = next.rounds.includes(round);
  const rounds = isNext ? next.rounds : [round];
  const problems = isNext ? next.problems : [];
  const refused = problems.some(({ severity }) => severity === 'error');
  const waits = problems.some(({ code }) => code === 'stage.previousOpen');
  const facts = [
    t(`format.${stage.format}`),
    isNext && !waits && t('entry.count', { count: next.pool }),
  ];
  return (
    <Empty icon={IconArrowsShuffle} title={title} text={facts.filter(Boolean).join(' · ')}>
      <Problems problems={problems} />
      {drawing.running ? (
        <DrawProgress id={drawing.running} />
      ) : refused ? (
        <Button
          component={Link}
          variant="default"
          to={
            stage.previousId
              ? link(waits ? 'results' : 'standings', stage.previousId)
              : link('entries')
          }
        >
          {t(stage.previousId ? (waits ? 'step.results' : 'step.standings') : 'step.entries')}
        </Button>
      ) : (
        <Button
          size="md"
          mt={6}
          autoFocus
          data-next-step
          onClick={() => void drawing.start({ rounds })}
        >
          {grouped ? drawStageLabel(stage, t) : drawLabel(rounds, t)}
        </Button>
      )}
    </Empty>
  );
}
