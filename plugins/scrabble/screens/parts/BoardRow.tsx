// One game as it stands on its slip, the starter on the left, with what it is worth while it is typed.

import { signed } from 'agon/sdk/basics';
import { Button, useWords } from 'agon/sdk/ui';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Game } from '../../fields';
import { winsText } from '../../figures';
import { exactChange, wholeChange } from '../../results/expectancy';
import { readMark } from '../../results/notation';
import { gameValue } from '../../results/values';
import type { BoardView, TeamMatchView } from '../../views/board-entry';
import { gameIn } from './draft';
import type { Draft } from './draft';

export const focusBox = (id: string, side: number): void =>
  document.querySelector<HTMLElement>(`[data-box="${id} ${side}"]`)?.focus();

interface BoardRowProps {
  readonly id: string;
  readonly match: TeamMatchView;
  readonly board: BoardView;
  readonly shown: Draft;
  readonly game: Game | null;
  readonly isTouched: boolean;
  readonly onChange: (draft: Draft | null) => void;
  readonly onFinish: (draft: Draft) => void;
  readonly onStep: (by: number) => void;
}

export function BoardRow(props: BoardRowProps): ReactNode {
  const { id, match, board, shown, game, isTouched, onChange, onFinish, onStep } = props;
  const { t } = useWords();
  const { seats, starter, table } = board;
  const order = [starter, 1 - starter];
  const withText = (side: number, text: string): Draft => ({
    texts: shown.texts.with(side, text),
    seen: shown.seen,
  });

  const finish = (draft: Draft): void => {
    const marks = draft.texts.map(readMark);
    const isBlank = draft.texts.every((text) => !text.trim());
    const asking = isTouched ? order.find((side) => marks[side] === 0) : undefined;
    if (asking !== undefined) return onChange({ ...draft, asking });
    if (isBlank || gameIn(draft, board)) return onFinish(draft);
    focusBox(id, order.find((side) => typeof marks[side] !== 'number') ?? starter);
  };

  const onKeyDown = (side: number) => (event: KeyboardEvent) => {
    const isFirst = side === starter && !seats[1 - side].isDummy;
    const parts = ['-', ' '].includes(event.key) && isTouched && /\d$/.test(shown.texts[side]);
    if (event.key === 'Escape') onChange(null);
    else if (isFirst && (event.key === 'Enter' || parts)) focusBox(id, 1 - side);
    else if (event.key === 'Enter') finish(shown);
    else if (event.key === 'ArrowUp') onStep(-1);
    else if (event.key === 'ArrowDown') onStep(1);
    else return;
    event.preventDefault();
  };

  const values = game ? order.map((side) => gameValue(game, side, match.tariff)) : [];
  const changes = values.flatMap(({ halves }, at) => {
    const { k, expected } = seats[order[at]];
    return game?.scores && expected !== null ? wholeChange(exactChange(k, halves, expected)) : [];
  });
  const player = (side: number): ReactNode => (
    <td>
      {isTouched && side !== starter && (
        <small className="unsaved">{shown.sent ? '…' : t('typing.notStored')}</small>
      )}
      <span className="code">{match.teams[side].code}</span> {seats[side].name}{' '}
      <small className="dim">{seats[side].rating}</small>
    </td>
  );
  const { asking, fault } = shown;
  return (
    <>
      <tr data-state={isTouched ? 'typing' : game ? 'stored' : 'open'}>
        <td className="number strong">{table}</td>
        {player(order[0])}
        <td className="scores">
          {order.map((side) => (
            <input
              key={side}
              autoComplete="off"
              aria-label={seats[side].name}
              aria-invalid={
                !/^\s*-?$/.test(shown.texts[side]) && readMark(shown.texts[side]) === null
              }
              data-box={`${id} ${side}`}
              data-untouched={!isTouched}
              disabled={seats[side].isDummy}
              value={shown.texts[side]}
              onFocus={({ target }) => target.select()}
              onChange={({ target }) => onChange(withText(side, target.value.toUpperCase()))}
              onKeyDown={onKeyDown(side)}
            />
          ))}
        </td>
        {player(order[1])}
        <td className="pair">{values.map(({ halves }) => winsText(halves, t)).join(' : ')}</td>
        <td className="pair">{values.map(({ diff }) => signed(diff)).join(' : ')}</td>
        <td className="pair">{changes.map(signed).join(' : ')}</td>
      </tr>
      {(fault || asking !== undefined) && (
        <tr className="objection">
          <td />
          <td colSpan={6}>
            <span role="alert">{fault ?? t('typing.zero', { name: seats[asking!].name })}</span>
            {asking !== undefined && (
              <>
                <Button size="compact-sm" autoFocus onClick={() => finish(withText(asking, 'F'))}>
                  {t('typing.forfeit')}
                </Button>
                <Button
                  size="compact-sm"
                  variant="default"
                  onClick={() => onFinish(withText(asking, '0'))}
                >
                  {t('typing.reallyZero')}
                </Button>
              </>
            )}
          </td>
        </tr>
      )}
    </>
  );
}
