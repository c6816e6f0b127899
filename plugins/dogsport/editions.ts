// Rule editions as data. The README names the rule books, and what is unverified.

import type { CompetitionPlan, Preset } from 'agon/sdk';
import type { DogSport } from './fields';
import type { Exercise, Grade, JumpBand, Settings } from './settings';

type Own = Partial<Settings>;
type Class = CompetitionPlan<DogSport>;

const pairs = (text: string): [string, number][] =>
  text.split(', ').map((pair) => [pair.replace(/ \S+$/, ''), Number(pair.split(' ').at(-1))]);

const exercises = (text: string): Exercise[] =>
  pairs(text).map(([exercise, coefficient]) => ({ exercise, coefficient }));

const grades = (text: string): Grade[] => pairs(text).map(([name, from]) => ({ name, from }));

const jumps = (...from: number[]): JumpBand[] =>
  from.map((height, at) => ({ from: height, jump: 10 * (at + 1) }));

const inBlock = (name: string, block: number, settings: Own): Class => ({
  name,
  settings: { blockFrom: block * 100 + 1, blockTo: block * 100 + 99, ...settings },
});

const PROGRAMMES = {
  fci1:
    'sit 3, heel 4, positions 3, recall 4, square 4, distance 4, retrieveJump 4, cones 4, ' +
    'impression 2',
  fci2:
    'down 3, heel 4, positions 3, recall 3, square 4, directed 3, scent 3, distance 4, ' +
    'conesJump 3, impression 2',
  fci3:
    'sit 2, downRecall 2, heel 4, positions 3, recall 3, square 4, directed 3, conesRetrieve 4, ' +
    'scent 3, distance 4',
  skgB:
    'down 3, heel 4, positions 3, recall 3, jump 3, square 4, retrieve 3, distance 4, cones 3, ' +
    'impression 2',
  vdhB:
    'dogs 4, down 3, heel 3, positions 2, square 3, recall 3, jump 3, retrieve 3, distance 3, ' +
    'cones 3, impression 2',
  vdhS:
    'down 4, heel 3, recall 3, square 3, positions 4, directed 3, cones 2, scent 4, distance 4, ' +
    'impression 2',
  oekvB:
    'dogs 4, down 3, heel 4, positions 3, recall 4, square 4, retrieve 4, distance 4, impression 2',
  oekvS:
    'down 3, heel 4, positions 3, recall 4, square 4, retrieve 4, distance 4, scent 4, impression 2',
};

const obedience = (name: string, block: number, programme: string, own: Own): Class =>
  inBlock(name, block, { exercises: exercises(programme), ...own });

const fciClasses = (...ages: number[]): Class[] => [
  obedience('OB 1', 1, PROGRAMMES.fci1, { minAge: ages[0] }),
  obedience('OB 2', 2, PROGRAMMES.fci2, { minAge: ages[1] }),
  obedience('OB 3', 3, PROGRAMMES.fci3, { minAge: ages[2], cards: true, tieExercises: true }),
];

const signs = (signLevel: string, fewestSigns: number, mostSigns: number): Own => ({
  signLevel,
  fewestSigns,
  mostSigns,
});

const rallyClasses = (jumpHeights: JumpBand[], senior: Own): Class[] => [
  inBlock('RO B', 0, signs('b', 15, 18)),
  inBlock('RO 1', 1, signs('1', 18, 20)),
  inBlock('RO 2', 2, { ...signs('2', 20, 22), jumpHeights }),
  inBlock('RO 3', 3, { ...signs('3', 22, 24), jumpHeights }),
  inBlock('RO S', 4, { ...signs('senior', 12, 14), minAge: 96, ...senior }),
];

const FCI_JUMPS = jumps(0, 30, 40, 50);

/** A class that an organiser adds begins with the exercises of class 1. */
const OBEDIENCE: Own = { panel: 2, exercises: exercises(PROGRAMMES.fci1) };

const RALLY: Own = {
  discipline: 'rally',
  grades: grades('V 90, SG 80, G 70, Best 60, Teilg 0'),
  lowestPlaced: false,
  youthApart: true,
  minAge: 15,
};

const HOOPERS: Own = {
  discipline: 'hoopers',
  lowestPlaced: false,
  youthApart: true,
  tieNumbering: 'dense',
  teamsPerJudge: 60,
  startsPerJudge: 120,
  minAge: 18,
};

const hoopersClasses = (...levels: number[]): Class[] =>
  levels.map((level) => inBlock(`H${level}`, level, {}));

const edition = (id: string, settings: Own, competitions: Class[]): Preset<DogSport> => ({
  id,
  format: 'order',
  settings: { ...settings, edition: id },
  competitions,
});

export const editions = [
  edition(
    'obedience-fci',
    { ...OBEDIENCE, required: 'none', numbering: 'running' },
    fciClasses(10, 10, 15),
  ),
  edition('obedience-vdh', OBEDIENCE, [
    obedience('OB B', 0, PROGRAMMES.vdhB, { minAge: 15 }),
    ...fciClasses(15, 16, 17),
    obedience('OB S', 4, PROGRAMMES.vdhS, {}),
  ]),
  edition(
    'obedience-tkamo',
    {
      ...OBEDIENCE,
      required: 'swiss',
      grades: grades('v / exc / ecc 256, sg / tb / mb 224, g / b / b 192, nk / nc / nc 0'),
      badges: true,
      trilingual: true,
      stickers: 'swiss',
    },
    [
      obedience('OB B', 0, PROGRAMMES.skgB, { minAge: 9, fouling: true }),
      ...fciClasses(12, 14, 15),
    ],
  ),
  edition('obedience-oekv', { ...OBEDIENCE, required: 'none' }, [
    obedience('OB B', 0, PROGRAMMES.oekvB, { minAge: 12 }),
    ...fciClasses(15, 15, 15),
    obedience('OB S', 4, PROGRAMMES.oekvS, {}),
  ]),
  edition(
    'rally-vdh-2022',
    { ...RALLY, catalogue: 'vdh2022', timeLimit: 240, youthLimit: 300 },
    rallyClasses(FCI_JUMPS, { timeLimit: 0, youthLimit: 0 }),
  ),
  edition(
    'rally-vdh-2027',
    { ...RALLY, catalogue: 'vdh2027' },
    rallyClasses(jumps(0, 35, 40), { minAgeTall: 72 }),
  ),
  edition(
    'rally-fci',
    {
      ...RALLY,
      grades: grades('V 90, SG 80, G 70, nB 0'),
      panel: 5,
      timing: 'hundredths',
      minAge: 18,
      catalogue: 'fci2025',
    },
    [inBlock('RO FCI', 5, { ...signs('fci', 18, 20), jumpHeights: FCI_JUMPS })],
  ),
  edition(
    'hoopers-vdh-2023',
    { ...HOOPERS, grades: grades('V 0, SG 10, G 20, o.B. 30') },
    hoopersClasses(1, 2, 3),
  ),
  edition(
    'hoopers-vdh-2027',
    { ...HOOPERS, grades: grades('V 0, SG 10, G 20, Teilg 30'), runMinutes: 3, smallUpTo: 40 },
    hoopersClasses(0, 1, 2, 3),
  ),
];

/** Editions that another replaces on a day. */
export const SUCCESSIONS = [
  { before: 'rally-vdh-2022', after: 'rally-vdh-2027', on: '2027-01-01' },
  { before: 'hoopers-vdh-2023', after: 'hoopers-vdh-2027', on: '2027-01-01' },
];
