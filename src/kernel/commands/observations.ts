// What devices report: stored once, and then accepted, reassigned or retracted.

import { describeMatch, resultText } from '../describe';
import { proposalOf } from '../devices/hall';
import { observerOf } from '../devices/observers';
import { Data, fieldsOf, Flag, Str } from '../fields/decorators';
import { validate } from '../fields/validate';
import { message, refuse } from '../messages';
import type { Text } from '../messages';
import type { Observation } from '../model';
import { sameData } from '../same';
import type { Transaction } from '../transaction';
import { updateMatch } from '../writes/matches';
import { addObservations } from '../writes/observations';
import { asValues, command, RowId } from './command';

export class Sighting {
  @Str() key!: string;
  @Str() subject = '';
  @Data() data!: unknown;
  /** By default now. */
  @Str({ optional: true, pattern: '\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z', key: 'receivedAt' })
  at?: string;
}

class NewObservation extends Sighting {
  @Str() device!: string;
  @Str() source = '';
}

class OnObservation {
  @RowId() observationId!: number;
}

class Assignment extends OnObservation {
  @Str() subject!: string;
}

class Retraction extends OnObservation {
  @Flag() retracted = true;
}

const describe = (tx: Transaction, { device, data }: Pick<Observation, 'device' | 'data'>): Text =>
  observerOf(tx.sport, device).describe(data);

export const observationCommands = [
  command(
    'observation.add',
    'Stores what a device has reported, unless its key is known.',
    NewObservation,
    (tx, input) => {
      const { device, source } = input;
      const data = validate(fieldsOf(observerOf(tx.sport, device).data), asValues(input.data));
      addObservations(tx, source, [{ ...input, data }]);
      return message('did.observe', { what: describe(tx, { device, data }) });
    },
  ),

  command(
    'observation.accept',
    'Enters the result that an observation proposes.',
    OnObservation,
    (tx, { observationId }) => {
      const observation = tx.state.get('observations', observationId);
      const { match, result } =
        proposalOf(tx.sport, tx.state, observation) ?? refuse('observation.noProposal');
      const entered = updateMatch(tx, match.id, { result });
      if (match.result && !sameData(match.result, entered.result))
        tx.warn(message('observation.replaces', { was: resultText(tx.sport, tx.state, match) }));
      tx.put('observations', { ...observation, status: 'accepted' });
      return message('did.enterResult', {
        match: describeMatch(tx.state, entered),
        result: resultText(tx.sport, tx.state, entered),
      });
    },
  ),

  command(
    'observation.assign',
    'Gives an observation another subject.',
    Assignment,
    (tx, { observationId, subject }) => {
      const observation = tx.put('observations', {
        ...tx.state.get('observations', observationId),
        subject,
      });
      return message('did.assignObservation', { what: describe(tx, observation), subject });
    },
  ),

  command(
    'observation.retract',
    'Lets an observation count for nothing, or count again.',
    Retraction,
    (tx, { observationId, retracted }) => {
      const observation = tx.put('observations', {
        ...tx.state.get('observations', observationId),
        status: retracted ? 'retracted' : 'open',
      });
      return message(retracted ? 'did.retract' : 'did.unretract', {
        what: describe(tx, observation),
      });
    },
  ),
];
