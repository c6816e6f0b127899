// Record-book stickers, certificates and address labels, and the bundle that closes a class.

import { designDocument, Int, STOCKS } from 'agon/sdk';
import type { BundleDocument, DesignDocument, DesignPlan, Translate } from 'agon/sdk';
import type { DogSport, Stage, Team } from '../fields';
import { isClosed } from '../records';
import { isPlaceholder, isStarter } from '../rules/teams';
import { hasStarted, isOver, verdictsOf } from '../rules/verdict';
import { byLicence } from './lists';

type Stock = (typeof STOCKS)['A4'];
type Items = DesignPlan['items'];

const hasFinalResult = (team: Team, { stage }: { stage: Stage }): boolean =>
  hasStarted(stage, team) && verdictsOf(stage, team).every(isOver);

/** Three lines across a strip, with the start number small at the end. */
function strip({ width, height }: Stock, t: Translate): Items {
  const isWide = width > 150;
  const size = isWide ? 8 : 6.8;
  const line = (height - 2) / 3;
  const inner = width - 6;
  const row = (at: number): object => ({
    x: 3,
    y: 1 + at * line,
    height: line,
    size,
    width: inner,
  });
  const result = { ...row(1), size: size + 1.5, bold: true };
  const right = (share: number): object => ({
    x: 3 + inner * (1 - share),
    width: inner * share,
    align: 'right',
  });
  return [
    { ...row(0), text: '{day} · {host}' },
    { ...result, width: inner * 0.8, text: `${isWide ? '{discipline} ' : ''}{class}: {score}` },
    { ...result, ...right(0.19), text: '{placeLine}' },
    { ...row(2), width: inner * 0.6, text: `${t('paper.judgeShort')} {judgeCards}` },
    { ...row(2), ...right(0.39), size: size - 1.5, text: '{animal} · {number}' },
  ];
}

function block(_: Stock, t: Translate): Items {
  const row = { x: 5, width: 60, size: 7.5 };
  return [
    { ...row, y: 3.5, height: 7.5, text: '{day}\n{host}' },
    { ...row, y: 12, height: 5, width: 42, size: 9, bold: true, text: '{discipline} {class}' },
    {
      x: 47,
      y: 12,
      height: 5,
      width: 18,
      size: 9,
      bold: true,
      align: 'right',
      text: '{placeLine}',
    },
    { ...row, y: 17, height: 6, size: 10, bold: true, text: '{score}' },
    { ...row, y: 24, height: 4.5, text: `${t('paper.judgeShort')} {judgeCards}` },
    { ...row, y: 28.5, height: 3.5, size: 6, align: 'right', text: '{animal} · {number}' },
  ];
}

const german = (
  id: string,
  stock: Stock,
  items: typeof strip,
  cutLines = false,
): DesignDocument<DogSport> =>
  designDocument({
    id: `stickers-${id}`,
    includes: hasFinalResult,
    design: (t) => ({ stock, cutLines, items: items(stock, t) }),
  });

const middle = { y: 5.6, height: 5.6, size: 9.5, bold: true };

const swiss = designDocument<DogSport>({
  id: 'stickers-swiss',
  includes: hasFinalResult,
  order: byLicence,
  design: () => ({
    stock: STOCKS['Avery L6031'],
    items: [
      { x: 3, y: 1.2, width: 76, height: 4.2, size: 7.5, text: '{day} · {organiser}' },
      {
        x: 79,
        y: 1.2,
        width: 14,
        height: 4.2,
        size: 7.5,
        bold: true,
        align: 'right',
        text: '{competition}',
      },
      { ...middle, x: 3, width: 7, size: 7.5, bold: false, text: 'AKZ' },
      { kind: 'frame', x: 10, y: 6.4, width: 4, height: 4 },
      { x: 10, y: 6.4, width: 4, height: 4, size: 9, bold: true, align: 'centre', text: '{badge}' },
      { ...middle, x: 18, width: 34, text: '{grade}' },
      { ...middle, x: 53, width: 18, align: 'right', text: '{points}' },
      { ...middle, x: 73, width: 20, align: 'right', text: '{placeOfStarters}' },
      { x: 3, y: 11.4, width: 70, height: 4.2, size: 7, text: '{judges}' },
      { x: 74, y: 11.4, width: 19, height: 4.2, size: 7, align: 'right', text: '{licence}' },
    ],
  }),
});

