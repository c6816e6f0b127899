// Age and sex handicaps, with the tables of FjwW's manual.

import type { Settings } from '../settings';

type Bands = readonly (readonly [firstAge: number, percent: number])[];

const bands = (ages: number[], percents: number[]): Bands =>
  ages.map((age, at) => [age, percents[at]]);

const AUSTRIAN = [0, 20, 40, 50, 60, 65];
const NORWEGIAN = [0, 16, 19, 45, 55, 60, 65, 70];

const TABLES: Readonly<Partial<Record<string, { share: number; men: Bands; women: Bands }>>> = {
  austria: {
    share: 70,
    men: bands(AUSTRIAN, [91, 100, 91, 86, 80, 75]),
    women: bands(AUSTRIAN, [83, 91, 83, 78, 73, 69]),
  },
  norway: {
    share: 100,
    men: bands(NORWEGIAN, [90, 95, 100, 97, 94, 91, 88, 85]),
    women: bands(NORWEGIAN, [80, 85, 90, 85, 80, 75, 70, 65]),
  },
  netherlands: {
    share: 50,
    men: bands(NORWEGIAN, [90, 95, 100, 87, 82, 79, 78, 74]),
    women: bands(NORWEGIAN, [80, 85, 92, 80, 75, 72, 70, 67]),
  },
};

/** `0-19:91%/20-39:100%`; null if it cannot be read. */
export function parseBands(text: string): Bands | null {
  const found = text
    .split('/')
    .map((part) => /^\s*(\d+)\s*(?:-\s*\d*|\+)?\s*:\s*(\d+(?:[.,]\d+)?)\s*%?\s*$/.exec(part));
  const read = found.flatMap((band) =>
    band ? [[Number(band[1]), Number(band[2].replace(',', '.'))] as const] : [],
  );
  return read.length === found.length ? read.sort(([a], [b]) => a - b) : null;
}

export function handicapped(
  time: number,
  age: number,
  category: string,
  settings: Settings,
): number {
  if (settings.handicap === 'none') return time;
  const isWoman = category.toUpperCase().startsWith(settings.womenLetter || 'W');
  const table = TABLES[settings.handicap];
  const own = isWoman ? settings.womenFactors : settings.menFactors;
  const ages = table ? table[isWoman ? 'women' : 'men'] : parseBands(own);
  const percent = ages?.findLast(([first]) => first <= age)?.[1] ?? 100;
  const share = table?.share ?? settings.handicapShare;
  return Math.round((time * (share * percent + 100 * (100 - share))) / 10_000);
}
