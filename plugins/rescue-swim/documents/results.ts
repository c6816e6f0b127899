// Results: all-round, by discipline, by scoring group, and of the clubs.

import { Choice, Flag, groupBy, Int, Str, sum } from 'agon/sdk';
import type { DocumentTable, TableColumn, Translate } from 'agon/sdk';
import type { Stage } from '../fields';
import { phaseName } from '../heats/heat-list';
import { categoriesOf, isExcluded, rankCards } from '../results/all-round';
import type { Card, Category } from '../results/all-round';
import { groupChecksum, resultChecksum, rulesChecksum } from '../results/checksums';
import { hasFinished, rankScores, scoreOf } from '../results/discipline';
import type { Score } from '../results/discipline';
import { limitMarks } from '../results/limits';
import { groupNamed, groupOf, sexLabel, swimOf } from '../rules/competitors';
import { penaltyText } from '../rules/penalties';
import { pointsText, timeText, valueText, wholePoints } from '../rules/time';
import { columnsOf, Filtered, list, optional, whoColumns, whoIs } from './columns';
import type { Context, Row } from './columns';

class ResultOptions extends Filtered {
  @Str({ key: 'onlyAgeGroup' }) ageGroup = '';
  @Flag() checksums = true;
}

class AllRoundOptions extends ResultOptions {
  @Int({ min: 1, max: 20, optional: true }) upToDiscipline?: number;
  @Flag() disciplinePlaces = false;
}

class DisciplineOptions extends ResultOptions {
  @Choice(['ageGroup', 'scoringGroup', 'everyone']) rankWithin:
    'ageGroup' | 'scoringGroup' | 'everyone' = 'ageGroup';
  @Flag() everyRound = false;
}

export function provisional(categories: readonly Category[], t: Translate): string[] {
  const count = sum(categories.map(({ missing }) => missing));
  return count > 0 ? [t('print.provisional', { count })] : [];
}

function chosenCategories(
  { stage, options }: Context<ResultOptions>,
  upTo?: number,
): readonly Category[] {
  const only = options.ageGroup && groupNamed(stage, options.ageGroup);
  return categoriesOf(stage, { filter: options.filter, upTo }).filter(
    ({ group }) => !only || group === only,
  );
}

function checksumLine(
  { stage, options, t, isPublic }: Context<ResultOptions>,
  categories: readonly Category[],
): string[] {
  if (!options.checksums || isPublic) return [];
  return [
    t('result.checksums', {
      result: resultChecksum(categories),
      group: groupChecksum(categories[0]),
      rules: rulesChecksum(stage),
    }),
  ];
}

export const placeText = (
  { place, who }: Pick<Card, 'place' | 'who'>,
  t: Translate,
): string | number => place ?? (who.unranked ? t('place.guest') : '–');

export const penaltyOf = (
  stage: Stage,
  { penalties, who }: Pick<Score, 'penalties' | 'who'>,
  t: Translate,
): string => penaltyText(penalties, groupOf(stage, who)?.penaltyIsDQ ?? false, t);

function cardRow({ stage, t }: Context, card: Card, best: number): Row {
  const penalty = penaltyOf(stage, card, t);
  return {
    ...whoIs(stage, card.who),
    place: placeText(card, t),
    points: card.isRanked ? pointsText(card.total) : '',
    diff: card.place === null || card.total === 0 ? '' : wholePoints(best - card.total),
    cpr:
      card.cpr &&
      (card.cpr.wasTested ? card.cpr.points : card.cpr.missing > 0 ? '' : t('penalty.dns')),
    penalty,
  };
}

