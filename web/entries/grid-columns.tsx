// How the grid draws, sorts and edits each kind of column.

import {
  IconAlertTriangle,
  IconLock,
  IconMinus,
  IconSquare,
  IconSquareCheckFilled,
} from '@tabler/icons-react';
import type { ColDef } from 'ag-grid-community';
import type { CustomCellRendererProps } from 'ag-grid-react';
import { createContext, useContext } from 'react';
import type { ReactNode } from 'react';
import { compareNames } from '../../src/kernel/names';
import type { EntryView } from '../../src/kernel/views/entries';
import { useCommands } from '../event/commands';
import { showValue } from '../kit/field-text';
import { useWords } from '../kit/words';
import type { Speech } from '../kit/words';
import { attendance } from './columns';
import type { EntryColumn } from './columns';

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

export const isTick = (column: EntryColumn): boolean =>
  column.kind === 'round' || (column.kind === 'field' && column.field.type === 'flag');

function sortKey(column: EntryColumn, entry: EntryView): number | string {
  if (column.kind !== 'field') return column.text(entry);
  const { field } = column;
  const value = entry.values[field.name];
  if (field.type === 'choice') return field.options.findIndex((option) => option === value);
  return column.numeric ? Number(value ?? -Infinity) : String(value ?? '');
}

export function definitionOf(column: EntryColumn, speech: Speech): ColDef<EntryView> {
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
  if (field.type === 'int' && (field.max ?? 0) >= 1e6)
    return { ...edited, width: Math.max(width, 88) };
  const fits =
    field.type === 'text' && field.pattern ? width : Math.max(width, field.identifies ? 120 : 100);
  return isWide
    ? { ...edited, flex: 2, minWidth: colId === 'club' ? 130 : 90 }
    : { ...edited, width: column.numeric || field.type === 'choice' ? width : fits };
}
