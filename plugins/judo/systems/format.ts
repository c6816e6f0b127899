// A category's draw, and the sides that its pools earn.

import { error, message, notice, Refusal, warning } from 'agon/sdk';
import type { EntryId, Format, Problem, Random } from 'agon/sdk';
import { dueIn, isDrawnIn } from '../categories/categories';
import { contestsOf, isDecided, winnerOf } from '../contest/contests';
import type { Category, Judo, Judoka } from '../fields';
import { tendDeciders } from '../ranking/deciders';
import { openTies, poolsOf, rowsOf } from '../ranking/pools';
import { classesOf, hasTeams, isMixed } from '../teams/classes';
import { drawNumbers, systemFor, tableIn } from './choice';
import { clashesIn } from './drawn';
import { FORMAT } from './names';
import { placeOnLines } from './placing';
import { planOf } from './plan';
import { systemName } from './systems';
import type { Table } from './table';

interface Undrawn {
  readonly system: ReturnType<typeof systemFor>;
  readonly table: Table;
  readonly numbers: readonly number[];
  /** By line, those who were given one by hand. */
  readonly given: ReadonlyMap<number, Judoka>;
}

export function undrawnOf(category: Category, judoka: readonly Judoka[]): Undrawn {
  const system = systemFor(category, judoka.length);
  const table = tableIn(category, system, judoka.length);
  const numbers = drawNumbers(category, system, table);
  const given = new Map(judoka.map((each) => [numbers.indexOf(each.fields.drawNumber ?? 0), each]));
  given.delete(-1);
  return { system, table, numbers, given };
}

export function drawnLines(
  category: Category,
  judoka: readonly Judoka[],
  random: Random,
): (Judoka | null)[] {
  const { table, given } = undrawnOf(category, judoka);
  return placeOnLines(table, judoka, given, category.settings, random);
}

export function checkDraw(category: Category, judoka: readonly Judoka[]): Problem[] {
  if (hasTeams(category) && classesOf(category).length === 0) return [error('team.noClasses')];
  try {
    const { system } = undrawnOf(category, judoka);
    const unweighed = judoka.filter(({ fields }) => !fields.weight).map(({ name }) => name);
    const isWeighed = unweighed.length === 0 || unweighed.length === judoka.length;
    const name = category.competition.name || message('competition.unnamed');
    return [
      notice('system.chosen', { system: systemName(system), count: judoka.length }),
      ...(isWeighed ? [] : [warning('category.unweighed', { category: name, names: unweighed })]),
    ];
  } catch (thrown) {
    if (thrown instanceof Refusal) return [...thrown.problems];
    throw thrown;
  }
}

/** The third contest of a best of three exists only while the first two leave them level. */
function thirdContest(category: Category, line: number): readonly EntryId[] | null {
  const firstTwo = contestsOf(category).slice(0, 2);
  if (!firstTwo.every(isDecided)) return null;
  const winners = firstTwo.map((contest) => winnerOf(category, contest));
  const isLevel = winners.includes(0) === winners.includes(1);
  return isLevel ? firstTwo[0].sides[line - 1].entries : [];
}

function earn(category: Category, rule: string): readonly EntryId[] | null {
  const [number, place] = rule.slice(1).split('.').map(Number);
  if (rule.startsWith('B')) return thirdContest(category, number);
  if (rule.startsWith('G')) {
    const pool = poolsOf(category)[number - 1];
    if (!pool.isComplete) return null;
    const rows = rowsOf(category, pool);
    const row = rows.at(place - 1);
    if (!row) return [];
    return rows.some((other) => other !== row && other.place === row.place)
      ? null
      : [row.entrant.id];
  }
  // A decision contest takes the winner or loser of the one before.
  const contest = contestsOf(category).find((each) => each.number === number);
  if (!contest || !isDecided(contest)) return null;
  const winner = winnerOf(category, contest);
  if (winner === undefined) return [];
  return contest.sides[rule.startsWith('W') ? winner : 1 - winner].entries;
}

function problems(category: Category): Problem[] {
  const late = dueIn(category).filter(({ id }) => !isDrawnIn(category, id));
  const names = (judoka: readonly Judoka[]): string[] => judoka.map(({ name }) => name);
  return [
    ...(late.length > 0 ? [warning('category.notDrawnIn', { names: names(late) })] : []),
    ...openTies(category).map(({ tied }) => warning('pool.openTie', { names: names(tied) })),
  ];
}

export const format: Format<Judo> = {
  id: FORMAT,
  version: 1,
  draws: 'bracket',
  sides: { count: 2, maxSize: 1 },
  capacity: 128,
  check: ({ stage, rounds }) => checkDraw(stage, rounds[0].pool),
  draw({ stage, rounds: [{ pool }] }, random) {
    const { system, table } = undrawnOf(stage, pool);
    const lines = drawnLines(stage, pool, random).map((judoka) => judoka?.id ?? null);
    const firstClass = isMixed(stage) ? random.int(0, classesOf(stage).length - 1) : undefined;
    return planOf(system, table, lines, firstClass);
  },
  report(category, round) {
    const cases = (round === 1 ? clashesIn(category) : []).map((pair) => ({
      text: message('draw.clash', { club: pair[0].club, names: pair.map(({ name }) => name) }),
      entries: pair.map(({ id }) => id),
    }));
    return { rules: [{ id: 'clubMates', violations: cases.length, cases }] };
  },
  callsMatches: () => true,
  problems,
  earn,
  advance: tendDeciders,
};
