// An event at a glance: its details, and how far each stage has come.

import type { StageView } from '../contract/stage';
import { nextRounds } from '../drawing/task';
import type { EventRow, Values } from '../model';
import { currentRound, findRound, formatOf, plannedRounds, viewStage } from '../stage-view';
import { problemViews } from './context';
import type { ProblemView, ViewContext } from './context';

export interface RoundSummary {
  readonly number: number;
  readonly games: number;
  readonly results: number;
  /** What this round overrides. */
  readonly settings: Values;
}

export interface StageSummary {
  readonly id: number;
  readonly competitionId: number;
  readonly competition: string;
  /** What the competition overrides. */
  readonly overrides: Values;
  readonly settings: object;
  readonly format: string;
  readonly draws: 'next' | 'all';
  readonly sides: { readonly count: number; readonly maxSize: number };
  readonly entries: number;
  /** Checked in and active. */
  readonly present: number;
  /** Every planned round, drawn or not. */
  readonly rounds: readonly RoundSummary[];
  readonly currentRound: number;
  readonly lastPlayedRound: number;
  /** The rounds that the next draw makes. */
  readonly nextRounds: readonly number[];
  /** In whole percent. */
  readonly progress: number;
  readonly problems: readonly ProblemView[];
}

export interface EventOverview {
  readonly revision: number;
  readonly details: EventRow;
  /** Changes whenever the logo does; null without one. */
  readonly logo: number | null;
  readonly stages: readonly StageSummary[];
}

function progressByGames(rounds: readonly RoundSummary[]): number {
  const shares = rounds.reduce((sum, { games, results }) => sum + (games && results / games), 0);
  return Math.floor((100 * shares) / Math.max(1, rounds.length));
}

function summarise({ sport, state, t }: ViewContext, stage: StageView): StageSummary {
  const format = formatOf(sport, stage);
  const rounds = Array.from({ length: plannedRounds(sport, stage) }, (_, index) => {
    const { number, games } = stage.round(index + 1);
    const settings = findRound(state, stage.id, number)?.settings ?? {};
    return {
      number,
      games: games.length,
      results: games.filter((game) => game.result).length,
      settings,
    };
  });
  return {
    id: stage.id,
    competitionId: stage.competition.id,
    competition: stage.competition.name,
    overrides: stage.competition.settings,
    settings: stage.settings,
    format: format.id,
    draws: format.draws,
    sides: format.sides,
    entries: stage.entrants.length,
    present: stage.entrants.filter((e) => e.checkedIn && e.status === 'active').length,
    rounds,
    currentRound: currentRound(stage),
    lastPlayedRound: stage.lastPlayedRound,
    nextRounds: nextRounds(sport, stage),
    progress: format.progress?.(stage) ?? progressByGames(rounds),
    problems: problemViews(sport.checkSettings?.(stage) ?? [], t),
  };
}

export function eventOverview(context: ViewContext): EventOverview {
  const { state, language } = context;
  return {
    revision: state.revision,
    details: state.event,
    logo: state.all('pictures').find(({ name }) => name === 'logo')?.id ?? null,
    stages: state
      .all('stages')
      .map(({ id, competitionId }) =>
        state.cached(competitionId, `summary ${id} ${language}`, () =>
          summarise(context, viewStage(state, id)),
        ),
      ),
  };
}
