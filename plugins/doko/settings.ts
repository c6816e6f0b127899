// What the director sets before the draw. The defaults are those of an event of the DDV.

import { Choice, Flag, Int, List } from 'agon/sdk';

export const RANDOM = 'random';
export const BY_TOTAL = 'by-total';
export const BY_LAST_ROUND = 'by-last-round';

export const TIEBREAKS = ['bestRound', 'lastRound', 'lot'] as const;
export type Tiebreak = (typeof TIEBREAKS)[number];

export const MOST_ROUNDS = 200;

const RANDOM_DRAW = { section: 'draw', formats: [RANDOM] };
const WITH_CLUBS = { clubsApart: [true] };

export class Settings {
  @Int({ min: 1, max: MOST_ROUNDS, section: 'draw', keptByPreset: true })
  rounds = 3;

  @Flag({ section: 'draw' })
  federation = true;

  @Flag({ section: 'draw' })
  fives = false;

  @Flag(RANDOM_DRAW)
  clubsApart = true;

  @Flag(RANDOM_DRAW)
  teamsApart = false;

  @Flag({ ...RANDOM_DRAW, when: WITH_CLUBS })
  variety = true;

  @Int({ min: 1, max: 999, ...RANDOM_DRAW, when: { ...WITH_CLUBS, variety: [true] } })
  clubLimit = 1;

  @Int({ min: 1, max: MOST_ROUNDS, ...RANDOM_DRAW })
  meetings = 1;

  @Choice(['clubs', 'repeats'], RANDOM_DRAW)
  priority: 'clubs' | 'repeats' = 'clubs';

  @Int({ min: 1, max: MOST_ROUNDS, optional: true, ...RANDOM_DRAW })
  scorerLimit?: number;

  @Int({ min: 1, max: 40, section: 'play', perRound: true })
  deals = 24;

  @Int({ min: 1, max: 50, section: 'play', perRound: true, when: { fives: [true] } })
  dealsOfFive = 30;

  @Int({ min: 0, max: 600, section: 'play', perRound: true })
  minutes = 100;

  @Flag({ section: 'play' })
  zeroSum = true;

  @List(Choice(TIEBREAKS), { distinct: true, section: 'ranking' })
  tiebreaks: Tiebreak[] = [];

  @Int({ min: 1, max: 99, optional: true, section: 'ranking' })
  teamBest?: number;

  @Choice(['own', 'inherited'], { section: 'ranking' })
  substitutePoints: 'own' | 'inherited' = 'own';
}

/** The fewest turns as scorer that every field allows. */
export const evenScorerShare = (rounds: number): number => Math.ceil(rounds / 4);
