// The kinds of bracket, where table tennis wants more of them than the toolkit gives.

import {
  BracketBuilder,
  doubleElimination,
  fullPlacement,
  knockout,
  loserOf,
  message,
  winnerOf,
} from 'agon/sdk';
import type { Bracket, PlannedSource } from 'agon/sdk';
import type { Settings } from '../settings';

/** The losers of round 1 play a knockout of their own; by a setting, those of their first match. */
function withConsolation(taken: readonly boolean[], { consoles, thirdPlace }: Settings): Bracket {
  const size = taken.length;
  const bracket = new BracketBuilder(size);
  const rounds = bracket.knockout(0, bracket.lines);
  const [first, second] = rounds;
  if (size < 4) return bracket;
  if (thirdPlace && size >= 8) {
    const group = bracket.group(message('bracket.places', { first: 3, last: 4 }));
    bracket.knockout(group, bracket.dropping(rounds[rounds.length - 2]), 3);
  }
  const isBye = (at: number): boolean => !taken[2 * at] || !taken[2 * at + 1];
  // A semi-finalist who plays on for third place is not consoled as well.
  const afterBye = consoles === 'match' && size >= (thirdPlace ? 16 : 8);
  const feeds = bracket.dropping(first).map((loser, at): PlannedSource => {
    // Where two byes meet, the upper line stands for their one loser.
    const isTaken = at % 2 === 1 && isBye(at - 1);
    if (!afterBye || !isBye(at) || isTaken) return loser;
    return { ...winnerOf(second[Math.floor(at / 2)]), path: 'lb' };
  });
  bracket.knockout(bracket.group(message('bracket.consolation')), feeds, size / 2 + 1);
  return bracket;
}

/** With two players there is no losers' bracket: the loser goes straight to the grand final. */
function withSecondLife(size: number): Bracket {
  if (size > 2) return doubleElimination(size);
  const bracket = new BracketBuilder(size);
  const [first] = bracket.round(0, bracket.lines);
  const final = bracket.round(0, [winnerOf(first), loserOf(first)], message('bracket.grandFinal'));
  bracket.place(final, 'winner', 1);
  bracket.place(final, 'loser', 2);
  return bracket;
}

function withReplay({ size, groups: [main, ...others], matches }: Bracket): Bracket {
  const at = matches.length - 1;
  const round = matches[at].round + 1;
  return {
    size,
    groups: [
      { ...main, roundLabels: { ...main.roundLabels, [round]: message('bracket.replay') } },
      ...others,
    ],
    matches: [
      ...matches.with(at, { ...matches[at], places: [null, null] }),
      { group: 0, round, feeds: [winnerOf(at), loserOf(at)], places: [1, 2] },
    ],
  };
}

/** `taken` says for each line whether somebody stands on it. */
export function bracketOf(settings: Settings, taken: readonly boolean[]): Bracket {
  const size = taken.length;
  switch (settings.kind) {
    case 'knockout':
      return knockout(size, settings);
    case 'consolation':
      return withConsolation(taken, settings);
    case 'placement':
      return fullPlacement(size);
    case 'double':
      return settings.replayFinal ? withReplay(withSecondLife(size)) : withSecondLife(size);
  }
}