export const stickers = [
  german('et18', STOCKS['Et 18'], strip, true),
  german('et19', STOCKS['Et 19'], strip),
  german('et20', STOCKS['Et 20'], strip),
  german('et24', STOCKS['Et 24'], block),
  german('l6031', STOCKS['Avery L6031'], strip),
  swiss,
];

const across = { x: 22, width: 166, align: 'centre' } as const;
const GOLD = '#8a7a4e';

const signature = (x: number, text: string): Items => [
  { kind: 'frame', x, y: 256, width: 68, height: 0 },
  { x, y: 257, width: 68, height: 10, size: 9, align: 'centre', text },
];

export const certificates = designDocument<DogSport>({
  id: 'certificates',
  includes: hasFinalResult,
  order: 'place',
  design: () => ({
    items: [
      { kind: 'frame', x: 10, y: 10, width: 190, height: 277, colour: GOLD },
      { kind: 'frame', x: 11.5, y: 11.5, width: 187, height: 274, colour: GOLD },
      { kind: 'picture', x: 80, y: 18, width: 50, height: 25 },
      { ...across, y: 45, height: 26, size: 56, serif: true, text: '{title}' },
      { ...across, y: 76, height: 14, size: 19, text: '{firstLine}' },
      { ...across, y: 90, height: 8, size: 12, text: '{secondLine}' },
      { kind: 'frame', x: 85, y: 104, width: 40, height: 0, colour: GOLD },
      { ...across, y: 111, height: 16, size: 28, bold: true, text: '{person}' },
      { ...across, y: 127, height: 8, size: 13, italic: true, serif: true, text: '{withWord}' },
      { ...across, y: 135, height: 14, size: 24, bold: true, text: '{animal}' },
      { ...across, y: 150, height: 7, size: 11, text: '{club}' },
      { ...across, y: 166, height: 10, size: 17, text: '{discipline} · {class}' },
      { ...across, y: 179, height: 20, size: 42, serif: true, text: '{placeLine}' },
      { ...across, y: 201, height: 10, size: 17, text: '{achievement}' },
      { ...across, y: 212, height: 9, size: 12, text: '{extraPlaces}' },
      { ...across, y: 226, height: 10, size: 11, text: '{venue}\n{day}' },
      ...signature(26, '{leaderWord}\n{leader}'),
      ...signature(116, '{judgeWord}\n{judges}'),
      { kind: 'picture', picture: 'banner', x: 40, y: 269, width: 130, height: 14 },
      { x: 15, y: 277, width: 20, height: 5, size: 7, text: '{number}' },
    ],
  }),
});

export const addressLabels = designDocument<DogSport>({
  id: 'addresses',
  includes: (team) => isStarter(team) && !isPlaceholder(team),
  order: 'name',
  design: () => ({
    stock: STOCKS['Et 24'],
    items: [
      {
        x: 7,
        y: 6,
        width: 57,
        height: 24,
        size: 11,
        text: '{person}\n{street}\n{postcode} {town}',
      },
    ],
  }),
});

class ClosingOptions {
  @Int({ min: 1, max: 1800 }) startAt = 1;
}

export const closing: BundleDocument<DogSport, ClosingOptions> = {
  id: 'closing',
  scope: 'stage',
  options: ClosingOptions,
  offered: isClosed,
  parts: ({ stage, options }) => [
    { document: 'standings' },
    { document: `stickers-${stage.settings.stickers}`, options },
    { document: 'certificates' },
  ],
};
