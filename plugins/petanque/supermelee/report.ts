// The quality of the draw as it stands. Its rules bind rounds to each other, so every count is
// over all drawn rounds; the cases that touch the round in view come first.

import { message } from 'agon/sdk';
import type { DrawReport, MatchOf, Message, RuleReport, StageView } from 'agon/sdk';
import { onOddSides, opponentsAt, pairsAmong, partnersAt } from '../seating/bounds';
import { sum } from '../seating/problem';
import type { SeatedRound } from '../seating/problem';
import type { Petanque } from '../types';
import { countRepeats, repeatsIn } from './repeats';
import type { Repeat } from './repeats';
import { seatedRounds } from './seating-problem';

type Stage = StageView<Petanque>;

const PAIRS = { partners: partnersAt, opponents: opponentsAt };

const planOf = (stage: Stage): SeatedRound[] => stage.memo('plan', () => seatedRounds(stage));

const repeatsOf = (stage: Stage, rule: keyof typeof PAIRS): Repeat[] =>
  stage.memo(`repeats ${rule}`, () => repeatsIn(planOf(stage), PAIRS[rule]));

const presentIn = (round: SeatedRound): number[] => [...round.tables.flat(2), ...round.resting];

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
function repeatsRule(stage: Stage, id: keyof typeof PAIRS, round: number): RuleReport {
  const plan = planOf(stage);
  const repeats = repeatsOf(stage, id);
  const meetings = sum(plan.map(({ tables }) => tables.flatMap(PAIRS[id]).length));
  const pairs = pairsAmong(new Set(plan.flatMap(presentIn)).size);
  const elsewhere = ({ rounds }: Repeat): number => Number(!rounds.includes(round));
  const cases = repeats
    .toSorted((first, second) => elsewhere(first) - elsewhere(second))
    .map(({ pair, rounds }) => {
      const [first, second] = pair.map((at) => stage.entrants[at]);
      const params = { first: first.name, second: second.name, rounds: rounds.join(', ') };
      return { text: message('case.pair', params), entries: [first.id, second.id] };
    });
  return {
    id,
    violations: countRepeats(repeats),
    unavoidable: Math.max(0, meetings - pairs),
    informative: stage.settings.mode === 'standard',
    cases,
  };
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
      ...oddSidesRule(stage),
      repeatsRule(stage, 'opponents', round),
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
