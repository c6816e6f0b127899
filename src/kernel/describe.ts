// Matches and results in words, for messages, the history and conflicts.

import type { Outcome } from './contract/scoring';
import type { Sport } from './contract/sport';
import { message } from './messages';
import type { Message } from './messages';
import type { Group, Match } from './model';
import { matchContext, viewStage } from './stage-view';
import type { EventState } from './state';

/** A pool's or a sub-bracket's name; with a round, that round's. */
export function groupLabel(group: Group, round?: number): Message {
  const own = group.label ?? message('pool.name', { number: group.number });
  const ofRound = round === undefined ? undefined : group.roundLabels[round];
  if (!ofRound) return own;
  return group.number === 1 ? ofRound : message('bracket.roundOf', { group: own, round: ofRound });
}

export function describeMatch(state: EventState, match: Match): Message {
  const stage = viewStage(state, match.stageId);
  const names = match.sides
    .map((side) => side.entries.map((id) => stage.nameIn(id, match.round)).join(', ') || '?')
    .join(' – ');
  if (match.groupId !== null) {
    const group = groupLabel(state.get('groups', match.groupId), match.round);
    return message('match.describeIn', { group, number: match.number ?? 0, names });
  }
  return match.bye
    ? message('match.describeBye', { round: match.round, names })
    : message('match.describe', { round: match.round, number: match.number ?? 0, names });
}

/** Empty while there is no result. A bye shows what it is worth by default. */
export function resultText(sport: Sport, state: EventState, match: Match, side = 0): string {
  const context = matchContext(state, match);
  const result = match.result ?? (match.bye ? sport.scoring.bye?.(context) : null);
  if (!result) return '';
  return sport.scoring.format((side === 1 && sport.scoring.mirror?.(result)) || result, context);
}

export function outcomesOf(sport: Sport, state: EventState, match: Match): Outcome[] {
  return match.result ? sport.scoring.outcomes(match.result, matchContext(state, match)) : [];
}
