// Faults and statuses for the pair in the arena, and the cursor of the fence grid.

import { useState } from 'react';
import { SOMEWHERE, verdictOf } from '../../rules/ride';
import type { Leg, Status } from '../../rules/ride';
import { columnsOf } from './Grid';
import type { Cell } from './Grid';
import type { Operator } from './operator';

const MOST = { knocked: 60, refused: 10, corrections: 10 };

export interface Marking {
  /** The phase that is being marked, which may be the first while the second runs. */
  readonly phase: number;
  readonly leg: Leg;
  readonly cursor: Cell;
  readonly keys: Readonly<Record<string, () => void>>;
  add(fault: Cell['fault']): void;
  toggle(cell: Cell): void;
  correct(by: 1 | -1): void;
  adjust(by: 1 | -1): void;
  status(status: Status): void;
  joker(): void;
  turnPhase(): void;
}

/** The cursor starts afresh with every pair and every phase. */
export function useMarking({ run, press }: Operator, idle: Leg): Marking {
  const turn = `${run?.calledAt} ${run?.phase}`;
  const [kept, keep] = useState<{ turn: string; cursor?: Cell; phase?: number }>({ turn });
  const own = kept.turn === turn ? kept : { turn };
  const phase = own.phase ?? run?.phase ?? 0;
  const leg = run?.track.legs[phase] ?? idle;
  const columns = columnsOf(leg);
  const cursor = own.cursor ?? { fault: 'knocked', fence: columns[0] };
  const ride = run?.ride(phase);
  const point = (to: Partial<Cell>): void => keep({ ...own, cursor: { ...cursor, ...to } });
  const move = (by: number) => (): void =>
    point({ fence: columns[columns.indexOf(cursor.fence) + by] ?? cursor.fence });

  const mark = ({ fault, fence }: Cell, by: 1 | -1): void => {
    if (!ride) return;
    const isMarked = ride[fault].includes(fence);
    const isFull =
      ride[fault].length >= MOST[fault] || (isMarked && fault === 'knocked' && fence !== SOMEWHERE);
    if (by > 0 ? !isFull : isMarked) press({ type: fault, phase, fence, by });
  };
  const clear = (): void => mark(cursor, -1);
  return {
    phase,
    leg,
    cursor,
    keys: {
      ArrowLeft: move(-1),
      ArrowRight: move(1),
      ArrowUp: () => point({ fault: 'knocked' }),
      ArrowDown: () => point({ fault: 'refused' }),
      Home: () => point({ fence: columns[0] }),
      Enter: () => mark(cursor, 1),
      0: clear,
      // The keypad's 0 while Num Lock is off.
      Insert: clear,
      Delete: clear,
      Backspace: clear,
    },
    // A fence falls only once, so a further knock-down keyed there is one somewhere else.
    add(fault) {
      const isDown =
        fault === 'knocked' && ride?.knocked.includes(cursor.fence) && leg.table !== 'points';
      mark({ fault, fence: isDown ? SOMEWHERE : cursor.fence }, 1);
    },
    toggle(cell) {
      point(cell);
      mark(cell, ride?.[cell.fault].includes(cell.fence) ? -1 : 1);
    },
    correct(by) {
      const count = (ride?.corrections ?? 0) + by;
      if (ride && count >= 0 && count <= MOST.corrections)
        press({ type: 'corrections', phase, by });
    },
    adjust(by) {
      const isPossible =
        ride && (by > 0 || leg.table === 'points' || verdictOf(ride, leg).jumping >= 100);
      if (isPossible) press({ type: 'extra', phase, by: 100 * by });
    },
    status: (status) =>
      ride && press({ type: 'status', phase, status: ride.status === status ? undefined : status }),
    joker: () => ride && press({ type: 'joker', phase }),
    turnPhase: () => keep({ turn, phase: 1 - phase }),
  };
}
