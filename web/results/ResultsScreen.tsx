import './results.css';
import { Button, Progress } from '@mantine/core';
import { IconPencil, IconWand } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState } from 'react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { matchesSearch } from '../../src/kernel/names';
import type { MatchView, RoundDetail } from '../../src/kernel/views/round';
import { useApi } from '../api/queries';
import { useCommands } from '../event/commands';
import { useEvent } from '../event/context';
import { namesIn, RoundTabs, sideHeads, useRoundNumber } from '../event/rounds';
import { SearchBox } from '../kit/controls';
import { Empty, Pending } from '../kit/feedback';
import { useWords } from '../kit/words';
import { ResultRow } from './ResultRow';
import type { Move } from './ResultRow';

const boxes = (): HTMLInputElement[] => [
  ...document.querySelectorAll<HTMLInputElement>('tr:not([hidden]) .result-box'),
];
const boxOf = (match?: MatchView): HTMLInputElement | null =>
  document.querySelector(`[data-match="${match?.id}"]`);

/** Digits mean a game's number; `#` and digits a start number; anything else a name. */
function isFound(match: MatchView, search: string): boolean {
  const [, sign, digits] = /^\s*(#?)(\d+)\s*$/.exec(search) ?? [];
  if (!digits) return matchesSearch(namesIn(match), search);
  return sign
    ? match.sides.some(({ seats }) => seats.some(({ number }) => number === Number(digits)))
    : match.number === Number(digits);
}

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

function RoundResults({ round }: { round: number }): ReactNode {
  const { t } = useWords();
  const { stage, stagePath, details, link } = useEvent();
  const { fire } = useCommands();
  const { data: detail, error } = useApi<RoundDetail>(`${stagePath}/rounds/${round}`);
  const [search, setSearch] = useState('');
  const searchBox = useRef<HTMLInputElement>(null);
  const loaded = detail !== undefined;
  useEffect(
    () => (boxes().find((box) => box.dataset.open === 'true') ?? searchBox.current)?.focus(),
    [loaded],
  );

  /** After a game that was looked up, back to the search; otherwise on to the next open one. */
  const move = useCallback((from: HTMLInputElement, direction: Move): void => {
    const all = boxes();
    const at = all.indexOf(from);
    const searched = searchBox.current?.value !== '';
    if (direction !== 'onward')
      return (
        all[at + (direction === 'up' ? -1 : 1)] ?? (direction === 'up' ? searchBox.current : null)
      )?.focus();
    const next = searched
      ? undefined
      : [...all.slice(at + 1), ...all.slice(0, at)].find((box) => box.dataset.open === 'true');
    setSearch('');
    (next ?? searchBox.current)?.focus();
  }, []);
  if (!detail) return <Pending error={error} />;

  const matches = [...detail.games, ...detail.byes];
  const found = matches.filter((match) => isFound(match, search));
  const heads = sideHeads(stage.sides.count, t);
  const resultHead = (
    <th key="result" className="centre">
      {t('field.result.label')}
    </th>
  );
  const isOpen = detail.games.some(({ result }) => !result);
  return (
    <div className="page">
      <div className="toolbar">
        <h1>{t('step.results')}</h1>
        <RoundTabs screen="results" />
        <SearchBox
          ref={searchBox}
          w={260}
          placeholder={t('results.find')}
          value={search}
          onChange={setSearch}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
            event.preventDefault();
            const target =
              found.find(({ result, bye }) => !result && !bye) ??
              (search || event.key !== 'Enter' ? found[0] : undefined);
            (target
              ? boxOf(target)
              : search
                ? null
                : document.querySelector<HTMLElement>('[data-next-step]')
            )?.focus();
          }}
        />
        <span className="spacer" />
        {details.rehearsal && isOpen && (
          <Button
            variant="default"
            leftSection={<IconWand size={16} />}
            onClick={() => void fire('rehearsal.results', { stageId: stage.id, round })}
          >
            {t('rehearsal.results')}
          </Button>
        )}
      </div>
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
          <aside className="aside" style={{ width: 230 }}>
            <section className="panel padded">
              <h2>{t('results.howTo', { example: t('result.example') })}</h2>
              <div className="dim small">{t('result.hint')}</div>
            </section>
            <Missing games={detail.games} />
          </aside>
        </div>
      )}
    </div>
  );
}

export function ResultsScreen(): ReactNode {
  const round = useRoundNumber();
  return <RoundResults key={round} round={round} />;
}
