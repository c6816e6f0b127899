// One label at scale. Its items are dragged, pulled by their corner, or nudged with the arrow keys.

import { useElementSize } from '@mantine/hooks';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Design, DesignItem } from '../../src/kernel/designs/design';
import { fitText, merge, PIXELS_PER_MM, styleOf } from '../../src/kernel/designs/layout';
import type { Merged } from '../../src/kernel/designs/layout';
import { withQuery } from '../api/client';
import { useEvent } from '../event/context';
import { useWords } from '../kit/words';

const GRID_MM = 0.5;
const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const snap = (mm: number): number => Math.round(mm / GRID_MM) * GRID_MM;

interface CanvasProps {
  readonly design: Design;
  readonly values: Merged;
  readonly selected: number | null;
  readonly onSelect: (at: number | null) => void;
  /** Null removes the item. */
  readonly onChange: (at: number, patch: Partial<DesignItem> | null) => void;
}

export function Canvas({ design, values, selected, onSelect, onChange }: CanvasProps): ReactNode {
  const { t } = useWords();
  const { path, pictures } = useEvent();
  const { ref, width, height } = useElementSize();
  const { stock } = design;
  const scale = Math.max(
    0.05,
    Math.min(
      3,
      (width - 40) / (stock.width * PIXELS_PER_MM),
      (height - 40) / (stock.height * PIXELS_PER_MM),
    ),
  );
  const grip = useRef<{ x: number; y: number; item: DesignItem; resizes: boolean } | null>(null);
  const pictureAt = (id: string): string =>
    `url("/api/v1${pictures[id] ? path : ''}/pictures/${encodeURIComponent(id)}")`;

  const take = (event: PointerEvent<HTMLElement>, item: DesignItem): void => {
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = {
      x: event.clientX,
      y: event.clientY,
      item,
      resizes: event.target !== event.currentTarget,
    };
  };
  const drag = (event: PointerEvent, at: number): void => {
    if (!grip.current) return;
    const { x, y, item, resizes } = grip.current;
    const [across, down] = [event.clientX - x, event.clientY - y].map((pixels) =>
      snap(pixels / scale / PIXELS_PER_MM),
    );
    const moved = (from: number, by: number): number => Math.round((from + by) * 100) / 100;
    onChange(
      at,
      resizes
        ? {
            width: Math.max(1, moved(item.width, across)),
            height: Math.max(0, moved(item.height, down)),
          }
        : { x: moved(item.x, across), y: moved(item.y, down) },
    );
  };
  const nudge = (event: KeyboardEvent, at: number, { x, y }: DesignItem): void => {
    const step = ARROWS[event.key]?.map((sign) => sign * (event.shiftKey ? 5 : GRID_MM));
    if (step) onChange(at, { x: x + step[0], y: y + step[1] });
    else if (event.key === 'Delete') onChange(at, null);
    else return;
    event.preventDefault();
  };

  const itemView = (item: DesignItem, at: number): ReactNode => {
    const { kind, symbology } = item;
    const text = merge(item.text, values);
    const fitted = kind === 'text' ? fitText(item, text) : null;
    const code =
      kind === 'barcode' && text && `url("${withQuery('/api/v1/barcode', { symbology, text })}")`;
    return (
      <div
        key={at}
        role="button"
        tabIndex={0}
        className={`design-item ${kind}`}
        aria-label={item.text || t(`design.kind.${kind}`)}
        aria-pressed={at === selected}
        style={{
          ...styleOf(item, fitted?.size),
          backgroundImage: code || (kind === 'picture' ? pictureAt(item.picture) : undefined),
          backgroundSize: code && symbology !== 'qrcode' ? '100% 100%' : undefined,
        }}
        onFocus={() => onSelect(at)}
        onPointerDown={(event) => take(event, item)}
        onPointerMove={(event) => drag(event, at)}
        // React may put off a move, and a key that follows must start from where the item was dropped.
        onPointerUp={(event) => flushSync(() => drag(event, at))}
        onLostPointerCapture={() => (grip.current = null)}
        onKeyDown={(event) => nudge(event, at, item)}
      >
        {fitted?.lines.join('\n')}
        {at === selected && <span className="design-grip" />}
      </div>
    );
  };
  return (
    <div
      ref={ref}
      className="panel design-table"
      onPointerDown={({ target }) => !(target as Element).closest('.design-item') && onSelect(null)}
    >
      <div
        className="design-label"
        style={{
          width: `${stock.width}mm`,
          height: `${stock.height}mm`,
          scale,
          ['--pixel' as string]: `${1 / scale}px`,
          backgroundImage: design.background ? pictureAt(design.background) : undefined,
        }}
      >
        {design.items.map(itemView)}
      </div>
    </div>
  );
}
