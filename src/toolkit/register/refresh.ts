// Compares entries with a register's list, and takes over the differences that are chosen.

import type { Entrant } from '../../kernel/contract/stage';
import type { Field } from '../../kernel/fields/field';
import { message } from '../../kernel/messages';
import type { Values } from '../../kernel/model';
import { fullName } from '../../kernel/names';
import { People, playerValues } from '../../kernel/people';
import { sameData } from '../../kernel/same';
import type { Operation } from '../../kernel/transaction';
import { putRosterMember, updateEntry } from '../../kernel/writes/entries';

export interface Difference {
  readonly entryId: number;
  /** The entry's person, or one of its roster. */
  readonly playerId: number;
  readonly name: string;
  readonly status: 'same' | 'differs' | 'notFound' | 'ambiguous';
  readonly changes: readonly {
    readonly field: string;
    readonly old: unknown;
    readonly value: unknown;
  }[];
}

export function differencesFrom(
  fields: readonly Field[],
  rows: Iterable<Values>,
  entrants: readonly Entrant[],
): Difference[] {
  const listed = new People(fields, rows, (values) => values);
  const everybody = entrants.flatMap(({ id: entryId, name, player, people }) =>
    people.length > 0
      ? people.map((member) => ({ entryId, name: fullName(member), player: member }))
      : [{ entryId, name, player }],
  );
  return everybody.map(({ entryId, name, player }) => {
    const who = { entryId, playerId: player.id, name };
    const own = playerValues(player);
    const [found, another] = listed.candidates(own);
    if (!found || another) return { ...who, status: found ? 'ambiguous' : 'notFound', changes: [] };
    const changes = Object.entries({ firstName: '', ...found })
      .filter(([field, value]) => !sameData(value, own[field]))
      .map(([field, value]) => ({ field, old: own[field] ?? null, value }));
    return { ...who, status: changes.length > 0 ? 'differs' : 'same', changes };
  });
}

export function refreshOperation(list: string, differences: readonly Difference[]): Operation {
  return {
    type: 'entry.refresh',
    run(tx) {
      for (const { entryId, playerId, changes } of differences) {
        const values = Object.fromEntries(changes.map(({ field, value }) => [field, value]));
        if (tx.state.get('entries', entryId).roster.includes(playerId))
          putRosterMember(tx, entryId, values, playerId);
        else updateEntry(tx, entryId, values);
      }
      return message('did.refresh', { list, count: differences.length });
    },
  };
}
