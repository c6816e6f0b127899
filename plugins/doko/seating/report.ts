// The quality of the draw as it stands. Its rules bind rounds to each other, so every count is over
// all drawn rounds.

import { entriesOf, message, pairCases, sideOf, sum, upTo } from 'agon/sdk';
import type { DrawReport, Entrant, RuleReport, StageView } from 'agon/sdk';
import { neverMeet } from '../fields';
import type { Doko } from '../fields';
import { evenScorerShare } from '../settings';
import { matesIn, seatedRounds } from './problem';
import { SEATS } from './table-sizes';
import { PlanAudit } from './violations';
import type { Violations } from './violations';

type Stage = StageView<Doko>;
type Case = NonNullable<RuleReport['cases']>[number];

/** The worst are enough to see what is wrong. */
const MOST_CASES = 50;

const auditOf = (stage: Stage): PlanAudit =>
  stage.memo('audit', () => new PlanAudit(stage, seatedRounds(stage)));

const timesCase = ({ id, name }: Entrant<Doko>, count: number): Case => ({
  text: message('case.times', { name, count }),
  entries: [id],
});

const ruleOf = (id: string, cases: readonly Case[]): RuleReport => ({
  id,
  violations: cases.length,
  unavoidable: 0,
  cases,
});

function pairRule(stage: Stage, id: string, found: Violations, round: number): RuleReport {
  const { count: violations, unavoidable, pairs } = found;
  return { id, violations, unavoidable, cases: pairCases(stage, pairs, round) };
}

/** What the director has fixed, under every method. */
export function wishRules(stage: Stage, round: number): RuleReport[] {
  const fixed = stage.entrants.filter(({ fields }) => fields.fixedTable);
  const elsewhere = fixed.flatMap(({ id, name, fields }) =>
    stage
      .matchesOf(id)
      .filter(({ bye, number }) => !bye && number !== fields.fixedTable)
      .map((match) => ({
        text: message('case.table', { name, round: match.round, table: match.number! }),
        entries: [id],
      })),
  );
  const hasPairs = stage.records(neverMeet).length > 0;
  return [
    ...(hasPairs ? [pairRule(stage, 'never', auditOf(stage).forbidden, round)] : []),
    ...(fixed.length > 0 ? [ruleOf('fixedTables', elsewhere)] : []),
  ];
}

/** Among those who play every round. */
function fivesRule(stage: Stage): RuleReport[] {
  const turns = stage.entrants
    .filter(({ id }) => stage.matchesOf(id).length === stage.rounds.length)
    .map(({ id }) => stage.matchesOf(id).filter(({ sides }) => sides.length > SEATS).length);
  const total = sum(turns);
  if (total === 0) return [];
  const violations = Math.max(...turns) - Math.min(...turns);
  return [{ id: 'fives', violations, unavoidable: Number(total % turns.length > 0) }];
}

function seatRules(stage: Stage): RuleReport[] {
  const { rounds, scorerLimit = evenScorerShare(rounds) } = stage.settings;
  const scorers = stage.entrants.flatMap((entrant) => {
    const { length } = stage
      .matchesOf(entrant.id)
      .filter((match) => !match.bye && entriesOf(match).at(-1) === entrant.id);
    return length > scorerLimit ? [timesCase(entrant, length)] : [];
  });
  const uneven = stage.entrants.flatMap(({ id, name }) => {
    const seats = stage.matchesOf(id).flatMap((match) => (match.bye ? [] : sideOf(match, id)));
    const turns = upTo(SEATS).map((seat) => seats.filter((own) => own === seat).length);
    const text = message('case.seats', { name, seats: seats.map((seat) => seat + 1).join(', ') });
    return Math.max(...turns) - Math.min(...turns) > 1 ? [{ text, entries: [id] }] : [];
  });
  const hasFives = stage.rounds.some(({ games }) =>
    games.some(({ sides }) => sides.length > SEATS),
  );
  return [ruleOf('scorer', scorers), { ...ruleOf('seats', uneven), informative: hasFives }];
}

export function reportOn(stage: Stage, round: number): DrawReport {
  const { clashes, repeats, variety } = auditOf(stage);
  const clubs = matesIn(stage).length > 0 ? [pairRule(stage, 'clubs', clashes, round)] : [];
  const again = pairRule(stage, 'repeats', repeats, round);
  const monotony = variety && {
    id: 'variety',
    violations: variety.count,
    unavoidable: variety.unavoidable,
    informative: true,
    cases: variety.cases.slice(0, MOST_CASES).map(({ player, member, times }) => {
      const { id, name } = stage.entrants[player];
      const { club } = stage.entrants[member];
      return { text: message('case.club', { name, club, times }), entries: [id] };
    }),
  };
  return {
    rules: [
      ...wishRules(stage, round),
      ...(stage.settings.priority === 'clubs' ? [...clubs, again] : [again, ...clubs]),
      ...(monotony ? [monotony] : []),
      ...fivesRule(stage),
      ...seatRules(stage),
    ],
    figures: variety ? { clubLimitReached: variety.reached } : {},
  };
}
