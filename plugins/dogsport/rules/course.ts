// A Rally course: its signs, and what the rules ask of it.

import { groupBy, refuse, sum, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage } from '../fields';
import { ownSigns, signPictures } from '../records';
import type { Sign } from '../records';
import type { Catalogue, Station } from '../settings';
import { FCI_2025 } from './signs-fci';
import { VDH_2027 } from './signs-vdh';

interface Edition {
  readonly titles: Readonly<Record<number, string>>;
  readonly jumps: Readonly<Partial<Record<number, number>>>;
  readonly senior: readonly number[];
}

const NO_SIGNS: Edition = { titles: {}, jumps: {}, senior: [] };

const EDITIONS: Readonly<Record<Catalogue, Edition>> = {
  vdh2022: NO_SIGNS,
  vdh2027: VDH_2027,
  fci2025: FCI_2025,
  own: NO_SIGNS,
};

const padded = (number: string): string => String(Number(number)).padStart(3, '0');

/** An edition's signs, changed and added to by the event's own. */
export function signsOf(stage: Stage, catalogue: Catalogue): Map<string, Sign> {
  const { titles, jumps, senior } = EDITIONS[catalogue];
  const shipped = Object.entries(titles).map(([number, title]) => ({
    number,
    title,
    catalogue,
    jumps: jumps[Number(number)] ?? 0,
    senior: senior.includes(Number(number)),
  }));
  const own = stage.records(ownSigns).map(({ fields }) => fields);
  const signs = [...shipped, ...own.filter((sign) => [catalogue, 'own'].includes(sign.catalogue))];
  return new Map(
    signs
      .map((sign) => [padded(sign.number), { ...sign, number: padded(sign.number) }] as const)
      .sort(([a], [b]) => Number(a) - Number(b)),
  );
}

export const catalogueOf = ({ settings }: Stage): Catalogue =>
  settings.course.length > 0 ? settings.courseCatalogue : settings.catalogue;

export function picturesOf(stage: Stage): Map<string, string> {
  const own = stage
    .records(signPictures)
    .filter(({ fields }) => fields.catalogue === catalogueOf(stage));
  return new Map(own.map(({ fields }) => [fields.number, fields.picture]));
}

/** `12`, `012`, `B-012` and `2-214c` as three digits and a finish letter. */
export function readSign(text: string): string {
  const [, number, finish] =
    /^(?:[bs1-4]-)?(\d{1,3})([a-e]?)$/.exec(text.toLowerCase()) ??
    refuse('course.notSign', { text });
  return padded(number) + finish;
}

export interface CourseStation extends Station {
  readonly number: string;
  readonly title: string;
  readonly known: Sign | undefined;
}

export function stationsOf(stage: Stage): CourseStation[] {
  const signs = signsOf(stage, catalogueOf(stage));
  return stage.settings.course.map((station) => {
    const number = station.sign.slice(0, 3);
    const known = signs.get(number);
    return { ...station, number, known, title: station.text || (known?.title ?? '') };
  });
}

const levelOf = ({ number }: { number: string }): number => Number(number[0]);

/** A catalogue that marks no sign for seniors says nothing about them. */
const namesSeniors = (stage: Stage): boolean =>
  [...signsOf(stage, catalogueOf(stage)).values()].some(({ senior }) => senior);

export function isAllowed(stage: Stage, sign: Sign): boolean {
  const { signLevel } = stage.settings;
  if (signLevel === 'fci') return true;
  if (signLevel === 'senior') return (sign.senior || !namesSeniors(stage)) && sign.jumps === 0;
  return levelOf(sign) <= (Number(signLevel) || 0);
}

function fciProblems(stations: readonly CourseStation[]): Problem[] {
  const often = [...groupBy(stations, ({ number }) => number)].filter(([, all]) => all.length > 2);
  const jumps = sum(stations.map(({ known }) => known?.jumps ?? 0));
  const lacking = [
    { level: 4, min: 7 },
    { level: 3, min: 5 },
  ].filter(({ level, min }) => stations.filter((each) => levelOf(each) === level).length < min);
  return [
    ...often.map(([sign]) => warning('course.tooOften', { sign })),
    ...lacking.map((params) => warning('course.tooEasy', params)),
    ...(jumps > 2 ? [warning('course.tooManyJumps', { jumps })] : []),
  ];
}

export function courseProblems(stage: Stage): Problem[] {
  const { fewestSigns: min, mostSigns: max, signLevel, catalogue, discipline } = stage.settings;
  const stations = discipline === 'rally' ? stationsOf(stage) : [];
  const found = stations.length;
  if (found === 0) return [];
  const signs = stations
    .filter(({ known, number }) =>
      known
        ? !isAllowed(stage, known)
        : /^[b123]$/.test(signLevel) && levelOf({ number }) > (Number(signLevel) || 0),
    )
    .map(({ number }) => number);
  return [
    ...(catalogueOf(stage) === catalogue ? [] : [warning('course.otherEdition')]),
    ...(found < min || found > max ? [warning('course.length', { found, min, max })] : []),
    ...(signs.length > 0 ? [warning('course.notAllowed', { signs })] : []),
    ...(signLevel === 'fci' ? fciProblems(stations) : []),
  ];
}