function allRoundTable(context: Context<AllRoundOptions>, category: Category): DocumentTable {
  const { stage, t, options } = context;
  const { cards, disciplines, sex, group } = category;
  const swimColumns = disciplines.flatMap(({ scores }, at): TableColumn[] => [
    { id: `time${at}`, label: `${t('head.time')} ${at + 1}`, align: 'right' },
    { id: `points${at}`, label: t('head.shortPoints'), align: 'right' },
    ...(scores.some(({ penalties }) => penalties.length > 0)
      ? [{ id: `penalty${at}`, label: t('head.shortPenalty') }]
      : []),
  ]);
  const swimCells = (card: Card): [string, Row[string]][] =>
    card.scores.flatMap((score): [string, Row[string]][] => {
      const at = group.disciplines.indexOf(score.discipline);
      const small = options.disciplinePlaces && score.place ? `${score.place}.` : undefined;
      const text = score.swim?.result ? String(wholePoints(score.points)) : '';
      return [
        [`time${at}`, valueText(score.time, score.discipline.measure)],
        [`points${at}`, { text, small, tone: card.counted.includes(score) ? undefined : 'faint' }],
        [`penalty${at}`, penaltyOf(stage, score, t)],
      ];
    });
  const legend = disciplines.map(
    ({ discipline }, at) =>
      `${at + 1}: ${discipline.name}${discipline[sex] ? ` (${timeText(discipline[sex])})` : ''}`,
  );
  const isInterim = disciplines.length < group.disciplines.length;
  return {
    title: [
      category.label,
      ...(isInterim ? [t('round.after', { round: disciplines.length })] : []),
      ...provisional([category], t),
    ].join(' · '),
    newPage: true,
    columns: [
      ...columnsOf(t, 'place'),
      ...whoColumns(context),
      ...columnsOf(t, 'points', 'diff'),
      ...swimColumns,
      ...(cards.some(({ cpr }) => cpr)
        ? [{ id: 'cpr', label: stage.settings.cprName, align: 'right' as const }]
        : []),
      ...(cards.some(({ penalties }) => penalties.length > 0) ? columnsOf(t, 'penalty') : []),
    ],
    rows: cards.map((card) => ({
      ...cardRow(context, card, cards[0].total),
      ...Object.fromEntries(swimCells(card)),
    })),
    notes: [legend.join(' · '), ...checksumLine(context, [category])],
  };
}

function scoreTable(
  context: Context<ResultOptions>,
  title: string,
  scores: readonly Score[],
  categories: readonly Category[],
): DocumentTable {
  const { stage, t } = context;
  const rows = scores.map((score): Row => {
    const { who, discipline, swim } = score;
    const phase = swim?.fields.phase ?? 0;
    const goesOn = swimOf(stage, who, discipline.name, phase + 1) !== undefined;
    return {
      ...whoIs(stage, who),
      place: placeText(score, t),
      time: valueText(score.time, discipline.measure),
      points: score.place !== null || hasFinished(score) ? pointsText(score.points) : '',
      penalty: penaltyOf(stage, score, t),
      limit: limitMarks(stage, score),
      next: goesOn ? 'Q' : phase > 0 ? t(phaseName(phase, discipline.advance.length)) : '',
    };
  });
  const filled = (['next', 'limit'] as const).filter((id) => rows.some((row) => row[id]));
  const time = {
    ...columnsOf(t, 'time')[0],
    label: t(`field.measure.options.${scores[0].discipline.measure}`),
  };
  return {
    title: [title, ...provisional(categories, t)].join(' · '),
    columns: [
      ...columnsOf(t, 'place'),
      ...whoColumns(context),
      ...(categories.length > 1 ? columnsOf(t, 'category') : []),
      time,
      ...(categories.length > 1 ? optional(columnsOf(t, 'points')) : columnsOf(t, 'points')),
      ...columnsOf(t, 'penalty', ...filled),
    ],
    rows,
    notes: checksumLine(context, categories),
  };
}

/** What is missing in other disciplines does not make this one provisional. */
const narrowed = (category: Category, scores: readonly Score[]): Category => ({
  ...category,
  missing: scores.filter(({ swim, who }) => !swim?.result && who.status === 'active').length,
});

