import { Button, Group, Menu } from '@mantine/core';
import { memo, useRef } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { MatchView } from '../../src/kernel/views/round';
import { useEvent } from '../event/context';
import { namesIn, Seat } from '../event/rounds';
import { RowMenu } from '../kit/controls';
import { Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { useResultDraft } from './result-draft';

export type Move = 'up' | 'down' | 'onward';

interface ResultRowProps {
  readonly match: MatchView;
  readonly hidden: boolean;
  readonly onMove: (from: HTMLInputElement, move: Move) => void;
}

const SIDE_CLASSES = { win: 'won', loss: 'lost', draw: '' };

export const ResultRow = memo(function ResultRow({
  match,
  hidden,
  onMove,
}: ResultRowProps): ReactNode {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const { draft, awaitsConfirmation, type, drop, store } = useResultDraft(match);
  const box = useRef<HTMLInputElement>(null);
  /** Leaving the box stores what was typed, unless that has just been done. */
  const leaving = useRef(false);
  const takesResult = !match.bye || sport.byeTakesResult;
  const choices = match.bye ? [] : sport.choices;
  const remarks = draft?.remarks ?? [];

  /** The focus moves on at once, and returns to a refused result unless typing has begun there. */
  const submit = async (move: Move): Promise<void> => {
    const stored = store();
    leaving.current = true;
    onMove(box.current!, move);
    leaving.current = false;
    if (!(await stored) && (document.activeElement as HTMLElement).dataset.untouched !== 'false')
      box.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const move = ({ Enter: 'onward', ArrowDown: 'down', ArrowUp: 'up' } as const)[
      event.key as 'Enter'
    ] as Move | undefined;
    if (event.key === 'Escape') drop();
    if (!move || event.altKey) return;
    event.preventDefault();
    if (draft?.state === 'typing' || (draft?.state === 'refused' && move === 'onward'))
      void submit(move);
    else onMove(box.current!, move);
  };

  const sides = match.sides.map(({ seats, outcome }, at) => {
    const wins = choices.find(({ winner, prominent }) => prominent && winner === at);
    return (
      <td key={at} className={outcome ? SIDE_CLASSES[outcome] : undefined}>
        {seats.map((seat) => (
          <Seat
            key={seat.entryId}
            seat={seat}
            tabIndex={-1}
            onClick={wins && (() => void store(wins.text))}
          />
        ))}
      </td>
    );
  });
  const blanks = Array.from({ length: stage.sides.count - sides.length }, (_, at) => (
    <td key={`blank ${at}`} />
  ));
  const text = draft?.text ?? match.resultText;
  const result = (
    <td key="result" className="centre">
      {takesResult && (
        <input
          ref={box}
          className={`result-box${!draft && text ? ' stored' : ''}${!draft && !match.result ? ' assumed' : ''}`}
          aria-label={`${t('field.result.label')}: ${namesIn(match)}`}
          aria-invalid={remarks.some(({ severity }) => severity === 'error')}
          aria-busy={draft?.state === 'sent'}
          autoComplete="off"
          data-match={match.id}
          data-open={text === '' && !hidden}
          data-untouched={draft?.state !== 'typing'}
          value={text}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => type(target.value)}
          onKeyDown={onKeyDown}
          onBlur={() =>
            document.hasFocus() && !leaving.current && draft?.state === 'typing' && void store()
          }
        />
      )}
    </td>
  );
  const cells = [...sides, ...blanks];
  return (
    <>
      <tr hidden={hidden}>
        <td className={match.bye ? 'right dim' : 'right strong'}>
          {match.bye ? t('match.bye') : match.number}
        </td>
        {cells.toSpliced(cells.length === 2 ? 1 : cells.length, 0, result)}
        <td className="tight dim small">{match.remark}</td>
        <td className="right">
          <Group gap={3} wrap="nowrap" justify="end">
            {choices
              .filter(({ prominent }) => prominent)
              .map((choice) => (
                <Button
                  key={choice.id}
                  size="compact-xs"
                  variant={choice.text === text ? 'light' : 'default'}
                  tabIndex={-1}
                  title={t(`result.${choice.id}`)}
                  onClick={() => void store(choice.text)}
                >
                  {choice.text}
                </Button>
              ))}
            {takesResult && (
              <RowMenu>
                {choices
                  .filter(({ prominent }) => !prominent)
                  .map((choice) => (
                    <Menu.Item
                      key={choice.id}
                      rightSection={<span className="dim">{choice.text}</span>}
                      onClick={() => void store(choice.text)}
                    >
                      {t(`result.${choice.id}`)}
                    </Menu.Item>
                  ))}
                <Menu.Item disabled={!match.result} onClick={() => void store('')}>
                  {t('results.clear')}
                </Menu.Item>
              </RowMenu>
            )}
          </Group>
        </td>
      </tr>
      {remarks.length > 0 && (
        <tr>
          <td />
          <td colSpan={stage.sides.count + 3}>
            <Problems problems={remarks} />
            {awaitsConfirmation && (
              <Group gap="xs" py={4} className="small">
                <Button size="compact-xs" variant="default" onClick={() => void submit('onward')}>
                  {t('results.storeAnyway')}
                </Button>
                {t('results.enterAgain')}
              </Group>
            )}
          </td>
        </tr>
      )}
    </>
  );
});
