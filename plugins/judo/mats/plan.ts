// How much work a category is, how long a mat will take, and an even share for each mat.

import { Refusal, sum, upTo } from 'agon/sdk';
import { dueIn } from '../categories/categories';
import { settingsOf } from '../contest/rules-of';
import type { Category } from '../fields';
import { contestsLeft } from '../systems/drawn';
import { undrawnOf } from '../systems/format';
import { feedOf } from '../systems/table';
import { classesOf } from '../teams/classes';
import type { Mat } from './queue';

const SHORTEST_SECONDS = 180;
/** A shorter gap between two results is typing from paper, and a longer one is a break. */
const GAP_SECONDS = { min: 20, max: 900 };
const FEWEST_GAPS = 5;
/** With this many categories in turn on a mat, everybody gets some rest. */
const CATEGORIES_IN_A_GROUP = 3;

/** Before the draw it counts the contests without a bye, taking any ladder to be full. */
function expectedContests(category: Category): number {
  const due = dueIn(category);
  try {
    const { table, numbers } = undrawnOf(category, due);
    const present: number[] = [];
    for (const { feeds } of table.rows) {
      const filled = feeds.map(feedOf).filter((feed) => {
        if ('line' in feed) return numbers[feed.line] <= due.length;
        return 'rule' in feed || present[feed.contest - 1] > (feed.takes === 'loser' ? 1 : 0);
      });
      present.push(filled.length);
    }
    return present.filter((count) => count === 2).length;
  } catch (thrown) {
    if (thrown instanceof Refusal) return due.length;
    throw thrown;
  }
}

/** The contests still to be fought; for teams, those of every class. */
export function loadOf(category: Category): number {
  return category.memo('load', () => {
    const matches = category.field ? contestsLeft(category) : expectedContests(category);
    return matches * Math.max(1, classesOf(category).length);
  });
}

/** The day's seconds from one result to the next on a mat; null until that is known. */
export function paceOf({ ended }: Mat): number | null {
  const gaps = ended
    .slice(1)
    .map(
      ({ at, category }, before) =>
        (at - ended[before].at) / 1000 / (classesOf(category).length || 1),
    )
    .filter((gap) => gap >= GAP_SECONDS.min && gap <= GAP_SECONDS.max);
  return gaps.length < FEWEST_GAPS ? null : sum(gaps) / gaps.length;
}

export function secondsFor(category: Category, pace: number | null): number {
  const each = pace ?? Math.max(SHORTEST_SECONDS, settingsOf(category).contestSeconds);
  return Math.round(loadOf(category) * each);
}

/**
 * Deals categories, in the order of the day, into groups of about three a mat. Within a group the
 * largest goes first, each to the mat with the least so far. `loads` is what the mats have already.
 */
export function balance(
  categories: readonly Category[],
  loads: readonly number[],
  firstGroup: number,
): { category: Category; mat: number; matGroup: number }[] {
  const totals = [...loads];
  const groups = Math.ceil(categories.length / (CATEGORIES_IN_A_GROUP * loads.length));
  const left = [...categories];
  return upTo(groups).flatMap((group) =>
    left
      .splice(0, Math.ceil(left.length / (groups - group)))
      .sort((first, second) => loadOf(second) - loadOf(first))
      .map((category) => {
        const mat = totals.indexOf(Math.min(...totals));
        totals[mat] += loadOf(category);
        return { category, mat: mat + 1, matGroup: firstGroup + group };
      }),
  );
}
