// Adding a competition with its first stage.

import { LIMITS } from '../limits';
import { refuse } from '../messages';
import type { Competition } from '../model';
import { fold } from '../names';
import type { Transaction } from '../transaction';
import { presetOf } from './settings';

export function findCompetition(tx: Transaction, name: string): Competition | undefined {
  // "-60 kg" and "+60 kg" are two competitions, so signs are kept.
  const key = (text: string): string => fold(text.replace(/\+/g, ' plus '));
  return tx.state.all('competitions').find((competition) => key(competition.name) === key(name));
}

export function addCompetition(tx: Transaction, name: string): Competition {
  if (tx.state.count('competitions') >= LIMITS.competitions) {
    refuse('competition.limit', { max: LIMITS.competitions });
  }
  if (findCompetition(tx, name)) refuse('competition.nameTaken', { name });
  const competition = tx.insert('competitions', { name, settings: {} });
  const { format } = presetOf(tx.sport, tx.state.event.preset);
  tx.insert('stages', { competitionId: competition.id, format, settings: {} });
  return competition;
}
