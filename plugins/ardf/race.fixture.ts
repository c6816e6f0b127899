// Races for tests, with punches written as `1@10:05 2@10:20 Z@10:40`.

import type { LocalEvent } from 'agon/sdk/testing';
import { newEvent } from 'agon/sdk/testing';
import type { Ardf } from './fields';
import ardf from './index';
import { runsOf } from './race/runs';
import type { Run } from './race/runs';
import { observedOf, Reading } from './sportident/reading';
import type { Punch } from './sportident/reading';

export class TestRace {
  readonly event: LocalEvent<Ardf>;

  constructor(settings: Partial<Ardf['settings']> = {}, preset = 'classic') {
    this.event = newEvent(ardf, { preset, settings });
  }

  /** The runner's card is its number; M21 starts at 10:00 unless the values differ. */
  enter(card: number, values: object = {}): number {
    return this.event.add([
      { name: `Runner ${card}`, card, category: 'M21', fixedStart: '10:00', ...values },
    ])[0];
  }

  /** A number is a fox, `S` the start and `Z` the finish. */
  read(card: number, punches: string, timed = (time: string): Punch => ({ time })): this {
    const reading = { ...new Reading(), card };
    for (const [where, time] of punches.split(' ').map((punch) => punch.split('@'))) {
      if (where === 'S') reading.start = timed(time);
      else if (where === 'Z') reading.finish = timed(time);
      else reading.punches.push({ code: 30 + Number(where), ...timed(time) });
    }
    return this.store(reading);
  }

  store(reading: Reading): this {
    this.event.run('observation.add', { device: 'sportident', ...observedOf(reading) });
    return this;
  }

  command(id: string, input: object): void {
    this.event.run(`ardf.${id}`, { stageId: this.event.stage.id, ...input });
  }

  get runs(): readonly Run[] {
    return runsOf(this.event.stage);
  }
}

/** One runner's run. */
export function ran(
  punches: string,
  settings: Partial<Ardf['settings']> = {},
  preset?: string,
): Run {
  const race = new TestRace(settings, preset);
  race.enter(1);
  return race.read(1, punches).runs[0];
}
