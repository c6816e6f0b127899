// tsh's tourney.js: `newt=`, then JSON with bare `undefined`. It is parsed, and never run.

import { decodeText, peekText, refuse } from 'agon/sdk';
import type { FileFormat } from 'agon/sdk';
import type { Scrabble } from '../fields';
import { eventOf } from './divisions';
import type { FilePlayer } from './divisions';
import { turnsFrom } from './tsh';

const OPENING = /^\s*newt\s*=\s*/;

export function parseFeed(text: string): unknown {
  const json = text
    .replace(OPENING, '')
    .trimEnd()
    .replace(/;$/, '')
    .replace(/"(?:[^"\\]|\\.)*"|undefined/g, (found) => (found === 'undefined' ? 'null' : found));
  try {
    return JSON.parse(json);
  } catch (thrown) {
    return refuse('tsh.brokenFeed', { cause: (thrown as Error).message });
  }
}

const partOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;

function listOf(value: unknown, key: string): unknown[] {
  const list = partOf(value, key) ?? [];
  return Array.isArray(list) ? list : refuse('tsh.feedField', { field: key });
}

function figuresOf(value: unknown, key: string): (number | null)[] {
  return listOf(value, key).map((item) => {
    if (item === null) return null;
    return /^-?\d+$/.test(String(item)) ? Number(item) : refuse('tsh.feedField', { field: key });
  });
}

function playerOf(player: unknown): FilePlayer {
  const name = partOf(player, 'name');
  if (typeof name !== 'string') refuse('tsh.feedField', { field: 'name' });
  const etc = partOf(player, 'etc');
  const off = figuresOf(etc, 'off');
  return {
    name,
    rating: Number(partOf(player, 'rating')) || 0,
    withdrawn: off.length > 0,
    tshFields: off.length > 0 ? [`off ${off[0] ?? 0}`] : [],
    turns: turnsFrom({
      opponents: figuresOf(player, 'pairings'),
      scores: figuresOf(player, 'scores'),
      p12: figuresOf(etc, 'p12'),
      boards: figuresOf(etc, 'board'),
    }),
  };
}

export const tshFeed: FileFormat<Scrabble> = {
  id: 'tsh-feed',
  extension: '.js',
  detect: (bytes) => OPENING.test(peekText(bytes, 200)),
  read(bytes) {
    const feed = parseFeed(decodeText(bytes).text);
    const config = partOf(feed, 'config');
    const divisions = listOf(feed, 'divisions').map((division) => ({
      name: String(partOf(division, 'name') ?? ''),
      // Players are numbered from 1.
      players: listOf(division, 'players').slice(1).map(playerOf),
    }));
    return eventOf(divisions, {
      name: String(partOf(config, 'event_name') ?? ''),
      rounds: Number(partOf(config, 'max_rounds')) || 0,
    });
  },
};
