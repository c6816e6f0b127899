// What the screens for entering, reviewing and checking times show.

import { fieldsOf } from 'agon/sdk';
import type { Field, Translate } from 'agon/sdk';
import { findingsOf, isImplausible } from '../checks';
import type { Finding } from '../checks';
import { resultForms } from '../commands/results';
import { penaltiesGiven, worthOf } from '../documents/penalties';
import { penaltyOf } from '../documents/results';
import type { Stage, Swim } from '../fields';
import { currentHeat, heatLabel, heatsOf, inLane, laneNumbers, laneText } from '../heats/heat-list';
import { decisionsOf, judgedPosition } from '../results/discipline';
import { allSwims, disciplineOf, groupOf, nameOf, recordOf, swimmerOf } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import { pointsFor } from '../rules/points';
import type { Measure, Penalty } from '../rules/rule-set';
import { pointsText } from '../rules/time';
import { scoring } from '../scoring';
import type { Finish } from '../timing/frames';
import { candidatesIn, finishesOf, raceKey, racesOf } from '../timing/review';
import { chipOf } from './heats';
import type { Chip, Query } from './heats';

export interface SwimView extends Chip {
  readonly version: number;
  readonly lane: number;
  readonly where: string;
  readonly measure: Measure;
  readonly time: number;
  /** The whole result in the notation. */
  readonly stored: string;
  readonly penalty: string;
  readonly points: string;
  readonly isVoid: boolean;
  readonly isDoubtful: boolean;
  readonly judged: number;
}

export function swimView(stage: Stage, swim: Swim, t: Translate): SwimView {
  const { settings } = stage;
  const who = swimmerOf(stage, swim);
  const { time = 0, penalties = [] } = swim.result ?? {};
  const { isVoid, points } = verdictOf(penalties, groupOf(stage, who)?.penaltyIsDQ);
  const earned = pointsFor(settings.formula, time, recordOf(stage, swim));
  return {
    ...chipOf(stage, swim, t),
    version: swim.version,
    lane: swim.fields.lane,
    where: laneText(stage, swim),
    measure: disciplineOf(stage, swim).measure,
    time,
    stored: swim.result ? scoring.format(swim.result, { stage, match: swim, settings }) : '',
    penalty: penaltyOf(stage, { who, penalties }, t),
    points: earned ? pointsText(isVoid ? 0 : Math.max(0, earned - 100 * points)) : '',
    isVoid,
    isDoubtful: isImplausible(time, recordOf(stage, swim)),
    judged: judgedPosition(stage, swim),
  };
}

export interface HeatTab {
  readonly code: number;
  readonly name: string;
  readonly title: string;
  readonly open: number;
  readonly count: number;
}

const heatTabs = (stage: Stage, t: Translate): HeatTab[] =>
  heatsOf(stage).map((heat) => {
    const { group, discipline } = heatLabel(stage, heat, t);
    const open = heat.swims.filter(({ result }) => !result).length;
    return {
      code: heat.code,
      name: heat.name,
      title: `${group} · ${discipline}`,
      open,
      count: heat.swims.length,
    };
  });

export interface TimesView {
  readonly isDrawn: boolean;
  readonly heats: readonly HeatTab[];
  readonly current: number;
  /** By heat, for the current one and its neighbours, so that typing never waits for the server. */
  readonly swims: Readonly<Partial<Record<number, readonly SwimView[]>>>;
  readonly entered: number;
  readonly count: number;
  /** Of the start number asked for; null where nobody has it. */
  readonly entry: { readonly number: string; readonly swims: readonly SwimView[] | null };
  readonly catalogue: readonly (Penalty & { readonly worth: string })[];
  /** Typed before, and offered again. */
  readonly freeTexts: readonly Penalty[];
  readonly decisions: readonly { id: number; heat: number; lanes: number[]; holds: boolean }[];
  readonly forms: Readonly<Record<'decide', readonly Field[]>>;
}

const NEIGHBOURS = 3;

