// Cards, weight labels and diplomas, which an organiser can change in the designer.

import { designDocument, STOCKS } from 'agon/sdk';
import type { MergeField } from 'agon/sdk';
import type { Judo } from '../fields';
import { placedIn } from '../ranking/places';

export const mergeFields: MergeField<Judo>[] = [
  { id: 'barcode', value: ({ number }) => String(number ?? '').padStart(4, '0') },
  { id: 'weightClass', value: ({ fields }, { stage }) => stage.competition.name || fields.entered },
  {
    id: 'weighedAt',
    value: ({ fields: { weighedAt } }, { language }) =>
      weighedAt
        ? new Date(weighedAt).toLocaleString(language === 'en' ? 'en-GB' : language, {
            dateStyle: 'short',
            timeStyle: 'short',
          })
        : '',
  },
];

const cards = designDocument<Judo>({
  id: 'start-cards',
  order: 'club',
  design: () => ({
    stock: STOCKS['A4 / 10'],
    cutLines: true,
    items: [
      { x: 8, y: 6, width: 55, height: 9, size: 18, bold: true, text: '{weightClass}' },
      { x: 64, y: 6, width: 33, height: 9, size: 8, align: 'right', text: '{event}' },
      { x: 8, y: 17, width: 89, height: 10, size: 16, bold: true, text: '{listName}' },
      { x: 8, y: 27, width: 89, height: 6, size: 10, text: '{club} {country}' },
      {
        kind: 'barcode',
        symbology: 'code39',
        x: 8,
        y: 36,
        width: 45,
        height: 12,
        text: '{barcode}',
      },
      { x: 8, y: 48.5, width: 45, height: 5, size: 10, align: 'centre', text: '{barcode}' },
      { kind: 'frame', x: 62, y: 36, width: 35, height: 16 },
      { x: 63, y: 39, width: 24, height: 10, size: 18, align: 'right', text: '{weight}' },
      { x: 88, y: 42, width: 8, height: 6, size: 11, text: 'kg' },
    ],
  }),
});

const weightLabels = designDocument<Judo>({
  id: 'weight-labels',
  includes: ({ fields }) => fields.weight !== undefined,
  design: () => ({
    stock: STOCKS['DK-11209'],
    items: [
      { x: 3, y: 2, width: 56, height: 7, size: 12, bold: true, text: '{listName}' },
      { x: 3, y: 9, width: 56, height: 5, size: 9, text: '{club}' },
      { x: 3, y: 16, width: 30, height: 10, size: 18, bold: true, text: '{weight} kg' },
      {
        x: 33,
        y: 17,
        width: 26,
        height: 9,
        size: 8,
        align: 'right',
        text: '{weightClass}\n{weighedAt}',
      },
    ],
  }),
});

const centred = { x: 25, width: 160, align: 'centre' } as const;

const diplomas = designDocument<Judo>({
  id: 'certificates',
  order: 'place',
  includes: ({ id }, { stage }) => placedIn(stage).some(({ judoka }) => judoka.id === id),
  design: (t) => ({
    items: [
      { kind: 'frame', x: 12, y: 12, width: 186, height: 273, colour: '#a11d21' },
      { kind: 'picture', x: 85, y: 24, width: 40, height: 24 },
      { ...centred, y: 56, height: 22, size: 46, serif: true, text: t('design.diploma') },
      { ...centred, y: 84, height: 16, size: 18, text: '{event}' },
      {
        ...centred,
        y: 118,
        height: 20,
        size: 40,
        serif: true,
        colour: '#a11d21',
        text: '{placeLine}',
      },
      { ...centred, y: 140, height: 12, size: 20, text: '{competition}' },
      { ...centred, y: 172, height: 18, size: 30, bold: true, text: '{person}' },
      { ...centred, y: 192, height: 20, size: 14, text: '{club}\n{members}' },
      { ...centred, y: 252, height: 14, size: 11, text: '{venue} {date}\n{organiser}' },
    ],
  }),
});

export const designs = [cards, weightLabels, diplomas];
