// What an apparatus's driver knows of the pistes, and the bout's end that it reports.

import { fold, message } from 'agon/sdk';
import type { DeviceDriver, Hall, Message, Observed, Translate } from 'agon/sdk';
import { fencersOf, maxHits } from '../bout';
import { refereesOf } from '../fields';
import type { Bout, Fencing, Stage } from '../fields';
import { stageNumber } from '../ranking/progression';
import { POOLS } from '../settings';
import { tableId } from '../tableau/format';
import { LEGS, relayFault } from '../teams/relay';
import { boutLabel, hasBothSides } from '../teams/relay-entry';
import { BoutEnd } from './bout-end';
import { completedRelay, nextLeg } from './relay-legs';
import type { NextLeg } from './relay-legs';

export interface PisteBout {
  readonly id: number;
  readonly label: string;
  readonly competition: number;
  readonly phase: number;
  /** A pool's number, or a table such as A32. */
  readonly table: string;
  readonly number: number;
  readonly time: string;
  readonly weapon: string;
  /** Null unless it is a team match. */
  readonly leg: NextLeg | null;
  readonly max: number;
  readonly referee: string;
  readonly fencers: readonly {
    readonly id: number;
    readonly name: string;
    readonly nation: string;
  }[];
  /** Neither fenced nor proposed. */
  readonly waits: boolean;
}

export interface Piste {
  readonly name: string;
  /** Those that wait, in their order, then the others, whose end an apparatus may repeat. */
  readonly bouts: readonly PisteBout[];
}

function pisteBout(stage: Stage, bout: Bout, waits: boolean, t: Translate): PisteBout {
  const group = stage.groups.find(({ id }) => id === bout.groupId)!;
  const unitId = stage.format === POOLS ? group.id : bout.id;
  return {
    id: bout.id,
    label: boutLabel(stage, bout, t),
    competition: stage.competition.id,
    phase: stageNumber(stage),
    table: stage.format === POOLS ? String(group.number) : tableId(group, bout.round),
    number: bout.number ?? 0,
    time: stage.placementOf(unitId).time,
    weapon: stage.settings.weapon,
    leg: stage.settings.teams ? nextLeg(stage, bout) : null,
    max: maxHits(stage),
    referee: refereesOf(stage, unitId),
    fencers: fencersOf(bout).map((id) => {
      const { name, player } = stage.entrant(id);
      return { id, name, nation: player.fields.nation };
    }),
    waits,
  };
}

export function pistesOf({ stages, stations }: Hall<Fencing>, t: Translate): Piste[] {
  const latest = stages.filter(
    (stage) =>
      stage.field &&
      !stage.stages.some(({ previous, field }) => field && previous?.id === stage.id),
  );
  const placed = latest.flatMap((stage) =>
    stage.groups.flatMap(({ id, matches }) =>
      matches.filter(hasBothSides).map((match) => ({
        stage,
        match,
        piste: stage.placementOf(stage.format === POOLS ? id : match.id).station,
      })),
    ),
  );
  return stations.map(({ name, matches }) => {
    const waiting = new Set(matches.map(({ match }) => match.id));
    const others = placed.filter(({ piste, match }) => piste === name && !waiting.has(match.id));
    return {
      name,
      bouts: [...matches, ...others].map(({ stage, match }) =>
        pisteBout(stage, match, waiting.has(match.id), t),
      ),
    };
  });
}

export type Outlooks = readonly { readonly eventId: string; readonly view: readonly Piste[] }[];
export type EventBout = PisteBout & { readonly eventId: string };

export function boutsOn(outlooks: Outlooks, piste: string): EventBout[] {
  return outlooks.flatMap(({ eventId, view }) =>
    view
      .filter(({ name }) => fold(name) === fold(piste))
      .flatMap(({ bouts }) => bouts.map((bout) => ({ ...bout, eventId }))),
  );
}

export const isSameBout = (first: EventBout, second: EventBout | undefined): boolean =>
  first.id === second?.id && first.eventId === second.eventId;

/** The waiting bout after or before one, round the end; the first where that one no longer waits. */
export function boutBeside(
  bouts: readonly EventBout[],
  from: EventBout | undefined,
  by: number,
): EventBout | undefined {
  const waiting = bouts.filter(({ waits }) => waits);
  const at = waiting.findIndex((bout) => isSameBout(bout, from));
  return waiting.at(at < 0 ? 0 : (at + by) % waiting.length);
}

export function observedEnd(
  bout: EventBout,
  end: Omit<BoutEnd, 'boutId' | 'fencers'>,
): Observed<BoutEnd> {
  const fencers = bout.fencers.map(({ id }) => id);
  return {
    eventId: bout.eventId,
    key: [bout.id, ...fencers, ...end.hits, end.winner, end.left, end.leg]
      .filter((part) => part !== undefined)
      .join(' '),
    subject: bout.label,
    data: { boutId: bout.id, fencers, ...end },
  };
}

function describe({ hits, winner, left, leg = LEGS.length }: BoutEnd): Message | string {
  if (leg < LEGS.length && !left) return message('piste.leg', { leg, score: hits.join('-') });
  const score = hits.map((count, side) => (side === winner ? `V${count}` : count)).join('-');
  return left ? message(`piste.left.${left}`, { score }) : score;
}

/** What both drivers share. Nothing is proposed for a bout whose fencers have changed since. */
export const boutEnds: Pick<
  DeviceDriver<Fencing, { settings: object; data: BoutEnd; outlook: readonly Piste[] }>,
  'data' | 'outlook' | 'describe' | 'proposal'
> = {
  data: BoutEnd,
  outlook: pistesOf,
  describe,
  proposal(end, stages) {
    const { boutId, fencers, hits, winner, left, leg } = end;
    if (left || (leg && leg < LEGS.length)) return null;
    for (const stage of stages) {
      const bout = stage.matchesOf(fencers[0]).find(({ id }) => id === boutId);
      if (!bout || String(fencersOf(bout)) !== String(fencers)) continue;
      const relay = leg ? completedRelay(stage, bout, end) : null;
      const isSound = relay && !relayFault(relay, stage.settings.relayStep);
      return { matchId: boutId, result: { hits, winner, ...(isSound && { relay }) } };
    }
    return null;
  },
};
