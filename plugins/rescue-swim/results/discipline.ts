// The ranking of one discipline in one age group and sex, over its rounds.

import type { Competitor, Stage, Swim } from '../fields';
import { decisions } from '../records';
import { allSwims, groupOf, sexOf, swimmerOf, swimOf } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import type { Verdict } from '../rules/penalties';
import { pointsFor } from '../rules/points';
import type { Discipline, Penalty } from '../rules/rule-set';

export interface Score {
  readonly who: Competitor;
  readonly discipline: Discipline;
  /** Of the last round in which it has a result. */
  readonly swim: Swim | undefined;
  readonly time: number;
  readonly penalties: readonly Penalty[];
  readonly verdict: Verdict;
  /** In hundredths, after penalties. */
  points: number;
  place: number | null;
}

export interface Decided {
  readonly id: number;
  readonly reason: string;
  readonly swims: readonly Swim[];
  readonly holds: boolean;
}

/** A decision holds while its swims share a heat and a time that no rival of theirs has. */
export function decisionsOf(stage: Stage): readonly Decided[] {
  return stage.memo('decisions', () =>
    stage.records(decisions).flatMap(({ id, fields: { order, discipline, phase, reason } }) => {
      const swims = order.flatMap(
        (entry) => swimOf(stage, stage.entrant(entry), discipline, phase) ?? [],
      );
      if (swims.length === 0) return [];
      const [first] = swims;
      const categoryOf = (swim: Swim): string =>
        `${swimmerOf(stage, swim).fields.ageGroup}|${sexOf(swimmerOf(stage, swim))}`;
      const level = allSwims(stage).filter(
        (swim) =>
          swim.fields.discipline === discipline &&
          swim.fields.phase === phase &&
          swim.result?.time === (first.result?.time || NaN) &&
          swims.map(categoryOf).includes(categoryOf(swim)),
      );
      const holds =
        level.length === order.length &&
        swims.length === order.length &&
        swims.every((swim) => level.includes(swim) && swim.fields.heat === first.fields.heat);
      return { id, reason, swims, holds };
    }),
  );
}

export function judgedPosition(stage: Stage, swim: Swim | undefined): number {
  const decided =
    swim && decisionsOf(stage).find(({ swims, holds }) => holds && swims.includes(swim));
  return decided ? decided.swims.indexOf(swim) : 0;
}

export function scoreOf(
  stage: Stage,
  who: Competitor,
  discipline: Discipline,
  upToPhase = Infinity,
): Score {
  const swims = stage
    .matchesOf(who.id)
    .filter(({ fields }) => fields.discipline === discipline.name && fields.phase <= upToPhase)
    .sort((a, b) => a.fields.phase - b.fields.phase);
  const swim = swims.findLast(({ result }) => result) ?? swims.at(0);
  const { time = 0, penalties = [] } = swim?.result ?? {};
  const verdict = verdictOf(penalties, groupOf(stage, who)?.penaltyIsDQ);
  const earned = pointsFor(stage.settings.formula, time, discipline[sexOf(who)]);
  const points = verdict.isVoid ? 0 : Math.max(0, earned - 100 * verdict.points);
  return { who, discipline, swim, time, penalties, verdict, points, place: null };
}

export const hasFinished = ({ time, verdict }: Score): boolean => time > 0 && !verdict.isVoid;

export function compareKeys(first: readonly number[], second: readonly number[]): number {
  const at = first.findIndex((value, index) => value !== second[index]);
  return at < 0 ? 0 : first[at] - second[at];
}

/** Lower is better, whatever is measured. */
export const byMeasure = ({ discipline, time }: Score): number =>
  discipline.measure === 'score' ? -time : time;

/** A later round beats an earlier one, and the A final, which is swum last, the B final. */
function keyOf(stage: Stage, score: Score, byTime: boolean): number[] {
  const { who, discipline, swim, points } = score;
  const { phase = 0, heat = 0 } = swim?.fields ?? {};
  const isFinal = phase > 0 && phase >= discipline.advance.length && stage.settings.aFinalAhead;
  const round = byTime ? [0, 0] : [-phase, isFinal ? -heat : 0];
  if (!hasFinished(score)) return [...round, 1, 0, 0];
  const byPoints = !byTime && stage.settings.formula !== 'places' && discipline[sexOf(who)] > 0;
  return [...round, 0, byPoints ? -points : byMeasure(score), judgedPosition(stage, swim)];
}

/** In hundredths. */
export const placePoints = ({ settings }: Stage, place: number | null): number =>
  100 * (settings.placePoints[(place ?? 0) - 1] ?? 0);

export interface RankingRules {
  readonly takesPlace?: (who: Competitor) => boolean;
  /** Across age groups, where points cannot compare. */
  readonly byTime?: boolean;
}

/**
 * Gives the scores their places, and their points where those go by place. Whoever fails in a round
 * reached by qualifying shares the place after its finishers, with the points of the last place.
 */
export function rankScores(
  stage: Stage,
  scores: readonly Score[],
  { takesPlace, byTime = false }: RankingRules = {},
): Score[] {
  const isPlaced = (score: Score): boolean =>
    !score.who.unranked &&
    (takesPlace?.(score.who) ?? true) &&
    (hasFinished(score) || (!byTime && score.verdict.isVoid && score.swim!.fields.phase > 0));
  const keyed = scores
    .map((score) => ({ score, key: [Number(!isPlaced(score)), ...keyOf(stage, score, byTime)] }))
    .sort((a, b) => compareKeys(a.key, b.key));
  let first = 0;
  for (const [at, { score, key }] of keyed.entries()) {
    if (compareKeys(key, keyed[first].key) !== 0) first = at;
    score.place = key[0] === 0 ? first + 1 : null;
    if (stage.settings.formula !== 'places' || score.place === null) continue;
    const paid = hasFinished(score)
      ? score.place
      : keyed.findLastIndex((other) => compareKeys(other.key, key) === 0) + 1;
    score.points = placePoints(stage, paid);
  }
  return keyed.map(({ score }) => score);
}
