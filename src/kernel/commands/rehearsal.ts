// Invented entries and results, so that a crew can practise. A real event refuses them.

import { settle } from '../advance';
import { Int } from '../fields/decorators';
import { inventEntries, Invention } from '../invented';

import { message, refuse } from '../messages';
import type { Values } from '../model';
import { isReady } from '../references';
import { matchContext, stagesOf } from '../stage-view';
import type { Transaction } from '../transaction';
import { nameKey } from '../people';
import { addEntries, entrantsOf, putRosterMember } from '../writes/entries';
import { updateMatch } from '../writes/matches';
import { command, OnRound, RowId } from './command';

/** The size of an invented team. */
const ROSTER = 4;

function requireRehearsal(tx: Transaction): void {
  if (!tx.state.event.rehearsal) refuse('rehearsal.realEvent');
}

class InventedEntries extends Invention {
  @RowId() competitionId!: number;
}

class InventedResults extends OnRound {
  @Int({ min: 1, optional: true, key: 'inventedCount' }) count?: number;
}

export const rehearsalCommands = [
  command('rehearsal.entries', 'Adds invented entries.', InventedEntries, (tx, input) => {
    requireRehearsal(tx);
    const taken = new Set(entrantsOf(tx, input.competitionId).map(({ player }) => nameKey(player)));
    const entries = inventEntries(
      tx.sport,
      tx.random,
      input.count,
      (name, firstName) => taken.has(nameKey({ name, firstName })),
      input,
    );
    const [{ settings, entrants }] = stagesOf(tx.state, input.competitionId);
    const areTeams = tx.sport.entries?.hasRoster?.(settings);
    const asTeam = ({ firstName, ...values }: Values, at: number): Values => ({
      ...values,
      name: `${values.club} ${entrants.length + at + 1}`,
    });
    const added = addEntries(
      tx,
      input.competitionId,
      entries.map((values, at) => ({ values: areTeams ? asTeam(values, at) : values })),
    );

    for (const { id } of areTeams ? added : []) {
      for (const person of inventEntries(
        tx.sport,
        tx.random,
        tx.sport.entries?.rosterSize ?? ROSTER,
        () => false,
      ))
        putRosterMember(tx, id, person);
    }
    return message('did.inventEntries', { count: input.count });
  }),

  command('rehearsal.results', "Invents a round's open results.", InventedResults, (tx, input) => {
    requireRehearsal(tx);
    const { stageId, round, count = Infinity } = input;
    const stage = tx.stage(stageId);
    // A bracket is played through; its later matches become ready on the way.
    const games = (stage.field ? stage.rounds : [stage.round(round)]).flatMap((each) => each.games);
    let invented = 0;
    for (const { id } of games) {
      if (stage.field) settle(tx, id);
      const match = tx.state.get('matches', id);
      if (!isReady(match) || invented >= count) continue;
      updateMatch(tx, id, {
        result: tx.sport.scoring.random(tx.random, matchContext(tx.state, match)),
      });
      invented++;
    }
    return message('did.inventResults', { count: invented, round: input.round });
  }),
];
