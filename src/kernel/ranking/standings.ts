// A stage's standings after any round, derived on demand and cached until it changes.

import type { Criterion, Ranking, Standings } from '../contract/ranking';
import type { Sport } from '../contract/sport';
import type { StageView } from '../contract/stage';
import { refuse } from '../messages';
import type { StageId } from '../model';
import { countsByRounds, plannedRounds, viewStage } from '../stage-view';
import type { EventState } from '../state';
import { displayValue } from './exact';
import type { Value } from './exact';

export interface StandingsQuery {
  readonly ranking?: string;
  /** By default the last round with a result. */
  readonly round?: number;
}

/** The main one first: the stage's own, except that the last stage leads with the overall one. */
export function rankingsFor(sport: Sport, stage: StageView): Ranking[] {
  const fitting = sport.rankings
    .filter(({ formats }) => formats?.includes(stage.format) ?? true)
    .filter((ranking) => ranking.appliesTo?.(stage) ?? true);
  const isLast = stage.stages.at(-1)?.id === stage.id;
  return isLast ? fitting : fitting.toSorted((a, b) => Number(!!a.overall) - Number(!!b.overall));
}

function rankingOf(sport: Sport, stage: StageView, id: string | undefined): Ranking {
  if (id === undefined) return rankingsFor(sport, stage)[0] ?? sport.rankings[0];
  return (
    sport.rankings.find((ranking) => ranking.id === id) ??
    refuse('ranking.unknown', { ranking: id }, 'missing')
  );
}

/** An overall ranking belongs to the last stage, whichever asks for it. */
function rankedStage(stage: StageView, ranking: Pick<Ranking, 'overall'>): StageView {
  return ranking.overall ? stage.stages[stage.stages.length - 1] : stage;
}

export function standingsOf(
  sport: Sport,
  state: EventState,
  stageId: StageId,
  query: StandingsQuery = {},
): Standings {
  const asked = viewStage(state, stageId);
  const ranking = rankingOf(sport, asked, query.ranking);
  const stage = rankedStage(asked, ranking);
  if (query.ranking !== undefined && ranking.formats && !ranking.formats.includes(stage.format))
    refuse('ranking.unknown', { ranking: ranking.id }, 'missing');
  const whole = stage.field ? stage.lastPlayedRound : stage.rounds.length;
  const round = countsByRounds(sport, stage) ? (query.round ?? stage.lastPlayedRound) : whole;
  const planned = plannedRounds(sport, stage);
  if (round > planned) refuse('round.beyond', { round, count: planned });
  return stage.standings(ranking, round);
}

/** A criterion's value as tables show it. */
export function displayFigure(
  criterion: Pick<Criterion, 'display'>,
  value: Value,
  language?: string,
): string {
  return criterion.display?.(value) ?? displayValue(value, language);
}

/** The rounds that standings after a round cover. Pools and a bracket count as a whole. */
export function countedRounds(stage: StageView, round: number): StageView['rounds'] {
  return stage.field ? stage.rounds : stage.rounds.filter(({ number }) => number <= round);
}
