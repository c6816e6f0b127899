// A JudoShiai category's draw and results.

import { refuse } from 'agon/sdk';
import type { ImportedResult, ImportedStage } from 'agon/sdk';
import { SIDES } from '../contest/score';
import type { Judo } from '../fields';
import type { Settings } from '../settings';
import { FORMAT } from '../systems/names';
import type { SystemId } from '../systems/names';
import { planOf } from '../systems/plan';
import { tableFor } from '../systems/systems';
import { feedOf } from '../systems/table';
import { boutOf, COLUMNS } from './shi-contests';
import type { Row } from './shi-rows';
import { SHI_TABLES } from './shi-settings';
import { matchNumberOf, teamMatchOf } from './shi-teams';

/** Below this a competitor's index says "not yet known" or "bye". */
const FIRST_INDEX = 10;

const POOL_SYSTEMS: Readonly<Partial<Record<number, SystemId>>> = {
  1: 'pool',
  2: 'double-pool',
  9: 'quad-pool',
  10: 'double-pool-2',
  11: 'best-of-three',
  12: 'double-pool-3',
};

const isBracket = (code: number): boolean => code >= 3 && code <= 7;

/** None for a category that is not drawn, or is drawn by a custom bracket. */
export function drawnSystem(category: Row): SystemId | undefined {
  const code = category.number('system');
  return isBracket(code) ? SHI_TABLES[category.number('table')] : POOL_SYSTEMS[code];
}

export interface ShiDraw {
  readonly stage: ImportedStage<Judo>;
  /** The first round that an entry who is out does not fight. */
  firstMissed(position: number): number;
}

/** `positionOf` finds a competitor's index among the imported entries. */
export function drawIn(
  category: Row,
  system: SystemId,
  contests: readonly Row[],
  settings: Settings,
  positionOf: (index: number) => number,
): ShiDraw {
  const code = category.number('system');
  const table = tableFor(
    system,
    isBracket(code) ? 2 ** code : category.number('numcomp'),
    settings,
  );
  const rows = new Map(
    contests.filter((row) => !matchNumberOf(row)).map((row) => [row.number('number'), row]),
  );
  const sidesOf = (number: number): (number | null)[] =>
    COLUMNS.map((column) => {
      const index = rows.get(number)?.number(column) ?? 0;
      return index < FIRST_INDEX ? null : positionOf(index);
    });
  // Draw numbers are not stored: they follow from who stands in the first contests.
  const lines = new Array<number | null>(table.lines).fill(null);
  for (const [at, { feeds }] of table.rows.entries()) {
    for (const side of SIDES) {
      const [feed, position] = [feedOf(feeds[side]), sidesOf(at + 1)[side]];
      if (!('line' in feed) || position === null) continue;
      if ((lines[feed.line] ?? position) !== position) refuse('shi.otherOrder', { number: at + 1 });
      lines[feed.line] = position;
    }
  }
  const field = lines.filter((position) => position !== null);
  if (new Set(field).size < (isBracket(code) ? Math.max(1, field.length) : table.lines))
    refuse('shi.incompleteDraw');
  const plan = planOf(system, table, lines);
  const results = plan.matches.flatMap(({ fields }, at): ImportedResult<Judo>[] => {
    const [row, sides] = [rows.get(at + 1), sidesOf(at + 1)];
    if (!row || sides.includes(null)) return [];
    const { result, partial } =
      settings.teams === 'none'
        ? {
            result: boutOf(row, fields?.role === 'pool' || fields?.role === 'finalPool'),
            partial: undefined,
          }
        : teamMatchOf(row, contests, settings.teamClasses.length);
    const isSkipped =
      system === 'best-of-three' && at === 2 && !partial && result?.winner === undefined;
    const mat = result ? 0 : row.number('forcedtatami');
    return isSkipped
      ? []
      : [
          {
            sides: sides.map((side) => [side!]),
            result,
            partial,
            station: mat ? String(mat) : undefined,
          },
        ];
  });
  const matches = plan.matches.map((match, at) => ({
    ...match,
    fields: { ...match.fields, delayed: rows.get(at + 1)?.number('comment') === 3 },
  }));
  return {
    stage: { format: FORMAT, drawn: { ...plan, matches, field, results } },
    firstMissed(position) {
      const own = matches.filter(
        (_, at) => sidesOf(at + 1).includes(position) && !sidesOf(at + 1).includes(null),
      );
      const open = own.filter(({ number }) => !boutOf(rows.get(number!)!, true));
      return Math.min(
        Math.max(0, ...own.map(({ round }) => round)) + 1,
        ...open.map(({ round }) => round),
      );
    },
  };
}
