// Where each pair stands: how far it got, how that round ended for it, and its key there.

import { fraction, toNumber } from 'agon/sdk';
import type { Exact, OwnCriterion, Ranking, RankingContext, Value } from 'agon/sdk';
import type { Jumping, Pair, Stage } from '../fields';
import { legName, legsOf } from './legs';
import { competes, isEntered, verdictIn } from './pairs';
import { profileOf } from './profiles';
import { dueIn, isDue, isSettled, isSpecial, keyIn } from './qualifying';
import type { Key } from './qualifying';
import { isAbsent, totalText } from './ride';
import type { Leg, Status } from './ride';
import { pointsText, secondsText } from './time';

/** From the bottom of the list to its top. */
const TIERS = ['absent', 'disqualified', 'out', 'waiting', 'outside', 'placed'] as const;
const ENDINGS = ['absent', 'out', 'toRide', 'finished'] as const;

export interface Standing {
  readonly tier: (typeof TIERS)[number];
  readonly round: number;
  readonly ending: (typeof ENDINGS)[number];
  readonly key: Key | null;
  readonly status: Status | null;
}

/** A team's jump-off decides nothing for its members. */
export const rankedLegs = (stage: Stage): Leg[] =>
  legsOf(stage).filter(({ role }) => role !== 'jumpOff' || stage.settings.scheme !== 'teams');

function unplaced(status: Status | null, round = 0): Standing {
  const isOut = status === 'EL' || status === 'RT';
  const tier = !status ? 'waiting' : isOut ? 'out' : status === 'DQ' ? 'disqualified' : 'absent';
  return { tier, round, ending: 'out', key: null, status };
}

/** Whoever does not finish a later round is equal last of it (FEI 2026, art. 218.3.1). */
export function standingOf(stage: Stage, pair: Pair, upTo = Infinity): Standing {
  const key = upTo > 0 ? keyIn(stage, pair, 1) : null;
  if (!key) return unplaced((upTo > 0 && verdictIn(stage, pair, 1)?.status) || null);
  const { absentees } = stage.memo('profile', () => profileOf(stage.settings));
  const tier = competes(pair) ? 'placed' : 'outside';
  let standing: Standing = { tier, round: 1, ending: 'finished', key, status: null };
  for (const { round, role } of rankedLegs(stage).slice(1)) {
    if (!isDue(stage, pair, round)) break;
    const verdict = round <= upTo ? verdictIn(stage, pair, round) : undefined;
    if (!verdict)
      return { ...standing, round, ending: 'toRide', key: role === 'jumpOff' ? null : key };
    const { status } = verdict;
    if (status === 'DQ') return unplaced(status);
    if (status && (isSpecial(stage) || stage.settings.scheme === 'teams'))
      return unplaced(isAbsent(status) ? 'RT' : status, round);
    if (isAbsent(status) && absentees === 'earlier') break;
    const ending = isAbsent(status) && absentees === 'behind' ? 'absent' : 'out';
    if (status) return { tier, round, ending, key: null, status };
    standing = { ...standing, round, key: keyIn(stage, pair, round) };
  }
  return standing;
}

/** Everybody has a result or a status in every round that is due. */
export function isFinal(stage: Stage): boolean {
  return legsOf(stage).every(
    ({ round }) =>
      (round === 1 ? stage.rounds.length > 0 : isSettled(stage, round)) &&
      dueIn(stage, round).every((pair) => verdictIn(stage, pair, round)),
  );
}

const NONE = fraction(1, 0);

const exact = (hundredths: number | undefined, sign = 1): Exact =>
  hundredths === undefined ? fraction(sign, 0) : fraction(sign * hundredths, 100);

const shownBy =
  (text: (hundredths: number) => string) =>
  (value: Value): string => {
    const [number] = [toNumber(value)].flat();
    return Number.isFinite(number) ? text(Math.round(number * 100)) : '';
  };

function criteria({ stage, round }: RankingContext<Jumping>): OwnCriterion<Jumping>[] {
  const standings = new Map(stage.entrants.map((pair) => [pair, standingOf(stage, pair, round)]));
  const of = (pair: Pair): Standing => standings.get(pair)!;
  const [{ table, optimum }] = legsOf(stage);
  const time = (id: string, at: number): OwnCriterion<Jumping> => ({
    id,
    lowerIsBetter: true,
    value: (pair) => (of(pair).key ? exact(of(pair).key![at]) : NONE),
    display: shownBy(secondsText),
  });
  const isTimed = rankedLegs(stage).some(({ againstClock }) => againstClock);
  return [
    {
      id: 'reached',
      summable: false,
      value(pair) {
        const { tier, round: last, ending } = of(pair);
        return [TIERS.indexOf(tier), last, ENDINGS.indexOf(ending)];
      },
      display: (value) => String([toNumber(value)].flat()[1] || ''),
      working: (pair) =>
        rankedLegs(stage)
          .filter((leg) => leg.round <= Math.max(1, of(pair).round))
          .map((leg) => ({ text: legName(stage, leg.round), value: rideText(stage, pair, leg) })),
    },
    {
      id: { A: 'penalties', C: 'score', points: 'points' }[table],
      lowerIsBetter: table !== 'points',
      value: (pair) => exact(of(pair).key?.[0], table === 'points' ? -1 : 1),
      display: shownBy(table === 'C' ? secondsText : pointsText),
    },
    ...(optimum === null ? [] : [time('distance', 1)]),
    ...(optimum !== null && stage.settings.fasterWins ? [time('time', 2)] : []),
    ...(isTimed ? [time('time', 1)] : []),
  ];
}

/** Such as "4 / 64.82"; an ellipsis for a qualifier who is still to ride. */
export function rideText(stage: Stage, pair: Pair, leg: Leg): string {
  const isIn = leg.round === 1 || isDue(stage, pair, leg.round);
  const verdict = isIn ? verdictIn(stage, pair, leg.round) : undefined;
  if (!verdict) return isIn && leg.round > 1 ? '…' : '';
  if (verdict.status) return verdict.status;
  const total = totalText(verdict.total, leg);
  return leg.table === 'C' || verdict.time === null
    ? total
    : `${total} / ${secondsText(verdict.time)}`;
}

export const classRanking: Ranking<Jumping> = {
  id: 'class',
  criteria,
  includes: isEntered,
  placed: (pair, { stage, round }) => standingOf(stage, pair, round).tier === 'placed',
  listOrder: (first, second) => (first.number ?? 0) - (second.number ?? 0),
  columns: ({ stage, round }) =>
    rankedLegs(stage)
      .filter((leg) => leg.round === 1 || dueIn(stage, leg.round).length > 0)
      .map((leg) => ({
        id: `round${leg.round}`,
        label: legName(stage, leg.round),
        align: 'right',
        text: ({ entrant }) => (leg.round <= round + 1 ? rideText(stage, entrant, leg) : ''),
      })),
};

export interface Placed {
  readonly pair: Pair;
  readonly place: number | null;
}

/** The ranking, or one category of it with its places counted from 1 again. */
export function placesOf(stage: Stage, category = '', upTo = legsOf(stage).length): Placed[] {
  const rows = stage
    .standings(classRanking, upTo)
    .rows.filter(({ entrant }) => !category || entrant.fields.category === category);
  return rows.map(({ entrant, place }) => ({
    pair: entrant,
    place: place && (category ? rows.findIndex((row) => row.place === place) + 1 : place),
  }));
}
