// Adding, changing and removing entries: shared by commands, imports and plugins.

import type { Entrant } from '../contract/stage';
import { EntryBasics, entryFieldsOf, entryValuesOf } from '../entry-fields';
import { fieldsOf } from '../fields/decorators';
import { isPlainObject, pickValues, validate } from '../fields/validate';
import { LIMITS } from '../limits';
import { refuse, warning, within } from '../messages';
import type { Text } from '../messages';
import type { CompetitionId, Entry, EntryId, Match, Player, Values } from '../model';
import { fullName } from '../names';
import { entryKey, playerValues } from '../people';
import { MAX_SEED } from '../random';
import { entriesOf, isOpen } from '../references';
import { entrantOf, formatOf, isGrouped } from '../stage-view';
import type { Transaction } from '../transaction';
import { removeMatch } from './matches';

type Checked = EntryBasics & Values;

export function entrantsOf(tx: Transaction, competitionId: CompetitionId): Entrant[] {
  return tx.state.pointingAt('entries', competitionId).map(({ id }) => entrantOf(tx.state, id));
}

function check(tx: Transaction, values: unknown): Checked {
  return validate(entryFieldsOf(tx.sport), values) as Checked;
}

/** Validates a new entry's values, with whatever the sport derives from them. */
export function completed(tx: Transaction, given: unknown): Checked {
  const filled = Object.entries(isPlainObject(given) ? given : {}).filter(([, v]) => v !== null);
  const optional = entryFieldsOf(tx.sport).map((f) => ({
    ...f,
    default: undefined,
    optional: true,
  }));
  const stated = validate(optional, Object.fromEntries(filled));
  const derived = tx.sport.entries?.complete?.(stated);
  return check(tx, { checkedIn: tx.state.event.autoCheckIn, ...derived, ...stated });
}

export function playerPart(tx: Transaction, values: Checked): Omit<Player, 'id' | 'version'> {
  const { name, firstName, club } = values;
  return { name, firstName, club, fields: pickValues(fieldsOf(tx.sport.fields.player), values) };
}

type EntryPart = Omit<
  Entry,
  'id' | 'version' | 'competitionId' | 'members' | 'leftInRound' | 'leftInStage' | 'roster' | 'lot'
>;

function entryPart(tx: Transaction, values: Checked): EntryPart {
  const { team, status, checkedIn, paid, unranked } = values;
  return {
    number: values.number ?? null,
    team,
    status,
    checkedIn,
    paid,
    unranked,
    absentRounds: values.absentRounds.toSorted((first, second) => first - second),
    fields: pickValues(fieldsOf(tx.sport.fields.entry), values),
  };
}

function reportNamesake(tx: Transaction, name: string): void {
  tx.report([{ ...warning('entry.namesake', { name }), field: 'name' }]);
}

function lastPlayedRound(tx: Transaction, competitionId: CompetitionId): number {
  const stages = tx.state
    .pointingAt('stages', competitionId)
    .filter((stage) => !isGrouped(formatOf(tx.sport, stage)));
  return Math.max(0, ...stages.map((stage) => tx.stage(stage.id).lastPlayedRound));
}

const hasLeft = (status: Entry['status']): boolean =>
  status === 'withdrawn' || status === 'disqualified';

function checkRoom(tx: Transaction, more: number): void {
  if (tx.state.count('entries') + more > LIMITS.entries)
    refuse('entry.limit', { max: LIMITS.entries });
}

export interface NewEntry {
  readonly values: unknown;
  /** Where it came from, for messages. */
  readonly place?: Text;
}

/** A late entry is absent for the rounds that have begun, unless it says otherwise. */
export function addEntries(
  tx: Transaction,
  competitionId: CompetitionId,
  entries: readonly NewEntry[],
): Entry[] {
  tx.state.get('competitions', competitionId);
  checkRoom(tx, entries.length);
  const present = entrantsOf(tx, competitionId);
  const names = new Set(present.map((entrant) => entryKey(entrant.player)));
  const missed = Array.from({ length: lastPlayedRound(tx, competitionId) }, (_, at) => at + 1);
  const checked = entries.map(({ values, place }) => {
    const read = (): Checked => {
      const whole = completed(tx, { absentRounds: missed, ...(values as object) });
      if (names.has(entryKey(whole))) reportNamesake(tx, fullName(whole));
      names.add(entryKey(whole));
      return whole;
    };
    return place === undefined ? read() : within(place, read);
  });
  let last = [...present, ...checked].reduce((most, { number }) => Math.max(most, number ?? 0), 0);
  return checked.map((values) => {
    const player = tx.insert('players', playerPart(tx, values));
    const numbered = values.number === undefined && tx.sport.entries?.numbered !== false;
    return tx.insert('entries', {
      ...entryPart(tx, numbered ? { ...values, number: ++last } : values),
      competitionId,
      members: [{ playerId: player.id, fromRound: 1, toRound: null }],
      leftInRound: hasLeft(values.status) ? missed.length + 1 : null,
      leftInStage: null,
      roster: [],
      lot: tx.random.int(1, MAX_SEED),
    });
  });
}

/** From its first open match of the latest pools or bracket; in rounds, after the last one played. */
function leaving(
  tx: Transaction,
  entrant: Entrant,
  matches: readonly Match[],
): Pick<Entry, 'leftInRound' | 'leftInStage'> {
  const drawnIn = tx.state
    .pointingAt('stages', entrant.id)
    .sort((a, b) => b.position - a.position)[0];
  if (drawnIn) {
    const own = matches.filter(({ stageId }) => stageId === drawnIn.id);
    const open = own.filter(isOpen).map(({ round }) => round);
    const leftInRound =
      open.length > 0 ? Math.min(...open) : Math.max(0, ...own.map(({ round }) => round)) + 1;
    return { leftInRound, leftInStage: drawnIn.id };
  }
  const played = lastPlayedRound(tx, entrant.competitionId);
  const isUnderWay = matches.some((match) => match.round === played && isOpen(match));
  return { leftInRound: isUnderWay ? played : played + 1, leftInStage: null };
}

