// The register's lists in the database, and in memory once they are searched.

import { randomUUID } from 'node:crypto';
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

import { Sports } from '../sports/sports';
import { Database } from '../storage/database';
import { chunks, insertAll } from '../storage/rows';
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
  private readonly loaded = new Map<
    string,
    { readonly edition: string; readonly list: Promise<LoadedList> }
  >();
  private readonly searchTexts = new WeakMap<ListRow, string>();

  constructor(
    private readonly database: Database,
    private readonly sports: Sports,
  ) {
    database.changes.subscribe(({ type }) => type === 'reset' && this.loaded.clear());
  }

  lists(organisationId: string): Promise<RegisterList[]> {
    return this.database.read((manager) =>
      manager.find(RegisterLists, { where: { organisationId }, order: { name: 'ASC' } }),
    );
  }

  create(list: Omit<RegisterList, 'edition' | 'size'>): Promise<void> {
    return this.database.write(async (manager) => {
      if (!(await manager.existsBy(RegisterLists, { id: list.id })))
        await insertAll(manager, RegisterLists, [{ ...list, edition: randomUUID(), size: 0 }]);
    });
  }

  async remove(organisationId: string, id: string): Promise<void> {
    await this.database.write(
      async (manager) => {
        const { affected } = await manager.delete(RegisterLists, { id, organisationId });
        if (affected) await manager.delete(RegisterRows, { listId: id });
      },
      { lock: `list ${id}` },
    );
    this.loaded.delete(id);
  }

  async open(organisationId: string, id: string): Promise<LoadedList> {
    const { edition } =
      (await this.database.read((manager) =>
        manager.findOneBy(RegisterLists, { id, organisationId }),
      )) ?? refuse('register.noSuchList', undefined, 'missing');
    if (this.loaded.get(id)?.edition !== edition) {
      const list = this.load(id);
      this.loaded.set(id, { edition, list });
      list.catch(() => this.loaded.delete(id));
    }
    return this.loaded.get(id)!.list;
  }

  search({ rows, texts }: LoadedList, query: string, limit: number): ListRow[] {
    return query ? searchNames(texts, query, limit).map((at) => rows[at]) : rows.slice(0, limit);
  }

  /** `decide` sees the list as it is when the change is stored. */
  change(
    organisationId: string,
    id: string,
    decide: (list: LoadedList) => ListChange,
  ): Promise<void> {
    return this.database.exclusively(`list ${id}`, async () => {
      const old = await this.open(organisationId, id);
      const { put = [], remove = [], head } = decide(old);
      let lastId = old.rows.at(-1)?.id ?? 0;
      const written = put.map((row) => ({ id: row.id ?? ++lastId, values: row.values }));
      const gone = new Set([...remove, ...put.flatMap((row) => row.id ?? [])]);
      const rows = [...old.rows.filter((row) => !gone.has(row.id)), ...written].sort(
        (a, b) => a.id - b.id,
      );
      if (rows.length > LIMITS.registerRows)
        refuse('table.tooManyRows', { max: LIMITS.registerRows });
      const list = { ...old.list, ...head, size: rows.length, edition: randomUUID() };
      await this.database.write(
        async (manager) => {
          const { affected } = await manager.update(
            RegisterLists,
            { id, edition: old.list.edition },
            list,
          );
          // It was deleted or restored meanwhile.
          if (affected !== 1) refuse('command.conflict', undefined, 'conflict');
          for (const ids of chunks([...gone]))
            await manager.delete(RegisterRows, { listId: id, id: In(ids) });
          await insertAll(
            manager,
            RegisterRows,
            written.map((row) => ({ ...row, listId: id })),
          );
        },
        { lock: `list ${id}` },
      );
      this.loaded.set(id, {
        edition: list.edition,
        list: Promise.resolve(this.indexed(list, rows)),
      });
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
    const [list, rows] = await this.database.snapshot(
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
