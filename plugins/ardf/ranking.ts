// The standings: by category, and everybody as one open category.

import { message } from 'agon/sdk';
import type { OwnCriterion, Ranking } from 'agon/sdk';
import type { Ardf, Runner, Stage } from './fields';
import { clockText, durationText } from './race/clock';
import { STATUSES } from './race/evaluation';
import { categoryLists, isRanked } from './race/places';
import { runById } from './race/runs';
import { routeText } from './race/visits';

const NO_TIME = 999_999;

function scoreCriteria(stage: Stage): OwnCriterion<Ardf>[] {
  const runOf = ({ id }: Runner): ReturnType<typeof runById> => runById(stage, id);
  return [
    {
      id: 'status',
      lowerIsBetter: true,
      summable: false,
      value: (runner) => STATUSES.indexOf(runOf(runner)?.status ?? 'DNS'),
      display: (value) => STATUSES[Number(value)].replace('OK', '').replace('OUT', '…'),
    },
    {
      id: 'foxes',
      value: (runner) => runOf(runner)?.count ?? 0,
      working: (runner) =>
        (runOf(runner)?.route ?? []).map(({ mark, label, at }) => ({
          text: mark + label,
          value: clockText(at),
        })),
    },
    {
      id: 'runTime',
      lowerIsBetter: true,
      summable: false,
      value: (runner) => runOf(runner)?.time ?? NO_TIME,
      display: (value) => (value === NO_TIME ? '' : durationText(Number(value))),
      working(runner) {
        const { start = null, finish = null, bonus = 0 } = runOf(runner) ?? {};
        return [
          { text: message('run.start'), value: clockText(start) },
          { text: message('run.finish'), value: clockText(finish) },
          ...(bonus ? [{ text: message('field.bonus.label'), value: bonus }] : []),
        ];
      },
    },
  ];
}

const open: Ranking<Ardf> = {
  id: 'open',
  criteria: ({ stage }) => scoreCriteria(stage),
  includes: ({ id }, { stage }) => runById(stage, id) !== undefined,
  placed({ id }, { stage }) {
    const run = runById(stage, id);
    return run !== undefined && isRanked(run);
  },
  columns: ({ stage }) => [
    {
      id: 'route',
      label: message('run.route'),
      text({ entrant }) {
        const run = runById(stage, entrant.id);
        return run ? routeText(run.route, run.finish !== null) : '';
      },
    },
  ],
};

const byCategory: Ranking<Ardf> = {
  ...open,
  id: 'categories',
  within: ({ id }, { stage }) => runById(stage, id)?.course.category.name ?? '',
  criteria({ stage }) {
    const courses = categoryLists(stage).map(({ course }) => course);
    const category: OwnCriterion<Ardf> = {
      id: 'category',
      lowerIsBetter: true,
      summable: false,
      value: ({ id }) => courses.findIndex((course) => course === runById(stage, id)?.course),
      display: (value) => courses[Number(value)]?.category.name ?? '',
    };
    return [category, ...scoreCriteria(stage)];
  },
};

export const rankings = [byCategory, open];
