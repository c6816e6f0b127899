// The ranking of clubs, in one meet and over a series.

import { Flag, toNumber } from 'agon/sdk';
import type { DocumentTable, Exact, SeriesMethod, TableColumn, Translate } from 'agon/sdk';
import type { Lifesaving, Stage } from '../fields';
import { rankClubs } from '../results/clubs';
import { sexLabel } from '../rules/competitors';
import { pointsText } from '../rules/time';
import { ClubRules } from '../settings';
import { columnsOf, Filtered, list } from './columns';
import { provisional } from './results';

class ClubOptions extends Filtered {
  @Flag({ key: 'allCompetitions' }) everyCompetition = false;
}

function clubTable(
  stages: readonly Stage[],
  rules: ClubRules,
  t: Translate,
  filter?: string,
): DocumentTable {
  const { columns, rows } = rankClubs(stages, rules, filter);
  const figure = (value: Exact | undefined): string =>
    value === undefined ? '' : pointsText(Math.round(Number(toNumber(value)))).replace(/,00$/, '');
  const labelOf = ({ stage, category }: (typeof columns)[number]): string =>
    [
      stages.length > 1 ? `${stages.indexOf(stage) + 1}` : '',
      category.group.name.replace(/^AK /, ''),
      sexLabel(stage.settings, category.sex).slice(0, category.sex === 'mixed' ? 3 : 1),
    ]
      .filter(Boolean)
      .join('\n');
  const legend = stages.map(
    ({ competition, event }, at) => `${at + 1}: ${competition.name || event.name}`,
  );
  return {
    title: provisional(
      columns.map(({ category }) => category),
      t,
    )[0],
    columns: [
      ...columnsOf(t, 'place'),
      { id: 'club', label: t(`head.${rules.clubBy}`), grow: 1, strong: true },
      ...columnsOf(t, 'points'),
      ...columns.map((column, at): TableColumn => ({
        id: `part${at}`,
        label: labelOf(column),
        align: 'right',
      })),
    ],
    rows: rows.map(({ name, place, total, values }) => ({
      place: place ?? '–',
      club: name,
      points: figure(total),
      ...Object.fromEntries(values.map((value, at) => [`part${at}`, figure(value)])),
    })),
    notes: [
      ...(stages.length > 1 ? [legend.join(' · ')] : []),
      (['clubValue', 'clubCount'] as const)
        .map((rule) => `${t(`field.${rule}.label`)}: ${t(`field.${rule}.options.${rules[rule]}`)}`)
        .join(' · '),
    ],
  };
}

export const clubs = list(
  {
    id: 'clubs',
    public: 'results',
    options: ClubOptions,
    subject: ({ stage, options }) => (options.everyCompetition ? '' : stage.competition.name),
  },
  ({ stage, options, t }) => [
    clubTable(
      options.everyCompetition ? stage.eventStages : [stage],
      stage.settings,
      t,
      options.filter,
    ),
  ],
);

export const clubSeries: SeriesMethod<Lifesaving, ClubRules> = {
  id: 'rescueClubs',
  options: ClubRules,
  tables: ({ parts, options, t }) => [
    clubTable(
      parts.map(({ stage }) => stage),
      options,
      t,
    ),
  ],
};
