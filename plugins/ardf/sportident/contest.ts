// Whether a read could belong to more than one of the races that a station serves.

import type { Stage } from '../fields';
import { stampsOf } from '../race/instants';
import { buildRace, isHelper, isReserve, raceOf } from '../race/race';
import { Settings } from '../settings';
import type { Reading } from './reading';

export interface RaceWindow {
  readonly date: string;
  readonly timing: Pick<Settings, 'windowBegin' | 'windowEnd' | 'clocks'>;
  /** The cards that are entered. */
  readonly cards: readonly number[];
}

export function windowOf(stage: Stage): RaceWindow {
  const { windowBegin, windowEnd, clocks } = stage.settings;
  return {
    date: raceOf(stage).date,
    timing: { windowBegin, windowEnd, clocks },
    cards: stage.entrants
      .filter((entrant) => !isHelper(entrant) && !isReserve(entrant))
      .flatMap(({ fields }) => fields.card ?? []),
  };
}

/** An SI-5 has no weekday, so only races of one day can contest a read. */
export function isContested(reading: Reading, races: readonly RaceWindow[]): boolean {
  const days = races
    .filter(({ cards }) => cards.includes(reading.card))
    .filter(({ date, timing }) =>
      stampsOf(buildRace({ ...new Settings(), ...timing }, date), reading, null).some(
        ({ state }) => state === 'good',
      ),
    )
    .map(({ date }) => date);
  return new Set(days).size < days.length;
}
