// The rows that times are typed into: bare digits, Enter, next row, and one key for a penalty.
// Typing never waits for the server.

import { complain, remarksOf, useKept, usePrinter, useWords } from 'agon/sdk/ui';
import { Fragment, useLayoutEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Penalty } from '../../rules/rule-set';
import { readValue, valueText } from '../../rules/time';
import type { SwimView, TimesView } from '../../views/times';
import { useMeet } from './commands';
import { CodePrompt, PointsPrompt } from './PenaltyPrompt';

export const SLIPS = 'rescue-swim.slips';

/** What was typed for a swim and is not stored: on its way, or refused. */
interface Sent {
  readonly time: number;
  readonly fault?: string;
}

export interface Typing {
  readonly sent: Readonly<Partial<Record<number, Sent>>>;
  send(swim: SwimView, time: number): void;
}

/** Outlives the rows, so that a time still shows after a turn to the next heat and back. */
export function useTyping(): Typing {
  const { t } = useWords();
  const { enter } = useMeet();
  const [sent, setSent] = useState<Typing['sent']>({});
  const settle = (id: number, own: Sent, next?: Sent): void =>
    setSent((all) => (all[id] === own ? { ...all, [id]: next } : all));
  return {
    sent,
    send(swim, time) {
      const own = { time };
      setSent((all) => ({ ...all, [swim.id]: own }));
      enter(swim, valueText(time, swim.measure) || '0', !sent[swim.id]).then(
        () => settle(swim.id, own),
        (thrown: unknown) => {
          const [{ text: fault }] = remarksOf(thrown, t);
          settle(swim.id, own, { time, fault });
          complain(t('problem.at', { place: swim.name, problem: fault }));
        },
      );
    },
  };
}

interface TimeRowsProps {
  readonly view: TimesView;
  readonly swims: readonly SwimView[];
  readonly typing: Typing;
  /** The row with the focus; none for -1. */
  readonly cursor: number;
  /** To a row, which may be one before the first or after the last. */
  readonly move: (row: number, byEnter?: boolean) => void;
  readonly showOrder?: () => void;
  readonly byEntry?: boolean;
}

