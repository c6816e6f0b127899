// The start grid: slots down, categories across.

import { groupBy, upTo } from 'agon/sdk';
import type { Stage } from '../fields';
import { clockText, DAY } from '../race/clock';
import { categoryLists } from '../race/places';
import { listStart, raceOf } from '../race/race';
import { runsOf } from '../race/runs';
import type { Settings } from '../settings';
import { slotAt, slotStart } from '../starts/format';
import { runnerLine } from './runners';
import type { RunnerLine } from './runners';

export interface Slot {
  /** As the list has it, and with the delay. */
  readonly start: string;
  readonly delayed: string;
  readonly instant: number;
  readonly runners: readonly RunnerLine[];
}

export interface StartsView {
  readonly date: string;
  readonly delay: number;
  readonly beeps: Pick<Settings, 'beepSeconds' | `${'short' | 'long'}${'Pitch' | 'Length'}`>;
  readonly categories: readonly string[];
  readonly slots: readonly Slot[];
  readonly unplaced: readonly RunnerLine[];
}

const SPARE_SLOTS = 3;

export function startsView(stage: Stage): StartsView {
  const { beepSeconds, shortPitch, shortLength, longPitch, longLength } = stage.settings;
  const delay = stage.settings.startDelay;
  const byStart = groupBy(runsOf(stage), ({ entrant }) => listStart(stage, entrant));
  const taken = [...byStart.keys()].filter((start) => start !== null);
  const length = Math.max(0, ...taken.map((start) => slotAt(stage, start) + 1)) + SPARE_SLOTS;
  const grid = upTo(length).map((slot) => slotStart(stage, slot));
  const slots = [...new Set([...grid, ...taken])]
    .filter((start) => start < 2 * DAY)
    .sort((a, b) => a - b)
    .map((start) => ({
      start: clockText(start),
      delayed: clockText(start + delay * 60),
      instant: start + delay * 60,
      runners: (byStart.get(start) ?? []).map(runnerLine),
    }));
  return {
    date: raceOf(stage).date,
    delay,
    beeps: { beepSeconds, shortPitch, shortLength, longPitch, longLength },
    categories: categoryLists(stage).map(({ course }) => course.category.name),
    slots,
    unplaced: (byStart.get(null) ?? []).map(runnerLine),
  };
}
