// Every bracket is one graph: matches whose sides are a line of the draw, or come from earlier ones.

import type { PlannedGroup, PlannedSource } from '../../kernel/contract/format';
import { message } from '../../kernel/messages';
import type { Message } from '../../kernel/messages';

/** A line of the first round, from 0, or the winner or loser of an earlier match. */
export type Feed = { readonly line: number } | PlannedSource;

export interface BracketMatch {
  readonly group: number;
  readonly round: number;
  readonly feeds: readonly Feed[];
  /** Of its winner and its loser, where they play no more. Byes take the last places. */
  readonly places: readonly (number | null)[];
}

/** A bracket without people. Its first group is the main one. */
export interface Bracket {
  /** The number of lines: a power of two. */
  readonly size: number;
  readonly groups: readonly PlannedGroup[];
  readonly matches: readonly BracketMatch[];
}

/** The side earned by winning the match at that position. */
export const winnerOf = (match: number): PlannedSource => ({ match, takes: 'winner' });
/** The side earned by losing the match at that position. */
export const loserOf = (match: number): PlannedSource => ({ match, takes: 'loser' });

/** The smallest power of two, at least 2, that holds this many. */
export function bracketSize(entrants: number): number {
  return 2 ** Math.max(1, Math.ceil(Math.log2(entrants)));
}

/** The seed, from 1, on each line from the top, so that the best meet last: 1 8 5 4 3 6 7 2. */
export function seedLines(size: number): number[] {
  if (size <= 2) return [1, 2];
  return seedLines(size / 2).flatMap((seed, at) =>
    at % 2 === 0 ? [seed, size + 1 - seed] : [size + 1 - seed, seed],
  );
}

/** Named by how many are left in it. */
export function roundLabel(entrants: number): Message {
  if (entrants === 2) return message('bracket.final');
  return entrants === 4
    ? message('bracket.semiFinals')
    : message('bracket.last', { entrants, matches: entrants / 2 });
}

/** Puts together a bracket that none of the ready systems gives. */
export class BracketBuilder implements Bracket {
  readonly groups: { label: Message; roundLabels: Record<number, Message> }[] = [];
  readonly matches: (BracketMatch & { readonly places: (number | null)[] })[] = [];
  readonly lines: Feed[];

  constructor(readonly size: number) {
    this.lines = Array.from({ length: size }, (_, line) => ({ line }));
    this.group(message('bracket.main'));
  }

  group(label: Message): number {
    return this.groups.push({ label, roundLabels: {} }) - 1;
  }

  /** Pairs neighbours, in the round after the latest that feeds them, and returns the matches. */
  round(group: number, feeds: readonly Feed[], label = roundLabel(feeds.length)): number[] {
    const round =
      1 + Math.max(...feeds.map((feed) => ('line' in feed ? 0 : this.matches[feed.match].round)));
    this.groups[group].roundLabels[round] = label;
    return Array.from(
      { length: feeds.length / 2 },
      (_, at) =>
        this.matches.push({
          group,
          round,
          feeds: feeds.slice(2 * at, 2 * at + 2),
          places: [null, null],
        }) - 1,
    );
  }

  place(matches: readonly number[], who: PlannedSource['takes'], place: number | null): void {
    for (const match of matches) this.matches[match].places[who === 'winner' ? 0 : 1] = place;
  }

  /** Knocks out down to `survivors`, for the places from `best` on. Returns each round's matches. */
  knockout(group: number, feeds: readonly Feed[], best = 1, survivors = 1): number[][] {
    const matches = this.round(group, feeds);
    this.place(matches, 'loser', best + matches.length);
    if (matches.length > survivors)
      return [matches, ...this.knockout(group, matches.map(winnerOf), best, survivors)];
    this.place(matches, 'winner', best);
    return [matches];
  }

  /** The losers of these matches play on, and so have no place there. */
  dropping(matches: readonly number[]): PlannedSource[] {
    this.place(matches, 'loser', null);
    return matches.map(loserOf);
  }
}
