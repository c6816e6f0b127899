import { inOrder } from '../../src/kernel/in-order';
import { useMay } from '../access/session';
import './entries.css';
import { Button, Menu, Select } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconCheck, IconFileImport, IconUsers } from '@tabler/icons-react';
import type { GridApi } from 'ag-grid-community';
import { useMemo, useRef, useState } from 'react';
import type { ClipboardEvent, ReactNode } from 'react';
import type { Values } from '../../src/kernel/model';
import { matchesSearch } from '../../src/kernel/names';
import { entryKey } from '../../src/kernel/people';
import type { EntryView } from '../../src/kernel/views/entries';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { ImportWizard } from '../files/ImportWizard';
import { useAddress } from '../kit/address';
import { ButtonMenu, downloadTable, pickFile, SearchBox } from '../kit/controls';
import { useAsk } from '../kit/dialogs';
import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { StaleList } from '../register/StaleList';
import { AddEntry } from './AddEntry';
import { entryColumns, personFields } from './columns';
import { EntriesMenu } from './EntriesMenu';
import { EntryGrid } from './EntryGrid';
import { SelectionBar } from './SelectionBar';
import { Namesakes } from './grid-columns';

const FILTERS: Readonly<Record<string, (values: Values) => boolean>> = {
  all: () => true,
  present: ({ checkedIn, status }) => checkedIn === true && status === 'active',
  missing: ({ checkedIn }) => !checkedIn,
  unpaid: ({ paid }) => !paid,
  waiting: ({ status }) => status === 'waiting',
  gone: ({ status }) => status === 'withdrawn' || status === 'disqualified',
};

function namesakesIn(entries: readonly EntryView[]): Set<number> {
  const counts = new Map<string, number>();
  for (const { values } of entries)
    counts.set(entryKey(values), (counts.get(entryKey(values)) ?? 0) + 1);
  return new Set(
    entries.filter(({ values }) => counts.get(entryKey(values))! > 1).map(({ id }) => id),
  );
}

