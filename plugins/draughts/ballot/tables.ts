// The openings that can be drawn: an official table, less those left out, plus the arbiter's own.

import { oneTo, Str } from 'agon/sdk';
import type { RecordList } from 'agon/sdk';
import type { Stage } from '../fields';
import { FMJD_CARDS } from './fmjd-cards';
import { IDF_CARDS } from './idf-cards';
import { diagramOf } from './position';

export class Opening {
  @Str({ upperCase: true, maxLength: 20 }) code!: string;
  @Str({ upperCase: true }) fen!: string;
  @Str() moves = '';
}

export const ownOpenings: RecordList<Opening> = { id: 'openings', fields: Opening };

const NUMERALS = 'I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI'.split(' ');

function squaresAfter(changes: string, firstHome: number): string {
  const changed = changes.split(' ').map(Number);
  return oneTo(32)
    .filter(
      (square) => (square >= firstHome && square < firstHome + 12) !== changed.includes(square),
    )
    .join();
}

/**
 * A card's line holds the side to move, the squares on which White and on which Black differ from
 * the starting position, and the moves where the position arises from some.
 */
export function officialTable(table: 'fmjd' | 'idf'): Opening[] {
  return (table === 'fmjd' ? FMJD_CARDS : IDF_CARDS).flatMap((lines, card) =>
    lines.map((line, at) => {
      const [side, white, black, moves] = line.split('|');
      const fen = `${side}:W${squaresAfter(white, 21)}:B${squaresAfter(black, 1)}`;
      return { code: `${card + 1}-${NUMERALS[at]}`, fen, moves };
    }),
  );
}

/** `12 4` and `12-iv` both mean 12-IV. */
export function codeOf(typed: string): string {
  const found = /^(\d+)[\s/.–-]+(\d+|[IVX]+)$/.exec(typed.toUpperCase());
  if (!found) return typed.toUpperCase();
  return `${Number(found[1])}-${NUMERALS[Number(found[2]) - 1] ?? found[2]}`;
}

export const hasBallot = ({ settings }: Stage): boolean =>
  settings.variant !== 'international' && settings.ballotTable !== 'none';

/** Codes, or the numbers of whole cards. */
export const leftOutOf = ({ settings }: Stage): string[] =>
  settings.leftOut
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(codeOf);

export const isNamedBy = ({ code }: Opening, name: string): boolean =>
  code === name || code.startsWith(`${name}-`);

/** An opening of the arbiter's replaces the official one with its code. */
export function wholeTable(stage: Stage): Opening[] {
  const { ballotTable: table } = stage.settings;
  const official = table === 'fmjd' || table === 'idf' ? officialTable(table) : [];
  const own = stage
    .records(ownOpenings)
    .map(({ fields }) => ({ ...fields, code: codeOf(fields.code) }))
    .filter(({ fen }) => diagramOf(fen));
  return [...new Map([...official, ...own].map((opening) => [opening.code, opening])).values()];
}

export function openingsOf(stage: Stage): Opening[] {
  const leftOut = leftOutOf(stage);
  return wholeTable(stage).filter((opening) => !leftOut.some((name) => isNamedBy(opening, name)));
}
