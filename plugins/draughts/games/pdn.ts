// PDN 3.0: games as tags and move text. The move text is kept as it stands.

import { decodeText, refuse, tidy } from 'agon/sdk';
import type { Result } from '../fields';
import { GAME_POINTS } from '../points';
import { resultOf } from '../results';
import type { Scale } from '../settings';

export type Tags = Readonly<Partial<Record<string, string>>>;

export interface PdnGame {
  readonly tags: Tags;
  readonly moves: string;
}

export const GAME_TYPES = { international: '20', russian: '25', brazilian: '26' } as const;

/** The tag that carries a board's star. */
export const STAR_TAG = 'ManualPairing';

/** A comment, a tag, or the beginning of one that is never closed. */
const TOKEN = /\{[^}]*\}|^%.*$|\[\s*(\w+)\s*"((?:\\.|[^\\\n])*?)"\s*\]|[[{]/gm;
const ENDING = /(?:^|\s)(2-0|1-1|0-2|0-0|1-0|0-1|1\/2-1\/2|\*)$/;

export function readPdn(bytes: Uint8Array): (PdnGame & { readonly line: number })[] {
  const { text } = decodeText(bytes);
  const games: { tags: Record<string, string>; moves: string; line: number }[] = [];
  let [line, counted, end] = [1, 0, 0];
  const lineAt = (index: number): number => {
    for (; counted < index; counted++) if (text[counted] === '\n') line++;
    return line;
  };
  for (const { 0: token, 1: key, 2: value, index } of text.matchAll(TOKEN)) {
    if (token === '{') refuse('pdn.openComment', { line: lineAt(index) });
    if (token === '[') refuse('pdn.badTag', { line: lineAt(index) });
    if (!key) continue;
    let game = games.at(-1);
    if (game) game.moves = text.slice(end, index).trim();
    if (!game || game.moves || Object.hasOwn(game.tags, key))
      games.push((game = { tags: {}, moves: '', line: lineAt(index) }));
    game.tags[key] = tidy(value.replace(/\\(["\\])/g, '$1'));
    end = index + token.length;
  }
  if (games.length === 0) refuse('pdn.noGames');
  games[games.length - 1].moves = text.slice(end).trim();
  return games;
}

export function writePdn(games: readonly PdnGame[]): string {
  const texts = games.map(({ tags, moves }) => {
    const lines = Object.entries(tags).flatMap(([key, value]) =>
      value ? `[${key} "${value.replace(/["\\]/g, '\\$&')}"]` : [],
    );
    return `${lines.join('\n')}\n\n${moves || '*'}\n`;
  });
  return texts.join('\n');
}

/** `3.2` is a game of round 3. */
export function roundOf({ tags }: PdnGame): number | undefined {
  return parseInt(tags.Round ?? '') || undefined;
}

/** Both forms are read whatever the game type, since real files mix them. Null for an open game. */
export function resultIn({ tags, moves }: PdnGame, scale: Scale): Result | null {
  const { win, draw } = GAME_POINTS[scale];
  const text = (tags.Result ?? ENDING.exec(moves)?.[1] ?? '').replace(/\s/g, '');
  if (/^[12]-0$/.test(text)) return resultOf(win, 0);
  if (/^0-[12]$/.test(text)) return resultOf(0, win);
  if (/^(1-1|1\/2-1\/2|½-½)$/.test(text)) return resultOf(draw, draw);
  return text === '0-0' ? resultOf(0, 0, { forfeit: true }) : null;
}
