// The results as the platform's standings: all-round, and each discipline.

import { fraction, message, toNumber, upTo } from 'agon/sdk';
import type { OwnCriterion, Ranking, RankingContext, Value } from 'agon/sdk';
import type { Competitor, Lifesaving } from '../fields';
import { isInField } from '../rules/competitors';
import { verdictOf } from '../rules/penalties';
import { MOST_DISCIPLINES } from '../rules/rule-set';
import { pointsText, timeText, valueText } from '../rules/time';
import { categoriesOf } from './all-round';
import type { Card, Category } from './all-round';
import type { Score } from './discipline';

type Context = RankingContext<Lifesaving>;
type Figure = OwnCriterion<Lifesaving>;

const NO_PLACE = 999_999;

/** For showing only: places are decided on the exact values. */
const hundredthsOf = (value: Value): number => Math.round(100 * Number(toNumber(value)));

/** After the last round with a result nothing is left out, and CPR counts. */
const categoriesIn = ({ stage, round }: Context): readonly Category[] =>
  categoriesOf(stage, { upTo: round < stage.lastPlayedRound ? round : Infinity });

function standingOf(
  context: Context,
  { id }: Competitor,
): { card: Card; category: Category; at: number } | undefined {
  const all = context.stage.memo(
    `cards ${context.round}`,
    () =>
      new Map(
        categoriesIn(context).flatMap((category, at) =>
          category.cards.map((card) => [card.who.id, { card, category, at }] as const),
        ),
      ),
  );
  return all.get(id);
}

const categoryFigure = (context: Context): Figure => ({
  id: 'category',
  lowerIsBetter: true,
  summable: false,
  value: (who) => standingOf(context, who)?.at ?? NO_PLACE,
  display: (value) => categoriesIn(context)[Number(value)]?.label ?? '',
});

const pointsFigure = (id: string, pointsOf: (who: Competitor) => number | undefined): Figure => ({
  id,
  value: (who) => fraction(pointsOf(who) ?? 0, 100),
  display: (value) => pointsText(hundredthsOf(value)),
});

const codesOf = ({ penalties, verdict }: Score): string =>
  penalties
    .map(
      ({ code, kind, points }) =>
        code || (kind === 'points' ? `−${points}` : verdict.kind === 'dns' ? 'DNS' : 'DQ'),
    )
    .join(',');

function scoreText(score: Score | undefined): string {
  if (!score) return '';
  return [valueText(score.time, score.discipline.measure), codesOf(score)]
    .filter(Boolean)
    .join(' ');
}

function working(
  { scores, counted, cpr, penalties }: Card,
  cprName: string,
): ReturnType<NonNullable<Figure['working']>> {
  const off = verdictOf(penalties).points;
  return [
    ...scores.map((score) => ({
      text: `${score.discipline.name} ${scoreText(score)}`,
      value: counted.includes(score) ? pointsText(score.points) : `(${pointsText(score.points)})`,
    })),
    ...(cpr ? [{ text: cprName, value: pointsText(100 * cpr.points) }] : []),
    ...(penalties.length > 0
      ? [{ text: message('penalty.onEntry'), value: off ? `−${off}` : '' }]
      : []),
  ];
}

export const allRound: Ranking<Lifesaving> = {
  id: 'allRound',
  appliesTo: ({ settings }) => settings.ageGroups.some((group) => group.allRound),
  includes: (who, { stage }) => isInField(stage, who),
  within: (who, context) => standingOf(context, who)?.category.label ?? '?',
  placed(who, context) {
    const standing = standingOf(context, who);
    return standing !== undefined && standing.card.isRanked && standing.category.group.allRound;
  },
  criteria(context) {
    const cardOf = (who: Competitor): Card | undefined => standingOf(context, who)?.card;
    const judged: Figure = {
      id: 'judges',
      lowerIsBetter: true,
      summable: false,
      value: (who) => cardOf(who)?.judged ?? 0,
      display: () => '',
    };
    const total: Figure = {
      ...pointsFigure('points', (who) => cardOf(who)?.total),
      working: (who) => (cardOf(who) ? working(cardOf(who)!, context.stage.settings.cprName) : []),
    };
    const isJudged = categoriesIn(context).some(({ cards }) =>
      cards.some((card) => card.judged > 0),
    );
    return [categoryFigure(context), total, ...(isJudged ? [judged] : [])];
  },
};

function disciplineRanking(number: number): Ranking<Lifesaving> {
  const scoreIn = (context: Context, who: Competitor): Score | undefined => {
    const { card, category } = standingOf(context, who) ?? {};
    return card?.scores.find(
      ({ discipline }) => discipline === category?.group.disciplines[number - 1],
    );
  };
  return {
    id: `discipline${number}`,
    appliesTo: ({ settings }) =>
      settings.ageGroups.some(({ disciplines }) => disciplines.length >= number),
    includes: (who, context) => scoreIn(context, who) !== undefined,
    within: (who, context) =>
      `${standingOf(context, who)!.category.label} · ${scoreIn(context, who)!.discipline.name}`,
    placed: (who, context) => scoreIn(context, who)!.place !== null,
    criteria: (context) => [
      categoryFigure(context),
      {
        id: 'finish',
        lowerIsBetter: true,
        summable: false,
        value: (who) => scoreIn(context, who)!.place ?? NO_PLACE,
        display: (value) => (value === NO_PLACE ? '' : String(value as number)),
        working: (who) => [{ text: scoreText(scoreIn(context, who)) }],
      },
    ],
    shown: (context) => [
      {
        id: 'time',
        summable: false,
        value(who) {
          const { discipline, time } = scoreIn(context, who)!;
          return discipline.measure === 'time' ? fraction(time, 100) : 0;
        },
        display: (value) => timeText(hundredthsOf(value)),
      },
      pointsFigure('points', (who) => scoreIn(context, who)?.points),
    ],
    columns: (context) => [
      {
        id: 'penalty',
        label: message('head.penalty'),
        text: ({ entrant }) => codesOf(scoreIn(context, entrant)!),
      },
    ],
  };
}

export const rankings = [
  allRound,
  ...upTo(MOST_DISCIPLINES).map((at) => disciplineRanking(at + 1)),
];
