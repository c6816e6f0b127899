// A bracket as a format, and the places that it gives.

import type { DrawPlan, Format } from '../../kernel/contract/format';
import type { OwnCriterion } from '../../kernel/contract/ranking';
import type { Scoring } from '../../kernel/contract/scoring';
import type { Entrant, MatchOf, SportTypes, StageView } from '../../kernel/contract/stage';
import { groupLabel } from '../../kernel/describe';
import { error, notice } from '../../kernel/messages';
import type { EntryId } from '../../kernel/model';
import type { Random } from '../../kernel/random';
import { sideOf } from '../../kernel/stage-view';
import { bracketSize, seedLines } from './graph';
import type { Bracket } from './graph';

/** The best on the lines that keep them apart longest; the lines left over, next to the best, are byes. */
export function seededLines<Item>(
  ranked: readonly Item[],
  size = bracketSize(ranked.length),
): (Item | null)[] {
  return seedLines(size).map((seed) => ranked[seed - 1] ?? null);
}

/** Puts an entry, or null for a bye, on each of a bracket's lines. */
export function planBracket<T extends SportTypes>(
  { groups, matches }: Bracket,
  lines: readonly (EntryId | null)[],
): DrawPlan<T> {
  return {
    groups,
    matches: matches.map(({ feeds, ...match }) => ({
      ...match,
      sides: feeds.map((feed) =>
        'line' in feed ? [lines[feed.line]].filter((id) => id !== null) : feed,
      ),
    })),
  };
}

/** What a sport tells `bracketFormat`. */
export interface BracketRules<T extends SportTypes> {
  readonly id: string;
  readonly version: number;
  bracket(stage: StageView<T>, size: number): Bracket;
  /** Who stands on each line from the top; by default `seededLines`. */
  lines?(stage: StageView<T>, ranked: readonly Entrant<T>[], random: Random): (Entrant<T> | null)[];
}

/**
 * A format that draws a whole bracket at once.
 * @example bracketFormat({ id: 'cup', version: 1, bracket: (_, size) => knockout(size) })
 */
export function bracketFormat<T extends SportTypes>(rules: BracketRules<T>): Format<T> {
  return {
    id: rules.id,
    version: rules.version,
    draws: 'bracket',
    sides: { count: 2, maxSize: 1 },
    check({ rounds: [{ pool }] }) {
      const size = bracketSize(pool.length);
      return [
        pool.length < 2
          ? error('stage.tooFew')
          : notice('bracket.size', { size, count: size - pool.length }),
      ];
    },
    draw({ stage, rounds: [{ pool }] }, random) {
      const lines = rules.lines?.(stage, pool, random) ?? seededLines(pool);
      return planBracket(
        rules.bracket(stage, lines.length),
        lines.map((entrant) => entrant?.id ?? null),
      );
    },
  };
}

/** The place that losing this match and every one after it gives. */
function placeIfBeaten<T extends SportTypes>(stage: StageView<T>, match: MatchOf<T>): number {
  const dropsTo = stage.memo('agon drops', () => {
    const matches = stage.groups.flatMap((group) => group.matches);
    return new Map(
      matches.flatMap((next) =>
        next.sides.flatMap(({ source }) =>
          source?.takes === 'loser' && !source.path ? [[source.matchId, next]] : [],
        ),
      ),
    );
  });
  return match.places?.[1] ?? placeIfBeaten(stage, dropsTo.get(match.id)!);
}

/**
 * The place that a bracket has given an entrant, or, while they play on, the place that they are
 * sure of. Rank by it to close the gaps that byes leave.
 */
export function placeReached<T extends SportTypes>(
  stage: StageView<T>,
  id: EntryId,
  scoring: Pick<Scoring<T>, 'outcomes'>,
): number {
  const match = stage.matchesOf(id).at(-1);
  if (!match) return Number.MAX_SAFE_INTEGER;
  const won = match.result
    ? scoring.outcomes(match.result, { stage, match, settings: stage.settings })[
        sideOf(match, id)
      ] === 'win'
    : match.skipped && !stage.hasLeft(stage.entrant(id), match.round);
  return (won ? match.places?.[0] : null) ?? placeIfBeaten(stage, match);
}

/** `placeReached` as a criterion, named `criterion.reached`. */
export function reachedCriterion<T extends SportTypes>(
  stage: StageView<T>,
  scoring: Pick<Scoring<T>, 'outcomes' | 'format'>,
): OwnCriterion<T> {
  return {
    id: 'reached',
    lowerIsBetter: true,
    summable: false,
    value: ({ id }) => placeReached(stage, id, scoring),
    working: ({ id }) =>
      stage.matchesOf(id).flatMap((match) => {
        const group = stage.groups.find((candidate) => candidate.id === match.groupId)!;
        const value =
          match.result && scoring.format(match.result, { stage, match, settings: stage.settings });
        return value ? { text: groupLabel(group, match.round), value } : [];
      }),
  };
}
