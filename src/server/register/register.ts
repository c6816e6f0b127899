// The register's lists in the database, and in memory once they are searched.

import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Field } from '../../kernel/fields/field';
import { LIMITS } from '../../kernel/limits';
import { refuse } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { People } from '../../kernel/people';
import { sameData } from '../../kernel/same';
import { registerFields } from '../../toolkit/register/fields';
import { searchNames, searchText } from '../../toolkit/register/search';
import { ChangeStream } from '../live/change-stream';
import { Queue } from '../queue';
import { Sports } from '../sports/sports';
import { chunks, Database, insertAll } from '../storage/database';
import { RegisterLists, RegisterRows } from '../storage/schema';
import type { RegisterList } from '../storage/schema';

export interface ListRow {
  readonly id: number;
  readonly values: Values;
}

export interface LoadedList {
  readonly list: RegisterList;
  readonly fields: readonly Field[];
  readonly rows: readonly ListRow[];
  /** What a search looks through, for each row. */
  readonly texts: readonly string[];
}

export interface ListChange {
  /** A row without an id is new. */
  readonly put?: readonly { readonly id?: number; readonly values: Values }[];
  readonly remove?: readonly number[];
  readonly head?: Partial<Pick<RegisterList, 'name' | 'asOf' | 'address'>>;
}

@Injectable()
export class Register {
  private readonly loaded = new Map<string, Promise<LoadedList>>();
  private readonly locks = new Queue();
  private readonly searchTexts = new WeakMap<ListRow, string>();

  constructor(
    private readonly database: Database,
    private readonly sports: Sports,
    changes: ChangeStream,
  ) {
    changes.subscribe((message) => message.type === 'reset' && this.loaded.clear());
  }

  lists(): Promise<RegisterList[]> {
    return this.database.read((manager) => manager.find(RegisterLists, { order: { name: 'ASC' } }));
  }

  create(list: RegisterList): Promise<void> {
    return this.database.write(async (manager) => {
      if (!(await manager.existsBy(RegisterLists, { id: list.id })))
        await insertAll(manager, RegisterLists, [list]);
    });
  }

  remove(id: string): Promise<void> {
    return this.locks.run(id, async () => {
      await this.database.write(async (manager) => {
        await manager.delete(RegisterRows, { listId: id });
        await manager.delete(RegisterLists, { id });
      });
      this.loaded.delete(id);
    });
  }

  open(id: string): Promise<LoadedList> {
    if (!this.loaded.has(id)) {
      const loading = this.load(id);
      this.loaded.set(id, loading);
      loading.catch(() => this.loaded.delete(id));
    }
    return this.loaded.get(id)!;
  }

  async search(id: string, query: string, limit: number): Promise<ListRow[]> {
    const { rows, texts } = await this.open(id);
    return query ? searchNames(texts, query, limit).map((at) => rows[at]) : rows.slice(0, limit);
  }

  /** `decide` sees the list as it is when the change is stored. */
  change(id: string, decide: (list: LoadedList) => ListChange): Promise<void> {
    return this.locks.run(id, async () => {
      const old = await this.open(id);
      const { put = [], remove = [], head } = decide(old);
      let lastId = old.rows.at(-1)?.id ?? 0;
      const written = put.map((row) => ({ id: row.id ?? ++lastId, values: row.values }));
      const gone = new Set([...remove, ...put.flatMap((row) => row.id ?? [])]);
      const rows = [...old.rows.filter((row) => !gone.has(row.id)), ...written].sort(
        (a, b) => a.id - b.id,
      );
      if (rows.length > LIMITS.registerRows)
        refuse('table.tooManyRows', { max: LIMITS.registerRows });
      const list = { ...old.list, ...head, size: rows.length };
      await this.database.write(async (manager) => {
        for (const ids of chunks([...gone]))
          await manager.delete(RegisterRows, { listId: id, id: In(ids) });
        await insertAll(
          manager,
          RegisterRows,
          written.map((row) => ({ ...row, listId: id })),
        );
        await manager.update(RegisterLists, { id }, list);
      });
      this.loaded.set(id, Promise.resolve(this.indexed(list, rows)));
    });
  }

  /** What taking in some rows changes: those known are updated, and the rest added. */
  merging(
    { fields, rows }: LoadedList,
    incoming: readonly Values[],
  ): Required<Pick<ListChange, 'put'>> & { unlisted: number[] } {
    const known = new People(fields, rows, (row) => row.values);
    const unlisted = new Set(rows.map(({ id }) => id));
    const put = incoming.flatMap((values): NonNullable<ListChange['put']> => {
      const row = known.take(values);
      if (!row) return [{ values }];
      unlisted.delete(row.id);
      const merged = { ...row.values, ...values };
      return sameData(merged, row.values) ? [] : [{ id: row.id, values: merged }];
    });
    return { put, unlisted: [...unlisted] };
  }

  private indexed(list: RegisterList, rows: readonly ListRow[]): LoadedList {
    const fields = registerFields(this.sports.get(list.sport).sport, list.kind);
    const searched = fields
      .filter(({ type, identifies }) => type === 'text' || type === 'list' || identifies)
      .map(({ name }) => name);
    const textOf = (row: ListRow): string => {
      if (!this.searchTexts.has(row))
        this.searchTexts.set(row, searchText(searched.map((name) => row.values[name])));
      return this.searchTexts.get(row)!;
    };
    return { list, fields, rows, texts: rows.map(textOf) };
  }

  private async load(id: string): Promise<LoadedList> {
    const [list, rows] = await this.database.read(
      async (manager) =>
        [
          await manager.findOneBy(RegisterLists, { id }),
          await manager.find(RegisterRows, {
            select: { id: true, values: true },
            where: { listId: id },
            order: { id: 'ASC' },
          }),
        ] as const,
    );
    return this.indexed(list ?? refuse('register.noSuchList', undefined, 'missing'), rows);
  }
}
