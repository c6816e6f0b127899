// When each heat is expected to start, and who gets too little rest.

import type { Competitor, Stage, Swim } from '../fields';
import { enteredFor, recordOf, swimmerOf } from '../rules/competitors';
import { clockText, minutesOf } from '../rules/time';
import { heatNumber, heatsOf } from './heat-list';

/** In hundredths, for a swim with neither an entry time nor a record. */
const UNKNOWN_TIME = 12_000;

function expectedSeconds(stage: Stage, swim: Swim): number {
  const entered = enteredFor(swimmerOf(stage, swim), swim.fields.discipline)?.time;
  return Math.ceil((entered ?? (1.5 * recordOf(stage, swim) || UNKNOWN_TIME)) / 100);
}

/** By heat, in seconds after midnight. A heat lasts as long as its slowest swimmer. */
function scheduleOf(stage: Stage): ReadonlyMap<number, { start: number; end: number }> {
  return stage.memo('schedule', () => {
    const { dayStart, pauses, turnaround } = stage.settings;
    let start = 60 * minutesOf(dayStart);
    return new Map(
      heatsOf(stage).map(({ code, swims }) => {
        const pause = pauses.find(
          ({ beforeHeat }) => code === 100 * heatNumber(code) && beforeHeat === heatNumber(code),
        );
        // A time before the present one is on the next day.
        const resumes = pause && 60 * minutesOf(pause.until);
        if (resumes !== undefined) start += (((resumes - start) % 86_400) + 86_400) % 86_400;
        const end = start + Math.max(0, ...swims.map((swim) => expectedSeconds(stage, swim)));
        const own = [code, { start, end }] as const;
        if (swims.length > 0) start = end + turnaround;
        return own;
      }),
    );
  });
}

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
