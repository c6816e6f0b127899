// What the start list and the list of rides share: the choice of round, and a box that stores itself.

import { Button, StoringBox, Tabs, useAddress, useEvent, useWords } from 'agon/sdk/ui';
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
export function Box({ width, ...box }: BoxProps): ReactNode {
  return (
    <StoringBox
      {...box}
      className="jump-box"
      style={{ width }}
      onKeyDown={({ key, currentTarget: input }) => {
        if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(key)) return;
        const row = input.closest('tr');
        const next = key === 'ArrowUp' ? row?.previousElementSibling : row?.nextElementSibling;
        const below = next?.querySelector('input');
        if (below) below.focus();
        else input.blur();
      }}
    />
  );
}
