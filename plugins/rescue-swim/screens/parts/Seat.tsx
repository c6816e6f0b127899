// A place in a lane or at a manikin. Whoever holds it can be dragged, or picked up by a click.

import { Draggable } from 'agon/sdk/ui';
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
