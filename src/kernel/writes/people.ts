// One person in several competitions is one row, so that a correction holds in all of them.

import { fieldsOf } from '../fields/decorators';
import type { PlayerId } from '../model';
import { fold } from '../names';
import type { Transaction } from '../transaction';

/** Replaces each player newer than `lastId` by an earlier one with the same identifying field. */
export function unitePeople(tx: Transaction, lastId: number): void {
  const identifiers = fieldsOf(tx.sport.fields.player).filter(({ identifies }) => identifies);
  const known = new Map<string, PlayerId>();
  for (const { id, fields } of [...tx.state.all('players')]) {
    const keys = identifiers
      .filter(({ name }) => fields[name])
      .map(({ name }) => `${name}=${fold(String(fields[name]))}`);
    const first = keys.map((key) => known.get(key)).find(Boolean);
    for (const key of keys) known.set(key, first ?? id);
    if (first === undefined || id <= lastId) continue;
    const same = (playerId: PlayerId): PlayerId => (playerId === id ? first : playerId);
    for (const entry of tx.state.pointingAt('entries', id)) {
      const members = entry.members.map((each) => ({ ...each, playerId: same(each.playerId) }));
      tx.put('entries', { ...entry, members, roster: entry.roster.map(same) });
    }
    tx.remove('players', id);
  }
}
