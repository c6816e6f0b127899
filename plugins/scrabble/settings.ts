// What the director sets. The defaults are those of a French interclub event.

import { Choice, Decimal, Flag, Int, Str } from 'agon/sdk';
import { DNSC_TEMPLATE, FFSC_TEMPLATE } from './files/default-templates';

export const INTERCLUB = 'interclub';
export const INDIVIDUAL = 'individual';

export const BOARDS = 3;
export const MOST_TEAMS = 48;
export const MOST_ROUNDS = 200;
export const MOST_RATING = 9999;

const SYSTEMS = ['fold', 'swiss', 'roundRobin', 'king', 'random'] as const;
export type System = (typeof SYSTEMS)[number];
export type TeamSystem = 'roundRobin' | 'swiss';

const TEAMS = { formats: [INTERCLUB] };
const PLAYERS = { formats: [INDIVIDUAL] };
const FRENCH = { when: { scoring: ['french'] } };
const MATCH_POINTS = { min: 0, max: 99, section: 'scoring', advanced: true, ...FRENCH };
const RATING = { section: 'rating', ...FRENCH };
const LONG_TEXT = { multiline: true, maxLength: 20_000, keptByPreset: true };

export class Settings {
  /** Set by the preset, together with the format. */
  @Flag({ hidden: true })
  teams = true;

  @Choice(['regional', 'national'], { section: 'draw', ...TEAMS })
  level: 'regional' | 'national' = 'regional';

  /** Without it, the number of entries decides. */
  @Int({ min: 1, max: MOST_ROUNDS, optional: true, section: 'draw' })
  rounds?: number;

  @Choice(['byTable', 'roundRobin', 'swiss'], { section: 'draw', ...TEAMS })
  teamSystem: 'byTable' | TeamSystem = 'byTable';

  @Choice(SYSTEMS, { section: 'draw', perRound: true, ...PLAYERS })
  system: System = 'fold';

  @Flag({ section: 'draw' })
  secondCycle = false;

  @Int({ min: 1, max: MOST_ROUNDS, section: 'draw', perRound: true, advanced: true, ...PLAYERS })
  meetings = 1;

  @Int({
    min: 0,
    max: 99,
    optional: true,
    section: 'draw',
    perRound: true,
    advanced: true,
    ...PLAYERS,
  })
  rematchCost?: number;

  @Choice(['french', 'spread'], { section: 'scoring', ...PLAYERS })
  scoring: 'french' | 'spread' = 'french';

  /** 0 for none. */
  @Int({ min: 0, max: 2000, section: 'scoring', perRound: true })
  cap = 100;

  @Int({ min: 0, max: 2000, section: 'scoring' })
  forfeitWin = 50;

  @Int({ min: -2000, max: 0, section: 'scoring' })
  forfeitLoss = -100;

  @Choice(['forfeit', 'void'], { section: 'scoring', ...PLAYERS })
  absence: 'forfeit' | 'void' = 'forfeit';

  @Int(MATCH_POINTS) winPoints = 3;
  @Int(MATCH_POINTS) drawPoints = 2;
  @Int(MATCH_POINTS) lossPoints = 1;
  @Int(MATCH_POINTS) forfeitPoints = 0;

  @Int({ min: -999, max: 9999, section: 'scoring', advanced: true })
  lowScore = 100;

  @Int({ min: -999, max: 9999, section: 'scoring', advanced: true })
  highScore = 800;

  @Int({ min: 1, max: 9999, ...RATING })
  ratingScale = 400;

  @Str({ ...LONG_TEXT, ...RATING })
  ratingTable = '';

  @Choice(['game', 'total'], RATING)
  rounding: 'game' | 'total' = 'game';

  @Int({ min: 0, max: MOST_RATING, ...RATING })
  newRating = 1400;

  @Decimal({ min: 0, max: 999, ...RATING })
  newK = 40;

  @Str({ maxLength: 10, ...RATING })
  newSeries = 'C';

  @Str({ maxLength: 10, ...RATING })
  newFederation = 'FR';

  @Str({ ...LONG_TEXT, section: 'files', ...FRENCH })
  dnscTemplate = DNSC_TEMPLATE;

  @Str({ ...LONG_TEXT, section: 'files', ...FRENCH })
  ffscTemplate = FFSC_TEMPLATE;
}

/** Match points, ratings and the federation's files, as opposed to wins and spread. */
export const isFrench = ({ teams, scoring }: Settings): boolean => teams || scoring === 'french';
