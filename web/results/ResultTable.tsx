import type { ReactNode } from 'react';
import type { MatchView } from '../../src/kernel/views/round';

import { useSideCount, useSideHeads } from '../event/rounds';
import { useWords } from '../kit/words';
import { ResultRow } from './ResultRow';
import type { Walk } from './walk';

/** Some matches, each with the box for its result. */
export function ResultTable({
  matches,
  walk,
}: {
  matches: readonly MatchView[];
  walk: Walk;
}): ReactNode {
  const { t } = useWords();
  const count = useSideCount(matches);
  const { search, found, move } = walk;
  const heads = useSideHeads(count);
  const resultHead = (
    <th key="result" className="centre">
      {t('field.result.label')}
    </th>
  );
  return (
    <div className="panel fills">
      <table className="table follows results">
        <thead>
          <tr>
            <th className="right">{t('match.number')}</th>
            {heads.toSpliced(heads.length === 2 ? 1 : heads.length, 0, resultHead)}
            <th colSpan={2} />
          </tr>
        </thead>
        <tbody>
          {matches.map((match) => (
            <ResultRow
              key={match.id}
              match={match}
              sideCount={count}
              hidden={search !== '' && !found.includes(match)}
              onMove={move}
            />
          ))}
        </tbody>
      </table>
      {found.length === 0 && (
        <div className="dim" style={{ padding: 16 }}>
          {t('results.noneFound', { search })}
        </div>
      )}
    </div>
  );
}

export function HowToType(): ReactNode {
  const { t } = useWords();
  return (
    <section className="panel padded">
      <h2>{t('results.howTo', { example: t('result.example') })}</h2>
      <div className="dim small">{t('result.hint')}</div>
    </section>
  );
}

/** One line on how a result is typed. */
export function HowToTypeLine(): ReactNode {
  const { t } = useWords();
  return (
    <div className="dim small">
      <strong>{t('results.howTo', { example: t('result.example') })}</strong> · {t('result.hint')}
    </div>
  );
}
