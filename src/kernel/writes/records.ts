// Rows of the lists that a plugin declares.

import type { Sport } from '../contract/sport';
import { fieldsOf } from '../fields/decorators';
import { mapEntryIds } from '../fields/field';
import type { Field } from '../fields/field';
import { validate } from '../fields/validate';
import { refuse } from '../messages';
import type { ListRecord, RecordId } from '../model';
import type { Transaction } from '../transaction';

export function recordFields(sport: Sport, list: string): readonly Field[] {
  const declared = sport.records?.find(({ id }) => id === list);
  return declared ? fieldsOf(declared.fields) : refuse('record.unknownList', { list });
}

export function putRecord(
  tx: Transaction,
  list: string,
  values: unknown,
  id?: RecordId,
): ListRecord {
  const declared = recordFields(tx.sport, list);
  const fields = validate(declared, values);
  const entryIds = new Set<number>();
  mapEntryIds({ type: 'group', fields: declared }, fields, (entryId) => {
    entryIds.add(entryId);
    return entryId;
  });
  const row = { list, fields, entryIds: [...entryIds] };
  if (id === undefined) return tx.insert('records', row);
  return tx.put('records', { ...row, id: tx.state.get('records', id).id });
}

/** An official leaves the pools and matches that they were given. */
export function removeRecord(tx: Transaction, id: number): void {
  for (const slot of tx.state.pointingAt('slots', tx.state.get('records', id).id)) {
    tx.put('slots', { ...slot, officialIds: slot.officialIds.filter((other) => other !== id) });
  }
  tx.remove('records', id);
}
