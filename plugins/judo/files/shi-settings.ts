// A JudoShiai file's options, age groups and default systems, as Agon's.

import { groupBy, notice } from 'agon/sdk';
import type { ImportedEvent, Problem } from 'agon/sdk';
import type { AgeGroup, SystemRule } from '../records';
import type { Settings } from '../settings';
import type { SystemId } from '../systems/names';
import type { BracketId } from '../systems/tables';
import type { Row } from './shi-rows';

export type Info = ReadonlyMap<string, string>;

/** By the column `table`. */
export const SHI_TABLES: readonly BracketId[] = [
  'double-repechage',
  'swe-double-repechage',
  'swe-direct-repechage',
  'est-double-elimination',
  'direct-knockout',
  'swe-single-repechage',
  'esp-double-lost',
  'quarter-final-repechage',
  'esp-single-repechage',
  'modified-double-elimination',
  'double-repechage-one-bronze',
  'double-lost',
  'gbr-knockout',
  'den-double-elimination',
  'est-one-bronze',
  'ger-double-elimination',
];

const WISHED_TABLES = [3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 16, 17, 19, 20, 23];
const WISHED_POOLS: Readonly<Partial<Record<number, SystemId>>> = {
  1: 'pool',
  2: 'double-pool',
  9: 'quad-pool',
  15: 'double-pool-2',
  18: 'best-of-three',
  21: 'double-pool-3',
};

/** By the column `wishsys`. */
export function wishedSystem(code: number): SystemId | undefined {
  return WISHED_POOLS[code] ?? SHI_TABLES[WISHED_TABLES.indexOf(code)];
}

const POINT_FLAGS: Readonly<Record<string, Settings['pointSet']>> = {
  UseIjfPoints: '10-1-1-0',
  UsePts_100_10_1_h: '100-10-1-h',
  UsePts_10_1_h: '10-1-1-h',
  UsePts_10_3_1: '10-3-1-1',
  UsePts_10_5_1: '10-5-1-1',
};

/** No flag names the editions before 2017 or after 2018, so those go by the times of a hold. */
function editionOf(info: Info, classes: readonly Row[]): Settings['edition'] {
  if (info.get('Rules2018') === '1') return '2018';
  if (info.get('Rules2017') === '1') return '2017';
  if (classes.some((row) => row.number('pintimeippon') === 25)) return 'classic';
  return classes.some((row) => row.number('pintimeyuko') === 10) ? '2013' : '2025';
}

export function settingsIn(info: Info, classes: readonly Row[]): Partial<Settings> {
  const isOn = (item: string): boolean => info.get(item) === '1';
  const time = /^([01]?\d|2[0-3])[:.h]([0-5]\d)$/.exec(info.get('Time') ?? '');
  return {
    edition: editionOf(info, classes),
    mats: Math.min(20, Math.max(1, Math.trunc(Number(info.get('NumTatamis'))) || 1)),
    ...(time && { startTime: `${time[1]}:${time[2]}` }),
    winForMedal: isOn('WinNeededForMedal'),
    seedPlaces: isOn('SeededToFixedPlaces') ? 'fixed' : 'standard',
    byesToSeeds: !isOn('UseFirstPlacesOnly'),
    goldenGivesOne: isOn('GoldenScoreWinGives1Point'),
    carryOver: isOn('DPool2CarriedForwardPoints'),
    twoPoolBronzes: isOn('TwoPoolBronzes'),
    spreadPools: isOn('MixPoolMatchesIntoRounds'),
    voidUnfinished: true,
    poolOrder: 'judoshiai',
    pointSet: Object.entries(POINT_FLAGS).find(([item]) => isOn(item))?.[1] ?? '10-7-5-1',
    poolCriteria: [
      'wins',
      'points',
      'direct',
      ...(isOn('Resolve3WayTiesByTime') ? (['time'] as const) : []),
      ...(isOn('Resolve3WayTiesByWeights') ? (['weight'] as const) : []),
    ],
  };
}

/** The date is free text. Where the year is last, the day is taken to be first. */
export function detailsIn(info: Info, problems: Problem[]): ImportedEvent['details'] {
  const text = info.get('Date') ?? '';
  const parts =
    /^(\d{4})[-./](\d\d?)[-./](\d\d?)$/.exec(text)?.slice(1) ??
    /^(\d\d?)[-./](\d\d?)[-./](\d{4})$/.exec(text)?.slice(1).reverse();
  const date = parts?.map((part) => part.padStart(2, '0')).join('-') ?? '';
  const isDay = !Number.isNaN(Date.parse(date)) && new Date(date).toISOString().startsWith(date);
  if (text && !isDay) problems.push(notice('shi.noDate', { text }));
  else if (date !== text) problems.push(notice('shi.dateRead', { text, date }));
  const name = info.get('Competition');
  return { ...(name && { name }), ...(isDay && { date }), place: info.get('Place') ?? '' };
}

function classText(row: Row): string {
  const kilograms = row.number('weight') / 1000;
  const [, sign, label] = /([-+]?)\s*(\d+(?:[.,]\d+)?)/.exec(row.text('weighttext')) ?? [];
  if (sign === '+') return `+${label}`;
  return !label || Number(label) === kilograms ? `-${kilograms}` : `-${label}=${kilograms}`;
}

export function ageGroupsIn(classes: readonly Row[]): AgeGroup[] {
  const groups = groupBy(classes, (row) => `${row.text('agetext')} ${row.number('flags')}`);
  return [...groups.values()].map((rows) => {
    const [first] = rows;
    const age = first.number('age');
    return {
      name: first.text('agetext'),
      sex: first.number('flags') & 2 ? 'f' : 'm',
      maxAge: age > 0 && age <= 120 ? age : undefined,
      classes: rows
        .filter((row) => row.number('weight') > 0)
        .map(classText)
        .join(' '),
      contestSeconds: first.number('matchtime') || undefined,
      restSeconds: first.number('resttime'),
      goldenSeconds: first.number('gstime'),
      repechageSeconds: first.number('reptime'),
      holdYuko: first.number('pintimeyuko'),
      holdWazaAri: first.number('pintimewazaari') || undefined,
      holdIppon: first.number('pintimeippon') || undefined,
    };
  });
}

export function systemRulesIn(info: Info): SystemRule[] {
  return [1, 2, 3, 4, 5, 6].flatMap((line) => {
    const [maxAge, fewest, most, wish] = (info.get(`DefaultCat${line}`) ?? '')
      .split(' ')
      .map(Number);
    const system = wishedSystem(wish);
    const upTo = Math.min(128, most) || undefined;
    return system
      ? {
          maxAge: maxAge <= 120 && maxAge > 0 ? maxAge : undefined,
          fewest: fewest || 1,
          most: upTo,
          system,
        }
      : [];
  });
}
