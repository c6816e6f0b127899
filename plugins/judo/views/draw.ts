// A category's lines, before and after its draw.

import { spell } from 'agon/sdk';
import type { Problem, SportScreen } from 'agon/sdk';
import { dueIn, fightingCategories, isUnclassed } from '../categories/categories';
import { originOf } from '../entries';
import type { Category, Judo, Judoka } from '../fields';
import { drawNumbers } from '../systems/choice';
import { linesOf, poolLinesOf, systemOf } from '../systems/drawn';
import { checkDraw, format, undrawnOf } from '../systems/format';
import { poolLetter } from '../systems/numbering';
import { hasTeams } from '../teams/classes';
import { sheetView } from './sheet';
import type { SheetView } from './sheet';

export interface Drawn {
  readonly id: number;
  readonly name: string;
  readonly origin: string;
  readonly seed: number | null;
}

export interface DrawView {
  readonly isUnclassed: boolean;
  /** Other categories that are still to be drawn. */
  readonly waiting: number;
  /** The stage of the day's first category, if there is one. */
  readonly first: number | null;
  /** The pools, or the bracket's quarters. */
  readonly parts: readonly {
    readonly letter: string;
    readonly lines: readonly { readonly number: number; readonly judoka: Drawn | null }[];
  }[];
  readonly outside: readonly Drawn[];
  readonly problems: readonly { severity: Problem['severity']; text: string }[];
  readonly sheet: SheetView | null;
}

interface Layout {
  readonly lines: readonly (Judoka | null)[];
  readonly numbers: readonly number[];
  readonly pools: readonly (readonly number[])[];
}

function layoutOf(category: Category): Layout {
  if (category.field) {
    const [lines, pools] = [linesOf(category), poolLinesOf(category)];
    const numbers = drawNumbers(category, systemOf(category), { lines: lines.length, pools });
    return { lines, pools, numbers };
  }
  const { table, numbers, given } = undrawnOf(category, dueIn(category));
  return { lines: numbers.map((_, line) => given.get(line) ?? null), numbers, pools: table.pools };
}

function quartersOf(count: number): number[][] {
  const size = Math.max(2, count / 4);
  return Array.from({ length: count / size }, (_, quarter) =>
    Array.from({ length: size }, (_, at) => quarter * size + at),
  );
}

export const drawScreen: SportScreen<Judo> = {
  id: 'draw',
  replaces: 'draw',
  view(stage, t): DrawView {
    const due = dueIn(stage);
    const clashes = stage.field ? (format.report!(stage, 1).rules[0].cases ?? []) : [];
    const problems = stage.field || due.length === 0 ? [] : checkDraw(stage, due);
    const isPossible =
      stage.field || (due.length > 0 && problems.every((each) => each.severity !== 'error'));
    const { lines, numbers, pools }: Layout = isPossible
      ? layoutOf(stage)
      : { lines: [], numbers: [], pools: [] };
    const drawn = (judoka: Judoka): Drawn => ({
      id: judoka.id,
      name: judoka.name,
      origin: originOf(stage, judoka),
      seed: judoka.fields.seeding ?? null,
    });
    const categories = fightingCategories(stage);
    return {
      isUnclassed: isUnclassed(stage) && !hasTeams(stage),
      first: categories.find((other) => dueIn(other).length > 0)?.id ?? null,
      waiting: categories.filter(
        (other) => other.id !== stage.id && !other.field && dueIn(other).length > 0,
      ).length,
      parts: (pools.length > 0 ? pools : quartersOf(lines.length)).map((own, at) => ({
        letter: poolLetter(at),
        lines: own.map((line) => ({
          number: numbers[line],
          judoka: lines[line] && drawn(lines[line]),
        })),
      })),
      outside: due.filter(({ id }) => !lines.some((judoka) => judoka?.id === id)).map(drawn),
      problems: [
        ...problems.map(({ severity, message }) => ({ severity, text: t(message) })),
        ...clashes.map(({ text }) => ({ severity: 'notice' as const, text: spell(text, t) })),
      ],
      sheet: stage.field && sheetView(stage, t),
    };
  },
};
