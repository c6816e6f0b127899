// The ranking of clubs or regions (Gesamtwertung), over one competition or several.

import { addExact, compareNames, compareValues, fraction, groupBy } from 'agon/sdk';
import type { Exact } from 'agon/sdk';
import type { Competitor, Stage } from '../fields';
import { verdictOf } from '../rules/penalties';
import { countedIn } from '../rules/rule-set';
import type { ClubRules } from '../settings';
import { categoriesOf, categoryFrom } from './all-round';
import type { Card, Category } from './all-round';
import { placePoints } from './discipline';
import type { Score } from './discipline';

export interface ClubRow {
  readonly name: string;
  readonly place: number | null;
  /** In hundredths of a point, and exact. */
  readonly total: Exact;
  /** For each of the columns; undefined where it has nobody. */
  readonly values: readonly (Exact | undefined)[];
}

export interface ClubRanking {
  readonly columns: readonly { readonly stage: Stage; readonly category: Category }[];
  readonly rows: readonly ClubRow[];
}

const total = (values: readonly Exact[]): Exact =>
  values.reduce((sum, value) => addExact(sum, value), 0);
const bestFirst = (values: readonly Exact[]): Exact[] =>
  values.toSorted((a, b) => compareValues(b, a));

/** 3, 2 and 1; those who share a place share the mean. */
function medalValue(place: number | null, rivals: readonly { place: number | null }[]): Exact {
  if (place === null) return 0;
  const level = rivals.filter((rival) => rival.place === place);
  return fraction(
    level.reduce((sum, _, at) => sum + 100 * Math.max(0, 4 - place - at), 0),
    level.length,
  );
}

export const clubOf = ({ clubBy }: Pick<ClubRules, 'clubBy'>, who: Competitor): string =>
  clubBy === 'region' ? who.fields.region : who.club;

function swimValue(stage: Stage, rules: ClubRules, category: Category, score: Score): Exact {
  const { clubValue } = rules;
  if (clubValue === 'medals')
    return medalValue(
      score.place,
      category.disciplines.find((d) => d.discipline === score.discipline)!.scores,
    );
  if (clubValue === 'perDiscipline') return fraction(score.points, countedIn(category.group));
  const isEarned = clubValue === 'total' || stage.settings.formula === 'places';
  return isEarned ? score.points : placePoints(stage, score.place);
}

function entryValue(stage: Stage, rules: ClubRules, category: Category, card: Card): Exact {
  const { group, cards } = category;
  const { clubValue } = rules;
  if (clubValue === 'disciplinePlaces' || !group.allRound)
    return total(card.scores.map((score) => swimValue(stage, rules, category, score)));
  if (clubValue === 'medals') return medalValue(card.place, cards);
  if (clubValue === 'place') return placePoints(stage, card.place);
  return clubValue === 'total'
    ? card.total
    : fraction(card.total, countedIn(group) + Number(group.cpr));
}

function valuesIn(stage: Stage, rules: ClubRules, whole: Category): Map<string, Exact> {
  const byClub = ({ cards }: Category): Card[][] => [
    ...groupBy(
      cards.filter(
        ({ who, place, penalties }) =>
          place !== null &&
          !verdictOf(penalties, whole.group.penaltyIsDQ).isVoid &&
          clubOf(rules, who),
      ),
      ({ who }) => clubOf(rules, who),
    ).values(),
  ];
  const leaders = byClub(whole).map(([best]) => best.who);
  const category =
    rules.clubCount === 'unblocked' && leaders.length > 0
      ? categoryFrom(stage, whole.group, leaders)
      : whole;
  const valueOf = (cards: readonly Card[]): Exact => {
    if (rules.clubCount === 'bestSwim') {
      const swims = groupBy(
        cards.flatMap(({ scores }) => scores),
        ({ discipline }) => discipline.name,
      );
      return total(
        [...swims.values()].map(
          (scores) => bestFirst(scores.map((score) => swimValue(stage, rules, category, score)))[0],
        ),
      );
    }
    const count = { all: Infinity, best: 1, bestFour: 4, unblocked: 1 }[rules.clubCount];
    return total(
      bestFirst(cards.map((card) => entryValue(stage, rules, category, card))).slice(0, count),
    );
  };
  return new Map(byClub(category).map((cards) => [clubOf(rules, cards[0].who), valueOf(cards)]));
}

export function rankClubs(
  stages: readonly Stage[],
  rules: ClubRules,
  filter?: string,
): ClubRanking {
  const columns = stages.flatMap((stage) =>
    categoriesOf(stage, { filter })
      .filter(({ group, sex }) => group.countsForClubs.includes(sex))
      .map((category) => ({ stage, category })),
  );
  const scored = columns.map(({ stage, category }) => valuesIn(stage, rules, category));
  const clubs = [...new Set(scored.flatMap((values) => [...values.keys()]))]
    .map((name) => {
      const values = scored.map((column) => column.get(name));
      // The German championship gives a region without points no place.
      const isOut =
        values.every((value) => compareValues(value ?? 0, 0) === 0) ||
        (rules.clubStrict && values.includes(undefined));
      return { name, values, isOut, total: total(values.map((value) => value ?? 0)) };
    })
    .sort(
      (a, b) =>
        Number(a.isOut) - Number(b.isOut) ||
        compareValues(b.total, a.total) ||
        compareNames(a.name, b.name),
    );
  const rows = clubs.map(({ isOut, ...row }) => ({
    ...row,
    place: isOut
      ? null
      : clubs.findIndex((other) => compareValues(other.total, row.total) === 0) + 1,
  }));
  return { columns, rows };
}
