// How prints describe a player and the conditions of play.

import { compareNames } from 'agon/sdk';
import type { Translate } from 'agon/sdk';
import type { GoEntrant } from '../fields';
import type { Settings } from '../settings';
import { shownRank } from '../strength';

export interface Particulars {
  readonly showRank: boolean;
  readonly showCountry: boolean;
  readonly showClub: boolean;
}

const ALL: Particulars = { showRank: true, showCountry: true, showClub: true };

/** Such as "3D FR 75Ju". */
export function particularsOf({ player }: GoEntrant, wanted = ALL): string {
  return [
    wanted.showRank && shownRank(player.fields),
    wanted.showCountry && player.fields.country,
    wanted.showClub && player.club,
  ]
    .filter(Boolean)
    .join(' ');
}

export function federationId({ player: { fields } }: GoEntrant): string {
  const ids = { EGF: fields.egfPin, FFG: fields.ffgLicence, AGA: fields.agaId };
  return (
    Object.entries(ids)
      .find(([, id]) => id)
      ?.join(' ') ?? ''
  );
}

export const alphabetically = (first: GoEntrant, second: GoEntrant): number =>
  compareNames(first.name, second.name);

/** Board, komi and thinking time in one line. */
export function conditionsOf(settings: Readonly<Settings>, t: Translate): string {
  const { size, komi, basicTime, stdByoYomiTime, nbMovesCanTime, canByoYomiTime } = settings;
  const time = t(`time.${settings.complementaryTimeSystem}`, {
    minutes: basicTime,
    period: stdByoYomiTime,
    moves: nbMovesCanTime,
    seconds: canByoYomiTime,
    bonus: settings.fischerTime,
  });
  return t('print.conditions', { size, komi, time });
}

/** Such as "1–3, 5". */
export function spanOf(numbers: readonly number[]): string {
  const sorted = numbers.toSorted((a, b) => a - b);
  const starts = sorted.filter((number) => !sorted.includes(number - 1));
  const ends = sorted.filter((number) => !sorted.includes(number + 1));
  return starts
    .map((start, at) => (start === ends[at] ? start : `${start}–${ends[at]}`))
    .join(', ');
}
