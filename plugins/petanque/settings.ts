// What the director sets before the draw, and the contradictions to name.

import { Choice, error, Flag, Int, List, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';

export const CRITERIA = [
  'wins',
  'losses',
  'winsMinusLosses',
  'difference',
  'pointsScored',
  'pointsAgainst',
] as const;
export type CriterionId = (typeof CRITERIA)[number];

/** The main form of the games, and what becomes of the players left over. */
export const LEFTOVER_POLICIES = ['byes', 'doublettes', 'triplettes'] as const;
export type LeftoverPolicy = (typeof LEFTOVER_POLICIES)[number];

export const MOST_ROUNDS = 200;
export const MOST_POINTS = 99;
export const USUAL_TARGET = 13;

const POINTS = { min: 0, max: MOST_POINTS };

export class Settings {
  @Int({ min: 1, max: MOST_ROUNDS, section: 'draw', keptByPreset: true })
  rounds = 5;

  @Choice(['exclusive', 'standard'], { section: 'draw' })
  mode: 'exclusive' | 'standard' = 'exclusive';

  @Choice(LEFTOVER_POLICIES, { section: 'draw', perRound: true })
  leftover: LeftoverPolicy = 'byes';

  @Int({ min: 1, max: MOST_POINTS, section: 'games', perRound: true })
  target = USUAL_TARGET;

  @Flag({ section: 'games', perRound: true })
  timed = false;

  // Shown under every policy: a forfeit takes this score too, and so does the odd one of seven.
  @Int({ ...POINTS, section: 'unplayed', perRound: true })
  byeFor = 13;

  @Int({ ...POINTS, section: 'unplayed', perRound: true })
  byeAgainst = 7;

  @Int({ ...POINTS, section: 'unplayed' })
  missedFor = 0;

  @Int({ ...POINTS, section: 'unplayed' })
  missedAgainst = 13;

  @List(Choice(CRITERIA), { min: 1, distinct: true, section: 'ranking' })
  criteria: CriterionId[] = ['wins', 'winsMinusLosses', 'difference', 'pointsScored'];
}

export function contradictionsIn(settings: Readonly<Settings>): Problem[] {
  const { target, byeFor, byeAgainst, missedFor, missedAgainst } = settings;
  const problems: Problem[] = [];
  if (byeFor === byeAgainst) problems.push({ ...error('settings.byeLevel'), field: 'byeFor' });
  if (Math.max(byeFor, byeAgainst) > target) {
    problems.push({ ...warning('settings.byeAboveTarget', { target }), field: 'byeFor' });
  }
  if (missedFor > missedAgainst) {
    problems.push({ ...error('settings.missedWon'), field: 'missedFor' });
  }
  if (missedAgainst > target) {
    problems.push({ ...warning('settings.missedAboveTarget', { target }), field: 'missedAgainst' });
  }
  return problems;
}
