// What the rating bodies' files share: who is listed, their cells, and names as one token each.

import { Choice, decodeText, encodeText } from 'agon/sdk';
import type { StandingRow } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Go, GoEntrant, GoStage } from '../fields';
import { cellOf } from '../placement/cells';
import type { Cell } from '../placement/cells';
import { wallList } from '../placement/wall-list';

export const LEGACY_ENCODING = 'iso-8859-15';

export class EncodingOptions {
  @Choice([LEGACY_ENCODING, 'utf-8'], { literal: true }) encoding = LEGACY_ENCODING;
}

export class TableOptions extends EncodingOptions {
  @Choice(['unrated', 'kept']) gamesByDefault: 'unrated' | 'kept' = 'unrated';
}

export interface ResultRow extends Pick<StandingRow<Go>, 'entrant' | 'values'> {
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** Everyone with a game or a bye, in the order of the standings after the last round paired. */
export function resultRows(stage: GoStage, options = new TableOptions()): ResultRow[] {
  const last = stage.rounds.at(-1)?.number ?? 0;
  const rows = stage
    .standings(wallList, last)
    .rows.filter(({ entrant }) => stage.matchesOf(entrant.id).length > 0);
  const numbers = new Map(rows.map(({ entrant }, at) => [entrant.id, at + 1]));
  return rows.map(({ entrant, values }, at) => ({
    entrant,
    values,
    number: at + 1,
    cells: cardOf(stage, entrant.id)
      .turns.slice(0, last)
      .map((turn) => cellOf(turn, numbers, stage.settings))
      .map((cell) =>
        cell.byDefault && options.gamesByDefault === 'unrated'
          ? { opponent: 0, sign: cell.sign }
          : cell,
      ),
  }));
}

/** Blanks part the fields, `;` starts a comment and `|` the PIN. */
export const token = (text: string): string => text.replace(/[\s;|]+/g, '_');

/** A name typed whole is split at its first blank. */
export function namesOf({ player }: GoEntrant): { name: string; firstName: string } {
  if (player.firstName) return { name: player.name, firstName: player.firstName };
  const [name, ...rest] = player.name.split(' ');
  return { name, firstName: rest.join(' ') };
}

export function nameTokens(entrant: GoEntrant): string {
  const { name, firstName } = namesOf(entrant);
  return `${token(name)} ${token(firstName) || '_'}`;
}

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** Letters that have no plain form with their marks taken off. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  ...{ ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ı: 'i' },
  ...{ '’': "'", '‘': "'", '“': '"', '”': '"', '–': '-', '—': '-' },
};

/** What an encoding makes of some text: a letter that it lacks loses its accent, or becomes `?`. */
export function asEncoded(text: string, encoding: string): string {
  if (encoding !== LEGACY_ENCODING) return text;
  const holds = (letter: string): boolean =>
    decodeText(encodeText(letter, encoding), encoding).text === letter;
  return text.normalize('NFC').replace(/[^\n\t -~]/gu, (letter) => {
    const plain = LOOKALIKES[letter] ?? letter.normalize('NFD').replace(/\p{M}/gu, '');
    return [letter, plain].find(holds) ?? '?';
  });
}

export function fileOf(lines: readonly string[], { encoding }: EncodingOptions): Uint8Array {
  return encodeText(asEncoded(lines.map((line) => `${line}\n`).join(''), encoding), encoding);
}
