// What the lane grid and the projector show.

import { fieldsOf } from 'agon/sdk';
import type { Field, Translate } from 'agon/sdk';
import { ActualStart } from '../commands/heats';
import type { Stage, Swim } from '../fields';
import { delayMinutes, shortRests, startTime } from '../heats/clock';
import { seedingProblems } from '../heats/format';
import {
  currentHeat,
  heatLabel,
  heatsOf,
  inLane,
  laneNumbers,
  phaseName,
  swimTitle,
  waitingSwims,
} from '../heats/heat-list';
import { programmeOf } from '../heats/programme';
import { stateOf } from '../records';
import { changesIn, nextRounds } from '../results/finals';
import { categoryOf, isStarting, nameOf, swimmerOf } from '../rules/competitors';

export type Query = Readonly<Partial<Record<string, string>>>;

export interface Chip {
  readonly id: number;
  readonly number: number | null;
  readonly name: string;
  readonly club: string;
  readonly category: string;
  readonly discipline: string;
  readonly isDone: boolean;
}

export interface HeatRow {
  readonly code: number;
  readonly name: string;
  readonly start: string;
  /** In minutes. */
  readonly delay: number;
  readonly group: string;
  readonly discipline: string;
  readonly lanes: readonly (Chip | null)[];
}

export interface RoundRow {
  readonly key: string;
  readonly title: string;
  readonly missing: number;
  readonly isDrawn: boolean;
  readonly tied: readonly { id: number; name: string }[];
  /** The places that the tied compete for. */
  readonly open: number;
  readonly comes: readonly string[];
  readonly goes: readonly string[];
}

export interface HeatsView {
  readonly isDrawn: boolean;
  readonly locked: boolean;
  readonly seed: number | null;
  readonly heats: readonly HeatRow[];
  /** The name of the first heat that lacks a result. */
  readonly current: string;
  readonly startForm: readonly Field[];
  readonly waiting: readonly Chip[];
  /** Minutes of rest, by swim. */
  readonly rests: Readonly<Record<number, number>>;
  readonly programme: readonly { key: string; label: string; swimmers: number }[];
  readonly rounds: readonly RoundRow[];
  readonly problems: readonly { severity: 'error' | 'warning' | 'notice'; text: string }[];
}

export function chipOf(stage: Stage, swim: Swim, t: Translate): Chip {
  const who = swimmerOf(stage, swim);
  const { number, club } = who;
  return {
    id: swim.id,
    number,
    name: nameOf(who),
    club,
    category: categoryOf(stage, who),
    discipline: swimTitle(stage, swim, t),
    isDone: swim.result !== null,
  };
}

function heatRows(stage: Stage, t: Translate, heats = heatsOf(stage)): HeatRow[] {
  return heats.map((heat) => ({
    code: heat.code,
    name: heat.name,
    start: startTime(stage, heat.code),
    delay: delayMinutes(stage, heat.code),
    ...heatLabel(stage, heat, t),
    lanes: laneNumbers(stage).map((lane) => {
      const swim = inLane(heat, lane);
      return swim ? chipOf(stage, swim, t) : null;
    }),
  }));
}

function roundRows(stage: Stage, t: Translate): RoundRow[] {
  return nextRounds(stage)
    .filter(({ isNext }) => isNext)
    .map((round) => {
      const { comes, goes } = changesIn(round);
      return {
        key: round.key,
        title: [
          round.category.label,
          round.discipline.name,
          t(phaseName(round.phase, round.discipline.advance.length)),
        ].join(' · '),
        missing: round.missing,
        isDrawn: round.drawn.length > 0,
        tied: round.tied.map((who) => ({ id: who.id, name: nameOf(who) })),
        open: round.places - round.qualified.length,
        comes: comes.map(nameOf),
        goes: goes.map((swim) => nameOf(swimmerOf(stage, swim))),
      };
    });
}

export function heatsView(stage: Stage, t: Translate): HeatsView {
  const { locked, seed = null } = stateOf(stage);
  const field = stage.entrants.filter((who) => isStarting(stage, who));
  return {
    isDrawn: stage.rounds.length > 0,
    locked,
    seed,
    heats: heatRows(stage, t),
    current: currentHeat(heatsOf(stage))?.name ?? '',
    startForm: fieldsOf(ActualStart),
    waiting: waitingSwims(stage).map((swim) => chipOf(stage, swim, t)),
    rests: Object.fromEntries(shortRests(stage).map(({ swim, minutes }) => [swim.id, minutes])),
    programme: programmeOf(stage, field).map(({ key, label, swimmers }) => ({
      key,
      label,
      swimmers: swimmers.length,
    })),
    rounds: stage.rounds.length > 0 ? roundRows(stage, t) : [],
    problems: seedingProblems(stage)
      .filter(({ message }) => message.key !== 'heats.isLocked')
      .map(({ severity, message }) => ({ severity, text: t(message) })),
  };
}

export interface ProjectorView {
  readonly previous: number | null;
  /** The current one and the next. */
  readonly heats: readonly HeatRow[];
}

export function projectorView(stage: Stage, t: Translate, query: Query): ProjectorView {
  const heats = heatsOf(stage);
  const at = heats.indexOf(
    heats.find(({ code }) => code === Number(query.heat)) ?? currentHeat(heats)!,
  );
  return {
    previous: heats[at - 1]?.code ?? null,
    heats: heatRows(stage, t, heats.slice(at, at + 2)),
  };
}
