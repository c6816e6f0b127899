// One event in memory: frozen rows, an index of who points at whom, and caches per competition.

import { message, refuse } from './messages';
import { TABLE_NAMES } from './model';
import type {
  Change,
  CompetitionId,
  EntryId,
  EventRow,
  Observation,
  Row,
  Snapshot,
  TableName,
  Tables,
} from './model';
import { entriesOf, referencesOf } from './references';

const NONE: readonly never[] = [];

const byId = (first: Row, second: Row): number => first.id - second.id;

function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}

function perTable<Value>(make: (table: TableName) => Value): Record<TableName, Value> {
  const pairs = TABLE_NAMES.map((table) => [table, make(table)]);
  return Object.fromEntries(pairs) as Record<TableName, Value>;
}

function keptIn<Value>(
  caches: Map<number, Map<string, unknown>>,
  id: number,
  key: string,
  derive: () => Value,
): Value {
  let cache = caches.get(id);
  if (!cache) caches.set(id, (cache = new Map()));
  if (!cache.has(key)) cache.set(key, derive());
  return cache.get(key) as Value;
}

/** In a competition's cache: the subjects whose observations it has read, null for all. */
const OBSERVED = 'agon observed';

export class EventState {
  revision = 0;
  /** The greatest id ever given out. */
  lastId = 0;

  private readonly rows = perTable(() => new Map<number, Row>());
  private readonly referrers = perTable(() => new Map<number, Set<number>>());
  /** What `pointingAt` found, until one of those rows changes. */
  private readonly found = perTable(() => new Map<number, Row[]>());
  private readonly bySubject = new Map<string, Set<Observation>>();
  private readonly observationKeys = new Set<string>();
  private readonly caches = new Map<CompetitionId, Map<string, unknown>>();
  private readonly entryCaches = new Map<EntryId, Map<string, unknown>>();
  private readonly seeingAll = new Set<CompetitionId>();

  static from(snapshot: Partial<Snapshot>, revision = 0, lastId = 0): EventState {
    const state = new EventState();
    state.revision = revision;
    state.lastId = lastId;
    for (const table of TABLE_NAMES) {
      for (const row of snapshot[table] ?? []) state.write(table, row.id, row);
    }
    return state;
  }

  get event(): EventRow {
    const [event] = this.all('details');
    if (!event) throw new Error('The state holds no event');
    return event;
  }

  find<Table extends TableName>(table: Table, id: number): Tables[Table] | undefined {
    return this.rows[table].get(id) as Tables[Table] | undefined;
  }

  get<Table extends TableName>(table: Table, id: number): Tables[Table] {
    return this.find(table, id) ?? refuse('row.gone', { row: message(`row.${table}`) }, 'missing');
  }

  count(table: TableName): number {
    return this.rows[table].size;
  }

  /** Oldest first. */
  all<Table extends TableName>(table: Table): Tables[Table][] {
    return [...this.rows[table].values()].sort(byId) as Tables[Table][];
  }

  /** In no order. */
  each<Table extends TableName>(table: Table): Iterable<Tables[Table]> {
    return this.rows[table].values() as Iterable<Tables[Table]>;
  }

  /** Oldest first. The competition's cache then lasts only until these change. */
  observationsFor(competitionId: CompetitionId, subject: string | null): Observation[] {
    this.cached(competitionId, OBSERVED, () => new Set<string | null>()).add(subject);
    return subject === null ? this.all('observations') : this.observationsOf(subject);
  }

  /** Oldest first, the retracted too. */
  observationsOf(subject: string): Observation[] {
    return [...(this.bySubject.get(subject) ?? [])].sort(byId);
  }

  /** The competition's cache then lasts only until any competition changes. */
  seesEverything(competitionId: CompetitionId): void {
    this.seeingAll.add(competitionId);
  }

  hasObservation(device: string, key: string): boolean {
    return this.observationKeys.has(`${device} ${key}`);
  }

