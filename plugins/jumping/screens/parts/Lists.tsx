// The lists beside the ride: still to start, last finished, and the ranking.

import { useWords } from 'agon/sdk/ui';
import { memo } from 'react';
import type { ReactNode } from 'react';
import { ranksTeams, starterIn } from '../../boards/showing';
import type { Sheet, Starter, Turn } from '../../views/sheet';

function Pair({ starter }: { starter: Starter }): ReactNode {
  return (
    <>
      <td className="right dim">{starter.number}</td>
      <td className="jump-names" title={`${starter.horse}, ${starter.rider}`}>
        <span className="strong">{starter.horse}</span> <span className="dim">{starter.rider}</span>
      </td>
    </>
  );
}

export function Panel({
  id,
  title,
  children,
}: {
  id: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className={`panel jump-list jump-${id}`} aria-label={title}>
      <h2>{title}</h2>
      <div>
        <table className="table">
          <tbody>{children}</tbody>
        </table>
      </div>
    </section>
  );
}

interface WaitingProps {
  readonly sheet: Sheet;
  readonly turns: readonly Turn[];
  readonly chosen?: Turn;
  readonly onChoose?: (turn: Turn) => void;
}

const reveal = (row: HTMLElement | null): void => void row?.scrollIntoView({ block: 'nearest' });

export function Waiting({ sheet, turns, chosen, onChoose }: WaitingProps): ReactNode {
  const { t } = useWords();
  return (
    <Panel id="waiting" title={t('timing.waiting', { left: turns.length })}>
      {turns.map((turn) => (
        <tr
          key={`${turn.round} ${turn.entryId}`}
          className={turn === chosen ? 'current' : ''}
          ref={turn === chosen ? reveal : null}
          onClick={() => onChoose?.(turn)}
        >
          <Pair starter={starterIn(sheet, turn.entryId)!} />
          <td className="right small dim">{turn.round > 1 && sheet.legNames[turn.round - 1]}</td>
        </tr>
      ))}
    </Panel>
  );
}

export const Recent = memo(function Recent({ sheet }: { sheet: Sheet }): ReactNode {
  const { t } = useWords();
  return (
    <Panel id="recent" title={t('timing.recent')}>
      {sheet.recent.map(({ entryId, round }) => {
        const starter = starterIn(sheet, entryId)!;
        return (
          <tr key={`${round} ${entryId}`}>
            <Pair starter={starter} />
            <td className="right">{starter.rides[round - 1]}</td>
          </tr>
        );
      })}
    </Panel>
  );
});

function Teams({ sheet }: { sheet: Sheet }): ReactNode {
  const { t } = useWords();
  return (
    <Panel id="teams" title={t('screen.teams')}>
      {sheet.teams.map(({ place, name, round, ridden, score }) => (
        <tr key={name}>
          <td className="right strong">{place}</td>
          <td className="jump-names strong" title={name}>
            {name}
          </td>
          <td className="right small dim">
            {round > 1 && sheet.legNames[round - 1]} {ridden}
          </td>
          <td className="right">{score}</td>
        </tr>
      ))}
    </Panel>
  );
}

export const Ranking = memo(function Ranking({ sheet }: { sheet: Sheet }): ReactNode {
  const { t } = useWords();
  if (ranksTeams(sheet)) return <Teams sheet={sheet} />;
  const title = [t(sheet.isFinal ? 'paper.final' : 'paper.interim'), sheet.category];
  return (
    <Panel id="ranking" title={title.filter(Boolean).join(' · ')}>
      {sheet.starters
        .filter(({ isListed }) => isListed)
        .map((starter) => {
          const last = starter.rides.findLastIndex(Boolean);
          return (
            <tr key={starter.entryId}>
              <td className="right strong">{starter.place}</td>
              <Pair starter={starter} />
              <td className="right">
                {last > 0 && <span className="dim small">{sheet.legNames[last]} </span>}
                {starter.totals[last] || starter.rides[last]}
              </td>
            </tr>
          );
        })}
    </Panel>
  );
});
