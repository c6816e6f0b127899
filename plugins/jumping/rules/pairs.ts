// Who rides, and what each ride came to.

import { fold, matchIn } from 'agon/sdk';
import type { Pair, Stage, Start } from '../fields';
import { legOf } from './legs';
import { BLANK, verdictOf } from './ride';
import type { Verdict } from './ride';

/** Stands for a rider or a horse that is not named yet. */
export const UNNAMED = 'X';

export const riderOf = ({ player }: Pair): string => `${player.firstName} ${player.name}`.trim();

export const horseOf = ({ player }: Pair): string => player.fields.animal || UNNAMED;

export const originOf = (pair: Pair): string =>
  [pair.club, pair.player.fields.nation].filter(Boolean).join(' · ');

export const labelOf = (pair: Pair): string => `${pair.number ?? ''} ${horseOf(pair)}`.trim();

export const isUnderX = (pair: Pair): boolean =>
  [riderOf(pair), horseOf(pair)].some((name) => fold(name) === fold(UNNAMED));

const known = (kind: string, name: string, number: string): string | null =>
  fold(name) === fold(UNNAMED) ? null : `${kind} ${fold(number) || fold(name)}`;

/** The same for all entries of one rider; null under X. */
export const riderKey = (pair: Pair): string | null =>
  known('rider', riderOf(pair), pair.player.fields.licence);

export const horseKey = (pair: Pair): string | null =>
  known('horse', horseOf(pair), pair.player.fields.horseNumber);

/** Such as "2015 bay gelding, Holsteiner, Alpha × Beta (Gamma)". */
export function breedingOf({ player: { fields } }: Pair): string {
  const looks = [fields.foaled, fields.coat, fields.horseSex].filter(Boolean).join(' ');
  const dam = [fields.mother, fields.mothersFather && `(${fields.mothersFather})`];
  const parents = [fields.father, dam.filter(Boolean).join(' ')].filter(Boolean).join(' × ');
  return [looks, fields.breed, parents].filter(Boolean).join(', ');
}

export const isEntered = ({ checkedIn, status }: Pair): boolean =>
  checkedIn && status !== 'waiting';

/** Neither outside the ranking nor a training ride. */
export const competes = (pair: Pair): boolean => !pair.unranked && !pair.fields.training;

export const pairIn = (stage: Stage, { sides }: Start): Pair => stage.entrant(sides[0].entries[0]);

/** Before there is a start list, the first round goes in the order of entry. */
export function orderOf(stage: Stage, round: number): Pair[] {
  const { games } = stage.round(round);
  if (round > 1 || games.length > 0) return games.map((start) => pairIn(stage, start));
  return stage.entrants
    .filter((pair) => stage.attends(pair, 1))
    .sort((first, second) => Number(second.fields.training) - Number(first.fields.training));
}

/** Leaving the class settles what was open. */
function judge(stage: Stage, pair: Pair, round: number): Verdict | undefined {
  const leg = legOf(stage, round);
  const ride = matchIn(stage, pair.id, round)?.result;
  if (pair.status === 'disqualified' && (ride || round === 1))
    return verdictOf({ ...(ride ?? BLANK), status: 'DQ' }, leg);
  if (ride) return verdictOf(ride, leg);
  if (pair.status === 'active' || pair.status === 'waiting') return undefined;
  return verdictOf({ ...BLANK, status: round === 1 ? 'NS' : 'WD' }, leg);
}

/** Undefined while it is still to ride. */
export function verdictIn(stage: Stage, pair: Pair, round: number): Verdict | undefined {
  const known = stage.memo('verdicts', (): Map<number, Verdict | undefined>[] => []);
  const ofRound = (known[round] ??= new Map());
  if (!ofRound.has(pair.id)) ofRound.set(pair.id, judge(stage, pair, round));
  return ofRound.get(pair.id);
}

export const hasBegun = (stage: Stage, round: number): boolean =>
  stage.round(round).games.some(({ result }) => result);

export const stillToRide = (stage: Stage, round: number): Pair[] =>
  orderOf(stage, round).filter((pair) => !verdictIn(stage, pair, round));
