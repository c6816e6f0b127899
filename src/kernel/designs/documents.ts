// Designs as documents: a sport's own, those that every sport has, and an organisation's.

import type { DesignDocument, SportDocument } from '../contract/document';
import type { Sport } from '../contract/sport';
import type { SportTypes } from '../contract/stage';
import type { Translate } from '../messages';
import { checkedDesign } from './design';
import type { Design } from './design';
import { DesignOptions } from './selection';
import { STOCKS } from './stocks';

/** By document id. One with the id of a ready design takes its place. */
export type SavedDesigns = ReadonlyMap<string, Design>;

/**
 * Labels, cards or certificates, one for each entry, which an organiser can change in the designer.
 * @example designDocument({ id: 'cards', design: () => ({ stock: STOCKS['A4 / 10'], items }) })
 */
export function designDocument<T extends SportTypes>(
  document: Pick<DesignDocument<T>, 'id' | 'design' | 'includes' | 'order' | 'offered'>,
): DesignDocument<T> {
  return { scope: 'stage', overall: true, options: DesignOptions, ...document };
}

const across = { x: 20, width: 170, align: 'centre' } as const;

const READY: readonly DesignDocument[] = [
  designDocument({
    id: 'certificates',
    order: 'place',
    design: (t) => ({
      items: [
        { kind: 'frame', x: 10, y: 10, width: 190, height: 277, colour: '#8a7a4e' },
        { kind: 'frame', x: 11.5, y: 11.5, width: 187, height: 274, colour: '#8a7a4e' },
        { kind: 'picture', x: 80, y: 22, width: 50, height: 26 },
        { ...across, y: 54, height: 24, size: 48, serif: true, text: t('design.certificate') },
        { ...across, y: 84, height: 18, size: 18, text: '{event}' },
        { ...across, y: 122, height: 20, size: 32, bold: true, text: '{person}' },
        { ...across, y: 143, height: 14, size: 15, text: '{club}\n{members}' },
        { ...across, y: 172, height: 18, size: 36, serif: true, text: '{placeLine}' },
        { ...across, y: 192, height: 12, size: 16, text: '{class}' },
        { x: 25, y: 244, width: 75, height: 12, size: 11, text: '{venue}\n{date}' },
        { kind: 'frame', x: 115, y: 250, width: 70, height: 0 },
        { x: 115, y: 251, width: 70, height: 6, size: 9, align: 'centre', text: '{organiser}' },
      ],
    }),
  }),
  designDocument({
    id: 'name-labels',
    order: 'name',
    design: () => ({
      stock: STOCKS['Et 24'],
      items: [
        { x: 6, y: 5, width: 58, height: 11, size: 15, bold: true, text: '{person}' },
        { x: 6, y: 16, width: 58, height: 6, size: 10, text: '{club}' },
        { x: 6, y: 25, width: 44, height: 6, size: 8, text: '{event}' },
        { x: 50, y: 24, width: 14, height: 8, size: 14, align: 'right', text: '{number}' },
      ],
    }),
  }),
  designDocument({
    id: 'start-cards',
    design: () => ({
      stock: STOCKS['A4 / 10'],
      cutLines: true,
      items: [
        { x: 8, y: 6, width: 68, height: 7, size: 9, text: '{event}' },
        { kind: 'picture', x: 79, y: 5, width: 18, height: 10 },
        { x: 8, y: 16, width: 89, height: 11, size: 18, bold: true, text: '{person}' },
        { x: 8, y: 27, width: 89, height: 10, size: 10, text: '{club}\n{class}' },
        { kind: 'barcode', x: 8, y: 41, width: 40, height: 12, text: '{number}' },
        {
          x: 60,
          y: 40,
          width: 37,
          height: 14,
          size: 34,
          bold: true,
          align: 'right',
          text: '{number}',
        },
      ],
    }),
  }),
];

export function designOf(document: DesignDocument, saved: SavedDesigns, t: Translate): Design {
  return (
    saved.get(document.id) ??
    checkedDesign({ ...document.design(t), name: t(`document.${document.id}.title`) })
  );
}

/** The sport's documents, then the designs that it does not bring itself. */
export function documentsOf(
  { documents }: Sport,
  saved: SavedDesigns = new Map(),
): SportDocument[] {
  const made = [...saved].map(([id, design]) => designDocument({ id, design: () => design }));
  return [...documents, ...READY, ...made].filter(
    ({ id }, at, all) => all.findIndex((other) => other.id === id) === at,
  );
}