export default function EntriesScreen(): ReactNode {
  const speech = useWords();
  const { t } = speech;
  const { sport, stage, stagePath, path, details } = useEvent();
  const ask = useAsk();
  const { data, error } = useApi<{ entries: EntryView[] }>(`${stagePath}/entries`);
  const [{ show = 'all' }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const [selectedIds, setSelectedIds] = useState<number[]>([]);
  const [choices, setChoices] = useLocalStorage<Record<string, boolean>>({
    key: `agon.columns.${sport.id}`,
    defaultValue: {},
    getInitialValueInEffect: false,
  });
  const [order, setOrder] = useLocalStorage<string[]>({
    key: `agon.columnOrder.${sport.id}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const grid = useRef<GridApi<EntryView>>(undefined);
  const entries = data?.entries;
  const works = useMay('desk');
  const roundCount = stage.byRounds ? stage.rounds.length : 0;
  const all = useMemo(
    () => entryColumns(sport, roundCount, stage.hasRoster, speech),
    [sport, roundCount, stage.hasRoster, speech],
  );
  const columns = useMemo(
    () =>
      inOrder(
        all.filter((column) => choices[column.choice] ?? column.shownByDefault),
        order,
      ),
    [all, choices, order],
  );
  const namesakes = useMemo(() => namesakesIn(entries ?? []), [entries]);
  const rows = useMemo(() => {
    const searched = all.filter(
      (column) => column.kind === 'field' && column.field.type !== 'flag' && column.id !== 'status',
    );
    const isFound = (entry: EntryView): boolean =>
      !search || matchesSearch(searched.map((column) => column.text(entry)).join(' '), search);
    return (entries ?? []).filter(
      (entry) => (FILTERS[show] ?? FILTERS.all)(entry.values) && isFound(entry),
    );
  }, [entries, all, search, show]);
  if (!entries) return <Pending error={error} />;

  const typed = personFields(sport, columns);
  const chosenIds = new Set(selectedIds);
  const selected = rows.filter(({ id }) => chosenIds.has(id));
  const importFile = (file: File | undefined, pasted?: string[]): void => {
    const target = {
      path: `${path}/imports`,
      sport: sport.id,
      query: { competitionId: stage.competitionId },
    };
    if (file)
      void ask((close) => (
        <ImportWizard file={file} target={target} order={pasted} close={close} />
      ));
  };
  /** Several lines or cells are rows for the wizard; one word is pasted as usual. */
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    importFile(
      new File([text], t('import.clipboard')),
      typed.map(({ name }) => name),
    );
  };
  const save = (format: string): Promise<void> => {
    const head = columns.map((column) =>
      column.kind === 'round' ? t('round.name', { round: column.round }) : column.label,
    );
    const shown: EntryView[] = [];
    grid.current?.forEachNodeAfterFilterAndSort(({ data: entry }) => entry && shown.push(entry));
    const table = [
      head,
      ...(entries.length > 0 ? shown : rows).map((entry) =>
        columns.map((column) => column.text(entry)),
      ),
    ];
    const figures = columns.flatMap(({ numeric }, at) => (numeric ? [at] : []));
    return downloadTable(
      { name: `${details.name} - ${t('step.entries')}`, rows: table, figures },
      format,
    );
  };
  const enterGrid = (): void =>
    grid.current?.setFocusedCell(
      0,
      columns.some(({ id }) => id === 'checkedIn') ? 'checkedIn' : columns[0].id,
    );
  const showLast = (): void =>
    void setTimeout(
      () => grid.current?.ensureNodeVisible((node) => node.sourceRowIndex === entries.length),
      50,
    );

  return (
    <div className="page" onPaste={paste}>
      <div className="toolbar">
        <h1>{t('step.entries')}</h1>
        <SearchBox
          w={190}
          value={search}
          onChange={setSearch}
          onKeyDown={({ key }) => ['Enter', 'ArrowDown'].includes(key) && enterGrid()}
        />
        {selected.length > 0 ? (
          <SelectionBar
            selected={selected}
            personFields={typed}
            clear={() => grid.current?.deselectAll()}
          />
        ) : (
          <>
            <Select
              w={210}
              aria-label={t('entries.filter')}
              value={show}
              onChange={(next) => setAddress({ show: next })}
              data={Object.entries(FILTERS).map(([value, test]) => ({
                value,
                label: `${t(`entries.show.${value}`)} (${entries.filter(({ values }) => test(values)).length})`,
              }))}
            />
            <span className="spacer" />
            <Button
              variant="default"
              px="sm"
              leftSection={<IconFileImport size={16} />}
              onClick={() => void pickFile().then(importFile)}
            >
              {t('action.import')}
            </Button>
            <ButtonMenu label={t('action.columns')} staysOpen>
              {all
                .filter(
                  (column, at) => column.id !== 'name' && column.choice !== all[at - 1]?.choice,
                )
                .map((column) => (
                  <Menu.Item
                    key={column.id}
                    leftSection={<IconCheck size={15} opacity={Number(columns.includes(column))} />}
                    onClick={() =>
                      setChoices({ ...choices, [column.choice]: !columns.includes(column) })
                    }
                  >
                    {column.kind === 'round' ? t('field.rounds.label') : column.label}
                  </Menu.Item>
                ))}
            </ButtonMenu>
            <EntriesMenu save={save} />
          </>
        )}
      </div>
      {sport.freshDays !== undefined && <StaleList />}
      {works && <AddEntry fields={typed} entries={entries} onAdded={showLast} />}
      {entries.length === 0 ? (
        <div className="panel fills">
          <Empty icon={IconUsers} title={t('entries.empty')} text={t('entries.emptyHelp')} />
        </div>
      ) : (
        <div className="entry-grid">
          <Namesakes value={namesakes}>
            <EntryGrid
              entries={rows}
              columns={columns}
              onSelect={setSelectedIds}
              onOrder={setOrder}
              onReady={(api) => (grid.current = api)}
            />
          </Namesakes>
        </div>
      )}
    </div>
  );
}
