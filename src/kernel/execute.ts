// Runs an operation against a state and returns its change set, leaving the state as it was.
// Whoever stores the event applies the changes once they are safe on disk.

import { advance } from './advance';
import type { Sport } from './contract/sport';
import { describeMatch, resultText } from './describe';
import { dispatch, followUp } from './follow-up';
import { movesCausedBy } from './intake';
import { checkIntegrity } from './integrity';
import { error, message, Refusal, refuse, warning } from './messages';
import type { Message, Problem } from './messages';
import { TABLE_NAMES } from './model';
import type { Change, JournalEntry } from './model';
import { seededRandom } from './random';
import type { EventState } from './state';
import { releaseReopened } from './stations/reopening';
import { Transaction } from './transaction';
import type { Operation } from './transaction';

/** Who asks, when, and what they have seen and agreed to. */
export interface Envelope {
  readonly commandId: string;
  readonly actor: string;
  readonly desk?: string;
  readonly at: string;
  readonly seed: number;
  /** The version of each row that the sender edits, by id. */
  readonly expect?: Readonly<Record<string, number>>;
  readonly confirm?: boolean;
  readonly reason?: string;
  /** Only say what would change; warnings then need no confirming. */
  readonly dryRun?: boolean;
}

export interface Execution {
  readonly entry: JournalEntry;
  readonly problems: readonly Problem[];
  /** The results that the command takes away, in words. */
  readonly cleared: readonly Message[];
}

/** Nothing is wrong, but the operator has to agree first. */
export class Unconfirmed extends Refusal {
  constructor(readonly execution: Execution) {
    super(execution.problems, 'unconfirmed');
  }
}

/** Somebody else changed a row since the sender saw it. */
export class Conflict extends Refusal {
  constructor(readonly rowIds: readonly number[]) {
    super([error('command.conflict')], 'conflict');
  }
}

function checkVersions(state: EventState, expect: Envelope['expect'] = {}): void {
  const stale = Object.keys(expect)
    .map(Number)
    .filter((id) => !TABLE_NAMES.some((table) => state.find(table, id)?.version === expect[id]));
  if (stale.length > 0) throw new Conflict(stale);
}

function changesOf(tx: Transaction, operation: Operation): [Change[], Message] {
  const { lastId } = tx.state;
  try {
    const summary = operation.run(tx);
    if (!operation.undoes) followUp(tx);
    advance(tx);
    if (tx.sport.stations) releaseReopened(tx);
    if (!operation.undoes) dispatch(tx);
    const changes = tx.changes();
    checkIntegrity(tx.state, changes);
    tx.problems.push(...movesCausedBy(tx, changes));
    return [changes, summary];
  } finally {
    tx.rollBack();
    tx.state.lastId = lastId;
  }
}

function clearedResults(tx: Transaction, changes: readonly Change[]): Message[] {
  return changes.flatMap(({ table, id, before, after }) => {
    if (table !== 'matches' || !before?.result || after?.result) return [];
    if (tx.clearedOnPurpose.has(id)) return [];
    const result = resultText(tx.sport, tx.state, before);
    return [message('match.withResult', { match: describeMatch(tx.state, before), result })];
  });
}

export function execute(
  sport: Sport,
  state: EventState,
  operation: Operation,
  envelope: Envelope,
): Execution {
  const exists = state.count('details') > 0;
  if (exists && state.event.shelf !== 'active' && operation.type !== 'event.shelve') {
    refuse(`event.frozen.${state.event.shelf}`, undefined, 'conflict');
  }
  checkVersions(state, envelope.expect);
  const tx = new Transaction(sport, state, seededRandom(envelope.seed), envelope.at);
  const [changes, summary] = changesOf(tx, operation);
  const cleared = clearedResults(tx, changes);
  const problems = [...tx.problems];
  if (cleared.length > 0) problems.push(warning('command.clears', { count: cleared.length }));
  const entry: JournalEntry = {
    revision: tx.revision,
    commandId: envelope.commandId,
    type: operation.type,
    actor: envelope.actor,
    desk: envelope.desk ?? null,
    at: envelope.at,
    summary,
    reason: envelope.reason || null,
    undoes: operation.undoes ?? null,
    changes,
  };
  const execution = { entry, problems, cleared };
  const warned = problems.some((problem) => problem.severity === 'warning');
  if (warned && !envelope.confirm && !envelope.dryRun) throw new Unconfirmed(execution);
  return execution;
}

/** Makes an executed command part of the state. */
export function commit(state: EventState, entry: JournalEntry): void {
  state.apply(entry.changes);
  state.revision = entry.revision;
}
