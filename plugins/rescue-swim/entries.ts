// How the entries grid and the import treat swimmers and teams.

import type { EntryRules } from 'agon/sdk';
import { entryFindings } from './checks';
import type { Lifesaving } from './fields';
import { adopt } from './files/adoption';
import { sexIn } from './files/cells';
import { laneText } from './heats/heat-list';
import { chosenBy, swimOf } from './rules/competitors';

const REGIONS = ['Nord', 'Ost', 'Süd', 'West'];

export const entries: EntryRules<Lifesaving> = {
  firstName: true,
  substitutes: false,
  hasRoster: ({ teams }) => teams,
  aliases: {
    club: ['gliederung', 'gld', 'organisation'],
    number: ['s#', 'sn'],
    unranked: ['außer konkurrenz', 'a.k.'],
  },
  columns: [
    {
      id: 'swims',
      isText: true,
      value: (who, stage) =>
        chosenBy(stage, who)
          .map(({ name }) => {
            const swim = swimOf(stage, who, name);
            return swim ? laneText(stage, swim) : '•';
          })
          .join('  '),
    },
    {
      id: 'doubt',
      isText: true,
      value: (who, stage) => entryFindings(stage, who)[0]?.text ?? null,
    },
  ],
  readCell: (field, text) => (field === 'sex' ? (sexIn(text) ?? text) : text),
  adopt,
  random: (random) => ({
    invented: true,
    sex: random.pick(['female', 'male'] as const),
    region: random.pick(REGIONS),
    entryPoints: random.int(150_000, 290_000) / 100,
  }),
};
