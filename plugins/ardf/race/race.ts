// A race's settings in the form that evaluation needs.

import { sameData } from 'agon/sdk';
import type { Runner, Stage } from '../fields';
import { Category } from '../settings';
import type { Control, Settings, StationClock } from '../settings';
import { DAY, dayAfter, parseClock, weekdayOf } from './clock';
import { courseOf } from './course';
import type { Course } from './course';

export interface Race {
  readonly settings: Settings;
  readonly date: string;
  readonly nextDate: string;
  readonly weekday: number;
  /** The window. */
  readonly begin: number;
  readonly end: number;
  readonly closing: number;
  readonly firstStart: number;
  readonly beacon: Control | undefined;
  /** Where the spectator shares the beacon's code, this has the spectator. */
  readonly byCode: ReadonlyMap<number, Control>;
  readonly clocks: ReadonlyMap<number, StationClock>;
  /** A typed time; one before the window's begin means the next day if the window holds that. */
  instant(text: string | undefined): number | null;
  course(category: string): Course;
}

export function buildRace(settings: Settings, date: string): Race {
  const begin = parseClock(settings.windowBegin) ?? 0;
  const typedEnd = parseClock(settings.windowEnd) ?? 0;
  const end = typedEnd <= begin ? typedEnd + DAY : typedEnd;
  const instant = (text: string | undefined): number | null => {
    const time = parseClock(text);
    return time !== null && time < begin && time + DAY <= end ? time + DAY : time;
  };
  const byCode = new Map<number, Control>();
  const beacon = settings.controls.find(({ kind }) => kind === 'beacon');
  for (const control of settings.controls)
    for (const code of [control.code, control.reserve])
      if (code && !(control === beacon && byCode.has(code))) byCode.set(code, control);
  const courses = new Map<string, Course>();
  const course = (typed: string): Course => {
    const key = /^kk!$/i.test(typed) ? '' : typed.toUpperCase();
    const known = courses.get(key);
    if (known) return known;
    const at = settings.categories.findIndex(({ name }) => name.toUpperCase() === key);
    const category = settings.categories[at] ?? { ...new Category(), name: key };
    const made = courseOf(category, at < 0 ? settings.categories.length : at, settings);
    courses.set(key, made);
    return made;
  };
  return {
    settings,
    date,
    nextDate: dayAfter(date),
    weekday: weekdayOf(date),
    begin,
    end,
    closing: instant(settings.closingTime) ?? Infinity,
    firstStart: instant(settings.firstStart) ?? begin,
    beacon,
    byCode,
    clocks: new Map(settings.clocks.map((clock) => [clock.code, clock])),
    instant,
    course,
  };
}

const races = new WeakMap<object, Race>();

/** The same object for as long as the settings are the same, so that runs can be kept. */
export function raceOf(stage: Stage): Race {
  return stage.memo('race', () => {
    const { settings, event, competition } = stage;
    const date = settings.raceDate ?? event.date;
    const known = races.get(competition);
    if (known?.date === date && sameData(known.settings, settings)) return known;
    const race = buildRace(settings, date);
    races.set(competition, race);
    return race;
  });
}

export const isHelper = ({ fields }: Runner): boolean => /^(HLP|ORG)$/i.test(fields.category);

export const isReserve = ({ status, fields }: Runner): boolean =>
  status === 'waiting' || fields.category === '$$$';

export const isOutOfCompetition = ({ unranked, fields }: Runner): boolean =>
  unranked || /^ak!$/i.test(fields.category);

/** The drawn or typed start, without the delay. */
export function listStart(stage: Stage, runner: Runner): number | null {
  const drawn = stage.matchesOf(runner.id).at(0)?.fields.start;
  return raceOf(stage).instant(runner.fields.fixedStart ?? drawn);
}
