// How draughts treats its entries: start numbers follow a rule, and teams have rosters.

import type { EntryRules } from 'agon/sdk';
import { cardsAfter } from './cards';
import type { Draughts } from './fields';
import { pointsText } from './points';
import { startNumber } from './start-numbers';

export const entries: EntryRules<Draughts> = {
  firstName: true,
  numbered: false,
  columns: [{ id: 'startNumber', value: ({ id }, stage) => startNumber(stage, id) }],
  aliases: { number: ['sno', 's no'] },
  hasRoster: ({ contest }) => contest === 'team',
  random(random) {
    const rating = 1800 + random.int(0, 300) + random.int(0, 330);
    return {
      ...(random.int(1, 8) > 1 && { rating }),
      title: ['', '', 'MF', 'MI', 'GMI'][Math.max(0, Math.floor((rating - 2050) / 80))],
      federation: random.pick(['NED', 'NED', 'FRA', 'POL', 'GER', 'CIV', 'LTU', 'BRA']),
      fmjdId: String(random.int(900_000_000, 999_999_999)),
      sex: random.pick(['female', 'male'] as const),
      birthDate: `${random.int(1955, 2012)}-0${random.int(1, 9)}-15`,
    };
  },
  tag({ id }, stage, round) {
    const number = String(startNumber(stage, id) ?? '');
    if (round === 1 || stage.format !== 'swiss') return number;
    return `${number} (${pointsText(cardsAfter(stage, round - 1)(id).score, stage.settings)})`;
  },
};
