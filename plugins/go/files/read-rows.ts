// The lines of a result table as players: told apart by their tokens, never by their columns.

import { decodeText, error, notice, onLine, peekText, refuse } from 'agon/sdk';
import type { EntryValues, ImportedEvent, Problem } from 'agon/sdk';
import type { Go } from '../fields';
import { parseRank, PRO_GRADES, rankLabel } from '../strength';
import { isCell, isSurelyCell, readCells, refuseAny } from './read-cells';
import type { ListedPlayer } from './read-cells';
import { LEGACY_ENCODING } from './result-table';

type Values = Partial<EntryValues<Go>>;

/** Null for a line that is no player's. */
export type RowReader = (
  text: string,
) => (Omit<ListedPlayer, 'line'> & { readonly remark?: Problem }) | null;

/** No-break spaces and the wide letters of East Asian keyboards become plain ones. */
const plainLines = (text: string): string[] =>
  text
    .normalize('NFC')
    .replace(/[\u00a0\u3000\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .split('\n');

export const linesOf = (bytes: Uint8Array): string[] =>
  plainLines(decodeText(bytes, LEGACY_ENCODING).text);

/** Enough to tell the format by. The last may be cut short. */
export const firstLines = (bytes: Uint8Array): string[] => plainLines(peekText(bytes, 8000));

export const isComment = (text: string): boolean => /^\s*(;|$)/.test(text);

/** A spreadsheet puts quotes around a field when it saves one. */
export const splitFields = (text: string, separator: string): string[] =>
  text.split(separator).map((field) => field.trim().replace(/^"(.*)"$/, '$1'));

export const tokensOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** A bare number is kyu. Null where the text is no rank. */
export function strengthOf(text: string): Values | null {
  const label = /^\d+$/.test(text) ? `${text}K` : text.toUpperCase();
  const rank = parseRank(label);
  if (rank === null) return null;
  return { rank: rankLabel(rank), ...(PRO_GRADES.includes(label) && { grade: label }) };
}

/** The first word is the surname, and `_` stands for a blank inside a name. */
export function personOf(words: readonly string[]): Values {
  const [name = '', ...rest] = words.map((word) => word.replaceAll('_', ' '));
  return { name: name.trim(), firstName: rest.join(' ').trim() };
}

/** The lists write x's for no club and no country. */
export function homeOf(country = '', club = ''): Values {
  return {
    ...(/^(?!xx)[a-z]{2}$/i.test(country) && { country: country.toUpperCase() }),
    ...(!/^(x{3,4}|-*)$/i.test(club) && { club: club.replaceAll('_', ' ') }),
  };
}

/** An optional place, the name up to the rank, and what follows the rank. */
export function splitAtRank(text: string): { values: Values; rest: string[] } | null {
  const all = tokensOf(text);
  const words = /^\(?\d+[.)]?$/.test(all[0] ?? '') ? all.slice(1) : all;
  const at = words.findIndex((word, position) => position > 0 && strengthOf(word));
  // Without its rank a row would pass a score off as one, and country and club as a name.
  if (at < 0 || (at > 2 && /^\d+$/.test(words[at]))) return null;
  const values = { ...personOf(words.slice(0, at)), ...strengthOf(words[at]) };
  return { values, rest: words.slice(at + 1) };
}

/** A line with games that is no player's refuses the file. Other text is skipped, and named. */
export function readResultTable(
  lines: readonly string[],
  readRow: RowReader,
  reduction?: number,
): ImportedEvent<Go> {
  const rows: ListedPlayer[] = [];
  const problems: Problem[] = [];
  for (const [at, text] of lines.entries()) {
    if (isComment(text)) continue;
    const row = readRow(text.replace(/;.*/, ''));
    const hasGames = tokensOf(text).some(isSurelyCell);
    const params = { text: text.trim().slice(0, 60) };
    if (row && (hasGames || row.tokens.some(isCell))) {
      rows.push({ ...row, line: at + 1 });
      if (row.remark) problems.push(onLine(at + 1, row.remark));
    } else if (hasGames) problems.push(onLine(at + 1, error('cells.noPlayer', params)));
    else problems.push(onLine(at + 1, notice('cells.skipped', params)));
  }
  refuseAny(problems.filter(({ severity }) => severity === 'error'));
  if (rows.length === 0) refuse('cells.noRows');
  const event = readCells(rows, reduction);
  return { ...event, problems: [...problems, ...(event.problems ?? [])] };
}

/** Undefined where a header is missing or holds no number. */
export function numberIn(text = ''): number | undefined {
  const found = /-?\d+([.,]\d+)?/.exec(text);
  return found ? Number(found[0].replace(',', '.')) : undefined;
}

/** Leaves out what is not known, so that it does not replace what the event has. */
export function known<Given extends object>(values: Given): Partial<Given> {
  const pairs = Object.entries(values).filter(([, value]) => value !== undefined && value !== '');
  return Object.fromEntries(pairs) as Partial<Given>;
}
