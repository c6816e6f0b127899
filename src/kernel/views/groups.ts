// A stage's pools or bracket, with who is in it and who could still join.

import { groupLabel, resultText } from '../describe';
import type { StageId } from '../model';
import { formatOf, viewStage, whereAndWhen } from '../stage-view';
import type { ViewContext } from './context';
import { matchView, reportView, seatView } from './round';
import type { MatchView, ReportView, SeatView } from './round';

/** A pool, or one tree of a bracket, in words. */
export interface GroupDetail {
  readonly id: number;
  readonly label: string;
  readonly roundLabels: Readonly<Record<string, string>>;
  readonly manual: boolean;
  /** Its station and time. */
  readonly where: string;
  /** A pool's members in the order of its sheet. */
  readonly members: readonly SeatView[];
  readonly matches: readonly (MatchView & {
    readonly where: string;
    /** The result as the second side sees it. */
    readonly mirroredText: string;
  })[];
}

/** A stage's pools or bracket, as `useGroupsView` gives it. */
export interface GroupsView {
  readonly groups: readonly GroupDetail[];
  /** Entry ids, best first. */
  readonly field: readonly number[];
  /** Entry ids by draw number, with null for a free one. */
  readonly drawOrder: readonly (number | null)[];
  /** Those who attend and are not in the stage. */
  readonly outside: readonly SeatView[];
  readonly seeds: readonly number[];
  readonly report: ReportView | null;
}

export function groupsView(context: ViewContext, stageId: StageId): GroupsView {
  const { sport, state, t } = context;
  const stage = viewStage(state, stageId);
  const field = (stage.field ?? []).map(({ id }) => id);
  const inside = new Set(field);
  const whereIs = (id: number): string => whereAndWhen(stage, id, t).join(' · ');
  const report = stage.field && formatOf(sport, stage).report?.(stage, 1);
  return {
    groups: stage.groups.map((group) => ({
      id: group.id,
      label: t(groupLabel(group)),
      roundLabels: Object.fromEntries(
        Object.entries(group.roundLabels).map(([round, label]) => [round, t(label)]),
      ),
      manual: group.manual,
      where: whereIs(group.id),
      members: group.entrants.map((entrant) => seatView(context, stage, entrant, 1)),
      matches: group.matches.map((match) => ({
        ...matchView(context, match),
        where: whereIs(match.id),
        mirroredText: resultText(sport, state, match, 1),
      })),
    })),
    field,
    drawOrder: (stage.field && formatOf(sport, stage).drawOrder?.(stage)) ?? field,
    outside: stage.entrants
      .filter((entrant) => !inside.has(entrant.id) && stage.attends(entrant, 1))
      .map((entrant) => seatView(context, stage, entrant, 1)),
    seeds: state.pointingAt('draws', stageId).map(({ request }) => request.seed),
    report: report ? reportView(report, t) : null,
  };
}
