// An event held in memory with its journal: what the command line and tests work on.
// It runs the same operations as the server, without storage or workers.

import { operationOf } from './commands/catalogue';
import { createEvent } from './commands/event';
import type { NewEvent } from './commands/event';
import type { ImportedEvent } from './contract/file-format';
import type { DrawReport } from './contract/format';
import type { Standings } from './contract/ranking';
import type { EntryValues, Sport } from './contract/sport';
import type { SportTypes, StageView } from './contract/stage';
import { drawOperation, planDraw } from './drawing/draw';
import { nextRounds } from './drawing/task';
import { commit, execute } from './execute';
import type { Envelope, Execution } from './execute';
import { importOperation } from './importing';
import type { ImportOptions } from './importing';
import type { DrawRequest, EntryId, JournalEntry, MatchId, StageId } from './model';
import { MAX_SEED, seededRandom } from './random';
import type { Random } from './random';
import { standingsOf } from './ranking/standings';
import type { StandingsQuery } from './ranking/standings';
import { allStages, formatOf, viewStage } from './stage-view';
import { EventState } from './state';
import type { Operation } from './transaction';
import { undoOperation } from './undo';

export interface LocalOptions {
  readonly actor?: string;
  /** Seeds every draw and invention that names no seed of its own. */
  readonly seed?: number;
  readonly now?: () => string;
}

type Answers = Pick<Envelope, 'confirm' | 'expect' | 'dryRun' | 'reason'>;

/** Warnings count as confirmed unless a call passes `confirm: false`. */
export class LocalEvent<T extends SportTypes = SportTypes> {
  private readonly random: Random;

  constructor(
    readonly sport: Sport<T>,
    readonly state = new EventState(),
    readonly journal: JournalEntry[] = [],
    private readonly options: LocalOptions = {},
  ) {
    this.random = seededRandom(options.seed ?? 1);
  }

  static create<T extends SportTypes>(
    sport: Sport<T>,
    event: NewEvent,
    options?: LocalOptions,
  ): LocalEvent<T> {
    const local = new LocalEvent(sport, undefined, undefined, options);
    local.perform(createEvent(event));
    return local;
  }

  /** The first stage, which is the only one in most events. */
  get stage(): StageView<T> {
    return this.stages[0];
  }

  get stages(): StageView<T>[] {
    return allStages(this.state) as StageView<T>[];
  }

  perform(operation: Operation, answers: Answers = {}): Execution {
    const execution = execute(this.sport, this.state, operation, {
      commandId: `local-${this.state.revision + 1}`,
      actor: this.options.actor ?? 'agon',
      at: this.options.now?.() ?? new Date(0).toISOString(),
      seed: this.random.int(1, MAX_SEED),
      confirm: true,
      ...answers,
    });
    if (!answers.dryRun && execution.entry.changes.length > 0) {
      commit(this.state, execution.entry);
      this.journal.push(execution.entry);
    }
    return execution;
  }

  /** @example event.run('entry.update', { entryIds: [id], values: { status: 'withdrawn' } }) */
  run(type: string, input: object, answers?: Answers): Execution {
    return this.perform(operationOf(this.sport, type, input), answers);
  }

  /** Adds entries, each a name or a row of values, and returns their ids. */
  add(entries: readonly (string | Partial<EntryValues<T>>)[]): EntryId[] {
    const { entry } = this.run('entry.add', {
      competitionId: this.stage.competition.id,
      entries: entries.map((values) => (typeof values === 'string' ? { name: values } : values)),
    });
    return entry.changes.filter(({ table }) => table === 'entries').map(({ id }) => id);
  }

  /** Makes the next draw, or the one described. */
  draw(wanted: Partial<DrawRequest> = {}, answers?: Answers): Execution {
    const stageId = wanted.stageId ?? this.stage.id;
    const request: DrawRequest = {
      stageId,
      rounds: wanted.rounds ?? nextRounds(this.sport, viewStage(this.state, stageId)),
      replace: wanted.replace ?? false,
      seed: wanted.seed ?? this.random.int(1, MAX_SEED),
      ...(wanted.entryIds && { entryIds: wanted.entryIds }),
    };
    return this.perform(drawOperation(request, planDraw(this.sport, this.state, request)), answers);
  }

  /** Enters a result in the sport's notation. */
  enter(matchId: MatchId, text: string, answers?: Answers): Execution {
    return this.run('result.enter', { matchId, text }, answers);
  }

  import(imported: ImportedEvent<T>, options: Partial<ImportOptions> = {}): Execution {
    return this.perform(importOperation(imported, { source: 'file', ...options }));
  }

  /** Takes back a revision, by default the last. */
  undo(revision = this.state.revision): Execution {
    const entry = this.journal.find((candidate) => candidate.revision === revision);
    if (!entry) throw new RangeError(`The journal has no revision ${revision}`);
    return this.perform(undoOperation(entry));
  }

  standings(query?: StandingsQuery, stageId: StageId = this.stage.id): Standings<T> {
    return standingsOf(this.sport, this.state, stageId, query) as Standings<T>;
  }

  report(round: number, stageId: StageId = this.stage.id): DrawReport {
    const stage = viewStage(this.state, stageId);
    return formatOf(this.sport, stage).report?.(stage, round) ?? { rules: [] };
  }
}
