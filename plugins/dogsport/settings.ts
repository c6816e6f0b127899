// What an organiser can set. A class is a competition, and overrides what is its own.

import { Choice, Day, Decimal, Flag, Group, Int, List, Str } from 'agon/sdk';
import type { FieldOptions } from 'agon/sdk';

export const DISCIPLINES = ['obedience', 'rally', 'hoopers'] as const;
export type Discipline = (typeof DISCIPLINES)[number];

export const EXERCISES = [
  ...['dogs', 'sit', 'down', 'downRecall', 'heel', 'positions', 'recall', 'square', 'distance'],
  ...['jump', 'retrieve', 'retrieveJump', 'directed', 'scent', 'cones', 'conesJump'],
  ...['conesRetrieve', 'impression', 'own1', 'own2', 'own3'],
];

export const STICKERS = ['et19', 'et18', 'et20', 'et24', 'l6031', 'swiss'] as const;
export const CATALOGUES = ['vdh2022', 'vdh2027', 'fci2025', 'own'] as const;
export type Catalogue = (typeof CATALOGUES)[number];

export const CLOCK = '([01]?\\d|2[0-3]):[0-5]\\d';

export class Official {
  @Str({ key: 'officialName' }) name!: string;
  @Str() card = '';
}

export class Exercise {
  @Choice(EXERCISES) exercise!: string;
  @Int({ min: 1, max: 20 }) coefficient = 3;
}

export class Grade {
  @Str({ maxLength: 20, key: 'gradeName' }) name!: string;
  @Decimal({ min: 0, max: 10_000, key: 'gradeFrom' }) from = 0;
}

export class JumpBand {
  @Decimal({ min: 0, max: 200, key: 'shoulderFrom' }) from = 0;
  @Int({ min: 0, max: 100 }) jump = 10;
}

export class Station {
  @Str({ maxLength: 10 }) sign!: string;
  /** For a sign that the catalogue lacks. */
  @Str() text = '';
}

export class StartGroup {
  @Str({ pattern: CLOCK, key: 'clock' }) briefing = '';
  @Str({ pattern: CLOCK, key: 'clock' }) stays = '';
  @Str({ pattern: CLOCK, key: 'clock' }) first = '';
  /** In Hoopers, the first starts of the later runs. */
  @Str({ pattern: CLOCK, key: 'clock' }) second = '';
  @Str({ pattern: CLOCK, key: 'clock' }) third = '';
  @Decimal({ min: 0.5, max: 120 }) minutes = 10;
}

export const FILE_VALUES = [
  ...['eventNumber', 'licence', 'animal', 'handler', 'firstName', 'name', 'club', 'clubNumber'],
  ...['class', 'number', 'chip', 'breed', 'place', 'points', 'grade', 'badge', 'disqualified'],
  ...['reason', 'judge1', 'judge2', 'date', 'exercises', 'empty'],
];

export class FileColumn {
  @Str() header!: string;
  @Choice(FILE_VALUES, { key: 'fileValue' }) value = 'empty';
}

const columns = (text: string): FileColumn[] =>
  text.split(' ').map((pair) => ({ header: pair.split('=')[0], value: pair.split('=')[1] }));

const only = (section: Discipline): FieldOptions => ({ section, when: { discipline: [section] } });
const [obedience, rally, hoopers] = DISCIPLINES.map(only);
const host = { section: 'host', keptByPreset: true };
const tkamo = { ...obedience, section: 'tkamo', keptByPreset: true };
const order = { section: 'order' };
const ofScreen = { hidden: true, keptByPreset: true };

export class Settings {
  @Choice(DISCIPLINES) discipline: Discipline = 'obedience';
  /** The preset that its figures came from. */
  @Str({ hidden: true }) edition = '';
  @Day({ optional: true, keptByPreset: true }) classDate?: string;
  /** In Hoopers one for each run, and the last of them judges the rest. */
  @List(Group(Official), { max: 5, keptByPreset: true }) judges: Official[] = [];
  @Int({ min: 1, max: 5, advanced: true }) panel = 1;
  @Int({ min: 0, advanced: true }) teamsPerJudge = 0;
  @Int({ min: 0, advanced: true }) startsPerJudge = 0;
  @Str({ keptByPreset: true }) stewards = '';
  @List(Group(Grade), { min: 1, max: 8 }) grades: Grade[] = [
    { name: 'V', from: 256 },
    { name: 'SG', from: 224 },
    { name: 'G', from: 192 },
    { name: 'NB', from: 0 },
  ];
  @Flag() lowestPlaced = true;
  @Flag() youthApart = false;
  @Flag({ keptByPreset: true }) countriesApart = false;
  @Choice(['skip', 'dense']) tieNumbering: 'skip' | 'dense' = 'skip';
  @Int({ min: 0, max: 240 }) minAge = 0;
  @Choice(['german', 'swiss', 'none']) required: 'german' | 'swiss' | 'none' = 'german';

  @Flag({ keptByPreset: true, advanced: true }) importReplaces = false;

  @Str(host) eventNumber = '';
  @Str(host) hostNumber = '';
  @Str(host) hostAddress = '';
  @Str(host) district = '';
  @Str(host) hostRegion = '';
  @Str(host) hostFederation = '';
  @Str(host) leader = '';
  @Str(host) leaderNumber = '';

