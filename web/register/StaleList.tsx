import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useEvent } from '../event/context';
import { Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { daysSince, listAge, useLists } from './lists';

/** Warns until the first result, where the sport's newest list of people is older than it allows. */
export function StaleList(): ReactNode {
  const speech = useWords();
  const { sport, stage } = useEvent();
  const [list] = useLists()
    .filter((one) => one.sport === sport.id && ['ratings', 'people'].includes(one.kind))
    .sort((first, second) => second.asOf.localeCompare(first.asOf));
  const { freshDays: days = Infinity } = sport;
  if (!list || daysSince(list.asOf) <= days || stage.lastPlayedRound > 0) return null;
  const age = listAge(list.asOf, speech);
  const text = speech.t('register.stale', { name: list.name, days, age });
  return (
    <div className="toolbar">
      <Problems problems={[{ severity: 'warning', text }]} />
      <Button variant="default" component={Link} to={`/register/${list.id}`}>
        {speech.t('register.update')}
      </Button>
    </div>
  );
}
