// An apparatus ends each leg of a relay like a bout. The stored ends tell how far the match has come.

import { validateAs } from 'agon/sdk';
import { fencersOf, relayOf } from '../bout';
import type { Bout, Stage } from '../fields';
import { fencerInLeg, LEGS, Relay } from '../teams/relay';
import { BoutEnd } from './bout-end';

/** Lists go by the match's sides. */
export interface NextLeg {
  /** From 1. */
  readonly number: number;
  readonly totals: readonly number[];
  /** Empty where the sheet names nobody. */
  readonly names: readonly string[];
}

/** The running scores after each leg: as typed on the sheet, else as last reported. */
function legTotals(stage: Stage, match: Bout): (readonly number[] | undefined)[] {
  const reported = stage
    .observations()
    .filter(({ data }) => data.boutId === match.id && data.leg)
    .map(({ data }) => validateAs(BoutEnd, data))
    .filter(({ fencers }) => String(fencers) === String(fencersOf(match)));
  const { teams } = relayOf(match) ?? new Relay();
  return LEGS.map((_, at) =>
    teams.every(({ totals }) => at < totals.length)
      ? teams.map(({ totals }) => totals[at])
      : reported.findLast(({ leg }) => leg === at + 1)?.hits,
  );
}

export function nextLeg(stage: Stage, match: Bout): NextLeg {
  const fenced = legTotals(stage, match).slice(0, -1);
  const at = fenced.findLastIndex(Boolean) + 1;
  const relay = relayOf(match) ?? new Relay();
  return {
    number: at + 1,
    totals: fenced[at - 1] ?? [0, 0],
    names: fencersOf(match).map((id, side) => {
      const { person } = fencerInLeg(relay, side, at);
      return stage.entrant(id).people.find((each) => each.id === person)?.name ?? '';
    }),
  };
}

/** The sheet that the last leg completes; null where a leg is unknown. */
export function completedRelay(stage: Stage, match: Bout, { hits, winner }: BoutEnd): Relay | null {
  const legs = [...legTotals(stage, match).slice(0, -1), hits].filter((leg) => leg !== undefined);
  if (legs.length < LEGS.length) return null;
  const relay = relayOf(match) ?? new Relay();
  return {
    ...relay,
    teams: relay.teams.map((team, side) => ({ ...team, totals: legs.map((leg) => leg[side]) })),
    ...(hits[0] === hits[1] && { priority: winner }),
  };
}
