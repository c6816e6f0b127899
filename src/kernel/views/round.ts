// One round as the draw and result screens show it.

import type { DrawReport } from '../contract/format';
import type { Outcome } from '../contract/scoring';
import type { Entrant, StageView } from '../contract/stage';
import { outcomesOf, resultText } from '../describe';
import { unplacedIn } from '../drawing/task';
import { spell } from '../messages';
import type { Translate } from '../messages';
import type { Match, Side, StageId } from '../model';
import { entriesOf, isReady } from '../references';
import { formatOf, sideOf, viewStage } from '../stage-view';
import type { ViewContext } from './context';

export interface SeatView {
  readonly entryId: number;
  readonly name: string;
  readonly number: number | null;
  readonly club: string;
  readonly tag: string;
  /** False for somebody who is drawn but has since left. */
  readonly attends: boolean;
}

/** A match in words, as the desk shows it. */
export interface MatchView {
  readonly id: number;
  readonly version: number;
  readonly round: number;
  readonly number: number | null;
  readonly bye: boolean;
  readonly sides: readonly (Omit<Side, 'entries'> & {
    readonly seats: readonly SeatView[];
    readonly outcome: Outcome;
  })[];
  /** Will not be played. */
  readonly skipped: boolean;
  /** Can be played now. */
  readonly ready: boolean;
  readonly result: object | null;
  /** In the sport's notation; for a bye without a result, what it is worth by default. */
  readonly resultText: string;
  readonly fields: object;
  readonly remark: string;
  readonly manual: boolean;
  readonly pinned: boolean;
}

export interface ReportView {
  readonly rules: readonly {
    readonly id: string;
    readonly label: string;
    readonly violations: number;
    readonly unavoidable: number | null;
    readonly informative: boolean;
    readonly cases: readonly { readonly text: string; readonly entries: readonly number[] }[];
  }[];
  readonly figures: readonly {
    readonly id: string;
    readonly label: string;
    readonly value: string | number;
  }[];
}

export interface RoundDetail {
  readonly number: number;
  readonly games: readonly MatchView[];
  readonly byes: readonly MatchView[];
  /** Those who attend and have no match. */
  readonly unplaced: readonly SeatView[];
  /** Those who do not attend and have no match. */
  readonly away: readonly SeatView[];
  /** Of the automatic draws that made it. */
  readonly seeds: readonly number[];
  readonly report: ReportView | null;
}

export function seatView(
  context: ViewContext,
  stage: StageView,
  entrant: Entrant,
  round: number,
): SeatView {
  return {
    entryId: entrant.id,
    name: stage.nameIn(entrant.id, round),
    number: entrant.number,
    club: entrant.club,
    tag: context.sport.entries?.tag?.(entrant, stage, round) ?? '',
    attends: stage.attends(entrant, round),
  };
}

export function matchView(context: ViewContext, match: Match): MatchView {
  const { sport, state, t } = context;
  const stage = viewStage(state, match.stageId);
  const outcomes = outcomesOf(sport, state, match);
  const remark = formatOf(sport, stage).remark?.(stage, match);
  const { id, version, round, number, bye, result, fields, manual, pinned } = match;
  return {
    id,
    version,
    round,
    number,
    bye,
    result,
    fields,
    manual,
    pinned,
    skipped: match.skipped,
    ready: isReady(match),
    sides: match.sides.map(({ entries, source, empty }, at) => ({
      source,
      empty,
      seats: entries.map((entryId) => seatView(context, stage, stage.entrant(entryId), round)),
      outcome: outcomes[at] ?? null,
    })),
    resultText: resultText(sport, state, match),
    remark: remark ? t(remark) : '',
  };
}

export function reportView(report: DrawReport, t: Translate): ReportView {
  return {
    rules: report.rules.map(
      ({ id, violations, unavoidable = null, informative = false, cases = [] }) => ({
        id,
        violations,
        unavoidable,
        informative,
        label: t(`rule.${id}`),
        cases: cases.map(({ text, entries }) => ({ text: spell(text, t), entries })),
      }),
    ),
    figures: Object.entries(report.figures ?? {}).map(([id, value]) => ({
      id,
      label: t(`figure.${id}`),
      value,
    })),
  };
}

export function roundView(
  context: ViewContext,
  stageId: StageId,
  number: number,
  withReport = false,
): RoundDetail {
  const { sport, state, t } = context;
  const stage = viewStage(state, stageId);
  const { games, byes } = stage.round(number);
  const matches = [...games, ...byes];
  const placed = new Set(matches.flatMap(entriesOf));
  const seat = (entrant: Entrant): SeatView => seatView(context, stage, entrant, number);
  const drawIds = new Set(matches.flatMap((match) => match.drawId ?? []));
  const report = withReport && games.length > 0 && formatOf(sport, stage).report?.(stage, number);
  return {
    number,
    games: games.map((match) => matchView(context, match)),
    byes: byes.map((match) => matchView(context, match)),
    unplaced: unplacedIn(stage, number).map(seat),
    away: stage.entrants.filter((e) => !stage.attends(e, number) && !placed.has(e.id)).map(seat),
    seeds: [...drawIds].map((id) => state.get('draws', id).request.seed),
    report: report ? reportView(report, t) : null,
  };
}

export interface CardLine extends MatchView {
  /** The side that the entry is on. */
  readonly side: number;
}

/** One entry's matches, by round. */
export function cardView(context: ViewContext, stageId: StageId, entryId: number): CardLine[] {
  return viewStage(context.state, stageId)
    .matchesOf(entryId)
    .map((match) => ({ ...matchView(context, match), side: sideOf(match, entryId) }));
}
