// The rounds, phases and jump-offs that a class may come to, each with its course and its table.

import { message } from 'agon/sdk';
import type { Message } from 'agon/sdk';
import type { Stage } from '../fields';
import { rulings } from '../records';
import { WITH_CLOCK, WITH_JUMP_OFF } from '../settings';
import type { Scheme, Settings } from '../settings';
import { profileOf } from './profiles';
import type { Leg } from './ride';

const SECOND: Partial<Record<Scheme, Leg['role']>> = {
  twoPhases: 'phase',
  twoPhasesSpecial: 'phase',
  delayed: 'round',
  twoRounds: 'round',
  winningRound: 'winning',
  teams: 'round',
};

const hundredths = (value: number): number => Math.round(value * 100);

/** @example fencesOf('1-3 4ab') // 1, 2, 3, 4a, 4b */
export function fencesOf(text: string): string[] {
  const found = [...text.toLowerCase().matchAll(/(\d+)(?:-(\d+)|([a-c]+))?/g)];
  return found.flatMap(([, first, last = first, elements]) => {
    const number = Number(first);
    if (elements) return [...elements].map((element) => `${number}${element}`);
    const length = Math.max(1, Number(last) - number + 1);
    return Array.from({ length }, (_, at) => String(number + at));
  });
}

/** In seconds, rounded up (FEI 2026, art. 252). */
export const timeFor = (length: number, speed: number): number => Math.ceil((length * 60) / speed);

function rolesOf({ scheme, jumpOffs, teamsReturning }: Settings): Leg['role'][] {
  const second = scheme === 'teams' && teamsReturning === 0 ? undefined : SECOND[scheme];
  const count = scheme === 'immediate' ? 1 : WITH_JUMP_OFF.includes(scheme) ? jumpOffs : 0;
  return [
    second === 'phase' ? 'phase' : 'round',
    ...(second ? [second] : []),
    ...Array<Leg['role']>(count).fill('jumpOff'),
  ];
}

type Course = [fences: string, length: number, speed: number, allowed: number | undefined];

export function courseOf(set: Settings, { round, role }: Pick<Leg, 'round' | 'role'>): Course {
  if (round === 1) return [set.fences, set.courseLength, set.speed, set.timeAllowed];
  return role === 'jumpOff'
    ? [set.jumpOffFences, set.jumpOffLength, set.jumpOffSpeed, set.jumpOffAllowed]
    : [set.secondFences, set.secondLength, set.secondSpeed, set.secondAllowed];
}

function tableOf({ scheme, laterTableC }: Settings, round: number): Leg['table'] {
  if (scheme === 'accumulator') return 'points';
  const mayTurn = ['tableA', 'immediate', 'twoPhases'].includes(scheme);
  return scheme === 'tableC' || (mayTurn && laterTableC && round > 1) ? 'C' : 'A';
}

function optimumOf({ optimumTime, optimumRule }: Settings, allowed: number): number {
  return optimumTime ?? (optimumRule === 'tenth' ? Math.ceil((allowed * 9) / 10) : allowed - 4);
}

/** `ruled` is the time allowed that the jury has set for a round, in seconds. */
export function legsFor(
  settings: Settings,
  ruled: (round: number) => number | undefined = () => undefined,
): Leg[] {
  const profile = profileOf(settings);
  return rolesOf(settings).map((role, at) => {
    const round = at + 1;
    const [fences, length, speed, typed] = courseOf(settings, { round, role });
    const allowed = ruled(round) ?? typed ?? timeFor(length, speed);
    const table = tableOf(settings, round);
    const isFirstTimed = WITH_CLOCK.includes(settings.scheme) && settings.againstClock;
    const againstClock = round === 1 ? isFirstTimed : role !== 'jumpOff' || settings.jumpOffClock;
    const isTimedJumpOff = role === 'jumpOff' && againstClock;
    const seconds = round === 1 ? profile.tableCSeconds : profile.laterTableCSeconds;
    const limit = table !== 'C' ? 2 * allowed : length >= profile.longCourse ? 180 : 120;
    return {
      round,
      role,
      table,
      againstClock: againstClock && table !== 'C',
      fences: fencesOf(fences),
      hasJoker: table === 'points' && settings.hasJoker,
      length,
      speed,
      allowed: table === 'C' ? null : hundredths(allowed),
      limit: hundredths(settings.timeLimit ?? limit),
      optimum: settings.scheme === 'optimum' ? hundredths(optimumOf(settings, allowed)) : null,
      knockDown: hundredths(table === 'C' ? seconds : profile.knockDown),
      disobediences: profile.disobediences.split(/ +/).map(Number).map(hundredths),
      timeStep: hundredths(isTimedJumpOff ? 1 : profile.timeStep),
      timePenalty: hundredths(isTimedJumpOff ? profile.jumpOffTimePenalty : profile.timePenalty),
      correction: hundredths(profile.correction),
    };
  });
}

export function rulingFor(
  stage: Stage,
  round: number,
): { id: number; seconds: number } | undefined {
  const found = stage
    .records(rulings)
    .find(({ fields }) => fields.stageId === stage.id && fields.round === round);
  return found && { id: found.id, seconds: found.fields.seconds };
}

export const legsOf = (stage: Stage): Leg[] =>
  stage.memo('legs', () => legsFor(stage.settings, (round) => rulingFor(stage, round)?.seconds));

/** A round that the format no longer has is read like its last. */
export const legOf = (stage: Stage, round: number): Leg =>
  legsOf(stage)[round - 1] ?? legsOf(stage).at(-1)!;

export function legName(stage: Stage, round: number): Message {
  const { role } = legOf(stage, round);
  const alike = legsOf(stage).filter((leg) => leg.role === role);
  const number = round - alike[0].round + 1;
  const isOnly = role === 'jumpOff' && alike.length === 1;
  return message(isOnly ? 'leg.onlyJumpOff' : `leg.${role}`, { number });
}
