// When each heat is expected to start, and who gets too little rest.

import type { Competitor, Stage, Swim } from '../fields';
import { stateOf } from '../records';
import { enteredFor, recordOf, swimmerOf } from '../rules/competitors';
import { clockText, minutesOf } from '../rules/time';
import { heatsOf } from './heat-list';

/** In hundredths, for a swim with neither an entry time nor a record. */
const UNKNOWN_TIME = 12_000;

function expectedSeconds(stage: Stage, swim: Swim): number {
  const entered = enteredFor(swimmerOf(stage, swim), swim.fields.discipline)?.time;
  return Math.ceil((entered ?? (1.5 * recordOf(stage, swim) || UNKNOWN_TIME)) / 100);
}

const DAY = 86_400;

const withinDay = (seconds: number): number => ((seconds % DAY) + DAY) % DAY;

interface Slot {
  readonly start: number;
  readonly end: number;
  /** Against the plan; negative when ahead of it. */
  readonly delay: number;
}

/**
 * By heat, in seconds after midnight. A heat lasts as long as its slowest swimmer. Later heats follow
 * a start that the recorder has noted, and a pause makes up for as much of a delay as it can.
 */
function scheduleOf(stage: Stage): ReadonlyMap<number, Slot> {
  return stage.memo('schedule', () => {
    const { dayStart, pauses, turnaround } = stage.settings;
    const { actualStarts } = stateOf(stage);
    let planned = 60 * minutesOf(dayStart);
    let delay = 0;
    return new Map(
      heatsOf(stage).map(({ code, swims }) => {
        const pause = pauses.find(({ beforeHeat }) => code === 100 * beforeHeat);
        if (pause) {
          // A time before the present one is on the next day.
          const length = withinDay(60 * minutesOf(pause.until) - planned);
          planned += length;
          delay = Math.max(0, delay - length);
        }
        const actual = actualStarts.find(({ heat }) => heat === code);
        if (actual) delay = withinDay(60 * actual.time - planned + DAY / 2) - DAY / 2;
        const length = Math.max(0, ...swims.map((swim) => expectedSeconds(stage, swim)));
        const start = planned + delay;
        if (swims.length > 0) planned += length + turnaround;
        return [code, { start, end: start + length, delay }];
      }),
    );
  });
}

export const delayMinutes = (stage: Stage, code: number): number =>
  Math.round((scheduleOf(stage).get(code)?.delay ?? 0) / 60);

export function startTime(stage: Stage, code: number): string {
  const slot = scheduleOf(stage).get(code);
  return slot ? clockText(Math.floor(slot.start / 60)) : '';
}

export interface ShortRest {
  readonly who: Competitor;
  readonly swim: Swim;
  readonly minutes: number;
}

/** The swims that follow the entry's previous one too soon. */
export function shortRests(stage: Stage): ShortRest[] {
  const schedule = scheduleOf(stage);
  return stage.entrants.flatMap((who) => {
    const swims = stage
      .matchesOf(who.id)
      .filter(({ fields }) => fields.heat > 0)
      .sort((a, b) => a.fields.heat - b.fields.heat);
    return swims.slice(1).flatMap((swim, at) => {
      const rest = schedule.get(swim.fields.heat)!.start - schedule.get(swims[at].fields.heat)!.end;
      const isShort = rest < 60 * stage.settings.shortestRest && !swim.result;
      return isShort ? { who, swim, minutes: Math.max(0, Math.floor(rest / 60)) } : [];
    });
  });
}
