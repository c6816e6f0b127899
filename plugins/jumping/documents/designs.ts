// What labels and certificates can say of a pair, and the cards for the stable doors.

import { designDocument, STOCKS } from 'agon/sdk';
import type { MergeField } from 'agon/sdk';
import type { Jumping } from '../fields';
import { legsOf } from '../rules/legs';
import { breedingOf } from '../rules/pairs';
import { rideText } from '../rules/placing';
import { prizesOf } from '../rules/prizes';
import { money } from './figures';

export const mergeFields: MergeField<Jumping>[] = [
  { id: 'breeding', value: breedingOf },
  {
    id: 'rides',
    isResult: true,
    value: (pair, { stage }) =>
      legsOf(stage)
        .map((leg) => rideText(stage, pair, leg))
        .filter(Boolean)
        .join(' · '),
  },
  {
    id: 'prize',
    isResult: true,
    value: ({ id }, { stage, language }) => money(prizesOf(stage).of(id), language),
  },
];

const line = { x: 8, width: 89, align: 'centre' } as const;

export const stableCards = designDocument<Jumping>({
  id: 'stable-cards',
  design: () => ({
    stock: STOCKS['A4 / 10'],
    cutLines: true,
    items: [
      { ...line, y: 4, height: 13, size: 28, bold: true, text: '{number}' },
      { ...line, y: 18, height: 11, size: 20, bold: true, text: '{animal}' },
      { ...line, y: 30, height: 6, size: 9, italic: true, text: '{breeding}' },
      { ...line, y: 38, height: 7, size: 13, text: '{person}' },
      { ...line, y: 47, height: 6, size: 9, text: '{club}' },
    ],
  }),
});
