// Boxes in tables. Enter and the arrow keys walk down and up a column.

import { StoringBox, useWords } from 'agon/sdk/ui';
import type { ComponentProps, KeyboardEvent, ReactNode } from 'react';
import type { SwimView } from '../../views/times';
import { useMeet } from './commands';

function walk(event: KeyboardEvent<HTMLInputElement>): void {
  const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const box = event.currentTarget;
  if (!step) return;
  event.preventDefault();
  const column = [...box.closest('table')!.querySelectorAll<HTMLInputElement>('input')].filter(
    ({ name }) => name === box.name,
  );
  // Leaving the box is what stores it, also in the last row.
  box.blur();
  (column[column.indexOf(box) + step] ?? box).focus();
}

export function Box({ className = '', ...box }: ComponentProps<typeof StoringBox>): ReactNode {
  return <StoringBox onKeyDown={walk} {...box} className={`swim-box ${className}`} />;
}

/** A swim's whole result in the notation: what stands in the box is what holds. */
export function ResultBox({ swim, name }: { swim: SwimView; name: string }): ReactNode {
  const { t } = useWords();
  const { enter } = useMeet();
  return (
    <Box
      name={name}
      className="wide"
      label={`${t('head.time')} ${swim.name}, ${swim.discipline}`}
      value={swim.stored}
      store={(text) => enter(swim, `# ${/(^|\s)\d/.test(text) ? '' : '0'} ${text}`)}
    />
  );
}