export function TimeRows({
  view,
  swims,
  typing,
  cursor,
  move,
  showOrder,
  byEntry,
}: TimeRowsProps): ReactNode {
  const { t } = useWords();
  const { enter, onSwim } = useMeet();
  const print = usePrinter();
  const [printsSlips] = useKept<boolean>(SLIPS);
  const [draft, setDraft] = useState<{ id: number; text: string; isRefused?: boolean } | null>(
    null,
  );
  const [prompt, setPrompt] = useState<{ id: number; key: string } | null>(null);
  // A key that stores the draft and moves on is followed by a blur, which must not store it again.
  const stored = useRef<unknown>(null);
  const table = useRef<HTMLTableElement>(null);
  const focusedId = swims[cursor]?.id;
  const asked = prompt?.id === focusedId ? prompt?.key : undefined;
  useLayoutEffect(() => {
    if (asked) return;
    const box = table.current?.querySelector<HTMLInputElement>(`[data-swim="${focusedId}"]`);
    box?.focus();
    box?.select();
  }, [focusedId, asked]);
  useLayoutEffect(() => {
    const box = document.activeElement;
    if (!draft && box instanceof HTMLInputElement && box.dataset.swim) box.select();
  });

  const timeOf = (swim: SwimView): number => typing.sent[swim.id]?.time ?? swim.time;
  const store = (swim: SwimView): boolean => {
    if (draft?.id !== swim.id || stored.current === draft) return true;
    const time = draft.text === '' ? 0 : readValue(draft.text, swim.measure);
    setDraft(time === null ? { ...draft, isRefused: true } : null);
    if (time === null) return false;
    stored.current = draft;
    if (time !== timeOf(swim) || typing.sent[swim.id]?.fault) typing.send(swim, time);
    return true;
  };
  /** Gives a word of the notation, or free points. */
  const penalise = (swim: SwimView, penalty?: string | Penalty): void => {
    setPrompt(null);
    if (!penalty) return;
    const hasSlip = printsSlips && penalty !== '#' && penalty !== 'n';
    (typeof penalty === 'string'
      ? enter(swim, penalty, false)
      : onSwim('swimPenalty', swim.id, { penalty })
    )
      .then((given) => given && hasSlip && print('penalty-slips', { swim: swim.id }))
      .catch(complain);
  };
  const onKeyDown = (event: KeyboardEvent, swim: SwimView, row: number): void => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[key];
    const asksOrder = key === 'z' || (key === ',' && draft?.id !== swim.id);
    if (key === 'Escape') setDraft(null);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const isCommand = step || asksOrder || /^[ndapc#]$/.test(key);
    // A stray letter would replace the selected time with nothing.
    if (isCommand || /^[^\d:.,]$/.test(key)) event.preventDefault();
    if (!isCommand) return;
    if (!store(swim)) return;
    if (step) move(row + step, key === 'Enter');
    else if (asksOrder) showOrder?.();
    else if (key === 'c' || key === 'p') setPrompt({ id: swim.id, key });
    else penalise(swim, key);
  };
  const measure = swims[Math.max(0, cursor)]?.measure ?? 'time';

  return (
    <table ref={table} className="table follows swim-times">
      <thead>
        <tr>
          {[byEntry ? 'heat' : 'lane', 'number', 'name', 'time', 'penalty', 'points'].map((id) => (
            <th key={id} className={`swim-${id}-head`}>
              {t(id === 'time' ? `field.measure.options.${measure}` : `head.${id}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {swims.map((swim, row) => {
          const own = draft?.id === swim.id ? draft : null;
          const fault = own?.isRefused
            ? t(`swim.no.${swim.measure}`, { text: own.text })
            : typing.sent[swim.id]?.fault;
          const isMixed = byEntry || swims.some(({ discipline }) => discipline !== swim.discipline);
          return (
            <Fragment key={swim.id}>
              <tr>
                <td className="tight swim-lane">{byEntry ? swim.where : swim.lane}</td>
                <td className="tight dim">{swim.number}</td>
                <td>
                  <div className="strong">{swim.name}</div>
                  <div className={`small ${fault ? 'swim-bad' : 'dim'}`}>
                    {fault ??
                      [swim.club, swim.category, isMixed && swim.discipline]
                        .filter(Boolean)
                        .join(' · ')}
                  </div>
                </td>
                <td className="tight">
                  <input
                    className="swim-box large"
                    inputMode="numeric"
                    autoComplete="off"
                    aria-label={`${t('head.time')} ${swim.name}`}
                    aria-invalid={fault !== undefined}
                    data-swim={swim.id}
                    data-untouched={!own}
                    value={own?.text ?? valueText(timeOf(swim), swim.measure)}
                    onFocus={() => {
                      setPrompt(null);
                      if (row !== cursor) move(row);
                    }}
                    onChange={({ target }) =>
                      setDraft({ id: swim.id, text: target.value.replace(/[^\d:.,]/g, '') })
                    }
                    onBlur={() => store(swim)}
                    onKeyDown={(event) => onKeyDown(event, swim, row)}
                  />
                </td>
                <td className="tight swim-bad">{swim.penalty}</td>
                <td className="right" title={swim.isDoubtful ? t('times.doubtful') : undefined}>
                  {swim.isDoubtful && <span className="swim-warn">⚠ </span>}
                  {swim.points}
                </td>
              </tr>
              {asked && row === cursor && (
                <tr>
                  <td colSpan={6}>
                    {asked === 'c' ? (
                      <CodePrompt
                        view={view}
                        close={(code) => penalise(swim, code && `+${code}`)}
                      />
                    ) : (
                      <PointsPrompt view={view} close={(penalty) => penalise(swim, penalty)} />
                    )}
                  </td>
                </tr>
              )}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
