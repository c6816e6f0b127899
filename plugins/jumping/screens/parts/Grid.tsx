// The fence grid: a column for each element, and a row each for knock-downs and refusals.

import { useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import { SOMEWHERE } from '../../rules/ride';
import type { Leg, Ride } from '../../rules/ride';

export const FAULTS = ['knocked', 'refused'] as const;

export interface Cell {
  readonly fault: (typeof FAULTS)[number];
  readonly fence: string;
}

/** The first takes the faults whose fence nobody names, except where each fence has its own worth. */
export const columnsOf = ({ table, fences }: Leg): readonly string[] =>
  table === 'points' ? fences : [SOMEWHERE, ...fences];

interface GridProps {
  readonly leg: Leg;
  readonly ride: Ride;
  readonly cursor: Cell;
  readonly onClick: (cell: Cell) => void;
}

export function Grid({ leg, ride, cursor, onClick }: GridProps): ReactNode {
  const { t } = useWords();
  const columns = columnsOf(leg);
  const isJoker = (at: number): boolean => ride.joker && at === columns.length - 1;
  return (
    <table className="jump-grid" aria-label={t('field.fences.label')}>
      <thead>
        <tr>
          <td />
          {columns.map((fence, at) => (
            <th key={fence}>{isJoker(at) ? t('timing.joker') : fence}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {FAULTS.map((fault) => (
          <tr key={fault}>
            <th scope="row">{t(`key.${fault}`)}</th>
            {columns.map((fence) => {
              const count = ride[fault].filter((marked) => marked === fence).length;
              const isCursor = cursor.fault === fault && cursor.fence === fence;
              return (
                <td
                  key={fence}
                  data-fault={count > 0 ? fault : undefined}
                  aria-current={isCursor}
                  onClick={() => onClick({ fault, fence })}
                >
                  {count > 1 ? count : count > 0 && '✕'}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
