// What the director sets before the draw, and the contradictions to name.

import { Choice, error, Flag, Int, List, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';

const CRITERIA = [
  'wins',
  'losses',
  'winsMinusLosses',
  'difference',
  'pointsScored',
  'pointsAgainst',
] as const;
export type CriterionId = (typeof CRITERIA)[number];

/** The main form of the games, and what becomes of the players left over. */
const LEFTOVER_POLICIES = ['byes', 'doublettes', 'triplettes'] as const;
export type LeftoverPolicy = (typeof LEFTOVER_POLICIES)[number];

export const MELEES = ['supermelee', 'supermelee-by-round'];
export const SWISS_SYSTEMS = ['swiss', 'formule-x'];
export const BY_ROUNDS = [...MELEES, ...SWISS_SYSTEMS];
export const POOLS = 'pools';
export const ROUND_ROBIN = 'round-robin';
export const KNOCKOUT = 'knockout';
export const TEAM_FORMATS = [...SWISS_SYSTEMS, POOLS, ROUND_ROBIN, KNOCKOUT];

/** Which brackets the losers of the first rounds play on in. */
const CASCADES = ['none', 'ab', 'abc', 'abcd', 'eight'] as const;
export type Cascade = (typeof CASCADES)[number];

export const MOST_LANES = 200;
export const LARGEST_ROUND_ROBIN = 40;
export const MOST_ROUNDS = 200;
export const MOST_POINTS = 99;
export const USUAL_TARGET = 13;

const POINTS = { min: 0, max: MOST_POINTS };

export class Settings {
  @Int({ min: 1, max: MOST_ROUNDS, section: 'draw', keptByPreset: true, formats: BY_ROUNDS })
  rounds = 5;

  @Choice(['exclusive', 'standard'], { section: 'draw', formats: MELEES })
  mode: 'exclusive' | 'standard' = 'exclusive';

  @Choice(LEFTOVER_POLICIES, { section: 'draw', perRound: true, formats: MELEES })
  leftover: LeftoverPolicy = 'byes';

  @Choice([1, 2, 3], { section: 'draw', formats: TEAM_FORMATS })
  teamSize = 1;

  @Choice(['ranking', 'wins'], { section: 'draw', formats: SWISS_SYSTEMS })
  pairing: 'ranking' | 'wins' = 'ranking';

  @Flag({ section: 'draw', formats: [POOLS] })
  barrage = true;

  @Int({ min: 3, max: 20, optional: true, section: 'draw', formats: [ROUND_ROBIN] })
  poolSize?: number;

  @Choice(CASCADES, { section: 'brackets', formats: [KNOCKOUT] })
  cascade: Cascade = 'none';

  @Int({ min: 2, max: 1024, optional: true, section: 'brackets', formats: [KNOCKOUT] })
  band?: number;

  @Flag({ section: 'brackets', formats: [KNOCKOUT] })
  consolation = true;

  @Int({
    min: 0,
    max: MOST_LANES,
    section: 'games',
    perRound: true,
    keptByPreset: true,
    formats: [...BY_ROUNDS, POOLS, ROUND_ROBIN],
  })
  lanes = 0;

  @Int({ min: 1, max: MOST_POINTS, section: 'games', perRound: true })
  target = USUAL_TARGET;

  @Flag({ section: 'games', perRound: true })
  timed = false;

  @Int({ min: 0, max: 600, section: 'games', perRound: true, when: { timed: [true] } })
  minutes = 0;

  // Shown under every policy: a forfeit takes this score too, and so does the odd one of seven.
  @Int({ ...POINTS, section: 'unplayed', perRound: true })
  byeFor = 13;

  @Int({ ...POINTS, section: 'unplayed', perRound: true })
  byeAgainst = 7;

  @Int({ ...POINTS, section: 'unplayed', formats: MELEES })
  missedFor = 0;

  @Int({ ...POINTS, section: 'unplayed', formats: MELEES })
  missedAgainst = 13;

  @List(Choice(CRITERIA), { min: 1, distinct: true, section: 'ranking', formats: MELEES })
  criteria: CriterionId[] = ['wins', 'winsMinusLosses', 'difference', 'pointsScored'];

  @Flag({ section: 'ranking', formats: ['swiss'] })
  buchholz = true;

  @Int({ min: 0, max: 9999, optional: true, section: 'ranking', formats: ['formule-x'] })
  byePoints?: number;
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
