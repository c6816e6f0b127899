// Which of the console's races is which heat, and what it proposes for each lane.

import type { Stage } from '../fields';
import { heatNumber, heatsOf } from '../heats/heat-list';
import { sexOf, swimmerOf } from '../rules/competitors';
import type { Finish } from './frames';

export const DEVICE = 'swiss-timing';

export type Race = Pick<Finish, 'event' | 'heat'>;

export const raceKey = ({ event, heat }: Race): string => `${event}/${heat}`;

/** By heat. */
export function racesOf(stage: Stage): ReadonlyMap<number, Race> {
  return stage.memo('races', () => {
    const { heatMapping } = stage.settings;
    let [event, heat, block] = [0, 0, ''];
    return new Map(
      heatsOf(stage).map(({ code, swims: [swim] }): [number, Race] => {
        const number = heatNumber(code);
        if (heatMapping === 'number') return [code, { event: number, heat: (code % 100) + 1 }];
        // A lettered heat has no number of its own by hundreds: its race is chosen by hand.
        if (heatMapping === 'hundreds')
          return [
            code,
            code % 100
              ? { event: 0, heat: code }
              : { event: Math.floor(number / 100), heat: number % 100 },
          ];
        const who = swim && swimmerOf(stage, swim);
        const group = stage.settings.ageGroups.find(({ name }) => name === who?.fields.ageGroup);
        const own = who
          ? [
              group?.startGroup || group?.name,
              sexOf(who),
              swim.fields.discipline,
              swim.fields.phase,
            ].join()
          : block;
        [event, heat, block] = own === block ? [event, heat + 1, own] : [event + 1, 1, own];
        return [code, { event, heat }];
      }),
    );
  });
}

/** By race, in the order of arrival. */
export function finishesOf(stage: Stage): ReadonlyMap<string, readonly Finish[]> {
  const races = new Map<string, Finish[]>();
  for (const { device, subject, data } of stage.observations()) {
    if (device !== DEVICE) continue;
    races.set(subject, [...(races.get(subject) ?? []), data as unknown as Finish]);
  }
  return races;
}

/** Test runs and repeated starts reuse numbers, so all are kept, and the last is proposed. */
export function candidatesIn(finishes: readonly Finish[], lane: number): Finish[] {
  let kept: Finish[] = [];
  for (const finish of finishes.filter((each) => each.lane === lane)) {
    const isErased = finish.mark === 'erased';
    const time = isErased ? finish.time || kept.at(-1)?.time : finish.time;
    kept = kept.filter((other) => other.time !== time || (!isErased && other.mark !== finish.mark));
    if (!isErased) kept.push(finish);
  }
  return kept;
}
