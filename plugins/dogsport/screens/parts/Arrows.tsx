import { useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';

interface ArrowsProps {
  /** From 1. */
  readonly position: number;
  readonly count: number;
  readonly onMove: (to: number) => void;
}

/** Moves a row one place up or down. */
export function Arrows({ position, count, onMove }: ArrowsProps): ReactNode {
  const { t } = useWords();
  const arrow = (to: number, sign: string, label: string): ReactNode => (
    <button
      type="button"
      className="plain dog-arrow"
      tabIndex={-1}
      aria-label={label}
      disabled={to < 1 || to > count}
      onClick={() => onMove(to)}
    >
      {sign}
    </button>
  );
  return (
    <>
      {arrow(position - 1, '↑', t('action.moveUp'))}
      {arrow(position + 1, '↓', t('order.moveDown'))}
    </>
  );
}
