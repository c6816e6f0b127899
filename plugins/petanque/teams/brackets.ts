// Brackets A, B, C … as one graph: a knockout with cadrage for each, and the rounds that sort the
// teams into them.

import {
  BracketBuilder,
  bracketSize,
  loserOf,
  message,
  seededLines,
  sum,
  winnerOf,
} from 'agon/sdk';
import type { Bracket, Message } from 'agon/sdk';
import type { Cascade } from '../settings';

type Feed = Bracket['matches'][number]['feeds'][number];

/** A knockout, or a round that all play, with what then becomes of its winners and its losers. */
type Path = 'knockout' | readonly [winners: Path, losers: Path];

const TWO: Path = ['knockout', 'knockout'];
const FOUR: Path = [TWO, TWO];
const PATHS: Readonly<Record<Cascade, Path>> = {
  none: 'knockout',
  ab: TWO,
  abc: ['knockout', TWO],
  abcd: FOUR,
  eight: [FOUR, FOUR],
};

const letterOf = (position: number): string =>
  position < 26 ? String.fromCharCode(65 + position) : String(position + 1);

export const bracketName = (position: number): Message =>
  message('bracket.letter', { letter: letterOf(position) });

/** First against last, second against last but one. */
const folded = (feeds: readonly Feed[]): Feed[] =>
  feeds.slice(0, feeds.length / 2).flatMap((feed, at) => [feed, feeds[feeds.length - 1 - at]]);

class Cascades {
  readonly builder: BracketBuilder;
  private readonly bye: Feed;
  private readonly byes: number[] = [];
  private readonly sorting = new Map<number, number>();
  private groups = 0;
  private brackets = 0;
  private nextPlace = 1;

  /** The line after the teams' is nobody's. */
  constructor(teams: number) {
    this.builder = new BracketBuilder(teams);
    this.bye = { line: teams };
  }

  /** `feeds` are best first. */
  play(path: Path, feeds: readonly Feed[], round = 1): void {
    if (feeds.length === 0) return;
    if (path === 'knockout' || feeds.length === 1) return this.knockout(feeds);
    // The last has the bye, and then stands first among the winners, so it has no other.
    const resting = feeds.slice(feeds.length - (feeds.length % 2));
    const playing = feeds.slice(0, feeds.length - resting.length);
    const sides = [...resting.flatMap((feed) => [feed, this.bye]), ...folded(playing)];
    const label = message('round.name', { round });
    if (!this.sorting.has(round)) this.sorting.set(round, this.group(label));
    const games = this.builder.round(this.sorting.get(round)!, sides, label);
    this.byes.push(...games.slice(0, resting.length));
    this.play(path[0], games.map(winnerOf), round + 1);
    this.play(path[1], games.slice(resting.length).map(loserOf), round + 1);
  }

  /** Whoever leaves during a bye comes last. */
  finish(): Bracket {
    this.builder.place(this.byes, 'loser', this.nextPlace);
    return this.builder;
  }

  private knockout(feeds: readonly Feed[]): void {
    const group = this.group(bracketName(this.brackets++));
    const lines = seededLines(feeds).map((feed) => feed ?? this.bye);
    const [[first]] = this.builder.knockout(group, lines, this.nextPlace);
    if (feeds.length > 2 && feeds.length < lines.length) {
      const { round } = this.builder.matches[first];
      this.builder.groups[group].roundLabels[round] = message('bracket.cadrage');
    }
    this.nextPlace += bracketSize(feeds.length);
  }

  /** The builder brings its first group along. */
  private group(label: Message): number {
    if (this.groups++ > 0) return this.builder.group(label);
    this.builder.groups[0].label = label;
    return 0;
  }
}

/** Its lines are the tiers' teams, tier after tier and best first, and then one empty line. */
export function bracketsFor(tiers: readonly number[], cascade: Cascade): Bracket {
  const cascades = new Cascades(sum(tiers));
  let first = 0;
  for (const size of tiers) {
    cascades.play(PATHS[cascade], cascades.builder.lines.slice(first, (first += size)));
  }
  return cascades.finish();
}
