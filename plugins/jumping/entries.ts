// How the entries grid and the import treat a rider with a horse.

import type { EntryRules } from 'agon/sdk';
import type { Jumping } from './fields';
import { scales } from './records';
import { UNNAMED } from './rules/pairs';

const STEMS = 'Cal Dar Quin Vel Zor Lum Bel Tor Nim Sar Orv Gal Fen Ros Hal'.split(' ');
const ENDINGS = 'ando ina ico essa ador ello ette imba aro ique'.split(' ');
const STUDS = ['', '', '', ' Z', ' du Moulin', ' van het Veld', ' des Aulnes'];

export const entries: EntryRules<Jumping> = {
  firstName: true,
  substitutes: false,
  aliases: {
    name: ['rider', 'reiter', 'cavalier', 'jinete', 'cavaliere', 'ruiter', 'athlete'],
    number: ['orden', 'dorsal', 'kopfnummer', 'knr', 'tetiere'],
    team: ['mannschaft'],
  },
  complete: () => ({ name: UNNAMED }),
  readCell: (field, text) => (field === 'name' && !text ? UNNAMED : text),
  /** Gives each class the format that its federation's code is known to mean. */
  adopt(imported, stage) {
    const competitions = imported.competitions?.map((plan) => {
      const known = stage
        .records(scales)
        .find(({ fields }) => fields.code === plan.settings?.scaleCode);
      if (!known) return plan;
      const { code, ...meaning } = known.fields;
      return { ...plan, settings: { ...plan.settings, ...meaning, scaleCode: '' } };
    });
    return { ...imported, competitions };
  },
  random(random) {
    const name = (): string => random.pick(STEMS) + random.pick(ENDINGS);
    return {
      animal: name() + random.pick(STUDS),
      father: name(),
      mother: name(),
      foaled: random.int(2012, 2021),
      breed: random.pick(['SF', 'KWPN', 'HOLST', 'BWP', 'OS', 'ISH']),
      licence: `${random.int(1_000_000, 9_999_999)}A`,
      horseNumber: `${random.int(10_000_000, 99_999_999)}B`,
      category: random.pick(['Amateur', 'Amateur', 'Junior']),
    };
  },
};
