// What the start list and the list of rides share: the choice of round, and a box that stores itself.

import { Button, remarksOf, Tabs, useAddress, useEvent, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import type { Line, RoundsView } from '../../views/desk';
import { useJumping } from './commands';

type Round = RoundsView['rounds'][number];

export function useRound({ rounds }: RoundsView): [Round, ReactNode] {
  const { t } = useWords();
  const { stage } = useEvent();
  const { fire } = useJumping();
  const [query, change] = useAddress();
  // A new start list must not turn the page under somebody who is typing.
  const [opened] = useState(stage.currentRound);
  const current = rounds[Number(query.round ?? opened) - 1] ?? rounds[0];
  const { round } = current.leg;
  const tabs = rounds.map(({ leg, name, lines }) => ({
    id: leg.round,
    label: name,
    state: lines.length === 0 ? ('waiting' as const) : undefined,
  }));
  return [
    current,
    <>
      {tabs.length > 1 && (
        <Tabs
          label={t('head.round')}
          tabs={tabs}
          current={round}
          onChange={(id) => change({ round: id })}
        />
      )}
      {current.newcomers > 0 && (
        <Button color="orange.9" onClick={() => void fire('admit', { round })}>
          {t('command.admit.label')}
        </Button>
      )}
      <span className="spacer" />
    </>,
  ];
}

export function PairCells({ line }: { line: Line }): ReactNode {
  return (
    <>
      <td className="strong">{line.horse}</td>
      <td>{line.rider}</td>
    </>
  );
}

interface BoxProps {
  readonly label: string;
  readonly value: string;
  readonly width: number;
  readonly store: (text: string) => Promise<unknown>;
}

/** Enter stores it and goes down a row. What is refused stays in the box, with the cause below. */
export function Box({ label, value, width, store }: BoxProps): ReactNode {
  const { t } = useWords();
  const [draft, setDraft] = useState<string | null>(null);
  const [cause, setCause] = useState('');
  const commit = async (): Promise<void> => {
    if (draft === null) return;
    try {
      if (draft !== value) await store(draft.trim());
      setDraft((latest) => (latest === draft ? null : latest));
      setCause('');
    } catch (thrown) {
      setCause(
        remarksOf(thrown, t)
          .map(({ text }) => text)
          .join(' '),
      );
    }
  };
  return (
    <>
      <input
        className="jump-box"
        style={{ width }}
        aria-label={label}
        aria-invalid={cause !== ''}
        value={draft ?? value}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={() => void commit()}
        onKeyDown={({ key, currentTarget: box }) => {
          const row = box.closest('tr');
          if (key === 'Escape') {
            setDraft(null);
            setCause('');
          }
          if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(key)) return;
          const next = (
            key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling
          )?.querySelector('input');
          if (next) next.focus();
          else box.blur();
        }}
      />
      {cause && (
        <div className="jump-cause small" style={{ maxWidth: Math.max(width, 220) }}>
          {cause}
        </div>
      )}
    </>
  );
}
