// Matches and results in words, for messages, the history and conflicts.

import type { Sport } from './contract/sport';
import { message } from './messages';
import type { Message } from './messages';
import type { Match } from './model';
import { matchContext, viewStage } from './stage-view';
import type { EventState } from './state';

export function describeMatch(state: EventState, match: Match): Message {
  const stage = viewStage(state, match.stageId);
  const names = match.sides
    .map((side) => side.entries.map((id) => stage.nameIn(id, match.round)).join(', ') || '?')
    .join(' – ');
  return match.bye
    ? message('match.describeBye', { round: match.round, names })
    : message('match.describe', { round: match.round, number: match.number ?? 0, names });
}

/** Empty while there is no result. A bye shows what it is worth by default. */
export function resultText(sport: Sport, state: EventState, match: Match): string {
  const context = matchContext(state, match);
  const result = match.result ?? (match.bye ? sport.scoring.bye?.(context) : null);
  return result ? sport.scoring.format(result, context) : '';
}