function checkParticipation(
  tx: Transaction,
  old: Entrant,
  values: Checked,
  matches: readonly Match[],
): void {
  const { name } = old;
  const newlyAbsent = values.absentRounds.filter((round) => !old.absentRounds.includes(round));
  const locked = matches.find((match) => newlyAbsent.includes(match.round));
  if (locked) refuse('entry.roundLocked', { name, round: locked.round });
  const leavesList =
    (old.checkedIn && !values.checkedIn) ||
    (old.status !== 'waiting' && values.status === 'waiting');
  if (leavesList && matches.length > 0) refuse('entry.alreadyDrawn', { name });
  if (entryKey(values) !== entryKey(old.player)) {
    const others = entrantsOf(tx, old.competitionId);
    if (others.some((other) => entryKey(other.player) === entryKey(values))) {
      reportNamesake(tx, fullName(values));
    }
  }
}

export function updateEntry(tx: Transaction, id: EntryId, patch: object): void {
  const old = entrantOf(tx.state, id);
  const values = check(tx, { ...entryValuesOf(old), ...patch });
  const matches = tx.state.pointingAt('matches', id);
  checkParticipation(tx, old, values, matches);
  const { leftInRound, leftInStage } = !hasLeft(values.status)
    ? { leftInRound: null, leftInStage: null }
    : old.leftInRound === null
      ? leaving(tx, old, matches)
      : old;
  if (old.leftInRound !== null && leftInRound === null) {
    // Whoever returns was absent in between.
    for (let round = old.leftInRound; round <= lastPlayedRound(tx, old.competitionId); round++) {
      const listed = values.absentRounds.includes(round) || matches.some((m) => m.round === round);
      if (!listed) values.absentRounds.push(round);
    }
  }
  const entry = tx.state.get('entries', id);
  tx.put('players', { ...playerPart(tx, values), id: old.player.id });
  tx.put('entries', { ...entry, ...entryPart(tx, values), leftInRound, leftInStage });
}

export function moveEntries(
  tx: Transaction,
  ids: readonly EntryId[],
  competitionId: CompetitionId,
): void {
  const taken = new Set(entrantsOf(tx, competitionId).map((entrant) => entrant.number ?? 0));
  for (const id of ids) {
    const entry = tx.state.get('entries', id);
    if (entry.competitionId === competitionId) continue;
    for (const { id: matchId, round, ...match } of tx.state.pointingAt('matches', id)) {
      // A start of its own that is still to come concerns nobody else.
      const isLone = !match.bye && entriesOf(match).length === 1 && match.sides.length === 1;
      if (!isLone || match.result || match.partial)
        refuse('entry.hasMatch', { name: entrantOf(tx.state, id).name, round });
      removeMatch(tx, matchId);
    }
    const clashes = entry.number !== null && taken.has(entry.number);
    const number = clashes ? Math.max(...taken) + 1 : entry.number;
    taken.add(number ?? 0);
    tx.put('entries', { ...entry, competitionId, number });
  }
}

/** The same people, with a fresh start and the next free number. */
export function copyEntry(
  tx: Transaction,
  id: EntryId,
  competitionId: CompetitionId,
  values: object,
): EntryId {
  checkRoom(tx, 1);
  const { number, ...entry } = tx.state.get('entries', id);
  const taken = tx.state.pointingAt('entries', competitionId).map((other) => other.number ?? 0);
  const copy = tx.insert('entries', {
    ...entry,
    status: 'active',
    leftInRound: null,
    leftInStage: null,
    absentRounds: [],
    competitionId,
    number: number && Math.max(0, ...taken) + 1,
  });
  updateEntry(tx, copy.id, values);
  return copy.id;
}

export function removeEntry(tx: Transaction, id: EntryId): void {
  const { name, members, roster } = entrantOf(tx.state, id);
  const [match] = tx.state.pointingAt('matches', id);
  if (match) refuse('entry.hasMatch', { name, round: match.round });
  if (tx.state.pointingAt('stages', id).length > 0) refuse('entry.alreadyDrawn', { name });
  if (tx.state.pointingAt('records', id).length > 0) refuse('entry.inRecord', { name });
  for (const decision of tx.state.pointingAt('decisions', id)) tx.remove('decisions', decision.id);
  tx.remove('entries', id);
  for (const playerId of [...members.map((member) => member.playerId), ...roster]) {
    if (!tx.state.hasReferrers(playerId)) tx.remove('players', playerId);
  }
}

/** Adds a person to a team's roster, or changes the one with that id. */
export function putRosterMember(
  tx: Transaction,
  entryId: EntryId,
  given: object,
  playerId?: number,
): Player {
  const entry = tx.state.get('entries', entryId);
  if (playerId !== undefined && !entry.roster.includes(playerId)) refuse('roster.notMember');
  const old = playerId === undefined ? {} : playerValues(tx.state.get('players', playerId));
  const person = playerPart(tx, check(tx, { ...old, ...given }));
  if (playerId !== undefined) return tx.put('players', { ...person, id: playerId });
  const player = tx.insert('players', person);
  tx.put('entries', { ...entry, roster: [...entry.roster, player.id] });
  return player;
}
