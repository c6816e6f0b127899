import { Button } from '@mantine/core';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { matchesSearch } from '../../src/kernel/names';
import type { HistoryLine } from '../../src/kernel/views/history';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { useAddress } from '../kit/address';
import { downloadTable, ExportMenu, SearchBox } from '../kit/controls';
import { Pending } from '../kit/feedback';
import { formatMoment, useWords } from '../kit/words';

const PAGE = 500;

export function HistoryScreen(): ReactNode {
  const { t, language } = useWords();
  const { path, details } = useEvent();
  const { fire } = useCommands();
  const [{ before }, setAddress] = useAddress();
  const [search, setSearch] = useState('');
  const { data, error } = useApi<{ lines: HistoryLine[] }>(
    `${path}/history`,
    { limit: PAGE, before },
    true,
  );
  if (!data) return <Pending error={error} />;
  const undone = new Set(data.lines.map(({ undoes }) => undoes));
  const lines = data.lines.filter((line) =>
    matchesSearch(`${line.summary} ${line.actor} ${line.reason ?? ''}`, search),
  );
  const oldest = data.lines.at(-1)?.revision ?? 1;
  const head = [t('history.when'), t('history.who'), t('history.what')];
  const save = (format: string): Promise<void> => {
    const rows = lines.map((line) => [line.at, line.actor, line.summary, line.reason ?? '']);
    return downloadTable(
      {
        name: `${details.name} - ${t('step.history')}`,
        rows: [[...head, t('confirm.reason')], ...rows],
        figures: [],
      },
      format,
    );
  };
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.history')}</h1>
        <SearchBox value={search} onChange={setSearch} />
        <span className="spacer" />
        {before && (
          <Button variant="default" onClick={() => setAddress({ before: null })}>
            {t('history.newest')}
          </Button>
        )}
        {oldest > 1 && (
          <Button variant="default" onClick={() => setAddress({ before: oldest })}>
            {t('history.older')}
          </Button>
        )}
        <ExportMenu save={save} />
      </div>
      <div className="panel fills">
        <table className="table">
          <thead>
            <tr>
              {head.map((label) => (
                <th key={label}>{label}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {lines.map(({ revision, at, actor, summary, reason, undoes }) => (
              <tr key={revision}>
                <td className="tight dim">{formatMoment(language, at)}</td>
                <td className="tight">{actor}</td>
                <td>
                  {undone.has(revision) ? <s className="dim">{summary}</s> : summary}
                  {reason && <div className="dim small">{reason}</div>}
                </td>
                <td className="right">
                  {revision > 1 && !undone.has(revision) && (
                    <Button
                      variant="subtle"
                      size="compact-xs"
                      display="flex"
                      ml="auto"
                      onClick={() => void fire('history.undo', { revision })}
                    >
                      {t(undoes === null ? 'history.undo' : 'history.takeBack')}
                    </Button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
