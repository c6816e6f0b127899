// Invented entries and results, so that a crew can practise. A real event refuses them.

import { Int } from '../fields/decorators';
import { inventEntries } from '../invented';
import { LIMITS } from '../limits';
import { message, refuse } from '../messages';
import { matchContext } from '../stage-view';
import type { Transaction } from '../transaction';
import { nameKey } from '../people';
import { addEntries, entrantsOf } from '../writes/entries';
import { updateMatch } from '../writes/matches';
import { command, OnRound, RowId } from './command';

function requireRehearsal(tx: Transaction): void {
  if (!tx.state.event.rehearsal) refuse('rehearsal.realEvent');
}

class InventedEntries {
  @RowId() competitionId!: number;
  @Int({ min: 1, max: LIMITS.entries, key: 'inventedCount' }) count = 24;
}

class InventedResults extends OnRound {
  @Int({ min: 1, optional: true, key: 'inventedCount' }) count?: number;
}

export const rehearsalCommands = [
  command('rehearsal.entries', 'Adds invented entries.', InventedEntries, (tx, input) => {
    requireRehearsal(tx);
    const taken = new Set(entrantsOf(tx, input.competitionId).map(({ player }) => nameKey(player)));
    const entries = inventEntries(tx.sport, tx.random, input.count, (name, firstName) =>
      taken.has(nameKey({ name, firstName })),
    );
    addEntries(
      tx,
      input.competitionId,
      entries.map((values) => ({ values })),
    );
    return message('did.inventEntries', { count: input.count });
  }),

  command('rehearsal.results', "Invents a round's open results.", InventedResults, (tx, input) => {
    requireRehearsal(tx);
    const open = tx
      .stage(input.stageId)
      .round(input.round)
      .games.filter((game) => !game.result && game.sides.every((side) => side.entries.length > 0))
      .slice(0, input.count)
      .map(({ id }) => tx.state.get('matches', id));
    const results = open.map((match) =>
      tx.sport.scoring.random(tx.random, matchContext(tx.state, match)),
    );
    open.forEach(({ id }, index) => updateMatch(tx, id, { result: results[index] }));
    return message('did.inventResults', { count: open.length, round: input.round });
  }),
];
