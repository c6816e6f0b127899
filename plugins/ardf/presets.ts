import type { Preset } from 'agon/sdk';
import type { Ardf } from './fields';
import { categoriesOf, CLASSIC_LISTS, controlsOf } from './settings';

const FIVE = [1, 2, 3, 4, 5];

/** Each category gets its classic foxes twice, in the layout that `list` gives. */
function doubled(list: (foxes: number[]) => (number | string)[]): Ardf['settings']['categories'] {
  const lists = Object.entries(CLASSIC_LISTS).map(([name, foxes]): [string, string] => [
    name,
    list(foxes.split(' ').map(Number)).join(' '),
  ]);
  return categoriesOf(Object.fromEntries(lists));
}

export const presets: Preset<Ardf>[] = [
  { id: 'classic', format: 'starts' },
  {
    id: 'sprint',
    format: 'starts',
    settings: {
      discipline: 'sprint',
      limit: 60,
      interval: 120,
      controls: controlsOf([
        ...FIVE.map(() => ({})),
        { kind: 'spectator' },
        ...FIVE.map((fox) => ({ label: `${fox}F` })),
        { kind: 'beacon' },
      ]),
      categories: doubled((foxes) => [...foxes, '6!', ...foxes.map((fox) => fox + 6)]),
    },
  },
  {
    id: 'foxoring',
    format: 'starts',
    settings: {
      discipline: 'foxoring',
      interval: 120,
      startSource: 'override',
      controls: controlsOf([...[...FIVE, ...FIVE].map(() => ({})), { kind: 'beacon' }]),
      categories: doubled((foxes) => [...foxes, ...foxes.map((fox) => fox + 5)]),
    },
  },
];
