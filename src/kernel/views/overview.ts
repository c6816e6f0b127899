// An event at a glance: its details, and how far each stage has come.

import type { SportCommand } from '../contract/command';
import type { Format } from '../contract/format';
import type { SportScreen } from '../contract/sport';
import type { StageView } from '../contract/stage';
import { appliesTo } from '../documents';
import { nextRounds } from '../drawing/task';
import { movesIn } from '../intake';
import type { Competition, EventRow, Values } from '../model';
import { rankingsFor } from '../ranking/standings';
import { afterRound, roundName } from '../round-names';
import {
  allStages,
  countsByRounds,
  currentRound,
  findRound,
  formatOf,
  isAllByes,
  plannedRounds,
  stageName,
} from '../stage-view';
import { problemViews } from './context';
import type { ProblemView, ViewContext } from './context';

export interface RoundSummary {
  readonly number: number;
  readonly name: string;
  /** What the standings after it are called. */
  readonly after: string;
  /** It has games, or everyone has a bye. */
  readonly drawn: boolean;
  readonly games: number;
  readonly results: number;
  /** What this round overrides. */
  readonly settings: Values;
}

export interface StageSummary {
  readonly id: number;
  readonly competitionId: number;
  readonly competition: string;
  readonly colour: Competition['colour'];
  /** What the competition overrides. */
  readonly overrides: Values;
  readonly settings: object;
  readonly format: string;
  readonly draws: Format['draws'];
  /** Null where the preset's name stands for it. */
  readonly system: string | null;
  /** Empty where its competition has one stage. */
  readonly name: string;
  /** What the stage itself overrides. */
  readonly own: Values;
  readonly previousId: number | null;
  readonly places: StageView['places'];
  /** How many are drawn into its pools or bracket; null before that. */
  readonly field: number | null;
  readonly complete: boolean;
  /** Who would stand elsewhere if it were drawn now. */
  readonly moves: readonly string[];
  readonly rankings: readonly string[];
  readonly documents: readonly string[];
  readonly commands: readonly string[];
  readonly screens: readonly Pick<SportScreen, 'id' | 'replaces' | 'after' | 'bare' | 'hidden'>[];
  /** Whether its standings and prints are for a round. */
  readonly byRounds: boolean;
  readonly hasRoster: boolean;
  readonly sides: Format['sides'];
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
  /** By name, a number that changes whenever the picture does. */
  readonly pictures: Readonly<Partial<Record<string, number>>>;
  readonly stages: readonly StageSummary[];
}

function progressByGames(rounds: readonly RoundSummary[], { field }: StageView): number {
  const total = (key: 'games' | 'results'): number =>
    rounds.reduce((sum, round) => sum + round[key], 0);
  if (field)
    return total('games') === 0 ? 100 : Math.floor((100 * total('results')) / total('games'));
  const shares = rounds.reduce(
    (sum, { drawn, games, results }) => sum + (games ? results / games : Number(drawn)),
    0,
  );
  return Math.floor((100 * shares) / Math.max(1, rounds.length));
}

function summarise({ sport, state, t }: ViewContext, stage: StageView): StageSummary {
  const format = formatOf(sport, stage);
  const offeredOf = (
    parts: readonly Pick<SportCommand, 'id' | 'formats' | 'offered'>[] = [],
  ): string[] =>
    parts
      .filter((part) => appliesTo(part, stage) && (part.offered?.(stage) ?? true))
      .map(({ id }) => id);
  const rounds = Array.from({ length: plannedRounds(sport, stage) }, (_, index) => {
    const { number, games: all } = stage.round(index + 1);
    const games = all.filter(({ skipped }) => !skipped);
    const settings = findRound(state, stage.id, number)?.settings ?? {};
    return {
      number,
      name: roundName(sport, stage, number, t),
      after: afterRound(sport, stage, number, t),
      drawn: games.length > 0 || isAllByes(stage, number),
      games: games.length,
      results: games.filter((game) => game.result ?? format.isDone?.(stage, game)).length,
      settings,
    };
  });
  return {
    id: stage.id,
    competitionId: stage.competition.id,
    competition: stage.competition.name,
    colour: stage.competition.colour,
    overrides: stage.competition.settings,
    settings: stage.settings,
    format: format.id,
    draws: format.draws,
    name: stageName(stage, t),
    own: state.get('stages', stage.id).settings,
    previousId: stage.previous?.id ?? null,
    places: stage.places,
    field: stage.field?.length ?? null,
    complete:
      (stage.isComplete ||
        (stage.rounds.length > 0 &&
          rounds.every(({ games, results }) => games === results) &&
          !!format.isDone)) &&
      nextRounds(sport, stage).length === 0,
    moves: movesIn(sport, state, stage).map((move) => t(move)),
    rankings: rankingsFor(sport, stage).map(({ id }) => id),
    screens: (sport.screens ?? [])
      .filter((screen) => screen.appliesTo?.(stage) ?? true)
      .map(({ id, replaces, after, bare, hidden }) => ({ id, replaces, after, bare, hidden })),
    byRounds: countsByRounds(sport, stage),
    documents: offeredOf(sport.documents),
    commands: offeredOf(sport.commands),
    hasRoster: sport.entries?.hasRoster?.(stage.settings) ?? false,
    sides: format.sides,
    system: sport.systemName ? t(sport.systemName(stage)) : null,
    entries: stage.entrants.length,
    present: stage.entrants.filter((e) => e.checkedIn && e.status === 'active').length,
    rounds,
    currentRound: currentRound(stage),
    lastPlayedRound: stage.lastPlayedRound,
    nextRounds: nextRounds(sport, stage),
    progress: format.progress?.(stage) ?? progressByGames(rounds, stage),
    problems: problemViews(
      [
        ...(sport.checkSettings?.(stage) ?? []),
        ...((stage.field && format.problems?.(stage)) ?? []),
      ],
      t,
    ),
  };
}

export function eventOverview(context: ViewContext): EventOverview {
  const { state, language } = context;
  return {
    revision: state.revision,
    details: state.event,
    pictures: Object.fromEntries(state.all('pictures').map(({ name, id }) => [name, id])),
    stages: allStages(state).map((stage) =>
      stage.memo(`agon summary ${language}`, () => summarise(context, stage)),
    ),
  };
}
