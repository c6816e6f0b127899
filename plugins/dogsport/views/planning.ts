// What the screens before the first start show: order, timetable, course and squads.

import { spell, upTo } from 'agon/sdk';
import type { DocumentTable, Problem, Translate } from 'agon/sdk';
import { squadTables } from '../documents/squads';
import type { Stage, Team } from '../fields';
import { crowdedHandlers, drawRules } from '../order/format';
import { isLocked, locksOn } from '../order/lock';
import { clashes, groupsOf, smallLineUps, timesIn } from '../order/timetable';
import type { GroupTime } from '../order/timetable';
import {
  catalogueOf,
  courseProblems,
  isAllowed,
  picturesOf,
  signsOf,
  stationsOf,
} from '../rules/course';
import { clockText, timeText } from '../rules/figures';
import { rallyClasses } from '../rules/squads';
import { byHandler, handlerName, jumpHeight, reservesOf, runningOrder } from '../rules/teams';
import type { Official, Settings, StartGroup, Station } from '../settings';

export interface TeamLine {
  readonly id: number;
  readonly number: number | null;
  readonly handler: string;
  readonly dog: string;
  readonly club: string;
}

type Remarks = readonly { readonly severity: Problem['severity']; readonly text: string }[];

const remarks = (problems: readonly Problem[], t: Translate): Remarks =>
  problems.map(({ severity, message }) => ({ severity, text: t(message) }));

const lineOf = (team: Team): TeamLine => ({
  id: team.id,
  number: team.number,
  handler: handlerName(team),
  dog: team.player.fields.animal,
  club: team.club,
});

export interface OrderView {
  readonly drawn: boolean;
  readonly locked: boolean;
  /** The day from which it counts as locked; null once somebody has unlocked it. */
  readonly locksOn: string | null;
  readonly teams: readonly (TeamLine & { readonly notes: string; readonly crowded: boolean })[];
  readonly reserves: readonly TeamLine[];
  readonly rules: readonly {
    readonly label: string;
    readonly count: number;
    readonly names: string;
  }[];
  readonly gaps: readonly number[];
  /** A judge for each of these labels may be named. */
  readonly judgeKeys: readonly string[];
  readonly judges: readonly Official[];
  readonly stewards: string;
}

const LONGEST_GAP = 10;

function judgeKeys({ settings: { discipline, panel, runs } }: Stage): string[] {
  const [key, length] = discipline === 'hoopers' ? ['runJudge', runs] : ['judge', panel];
  return upTo(length).map((at) => `${key}${at + 1}`);
}

export function orderView(stage: Stage, t: Translate): OrderView {
  const order = runningOrder(stage);
  const crowded = stage.rounds.length > 0 ? crowdedHandlers(stage, order).flat() : [];
  const handlers = byHandler(stage.eventStages.flatMap(runningOrder));
  const dogs = new Map(handlers.flatMap((own) => own.map(({ id }) => [id, own.length])));
  const numbers = order.flatMap(({ number }) => number ?? []).sort((a, b) => a - b);
  return {
    judgeKeys: judgeKeys(stage),
    judges: stage.settings.judges,
    stewards: stage.settings.stewards,
    drawn: stage.rounds.length > 0,
    locked: isLocked(stage),
    locksOn: locksOn(stage),
    teams: order.map((team) => {
      const [height, count = 1] = [jumpHeight(stage, team), dogs.get(team.id)];
      const notes = [
        height !== null && `${height} cm`,
        count > 1 && t('order.dogs', { dogs: count }),
        team.fields.inSeason && t('field.inSeason.label'),
      ];
      return {
        ...lineOf(team),
        crowded: crowded.includes(team),
        notes: notes.filter(Boolean).join(' · '),
      };
    }),
    reserves: reservesOf(stage).map(lineOf),
    rules: drawRules(stage).map(({ id, violations, cases = [] }) => ({
      label: t(`rule.${id}`),
      count: violations,
      names: cases.map(({ text }) => spell(text, t)).join(', '),
    })),
    gaps: numbers.slice(1).flatMap((number, at) => {
      const length = number - numbers[at] - 1;
      return length > LONGEST_GAP
        ? []
        : Array.from({ length }, (_, step) => numbers[at] + step + 1);
    }),
  };
}

export interface TimetableView {
  readonly parts: readonly (GroupTime | 'minutes')[];
  readonly prizeGiving: string;
  readonly groups: readonly {
    readonly times: StartGroup;
    readonly duration: string;
    readonly end: string;
    readonly teams: readonly (TeamLine & { readonly start: string; readonly lineUp: number })[];
  }[];
  readonly problems: Remarks;
}

export const timetableView = (stage: Stage, t: Translate): TimetableView => ({
  parts: [...timesIn(stage), 'minutes'],
  prizeGiving: stage.settings.prizeGiving,
  groups: groupsOf(stage).map(({ number, slots, duration, end, ...times }) => ({
    times,
    duration: clockText(duration).replace(/^0/, ''),
    end: clockText(end),
    teams: slots.map(({ team, start, lineUp }) => ({
      ...lineOf(team),
      start: clockText(start),
      lineUp,
    })),
  })),
  problems: remarks([...clashes(stage), ...smallLineUps(stage)], t),
});

export interface CourseView {
  readonly catalogue: string;
  readonly range: string;
  readonly stations: readonly (Station & { readonly title: string; readonly picture?: string })[];
  readonly signs: readonly {
    readonly number: string;
    readonly title: string;
    readonly allowed: boolean;
  }[];
  readonly problems: Remarks;
}

export function courseView(stage: Stage, t: Translate): CourseView {
  const pictures = picturesOf(stage);
  return {
    catalogue: catalogueOf(stage),
    range: `${stage.settings.fewestSigns}–${stage.settings.mostSigns}`,
    stations: stationsOf(stage).map(({ sign, text, title, number }) => ({
      ...{ sign, text, title },
      picture: pictures.get(number),
    })),
    signs: [...signsOf(stage, catalogueOf(stage)).values()].map((sign) => ({
      number: sign.number,
      title: sign.title,
      allowed: isAllowed(stage, sign),
    })),
    problems: remarks(courseProblems(stage), t),
  };
}

export interface SquadsView {
  readonly weights: Pick<
    Settings,
    'squadBest' | 'pointsFactor' | 'timeFactor' | 'squadHundredths' | 'squadTimeHundredths'
  >;
  readonly classes: readonly {
    readonly stageId: number;
    readonly name: string;
    readonly classFactor: number;
    readonly baseTime: string;
  }[];
  readonly tables: readonly DocumentTable[];
}

export function squadsView(stage: Stage, t: Translate): SquadsView {
  const { squadBest, pointsFactor, timeFactor, squadHundredths, squadTimeHundredths } =
    stage.settings;
  const language = t('language.code');
  return {
    weights: { squadBest, pointsFactor, timeFactor, squadHundredths, squadTimeHundredths },
    classes: rallyClasses(stage).map(
      ({ id, competition, settings: { classFactor, baseTime } }) => ({
        stageId: id,
        name: competition.name,
        classFactor,
        baseTime: baseTime ? timeText(baseTime, language) : '',
      }),
    ),
    tables: squadTables({ stage, t, language }),
  };
}
