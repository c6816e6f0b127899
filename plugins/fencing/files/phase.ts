// What a round of pools and a tableau have in common in a file: their fencers and their bouts.

import { elementsAt, refuse } from 'agon/sdk';
import type { ImportedPlacement, ImportedResult, ImportedStage, XmlElement } from 'agon/sdk';
import { boutFault, cellText, resultOf } from '../bout';
import type { Cell } from '../bout';
import type { Fencing } from '../fields';
import { attribute, clockFrom, numberAt } from './vocabulary';

/** Who the file's references stand for, as positions in its lists. */
export interface Directory {
  readonly tag: 'Tireur' | 'Equipe';
  readonly competitors: ReadonlyMap<string, number>;
  readonly referees: ReadonlyMap<string, number>;
  readonly statuses: readonly string[];
}

/** A competitor as a phase, a pool or a bout names them. */
export interface Mention {
  readonly who: number;
  readonly status: string;
  readonly element: XmlElement;
}

export interface ReadPhase {
  readonly stage: ImportedStage<Fencing>;
  readonly hits: number | undefined;
  /** Those who left during it, with the first round that they missed. */
  readonly leavers: readonly (Pick<Mention, 'who' | 'status'> & { readonly round: number })[];
  /** The first round that somebody has not fenced. */
  nextRound(who: number): number;
}

export const hasLeft = ({ status }: Pick<Mention, 'status'>): boolean =>
  status === 'A' || status === 'E';

/** A bye is written as a missing opponent, or as one whose reference is 0. */
export function mentionsIn(parent: XmlElement, { tag, competitors }: Directory): Mention[] {
  return elementsAt(parent, tag).flatMap((element) => {
    const reference = attribute(element, 'REF');
    const who = competitors.get(reference);
    if (reference === '' || (who === undefined && reference === '0')) return [];
    if (who === undefined) refuse('file.unknownFencer', { reference, line: element.line ?? 1 });
    return { who, status: attribute(element, 'Statut'), element };
  });
}

export function placementOf(unit: XmlElement, { referees }: Directory): ImportedPlacement {
  const station = attribute(unit, 'Piste');
  return {
    station: station === '0' ? '' : station,
    time: clockFrom(attribute(unit, 'Heure') || attribute(unit, 'Date')),
    officials: elementsAt(unit, 'Arbitre').flatMap(
      (each) => referees.get(attribute(each, 'REF')) ?? [],
    ),
  };
}

/** Without `ScoreMax`, the highest score of the phase. */
export function hitsOf(phase: XmlElement, bouts: readonly XmlElement[]): number | undefined {
  const scores = bouts.flatMap(({ children }) =>
    children.map((side) => numberAt(side, 'Score') ?? 0),
  );
  return (
    numberAt(phase, 'ScoreMax') ||
    scores.reduce((most, score) => Math.max(most, score), 0) ||
    undefined
  );
}

/** A half-filled or impossible bout is kept as typed. */
export function boutOf(
  pair: readonly Mention[],
  max: number,
  keepsHitsOfLeaver: boolean,
): ImportedResult<Fencing> {
  const cells = pair.map(({ element, status }): Cell | null => {
    const hits =
      numberAt(element, 'Score') ?? (status === 'V' && !pair.some(hasLeft) ? max : undefined);
    return hits === undefined ? null : { hits, won: status === 'V' };
  });
  const sides = pair.map(({ who }) => [who]);
  const typed = cells.filter((cell) => cell !== null);
  if (typed.every(({ hits, won }) => hits === 0 && (!won || pair.some(hasLeft)))) return { sides };
  if (typed.length === 2 && !boutFault(typed, max, keepsHitsOfLeaver && pair.some(hasLeft)))
    return { sides, result: resultOf(typed) };
  return { sides, partial: { cells: cells.map((cell) => (cell ? cellText(cell, max) : '')) } };
}

/** Each one's `RangInitial`. */
export function initialRanks(phase: XmlElement, directory: Directory): Map<number, number> {
  return new Map(
    mentionsIn(phase, directory).map(({ who, element }) => [
      who,
      numberAt(element, 'RangInitial') || 0,
    ]),
  );
}