export function timesView(stage: Stage, t: Translate, query: Query): TimesView {
  const heats = heatsOf(stage).filter(({ swims }) => swims.length > 0);
  const current = heats.find(({ code }) => code === Number(query.heat)) ?? currentHeat(heats);
  const at = heats.indexOf(current!);
  const who = stage.entrants.find(({ number }) => number === Number(query.number));
  const swims = allSwims(stage);
  const typed = swims
    .flatMap(({ result }) => result?.penalties ?? [])
    .filter(({ code, text }) => text && !code);
  return {
    isDrawn: swims.length > 0,
    heats: heatTabs(stage, t).filter(({ count }) => count > 0),
    current: current?.code ?? 0,
    swims: Object.fromEntries(
      heats
        .slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1)
        .map((heat) => [heat.code, heat.swims.map((swim) => swimView(stage, swim, t))]),
    ),
    entered: swims.filter(({ result }) => result).length,
    count: swims.length,
    entry: {
      number: query.number ?? '',
      swims: who ? stage.matchesOf(who.id).map((swim) => swimView(stage, swim, t)) : null,
    },
    catalogue: stage.settings.penalties.map((penalty) => ({
      ...penalty,
      worth: worthOf(penalty, false, t),
    })),
    freeTexts: [...new Map(typed.map((penalty) => [penalty.text, penalty])).values()],
    decisions: decisionsOf(stage).map(({ id, holds, swims: own }) => ({
      id,
      holds,
      heat: own[0].fields.heat,
      lanes: own.map(({ fields }) => fields.lane),
    })),
    forms: { decide: fieldsOf(resultForms.decide).filter(({ hidden }) => !hidden) },
  };
}

export interface TimingView {
  readonly heats: readonly (HeatTab & { readonly hasTimes: boolean })[];
  readonly current: number;
  readonly race: string;
  readonly races: readonly string[];
  readonly lanes: readonly { lane: number; swim: SwimView | null; candidates: readonly Finish[] }[];
}

export function timingView(stage: Stage, t: Translate, query: Query): TimingView {
  const finishes = finishesOf(stage);
  const raceOf = (code: number): string => raceKey(racesOf(stage).get(code)!);
  const heats = heatTabs(stage, t).map((tab) => ({
    ...tab,
    hasTimes: finishes.has(raceOf(tab.code)),
  }));
  const waiting = heats.find(({ hasTimes, open, count }) => hasTimes && open === count)?.code;
  const heat =
    heatsOf(stage).find(({ code }) => code === (Number(query.heat) || waiting)) ??
    currentHeat(heatsOf(stage));
  if (!heat) return { heats, current: 0, race: '', races: [], lanes: [] };
  const race = query.race ?? raceOf(heat.code);
  const own = finishes.get(race) ?? [];
  const lanes = [...new Set([...laneNumbers(stage), ...own.map(({ lane }) => lane)])].map(
    (lane) => {
      const swim = inLane(heat, lane);
      return {
        lane,
        swim: swim ? swimView(stage, swim, t) : null,
        candidates: candidatesIn(own, lane),
      };
    },
  );
  return {
    heats,
    current: heat.code,
    race,
    races: [...new Set([race, ...finishes.keys()])],
    lanes,
  };
}

export interface CheckView {
  readonly counts: Readonly<Record<Finding['kind'] | 'penalties', number>>;
  readonly tab: number;
  readonly findings: readonly (Pick<Finding, 'field' | 'screen'> & {
    entryId: number;
    name: string;
    text: string;
    value: string;
    swim?: SwimView;
  })[];
  readonly penalties: readonly {
    entryId: number;
    name: string;
    swim?: SwimView;
    at: number;
    penalty: Penalty;
    worth: string;
  }[];
  readonly form: readonly Field[];
}

const TABS = ['entry', 'heats', 'time', 'missing', 'penalties'] as const;

/** More are no help at once, and slow every screen. */
const MOST_FINDINGS = 200;

export function checkView(stage: Stage, t: Translate, query: Query): CheckView {
  const [all, given] = [findingsOf(stage), penaltiesGiven(stage)];
  const counts = TABS.map(
    (kind) =>
      (kind === 'penalties' ? given : all.filter((finding) => finding.kind === kind)).length,
  );
  const tab = TABS[Number(query.tab)] ? Number(query.tab) : Math.max(0, counts.findIndex(Boolean));
  const about = ({
    who,
    swim,
  }: Pick<Finding, 'who' | 'swim'>): { entryId: number; name: string; swim?: SwimView } => ({
    entryId: who.id,
    name: `${who.number ?? ''} ${nameOf(who)}`,
    swim: swim && swimView(stage, swim, t),
  });
  return {
    counts: Object.fromEntries(TABS.map((kind, at) => [kind, counts[at]])) as CheckView['counts'],
    tab,
    findings: all
      .filter(({ kind }) => kind === TABS[tab])
      .slice(0, MOST_FINDINGS)
      .map((finding) => {
        const { who, field, screen, text } = finding;
        const values = { ...who.fields, ...who.player.fields, club: who.club };
        return {
          ...about(finding),
          field,
          screen,
          text: t(text),
          value: field ? String(values[field] ?? '') : '',
        };
      }),
    penalties: (TABS[tab] === 'penalties' ? given : []).map((own) => ({
      ...about(own),
      at: own.at,
      penalty: own.penalty,
      worth: worthOf(own.penalty, groupOf(stage, own.who)?.penaltyIsDQ ?? false, t),
    })),
    form: fieldsOf(resultForms.penalty),
  };
}
