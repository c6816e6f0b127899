// Certificates, which an organiser can change in the designer.

import { designDocument } from 'agon/sdk';
import type { MergeField } from 'agon/sdk';
import type { Lifesaving } from '../fields';
import { sexLabel, sexOf } from '../rules/competitors';

export const mergeFields: MergeField<Lifesaving>[] = [
  { id: 'sexLabel', value: (who, { stage }) => sexLabel(stage.settings, sexOf(who)) },
  {
    id: 'ranking',
    value: (_, { row, t }) =>
      row?.within?.split(' · ').slice(1).join(' · ') || t('ranking.allRound'),
  },
];

const line = (y: number, height: number, size: number, text: string) =>
  ({ x: 20, width: 170, align: 'centre', y, height, size, text }) as const;

export const certificates = designDocument<Lifesaving>({
  id: 'certificates',
  order: 'place',
  includes: (_, { row }) => !!row?.place,
  design: (t) => ({
    items: [
      { kind: 'frame', x: 11, y: 11, width: 188, height: 275, colour: '#1c5d8c' },
      { kind: 'picture', x: 80, y: 22, width: 50, height: 26 },
      { ...line(54, 24, 48, t('design.certificate')), serif: true },
      line(84, 18, 18, '{event}'),
      { ...line(114, 20, 30, '{person}'), bold: true },
      line(136, 18, 15, '{club}\n{members}'),
      { ...line(166, 18, 36, '{placeLine}'), serif: true },
      line(188, 14, 16, '{class}'),
      line(204, 9, 16, `{result.points} ${t('head.points')}`),
      { x: 25, y: 244, width: 75, height: 12, size: 11, text: '{venue}\n{date}' },
      { kind: 'frame', x: 115, y: 250, width: 70, height: 0 },
      { ...line(251, 6, 9, t('protocol.referee')), x: 115, width: 70 },
    ],
  }),
});
