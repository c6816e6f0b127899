import type { ShownTable } from '../kit/controls';
import { printTable } from '../print/printer';
import './standings.css';
import { Button, NumberInput, Select } from '@mantine/core';
import { IconListNumbers, IconPrinter } from '@tabler/icons-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { matchesSearch } from '../../src/kernel/names';
import type { GroupStandingsView, StandingsView } from '../../src/kernel/views/standings';
import { useApi } from '../api/queries';
import { suits, useEvent } from '../event/context';
import { PdfButton, PrintLink } from '../event/shortcuts';
import { useAddress } from '../kit/address';
import { downloadTable, ExportMenu, SearchBox } from '../kit/controls';
import { complain, Empty, Pending } from '../kit/feedback';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { EntryTable, GroupTable } from './Tables';
import { Why } from './Why';

export function StandingsScreen(): ReactNode {
  const { t } = useWords();
  const { sport, stage, chain, stagePath, details, path: eventPath } = useEvent();
  const [{ round, ranking = stage.rankings[0], field, group, best, why }, setAddress] =
    useAddress();
  const [search, setSearch] = useState('');
  const path = `${stagePath}/standings`;
  const { data: view, error } = useApi<StandingsView>(path, { round, ranking, field, group }, true);
  const isSummed = field !== undefined && group === undefined;
  const sums = useApi<GroupStandingsView>(
    isSummed ? `${path}/groups` : null,
    { round, ranking, field, best },
    true,
  ).data;
  const [open] = useState(() => (entryId: number) => setAddress({ why: entryId }));
  useKeys({ Escape: () => setAddress({ why: null }) });
  if (!view) return <Pending error={error} />;

  const labelOf = (name: string): string => t(`field.${name}.label`);
  const groupings = Object.entries(view.groups).filter(([, names]) => names.length > 0);
  const views = [
    { value: '[]', label: t('standings.everyone') },
    ...groupings.map(([name]) => ({
      value: JSON.stringify([name]),
      label: t('standings.by', { field: labelOf(name) }),
    })),
    ...groupings.map(([name, names]) => ({
      group: labelOf(name),
      items: names.map((label) => ({ value: JSON.stringify([name, label]), label })),
    })),
  ];
  const rounds = Array.from(
    { length: Math.max(stage.lastPlayedRound, view.round) + 1 },
    (_, number) => ({
      value: String(number),
      label: stage.rounds[number - 1]?.after ?? t('round.beforeFirst'),
    }),
  );
  const rows = view.rows.filter(({ name, club }) => matchesSearch(`${name} ${club}`, search));
  const documents = sport.documents.filter((document) => suits(document, stage));
  const sheet =
    [ranking, 'standings'].map((name) => documents.find(({ id }) => id === name)).find(Boolean) ??
    documents.find(({ scope }) => scope === 'standings');
  const shown = (name: string): ShownTable => {
    const summed = isSummed && sums;
    const { columns } = summed || view;
    const head = [
      t('column.place'),
      ...(summed ? [labelOf(field), t('standings.counting')] : ['name', 'club'].map(labelOf)),
    ];
    const body = summed
      ? summed.rows.map((row) => [
          String(row.place ?? ''),
          row.name,
          row.members.join(', '),
          ...row.cells,
        ])
      : rows.map((row) => [String(row.place ?? ''), row.name, row.club, ...row.cells]);
    const figures = [
      0,
      ...columns.flatMap(({ align }, at) => (align === 'right' ? [head.length + at] : [])),
    ];
    return { name, rows: [[...head, ...columns.map(({ label }) => label)], ...body], figures };
  };
  const save = (format: string): Promise<void> =>
    downloadTable(shown(`${details.name} - ${t('step.standings')}`), format);
  /** Totals and a part of the field are none of the sport's documents. */
  const printShown = (part: string): void => {
    const when = stage.byRounds && rounds[view.round].label;
    const subtitle = [stage.competition, stage.name, part, when].filter(Boolean).join(' · ');
    printTable(eventPath, shown(t('step.standings')), subtitle).catch(complain);
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.standings')}</h1>
        {stage.rankings.length > 1 && (
          <Select
            className="fitted"
            aria-label={t('step.standings')}
            value={ranking}
            data={stage.rankings.map((value) => ({ value, label: t(`ranking.${value}`) }))}
            onChange={(next) => setAddress({ ranking: next })}
          />
        )}
        {stage.byRounds && (
          <Select
            className="fitted"
            aria-label={t('field.round.label')}
            value={String(view.round)}
            data={rounds.toReversed()}
            onChange={(next) =>
              setAddress({ round: Number(next) === stage.lastPlayedRound ? null : next })
            }
          />
        )}
        {groupings.length > 0 && (
          <Select
            className="fitted"
            searchable
            aria-label={t('entries.filter')}
            data={views}
            value={JSON.stringify([field, group].filter(Boolean))}
            onChange={(next) => {
              const [nextField, nextGroup] = JSON.parse(next ?? '[]') as string[];
              setAddress({ field: nextField, group: nextGroup, why: null });
            }}
          />
        )}
        {isSummed ? (
          <NumberInput
            className="fitted"
            min={1}
            allowDecimal={false}
            allowNegative={false}
            aria-label={t('standings.best')}
            placeholder={t('standings.best')}
            value={best ?? ''}
            onChange={(next) => setAddress({ best: next || null })}
          />
        ) : (
          <SearchBox w={140} value={search} onChange={setSearch} />
        )}
        <span className="spacer" />
        {stage === chain.at(-1) &&
          documents.map(
            ({ id, bundle }) =>
              bundle && stage.documents.includes(id) && <PdfButton key={id} document={id} />,
          )}
        <ExportMenu save={save} />
        {field ? (
          <Button
            variant="default"
            leftSection={<IconPrinter size={16} />}
            onClick={() => printShown(group ?? t('standings.by', { field: labelOf(field) }))}
          >
            {t('action.print')}
          </Button>
        ) : (
          <PrintLink document={sheet?.id} round={round} />
        )}
      </div>
      <div className="columns">
        <div className="panel fills">
          {view.rows.length === 0 ? (
            <Empty
              icon={IconListNumbers}
              title={t('standings.empty')}
              text={t('standings.emptyHelp')}
            />
          ) : isSummed ? (
            sums && <GroupTable view={sums} label={labelOf(field)} />
          ) : (
            <EntryTable rows={rows} columns={view.columns} opened={why} open={open} />
          )}
        </div>
        {why && !isSummed && (
          <Why
            entryId={why}
            ranking={ranking}
            round={round}
            close={() => setAddress({ why: null })}
          />
        )}
      </div>
      <div className="dim small">
        {view.missing > 0 && (
          <strong style={{ color: 'var(--warn)' }}>
            {t('print.provisional', { count: view.missing })}{' '}
          </strong>
        )}
        {t(isSummed ? 'standings.sumsHint' : 'standings.hint')}
      </div>
    </div>
  );
}
