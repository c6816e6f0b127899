import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import type { HeatTab } from '../../views/times';

interface HeatPickerProps<Tab> {
  readonly heats: readonly Tab[];
  readonly current: number;
  readonly choose: (code: number) => void;
  readonly markOf?: (heat: Tab) => ReactNode;
}

/** Every heat, with how much of it is entered. */
export function HeatPicker<Tab extends HeatTab>({
  heats,
  current,
  choose,
  markOf,
}: HeatPickerProps<Tab>): ReactNode {
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    list.current?.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  return (
    <nav ref={list} className="panel swim-heats">
      {heats.map((heat) => (
        <button
          key={heat.code}
          type="button"
          tabIndex={-1}
          title={heat.title}
          className={`choice-row${heat.code === current ? ' active' : ''}`}
          onClick={() => choose(heat.code)}
        >
          <strong>{heat.name}</strong>
          <span className="small dim">{heat.title}</span>
          <span className="small">
            {heat.open === 0
              ? '✓'
              : (markOf?.(heat) ??
                (heat.open < heat.count && `${heat.count - heat.open}/${heat.count}`))}
          </span>
        </button>
      ))}
    </nav>
  );
}
