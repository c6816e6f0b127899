// Writes start lists, and keeps the later ones in step with the rides.

import { matchIn } from 'agon/sdk';
import type { EntryId, MatchId } from 'agon/sdk';
import type { Editor, Pair } from '../fields';
import { legsOf } from '../rules/legs';
import { hasBegun, orderOf, pairIn } from '../rules/pairs';
import { dueIn, followsAtOnce } from '../rules/qualifying';

/** Gives a round this order. Whoever has no start in it gets one, and rides stay with their pairs. */
export function writeOrder(editor: Editor, round: number, order: readonly Pair[]): void {
  const { stage } = editor;
  const starts = order.map(({ id }) => matchIn(stage, id, round));
  for (const [at, start] of starts.entries()) {
    if (!start) editor.addMatch({ round, number: at + 1, sides: [[order[at].id]] });
    else if (start.number !== at + 1) editor.updateMatch(start.id, { number: at + 1 });
  }
}

/** A pair's start, which goes to the end of the list if it has none. A class needs no draw. */
export function startFor(editor: Editor, id: EntryId, round: number): MatchId {
  if (editor.stage.rounds.length === 0) writeOrder(editor, 1, orderOf(editor.stage, 1));
  const { stage } = editor;
  const number = (stage.round(round).games.at(-1)?.number ?? 0) + 1;
  return matchIn(stage, id, round)?.id ?? editor.addMatch({ round, number, sides: [[id]] });
}

/**
 * A round that has begun takes in nobody without the jury, and loses no ride. One that has not is
 * listed afresh whenever others are due; until then an order made by hand stays.
 */
function follow(editor: Editor, round: number): void {
  const { stage } = editor;
  const due = round > legsOf(stage).length ? [] : dueIn(stage, round);
  const { games } = stage.round(round);
  const dropped = games.filter((start) => !start.result && !due.includes(pairIn(stage, start)));
  const missing = due.filter(({ id }) => !matchIn(stage, id, round));
  const isAtOnce = missing.length > 0 && followsAtOnce(stage, round);
  const isOpen = !hasBegun(stage, round);
  for (const { id } of dropped) editor.removeMatch(id);
  if (isAtOnce) for (const { id } of missing) startFor(editor, id, round);
  else if (isOpen && missing.length > 0) writeOrder(editor, round, due);
}

export function followResults(editor: Editor): void {
  const { stage } = editor;
  const last = Math.max(legsOf(stage).length, stage.rounds.at(-1)?.number ?? 0);
  for (let round = 2; round <= last; round++) follow(editor, round);
}
