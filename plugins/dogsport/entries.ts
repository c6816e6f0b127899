// How the entries grid, the import and the public pages treat a handler with a dog.

import type { EntryRules } from 'agon/sdk';
import { doubtAbout } from './checks';
import { publicTables } from './documents/public-page';
import type { DogSport } from './fields';
import { adopt, readCell } from './files/entry-import';

const DOGS =
  'Aiko Bella Cuba Dusty Enya Finn Gismo Hazel Ivy Joker Kira Loki Mila Nox Pepper'.split(' ');
const KENNELS = ['', '', ' vom Erlengrund', ' of Windy Meadows', ' du Val Fleuri'];
const BREEDS = [
  ['Border Collie', 52],
  ['Australian Shepherd', 54],
  ['Malinois', 62],
  ['Sheltie', 37],
  ['Golden Retriever', 57],
  ['Papillon', 26],
  ['Mudi', 43],
] as const;

export const entries: EntryRules<DogSport> = {
  firstName: true,
  numbered: false,
  substitutes: false,
  aliases: {
    name: ['handler', 'hundeführer', 'hundefuehrer', 'hf', 'conducteur'],
    team: ['mannschaft'],
    club: ['ortsgruppe'],
  },
  columns: [{ id: 'doubt', isText: true, value: (team, stage) => doubtAbout(stage, team) }],
  readCell,
  adopt,
  publicTables,
  random(random) {
    const [breed, shoulder] = random.pick(BREEDS);
    const digits = (): number => random.int(100_000, 999_999);
    return {
      animal: random.pick(DOGS) + random.pick(KENNELS),
      breed,
      shoulder,
      whelped: `${random.int(2016, 2022)}-0${random.int(1, 9)}-1${random.int(0, 9)}`,
      chip: `999${digits()}${digits()}`,
      licence: String(digits()),
      sex: random.pick(['R', 'H'] as const),
      federation: random.pick(['DVG', 'DVG', 'swhv', 'BLV']),
      memberNumber: String(digits()),
      youth: random.int(1, 10) === 1,
    };
  },
};
