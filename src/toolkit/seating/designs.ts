// Plans that mathematics knows to repeat no partner, with the people put on them by lot.

import { groupBy } from '../../kernel/group-by';
import type { Random } from '../../kernel/random';
import { sum, upTo } from '../figures';
import { KNOWN_PLANS } from './known-plans';
import { areAlike, seatInOrder } from './problem';
import type { SeatedRound, SeatingProblem } from './problem';
import { firstGrouping } from './rests';

/** For each round, the sides, as points numbered from 0. */
export type Design = number[][][];

/** A ring with four multipliers, whose differences send no two of its first `turns` elements to one. */
interface Ring {
  readonly size: number;
  readonly turns: number;
  /** `side + multiplier[row] * turn` */
  shift(side: number, row: number, turn: number): number;
}

function integersModulo(size: number): Ring {
  const turns = size / (size % 3 === 0 ? 3 : size % 2 === 0 ? 2 : 1);
  return { size, turns, shift: (side, row, turn) => (side + row * turn) % size };
}

/**
 * Polynomials over the integers modulo 2 or 3, with the multipliers 0, 1, x and x + 1. The modulus,
 * x^k + x + 1, x^k + 1 or x^k - x + 1, has no root, so all their differences can be divided by.
 */
function polynomials(prime: number, degree: number): Ring {
  const size = prime ** degree;
  const linear = prime === 2 ? 1 : -(degree % 2);
  const digitsOf = (value: number): number[] =>
    upTo(degree).map((at) => Math.floor(value / prime ** at) % prime);
  const shift = (side: number, row: number, turn: number): number => {
    const digits = digitsOf(turn);
    const top = digits[degree - 1];
    const timesX = digits.map((_, at) =>
      at === 0 ? -top : digits[at - 1] - (at === 1 ? linear * top : 0),
    );
    const total = digitsOf(side).map(
      (digit, at) => digit + (row & 1) * digits[at] + (row >> 1) * timesX[at],
    );
    return sum(total.map((digit, at) => ((digit + prime) % prime) * prime ** at));
  };
  return { size, turns: size, shift };
}

function product(first: Ring, second: Ring): Ring {
  return {
    size: first.size * second.size,
    turns: first.turns * second.turns,
    shift: (side, row, turn) =>
      first.shift(side % first.size, row, turn % first.size) +
      first.size * second.shift(Math.floor(side / first.size), row, Math.floor(turn / first.size)),
  };
}

function ringOf(size: number): Ring {
  for (const prime of [2, 3]) {
    let degree = 0;
    while (size % prime ** (degree + 1) === 0) degree++;
    if (degree > 1) return product(polynomials(prime, degree), ringOf(size / prime ** degree));
  }
  return integersModulo(size);
}

/** Four rows of points, and a side takes one of each. Those of one row meet only in the last rounds. */
function sidesOfFour(people: number, wanted: number): Design {
  const sides = people / 4;
  const ring = ringOf(sides);
  const across = upTo(Math.min(wanted, ring.turns)).map((turn) =>
    upTo(sides).map((side) => upTo(4).map((row) => row * sides + ring.shift(side, row, turn))),
  );
  const within = designFor(sides, 4, wanted - across.length).map((round) =>
    upTo(4).flatMap((row) => round.map((side) => side.map((point) => row * sides + point))),
  );
  return [...across, ...within];
}

/** Up to `wanted` rounds with no two on one side twice; none where no design is known. */
export function designFor(people: number, size: number, wanted: number): Design {
  const known = KNOWN_PLANS[size]?.[people]?.slice(0, wanted);
  if (known) return known.map((word) => [...groupBy(upTo(people), (at) => word[at]).values()]);
  return size === 4 && people % 4 === 0 && wanted > 0 ? sidesOfFour(people, wanted) : [];
}

/** Null unless a design fits all rounds. Where it runs out, it starts again with another lot. */
export function seatByDesign(problem: SeatingProblem, random: Random): SeatedRound[] | null {
  const { kept, open } = problem;
  const [{ people, tables, usualSize }] = open;
  const sizes = tables.flat();
  const isPlain = sum(sizes) === people.length && sizes.every((size) => size === usualSize);
  if (kept.length > 0 || !isPlain || !areAlike(open)) return null;
  const design = designFor(people.length, usualSize, open.length);
  if (design.length < 2) return null;
  const groups = firstGrouping(problem);
  // Group after group along the rows, whose points do not meet.
  const lots = upTo(Math.ceil(open.length / design.length)).map(() =>
    [...groupBy(random.shuffle(people), (person) => groups?.[person] ?? 0).values()].flat(),
  );
  return open.map((round, at) => {
    const points = random.shuffle(design[at % design.length]).flat();
    const lot = lots[Math.floor(at / design.length)];
    return seatInOrder(
      round,
      points.map((point) => lot[point]),
    );
  });
}
