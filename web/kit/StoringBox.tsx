// A box that stores what is typed when it is left. What is refused stays in it, marked, until it is
// mended or dropped with Escape.

import { useState } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { complain, remarksOf } from './feedback';
import { useWords } from './words';

interface BoxProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  /** `seen` is what the box held when the typing began. */
  readonly store: (text: string, seen: string) => Promise<unknown>;
}

interface Draft {
  readonly text: string;
  readonly seen: string;
  readonly sent?: boolean;
  readonly fault?: string;
}

/** A box that stores itself when it is left, and keeps what was refused so that it can be mended. */
export function StoringBox({ label, value, store, onKeyDown, ...input }: BoxProps): ReactNode {
  const { t } = useWords();
  const [draft, setDraft] = useState<Draft | null>(null);
  const send = async (): Promise<void> => {
    if (!draft || draft.sent || draft.fault) return;
    const text = draft.text.trim();
    if (text === draft.seen) return setDraft(null);
    const sent = { ...draft, sent: true };
    setDraft(sent);
    try {
      await store(text, draft.seen);
      setDraft((now) => (now === sent ? null : now));
    } catch (thrown) {
      const [{ text: fault }] = remarksOf(thrown, t);
      setDraft((now) => (now === sent ? { ...draft, fault } : now));
      complain(t('problem.at', { place: label, problem: fault }));
    }
  };
  return (
    <input
      {...input}
      autoComplete="off"
      aria-label={label}
      aria-invalid={draft?.fault !== undefined}
      title={draft?.fault}
      data-untouched={!draft}
      data-value={draft ? undefined : value}
      value={draft?.text ?? value}
      onFocus={({ target }) => target.select()}
      onChange={({ target: { value: text } }) =>
        setDraft({ text, seen: draft?.sent ? draft.text.trim() : (draft?.seen ?? value) })
      }
      onBlur={() => void send()}
      onKeyDown={(event) => {
        if (event.key === 'Escape') setDraft(null);
        else if (onKeyDown) onKeyDown(event);
        else if (event.key === 'Enter') void send();
      }}
    />
  );
}
