// What the draw and result screens share: the round in the address, its tabs, and names.

import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import type { MatchView, SeatView } from '../../src/kernel/views/round';
import { useKeys } from '../kit/keys';
import { useWords } from '../kit/words';
import { useEvent } from './context';

/** The round in the address, or else the current one. */
export function useRoundNumber(): number {
  const { stage } = useEvent();
  const round = Number(useParams().round);
  return stage.rounds[round - 1]?.number ?? stage.currentRound;
}

/** A tab for each round, leading to that screen. */
export function RoundTabs({ screen }: { screen: 'draw' | 'results' }): ReactNode {
  const { t } = useWords();
  const { stage, link } = useEvent();
  const navigate = useNavigate();
  const round = useRoundNumber();
  const turn = (by: number) => (): void =>
    void (stage.rounds[round + by - 1] && navigate(link(`${screen}/${round + by}`)));
  useKeys({ 'Alt+ArrowLeft': turn(-1), 'Alt+ArrowRight': turn(1) });
  if (!stage.byRounds) return null;
  return (
    <nav className="round-tabs" aria-label={t('field.rounds.label')}>
      {stage.rounds.map(({ number, name, drawn, games, results }) => (
        <Link
          key={number}
          to={link(`${screen}/${number}`)}
          className={!drawn ? 'round-tab undrawn' : 'round-tab'}
          aria-current={number === round ? 'page' : undefined}
          title={
            !drawn
              ? t('draw.notDrawn', { round: number })
              : `${name}: ${t('day.results', { results, count: games })}`
          }
        >
          {number}
          {drawn && results === games && <IconCheck size={12} />}
        </Link>
      ))}
    </nav>
  );
}

interface SeatProps {
  readonly seat: SeatView;
  readonly onClick?: () => void;
  readonly pressed?: boolean;
  readonly tabIndex?: number;
}

/** A name with its number or tag. Somebody who has left is struck through. */
export function Seat({ seat, onClick, pressed, tabIndex }: SeatProps): ReactNode {
  const className = seat.attends ? 'seat' : 'seat gone';
  const title = [seat.name, seat.club].filter(Boolean).join(' · ');
  const content = (
    <>
      <span>{seat.name}</span>
      <small>{seat.tag || seat.number}</small>
    </>
  );
  if (!onClick)
    return (
      <span className={className} title={title}>
        {content}
      </span>
    );
  return (
    <button
      type="button"
      className={`plain ${className}`}
      title={title}
      aria-pressed={pressed}
      tabIndex={tabIndex}
      onClick={onClick}
    >
      {content}
    </button>
  );
}

export function namesIn(match: MatchView): string {
  return match.sides.map((side) => side.seats.map(({ name }) => name).join(', ')).join(' – ');
}

/** How many sides the largest of these games has. */
export function useSideCount(matches: readonly MatchView[]): number {
  return Math.max(useEvent().stage.sides.count, ...matches.map(({ sides }) => sides.length));
}

/** Empty cells after a game that has fewer sides than others. */
export function blankSides(match: MatchView, count: number): ReactNode[] {
  return Array.from({ length: count - match.sides.length }, (_, at) => <td key={`blank ${at}`} />);
}

/** The heads of the sides' columns, which share the table's spare width. */
export function useSideHeads(count: number): ReactNode[] {
  const { t } = useWords();
  const { hasRoster } = useEvent().stage;
  return Array.from({ length: count }, (_, at) => (
    <th key={at} style={{ width: `${80 / count}%`, paddingLeft: 16 }}>
      {hasRoster ? `${t('field.team.label')} ${at + 1}` : t(`side.${at}`)}
    </th>
  ));
}
