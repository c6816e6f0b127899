// Lists that follow from the results: winners, medals, fastest times, records and statistics.

import { compareNames, groupBy, Int } from 'agon/sdk';
import type { TableColumn } from 'agon/sdk';
import type { Competitor } from '../fields';
import { categoriesOf } from '../results/all-round';
import type { Category } from '../results/all-round';
import { clubOf } from '../results/clubs';
import { byMeasure, compareKeys, hasFinished } from '../results/discipline';
import type { Score } from '../results/discipline';
import { limitMarks } from '../results/limits';
import { sexLabel, sexOf } from '../rules/competitors';
import { pointsText, timeText, valueText } from '../rules/time';
import { columnsOf, Filtered, list, whoIs } from './columns';
import type { Context, Row } from './columns';
import { provisional } from './results';

class Podium extends Filtered {
  @Int({ min: 1, max: 999 }) upToPlace = 3;
}

const categoriesIn = ({ stage, options }: Context<Filtered>): readonly Category[] =>
  categoriesOf(stage, { filter: options.filter });

const scoresIn = (categories: readonly Category[]): Score[] =>
  categories.flatMap(({ disciplines }) => disciplines.flatMap(({ scores }) => scores));

const scoreRow = ({ stage }: Context, score: Score): Row => ({
  ...whoIs(stage, score.who),
  discipline: score.discipline.name,
  time: valueText(score.time, score.discipline.measure),
  record: timeText(score.discipline[sexOf(score.who)]),
  points: pointsText(score.points),
});

interface Award {
  readonly title: string;
  readonly who: Competitor;
  readonly place: number;
  readonly row: Row;
}

/** Of the rankings that each age group has. */
function awardsIn(context: Context<Filtered>, upToPlace: number): Award[] {
  return categoriesIn(context)
    .flatMap(({ label, group, cards, disciplines }) => [
      ...(group.allRound ? cards : []).map(({ who, place, total }) => ({
        title: label,
        who,
        place,
        row: { ...whoIs(context.stage, who), points: pointsText(total) },
      })),
      ...(group.byDiscipline ? disciplines : []).flatMap(({ discipline, scores }) =>
        scores.filter(hasFinished).map((score) => ({
          title: `${label} · ${discipline.name}`,
          who: score.who,
          place: score.place,
          row: scoreRow(context, score),
        })),
      ),
    ])
    .flatMap(({ place, ...award }) =>
      place !== null && place <= upToPlace ? { ...award, place } : [],
    );
}

const winners = list({ id: 'winners', options: Podium }, (context) =>
  [...groupBy(awardsIn(context, context.options.upToPlace), ({ title }) => title)].map(
    ([title, awards], at) => ({
      title,
      columns: columnsOf(
        context.t,
        'place',
        'name',
        'club',
        awards[0].row.time ? 'time' : 'points',
      ),
      rows: awards.map(({ place, row }) => ({ ...row, place })),
      notes: at === 0 ? provisional(categoriesIn(context), context.t) : [],
    }),
  ),
);

const medals = list({ id: 'medals', public: 'results', options: Filtered }, (context) => {
  const { stage, t } = context;
  const clubs = [...groupBy(awardsIn(context, 3), ({ who }) => clubOf(stage.settings, who))]
    .map(([club, awards]) => ({
      club,
      counts: [1, 2, 3].map((medal) => awards.filter(({ place }) => place === medal).length),
    }))
    .sort((a, b) => compareKeys(b.counts, a.counts) || compareNames(a.club, b.club));
  const rows = clubs.map(({ club, counts }) => {
    const [gold, silver, bronze] = counts;
    return {
      place: clubs.findIndex((other) => compareKeys(other.counts, counts) === 0) + 1,
      club,
      gold,
      silver,
      bronze,
    };
  });
  return [
    {
      columns: columnsOf(t, 'place', 'club', 'gold', 'silver', 'bronze'),
      rows,
      notes: provisional(categoriesIn(context), t),
    },
  ];
});

const fastest = list({ id: 'fastest', options: Filtered }, (context) => {
  const { stage, t } = context;
  const timed = scoresIn(categoriesIn(context)).filter(
    (score) => hasFinished(score) && score.discipline.measure === 'time',
  );
  return [...groupBy(timed, ({ who }) => sexOf(who))].map(([sex, own]) => ({
    title: sexLabel(stage.settings, sex),
    columns: columnsOf(t, 'discipline', 'name', 'club', 'category', 'time'),
    rows: [...groupBy(own, ({ discipline }) => discipline.name).values()].flatMap((scores) => {
      const best = Math.min(...scores.map(byMeasure));
      return scores.filter(({ time }) => time === best).map((score) => scoreRow(context, score));
    }),
    notes: provisional(categoriesIn(context), t),
  }));
});

const records = list({ id: 'records', options: Filtered }, (context) => {
  const { stage, t } = context;
  const finished = scoresIn(categoriesIn(context)).filter(hasFinished);
  const broken = finished.filter(
    ({ time, discipline, who, verdict }) => time < discipline[sexOf(who)] && verdict.points === 0,
  );
  const marked = finished
    .map((score) => ({ ...scoreRow(context, score), limit: limitMarks(stage, score) }))
    .filter(({ limit }) => limit);
  const named = columnsOf(t, 'category', 'discipline', 'name', 'club', 'time');
  return [
    {
      title: t('result.recordsBroken'),
      columns: [...named, ...columnsOf(t, 'record')],
      rows: broken.map((score) => scoreRow(context, score)),
      notes: provisional(categoriesIn(context), t),
    },
    ...(marked.length > 0
      ? [
          {
            title: t('record.limits.title'),
            columns: [...named, ...columnsOf(t, 'limit')],
            rows: marked,
          },
        ]
      : []),
  ];
});

const statistics = list({ id: 'statistics', options: Filtered }, (context) => {
  const { t } = context;
  const cards = categoriesIn(context).flatMap(({ cards: own, label }) =>
    own.map((card) => ({ ...card, label })),
  );
  const count = (label: string, own: typeof cards): Row => {
    const scores = own.flatMap((card) => card.scores);
    return {
      label,
      entries: own.length,
      swims: scores.length,
      penalties: scores.filter(
        ({ verdict }) => verdict.kind && verdict.kind !== 'dns' && verdict.kind !== 'note',
      ).length,
    };
  };
  const columns = (head: string): TableColumn[] => [
    { id: 'label', label: t(head), grow: 1 },
    ...columnsOf(t, 'entries', 'swims', 'penalties'),
  ];
  const clubs = [...groupBy(cards, ({ who }) => who.club)].sort(([a], [b]) => compareNames(a, b));
  return [
    {
      columns: columns('head.category'),
      rows: [
        ...[...groupBy(cards, ({ label }) => label)].map(([label, own]) => count(label, own)),
        count('Σ', cards),
      ],
    },
    { columns: columns('head.club'), rows: clubs.map(([club, own]) => count(club, own)) },
  ];
});

export const honours = [winners, medals, fastest, records, statistics];
