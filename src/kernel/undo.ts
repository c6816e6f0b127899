// Undo is a new command that puts a journal entry's rows back; redo is the undo of that.

import { ERASURE } from './erasure';
import { message, refuse } from './messages';
import type { Message } from './messages';
import type { JournalEntry, JournalLine } from './model';
import { sameRow } from './same';
import { plannedRounds } from './stage-view';
import type { Operation, Transaction } from './transaction';

function summaryOfUndoing(summary: Message): Message {
  const what = summary.params?.what;
  if (what !== undefined && summary.key === 'did.undo') return message('did.redo', { what });
  if (what !== undefined && summary.key === 'did.redo') return message('did.undo', { what });
  return message('did.undo', { what: summary });
}

function leavesRoundsUnplanned(tx: Transaction): boolean {
  return tx.state.all('stages').some(({ id }) => {
    const stage = tx.stage(id);
    return (stage.rounds.at(-1)?.number ?? 0) > plannedRounds(tx.sport, stage);
  });
}

export function undoOperation(entry: JournalEntry): Operation {
  const what = entry.summary;
  return {
    type: 'history.undo',
    undoes: entry.revision,
    run(tx) {
      if (entry.changes.some((change) => change.table === 'details' && !change.before)) {
        refuse('undo.creation');
      }
      if (entry.type === ERASURE) refuse('undo.erasure');
      for (const { table, id, after } of entry.changes) {
        if (!sameRow(tx.state.find(table, id), after)) refuse('undo.changed', { what }, 'conflict');
      }
      for (const { table, id, before } of entry.changes) {
        if (before) tx.put(table, before);
        else tx.remove(table, id);
        tx.clearedOnPurpose.add(id);
      }
      const gainedDependants = entry.changes.some(
        ({ id, before }) => !before && tx.state.hasReferrers(id),
      );
      const touchesSettings = entry.changes.some(({ after }) => after && 'settings' in after);
      if (gainedDependants || (touchesSettings && leavesRoundsUnplanned(tx))) {
        refuse('undo.dependants', { what }, 'conflict');
      }
      return summaryOfUndoing(what);
    },
  };
}

export interface UndoTargets {
  readonly undo: JournalLine | null;
  readonly redo: JournalLine | null;
}

/** What one desk's undo and redo keys would take back, given the journal oldest first. */
export function undoTargets(
  lines: readonly JournalLine[],
  actor: string,
  desk: string | null,
): UndoTargets {
  let undoable: JournalLine[] = [];
  let redoable: JournalLine[] = [];
  for (const line of lines) {
    const redoes = line.summary.key === 'did.redo';
    undoable = undoable.filter(({ revision }) => revision !== line.undoes);
    redoable = redoable.filter(({ revision }) => revision !== line.undoes);
    if (line.actor !== actor || line.desk !== desk || ERASURE === line.type || line.revision === 1)
      continue;
    if (line.undoes === null) redoable = [];
    (line.undoes === null || redoes ? undoable : redoable).push(line);
  }
  return { undo: undoable.at(-1) ?? null, redo: redoable.at(-1) ?? null };
}
