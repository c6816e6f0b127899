// Scoring in the ring: what a phone asks for, and what the office is asked to accept.

import { upTo } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import { exerciseName } from '../documents/captions';
import type { Stage, Status } from '../fields';
import { ringOrder } from '../order/timetable';
import { stationsOf } from '../rules/course';
import { waitingIn } from '../rules/ring';
import { boxesOf, boxOf, boxText, FAULTS, judgesIn, statusText, TIME } from '../rules/sheet';
import { handlerName } from '../rules/teams';
import { runsIn, verdictOf } from '../rules/verdict';
import type { Discipline } from '../settings';

export interface RingPart {
  readonly id: string;
  readonly label: string;
  /** In Obedience. */
  readonly coefficient?: number;
  /** In Rally: the most that one sign can cost. */
  readonly most?: number;
  /** Where its value goes; in Rally all parts add up to one box. */
  readonly box: string;
}

export interface RingTeam {
  readonly id: number;
  readonly number: number | null;
  readonly handler: string;
  readonly dog: string;
  /** The grade or status that the office has. */
  readonly stored: string;
  readonly waits: boolean;
}

export interface RingView {
  readonly discipline: Discipline;
  readonly run: number;
  readonly runs: readonly number[];
  readonly judge: number;
  readonly judges: readonly string[];
  readonly parts: readonly RingPart[];
  /** The marks to choose from, or the deductions and faults to add. */
  readonly keys: readonly number[];
  readonly maxPoints: number;
  readonly timeBox: string | null;
  readonly statuses: readonly Status[];
  readonly reasons: readonly string[];
  readonly cards: boolean;
  readonly fouling: boolean;
  readonly teams: readonly RingTeam[];
}

const MOST_FOR_A_SIGN = 10;

function partsOf(stage: Stage, t: Translate, judge: number): RingPart[] {
  const { discipline, exercises, mostSigns } = stage.settings;
  if (discipline === 'hoopers') return [{ id: FAULTS, box: FAULTS, label: t('head.faults') }];
  if (discipline === 'obedience')
    return exercises.map(({ exercise: id, coefficient }) => ({
      id,
      coefficient,
      box: boxOf(id, judge),
      label: exerciseName({ stage, t }, id),
    }));
  const [box, stations] = [boxOf('points', judge), stationsOf(stage)];
  const signs = upTo(stations.length || mostSigns).map((at) => ({
    id: String(at + 1),
    box,
    most: MOST_FOR_A_SIGN,
    label: stations[at] ? `${stations[at].sign} ${stations[at].title}` : t('head.sign'),
  }));
  return [...signs, { id: '+', box, label: t('ring.elsewhere') }];
}

function keysOf({ settings: { discipline, signLevel } }: Stage): number[] {
  if (discipline === 'obedience') return [0, ...upTo(11).map((at) => 5 + at / 2)];
  if (discipline === 'hoopers') return [5];
  return signLevel === 'fci' ? [1, 3, 5, 10] : [1, 2, 3, 5, 10];
}

export function reasonsOf({ settings: { reasons, cards } }: Stage, t: Translate): string[] {
  return reasons.length > 0 ? reasons : t(cards ? 'sheet.reasons3' : 'sheet.reasons').split('; ');
}

export function ringView(
  stage: Stage,
  t: Translate,
  query: Readonly<Partial<Record<string, string>>>,
): RingView {
  const { settings } = stage;
  const { discipline, maxPoints, cards, fouling } = settings;
  const isObedience = discipline === 'obedience';
  const run = runsIn(stage).find((each) => String(each) === query.run) ?? 1;
  const judge = judgesIn(settings).find((each) => String(each + 1) === query.judge) ?? 0;
  const waiting = waitingIn(stage).filter(
    ({ fields }) => fields.run === run && fields.judge === judge,
  );
  return {
    ...{ discipline, run, judge, maxPoints, cards, fouling },
    runs: runsIn(stage),
    judges: judgesIn(settings).map((at) => settings.judges[at]?.name ?? ''),
    parts: partsOf(stage, t, judge),
    keys: keysOf(stage),
    timeBox: discipline === 'rally' ? TIME : null,
    statuses: ['dns', isObedience ? 'retired' : 'unrated', 'dis'],
    reasons: isObedience ? reasonsOf(stage, t) : [],
    teams: (stage.rounds.length > 0 ? ringOrder(stage) : []).map((team) => ({
      id: team.id,
      number: team.number,
      handler: handlerName(team),
      dog: team.player.fields.animal,
      stored: verdictOf(stage, team, run).text,
      waits: waiting.some(({ fields }) => fields.entryId === team.id),
    })),
  };
}

export interface WaitingSheet {
  readonly id: number;
  readonly who: string;
  readonly values: string;
  readonly detail: string;
}

export function waitingSheets(stage: Stage, t: Translate): WaitingSheet[] {
  const { settings } = stage;
  const joined = (...parts: (string | false | undefined)[]): string =>
    parts.filter(Boolean).join(' · ');
  return waitingIn(stage).map(({ id, fields: { entryId, run, judge, sheet, detail } }) => {
    const team = stage.entrant(entryId);
    const own = boxesOf(settings).filter((box) => !/\.\d$/.test(box) || box.endsWith(`.${judge}`));
    const texts = own.map((box) => boxText(sheet, box, t('language.code')) || '…');
    return {
      id,
      detail,
      who: joined(
        `${team.number ?? ''} ${handlerName(team)}`,
        runsIn(stage).length > 1 && t('round.name', { round: run }),
        judgesIn(settings).length > 1 && settings.judges[judge]?.name,
      ),
      values: joined(
        ...(Object.keys(sheet.boxes).length > 0 ? texts : []),
        sheet.yellow > 0 && t('remark.yellow', { count: sheet.yellow }),
        sheet.red && t('field.red.label'),
        sheet.fouled && t('field.fouled.label'),
        sheet.status && `${statusText(sheet.status, settings)} ${sheet.reason}`,
      ),
    };
  });
}
