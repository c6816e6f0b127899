// A contest's marks, each with the time of day and the time fought.

import type { ReactNode } from 'react';
import { minutesAndSeconds } from 'agon/sdk/basics';
import { useWords } from 'agon/sdk/ui';
import { boardOf, standing } from '../../contest/board';
import type { Mark } from '../../contest/board';
import type { Rules } from '../../contest/rules';

type Translate = ReturnType<typeof useWords>['t'];

export function markText({ type, side, back }: Omit<Mark, 'at'>, t: Translate): string {
  const name = t(`mark.${type}`);
  const mark = side === undefined ? name : t('mark.for', { name, side: t(`side.${side}`) });
  return back ? t('mark.back', { mark }) : mark;
}

export function Log({ marks, rules }: { marks: readonly Mark[]; rules: Rules }): ReactNode {
  const { t, language } = useWords();
  const kept = standing(marks);
  return (
    <div className="panel" style={{ maxHeight: 240, overflow: 'auto' }}>
      <table className="table small">
        <tbody>
          {kept.map((mark, at) => {
            const { used, usedBefore } = boardOf(kept.slice(0, at + 1), rules);
            return (
              <tr key={at}>
                <td className="tight dim">
                  {new Date(mark.at).toLocaleTimeString(language, { hour12: false })}
                </td>
                <td className="right">
                  {minutesAndSeconds(Math.floor((used + usedBefore) / 1000))}
                </td>
                <td>{markText(mark, t)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
