// A system without people: its contests in order, each with where its two judoka come from.

import { message, refuse, within } from 'agon/sdk';

/**
 * A feed is `P3` for the third line of the sheet, `W9` or `L9` for the winner or loser of contest 9,
 * `T9:wl` for the loser of the contest reached from 9 by stepping back along its winner and then that
 * one's loser, or a rule: `G2.1` for the first of pool 2, and `B1` for a line at 1-1 in a best of three.
 */
export interface TableRow {
  readonly feeds: readonly string[];
  /** Of its winner and its loser, where they fight no more. */
  readonly places?: readonly (number | null)[];
  /** The pool that it belongs to, from 0, or the pool of the finalists. */
  readonly pool?: number | 'final';
}

export interface Table {
  readonly lines: number;
  /** Each pool's lines, from 0. A bracket has none. */
  readonly pools: readonly (readonly number[])[];
  readonly rows: readonly TableRow[];
}

export type Feed =
  | { readonly line: number }
  | { readonly contest: number; readonly takes: 'winner' | 'loser'; readonly path?: string }
  | { readonly rule: string };

export function feedOf(text: string): Feed {
  const [, kind, number, path] = /^([PWLT])(\d+)(?::([wl]+))?$/.exec(text) ?? [];
  if (!kind) return { rule: text };
  if (kind === 'P') return { line: Number(number) - 1 };
  return { contest: Number(number), takes: kind === 'W' ? 'winner' : 'loser', path };
}

function ownRow(line: string, number: number, used: Set<string>): TableRow {
  const [, white, blue, ...places] =
    /^(\S+) (\S+)(?: ([1-9]\d?|-) ([1-9]\d?|-))?$/.exec(line) ??
    refuse('table.unreadable', { line });
  const feeds = [white, blue].map((text) => text.replace(/^./, (kind) => kind.toUpperCase()));
  for (const text of feeds) {
    const feed = feedOf(text);
    if (!/^([PWL][1-9]\d*|T[1-9]\d*:[wl]+)$/.test(text)) refuse('table.unreadable', { line });
    if ('contest' in feed && feed.contest >= number) refuse('table.later', { feed: text });
    if (used.has(text)) refuse('table.twice', { feed: text });
    used.add(text);
  }
  return { feeds, places: places.map((place) => Number(place) || null) };
}

/** An organiser's bracket: a contest a line, as `W5 W6 1 2`, with the places last. */
export function ownTable(text: string): Table {
  const used = new Set<string>();
  const rows = text
    .split('\n')
    .filter(Boolean)
    .map((line, at) =>
      within(message('contest.number', { number: at + 1 }), () => ownRow(line, at + 1, used)),
    );
  const lines = [...used].filter((feed) => feed.startsWith('P'));
  const isWhole = lines.every((feed) => Number(feed.slice(1)) <= lines.length);
  if (!isWhole || ![2, 4, 8, 16, 32, 64, 128].includes(lines.length)) refuse('table.lines');
  for (const [at, { places = [] }] of rows.entries()) {
    const [wins, loses] = [`W${at + 1}`, `L${at + 1}`];
    if (!used.has(wins) && !places[0]) refuse('table.lostWinner', { number: at + 1 });
    for (const [side, feed] of [wins, loses].entries())
      if (used.has(feed) && places[side]) refuse('table.placedAndFed', { feed });
  }
  return { lines: lines.length, pools: [], rows };
}
