// Places in lanes or at manikins. Whoever holds one can be dragged, or picked up by a click.

import { DragArea, Draggable } from 'agon/sdk/ui';
import type { ComponentProps, ReactNode } from 'react';

interface SeatProps extends ComponentProps<'button'> {
  /** Left out for a free place. */
  readonly holder?: { readonly id: number; readonly name: string } | null;
}

export function Seat({ holder, ...props }: SeatProps): ReactNode {
  const button = <button type="button" className="plain swim-chip" {...props} />;
  return holder && !props.disabled ? (
    <Draggable id={holder.id} label={holder.name}>
      {button}
    </Draggable>
  ) : (
    <div>{button}</div>
  );
}

interface SeatGridProps<Place> {
  readonly onDrop: (id: number, place: Place) => void;
  /** The table's head and body. */
  readonly children: ReactNode;
  readonly aside: ReactNode;
}

export function SeatGrid<Place extends object>({
  onDrop,
  children,
  aside,
}: SeatGridProps<Place>): ReactNode {
  return (
    <DragArea<Place> onDrop={onDrop}>
      <div className="columns">
        <div className="panel fills">
          <table className="table swim-grid">{children}</table>
        </div>
        <aside className="aside swim-aside">{aside}</aside>
      </div>
    </DragArea>
  );
}
