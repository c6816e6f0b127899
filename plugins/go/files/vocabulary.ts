// The names that the file gives to players, results and settings.

import type { GoPlayer, GoResult, Verdict } from '../fields';
import type { Settings } from '../settings';

/** How games, byes and boards refer to a player. */
export function playerKey(name: string, firstName = ''): string {
  return (name + firstName).normalize('NFC').replace(/\s/g, '').toUpperCase();
}

/** The key as old files write it: without accents, and only A to Z. */
export function plainKey(key: string): string {
  return key.normalize('NFD').replace(/[^A-Z]/g, '');
}

const RESULT_NAMES: Readonly<Record<Verdict, string>> = {
  white: 'WHITEWINS',
  black: 'BLACKWINS',
  jigo: 'EQUAL',
  bothWin: 'BOTHWIN',
  bothLose: 'BOTHLOSE',
};

export function resultName(result: GoResult | null): string {
  if (!result) return 'RESULT_UNKNOWN';
  return `RESULT_${RESULT_NAMES[result.verdict]}${result.byDefault ? '_BYDEF' : ''}`;
}

/** Attributes of a player that are kept as they are written. */
export const PLAYER_TEXTS = [
  'country',
  'grade',
  'ratingOrigin',
  'egfPin',
  'ffgLicence',
  'ffgLicenceStatus',
  'agaId',
  'agaExpirationDate',
] as const satisfies readonly (keyof GoPlayer)[];

export const TEAM_PARAMETERS = 'TeamTournamentParameterSet';

/** Ours alone: the unwanted and forbidden pairs. */
export const KEPT_APART = 'AgonKeptApart';

/** The settings that each element holds under their own names. */
export const PARAMETER_SETS = {
  GeneralParameterSet: [
    'shortName',
    'bInternet',
    'size',
    'komi',
    'basicTime',
    'complementaryTimeSystem',
    'stdByoYomiTime',
    'nbMovesCanTime',
    'canByoYomiTime',
    'fischerTime',
    'genMMBar',
    'genMMFloor',
    'genMMS2ValueAbsent',
    'genMMS2ValueBye',
    'genNBW2ValueAbsent',
    'genNBW2ValueBye',
    'genRoundDownNBWMMS',
    'genCountNotPlayedGamesAsHalfPoint',
  ],
  HandicapParameterSet: ['hdBasedOnMMS', 'hdCeiling', 'hdCorrection', 'hdNoHdRankThreshold'],
  PlacementParameterSet: [],
  PairingParameterSet: [
    'paiStandardNX1Factor',
    'paiBaAvoidDuplGame',
    'paiBaBalanceWB',
    'paiBaDeterministic',
    'paiBaRandom',
    'paiMaAdditionalPlacementCritSystem1',
    'paiMaAdditionalPlacementCritSystem2',
    'paiMaAvoidMixingCategories',
    'paiMaCompensateDUDD',
    'paiMaDUDDLowerMode',
    'paiMaDUDDUpperMode',
    'paiMaDUDDWeight',
    'paiMaLastRoundForSeedSystem1',
    'paiMaMaximizeSeeding',
    'paiMaMinimizeScoreDifference',
    'paiMaSeedSystem1',
    'paiMaSeedSystem2',
    'paiSeAvoidSameGeo',
    'paiSeBarThresholdActive',
    'paiSeMinimizeHandicap',
    'paiSeNbWinsThresholdActive',
    'paiSePreferMMSDiffRatherThanSameClub',
    'paiSePreferMMSDiffRatherThanSameCountry',
    'paiSeRankThreshold',
  ],
  DPParameterSet: ['gameFormat', 'displayNPPlayers'],
  /** Ours alone. OpenGotha looks its elements up by name, and so passes this one by. */
  AgonParameterSet: [
    'profile',
    'mainScore',
    'byeChoice',
    'roundDownWholeScore',
    'reportScoreGap',
    'reportHandicap',
    'reportColourBalance',
    'relaxLargeClub',
    'keepFamiliesApart',
    'unwantedGap',
    'withTeams',
    'welcomeText',
    'egfClassA',
    'egfClassB',
    'egfClassC',
    'egfClassD',
  ],
} as const satisfies Record<string, readonly (keyof Settings)[]>;
