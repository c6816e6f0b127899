// Changing a draw by hand. Whatever is made or changed here stays marked as manual.

import type { PlannedMatch } from '../contract/format';
import type { Entrant, StageView } from '../contract/stage';
import { describeMatch } from '../describe';
import { Data, Flag, Int, List } from '../fields/decorators';
import { message, refuse } from '../messages';
import type { EntryId, Match } from '../model';
import { entriesOf } from '../references';
import { formatOf, isGrouped, matchIn } from '../stage-view';
import type { Transaction } from '../transaction';
import { addMatches, removeMatch, updateMatch } from '../writes/matches';
import { asValues, command, OnMatch, OnRound, OnStage, RoundNumber, RowId } from './command';
import type { Command } from './command';
import { describeEntries } from './entries';

/** Pools and brackets have commands of their own, which keep them whole. */
function byRounds(tx: Transaction, stageId: number): void {
  if (isGrouped(formatOf(tx.sport, tx.stage(stageId)))) refuse('stage.notByRounds');
}

function warnIfAway(tx: Transaction, stage: StageView, ids: EntryId[], round: number): void {
  for (const entrant of ids.map((id) => stage.entrant(id))) {
    if (!stage.attends(entrant, round)) {
      tx.warn(message('match.notAttending', { name: entrant.name, round }));
    }
  }
}

function shareOut(entrants: readonly Entrant[], count: number): PlannedMatch['sides'] {
  const start = (side: number): number => Math.ceil((side * entrants.length) / count);
  return Array.from({ length: count }, (_, side) =>
    entrants.slice(start(side), start(side + 1)).map((entrant) => entrant.id),
  );
}

function arranged(
  tx: Transaction,
  stageId: number,
  round: number,
  ids: readonly EntryId[],
): PlannedMatch {
  const stage = tx.stage(stageId);
  const format = formatOf(tx.sport, stage);
  const entrants = ids.map((id) => stage.entrant(id));
  const { count, maxCount = count, maxSize } = format.sides;
  const max = maxCount * maxSize;
  if (ids.length < count || ids.length > max) {
    refuse(max === count ? 'match.needsExactly' : 'match.needsBetween', { min: count, max });
  }
  if (!format.arrange) return { round, sides: shareOut(entrants, Math.min(maxCount, ids.length)) };
  const { problems = [], ...match } = format.arrange(stage, round, entrants);
  tx.report(problems);
  return { ...match, round };
}

const sidesOf = (match: Match): EntryId[][] => match.sides.map((side) => [...side.entries]);

/** A game with other people in it is another game: it is arranged anew and loses its result. */
function reseat(tx: Transaction, match: Match, sides: EntryId[][]): void {
  const format = formatOf(tx.sport, tx.stage(match.stageId));
  const seated = sides.flat();
  if (sides.some((side) => side.length === 0)) return removeMatch(tx, match.id);
  const sameGame = entriesOf(match).every((id) => seated.includes(id));
  if (match.bye || !format.arrange || sameGame) {
    return void updateMatch(tx, match.id, { sides, result: null });
  }
  const game = arranged(tx, match.stageId, match.round, seated);
  const filled = game.sides.map((side) => ('takes' in side ? [] : side));
  updateMatch(tx, match.id, { sides: filled, fields: game.fields, result: null });
}

/** Takes an entry out of its match. Those who stay keep their result. */
function release(tx: Transaction, stageId: number, round: number, id: EntryId): void {
  const match = matchIn(tx.stage(stageId), id, round);
  if (!match) return;
  const sides = match.sides.map((side) => side.entries.filter((other) => other !== id));
  if (sides.some((side) => side.length === 0)) return removeMatch(tx, match.id);
  if (match.result) {
    const name = tx.stage(stageId).entrant(id).name;
    tx.warn(message('match.losesResult', { name, round }));
  }
  updateMatch(tx, match.id, { sides });
}

class RoundEntries extends OnRound {
  @List(RowId(), { min: 1, distinct: true }) entryIds!: number[];
}

class Swap extends OnRound {
  @List(RowId(), { min: 2, max: 2, distinct: true }) entryIds!: number[];
}

class Joining extends OnMatch {
  @RowId() entryId!: number;
  @Int({ min: 0 }) side!: number;
}

class OnMatches {
  @List(RowId(), { min: 1, distinct: true }) matchIds!: number[];
}

class Pinning extends OnMatches {
  @Flag() pinned = true;
}

class MatchEdit extends OnMatch {
  @Int({ min: 1, max: 99_999, optional: true, key: 'matchNumber' }) number?: number;
  @Data({ optional: true }) values?: unknown;
}

class Shift extends OnRound {
  @Int({ min: 1, max: 99_999, key: 'shiftFrom' }) from!: number;
  @Int({ min: 1, max: 99_999, key: 'shiftTo' }) to!: number;
}

class OnRounds extends OnStage {
  @List(RoundNumber(), { min: 1, distinct: true }) rounds!: number[];
}

