// One pool's grid. A cell is stored as soon as the focus leaves it.

import {
  complain,
  Problems,
  remarksOf,
  RowMenu,
  SportCommands,
  useCommands,
  useWords,
} from 'agon/sdk/ui';
import type { Remark } from 'agon/sdk/ui';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import type { GridCell, GridRow } from '../../pools/grid';
import type { PoolView } from '../../pools/grid-entry';
import { moveFocus, stepOn } from './cell-keys';
import { useOnLeaving } from './leaving';

const TOTALS = ['victories', 'scored', 'received', 'indicator'] as const;
/** With single-figure scores, these need no further key. */
const WHOLE_CELL = /^(V|W?\d)$/;

interface Draft {
  readonly text: string;
  /** What the cell held when typing began. */
  readonly seen: string;
  readonly state: 'typing' | 'sent' | 'refused';
}

interface CellProps {
  readonly cell: GridCell;
  readonly row: GridRow;
  readonly label: string;
  readonly quick: boolean;
  readonly onRemarks: (remarks: readonly Remark[]) => void;
}

function Cell({ cell, row, label, quick, onRemarks }: CellProps): ReactNode {
  const { t } = useWords();
  const { run } = useCommands();
  const [draft, setDraft] = useState<Draft | null>(null);
  const unsent = useRef<Draft | null>(null);

  const store = async (): Promise<void> => {
    if (!unsent.current) return;
    const sent: Draft = { ...unsent.current, state: 'sent' };
    unsent.current = null;
    setDraft(sent);
    try {
      const input = {
        matchId: cell.matchId,
        entryId: row.entryId,
        text: sent.text,
        seen: sent.seen,
      };
      const outcome = await run('fencing.cell', input);
      setDraft((now) => (now === sent ? null : now));
      onRemarks(outcome?.problems.filter(({ severity }) => severity === 'notice') ?? []);
    } catch (thrown) {
      setDraft((now) => (now === sent ? { ...sent, state: 'refused' } : now));
      complain(`${label}: ${remarksOf(thrown, t)[0].text}`);
    }
  };
  useOnLeaving(store);

  // A stored cell that keeps the focus is selected again, so that the next key replaces it.
  const box = useRef<HTMLInputElement>(null);
  const shown = draft?.text ?? cell.text;
  const isTyping = draft?.state === 'typing';
  useLayoutEffect(() => {
    if (!isTyping && document.activeElement === box.current) box.current?.select();
  }, [shown, isTyping]);

  return (
    <input
      className={`cell ${cell.state}`}
      ref={box}
      value={shown}
      readOnly={cell.state === 'void'}
      tabIndex={cell.state === 'void' ? -1 : undefined}
      maxLength={3}
      autoComplete="off"
      aria-label={label}
      aria-busy={draft?.state === 'sent'}
      aria-invalid={draft ? draft.state === 'refused' : cell.state === 'wrong'}
      title={cell.fault}
      onFocus={({ target }) => target.select()}
      onBlur={() => {
        if (draft?.state === 'refused') unsent.current ??= draft;
        void store();
      }}
      onChange={({ target }) => {
        const text = target.value.toUpperCase().replace('+', 'V');
        const seen = draft?.state === 'sent' ? draft.text : (draft?.seen ?? cell.text);
        unsent.current = { text, seen, state: 'typing' };
        setDraft(unsent.current);
        if (quick && WHOLE_CELL.test(text)) stepOn(target);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return moveFocus(event);
        unsent.current = null;
        setDraft(null);
      }}
    />
  );
}

interface GridProps {
  readonly pool: PoolView;
  readonly stageId: number;
  readonly quick: boolean;
}

export function Grid({ pool: { rows }, stageId, quick }: GridProps): ReactNode {
  const { t } = useWords();
  const [remarks, setRemarks] = useState<readonly Remark[]>([]);
  const table = useRef<HTMLTableElement>(null);
  useEffect(() => {
    const boxes = [
      ...(table.current?.querySelectorAll<HTMLInputElement>('.cell:not(.void)') ?? []),
    ];
    (boxes.find(({ value }) => value === '') ?? boxes.at(0))?.focus();
  }, []);
  const faults = rows.flatMap((row, at) =>
    row.cells.flatMap((cell, other): Remark[] =>
      cell?.fault && other > at
        ? [{ severity: 'error', text: `${row.name} – ${rows[other].name}: ${cell.fault}` }]
        : [],
    ),
  );
  return (
    <>
      <table ref={table} className={rows.length > 10 ? 'cells dense' : 'cells'}>
        <thead>
          <tr>
            <td colSpan={2} />
            {rows.map(({ entryId }, at) => (
              <th key={entryId}>{at + 1}</th>
            ))}
            {TOTALS.map((id) => (
              <th key={id} title={t(`criterion.${id}.label`)}>
                {t(`criterion.${id}.short`)}
              </th>
            ))}
            <th>{t('column.place')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={row.entryId} className={row.left ? 'left' : undefined}>
              <td className="who">
                <span className="strong">{row.name}</span>
                <small className="dim">{[row.club, row.nation].filter(Boolean).join(' · ')}</small>
              </td>
              <th>{at + 1}</th>
              {row.cells.map((cell, other) => (
                <td key={rows[other].entryId} className={cell ? 'box' : 'box diagonal'}>
                  {cell && (
                    <Cell
                      cell={cell}
                      row={row}
                      label={`${row.name} – ${rows[other].name}`}
                      quick={quick}
                      onRemarks={setRemarks}
                    />
                  )}
                </td>
              ))}
              {TOTALS.map((id) => (
                <td key={id} className="figure">
                  {row.bouts > 0 && `${id === 'indicator' && row[id] > 0 ? '+' : ''}${row[id]}`}
                </td>
              ))}
              <td className="figure strong">{row.left || row.place}</td>
              <td>
                <RowMenu>
                  <SportCommands on="entries" target={{ stageId, entryIds: [row.entryId] }} />
                </RowMenu>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Problems problems={[...faults, ...remarks]} />
    </>
  );
}
