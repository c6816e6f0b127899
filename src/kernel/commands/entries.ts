// Entries: adding, editing, numbering, substituting and removing them.

import { entryFieldsOf, entryValuesOf } from '../entry-fields';
import { Data, Flag, List } from '../fields/decorators';
import { labelOf } from '../fields/field';
import { message, refuse } from '../messages';
import type { Message } from '../messages';
import { compareNames, fullName } from '../names';
import { entrantOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { addEntries, completed, entrantsOf, playerPart, putRosterMember } from '../writes/entries';
import { moveEntries, removeEntry, updateEntry } from '../writes/entries';
import { asValues, command, RoundNumber, RowId } from './command';
import { Numbering } from './numbering';
import { Rewriting, rewritten } from './rewriting';

/** One entry by name, several by their count. */
export function describeEntries(tx: Transaction, ids: readonly number[]): Message | string {
  if (ids.length === 1) return entrantOf(tx.state, ids[0]).name;
  return message('entry.count', { count: ids.length });
}

class OnEntries {
  @List(RowId(), { min: 1, distinct: true }) entryIds!: number[];
}

class NewEntries {
  @RowId() competitionId!: number;
  @List(Data(), { min: 1 }) entries!: unknown[];
}

class EntryPatch extends OnEntries {
  @Data() values!: unknown;
}

class Attendance extends OnEntries {
  @List(RoundNumber(), { min: 1 }) rounds!: number[];
  @Flag() absent!: boolean;
}

class Move extends OnEntries {
  @RowId() competitionId!: number;
}

class Rewrite extends Rewriting {
  @List(RowId(), { min: 1, distinct: true }) entryIds!: number[];
}

class Renumbering extends Numbering {
  @RowId() competitionId!: number;
}

class Substitution {
  @RowId() entryId!: number;
  @RoundNumber() fromRound!: number;
  @Data() values!: unknown;
}

class RosterMember {
  @RowId() entryId!: number;
  /** Left out for a new member. */
  @RowId({ optional: true }) playerId?: number;
  @Data() values!: unknown;
}

class RosterLeaver {
  @RowId() entryId!: number;
  @RowId() playerId!: number;
}

export const entryCommands = [
  command(
    'roster.put',
    "Adds a person to a team's roster, or changes one.",
    RosterMember,
    (tx, input) => {
      const name = fullName(
        putRosterMember(tx, input.entryId, asValues(input.values), input.playerId),
      );
      return message('did.putMember', { name, who: describeEntries(tx, [input.entryId]) });
    },
  ),

  command(
    'roster.remove',
    "Takes a person off a team's roster.",
    RosterLeaver,
    (tx, { entryId, playerId }) => {
      const entry = tx.state.get('entries', entryId);
      if (!entry.roster.includes(playerId)) refuse('roster.notMember');
      const name = fullName(tx.state.get('players', playerId));
      tx.put('entries', { ...entry, roster: entry.roster.filter((id) => id !== playerId) });
      if (!tx.state.hasReferrers(playerId)) tx.remove('players', playerId);
      return message('did.removeMember', { name, who: describeEntries(tx, [entryId]) });
    },
  ),

  command('entry.add', 'Adds entries, all or none.', NewEntries, (tx, input) => {
    const entries = input.entries.map((values, index) => ({
      values: asValues(values),
      place: input.entries.length > 1 ? message('place.row', { row: index + 1 }) : undefined,
    }));
    const ids = addEntries(tx, input.competitionId, entries).map((entry) => entry.id);
    return message('did.addEntries', { who: describeEntries(tx, ids) });
  }),

  command('entry.update', 'Gives entries the same new values.', EntryPatch, (tx, input) => {
    const values = asValues(input.values);
    const who = describeEntries(tx, input.entryIds);
    for (const id of input.entryIds) updateEntry(tx, id, values);
    const fields = entryFieldsOf(tx.sport).filter((field) => field.name in values);
    return message('did.updateEntries', { who, fields: fields.map(labelOf) });
  }),

  command('entry.attend', 'Marks entries absent or back for rounds.', Attendance, (tx, input) => {
    for (const id of input.entryIds) {
      const others = tx.state
        .get('entries', id)
        .absentRounds.filter((round) => !input.rounds.includes(round));
      const absentRounds = input.absent ? [...new Set([...others, ...input.rounds])] : others;
      updateEntry(tx, id, { absentRounds });
    }
    return message(input.absent ? 'did.markAbsent' : 'did.markPresent', {
      who: describeEntries(tx, input.entryIds),
      rounds: input.rounds.join(', '),
    });
  }),

  command('entry.move', 'Moves undrawn entries to another competition.', Move, (tx, input) => {
    const { id, name } = tx.state.get('competitions', input.competitionId);
    moveEntries(tx, input.entryIds, id);
    return message('did.moveEntries', { who: describeEntries(tx, input.entryIds), name });
  }),

  command('entry.copy', 'Enters the same people in another competition too.', Move, (tx, input) => {
    const { id: competitionId, name } = tx.state.get('competitions', input.competitionId);
    const present = entrantsOf(tx, competitionId);
    const taken = new Set(present.map(({ number }) => number));
    const entered = new Set(present.map(({ player }) => player.id));
    const sources = input.entryIds
      .map((id) => entrantOf(tx.state, id))
      .filter(({ player }) => !entered.has(player.id));
    const copies = addEntries(
      tx,
      competitionId,
      sources.map((source) => {
        const { absentRounds, status, paid, ...values } = entryValuesOf(source);
        return { values: { ...values, number: taken.has(source.number) ? null : source.number } };
      }),
    );
    // One person, so that a correction of their name holds in both.
    for (const [at, copy] of copies.entries()) {
      const { player, roster } = sources[at];
      tx.put('entries', {
        ...copy,
        roster,
        members: [{ ...copy.members[0], playerId: player.id }],
      });
      tx.remove('players', copy.members[0].playerId);
    }
    return message('did.copyEntries', { who: describeEntries(tx, input.entryIds), name });
  }),

  command(
    'entry.rewrite',
    'Changes the case of a text field, or replaces a part of it.',
    Rewrite,
    (tx, input) => {
      const field =
        entryFieldsOf(tx.sport).find(({ name, type }) => name === input.field && type === 'text') ??
        refuse('entry.notText', { field: input.field });
      const who = describeEntries(tx, input.entryIds);
      for (const id of input.entryIds) {
        const text = entryValuesOf(entrantOf(tx.state, id))[field.name];
        if (typeof text === 'string') updateEntry(tx, id, { [field.name]: rewritten(text, input) });
      }
      return message('did.updateEntries', { who, fields: [labelOf(field)] });
    },
  ),

  command('entry.number', 'Gives every entry a new start number.', Renumbering, (tx, input) => {
    let entrants = entrantsOf(tx, input.competitionId);
    if (input.by === 'lot') entrants = tx.random.shuffle(entrants);
    else if (input.by !== 'entry') entrants.sort((a, b) => compareNames(a.name, b.name));
    if (input.by === 'club') entrants.sort((a, b) => compareNames(a.club, b.club));
    entrants.forEach(({ id }, index) => {
      tx.put('entries', { ...tx.state.get('entries', id), number: input.first + index });
    });
    return message('did.numberEntries');
  }),

  command(
    'entry.substitute',
    "Another person takes over an entry's place and results from a round on.",
    Substitution,
    (tx, { entryId, fromRound, values }) => {
      const old = entrantOf(tx.state, entryId);
      const serving = old.members[old.members.length - 1];
      if (fromRound <= serving.fromRound) {
        refuse('entry.substituteTooEarly', { name: old.name, round: serving.fromRound });
      }
      const player = tx.insert('players', playerPart(tx, completed(tx, asValues(values))));
      const members = [
        ...old.members.slice(0, -1),
        { ...serving, toRound: fromRound - 1 },
        { playerId: player.id, fromRound, toRound: null },
      ];
      tx.put('entries', { ...tx.state.get('entries', entryId), members });
      return message('did.substitute', { old: old.name, name: fullName(player), round: fromRound });
    },
  ),

  command('entry.remove', 'Removes entries that have no match.', OnEntries, (tx, { entryIds }) => {
    const who = describeEntries(tx, entryIds);
    for (const id of entryIds) removeEntry(tx, id);
    if (entryIds.length > 1) tx.warn(message('entry.removesMany', { count: entryIds.length }));
    return message('did.removeEntries', { who });
  }),
];
