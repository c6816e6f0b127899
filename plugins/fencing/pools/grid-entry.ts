// Typing a pool's grid: what the screen is given, and the command that takes one cell.

import { EntryRef, groupLabel, isOpen, message, refuse, Str } from 'agon/sdk';
import type { SportCommand, SportScreen, Translate } from 'agon/sdk';
import {
  boutFault,
  cellText,
  fencersOf,
  maxHits,
  readCell,
  relayOf,
  resultOf,
  typedCells,
} from '../bout';
import { refereesOf } from '../fields';
import type { Fencing, Stage } from '../fields';
import { POOLS } from '../settings';
import { pools } from './format';
import { gridOf } from './grid';
import type { GridRow } from './grid';

export interface PoolView {
  readonly id: number;
  readonly name: string;
  readonly details: string;
  readonly open: number;
  readonly rows: readonly GridRow[];
}

export interface PoolGridView {
  readonly stageId: number;
  readonly max: number;
  readonly pools: readonly PoolView[];
}

/** "Piste 2 · 10:30 · the referee". */
export function whereAndWho(stage: Stage, unitId: number, t: Translate): string {
  const { station, time } = stage.placementOf(unitId);
  return [station && t('station.name', { name: station }), time, refereesOf(stage, unitId)]
    .filter(Boolean)
    .join(' · ');
}

export const poolGrid: SportScreen<Fencing> = {
  id: 'pool-grid',
  replaces: 'results',
  appliesTo: ({ format }) => format === POOLS,
  view: (stage, t): PoolGridView => ({
    stageId: stage.id,
    max: maxHits(stage),
    pools: stage.groups.map((pool) => ({
      id: pool.id,
      name: t(groupLabel(pool)),
      details: whereAndWho(stage, pool.id, t),
      open: pool.matches.filter(isOpen).length,
      rows: gridOf(stage, pool, t),
    })),
  }),
};

class CellInput {
  /** The fencer of the cell's row. */
  @EntryRef({ hidden: true }) entryId!: number;
  @Str({ hidden: true }) text = '';
  /** What the operator saw in the cell, so that another desk's entry is not overwritten unasked. */
  @Str({ hidden: true, optional: true }) seen?: string;
}

/** Uneven pools keep a round from starting, but not from going on. */
function checkStart(stage: Stage): void {
  const hasBegun = stage.round(1).games.some(({ result, partial }) => result || partial);
  const [uneven] = hasBegun ? [] : (pools.problems?.(stage) ?? []);
  if (uneven) refuse(uneven.message.key, uneven.message.params);
}

function sameCell(typed: string, stored: string, max: number): boolean {
  const cell = readCell(typed, max);
  return (cell ? cellText(cell, max) : '') === stored;
}

/** A half-filled or impossible bout is kept as typed, and counts for nothing. */
export const enterCell: SportCommand<Fencing, 'match', CellInput> = {
  id: 'cell',
  on: 'match',
  formats: [POOLS],
  hidden: true,
  input: CellInput,
  run(editor, bout, { entryId, text, seen }) {
    const { stage } = editor;
    const max = maxHits(stage);
    const side = fencersOf(bout).indexOf(entryId);
    if (side < 0) refuse('bout.stranger');
    checkStart(stage);
    const cell = text === '' ? null : (readCell(text, max) ?? refuse('bout.badCell', { text }));
    const before = typedCells(bout, max);
    const cells = before.with(side, cell ? cellText(cell, max) : '');
    if (cells[side] === before[side] && (bout.result || !cell)) return;
    const wasSeen = seen === undefined || sameCell(seen, before[side], max);
    if (!wasSeen)
      editor.warn(
        message('bout.changedMeanwhile', { theirs: before[side] || '–', mine: cells[side] || '–' }),
      );
    if (relayOf(bout)) editor.warn(message('relay.replaced'));
    const typed = cells.flatMap((each) => readCell(each, max) ?? []);
    if (typed.length === 2 && !boutFault(typed, max))
      editor.updateMatch(bout.id, { result: resultOf(typed) });
    else
      editor.updateMatch(bout.id, { result: null, partial: typed.length > 0 ? { cells } : null });
  },
};
