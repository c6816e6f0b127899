// Drawing every category, drawing by hand, and changing a draw that stands.

import { Int, isOpen, message, refuse, within } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import { categoryOf, dueIn, fightingCategories, isDrawnIn } from '../categories/categories';
import { contestsOf } from '../contest/contests';
import type { Category, Editor, Judo, Judoka } from '../fields';
import { isUnderWay, releaseIdleMats } from '../mats/dispatch';
import { drawNumbers, tableIn } from './choice';
import { linesOf, poolLinesOf, systemOf } from './drawn';
import { drawnLines, undrawnOf } from './format';
import { planOf } from './plan';
import type { Table } from './table';

const drawAll: SportCommand<Judo, 'stage'> = {
  id: 'drawAll',
  on: 'stage',
  hidden: true,
  run(editor) {
    const waiting = fightingCategories(editor.stage).filter(
      (category) => !category.field && dueIn(category).length > 0,
    );
    if (waiting.length === 0) refuse('draw.nothingLeft');
    for (const category of waiting)
      within(category.competition.name, () => editor.of(category).draw());
    releaseIdleMats(editor);
  },
};

/** One more judoka gets the line that a whole draw would give them. The seeds come first. */
const drawNext: SportCommand<Judo, 'stage'> = {
  id: 'drawNext',
  on: 'stage',
  hidden: true,
  run(editor) {
    const { stage, random } = editor;
    if (stage.field) refuse('stage.isDrawn');
    const due = dueIn(stage);
    const { numbers, given } = undrawnOf(stage, due);
    const [next] = random
      .shuffle(due.filter((judoka) => ![...given.values()].includes(judoka)))
      .sort((a, b) => (a.fields.seeding ?? 100) - (b.fields.seeding ?? 100));
    if (!next) refuse('draw.nothingLeft');
    editor.updateEntry(next.id, {
      drawNumber: numbers[drawnLines(stage, due, random).indexOf(next)],
    });
  },
};

function drawnTable(category: Category, count: number): Table {
  const settings = { ...category.settings, poolCount: poolLinesOf(category).length };
  return tableIn(category, systemOf(category), count, settings);
}

function redraw(editor: Editor, table: Table, lines: readonly (Judoka | null)[]): void {
  const { stage } = editor;
  const contests = contestsOf(stage);
  if (contests.some((contest) => isOpen(contest) && isUnderWay(stage, contest)))
    refuse('draw.underWay');
  const ids = lines.map((judoka) => judoka?.id ?? null);
  const plan = planOf(systemOf(stage), table, ids, contests[0]?.fields.turn);
  editor.redraw(
    plan,
    ids.filter((id) => id !== null),
  );
}

/** The newcomer joins the pool that grows with one more, and everybody else stays in theirs. */
function joinPool(editor: Editor, judoka: Judoka): void {
  const { stage } = editor;
  const table = drawnTable(stage, stage.field!.length + 1);
  const lines: Judoka[] = [];
  for (const [pool, own] of table.pools.entries())
    own.forEach((line, at) => (lines[line] = stage.groups[pool].entrants[at] ?? judoka));
  if (table.pools.length !== poolLinesOf(stage).length) refuse('draw.tooLate');
  redraw(editor, table, lines);
}

function seatInDraw(editor: Editor, judoka: Judoka, number: number | undefined): void {
  const { stage } = editor;
  const fought = (): number => contestsOf(editor.stage).filter(({ result }) => result).length;
  const [lines, before] = [linesOf(stage), fought()];
  const isLate = !isDrawnIn(stage, judoka.id);
  if (isLate && poolLinesOf(stage).length > 0) joinPool(editor, judoka);
  else {
    const table = drawnTable(stage, lines.length);
    const numbers = drawNumbers(stage, systemOf(stage), table);
    const byes = numbers.filter((_, line) => !lines[line]);
    const to = numbers.indexOf(number ?? Math.min(...byes));
    if (to < 0 || (isLate && lines[to])) refuse('draw.noBye');
    const seated = lines.map((each) => (each?.id === judoka.id ? lines[to] : each));
    redraw(editor, table, seated.with(to, judoka));
  }
  if (isLate && fought() < before) refuse('draw.tooLate');
}

class Seat {
  /** Left out, it takes the number away before the draw, and finds a late entry a bye after it. */
  @Int({ min: 1, max: 128, optional: true, hidden: true }) drawNumber?: number;
}

/** Whoever has that number changes places with them. */
const seat: SportCommand<Judo, 'entries', Seat> = {
  id: 'seat',
  on: 'entries',
  hidden: true,
  input: Seat,
  run(any, [judoka], { drawNumber }) {
    const editor = any.of(categoryOf(any.stage, judoka.id));
    if (editor.stage.field) {
      if (isDrawnIn(editor.stage, judoka.id)) editor.warn(message('draw.changesDraw'));
      return seatInDraw(editor, judoka, drawNumber);
    }
    const holder = editor.stage.entrants.find(({ fields }) => fields.drawNumber === drawNumber);
    if (holder && drawNumber)
      editor.updateEntry(holder.id, { drawNumber: judoka.fields.drawNumber });
    editor.updateEntry(judoka.id, { drawNumber });
  },
};

export const drawCommands = [drawAll, drawNext, seat];
