// Papers and label sheets, by their makers' figures. A design can have any other.

import { Stock } from './design';

const sheet = (
  columns: number,
  rows: number,
  width: number,
  height: number,
  more: Partial<Stock> = {},
): Stock => ({ ...new Stock(), columns, rows, width, height, ...more });

const whole = (width: number, height: number): Stock =>
  sheet(1, 1, width, height, { paperWidth: width, paperHeight: height });

/**
 * Paper and label sheets by name, in millimetres.
 * @example { stock: STOCKS['Avery L7160'], items }
 */
export const STOCKS = {
  A4: whole(210, 297),
  'A4 ↔': whole(297, 210),
  A5: whole(148, 210),
  'A5 ↔': whole(210, 148),
  Letter: whole(215.9, 279.4),
  'A4 / 2': sheet(1, 2, 210, 148.5),
  'A4 / 4': sheet(2, 2, 105, 148.5),
  'A4 / 10': sheet(2, 5, 105, 59.4),
  'Avery L7160': sheet(3, 7, 63.5, 38.1, { left: 7.25, top: 15.15, gapAcross: 2.5 }),
  'Avery L7163': sheet(2, 7, 99.1, 38.1, { left: 4.65, top: 15.15, gapAcross: 2.5 }),
  'Avery L6031': sheet(2, 16, 96, 16.9, { left: 7.75, top: 13.3, gapAcross: 2.5 }),
  'Et 18': sheet(1, 18, 190, 15, { left: 10, top: 13.5 }),
  'Et 19': sheet(1, 19, 199.5, 15, { left: 5, top: 6 }),
  'Et 20': sheet(1, 20, 190, 14, { left: 10, top: 8 }),
  'Et 24': sheet(3, 8, 70, 36, { top: 4.5 }),
  'DK-11209': whole(62, 29),
} satisfies Record<string, Stock>;
