// The one way to write: a command puts and removes rows, and those are its change set.

import type { Sport } from './contract/sport';
import type { StageView } from './contract/stage';
import { refuseErrors } from './messages';
import type { Message, Problem } from './messages';
import type { Change, Row, StageId, TableName, Tables, Unversioned } from './model';
import type { Random } from './random';
import { sameRow } from './same';
import { viewStage } from './stage-view';
import type { EventState } from './state';

export class Transaction {
  /** Warnings to confirm and notices to show. */
  readonly problems: Problem[] = [];
  /** Matches whose result the operator means to clear, so that this needs no confirming. */
  readonly clearedOnPurpose = new Set<number>();
  readonly revision: number;
  private readonly originals = new Map<number, { table: TableName; before: Row | null }>();

  constructor(
    readonly sport: Sport,
    readonly state: EventState,
    readonly random: Random,
    readonly now = '',
  ) {
    this.revision = state.revision + 1;
  }

  stage(id: StageId): StageView {
    return viewStage(this.state, id);
  }

  insert<Table extends TableName>(
    table: Table,
    row: Omit<Tables[Table], 'id' | 'version'>,
  ): Tables[Table] {
    return this.put(table, { ...row, id: this.state.lastId + 1 } as Tables[Table]);
  }

  put<Table extends TableName>(table: Table, row: Unversioned<Tables[Table]>): Tables[Table] {
    const stamped = { ...row, version: this.revision } as Tables[Table];
    this.write(table, stamped.id, stamped);
    return stamped;
  }

  remove(table: TableName, id: number): void {
    this.write(table, id, null);
  }

  warn(message: Message): void {
    this.problems.push({ severity: 'warning', message });
  }

  /** Refuses on errors, and keeps the rest for the operator. */
  report(problems: readonly Problem[]): void {
    refuseErrors(problems);
    this.problems.push(...problems);
  }

  /** What differs from the start. A row written back as it was is no change. */
  changes(): Change[] {
    return [...this.originals]
      .map(([id, { table, before }]) => ({
        table,
        id,
        before,
        after: this.state.find(table, id) ?? null,
      }))
      .filter((change) => !sameRow(change.before, change.after)) as Change[];
  }

  rollBack(): void {
    for (const [id, { table, before }] of this.originals) this.state.write(table, id, before);
  }

  private write(table: TableName, id: number, row: Row | null): void {
    if (!this.originals.has(id)) {
      this.originals.set(id, { table, before: this.state.find(table, id) ?? null });
    }
    this.state.write(table, id, row);
  }
}

/** A change to make. It returns the line that the history shows for it. */
export interface Operation {
  readonly type: string;
  /** The revision that it takes back. */
  readonly undoes?: number;
  run(tx: Transaction): Message;
}
