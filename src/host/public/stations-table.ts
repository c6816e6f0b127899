import type { DocumentTable } from '../../kernel/contract/document';
import { StationQueue } from '../../kernel/stations/queue';
import type { Unit } from '../../kernel/stations/queue';
import type { Audience } from './contents';

/** What is on each station, and what follows there. */
export function stationsTable(
  { installed, mirror: { state }, t }: Audience,
  withheld: readonly number[] = [],
): DocumentTable {
  const { queues } = new StationQueue(installed.sport, state);
  const cell = (unit?: Unit): string => {
    if (!unit) return '';
    const names = unit.kind === 'match' ? unit.entrants.map(({ name }) => name) : [];
    const label = [unit.slot?.time, unit.stage.competition.name, t(unit.label)]
      .filter(Boolean)
      .join(' · ');
    return [label, ...names].join('\n');
  };
  return {
    columns: [
      { id: 'station', label: '', strong: true },
      { id: 'now', label: t('public.now'), grow: 1 },
      { id: 'next', label: t('public.then'), grow: 1 },
    ],
    rows: state
      .all('stations')
      .filter(({ closed }) => !closed)
      .map(({ id, name }) => {
        const [now, next] = queues
          .get(id)!
          .filter(({ stage }) => !withheld.includes(stage.competition.id));
        return { station: t('station.name', { name }), now: cell(now), next: cell(next) };
      }),
  };
}
