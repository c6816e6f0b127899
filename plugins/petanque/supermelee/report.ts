// The quality of the draw as it stands. Its rules bind rounds to each other, so every count is
// over all drawn rounds; the cases that touch the round in view come first.

import { countRepeats, leastCostOf, meetingsIn, message, NO_GROUP, onOddSides } from 'agon/sdk';
import { opponentsAt, pairCases, partnersAt, sum } from 'agon/sdk';
import type { DrawReport, MatchOf, Meetings, Message, RuleReport } from 'agon/sdk';
import type { SeatedRound, SeatingRule, StageView } from 'agon/sdk';
import { lanesRule } from '../lanes';
import type { Petanque } from '../types';
import { apartGroups, earlierPairs, seatedRounds } from './seating-problem';

type Stage = StageView<Petanque>;

const PAIRS = { partners: partnersAt, opponents: opponentsAt };

const planOf = (stage: Stage): SeatedRound[] => stage.memo('plan', () => seatedRounds(stage));

const meetingsOf = (stage: Stage, rule: keyof typeof PAIRS): Meetings[] =>
  stage.memo(`meetings ${rule}`, () => meetingsIn(planOf(stage), PAIRS[rule]));

const repeatsOf = (stage: Stage, rule: keyof typeof PAIRS): Meetings[] =>
  stage.memo(`repeats ${rule}`, () =>
    meetingsOf(stage, rule).filter(({ rounds }) => rounds.length > 1),
  );

const leastFor = (stage: Stage, rule: SeatingRule): number =>
  leastCostOf({ headcount: stage.entrants.length, rules: [rule] }, planOf(stage))[0];

/** A bye is out of turn while somebody who plays in that round has had fewer. */
function byesRule(stage: Stage): RuleReport {
  const had = stage.entrants.map(() => 0);
  const cases = planOf(stage).flatMap(({ number: round, tables, resting }) => {
    const fewest = tables.flat(2).reduce((least, at) => Math.min(least, had[at]), Infinity);
    const early = resting.filter((at) => had[at] > fewest).map((at) => stage.entrants[at]);
    for (const at of resting) had[at]++;
    return early.map(({ id, name }) => ({
      text: message('case.bye', { name, round }),
      entries: [id],
    }));
  });
  return { id: 'byes', violations: cases.length, unavoidable: 0, cases };
}

/** Meetings beyond the number of pairs that the field has must be repeats. */
function leastRepeatedOpponents(stage: Stage): number {
  const plan = planOf(stage);
  const players = new Set(plan.flatMap(({ tables, resting }) => [...tables.flat(2), ...resting]));
  const meetings = sum(plan.map(({ tables }) => tables.flatMap(opponentsAt).length));
  return Math.max(0, meetings - (players.size * (players.size - 1)) / 2);
}

function repeatsRule(stage: Stage, id: keyof typeof PAIRS, round: number): RuleReport {
  const repeats = repeatsOf(stage, id);
  return {
    id,
    violations: countRepeats(repeats),
    unavoidable: id === 'partners' ? leastFor(stage, { kind: id }) : leastRepeatedOpponents(stage),
    informative: stage.settings.mode === 'standard',
    cases: pairCases(stage, repeats, round),
  };
}

function apartRule(stage: Stage, round: number): RuleReport[] {
  const groups = apartGroups(stage);
  if (groups.every((group) => group === NO_GROUP)) return [];
  const mates = meetingsOf(stage, 'partners').filter(
    ({ pair: [one, other] }) => groups[one] !== NO_GROUP && groups[one] === groups[other],
  );
  return [
    {
      id: 'apart',
      violations: countRepeats(mates, 0),
      unavoidable: leastFor(stage, { kind: 'apart', groupings: [groups] }),
      informative: stage.settings.mode === 'standard',
      cases: pairCases(stage, mates, round),
    },
  ];
}

function earlierRule(stage: Stage, round: number): RuleReport[] {
  const known = new Set(earlierPairs(stage).map(String));
  if (known.size === 0) return [];
  const again = meetingsOf(stage, 'partners').filter(({ pair }) =>
    known.has(String(pair.toSorted((first, second) => first - second))),
  );
  const cases = pairCases(stage, again, round);
  return [{ id: 'earlierPartners', violations: countRepeats(again, 0), informative: true, cases }];
}

/** The turns that would have to change hands for an even share among those in every round. */
function oddSidesRule(stage: Stage): RuleReport[] {
  const plan = planOf(stage);
  const turns = stage.entrants.map(() => 0);
  for (const at of plan.flatMap(onOddSides)) turns[at]++;
  const regulars = stage.entrants
    .map(({ id, name }, at) => ({ id, name, count: turns[at] }))
    .filter(({ id }) => stage.matchesOf(id).length === plan.length);
  const share = sum(regulars.map(({ count }) => count)) / regulars.length;
  if (!(share > 0)) return [];
  const excess = regulars.map(({ count }) => Math.max(0, count - Math.ceil(share)));
  const lack = regulars.map(({ count }) => Math.max(0, Math.floor(share) - count));
  const cases = regulars
    .filter((_, at) => excess[at] + lack[at] > 0)
    .map(({ id, name, count }) => ({
      text: message('case.oddSides', { name, count }),
      entries: [id],
    }));
  const violations = Math.max(sum(excess), sum(lack));
  const informative = stage.settings.mode === 'standard';
  return [{ id: 'oddSides', violations, unavoidable: 0, informative, cases }];
}

export function reportOn(stage: Stage, round: number): DrawReport {
  return {
    rules: [
      byesRule(stage),
      repeatsRule(stage, 'partners', round),
      ...apartRule(stage, round),
      ...oddSidesRule(stage),
      repeatsRule(stage, 'opponents', round),
      ...earlierRule(stage, round),
      ...lanesRule(stage),
    ],
  };
}

/** Marks a game in which two are partners who also are in another round. */
export function remarkOn(stage: Stage, match: MatchOf<Petanque>): Message | null {
  if (stage.settings.mode === 'standard') return null;
  const repeat = repeatsOf(stage, 'partners').find(({ pair }) =>
    match.sides.some(({ entries }) => pair.every((at) => entries.includes(stage.entrants[at].id))),
  );
  const round = repeat?.rounds.find((number) => number !== match.round);
  return round === undefined ? null : message('remark.partnersAgain', { round });
}
