// The cross table, a round robin's grid, and the progress table.

import { Choice, placeColumn, placeText, upTo } from 'agon/sdk';
import type { DocumentTable, EntryId, StandingRow, TableColumn, TableDocument } from 'agon/sdk';
import { cardsAfter } from '../cards';
import type { GameTurn, Turn } from '../cards';
import { starOf } from '../fields';
import type { Draughts } from '../fields';
import { pointsText } from '../points';
import { standings } from '../ranking/standings';
import type { Settings } from '../settings';
import { byStartNumber } from '../start-numbers';
import { boardsOf, closingLine, personCells, personColumns, starNote } from './parts';
import type { Sheet } from './parts';
import { figureCells, figureColumns, standingsNotes } from './standings';

export type RowOrder = 'place' | 'number';
type Line = StandingRow<Draughts>;

/** The points; `+` or `-` for a forfeit; nothing while the game is open. */
export function gameMark({ outcome, played, points, plus }: GameTurn, settings: Settings): string {
  if (outcome === null) return '';
  if (!played) return outcome === 'win' ? '+' : '-';
  return pointsText(points, settings) + (plus > 0 ? '+' : plus < 0 ? '-' : '');
}

function linesOf({ stage, round }: Sheet, order: RowOrder): readonly Line[] {
  const { rows } = stage.standings(standings, round);
  const compare = byStartNumber(stage);
  return order === 'place' ? rows : rows.toSorted((a, b) => compare(a.entrant, b.entrant));
}

function roundColumns({ round, t }: Sheet): TableColumn[] {
  return upTo(round).map((at) => ({
    id: `round${at + 1}`,
    label: t('column.round', { round: at + 1 }),
    align: 'right',
  }));
}

/** Opponents are named by their row, which the first column gives. */
function framed(
  sheet: Sheet,
  order: RowOrder,
  middle: readonly TableColumn[],
  cellsOf: (turns: readonly Turn[], row: number, rowOf: (id: EntryId) => number) => string[],
  legend: string,
): DocumentTable {
  const { stage, round, t } = sheet;
  const lines = linesOf(sheet, order);
  const rowNumbers = new Map(lines.map(({ entrant }, at) => [entrant.id, at + 1]));
  const cards = cardsAfter(stage, round);
  const rows = lines.map((line, at) => {
    const cells = cellsOf(cards(line.entrant.id).turns, at + 1, (id) => rowNumbers.get(id)!);
    return {
      row: at + 1,
      place: placeText(line, t),
      ...personCells(stage, line.entrant),
      ...Object.fromEntries(middle.map(({ id }, column) => [id, cells[column] ?? ''])),
      ...figureCells(sheet, line),
    };
  });
  const isRowNumber = (id: RowOrder): boolean =>
    rows.every((row: Record<string, unknown>) => String(row[id]) === String(row.row));
  return {
    columns: [
      ...(isRowNumber(order) ? [] : [{ id: 'row', label: '#', align: 'right' } as const]),
      ...(order === 'place' ? [placeColumn(t)] : []),
      ...personColumns(sheet, ['club']),
      ...middle,
      ...figureColumns(sheet),
      ...(order === 'place' ? [] : [placeColumn(t)]),
    ],
    rows,
    notes: [legend, ...starNote(boardsOf(stage, 1, round), t), ...standingsNotes(sheet)],
  };
}

export function crossTable(sheet: Sheet, order: RowOrder): DocumentTable {
  const { stage, t } = sheet;
  const cell = (turn: Turn, rowOf: (id: EntryId) => number): string => {
    const points = pointsText(turn.points, stage.settings);
    if (turn.kind === 'absent') return turn.points > 0 ? `(${points})` : '';
    if (turn.kind === 'bye') return `${t('cross.bye')} ${points}${starOf(turn.board)}`;
    const mark = gameMark(turn, stage.settings);
    return `${rowOf(turn.opponent)}${turn.colour}${mark}${starOf(turn.board)}`;
  };
  return framed(
    sheet,
    order,
    roundColumns(sheet),
    (turns, _, rowOf) => turns.map((turn) => cell(turn, rowOf)),
    t('cross.legend'),
  );
}

export function gridTable(sheet: Sheet, order: RowOrder): DocumentTable {
  const { settings } = sheet.stage;
  const columns = linesOf(sheet, order).map((_, at): TableColumn => {
    return { id: `against${at + 1}`, label: String(at + 1), align: 'centre' };
  });
  const cellsOf = (
    turns: readonly Turn[],
    row: number,
    rowOf: (id: EntryId) => number,
  ): string[] => {
    const cells = columns.map((_, at): string[] => (at + 1 === row ? ['■'] : []));
    for (const turn of turns) {
      if (turn.kind === 'game')
        cells[rowOf(turn.opponent) - 1].push(gameMark(turn, settings) + starOf(turn.board));
    }
    return cells.map((marks) => marks.filter(Boolean).join('·'));
  };
  return framed(sheet, order, columns, cellsOf, sheet.t('cross.gridLegend'));
}

export function progressTable(sheet: Sheet): DocumentTable {
  const { stage, round, t } = sheet;
  const columns = roundColumns(sheet);
  const rows = linesOf(sheet, 'place').map((line) => {
    let total = 0;
    const totals = cardsAfter(
      stage,
      round,
    )(line.entrant.id).turns.map((turn, at) => {
      const text = pointsText((total += turn.points), stage.settings);
      const cell = turn.kind === 'absent' ? { text, tone: 'faint' } : text + starOf(turn.board);
      return [columns[at].id, cell];
    });
    return {
      place: placeText(line, t),
      ...personCells(stage, line.entrant),
      ...Object.fromEntries(totals),
    };
  });
  return {
    columns: [
      placeColumn(t),
      ...personColumns(sheet, ['club', 'rating']),
      ...columns.map((column, at) => ({ ...column, strong: at === round - 1 })),
    ],
    rows,
    notes: [...starNote(boardsOf(stage, 1, round), t), closingLine(sheet)],
  };
}

class Options {
  @Choice(['place', 'number']) rowOrder: RowOrder = 'place';
}

const HEAD = { scope: 'standings', public: 'results' } as const;

export function crossTableDocument(id: string, order: RowOrder): TableDocument<Draughts> {
  return { ...HEAD, id, landscape: true, tables: (context) => [crossTable(context, order)] };
}

export const gridDocument: TableDocument<Draughts, Options> = {
  ...HEAD,
  id: 'grid',
  options: Options,
  formats: ['round-robin'],
  landscape: true,
  tables: (context) => [gridTable(context, context.options.rowOrder)],
};

export const progressDocument: TableDocument<Draughts> = {
  ...HEAD,
  id: 'progress',
  tables: (context) => [progressTable(context)],
};
