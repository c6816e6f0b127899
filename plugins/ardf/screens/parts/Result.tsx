// A run in large type, with its legs.

import { Problems, useWords } from 'agon/sdk/ui';
import type { ReactNode } from 'react';
import type { Leg, RunView } from '../../views/runners';

export function Legs({ legs, raw }: { legs: readonly Leg[]; raw?: boolean }): ReactNode {
  const { t } = useWords();
  const heads = raw ? ['code', 'clock', 'control', 'remark'] : ['control', 'clock', 'leg', 'total'];
  return (
    <table className="table ardf-legs">
      <thead>
        <tr>
          {heads.map((head) => (
            <th key={head}>{t(`head.${head}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {legs.map(({ label, clock, leg, total }, at) => (
          <tr key={at}>
            <td className="strong">{label}</td>
            <td>{clock}</td>
            <td>{leg}</td>
            <td>{total}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Result({ run, final }: { run: RunView; final?: boolean }): ReactNode {
  const { t } = useWords();
  return (
    <div className="ardf-result" data-status={run.status}>
      <h2>
        {run.bib} {run.name}
      </h2>
      <div className="dim">
        {[run.category, run.club, run.card, run.route].filter(Boolean).join(' · ')}
      </div>
      <div className="ardf-figures">
        <span className="ardf-verdict">
          {run.place ? t('run.place', { place: run.place }) : run.statusText}
          {final && <small> {t('run.final')}</small>}
        </span>
        <span>{t('run.foxes', { count: run.count })}</span>
        <span>{run.time}</span>
      </div>
      <Problems problems={run.flags.map((text) => ({ severity: 'warning', text }))} />
    </div>
  );
}
