// Counts what a plan breaks, for the warning before it is stored and for the report afterwards.

import { countRepeats, leastCostOf, meetingsIn, NO_GROUP, partnersAt, sum } from 'agon/sdk';
import type { Meetings, SeatedRound, SeatingRule, StageView } from 'agon/sdk';
import type { Doko } from '../fields';
import { matesIn, neverPairs, varietyRule } from './problem';

export interface Violations {
  readonly count: number;
  readonly unavoidable: number;
  readonly pairs: readonly Meetings[];
}

/** A player who meets one other club more often than the limit allows. */
export interface Monotony {
  readonly player: number;
  /** One of that club. */
  readonly member: number;
  readonly times: number;
}

export class PlanAudit {
  private readonly meetings: Meetings[];

  constructor(
    private readonly stage: StageView<Doko>,
    private readonly plan: readonly SeatedRound[],
  ) {
    this.meetings = meetingsIn(plan, partnersAt);
  }

  get forbidden(): Violations {
    const never = new Set(neverPairs(this.stage).flatMap(([a, b]) => [`${a},${b}`, `${b},${a}`]));
    const pairs = this.meetings.filter(({ pair }) => never.has(String(pair)));
    return { count: countRepeats(pairs, 0), unavoidable: 0, pairs };
  }

  /** Two of one club and one team count twice where both are kept apart. */
  get clashes(): Violations {
    const groupings = matesIn(this.stage);
    const mates = groupings.flatMap((groups) =>
      this.meetings.filter(({ pair: [a, b] }) => groups[a] !== NO_GROUP && groups[a] === groups[b]),
    );
    const unavoidable = this.least({ kind: 'apart', groupings });
    return { count: countRepeats(mates, 0), unavoidable, pairs: [...new Set(mates)] };
  }

  get repeats(): Violations {
    const allowed = this.stage.settings.meetings;
    const pairs = this.meetings.filter(({ rounds }) => rounds.length > allowed);
    const unavoidable = this.least({ kind: 'partners', allowed });
    return { count: countRepeats(pairs, allowed), unavoidable, pairs };
  }

  /** Null where club variety is not asked for. `reached` is the most meetings with one club. */
  get variety(): { count: number; unavoidable: number; reached: number; cases: Monotony[] } | null {
    const [rule] = varietyRule(this.stage);
    if (!rule) return null;
    const { groups, limit } = rule;
    const met = new Map<string, Monotony>();
    for (const { pair, rounds } of this.meetings) {
      for (const [player, member] of [pair, pair.toReversed()]) {
        if (groups[member] === NO_GROUP || groups[member] === groups[player]) continue;
        const key = `${player} ${groups[member]}`;
        met.set(key, { player, member, times: (met.get(key)?.times ?? 0) + rounds.length });
      }
    }
    const all = [...met.values()].sort((first, second) => second.times - first.times);
    const cases = all.filter(({ times }) => times > limit);
    const count = sum(cases.map(({ times }) => times - limit));
    // The bound supposes the fewest clashes; a plan with more can lie below it.
    const unavoidable = Math.min(count, this.least(rule));
    return { count, unavoidable, reached: all[0]?.times ?? 0, cases };
  }

  private least(rule: SeatingRule): number {
    return leastCostOf({ headcount: this.stage.entrants.length, rules: [rule] }, this.plan)[0];
  }
}