  @Choice(['block', 'running', 'kept'], { ...order, keptByPreset: true }) numbering:
    'block' | 'running' | 'kept' = 'block';
  @Int({ min: 0, max: 9000, ...order, keptByPreset: true, when: { numbering: ['running'] } })
  offset = 0;
  @Int({ min: 1, max: 99_999, ...order, when: { numbering: ['block'] } }) blockFrom = 1;
  @Int({ min: 1, max: 99_999, ...order, when: { numbering: ['block'] } }) blockTo = 99;
  @Int({ min: 0, max: 20, ...order }) minGap = 3;
  @Flag(order) seasonLast = true;
  @Flag(order) groupHeights = true;
  @Flag(order) mixClubs = true;

  @List(Group(Exercise), { max: 15, ...obedience }) exercises: Exercise[] = [];
  @List(Str(), { max: 3, ...obedience, advanced: true }) ownExercises: string[] = [];
  @Flag(obedience) cards = false;
  @Int({ min: 0, max: 320, ...obedience, when: { cards: [true] } }) yellowCost = 10;
  @Flag(obedience) fouling = false;
  @Flag(obedience) tieExercises = false;
  @Flag(obedience) badges = false;
  @Decimal({ min: 0, max: 10, ...obedience, when: { badges: [true] } }) passMark = 5;
  @Int({ min: 2, max: 20, ...obedience }) lineUp = 6;
  @List(Str(), { max: 30, ...obedience }) reasons: string[] = [];

  @Int({ min: 1, max: 1000, ...rally }) maxPoints = 100;
  @Choice(['mean', 'sum'], rally) panelScore: 'mean' | 'sum' = 'mean';
  @Choice(['seconds', 'hundredths'], rally) timing: 'seconds' | 'hundredths' = 'seconds';
  @Int({ min: 0, max: 3600, ...rally }) timeLimit = 0;
  @Int({ min: 0, max: 3600, ...rally }) youthLimit = 0;
  @Int({ min: 0, max: 3600, ...rally, keptByPreset: true }) classExtension = 0;
  @Flag(rally) overTimeFails = true;
  @List(Group(JumpBand), { max: 8, ...rally }) jumpHeights: JumpBand[] = [];
  @Int({ min: 0, max: 240, optional: true, ...rally, advanced: true }) minAgeTall?: number;
  @Choice(CATALOGUES, rally) catalogue: Catalogue = 'own';
  @Choice(['b', '1', '2', '3', 'senior', 'fci'], rally) signLevel = 'b';
  @Int({ min: 0, max: 40, ...rally }) fewestSigns = 15;
  @Int({ min: 0, max: 40, ...rally }) mostSigns = 18;

  @Int({ min: 1, max: 3, ...hoopers, keptByPreset: true }) runs = 2;
  @Flag(hoopers) bestRunDecides = true;
  @Flag(hoopers) useFactor = false;
  @Flag(hoopers) substitutes = false;
  @Int({ min: 0, max: 999, ...hoopers, when: { substitutes: [true] } }) unratedPoints = 50;
  @Int({ min: 0, max: 999, ...hoopers, when: { substitutes: [true] } }) absentPoints = 100;
  @Decimal({ min: 0, max: 200, ...hoopers }) smallUpTo = 0;
  @Int({ min: 1, max: 20, ...hoopers }) runMinutes = 4;
  @Int({ min: 1, max: 100, ...hoopers }) teamsPerWalk = 10;

  @Choice(STICKERS, { section: 'prints' }) stickers: (typeof STICKERS)[number] = 'et19';
  @Flag({ section: 'prints' }) trilingual = false;
  @Str({ section: 'prints', keptByPreset: true }) certificateTitle = '';
  @Str({ section: 'prints', keptByPreset: true }) firstLine = '';
  @Str({ section: 'prints', keptByPreset: true }) secondLine = '';
  @Str({ section: 'prints', keptByPreset: true, multiline: true, maxLength: 3000 }) confirmation =
    '';
  @Str({ section: 'prints', keptByPreset: true, multiline: true, maxLength: 3000 }) refusal = '';

  @List(Group(FileColumn), { min: 1, max: 40, ...tkamo })
  licenceColumns = columns(
    'Lizenznummer=licence Klasse=class Hundename=animal Vereinsnummer=clubNumber ' +
      'Vorname=firstName Nachname=name',
  );
  @List(Group(FileColumn), { min: 1, max: 40, ...tkamo })
  resultColumns = columns(
    'Turniernummer=eventNumber Lizenznummer=licence Hundename=animal Hundefuehrer=handler ' +
      'Club=club Klasse=class Rang=place Punkte=points Qualifikation=grade AKZ=badge ' +
      'Disqualifiziert=disqualified Grund=reason Richter=judge1 Richter2=judge2 Datum=date',
  );

  @List(Group(Station), { max: 40, ...ofScreen }) course: Station[] = [];
  /** Numbers change their meaning between editions, so a course remembers its own. */
  @Choice(CATALOGUES, ofScreen) courseCatalogue: Catalogue = 'own';
  @List(Group(StartGroup), { max: 20, ...ofScreen }) startGroups: StartGroup[] = [];
  @Str({ pattern: CLOCK, key: 'clock', ...ofScreen }) prizeGiving = '';

  @Int({ min: 0, max: 100, ...ofScreen }) squadBest = 0;
  @Decimal({ min: 0.01, max: 100, ...ofScreen }) pointsFactor = 1;
  @Decimal({ min: 0, max: 10, ...ofScreen }) timeFactor = 0;
  @Flag(ofScreen) squadHundredths = false;
  @Flag(ofScreen) squadTimeHundredths = false;
  @Decimal({ min: 0.01, max: 100, ...ofScreen }) classFactor = 1;
  /** In hundredths; 0 for none. */
  @Int({ min: 0, ...ofScreen }) baseTime = 0;
}
