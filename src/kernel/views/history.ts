// What a command did or would do, and lines of the history.

import { describeMatch, resultText } from '../describe';
import { entryValuesOf } from '../entry-fields';
import type { Execution } from '../execute';
import type { Translate } from '../messages';
import type { Change, JournalLine, TableName, Values } from '../model';
import { entrantOf } from '../stage-view';
import { problemViews } from './context';
import type { ProblemView, ViewContext } from './context';

export interface HistoryLine extends Omit<JournalLine, 'summary' | 'commandId' | 'desk'> {
  readonly summary: string;
}

export function historyLine(
  { revision, type, actor, at, summary, reason, undoes }: JournalLine,
  t: Translate,
): HistoryLine {
  return { revision, type, actor, at, summary: t(summary), reason, undoes };
}

export interface CommandOutcome {
  /** False for a dry run, and for a command that changes nothing. */
  readonly stored: boolean;
  /** The event's revision with this change. */
  readonly revision: number;
  readonly summary: string;
  readonly problems: readonly ProblemView[];
  /** The results that it takes away. */
  readonly cleared: readonly string[];
  readonly changes: readonly {
    readonly table: TableName;
    readonly id: number;
    /** The row's version before and after; null where it does not exist. */
    readonly from: number | null;
    readonly to: number | null;
  }[];
}

export function commandOutcome(
  { entry, problems, cleared }: Execution,
  stored: boolean,
  t: Translate,
): CommandOutcome {
  const versions = ({ table, id, before, after }: Change): CommandOutcome['changes'][number] => ({
    table,
    id,
    from: before?.version ?? null,
    to: after?.version ?? null,
  });
  return {
    stored,
    revision: entry.changes.length > 0 || stored ? entry.revision : entry.revision - 1,
    summary: t(entry.summary),
    problems: problemViews(problems, t),
    cleared: cleared.map((result) => t(result)),
    changes: entry.changes.map(versions),
  };
}

/** A row as somebody else has left it. */
export interface ConflictView {
  readonly id: number;
  /** Null once it is removed. */
  readonly version: number | null;
  readonly subject: string;
  readonly values: Values;
}

export function conflictView({ sport, state, t }: ViewContext, id: number): ConflictView {
  const match = state.find('matches', id);
  if (match) {
    const values = {
      ...match.fields,
      number: match.number,
      result: resultText(sport, state, match),
    };
    return { id, version: match.version, subject: t(describeMatch(state, match)), values };
  }
  const person = state.find('entries', id) ?? state.find('players', id);
  const entry = state.find('entries', id) ?? state.pointingAt('entries', id)[0];
  if (person) {
    const entrant = entrantOf(state, entry.id);
    return { id, version: person.version, subject: entrant.name, values: entryValuesOf(entrant) };
  }
  const event = state.find('details', id);
  const record = state.find('records', id);
  const row = event ?? record ?? state.find('competitions', id) ?? state.find('rounds', id);
  const values = { ...event, ...record?.fields, ...(row && 'settings' in row ? row.settings : {}) };
  return { id, version: row?.version ?? null, subject: '', values };
}
