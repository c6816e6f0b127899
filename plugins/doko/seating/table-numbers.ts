// A round's tables as matches, in the order that gives fixed players their own numbers.

import { oneTo } from 'agon/sdk';
import type { Entrant, PlannedMatch, StageView } from 'agon/sdk';
import type { Doko } from '../fields';

/** A fixed player's table changes places with the one that would have had their number. */
export function numberedTables(
  stage: StageView<Doko>,
  round: number,
  tables: readonly (readonly Entrant<Doko>[])[],
): PlannedMatch<Doko>[] {
  const taken = new Set(stage.round(round).games.map(({ number }) => number));
  const free = oneTo(taken.size + tables.length).filter((at) => !taken.has(at));
  const ordered = [...tables];
  for (const table of tables) {
    const wanted = table.find(({ fields }) => fields.fixedTable)?.fields.fixedTable;
    const [from, to] = [ordered.indexOf(table), free.indexOf(wanted ?? 0)];
    if (to >= 0 && to < ordered.length) [ordered[from], ordered[to]] = [ordered[to], table];
  }
  return ordered.map((table) => ({ round, sides: table.map(({ id }) => [id]) }));
}
