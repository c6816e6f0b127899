// The kinds of bracket. Each takes its size, a power of two; below the size at which its extra
// matches exist, it is a plain knockout.

import { message } from '../../kernel/messages';
import type { Message } from '../../kernel/messages';
import { BracketBuilder, loserOf, winnerOf } from './graph';
import type { Bracket, Feed } from './graph';

const placesLabel = (first: number, last: number): Message =>
  message('bracket.places', { first, last });
const step = (round: number): Message => message('round.name', { round });

export interface KnockoutOptions {
  readonly thirdPlace?: boolean;
  /** Stops as soon as no more than this many are left. They share first place. */
  readonly survivors?: number;
}

/** The losers of a round share a place: 3, 3, 5, 5, 5, 5. */
export function knockout(
  size: number,
  { thirdPlace, survivors = 1 }: KnockoutOptions = {},
): Bracket {
  const bracket = new BracketBuilder(size);
  const rounds = bracket.knockout(0, bracket.lines, 1, survivors);
  const semiFinals = rounds.find((matches) => matches.length === 2);
  if (thirdPlace && semiFinals && survivors === 1) {
    bracket.knockout(bracket.group(placesLabel(3, 4)), bracket.dropping(semiFinals), 3);
  }
  return bracket;
}

/** The losers of every round play on among themselves, until each place down to `places` is settled. */
export function fullPlacement(size: number, places = size): Bracket {
  const bracket = new BracketBuilder(size);
  const playOut = (group: number, feeds: readonly Feed[], best: number): void => {
    for (const matches of bracket.knockout(group, feeds, best).toReversed()) {
      const first = best + matches.length;
      if (matches.length === 1 || first > places) continue;
      playOut(
        bracket.group(placesLabel(first, first + matches.length - 1)),
        bracket.dropping(matches),
        first,
      );
    }
  };
  playOut(0, bracket.lines, 1);
  return bracket;
}

/** The losers of the first round, and only they, get a knockout of their own. */
export function withConsolation(size: number): Bracket {
  const bracket = new BracketBuilder(size);
  const [first] = bracket.knockout(0, bracket.lines);
  if (first.length > 1) {
    bracket.knockout(
      bracket.group(message('bracket.consolation')),
      bracket.dropping(first),
      size / 2 + 1,
    );
  }
  return bracket;
}

/** Pairs each of the first with the one at the same position of the second. */
function zip(first: readonly Feed[], second: readonly Feed[]): Feed[] {
  return first.flatMap((feed, at) => [feed, second[at]]);
}

/** The losers' half of the draw meets the other half's, so that an early match is not repeated. */
function crossed<Item>(items: readonly Item[]): Item[] {
  return [...items.slice(items.length / 2), ...items.slice(0, items.length / 2)];
}

/**
 * Two third places, for those who lost a quarter-final or, with `double`, to any semi-finalist.
 * The last of each half meets the beaten semi-finalist of the other.
 */
export function withRepechage(size: number, kind: 'quarter-finals' | 'double'): Bracket {
  const bracket = new BracketBuilder(size);
  const rounds = bracket.knockout(0, bracket.lines);
  if (size < 8) return bracket;
  const [quarterFinals, semiFinals] = rounds.slice(-3);
  const group = bracket.group(message('bracket.repechage'));
  const earlier = kind === 'double' ? rounds.length - 3 : 0;
  const beaten = (back: number): Feed[] =>
    back === 0
      ? bracket.dropping(quarterFinals)
      : quarterFinals.map((match) => ({ ...loserOf(match), path: 'w'.repeat(back) }));
  // A ladder for each semi-finalist, climbed from whoever lost to them first.
  let climbing = beaten(earlier);
  for (let back = earlier - 1; back >= 0; back--) {
    const matches = bracket.round(group, zip(climbing, beaten(back)), step(earlier - back));
    bracket.place(matches, 'loser', 9 + 4 * back);
    climbing = matches.map(winnerOf);
  }
  // Those whom no semi-finalist beat stand behind the ladders.
  rounds
    .slice(0, earlier)
    .forEach((matches) => bracket.place(matches, 'loser', size + matches.length));
  const last = bracket.round(group, climbing, step(earlier + 1));
  bracket.place(last, 'loser', 7);
  const bronze = bracket.round(
    group,
    zip(last.map(winnerOf), crossed(bracket.dropping(semiFinals))),
    message('bracket.bronze'),
  );
  bracket.place(bronze, 'winner', 3);
  bracket.place(bronze, 'loser', 5);
  return bracket;
}

/** Every loser drops to a second bracket, whose winner meets the first's in one final. */
export function doubleElimination(size: number): Bracket {
  const bracket = new BracketBuilder(size);
  const rounds = bracket.knockout(0, bracket.lines);
  if (size < 4) return bracket;
  const group = bracket.group(message('bracket.losers'));
  let left = size;
  let number = 0;
  const play = (feeds: readonly Feed[]): Feed[] => {
    const matches = bracket.round(group, feeds, step(++number));
    left -= matches.length;
    bracket.place(matches, 'loser', left + 1);
    return matches.map(winnerOf);
  };
  let alive: Feed[] = bracket.dropping(rounds[0]);
  for (const [at, matches] of rounds.slice(1).entries()) {
    const dropped = bracket.dropping(matches);
    alive = play(zip(play(alive), at % 2 === 0 ? dropped.toReversed() : dropped));
  }
  const [upper] = rounds[rounds.length - 1];
  bracket.place([upper], 'winner', null);
  const final = bracket.round(0, [winnerOf(upper), ...alive], message('bracket.grandFinal'));
  bracket.place(final, 'winner', 1);
  bracket.place(final, 'loser', 2);
  return bracket;
}
