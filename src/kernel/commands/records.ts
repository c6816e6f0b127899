// The routes that every list declared by a plugin gets.

import { Data, Str } from '../fields/decorators';
import { message } from '../messages';
import { putRecord, removeRecord } from '../writes/records';
import { asValues, command, RowId } from './command';

class NewRecord {
  @Str() list!: string;
  @Data() values!: unknown;
}

class OnRecord {
  @RowId() recordId!: number;
}

class RecordPatch extends OnRecord {
  @Data() values!: unknown;
}

export const recordCommands = [
  command('record.add', "Adds a row to one of the sport's lists.", NewRecord, (tx, input) => {
    putRecord(tx, input.list, input.values);
    return message('did.addRecord', { list: message(`record.${input.list}.title`) });
  }),

  command('record.update', 'Changes a row of such a list.', RecordPatch, (tx, input) => {
    const { id, list, fields } = tx.state.get('records', input.recordId);
    putRecord(tx, list, { ...fields, ...asValues(input.values) }, id);
    return message('did.updateRecord', { list: message(`record.${list}.title`) });
  }),

  command('record.remove', 'Removes a row of such a list.', OnRecord, (tx, input) => {
    const { id, list } = tx.state.get('records', input.recordId);
    removeRecord(tx, id);
    return message('did.removeRecord', { list: message(`record.${list}.title`) });
  }),
];
