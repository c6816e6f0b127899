// The adjusted thinking time, and the class under which the EGF rates the event.

import { entriesOf, notice } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import { barScore, cardOf } from './cards';
import type { Game, GoStage } from './fields';
import { isMcMahon } from './settings';
import type { Settings } from './settings';

export type EgfClass = 'A' | 'B' | 'C' | 'D' | 'X';

/** The basic time plus what overtime gives for 45, 60 or 120 moves. */
export function adjustedMinutes(settings: Readonly<Settings>): number {
  const { stdByoYomiTime, canByoYomiTime, nbMovesCanTime, fischerTime } = settings;
  const seconds = {
    SUDDENDEATH: 0,
    STDBYOYOMI: 45 * stdByoYomiTime,
    CANBYOYOMI: nbMovesCanTime > 0 ? (60 * canByoYomiTime) / nbMovesCanTime : 0,
    FISCHER: 120 * fischerTime,
  }[settings.complementaryTimeSystem];
  return settings.basicTime + seconds / 60;
}

export function egfClassOf(settings: Readonly<Settings>): EgfClass {
  const possible = settings.bInternet ? (['D'] as const) : (['A', 'B', 'C'] as const);
  const reached = possible.find((name) => {
    const [adjusted, basic, underFischer] = settings[`egfClass${name}`];
    const least = settings.complementaryTimeSystem === 'FISCHER' ? underFischer : basic;
    return adjustedMinutes(settings) >= adjusted && settings.basicTime >= least;
  });
  return reached ?? 'X';
}

/** Handicap games between two of the top group, which rule out class A. */
export function gamesAgainstClassA(stage: GoStage): Game[] {
  const { settings } = stage;
  if (!isMcMahon(settings) || egfClassOf(settings) !== 'A') return [];
  const isTop = (id: number): boolean => cardOf(stage, id).MMS[0] >= barScore(settings);
  return stage.rounds
    .flatMap(({ games }) => games)
    .filter((game) => game.fields.handicap > 0 && entriesOf(game).every(isTop));
}

export function classNotice(settings: Readonly<Settings>): Problem {
  const minutes = Math.floor(10 * adjustedMinutes(settings)) / 10;
  const name = egfClassOf(settings);
  const problem =
    name === 'X' ? notice('time.noClass', { minutes }) : notice('time.class', { minutes, name });
  return { ...problem, field: 'basicTime' };
}
