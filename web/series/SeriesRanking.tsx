import { Button, CloseButton, Group, Menu, Select } from '@mantine/core';
import { IconListNumbers } from '@tabler/icons-react';
import type { ReactNode } from 'react';

import type { EventOverview } from '../../src/kernel/views/overview';
import type { SportDeclaration } from '../../src/kernel/views/sport';
import type { SeriesView } from '../../src/server/series/series.controller';
import type { EventListing } from '../../src/server/storage/event-repository';

import { formatDays } from '../../src/toolkit/translate';
import { useIs } from '../access/session';
import { api, download, withQuery } from '../api/client';
import { refetch, useApi } from '../api/queries';
import { competitionsIn } from '../event/context';
import { ButtonMenu, ExportMenu } from '../kit/controls';
import { confirmDanger, DialogHost, useAsk } from '../kit/dialogs';
import { DocumentTableView } from '../kit/DocumentTableView';
import { complain, Empty, Pending } from '../kit/feedback';
import { askForm } from '../kit/FormDialog';
import { SportWords, useWords } from '../kit/words';

function Ranking({ series }: { series: SeriesView }): ReactNode {
  const { t, language } = useWords();
  const ask = useAsk();
  const directs = useIs('director');
  const path = `/series/${series.id}`;
  const ruleFields = useApi<SportDeclaration>(`/sports/${series.sport}`).data?.seriesFields ?? [];
  const events = useApi<{ events: EventListing[] }>('/events').data?.events ?? [];

  const { name, parts, rules } = series;

  const save = async (change: object): Promise<void> => {
    await api('PUT', path, { name, parts, rules, ...change });
    await refetch('/series');
  };
  /** All of an event's competitions come in; those not wanted are then taken out. */
  const addEvents = async (eventIds: readonly string[]): Promise<void> => {
    const all = [...parts];
    for (const eventId of eventIds) {
      const { stages } = await api<EventOverview>('GET', `/events/${eventId}`);
      const finals = competitionsIn(stages.toReversed()).toReversed();
      all.push(...finals.map((stage) => ({ eventId, stageId: stage.id })));
    }
    await save({ parts: all });
  };
  const editRules = (): void =>
    void askForm(ask, {
      title: t('series.rules'),
      action: t('action.apply'),
      fields: [{ name: 'name', key: 'seriesName', type: 'text' }, ...ruleFields],
      initial: { name, ...rules },
      submit: ({ name, ...rules }) => save({ name, rules }),
    });
  const remove = async (): Promise<void> => {
    if (
      !(await confirmDanger(
        ask,
        t('action.delete'),
        t('series.removeHelp', { name }),
        t('action.delete'),
      ))
    )
      return;
    await api('DELETE', path);
    await refetch('/series');
  };
  const candidates = events.filter(
    (event) =>
      event.sport === series.sport &&
      event.shelf !== 'bin' &&
      !parts.some(({ eventId }) => eventId === event.id),
  );
  return (
    <>
      <div className="toolbar">
        <h1>{name}</h1>
        <span className="spacer" />
        {directs && (
          <Button variant="default" onClick={editRules}>
            {t('series.rules')}
          </Button>
        )}
        <ExportMenu
          formats={['pdf', 'html', 'xlsx', 'csv']}
          save={(format) => download(withQuery(`${path}/document`, { format }))}
        />
        {directs && (
          <ButtonMenu label={t('action.more')}>
            <Menu.Item onClick={() => void remove().catch(complain)}>
              {t('action.delete')}
            </Menu.Item>
          </ButtonMenu>
        )}
      </div>
      <div className="columns">
        <div className="panel fills">
          {series.tables.some(({ rows }) => rows.length > 0) ? (
            series.tables.map((table, at) => <DocumentTableView key={at} table={table} />)
          ) : (
            <Empty
              icon={IconListNumbers}
              title={t('series.noResults')}
              text={t('series.noResultsHelp')}
            />
          )}
        </div>
        <aside className="aside">
          <section className="panel padded">
            <h2>{t('series.partCount', { count: parts.length })}</h2>
            {series.partNames.map((part, at) => (
              <Group key={at} justify="space-between" wrap="nowrap" gap={4}>
                <span className={part ? undefined : 'dim'}>{part ?? t('series.partGone')}</span>
                {directs && (
                  <CloseButton
                    aria-label={t('action.remove')}
                    onClick={() => void save({ parts: parts.toSpliced(at, 1) }).catch(complain)}
                  />
                )}
              </Group>
            ))}
            {directs && (
              <Select
                mt="xs"
                searchable
                key={parts.length}
                aria-label={t('series.addEvent')}
                placeholder={t('series.addEvent')}
                nothingFoundMessage={t('series.noEvents')}
                data={candidates.map((event) => ({
                  value: event.id,
                  label: `${event.name}, ${formatDays(language, event.date)}`,
                }))}
                onChange={(eventId) => void (eventId && addEvents([eventId]).catch(complain))}
              />
            )}
            {directs && candidates.length > 1 && (
              <Button
                mt="xs"
                variant="subtle"
                size="compact-sm"
                onClick={() =>
                  void addEvents(candidates.map(({ id }) => id).reverse()).catch(complain)
                }
              >
                {t('series.addAll', { count: candidates.length })}
              </Button>
            )}
          </section>
        </aside>
      </div>
    </>
  );
}

export function SeriesRanking({ id }: { id: string }): ReactNode {
  const { data: series, error } = useApi<SeriesView>(`/series/${id}`);
  if (!series) return <Pending error={error} />;
  return (
    <SportWords sport={series.sport}>
      <DialogHost>
        <Ranking series={series} />
      </DialogHost>
    </SportWords>
  );
}
