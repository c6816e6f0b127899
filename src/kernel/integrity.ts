// What must hold after every command, whoever wrote it. Only changed rows are looked at.

import { message, refuse } from './messages';
import type { Change, Entry, Match } from './model';
import { entriesOf, referencesOf } from './references';
import { entrantOf } from './stage-view';
import type { EventState } from './state';

function checkReferences(state: EventState, change: Change): void {
  if (!change.after) {
    if (state.hasReferrers(change.id)) {
      refuse('row.inUse', { row: message(`row.${change.table}`) }, 'conflict');
    }
    return;
  }
  for (const [table, id] of referencesOf(change.table, change.after)) state.get(table, id);
}

function checkSeats(state: EventState, match: Match): void {
  const { competitionId } = state.get('stages', match.stageId);
  const seated = entriesOf(match);
  for (const [index, id] of seated.entries()) {
    const entrant = entrantOf(state, id);
    if (entrant.competitionId !== competitionId) refuse('match.stranger', { name: entrant.name });
    const elsewhere = state
      .pointingAt('matches', id)
      .some(
        (other) =>
          match.groupId === null && other.roundId === match.roundId && other.id !== match.id,
      );
    if (elsewhere || seated.indexOf(id) < index) {
      refuse('match.twice', { name: entrant.name, round: match.round });
    }
  }
}

function checkMatchNumbers(state: EventState, roundId: number): void {
  const taken = new Set<string>();
  for (const { number, round, groupId } of state.pointingAt('matches', roundId)) {
    if (number === null) continue;
    if (taken.has(`${groupId} ${number}`)) refuse('match.numberTaken', { number, round });
    taken.add(`${groupId} ${number}`);
  }
}

function checkStartNumbers(state: EventState, competitionId: number): void {
  const holders = new Map<number, Entry>();
  for (const entry of state.pointingAt('entries', competitionId)) {
    if (entry.number === null) continue;
    const holder = holders.get(entry.number);
    if (holder) {
      const [first, second] = [holder, entry].map(({ id }) => entrantOf(state, id).name);
      refuse('entry.numberTaken', { number: entry.number, first, second });
    }
    holders.set(entry.number, entry);
  }
}

export function checkIntegrity(state: EventState, changes: readonly Change[]): void {
  const rounds = new Set<number>();
  const competitions = new Set<number>();
  for (const change of changes) checkReferences(state, change);
  for (const { table, before, after } of changes) {
    if (table === 'matches' && after) {
      checkSeats(state, after);
      if (before?.number !== after.number) rounds.add(after.roundId);
    }
    if (
      table === 'stages' &&
      after?.previousId &&
      state.get('stages', after.previousId).position >= after.position
    ) {
      refuse('stage.notEarlier');
    }
    if (table === 'entries' && after) {
      const moved = before?.competitionId !== after.competitionId;
      if (moved || before.number !== after.number) competitions.add(after.competitionId);
    }
  }
  rounds.forEach((id) => checkMatchNumbers(state, id));
  competitions.forEach((id) => checkStartNumbers(state, id));
}
