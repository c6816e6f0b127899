// A formula: pools or none, and the brackets that follow. It stands for a chain of stages.

import { Choice, Flag, Group, Int, List, refuse, Str } from 'agon/sdk';
import type { RecordList, StagePlan } from 'agon/sdk';
import type { Stage, TableTennis } from '../fields';
import { BRACKET, LINE_TABLE, POOLS } from '../settings';
import { hasPools, KINDS, LARGEST_POOL, MOST_EXITS } from './shape';
import type { Kind } from './shape';

export class Exit {
  @Int({ min: 0, max: 512 }) takes = 0;
  @Flag() perPool = false;
  @Choice(KINDS) kind: Kind = 'knockout';
  @Flag() thirdPlace = false;
  @Choice([2, 3, 4]) gamesToWin = 3;
  @Str(LINE_TABLE) lineTable = '';
}

/** With neither a size nor a count it has no pools, and its one exit takes everybody. */
export class Formula {
  @Int({ min: 3, max: LARGEST_POOL, optional: true }) poolSize?: number;
  @Int({ min: 1, max: 128, optional: true }) poolCount?: number;
  @Choice([2, 3, 4]) gamesToWin = 3;
  @List(Group(Exit), { max: MOST_EXITS }) exits: Exit[] = [];
}

export class NamedFormula extends Formula {
  @Str({ key: 'formulaName' }) name!: string;
}

export const savedFormulas: RecordList<NamedFormula> = {
  id: 'formulas',
  fields: NamedFormula,
  hidden: true,
};

export function checkFormula(formula: Formula): void {
  const { exits } = formula;
  if (!hasPools(formula) && exits.length !== 1) refuse('formula.oneBracket');
  const rest = exits.slice(0, -1).findIndex(({ takes }) => takes === 0);
  if (rest >= 0) refuse('formula.restNotLast', { number: rest + 1 });
}

export function plansOf(formula: Formula): StagePlan<TableTennis>[] {
  const { poolSize, poolCount, gamesToWin, exits } = formula;
  if (!hasPools(formula))
    return [{ format: BRACKET, settings: { ...exits[0], takes: 0, perPool: false } }];
  return [
    { format: POOLS, settings: { poolSize, poolCount, gamesToWin } },
    ...exits.map((exit) => ({ format: BRACKET, after: 0, settings: { ...exit } })),
  ];
}

export function exitOf({ settings }: Pick<Stage, 'settings'>): Exit {
  const { takes, perPool, kind, thirdPlace, gamesToWin, lineTable } = settings;
  return { takes, perPool, kind, thirdPlace, gamesToWin, lineTable };
}

/** The formula that an event's stages amount to. */
export function formulaOf({ stages }: Stage): Formula {
  const [{ format, settings }] = stages;
  const { poolSize, poolCount, gamesToWin } = settings;
  if (format !== POOLS) return { gamesToWin, exits: [exitOf(stages[0])] };
  const exits = stages.filter((stage) => stage.format === BRACKET).map(exitOf);
  return { ...(poolCount ? { poolCount } : { poolSize }), gamesToWin, exits };
}
