// Whatever stores observations: the sport's drivers and consoles, and the phones that any sport has.

import type { DeviceDriver, OperatorConsole } from '../contract/device';
import type { Sport } from '../contract/sport';
import { Data, Int, List, Str } from '../fields/decorators';
import { PHONE } from '../model';
import type { Match } from '../model';
import { entriesOf } from '../references';
import { sameData } from '../same';
import { driverOf } from './setup';

export class PhoneResult {
  @Int() matchId!: number;
  /** Who stood in the match when it was scored. */
  @List(Int()) entryIds!: number[];
  @Str() text!: string;
  @Data() result!: object;
}

/** Null once others play that match, or it has this result already. */
export function phoneProposal(
  match: Match | undefined,
  { entryIds, result }: PhoneResult,
): { match: Match; result: object } | null {
  const stands = match && sameData(entriesOf(match), entryIds) && !sameData(match.result, result);
  return stands ? { match, result } : null;
}

export function observerOf(sport: Sport, device: string): Pick<DeviceDriver, 'data' | 'describe'> {
  return device === PHONE
    ? { data: PhoneResult, describe: (data) => (data as PhoneResult).text }
    : (consoleOf(sport, device) ?? driverOf(sport, device));
}

export function consoleOf(sport: Sport, device: string): OperatorConsole | undefined {
  return sport.consoles?.find(({ id }) => id === device);
}
