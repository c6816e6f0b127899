// A new event from an old one: its set-up, and if wanted its entries, but never draws or results.

import { EventDetails } from './event-fields';
import { fieldsOf } from './fields/decorators';
import { pickValues, validateAs } from './fields/validate';
import { message } from './messages';
import { MAX_SEED } from './random';
import type { EventState } from './state';
import type { Operation } from './transaction';

export interface CopyOptions {
  readonly name: string;
  readonly date: string;
  readonly withEntries: boolean;
}

/** Rows keep their ids, which mean something only within their event. */
export function copyOperation(source: EventState, options: CopyOptions): Operation {
  return {
    type: 'event.copy',
    run(tx) {
      const { event } = source;
      const { name, date } = validateAs(EventDetails, {
        ...pickValues(fieldsOf(EventDetails), event),
        name: options.name,
        date: options.date,
      });
      const publicity = { ...event.publicity, ...(!options.withEntries && { hiddenPlayers: [] }) };
      tx.put('details', { ...event, name, date, endDate: null, shelf: 'active', publicity });
      for (const table of ['pictures', 'competitions', 'rounds', 'stations'] as const) {
        for (const row of source.all(table)) tx.put(table, row);
      }
      for (const stage of source.all('stages'))
        tx.put('stages', { ...stage, field: null, accepted: null });
      for (const entry of options.withEntries ? source.all('entries') : []) {
        const { playerId } = entry.members[entry.members.length - 1];
        for (const id of [playerId, ...entry.roster]) tx.put('players', source.get('players', id));
        tx.put('entries', {
          ...entry,
          members: [{ playerId, fromRound: 1, toRound: null }],
          status: entry.status === 'waiting' ? 'waiting' : 'active',
          leftInRound: null,
          leftInStage: null,
          lot: tx.random.int(1, MAX_SEED),
          checkedIn: event.autoCheckIn,
          paid: false,
          absentRounds: [],
        });
      }
      const ofPlay = (tx.sport.records ?? []).filter(({ ofPlay }) => ofPlay).map(({ id }) => id);
      for (const record of source.all('records').filter(({ list }) => !ofPlay.includes(list))) {
        if (options.withEntries || record.entryIds.length === 0) tx.put('records', record);
      }
      return message('did.copyEvent', { name: event.name });
    },
  };
}
