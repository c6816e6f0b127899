// The box in which one match's result is typed, with what stands against it and its menu.

import { Button, Group, Menu } from '@mantine/core';
import { useRef } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { ResultChoice } from '../../src/kernel/contract/scoring';
import { isShown } from '../../src/kernel/fields/field';
import type { MatchView } from '../../src/kernel/views/round';
import { useMay } from '../access/session';
import { useEvent } from '../event/context';
import { namesIn } from '../event/rounds';
import { Problems } from '../kit/feedback';
import { useWords } from '../kit/words';
import { useResultDraft } from './result-draft';
import type { Move, Walk } from './walk';

export interface ResultBox {
  readonly text: string;
  readonly input: ReactNode;
  /** Null while nothing stands against what is typed. */
  readonly objections: ReactNode;
  readonly menuItems: ReactNode;
  readonly choices: readonly ResultChoice[];
  store(text: string): void;
}

export function useResultBox(match: MatchView, hidden: boolean, onMove: Walk['move']): ResultBox {
  const { t } = useWords();
  const { sport, stage } = useEvent();
  const works = useMay('desk');
  const settings = { ...stage.settings, ...stage.rounds[match.round - 1]?.settings };
  const choices =
    !works || match.bye ? [] : sport.choices.filter((choice) => isShown(choice, settings));
  const { draft, awaitsConfirmation, type, drop, store } = useResultDraft(match);
  const box = useRef<HTMLInputElement>(null);
  /** Leaving the box stores what was typed, unless that has just been done. */
  const leaving = useRef(false);
  const remarks = draft?.remarks ?? [];

  /** The focus moves on at once, and returns to a refused result unless typing has begun there. */
  const submit = async (move: Move, chosen?: string): Promise<void> => {
    const stored = store(chosen);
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
    const hot = choices.find(({ hotKeys }) => hotKeys?.includes(event.key));
    if (hot && !draft && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      if (!event.repeat) void submit('onward', hot.text);
    }
    if (!move || event.altKey) return;
    event.preventDefault();
    if (draft?.state === 'typing' || (draft?.state === 'refused' && move === 'onward'))
      void submit(move);
    else onMove(box.current!, move);
  };
  const text = draft?.text ?? match.resultText;
  return {
    text,
    choices,
    store: (typed) => void store(typed),
    input: (
      <input
        ref={box}
        className={`result-box${!draft && text ? ' stored' : ''}${!draft && !match.result ? ' assumed' : ''}`}
        aria-label={`${t('field.result.label')}: ${namesIn(match)}`}
        aria-invalid={remarks.some(({ severity }) => severity === 'error')}
        aria-busy={draft?.state === 'sent'}
        autoComplete="off"
        data-match={match.id}
        data-open={text === '' && !hidden && !match.skipped}
        data-untouched={draft?.state !== 'typing'}
        value={text}
        readOnly={!works}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => type(target.value)}
        onKeyDown={onKeyDown}
        onBlur={() =>
          document.hasFocus() && !leaving.current && draft?.state === 'typing' && void store()
        }
      />
    ),
    objections:
      remarks.length === 0 ? null : (
        <>
          <Problems problems={remarks} />
          {awaitsConfirmation && (
            <Group gap="xs" py={4} className="small">
              <Button size="compact-xs" variant="default" onClick={() => void submit('onward')}>
                {t('results.storeAnyway')}
              </Button>
              {t('results.enterAgain')}
            </Group>
          )}
        </>
      ),
    menuItems: (
      <>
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
      </>
    ),
  };
}
