// The result pipeline's first steps: parse the notation, check, store. `advance` follows.

import { describeMatch, resultText } from '../describe';
import { Data, List, Str } from '../fields/decorators';
import { message, refuse } from '../messages';
import { standingsOf } from '../ranking/standings';
import { matchContext } from '../stage-view';
import { updateMatch } from '../writes/matches';
import { asValues, command, OnMatch, OnStage, RowId } from './command';

class ResultInput extends OnMatch {
  @Str({ optional: true, key: 'result' }) text?: string;
  @Data({ optional: true }) result?: unknown;
}

class DecisionInput extends OnStage {
  @Str() ranking!: string;
  @List(RowId(), { min: 2, distinct: true }) order!: number[];
}

class OnDecision {
  @RowId() decisionId!: number;
}

export const resultCommands = [
  command(
    'result.enter',
    "Enters or corrects a result, as `text` in the sport's notation or as a `result` object.",
    ResultInput,
    (tx, input) => {
      const old = tx.state.get('matches', input.matchId);
      if (!input.text && input.result === undefined) refuse('result.empty');
      const result = input.text
        ? tx.sport.scoring.parse(input.text, matchContext(tx.state, old))
        : asValues(input.result);
      const was = old.result ? resultText(tx.sport, tx.state, old) : null;
      const match = updateMatch(tx, old.id, { result });
      const params = {
        match: describeMatch(tx.state, match),
        result: resultText(tx.sport, tx.state, match),
      };
      return was
        ? message('did.correctResult', { ...params, was })
        : message('did.enterResult', params);
    },
  ),

  command('result.clear', "Takes a match's result away.", OnMatch, (tx, { matchId }) => {
    const old = tx.state.get('matches', matchId);
    const was = resultText(tx.sport, tx.state, old);
    tx.clearedOnPurpose.add(matchId);
    updateMatch(tx, matchId, { result: null });
    return message('did.clearResult', { match: describeMatch(tx.state, old), was });
  }),

  command('decision.make', 'Orders entries that share a place.', DecisionInput, (tx, input) => {
    const { ranking, order } = input;
    const { rows, stageId } = standingsOf(tx.sport, tx.state, input.stageId, { ranking });
    const { place, within } = rows.find((row) => row.entrant.id === order[0]) ?? {};
    const tied = rows
      .filter((row) => row.place === place && row.within === within)
      .map((row) => row.entrant.id);
    if (!place || tied.length !== order.length || tied.some((id) => !order.includes(id))) {
      refuse('decision.notTied');
    }
    tx.insert('decisions', { stageId, ranking, order });
    const stage = tx.stage(stageId);
    return message('did.decide', { place, names: order.map((id) => stage.entrant(id).name) });
  }),

  command('decision.remove', 'Lets a decided tie stand again.', OnDecision, (tx, input) => {
    tx.remove('decisions', tx.state.get('decisions', input.decisionId).id);
    return message('did.removeDecision');
  }),
];
