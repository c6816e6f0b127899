import { IconStack2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Navigate, useNavigate, useParams } from 'react-router';
import type { Series } from '../../src/server/storage/schema';
import { api, newId } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { useSports } from '../home/sports';
import { useAsk } from '../kit/dialogs';
import { Empty } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { Shelf } from '../kit/Shelf';
import { useWords } from '../kit/words';
import { SeriesRanking } from './SeriesRanking';

export function SeriesScreen(): ReactNode {
  const { t } = useWords();
  const ask = useAsk();
  const navigate = useNavigate();
  const sports = useSports();
  const all = useApi<{ series: Series[] }>('/series').data?.series ?? [];
  const { seriesId } = useParams();
  const series = all.find(({ id }) => id === seriesId);
  if (!series && all.length > 0) return <Navigate to={`/series/${all[0].id}`} replace />;
  const create = (id = newId()): void =>
    void askForm(ask, {
      title: t('series.new'),
      action: t('action.create'),
      fields: [
        { name: 'name', key: 'seriesName', type: 'text' },
        { name: 'sport', type: 'text', default: sports[0]?.id },
      ],
      choices: { sport: sports },
      async submit(values) {
        const created = await api<{ id: string }>('POST', '/series', { ...values, id });
        await refetch('/series');
        await navigate(`/series/${created.id}`);
      },
    });
  const items = all.map(({ id, name, sport, parts }) => ({
    to: `/series/${id}`,
    name,
    note: `${sports.find((known) => known.id === sport)?.label ?? sport} · ${t('series.partCount', { count: parts.length })}`,
  }));
  return (
    <Shelf title={t('place.series')} items={items} add={t('series.new')} onAdd={() => create()}>
      {series ? (
        <SeriesRanking key={series.id} id={series.id} />
      ) : (
        <Empty icon={IconStack2} title={t('series.empty')} text={t('series.emptyHelp')} />
      )}
    </Shelf>
  );
}
