// An invented ride, so that a layout can be previewed before anybody has ridden.

import { BLANK, verdictOf } from '../rules/ride';
import type { Sheet, Starter } from '../views/sheet';
import type { Scene } from './layout';
import { clockText, penaltyText } from './showing';

const starter = (place: number, horse: string, rider: string, ride: string): Starter => ({
  ...{ entryId: place, number: String(4 * place), place, horse, rider, rides: [ride] },
  ...{ origin: 'RC Valbrune', team: '', breeding: '', owner: '', isListed: true, totals: [ride] },
});

const STARTERS = [
  starter(1, 'Quinessa Z', 'Ida Tanne', '0 / 64.82'),
  starter(2, 'Torello', 'Tom Ulme', '0 / 66.10'),
  starter(3, 'Calando du Moulin', 'Éloïse Aulne', '4 / 68.72'),
];

export function sampleScene(real: Sheet, part: 'ready' | 'running' | 'finished' | 'list'): Scene {
  const sheet = { ...real, starters: STARTERS };
  if (part === 'list') return { sheet, shows: 'ranking', showing: null, now: 0 };
  const [leg] = sheet.legs;
  const net = part === 'running' ? 4130 : 6872;
  const ride = part === 'ready' ? BLANK : { ...BLANK, net, knocked: [leg.fences[0]] };
  const reading = {
    entryId: 3,
    state: part === 'ready' ? ('countdown' as const) : part,
    countdown: part === 'ready' ? 38 : null,
    leg,
    ride,
    verdict: verdictOf(ride, leg),
  };
  const showing = {
    reading,
    starter: STARTERS[2],
    clock: clockText(reading),
    penalties: penaltyText(reading),
    place: part === 'finished' ? 3 : null,
    toBeat: STARTERS[0].totals[0],
  };
  return { sheet, shows: 'ride', showing, now: 0 };
}
