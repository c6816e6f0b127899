// Applies a ranking to a stage: who is listed, who takes a place, and officials' decisions.

import type { Ranking, StandingRow, Standings } from '../contract/ranking';
import type { Entrant, StageView } from '../contract/stage';
import { groupBy } from '../group-by';
import type { Decision, EntryId, StageId } from '../model';
import type { EventState } from '../state';
import { rank } from './rank';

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

export function deriveStandings(
  state: EventState,
  stage: StageView,
  ranking: Ranking,
  round: number,
): Standings {
  const context = { stage, round };
  const isOwnField = !ranking.overall && (stage.field || stage.previous);
  const listed = (isOwnField ? (stage.field ?? []) : stage.entrants).filter(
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
  // Being disqualified in a later stage does not reorder the one that it was drawn from.
  const takesPlace = (entrant: Entrant): boolean =>
    !entrant.unranked &&
    (ranking.placed?.(entrant, context) ?? true) &&
    !(
      entrant.status === 'disqualified' &&
      (!stage.field || ranking.overall || stage.hasLeft(entrant, Infinity))
    );
  const numbered = (rows: StandingRow[]): StandingRow[] => {
    const isDense = ranking.dense?.(context);
    if (!isDense && !ranking.fixedPlace) return rows;
    let count = 0;
    return rows
      .map((row, at) => {
        if (row.place !== rows[at - 1]?.place) count++;
        const place = ranking.fixedPlace?.(row.entrant, context) ?? (isDense ? count : row.place!);
        return { ...row, place };
      })
      .sort((first, second) => first.place - second.place);
  };
  const rankPart = (entrants: readonly Entrant[]): StandingRow[] => [
    ...numbered(rank(entrants.filter(takesPlace), criteria, { listOrder, decide, shown })),
    ...rank(
      entrants.filter((entrant) => !takesPlace(entrant)),
      criteria,
      { listOrder, shown },
    ).map((row) => ({ ...row, place: null, separation: null })),
  ];
  const inOrder = ranking.within ? rank(listed, criteria.slice(0, 1), { listOrder: () => 0 }) : [];
  const parts = groupBy(
    inOrder.map(({ entrant }) => entrant),
    (entrant) => ranking.within!(entrant, context),
  );
  const ordered = ranking.within
    ? [...parts].flatMap(([within, entrants]) =>
        rankPart(entrants).map((row) => ({ ...row, within })),
      )
    : rankPart(listed);
  const rows = ordered.map((row, at) =>
    row.position === at + 1 ? row : { ...row, position: at + 1 },
  );
  const figures = [...shown, ...criteria.filter(({ id }) => !shown.some((f) => f.id === id))];
  const columns = ranking.columns?.(context, rows) ?? [];
  return { stageId: stage.id, ranking: ranking.id, round, criteria, figures, columns, rows };
}
