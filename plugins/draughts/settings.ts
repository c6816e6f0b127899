// What the arbiter sets for a tournament.

import { Choice, Flag, Int, List, Str } from 'agon/sdk';

export const MAX_ROUNDS = 200;
export const MAX_BOARDS = 20;

const PAIRING_CRITERIA = [
  'solkoff',
  'sonnebornBerger',
  'rating',
  'median',
  'shortTruncated',
  'fullTruncated',
  'solkoffPlus',
  'wins',
  'opponentsRating',
  'gamePoints',
  'plusDraws',
] as const;
export type OwnTiebreak = (typeof PAIRING_CRITERIA)[number];

const TIEBREAKS = [...PAIRING_CRITERIA, 'directEncounter', 'fromTheTop'] as const;
export type Tiebreak = (typeof TIEBREAKS)[number];

const SCALES = ['standard', 'plus', 'delft', 'halves'] as const;
export type Scale = (typeof SCALES)[number];

const WORTHS = ['win', 'draw', 'nothing'] as const;
export type Worth = (typeof WORTHS)[number];

const DETAILS = { section: 'details', keptByPreset: true };
const SCORING = { section: 'scoring', keptByPreset: true };
const BALLOT = { section: 'ballot', keptByPreset: true };
const TEAMS = { section: 'teamRanking', keptByPreset: true };
const SWISS = { section: 'pairing', formats: ['swiss'] };
const ON_64 = { variant: ['russian', 'brazilian'] };

export class Settings {
  @Int({ ...DETAILS, min: 1, max: MAX_ROUNDS, formats: ['swiss'] }) rounds = 7;
  @Int({ ...DETAILS, min: 1, max: 4, formats: ['round-robin'] }) cycles = 1;

  @Choice(['classic', 'rapid', 'blitz'], { ...DETAILS, optional: true })
  eventType?: 'classic' | 'rapid' | 'blitz';

  @Str(DETAILS) rateOfPlay = '';
  @Str(DETAILS) arbiter = '';
  @Str({ ...DETAILS, pattern: '[^@ ]+@[^@ ]+' }) arbiterEmail = '';
  @Str(DETAILS) englishName = '';
  @Flag(DETAILS) women = false;
  @Flag(DETAILS) rated = false;

  @Choice(['rating', 'lot', 'name', 'entry'], { section: 'pairing' })
  numbering: 'rating' | 'lot' | 'name' | 'entry' = 'rating';

  @Choice(['white', 'black'], { ...SWISS, keptByPreset: true })
  firstColour: 'white' | 'black' = 'white';

  @List(Choice(PAIRING_CRITERIA), { ...SWISS, distinct: true, key: 'pairingOrder' })
  pairingOrder: OwnTiebreak[] = ['solkoff', 'sonnebornBerger'];

  @List(Choice(TIEBREAKS), { section: 'ranking', distinct: true })
  tiebreaks: Tiebreak[] = ['shortTruncated', 'solkoffPlus'];

  @List(Choice(PAIRING_CRITERIA), { section: 'ranking', distinct: true })
  shownFigures: OwnTiebreak[] = [];

  @Int({ section: 'ranking', min: 0, max: 9999, optional: true, advanced: true })
  unratedAs?: number;

  @Flag({ section: 'ranking', formats: ['round-robin'] }) dropEarlyLeavers = false;

  @Choice(SCALES, SCORING) scale: Scale = 'standard';

  @Choice(['game', 'micro', 'team'], { section: 'scoring' })
  contest: 'game' | 'micro' | 'team' = 'game';

  @Int({ ...SCORING, min: 2, max: MAX_BOARDS, when: { contest: ['team'] } }) boards = 4;

  @Choice(['match', 'games'], { ...SCORING, when: { contest: ['micro', 'team'] } })
  countBy: 'match' | 'games' = 'match';

  @Choice(WORTHS, SCORING) byeWorth: Worth = 'win';
  @Choice(WORTHS, SCORING) lateWorth: Worth = 'nothing';

  @Choice(['international', 'russian', 'brazilian'], BALLOT)
  variant: 'international' | 'russian' | 'brazilian' = 'international';

  @Choice(['none', 'fmjd', 'idf', 'own'], { ...BALLOT, when: ON_64 })
  ballotTable: 'none' | 'fmjd' | 'idf' | 'own' = 'none';

  @Flag({ ...BALLOT, when: ON_64 }) ballotPerBoard = false;
  @Str({ ...BALLOT, when: ON_64, maxLength: 8000, upperCase: true }) leftOut = '';

  @Choice(['none', 'federation', 'club'], TEAMS) teamsBy: 'none' | 'federation' | 'club' = 'none';
  @Int({ ...TEAMS, min: 1, max: 99, when: { teamsBy: ['federation', 'club'] } }) teamBest = 3;

  @Int({ ...TEAMS, min: 1, max: 99, optional: true, when: { teamsBy: ['federation', 'club'] } })
  teamMost?: number;
}
