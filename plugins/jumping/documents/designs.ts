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

const wide = { x: 22, width: 166, align: 'centre' } as const;

/** In place of the platform's, which names neither horse nor ride. */
export const certificates = designDocument<Jumping>({
  id: 'certificates',
  order: 'place',
  design: (t) => ({
    items: [
      { kind: 'frame', x: 12, y: 12, width: 186, height: 273, colour: '#8a7a4e' },
      { kind: 'picture', x: 80, y: 22, width: 50, height: 26 },
      { ...wide, y: 52, height: 24, size: 48, serif: true, text: t('design.certificate') },
      { ...wide, y: 82, height: 22, size: 18, text: '{event}\n{competition}' },
      { ...wide, y: 120, height: 18, size: 30, bold: true, text: '{person}' },
      { ...wide, y: 139, height: 14, size: 24, italic: true, text: '{animal}' },
      { ...wide, y: 155, height: 9, size: 14, text: '{club}' },
      { ...wide, y: 180, height: 18, size: 36, serif: true, text: '{placeLine}' },
      { ...wide, y: 200, height: 10, size: 15, text: '{rides}' },
      { ...wide, y: 248, height: 18, size: 11, text: '{organiser}\n{venue}\n{date}' },
    ],
  }),
});
