// What the desk's own screens are drawn from.

import { fieldsOf, matchIn } from 'agon/sdk';
import type { Field, Translate } from 'agon/sdk';
import type { Layout } from '../boards/layout';
import { newcomersTo } from '../checks';
import { figuresOf } from '../documents/figures';
import type { Figures } from '../documents/figures';
import type { Pair, Stage } from '../fields';
import { keysOf } from '../order/format';
import { gapsIn } from '../order/spacing';
import { Arena, layouts } from '../records';
import { legName, legsOf, rulingFor } from '../rules/legs';
import { competes, horseOf, isUnderX, orderOf, originOf, riderOf, verdictIn } from '../rules/pairs';
import { profileOf } from '../rules/profiles';
import type { Profile } from '../rules/profiles';
import { isDue } from '../rules/qualifying';
import type { Leg, Ride } from '../rules/ride';
import { formatRide } from '../scoring';
import { hourOf, isImpulse } from '../timing/signals';
import type { Impulse } from '../timing/signals';
import { layoutsOf, sessionIn, setupOf, signalsAround } from './arena';
import { sheetOf } from './sheet';
import type { Sheet } from './sheet';

type Query = Readonly<Partial<Record<string, string>>>;

/** How long before a ride was stored its impulses are looked for, and how long after. */
const AROUND_MS = 10 * 60_000;

export interface TimingView {
  readonly sheet: Sheet;
  readonly setup: Arena;
  readonly setupFields: readonly Field[];
  readonly session: { readonly stageId: number; readonly hour: number } | null;
  /** The class that the arena last called, where that is another. */
  readonly elsewhere: Sheet | null;
  readonly layouts: readonly Layout[];
  /** The names of those that the organiser has made or changed. */
  readonly ownLayouts: readonly string[];
}

export function timingView(stage: Stage, t: Translate): TimingView {
  const setup = setupOf(stage, stage.settings.arena);
  const session = sessionIn(stage, setup.arena) ?? null;
  const isOther = session && session.stageId !== stage.id;
  const other = isOther && stage.eventStages.find(({ id }) => id === session.stageId);
  return {
    sheet: sheetOf(stage, t, setup.boardCategory),
    setup,
    setupFields: fieldsOf(Arena),
    session,
    elsewhere: other ? sheetOf(other, t, '') : null,
    layouts: layoutsOf(stage),
    ownLayouts: stage.records(layouts).map(({ fields }) => fields.name),
  };
}

export interface Line {
  readonly entryId: number;
  readonly number: string;
  readonly rider: string;
  readonly horse: string;
  readonly origin: string;
  readonly gap: number | null;
  readonly isCrowded: boolean;
  readonly remarks: string;
  readonly ride: Ride | null;
  readonly notation: string;
  readonly figures: Figures;
}

export interface RoundsView {
  readonly isListed: boolean;
  readonly rounds: readonly {
    readonly leg: Leg;
    readonly name: string;
    readonly lines: readonly Line[];
    readonly newcomers: number;
  }[];
  /** Around the ride that the query names by `entry` and `round`. */
  readonly impulses: readonly Impulse[];
}

export function remarksOn(stage: Stage, pair: Pair, round: number, t: Translate): string {
  return [
    stage.settings.scheme === 'teams' && pair.team,
    !competes(pair) && t(pair.fields.training ? 'field.training.label' : 'field.unranked.label'),
    isUnderX(pair) && t('order.underX'),
    pair.status !== 'active' && t(`field.status.options.${pair.status}`),
    !isDue(stage, pair, round) && t('order.notQualified'),
  ]
    .filter(Boolean)
    .join(' · ');
}

function linesOf(stage: Stage, leg: Leg, t: Translate): Line[] {
  const order = orderOf(stage, leg.round);
  const gaps = gapsIn(order, keysOf);
  return order.map((pair, at) => {
    const ride = matchIn(stage, pair.id, leg.round)?.result ?? null;
    return {
      entryId: pair.id,
      number: String(pair.number ?? ''),
      rider: riderOf(pair),
      horse: horseOf(pair),
      origin: originOf(pair),
      gap: gaps[at],
      isCrowded: (gaps[at] ?? Infinity) < stage.settings.riderGap,
      remarks: remarksOn(stage, pair, leg.round, t),
      ride,
      notation: ride ? formatRide(ride) : '',
      figures: figuresOf(verdictIn(stage, pair, leg.round), leg, t),
    };
  });
}

function impulsesFor(stage: Stage, { entry, round }: Query): Impulse[] {
  const pair = stage.entrants.find(({ id }) => String(id) === entry);
  if (!pair) return [];
  const { arena } = stage.settings;
  const ended = Date.parse(matchIn(stage, pair.id, Number(round))?.endedAt ?? '');
  const hour = Number.isNaN(ended) ? sessionIn(stage, arena)?.hour : hourOf(ended);
  return (hour === undefined ? [] : signalsAround(stage, arena, hour))
    .filter(isImpulse)
    .filter(({ at }) => Number.isNaN(ended) || Math.abs(at - ended) < AROUND_MS);
}

export function roundsView(stage: Stage, t: Translate, query: Query): RoundsView {
  return {
    isListed: stage.rounds.length > 0,
    rounds: legsOf(stage).map((leg) => ({
      leg,
      name: t(legName(stage, leg.round)),
      lines: linesOf(stage, leg, t),
      newcomers: newcomersTo(stage, leg.round).length,
    })),
    impulses: impulsesFor(stage, query),
  };
}

export interface ClassView {
  readonly legs: readonly { readonly leg: Leg; readonly name: string; readonly isRuled: boolean }[];
  readonly profile: Profile;
  readonly scale: { readonly code: string; readonly name: string } | null;
}

export function classView(stage: Stage, t: Translate): ClassView {
  const { scaleCode: code, scaleName: name } = stage.settings;
  return {
    legs: legsOf(stage).map((leg) => ({
      leg,
      name: t(legName(stage, leg.round)),
      isRuled: rulingFor(stage, leg.round) !== undefined,
    })),
    profile: profileOf(stage.settings),
    scale: code ? { code, name } : null,
  };
}
