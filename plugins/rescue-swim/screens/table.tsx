// The result of one age group and sex, to correct in place, with its time for protests.

import { minutesAndSeconds } from 'agon/sdk/basics';
import { Button, Empty, IconPrinter, IconTable, Link, Problems, Select } from 'agon/sdk/ui';
import { useAddress, useCommands, useEvent, useHallTime, useWords } from 'agon/sdk/ui';
import type { ScreenProps } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { ResultsView } from '../views/tables';
import { Box, ResultBox } from './parts/boxes';
import { useMeet } from './parts/commands';
import './rescue-swim.css';

function Protests({ categories }: Pick<ResultsView, 'categories'>): ReactNode {
  const { t } = useWords();
  const now = useHallTime(1000);
  const remarks = categories.flatMap(({ label, protestsUntil, hasChanged }) => {
    if (protestsUntil === null) return [];
    const seconds = Math.ceil((protestsUntil - now) / 1000);
    const left = minutesAndSeconds(seconds);
    const text = hasChanged
      ? t('protest.changed')
      : seconds > 0
        ? t('protest.left', { left })
        : t('protest.over');
    return (
      <span key={label} className={`small swim-protest${hasChanged ? ' swim-warn' : ''}`}>
        <strong>{label}</strong> {text}
      </span>
    );
  });
  return remarks.length > 0 && <div className="swim-protests">{remarks}</div>;
}

export default function ResultTable({ view }: ScreenProps<ResultsView>): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const desk = useCommands();
  const { fire } = useMeet();
  const [{ upTo, filter }, setAddress] = useAddress();
  const category = view.categories.find(({ key }) => key === view.current);
  if (view.categories.length === 0)
    return <Empty icon={IconTable} title={t('entries.empty')} text={t('heats.needEntries')} />;
  const options = JSON.stringify({
    ageGroup: view.group,
    filter,
    upToDiscipline: Number(upTo) || undefined,
  });
  const rename = (id: number, field: string) => (text: string) =>
    desk.run('entry.update', { entryIds: [id], values: { [field]: text } });
  const interim = view.disciplines
    .slice(1)
    .map((_, at) => ({ value: String(at + 1), label: t('round.after', { round: at + 1 }) }));
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('screen.table')}</h1>
        <Select
          w={190}
          aria-label={t('head.category')}
          data={view.categories.map(({ key, label }) => ({ value: key, label }))}
          value={view.current}
          onChange={(key) => setAddress({ category: key })}
        />
        <Select
          w={165}
          aria-label={t('field.upToDiscipline.label')}
          data={[{ value: '0', label: t('result.whole') }, ...interim]}
          value={upTo ?? '0'}
          onChange={(value) => setAddress({ upTo: value })}
        />
        {view.filters.length > 0 && (
          <Select
            w={130}
            clearable
            placeholder={t('field.useFilter.label')}
            data={[...view.filters]}
            value={filter ?? null}
            onChange={(value) => setAddress({ filter: value })}
          />
        )}
        <span className="spacer" />
        <Button
          variant="default"
          disabled={!category}
          onClick={() => void fire('post', { category: view.current })}
        >
          {t('command.post.label')}
        </Button>
        <Button
          variant="default"
          component={Link}
          to={link(`print/standings?options=${encodeURIComponent(options)}`)}
          leftSection={<IconPrinter size={16} />}
        >
          {t('action.print')}
        </Button>
      </div>
      <Protests categories={view.categories} />
      <Problems
        problems={
          category?.missing
            ? [{ severity: 'notice', text: t('print.provisional', { count: category.missing }) }]
            : []
        }
      />
      <div className="panel fills">
        <table className="table follows swim-table">
          <thead>
            <tr>
              {view.allRound && <th>{t('head.place')}</th>}
              <th>{t('head.name')}</th>
              {view.allRound && <th className="right">{t('head.points')}</th>}
              {view.disciplines.map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {view.rows.map(({ id, place, name, firstName, club, total, swims }) => (
              <tr key={id}>
                {view.allRound && <td className="tight strong">{place}</td>}
                <td>
                  <div className="swim-names">
                    <Box
                      name="name"
                      className="quiet strong"
                      label={`${t('head.name')} ${name}`}
                      value={name}
                      store={rename(id, 'name')}
                    />
                    {firstName && (
                      <Box
                        name="firstName"
                        className="quiet"
                        label={`${t('field.firstName.label')} ${name}`}
                        value={firstName}
                        store={rename(id, 'firstName')}
                      />
                    )}
                  </div>
                  <div className="small dim">{club}</div>
                </td>
                {view.allRound && <td className="right strong">{total}</td>}
                {swims.map((swim, at) => (
                  <td key={at} className="tight">
                    {swim && <ResultBox name={`swim${at}`} swim={swim} />}
                    <div className="small dim">{swim?.points || swim?.penalty || '\u00a0'}</div>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="small dim">{t('result.hint')}</div>
    </div>
  );
}
