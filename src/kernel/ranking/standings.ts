// A stage's standings after any round, derived on demand and cached until it changes.

import type { Criterion, Ranking, Standings } from '../contract/ranking';
import type { Sport } from '../contract/sport';
import type { Entrant, StageView } from '../contract/stage';
import { refuse } from '../messages';
import type { Decision, EntryId, StageId } from '../model';
import { plannedRounds, viewStage } from '../stage-view';
import type { EventState } from '../state';
import { displayValue } from './exact';
import type { Value } from './exact';
import { rank } from './rank';

export interface StandingsQuery {
  readonly ranking?: string;
  /** By default the last round with a result. */
  readonly round?: number;
}

function rankingOf(sport: Sport, id: string | undefined): Ranking {
  if (id === undefined) return sport.rankings[0];
  return (
    sport.rankings.find((ranking) => ranking.id === id) ??
    refuse('ranking.unknown', { ranking: id }, 'missing')
  );
}

export function decisionFor(
  state: EventState,
  stageId: StageId,
  ranking: string,
  tied: readonly EntryId[],
): Decision | undefined {
  return state
    .pointingAt('decisions', tied[0])
    .findLast(
      (decision) =>
        decision.stageId === stageId &&
        decision.ranking === ranking &&
        decision.order.length === tied.length &&
        tied.every((id) => decision.order.includes(id)),
    );
}

const takesPlace = (entrant: Entrant): boolean =>
  !entrant.unranked && entrant.status !== 'disqualified';

function derive(state: EventState, stage: StageView, ranking: Ranking, round: number): Standings {
  const context = { stage, round };
  const listed = stage.entrants.filter(
    (entrant) =>
      ranking.includes?.(entrant, context) ??
      ((entrant.checkedIn && entrant.status !== 'waiting') ||
        stage.matchesOf(entrant.id).length > 0),
  );
  const criteria = ranking.criteria(context);
  const shown = ranking.shown?.(context) ?? [];
  const listOrder = ranking.listOrder?.bind(ranking);
  const decide = (tied: readonly EntryId[]): readonly EntryId[] | undefined =>
    decisionFor(state, stage.id, ranking.id, tied)?.order;
  const placed = rank(listed.filter(takesPlace), criteria, { listOrder, decide, shown });
  const unplaced = listed.filter((entrant) => !takesPlace(entrant));
  const trailing = rank(unplaced, criteria, { listOrder, shown }).map((row) => ({
    ...row,
    position: placed.length + row.position,
    place: null,
    separation: null,
  }));
  const rows = [...placed, ...trailing];
  const figures = [...shown, ...criteria.filter(({ id }) => !shown.some((f) => f.id === id))];
  const columns = ranking.columns?.(context, rows) ?? [];
  return { ranking: ranking.id, round, criteria, figures, columns, rows };
}

export function standingsOf(
  sport: Sport,
  state: EventState,
  stageId: StageId,
  query: StandingsQuery = {},
): Standings {
  const stage = viewStage(state, stageId);
  const ranking = rankingOf(sport, query.ranking);
  const round = query.round ?? stage.lastPlayedRound;
  const planned = plannedRounds(sport, stage);
  if (round > planned) refuse('round.beyond', { round, count: planned });
  return state.cached(stage.competition.id, `standings ${stageId} ${ranking.id} ${round}`, () =>
    derive(state, stage, ranking, round),
  );
}

/** A criterion's value as tables show it. */
export function displayFigure(
  criterion: Pick<Criterion, 'display'>,
  value: Value,
  language?: string,
): string {
  return criterion.display?.(value) ?? displayValue(value, language);
}
