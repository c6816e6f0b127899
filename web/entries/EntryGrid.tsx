// The entries as a grid that is edited in place. It shows only what the server has stored.

import {
  IconAlertTriangle,
  IconLock,
  IconMinus,
  IconSquare,
  IconSquareCheckFilled,
} from '@tabler/icons-react';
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
import type { CustomCellRendererProps } from 'ag-grid-react';
import { createContext, useContext, useMemo, useRef } from 'react';
import type { ReactNode } from 'react';
import { compareNames } from '../../src/kernel/names';
import type { EntryView } from '../../src/kernel/views/entries';
import { useCommands } from '../event/commands';
import { complain, remarksOf } from '../kit/feedback';
import { readValue, showValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import type { Speech } from '../kit/words';
import { attendance } from './columns';
import type { EntryColumn } from './columns';
import { completionOf } from './Completions';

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
/** A longer list of options is quicker typed than picked. */
const MOST_PICKED = 12;

/** The entries that share their name with another. */
export const Namesakes = createContext<ReadonlySet<number>>(new Set());

type CellProps = CustomCellRendererProps<EntryView>;

function TickCell({ value, colDef }: CellProps): ReactNode {
  const { t } = useWords();
  const on = value === true || value === 'plays';
  const label =
    typeof value === 'string' ? t(`attendance.${value}`) : t(on ? 'word.yes' : 'word.no');
  const Mark =
    value === 'drawn'
      ? IconLock
      : value === 'gone'
        ? IconMinus
        : on
          ? IconSquareCheckFilled
          : IconSquare;
  return (
    <Mark
      role="img"
      title={`${colDef?.headerTooltip}: ${label}`}
      size={value === 'drawn' ? 14 : 18}
      stroke={1.5}
      color={on ? 'var(--accent)' : 'var(--dim)'}
    />
  );
}

function NameCell({ value, data }: CellProps): ReactNode {
  const { t } = useWords();
  const isNamesake = useContext(Namesakes).has(data!.id);
  return (
    <>
      {isNamesake && (
        <IconAlertTriangle
          role="img"
          size={14}
          color="var(--warn)"
          title={t('entries.namesake')}
          style={{ marginRight: 4, verticalAlign: -2 }}
        />
      )}
      <span className="strong">{value}</span>
      {data!.replaced.length > 0 && (
        <span className="dim small"> {t('entries.replaces', { names: data!.replaced })}</span>
      )}
    </>
  );
}

function ColourCell({ value, data, colDef }: CellProps): ReactNode {
  const { t } = useWords();
  const { fire } = useCommands();
  const set = (colour: string | null): void =>
    void fire('entry.update', { entryIds: [data!.id], values: { [colDef!.colId!]: colour } });
  return (
    <>
      <input
        key={value}
        type="color"
        className="colour-mark"
        aria-label={colDef?.headerName}
        defaultValue={value || '#ffffff'}
        ref={(box) => void (box && (box.onchange = () => set(box.value)))}
      />
      {value && (
        <button
          type="button"
          className="plain dim"
          aria-label={t('action.remove')}
          onClick={() => set(null)}
        >
          ×
        </button>
      )}
    </>
  );
}

const isTick = (column: EntryColumn): boolean =>
  column.kind === 'round' || (column.kind === 'field' && column.field.type === 'flag');

function sortKey(column: EntryColumn, entry: EntryView): number | string {
  if (column.kind !== 'field') return column.text(entry);
  const { field } = column;
  const value = entry.values[field.name];
  if (field.type === 'choice') return field.options.findIndex((option) => option === value);
  return column.numeric ? Number(value ?? -Infinity) : String(value ?? '');
}

function definitionOf(column: EntryColumn, speech: Speech): ColDef<EntryView> {
  const { id: colId, label } = column;
  const width = Math.min(
    120,
    Math.max(column.numeric ? 60 : 52, ...label.split(' ').map((word) => word.length * 7 + 24)),
  );
  const common: ColDef<EntryView> = {
    colId,
    headerName: label,
    headerTooltip: label,
    width,
    cellDataType: false,
    suppressMovable: column.kind === 'round',
    wrapHeaderText: true,
    valueGetter: ({ data }) => column.text(data!),
    comparator(_a, _b, first, second) {
      const [a, b] = [sortKey(column, first.data!), sortKey(column, second.data!)];
      return typeof a === 'number' && typeof b === 'number'
        ? a - b || 0
        : compareNames(String(a), String(b));
    },
    ...(column.numeric && { type: 'rightAligned' }),
  };
  const tick: ColDef<EntryView> = {
    cellRenderer: TickCell,
    cellClass: 'tick',
    headerClass: 'tick',
    suppressKeyboardEvent: ({ event }) => event.key === ' ',
  };
  if (column.kind === 'derived')
    return column.numeric ? common : { ...common, flex: 2, minWidth: 170 };
  if (column.kind === 'round') {
    const headerTooltip = speech.t('round.name', { round: column.round });
    return {
      ...common,
      ...tick,
      headerTooltip,
      width: 29,
      minWidth: 29,
      resizable: false,
      sortable: false,
      valueGetter: ({ data }) => attendance(data!, column.round),
    };
  }
  const { field } = column;
  if (field.type === 'flag')
    return {
      ...common,
      ...tick,
      width: width - 12,
      valueGetter: ({ data }) => data!.values[field.name],
    };
  if (field.type === 'text' && field.colour) return { ...common, cellRenderer: ColourCell };
  const edited = { ...common, editable: field.type !== 'group' };
  if (field.type === 'choice' && field.options.length <= MOST_PICKED) {
    const values = [
      ...(field.optional ? [''] : []),
      ...field.options.map((option) => showValue(field, option, speech)),
    ];
    return {
      ...edited,
      width: Math.max(width, ...values.map((text) => text.length * 7 + 22)),
      cellEditor: 'agSelectCellEditor',
      cellEditorParams: { values },
    };
  }
  if (colId === 'name') return { ...edited, flex: 3, minWidth: 140, cellRenderer: NameCell };
  const isWide = ['firstName', 'animal', 'club', 'team'].includes(colId);
  const fits = field.type === 'text' && field.pattern ? width : Math.max(width, 100);
  return isWide
    ? { ...edited, flex: 2, minWidth: colId === 'club' ? 130 : 90 }
    : { ...edited, width: column.numeric || field.type === 'choice' ? width : fits };
}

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
      localeText={{ noRowsToShow: speech.t('entries.noneFound') }}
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
