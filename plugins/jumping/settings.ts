// What an organiser can set. A class is a competition, and overrides what is its own.

import { Choice, Day, Decimal, Flag, Int, Str } from 'agon/sdk';
import type { FieldOptions } from 'agon/sdk';

export const SCHEMES = [
  'tableA',
  'immediate',
  'twoPhases',
  'twoPhasesSpecial',
  'delayed',
  'twoRounds',
  'winningRound',
  'tableC',
  'accumulator',
  'optimum',
  'teams',
] as const;
export type Scheme = (typeof SCHEMES)[number];

export const PROFILES = ['fei', 'fei2021', 'austria', 'australia', 'ffe'] as const;
export type ProfileId = (typeof PROFILES)[number];

export const WITH_JUMP_OFF: readonly Scheme[] = [
  'tableA',
  'twoRounds',
  'tableC',
  'accumulator',
  'teams',
];
export const WITH_CLOCK: readonly Scheme[] = [
  'tableA',
  'immediate',
  'twoPhases',
  'twoRounds',
  'winningRound',
  'accumulator',
];

const only = (...scheme: Scheme[]): FieldOptions => ({ section: 'class', when: { scheme } });
const FENCE = '\\d{1,2}(-\\d{1,2}|[a-cA-C]{1,3})?';
const AMOUNT = '(0|[1-9]\\d{0,7})([.,]\\d{1,2})?';
const fences = { pattern: `${FENCE}([ ,;]+${FENCE})*`, section: 'course' };
const length = { min: 50, max: 2000, section: 'course' };
const speed = { min: 100, max: 600, section: 'course' };
const allowed = { min: 5, max: 999, optional: true, section: 'course' };
const second = {
  when: {
    scheme: ['twoPhases', 'twoPhasesSpecial', 'delayed', 'twoRounds', 'winningRound', 'teams'],
  },
};
const jumpOff = { when: { scheme: [...WITH_JUMP_OFF, 'immediate'] } };
const rule = { section: 'penalties', optional: true, advanced: true };
const show = { section: 'show', keptByPreset: true };

export class Settings {
  @Choice(SCHEMES, { section: 'class' }) scheme: Scheme = 'tableA';
  @Flag(only(...WITH_CLOCK)) againstClock = true;
  @Int({ min: 0, max: 4, ...only(...WITH_JUMP_OFF) }) jumpOffs = 0;
  @Flag(only(...WITH_JUMP_OFF, 'immediate')) jumpOffClock = true;
  @Flag({ ...only('tableA', 'immediate', 'twoPhases'), advanced: true }) laterTableC = false;
  @Flag(only('delayed')) allGoOn = false;
  @Int({ min: 1, max: 500, optional: true, ...only('twoRounds', 'winningRound') }) bestN?: number;
  @Int({ min: 1, max: 100, ...only('twoRounds', 'winningRound') }) bestShare = 25;
  @Flag(only('winningRound')) clearGoOn = false;
  @Flag(only('winningRound')) carriesPenalties = false;
  @Choice(['second', 'first', 'both'], only('twoRounds'))
  decidingTime: 'second' | 'first' | 'both' = 'second';
  @Flag(only('accumulator')) hasJoker = true;
  @Choice(['tenth', 'fourSeconds'], only('optimum')) optimumRule: 'tenth' | 'fourSeconds' = 'tenth';
  @Int({ min: 5, max: 999, optional: true, ...only('optimum') }) optimumTime?: number;
  @Flag(only('optimum')) fasterWins = false;
  @Int({ min: 0, max: 100, ...only('teams') }) teamsReturning = 8;
  @Choice(['dropped', 'worst'], only('teams')) nonFinisher: 'dropped' | 'worst' = 'dropped';
  @Choice(['one', 'all'], only('teams')) teamJumpOff: 'one' | 'all' = 'one';
  @Int({ min: 20, max: 250, section: 'class' }) fenceHeight = 110;
  @Int({ min: 1, max: 20, section: 'class' }) arena = 1;
  @Day({ optional: true, section: 'class', advanced: true }) classDay?: string;
  @Str({ pattern: '([01]?\\d|2[0-3]):[0-5]\\d', section: 'class', advanced: true }) firstStart = '';
  @Int({ min: 20, max: 600, section: 'class', advanced: true }) secondsEach = 120;
  @Int({ min: 1, max: 50, section: 'class', advanced: true }) riderGap = 6;

  @Str(fences) fences = '1-4 5ab 6-10';
  @Int(length) courseLength = 430;
  @Int(speed) speed = 350;
  @Int(allowed) timeAllowed?: number;
  @Str({ ...fences, ...second }) secondFences = '11-16';
  @Int({ ...length, ...second }) secondLength = 280;
  @Int({ ...speed, ...second }) secondSpeed = 350;
  @Int({ ...allowed, ...second }) secondAllowed?: number;
  @Str({ ...fences, ...jumpOff }) jumpOffFences = '1 3 5ab 7 9 10';
  @Int({ ...length, ...jumpOff }) jumpOffLength = 280;
  @Int({ ...speed, ...jumpOff }) jumpOffSpeed = 350;
  @Int({ ...allowed, ...jumpOff }) jumpOffAllowed?: number;

  @Choice(PROFILES, { section: 'penalties', keptByPreset: true }) profile: ProfileId = 'fei';
  @Flag({ section: 'penalties', keptByPreset: true }) indoors = false;
  @Decimal({ min: 0, max: 100, ...rule }) knockDown?: number;
  @Str({ pattern: '\\d{1,2}( +\\d{1,2}){0,4}', ...rule }) disobediences?: string;
  @Int({ min: 1, max: 60, ...rule }) timeStep?: number;
  @Decimal({ min: 0, max: 100, ...rule }) timePenalty?: number;
  @Decimal({ min: 0, max: 100, ...rule }) jumpOffTimePenalty?: number;
  @Int({ min: 0, max: 60, ...rule }) correction?: number;
  @Int({ min: 0, max: 60, ...rule }) tableCSeconds?: number;
  @Int({ min: 10, max: 2000, ...rule }) timeLimit?: number;
  @Int({ min: 5, max: 120, ...rule }) countdown?: number;
  @Choice(['equal', 'behind', 'earlier'], rule) absentees?: 'equal' | 'behind' | 'earlier';

  @Str({ pattern: `${AMOUNT}([ ;]+${AMOUNT})*`, maxLength: 1000, section: 'prizes' }) prizes = '';
  @Int({ min: 1, max: 200, section: 'prizes' }) leastPrizes = 5;
  @Decimal({ min: 0, max: 1e9, optional: true, section: 'prizes' }) purse?: number;

  @Str(show) timingCompany = '';
  @Str({ ...show, advanced: true }) riderExtraName = '';
  @Str({ ...show, advanced: true }) horseExtraName = '';
  @Str({ ...show, pattern: '\\d{1,9}', advanced: true }) showNumber = '';
  @Int({ min: 1, max: 999, optional: true, section: 'class', advanced: true }) classNumber?: number;
  /** The federation's code and words for the format, while nobody has said what they mean. */
  @Str({ hidden: true }) scaleCode = '';
  @Str({ hidden: true }) scaleName = '';
}