function disciplineTables(
  context: Context<ResultOptions>,
  category: Category,
  everyRound = false,
): DocumentTable[] {
  const { stage, t } = context;
  return category.disciplines
    .filter(({ scores }) => scores.length > 0)
    .flatMap(({ discipline, scores }) => {
      const title = `${category.label} · ${discipline.name}`;
      const earlier = (everyRound ? discipline.advance : []).flatMap((_, phase) => {
        const own = scores
          .filter(({ who }) => swimOf(stage, who, discipline.name, phase))
          .map(({ who }) => scoreOf(stage, who, discipline, phase));
        const name = `${title} · ${t(phaseName(phase, discipline.advance.length))}`;
        return own.length === 0
          ? []
          : scoreTable(
              context,
              name,
              rankScores(stage, own, { takesPlace: (who) => !isExcluded(stage, who) }),
              [narrowed(category, own)],
            );
      });
      return [
        scoreTable(context, title, scores, [narrowed(category, scores)]),
        ...earlier.reverse(),
      ];
    });
}

function jointTables(
  context: Context<ResultOptions>,
  title: string,
  categories: readonly Category[],
): DocumentTable[] {
  const { stage } = context;
  const all = categories.flatMap(({ disciplines }) => disciplines.flatMap(({ scores }) => scores));
  return [...groupBy(all, ({ discipline }) => discipline.name)].map(([name, scores]) => {
    const ranked = rankScores(
      stage,
      scores.map((score) => ({ ...score })),
      { byTime: true, takesPlace: (who) => !isExcluded(stage, who) },
    );
    return scoreTable(context, `${title} · ${name}`, ranked, categories);
  });
}

function joined(
  { stage }: Context,
  categories: readonly Category[],
  nameOf: (category: Category) => string,
): [string, Category[]][] {
  return [
    ...groupBy(
      categories.filter(nameOf),
      (category) => `${nameOf(category)} ${sexLabel(stage.settings, category.sex)}`,
    ),
  ];
}

const results = list({ id: 'standings', public: 'results', options: AllRoundOptions }, (context) =>
  chosenCategories(context, context.options.upToDiscipline).flatMap((category) =>
    category.group.allRound
      ? allRoundTable(context, category)
      : disciplineTables(context, category, true).map((table, at) => ({
          ...table,
          newPage: at === 0,
        })),
  ),
);

const byDiscipline = list({ id: 'discipline-results', options: DisciplineOptions }, (context) => {
  const { options, t } = context;
  const categories = chosenCategories(context);
  if (options.rankWithin === 'ageGroup')
    return categories.flatMap((category) =>
      disciplineTables(context, category, options.everyRound),
    );
  const nameOf = ({ group }: Category): string =>
    options.rankWithin === 'everyone' ? t('result.allAges') : group.scoringGroup;
  return joined(context, categories, nameOf).flatMap(([title, own]) =>
    jointTables(context, title, own),
  );
});

const hasScoringGroups = ({ settings }: Stage): boolean =>
  settings.ageGroups.some(({ scoringGroup }) => scoringGroup);

const byScoringGroup = list(
  { id: 'scoring-groups', options: ResultOptions, offered: hasScoringGroups },
  (context) =>
    joined(context, chosenCategories(context), ({ group }) => group.scoringGroup).map(
      ([title, own]) => {
        const cards = rankCards(own.flatMap((category) => category.cards));
        return {
          title: [title, ...provisional(own, context.t)].join(' · '),
          newPage: true,
          columns: [
            ...columnsOf(context.t, 'place'),
            ...whoColumns(context),
            ...columnsOf(context.t, 'category', 'points', 'diff'),
          ],
          rows: cards.map((card) => cardRow(context, card, cards[0].total)),
        };
      },
    ),
);

export const resultLists = [results, byDiscipline, byScoringGroup];
