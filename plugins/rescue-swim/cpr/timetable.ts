// The CPR timetable: slots of some minutes, each with a place at every manikin.

import { groupBy } from 'agon/sdk';
import type { ListRecord, Random } from 'agon/sdk';
import type { Stage } from '../fields';
import { spread } from '../heats/lanes';
import { inOrder } from '../heats/seeding';
import { cprSlots } from '../records';
import type { CprSlot } from '../records';
import { findGroup, sexOf } from '../rules/competitors';
import { SEXES } from '../rules/rule-set';
import { minutesOf } from '../rules/time';
import { allTests, testedField, testKey, testsOf } from './tests';

export function planCpr(stage: Stage, random: Random): CprSlot[] {
  const { settings } = stage;
  const { ageGroups, manikins, cprMinutes, cprBreaks, cprOrder } = settings;
  const groups = new Set([
    ...settings.cprGroups.flatMap((name) => findGroup(ageGroups, name) ?? []),
    ...ageGroups,
  ]);
  const field = random.shuffle(testedField(stage));
  const timed = cprBreaks
    .filter(({ after }) => !after)
    .sort((a, b) => minutesOf(a.time) - minutesOf(b.time));
  const afterBreaks = (start: number): number =>
    timed.reduce((time, { time: clock, minutes = 0 }) => {
      const [from, to] = [minutesOf(clock), minutesOf(clock) + minutes];
      return time + cprMinutes > from && time < to ? to : time;
    }, start);
  const slots: CprSlot[] = [];
  let [time, manikin] = [afterBreaks(minutesOf(settings.cprStart)), 0];
  const nextSlot = (earliest = 0): void => {
    time = afterBreaks(Math.max(earliest, manikin > 0 ? time + cprMinutes : time));
    manikin = 0;
  };
  for (const group of groups) {
    for (const sex of SEXES) {
      const own = field.filter((who) => who.fields.ageGroup === group.name && sexOf(who) === sex);
      const sorted = inOrder(settings, own, cprOrder);
      for (const who of cprOrder === 'spread' ? spread(sorted, manikins) : sorted) {
        for (const test of testsOf(stage, who)) {
          if (manikin === manikins) nextSlot();
          slots.push({ ...test, time, manikin: ++manikin });
        }
      }
    }
    const pause = cprBreaks.find(({ after }) => after && findGroup(ageGroups, after) === group);
    if (pause) nextSlot(minutesOf(pause.time));
  }
  return slots;
}

/** Those of this competition's entries that are still to be tested. */
export function slotsOf(stage: Stage): readonly ListRecord<CprSlot>[] {
  const due = new Set(allTests(stage).map(testKey));
  return stage.records(cprSlots).filter(({ fields }) => due.has(testKey(fields)));
}

/** By time, and within that by manikin. */
export function timetableOf(stage: Stage): { time: number; places: (CprSlot | undefined)[] }[] {
  const slots = slotsOf(stage).map(({ fields }) => fields);
  const length = Math.max(stage.settings.manikins, ...slots.map(({ manikin }) => manikin));
  return [...groupBy(slots, ({ time }) => time)]
    .sort(([a], [b]) => a - b)
    .map(([time, own]) => ({
      time,
      places: Array.from({ length }, (_, at) => own.find(({ manikin }) => manikin === at + 1)),
    }));
}