const COMMANDS = [
  command('match.add', 'Makes one game of the chosen entries.', RoundEntries, (tx, input) => {
    const { stageId, round, entryIds } = input;
    warnIfAway(tx, tx.stage(stageId), entryIds, round);
    const game = arranged(tx, stageId, round, entryIds);
    const [match] = addMatches(tx, stageId, [game], { manual: true });
    return message('did.addMatch', { match: describeMatch(tx.state, match) });
  }),

  command('match.bye', 'Gives each chosen entry a bye.', RoundEntries, (tx, input) => {
    const { stageId, round, entryIds } = input;
    warnIfAway(tx, tx.stage(stageId), entryIds, round);
    for (const id of entryIds) release(tx, stageId, round, id);
    const byes = entryIds.map((id) => ({ round, bye: true, sides: [[id]] }));
    addMatches(tx, stageId, byes, { manual: true });
    return message('did.giveBye', { who: describeEntries(tx, entryIds), round });
  }),

  command('match.swap', "Two entries take each other's place in a round.", Swap, (tx, input) => {
    const { stageId, round } = input;
    const [first, second] = input.entryIds;
    const stage = tx.stage(stageId);
    const names = input.entryIds.map((id) => stage.entrant(id).name);
    const matches = new Set(input.entryIds.flatMap((id) => matchIn(stage, id, round) ?? []));
    if (matches.size === 0) refuse('match.nothingToSwap');
    const newcomers = input.entryIds.filter((id) => !matchIn(stage, id, round));
    warnIfAway(tx, stage, newcomers, round);
    const other = (id: EntryId): EntryId => (id === first ? second : id === second ? first : id);
    for (const match of matches) {
      const sides = sidesOf(match).map((side) => side.map(other));
      reseat(tx, match, sides);
    }
    return message('did.swap', { first: names[0], second: names[1], round });
  }),

  command(
    'match.join',
    "An entry joins a side and shares the game's result.",
    Joining,
    (tx, input) => {
      const { stageId, round } = tx.state.get('matches', input.matchId);
      warnIfAway(tx, tx.stage(stageId), [input.entryId], round);
      release(tx, stageId, round, input.entryId);
      const sides = sidesOf(tx.state.get('matches', input.matchId));
      if (input.side >= sides.length) refuse('match.sideCount', { count: sides.length });
      sides[input.side].push(input.entryId);
      const match = updateMatch(tx, input.matchId, { sides });
      const who = describeEntries(tx, [input.entryId]);
      return message('did.join', { who, match: describeMatch(tx.state, match) });
    },
  ),

  command('match.release', 'Takes entries out of their matches.', RoundEntries, (tx, input) => {
    for (const id of input.entryIds) release(tx, input.stageId, input.round, id);
    return message('did.release', { who: describeEntries(tx, input.entryIds), round: input.round });
  }),

  command(
    'match.update',
    "Changes a match's fields, or its number, swapping with the match that holds it.",
    MatchEdit,
    (tx, { matchId, number, values }) => {
      const old = tx.state.get('matches', matchId);
      const occupant = tx.state.pointingAt('matches', old.roundId).find((m) => m.number === number);
      if (occupant && old.number !== null) updateMatch(tx, occupant.id, { number: old.number });
      const match = updateMatch(tx, matchId, { number, fields: asValues(values ?? {}) });
      return message('did.updateMatch', { match: describeMatch(tx.state, match) });
    },
  ),

  command('match.pin', 'Fixes matches, so that a new draw keeps them.', Pinning, (tx, input) => {
    for (const id of input.matchIds) {
      tx.put('matches', { ...tx.state.get('matches', id), pinned: input.pinned });
    }
    return message(input.pinned ? 'did.pin' : 'did.unpin', { count: input.matchIds.length });
  }),

  command('match.remove', 'Takes matches apart.', OnMatches, (tx, { matchIds }) => {
    const matches = matchIds.map((id) => describeMatch(tx.state, tx.state.get('matches', id)));
    for (const id of matchIds) removeMatch(tx, id);
    if (matches.length === 1) return message('did.removeMatch', { match: matches[0] });
    return message('did.removeMatches', { count: matches.length });
  }),

  command('round.shift', 'Moves all games from one number on to another.', Shift, (tx, input) => {
    const { round, from, to } = input;
    for (const { id, number } of tx.stage(input.stageId).round(round).games) {
      if (number !== null && number >= from) updateMatch(tx, id, { number: number + to - from });
    }
    return message('did.shift', { round, from, to });
  }),

  command('round.clear', 'Removes every match of some rounds.', OnRounds, (tx, input) => {
    const stage = tx.stage(input.stageId);
    const rounds = input.rounds.map((number) => stage.round(number));
    for (const { id } of rounds.flatMap((round) => [...round.games, ...round.byes])) {
      removeMatch(tx, id);
    }
    const params = { rounds: input.rounds.join(', '), count: rounds.length };
    tx.warn(message('round.clears', params));
    return message('did.clearRounds', params);
  }),
];

export const matchCommands = COMMANDS.map((own): Command => ({
  ...own,
  run(tx, input) {
    const { stageId, matchId, matchIds = [] } = input as Partial<OnStage & OnMatch & OnMatches>;
    const matches = [matchId ?? [], matchIds].flat().map((id) => tx.state.get('matches', id));
    for (const id of [stageId ?? [], matches.map((match) => match.stageId)].flat())
      byRounds(tx, id);
    return own.run(tx, input);
  },
}));
