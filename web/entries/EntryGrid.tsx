// The entries as a grid that is edited in place. It shows only what the server has stored.

import {
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  LocaleModule,
  RowSelectionModule,
  RowStyleModule,
  ScrollApiModule,
  SelectEditorModule,
  TextEditorModule,
  themeQuartz,
  TooltipModule,
} from 'ag-grid-community';
import type { CellEditRequestEvent, CellKeyDownEvent, ColDef, GridApi } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useMemo, useRef } from 'react';
import type { ReactNode } from 'react';
import type { EntryView } from '../../src/kernel/views/entries';
import { useCommands } from '../event/commands';
import { complain, remarksOf } from '../kit/feedback';
import { readValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import { attendance } from './columns';
import type { EntryColumn } from './columns';
import { completionOf } from './Completions';
import { definitionOf, isTick } from './grid-columns';
import { gridWords } from './grid-words';

const MODULES = [
  ClientSideRowModelApiModule,
  ColumnApiModule,
  ClientSideRowModelModule,
  RowSelectionModule,
  TextEditorModule,
  SelectEditorModule,
  CellStyleModule,
  RowStyleModule,
  TooltipModule,
  LocaleModule,
  ScrollApiModule,
];

const THEME = themeQuartz.withParams({
  fontFamily: 'inherit',
  fontSize: 13.5,
  dataFontSize: 13.5,
  headerFontSize: 12.5,
  headerFontWeight: 600,
  rowHeight: 31,
  headerHeight: 36,
  cellHorizontalPadding: 9,
  wrapperBorderRadius: 8,
  backgroundColor: 'var(--surface)',
  headerBackgroundColor: 'var(--surface)',
  borderColor: 'var(--line)',
  foregroundColor: 'var(--mantine-color-text)',
  headerTextColor: 'var(--dim)',
  accentColor: 'var(--mantine-primary-color-filled)',
  rowHoverColor: 'var(--hover)',
  browserColorScheme: 'inherit',
});

const SELECTION = { mode: 'multiRow', selectAll: 'filtered' } as const;
const SELECTION_COLUMN = { width: 36, pinned: 'left' } as const;
const ROW_CLASSES = {
  away: ({ data }: { data?: EntryView }): boolean => data?.values.status !== 'active',
};

interface EntryGridProps {
  readonly entries: EntryView[];
  readonly columns: readonly EntryColumn[];
  readonly onSelect: (ids: number[]) => void;
  readonly onOrder: (columnIds: string[]) => void;
  readonly onReady: (api: GridApi<EntryView>) => void;
}

export function EntryGrid({
  entries,
  columns,
  onSelect,
  onOrder,
  onReady,
}: EntryGridProps): ReactNode {
  const speech = useWords();
  const { fire } = useCommands();
  const columnDefs = useMemo(
    () => columns.map((column) => definitionOf(column, speech)),
    [columns, speech],
  );
  /** The row as it stood when its editor opened. */
  const seen = useRef<EntryView>(undefined);
  const columnOf = (event: { colDef: ColDef }): EntryColumn | undefined =>
    columns.find(({ id }) => id === event.colDef.colId);

  /** A tick in one of the selected rows ticks them all. */
  const toggle = (event: { colDef: ColDef; api: GridApi<EntryView>; data?: EntryView }): void => {
    const column = columnOf(event);
    const { data: entry, api } = event;
    if (!column || !entry || !isTick(column)) return;
    const selected = api.getSelectedRows();
    const rows = selected.some(({ id }) => id === entry.id) ? selected : [entry];
    if (column.kind === 'round') {
      const { round } = column;
      const open = rows.filter((row) => row.id === entry.id || attendance(row, round) !== 'drawn');
      void fire('entry.attend', {
        entryIds: open.map(({ id }) => id),
        rounds: [round],
        absent: attendance(entry, round) !== 'absent',
      });
    } else {
      void fire('entry.update', {
        entryIds: rows.map(({ id }) => id),
        values: { [column.id]: !entry.values[column.id] },
      });
    }
  };

  const edit = (event: CellEditRequestEvent<EntryView, string>): void => {
    const column = columnOf(event);
    const entry = seen.current?.id === event.data.id ? seen.current : event.data;
    seen.current = undefined;
    if (column?.kind !== 'field' || (event.newValue ?? '') === column.text(entry)) return;
    const { field } = column;
    try {
      const value = readValue(field, event.newValue ?? '', speech);
      const options = {
        edit: { versions: entry.versions, field, seen: entry.values[field.name], value },
      };
      void fire('entry.update', { entryIds: [entry.id], values: { [field.name]: value } }, options);
    } catch (thrown) {
      complain(remarksOf(thrown, speech.t)[0].text);
    }
  };

  return (
    <AgGridReact<EntryView>
      modules={MODULES}
      theme={THEME}
      rowData={entries}
      columnDefs={columnDefs}
      getRowId={({ data }) => String(data.id)}
      rowSelection={SELECTION}
      selectionColumnDef={SELECTION_COLUMN}
      rowClassRules={ROW_CLASSES}
      localeText={gridWords(speech.t)}
      animateRows={false}
      readOnlyEdit
      suppressDragLeaveHidesColumns
      onColumnMoved={({ api, finished, source }) =>
        finished &&
        source === 'uiColumnMoved' &&
        onOrder(api.getAllDisplayedColumns().map((column) => column.getColId()))
      }
      enterNavigatesVerticallyAfterEdit
      stopEditingWhenCellsLoseFocus
      enableBrowserTooltips
      onGridReady={({ api }) => onReady(api)}
      onSelectionChanged={({ api }) => onSelect(api.getSelectedRows().map(({ id }) => id))}
      onCellEditingStarted={({ data, column }) => {
        seen.current = data;
        document
          .querySelector('.ag-cell-inline-editing input')
          ?.setAttribute('list', completionOf(column.getColId()));
      }}
      onCellEditRequest={edit}
      onCellClicked={toggle}
      onCellKeyDown={(event) => {
        if (!('colDef' in event) || (event.event as KeyboardEvent).key !== ' ') return;
        const column = columnOf(event as CellKeyDownEvent);
        if (column && isTick(column)) event.event?.preventDefault();
        toggle(event as CellKeyDownEvent<EntryView>);
      }}
    />
  );
}