  /** The rows of a table that point at an id, oldest first: a round's matches, say. */
  pointingAt<Table extends TableName>(table: Table, id: number): Tables[Table][] {
    return this.referring(table, id).slice();
  }

  /** The same, and the very same list until one of its rows changes. */
  referring<Table extends TableName>(table: Table, id: number): readonly Tables[Table][] {
    const referrers = this.referrers[table].get(id);
    if (!referrers) return NONE;
    let found = this.found[table].get(id);
    if (!found) {
      found = Array.from(referrers, (referrer) => this.rows[table].get(referrer)!).sort(byId);
      this.found[table].set(id, found);
    }
    return found as Tables[Table][];
  }

  hasReferrers(id: number): boolean {
    return TABLE_NAMES.some((table) => this.referrers[table].has(id));
  }

  snapshot(): Snapshot {
    return perTable((table) => this.all(table)) as Snapshot;
  }

  /** Keeps a derived value until something that the competition can see has changed. */
  cached<Value>(competitionId: CompetitionId, key: string, derive: () => Value): Value {
    return keptIn(this.caches, competitionId, key, derive);
  }

  /** Keeps a derived value until anything changes but a slot or a match without that entry. */
  cachedFor<Value>(entryId: EntryId, key: string, derive: () => Value): Value {
    return keptIn(this.entryCaches, entryId, key, derive);
  }

  apply(changes: readonly Change[]): void {
    for (const change of changes) this.write(change.table, change.id, change.after);
  }

  revert(changes: readonly Change[]): void {
    for (const change of changes) this.write(change.table, change.id, change.before);
  }

  write(table: TableName, id: number, row: Row | null): void {
    const index = this.referrers[table];
    const old = this.rows[table].get(id);
    if (old) {
      this.dropCaches(table, old);
      for (const [, target] of referencesOf(table, old)) {
        index.get(target)?.delete(id);
        this.found[table].delete(target);
        if (index.get(target)?.size === 0) index.delete(target);
      }
      this.rows[table].delete(id);
      if ('subject' in old) {
        this.bySubject.get(old.subject)?.delete(old);
        this.observationKeys.delete(`${old.device} ${old.key}`);
      }
    }
    if (row) {
      this.rows[table].set(id, freeze(row));
      this.lastId = Math.max(this.lastId, id);
      if ('subject' in row) {
        this.bySubject.set(row.subject, (this.bySubject.get(row.subject) ?? new Set()).add(row));
        this.observationKeys.add(`${row.device} ${row.key}`);
      }
      for (const [, target] of referencesOf(table, row)) {
        index.set(target, (index.get(target) ?? new Set<number>()).add(id));
        this.found[table].delete(target);
      }
      this.dropCaches(table, row);
    }
  }

  private dropCaches(table: TableName, row: Row): void {
    if ('sides' in row) for (const id of entriesOf(row)) this.entryCaches.delete(id);
    else if (table !== 'slots' && this.entryCaches.size > 0) this.entryCaches.clear();
    if (this.caches.size === 0) return;
    const affected = this.competitionsSeeing(table, row);
    if (affected) [...affected, ...this.seeingAll].forEach((id) => this.caches.delete(id));
    else this.caches.clear();
    this.seeingAll.clear();
  }

  /** Null where all of them see the row. */
  private competitionsSeeing(table: TableName, row: Row): number[] | null {
    if (table === 'competitions') return [row.id];
    if (table === 'players') {
      return this.pointingAt('entries', row.id).map((entry) => entry.competitionId);
    }
    if ('subject' in row) {
      return [...this.caches].flatMap(([id, cache]) => {
        const read = cache.get(OBSERVED) as Set<string | null> | undefined;
        return read?.has(null) || read?.has(row.subject) ? id : [];
      });
    }
    if ('competitionId' in row) return [row.competitionId];
    const stage = 'stageId' in row ? this.find('stages', row.stageId) : undefined;
    return stage ? [stage.competitionId] : null;
  }
}
