// One table: a box for each seat, and their sum while they are typed. What is typed stays until it is
// stored, or dropped with Escape.

import { signed } from 'agon/sdk/basics';
import { complain, IconAlertTriangle, IconCheck, remarksOf } from 'agon/sdk/ui';
import { useCommands, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { readPoints } from '../../points';
import type { TableView } from '../../table-entry';

const RESULT = { name: 'result', type: 'text' } as const;

export const sumOf = (points: readonly (number | null)[]): number =>
  points.reduce<number>((total, own) => total + (own ?? 0), 0);

const focusBox = (id: number, box: number | 'reason'): void =>
  document.querySelector<HTMLElement>(`[data-box="${id} ${box}"]`)?.focus();

export const focusTable = ({ id, players }: TableView, seat = 0): void =>
  focusBox(id, Math.min(seat, players.length - 1));

interface Draft {
  readonly texts: readonly string[];
  readonly reason: string;
  /** The table as it stood when typing began. */
  readonly seen: TableView;
  readonly fault?: string;
  readonly sent?: boolean;
}

interface TableRowProps {
  readonly table: TableView;
  readonly seats: number;
  readonly hidden: boolean;
  readonly withRound: boolean;
  readonly zeroSum: boolean;
  readonly onLeave: () => void;
  readonly onStep: (by: number, seat: number) => void;
}

const draftOf = (table: TableView): Draft => ({
  texts: table.points?.map(signed) ?? table.players.map(() => ''),
  reason: table.reason,
  seen: table,
});

export function TableRow(props: TableRowProps): ReactNode {
  const { table, seats, hidden, withRound, zeroSum, onLeave, onStep } = props;
  const { t } = useWords();
  const { run } = useCommands();
  const [draft, setDraft] = useState<Draft | null>(null);
  if (hidden) return null;

  const { id, round, number, players } = table;
  const shown = draft ?? draftOf(table);
  const points = shown.texts.map(readPoints);
  const sum = sumOf(points);
  const isBlank = shown.texts.every((text) => !text.trim());
  const isWhole = !points.includes(null);
  const isOff = zeroSum && isWhole && sum !== 0;
  const change = (patch: Partial<Draft>): void =>
    setDraft({ ...shown, fault: undefined, sent: false, ...patch });

  const store = async (): Promise<void> => {
    const sent = { ...shown, sent: true };
    const reason = isOff ? ` ! ${shown.reason.trim()}` : '';
    const text = isBlank ? '' : points.map((own) => signed(own!)).join(' ') + reason;
    if (text === shown.seen.stored) return setDraft(null);
    const { version, stored: seen } = shown.seen;
    const edit = { versions: { [id]: version }, field: RESULT, seen, value: text };
    setDraft(sent);
    try {
      const done = text
        ? await run('result.enter', { matchId: id, text }, { edit })
        : await run('result.clear', { matchId: id }, { edit });
      setDraft((now) => (now !== sent ? now : done ? null : shown));
    } catch (thrown) {
      const [{ text: cause }] = remarksOf(thrown, t);
      setDraft((now) => (now === sent ? { ...shown, fault: cause } : now));
      complain(t('results.notStored', { text, number, cause }));
    }
  };

  /** The focus moves at once, so that a fast typist loses no key while the result is on its way. */
  const finish = (box: number | 'reason'): void => {
    if (!isBlank && !isWhole) return focusBox(id, points.indexOf(null));
    if (isOff && (box !== 'reason' || !shown.reason.trim()) && draft) {
      return focusBox(id, box === 'reason' ? 0 : 'reason');
    }
    onLeave();
    void store();
  };

  const onKeyDown =
    (box: number | 'reason') =>
    (event: KeyboardEvent): void => {
      const seat = box === 'reason' ? players.length : box;
      if (event.key === 'Escape') setDraft(null);
      else if (event.key === 'Enter' && seat < players.length - 1) focusBox(id, seat + 1);
      else if (event.key === 'Enter') finish(box);
      else if (event.key === 'ArrowUp') onStep(-1, seat);
      else if (event.key === 'ArrowDown') onStep(1, seat);
      else return;
      event.preventDefault();
    };

  return (
    <tbody data-state={isOff ? 'off' : draft ? 'typing' : table.points ? 'stored' : 'open'}>
      <tr>
        <td className="right strong">
          {withRound && <span className="dim small">{t('column.round', { round })} · </span>}
          {number}
        </td>
        {players.map((player, seat) => (
          <td key={seat}>
            <label>
              <input
                autoComplete="off"
                data-box={`${id} ${seat}`}
                data-untouched={!draft}
                value={shown.texts[seat]}
                aria-invalid={points[seat] === null && !/^\s*[+-]?$/.test(shown.texts[seat])}
                onFocus={({ target }) => target.select()}
                onChange={({ target }) => change({ texts: shown.texts.with(seat, target.value) })}
                onKeyDown={onKeyDown(seat)}
              />
              <span>
                {player.name} <small className="dim">{player.number}</small>
              </span>
            </label>
          </td>
        ))}
        {seats > players.length && <td />}
        <td className="sum">
          {!isBlank && <strong>{signed(sum)}</strong>}
          {isOff && <IconAlertTriangle size={15} />}
          {isWhole && !isOff && <IconCheck size={15} />}
          {draft && <div className="small">{draft.sent ? '…' : t('typing.notStored')}</div>}
        </td>
      </tr>
      {(isOff || shown.fault) && (
        <tr className="objection">
          <td />
          <td colSpan={seats + 1}>
            <label>
              <span role="alert">
                {shown.fault ?? t(draft ? 'typing.off' : 'typing.offStored', { sum: signed(sum) })}
              </span>
              {isOff && (
                <input
                  autoComplete="off"
                  maxLength={150}
                  data-box={`${id} reason`}
                  placeholder={t('field.reason.label')}
                  value={shown.reason}
                  onChange={({ target }) => change({ reason: target.value })}
                  onKeyDown={onKeyDown('reason')}
                />
              )}
            </label>
          </td>
        </tr>
      )}
    </tbody>
  );
}
