// A whole ride as one line of text, such as `64.82 k3 r5a c`, for the desk, phones and the history.

import { error, refuse, warning } from 'agon/sdk';
import type { Problem, Random, Scoring } from 'agon/sdk';
import type { Jumping } from './fields';
import { legOf } from './rules/legs';
import { BLANK, elapsedOf, isTooDisobedient, REASONS, SOMEWHERE, verdictOf } from './rules/ride';
import type { Leg, Ride, Status } from './rules/ride';
import { clockOf, isClock, pointsText, readSeconds, secondsText, ticksOf } from './rules/time';

const WORDS: Record<Status, RegExp> = {
  EL: /^(el|elim|ausg?)$/,
  RT: /^(rt|ret|ab|abd|aufg?)$/,
  WD: /^(wd|verz)$/,
  DQ: /^(dq|dsq|di|disq)$/,
  NS: /^(ns|dns|np|ng)$/,
};

export const statusIn = (word: string): Status | undefined =>
  (Object.keys(WORDS) as Status[]).find((status) => WORDS[status].test(word.toLowerCase()));

function clockIn(text: string | undefined): string | undefined {
  if (!text) return undefined;
  return isClock(text) ? clockOf(ticksOf(text)) : refuse('ride.noClock', { text });
}

function withTimes(ride: Ride, word: string): Ride {
  const [, head, from, to, metres] =
    /^(p|i[1-9]@)?([^>]*)>([^>/]*)(?:\/([\d.]+))?$/.exec(word) ?? refuse('ride.unknown', { word });
  const [first, second] = [clockIn(from), clockIn(to)];
  if (!head) return { ...ride, start: first, finish: second };
  if (head === 'p' && first && second)
    return { ...ride, pauses: [...ride.pauses, { from: first, to: second }] };
  if (head === 'p' || !first) refuse('ride.unknown', { word });
  const trap = { trapAt: second, metres: metres ? Number(metres) : undefined };
  return { ...ride, splits: [...ride.splits, { point: Number(head[1]), at: first, ...trap }] };
}

function withWord(ride: Ride, word: string): Ride {
  const [, fault, fence = SOMEWHERE] = /^([kr])(\d{1,2}[a-c]?)?$/.exec(word) ?? [];
  const [status, reason] = [statusIn(word), REASONS.find((known) => known === word)];
  const figure = readSeconds(word.replace(/^[+-]/, ''));
  if (fault === 'k') return { ...ride, knocked: [...ride.knocked, fence] };
  if (fault === 'r') return { ...ride, refused: [...ride.refused, fence] };
  if (word === 'c') return { ...ride, corrections: ride.corrections + 1 };
  if (word === 'j') return { ...ride, joker: true };
  if (word === 'hand') return { ...ride, byHand: true };
  if (status) return { ...ride, status };
  if (reason) return { ...ride, status: ride.status ?? 'EL', reason };
  if (word.includes('>')) return withTimes(ride, word);
  if (figure === null) return refuse('ride.unknown', { word });
  if (/^[+-]/.test(word))
    return { ...ride, extra: ride.extra + (word[0] === '-' ? -1 : 1) * figure };
  return ride.net === undefined ? { ...ride, net: figure } : refuse('ride.twoTimes');
}

/** Of two bare figures the first is the penalties at the fences, as on a judge's sheet. */
export function parseRide(text: string): Ride {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const figures = words.flatMap((word, at) => (readSeconds(word) === null ? [] : [at]));
  const signed = words.map((word, at) =>
    figures.length > 1 && at === figures[0] ? `+${word}` : word,
  );
  if (figures.length > 1 && /:|[.,](?!(25|5|50|75|0|00)$)/.test(words[figures[0]]))
    refuse('ride.twoTimes');
  return signed.reduce(withWord, BLANK);
}

export function formatRide(ride: Ride): string {
  const { start = '', finish = '', net, extra } = ride;
  const at = (fence: string): string => (fence === SOMEWHERE ? '' : fence);
  return [
    ride.status,
    ride.reason,
    net !== undefined && secondsText(net),
    ...ride.knocked.map((fence) => `k${at(fence)}`),
    ...ride.refused.map((fence) => `r${at(fence)}`),
    ...Array<string>(ride.corrections).fill('c'),
    extra !== 0 && `${extra > 0 ? '+' : ''}${pointsText(extra)}`,
    ride.joker && 'j',
    (start || finish) && `${start}>${finish}`,
    ride.byHand && 'hand',
    ...ride.pauses.map(({ from, to }) => `p${from}>${to}`),
    ...ride.splits.map(
      ({ point, at: time, trapAt = '', metres }) =>
        `i${point}@${time}>${trapAt}${metres ? `/${metres}` : ''}`,
    ),
  ]
    .filter(Boolean)
    .join(' ');
}

/** No horse keeps up 20 m/s, so a typed time like that is a slip, or penalties without their time. */
const isTooFast = ({ net }: Ride, { length }: Leg): boolean =>
  net !== undefined && net < 5 * length;

export function rideProblems(ride: Ride, leg: Leg): Problem[] {
  const elapsed = elapsedOf(ride);
  const isOut = ride.status !== undefined || isTooDisobedient(ride, leg);
  const strange = [...ride.knocked, ...ride.refused].find(
    (fence) => fence !== SOMEWHERE && !leg.fences.includes(fence),
  );
  const problems = [
    !isOut && elapsed === null && error('ride.noTime'),
    !isOut && elapsed !== null && elapsed <= 0 && error('ride.noDuration'),
    !isOut && (elapsed ?? 0) > 360_000 && error('ride.finishFirst'),
    leg.table === 'points' && ride.knocked.includes(SOMEWHERE) && error('ride.whichFence'),
    !isOut &&
      isTooFast(ride, leg) &&
      warning('ride.tooFast', { time: secondsText(ride.net!), length: leg.length }),
    ride.joker && !leg.hasJoker && error('ride.noJoker'),
    strange && warning('ride.noSuchFence', { fence: strange, fences: leg.fences.join(' ') }),
    leg.table !== 'points' && verdictOf(ride, leg).jumping < 0 && error('ride.belowZero'),
  ];
  return problems.filter((problem) => typeof problem === 'object');
}

function invent(random: Random, leg: Leg): Ride {
  const luck = random.int(1, 40);
  if (luck === 1) return { ...BLANK, status: 'EL', reason: 'fall' };
  if (luck === 2) return { ...BLANK, status: 'RT' };
  const usual = leg.allowed ?? Math.floor(leg.limit * 0.6);
  const down = random.shuffle(leg.fences).slice(0, random.pick([0, 0, 0, 0, 1, 1, 2, 3]));
  return {
    ...BLANK,
    net: random.int(Math.floor(usual * 0.8), Math.floor(usual * 1.03)),
    knocked: leg.fences.filter((fence) => down.includes(fence)),
    refused: luck < 6 ? [random.pick(leg.fences)] : [],
    corrections: luck === 3 ? 1 : 0,
    joker: leg.hasJoker && luck % 2 === 0,
  };
}

export const scoring: Scoring<Jumping> = {
  parse: parseRide,
  format: formatRide,
  check: (ride, { stage, match }) => rideProblems(ride, legOf(stage, match.round)),
  outcomes: () => [null],
  random: (random, { stage, match }) => invent(random, legOf(stage, match.round)),
  choices: ['EL', 'RT', 'NS'].map((text) => ({ id: text, text })),
  keys: [' ', '.', 'k', 'r', 'c'],
  width: 18,
};
