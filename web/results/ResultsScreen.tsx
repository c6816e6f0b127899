import { Button, Progress } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { MatchView, RoundDetail } from '../../src/kernel/views/round';
import { useApi } from '../api/queries';
import { useEvent } from '../event/context';
import { namesIn, useRoundNumber } from '../event/rounds';

import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { HowToType, ResultTable } from './ResultTable';
import { ResultsBar } from './ResultsBar';
import { boxOf, useWalk } from './walk';

function Missing({ games }: { games: readonly MatchView[] }): ReactNode {
  const { t } = useWords();
  const open = games.filter(({ result }) => !result);
  const done = t('day.results', { results: games.length - open.length, count: games.length });
  return (
    <section className="panel padded">
      <h2>{done}</h2>
      <Progress
        value={100 - (100 * open.length) / games.length}
        size="sm"
        mb="xs"
        aria-label={done}
      />
      <div className="dim small" style={{ marginBottom: 4 }}>
        {t(open.length > 0 ? 'results.missing' : 'results.complete')}
      </div>
      <div className="open-games">
        {open.map((game) => (
          <Button
            key={game.id}
            size="compact-xs"
            variant="default"
            miw={30}
            tabIndex={-1}
            title={namesIn(game)}
            onClick={() => boxOf(game)?.focus()}
          >
            {game.number}
          </Button>
        ))}
      </div>
    </section>
  );
}

function RoundResults({ detail }: { detail: RoundDetail }): ReactNode {
  const { t } = useWords();
  const { link } = useEvent();
  const round = detail.number;
  const matches = [...detail.games, ...detail.byes];
  const walk = useWalk(matches);
  return (
    <div className="page">
      <ResultsBar>{walk.searchBox}</ResultsBar>

      {detail.games.length === 0 ? (
        <div className="panel fills">
          <Empty
            icon={IconPencil}
            title={t('draw.notDrawn', { round })}
            text={t('results.drawFirst')}
          >
            <Button variant="default" component={Link} to={link(`draw/${round}`)}>
              {t('step.draw')}
            </Button>
          </Empty>
        </div>
      ) : (
        <div className="columns">
          <ResultTable matches={matches} walk={walk} />
          <aside className="aside" style={{ width: 230 }}>
            <HowToType />
            <Missing games={detail.games} />
          </aside>
        </div>
      )}
    </div>
  );
}

export function ResultsScreen(): ReactNode {
  const round = useRoundNumber();
  const { data: detail, error } = useApi<RoundDetail>(`${useEvent().stagePath}/rounds/${round}`);
  return detail ? <RoundResults key={round} detail={detail} /> : <Pending error={error} />;
}
