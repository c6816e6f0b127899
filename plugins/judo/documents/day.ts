// The organiser's lists: weights, the mats' schedule and the day in figures.

import { Choice, compareNames, figureColumn, groupBy, minutesAndSeconds, sum } from 'agon/sdk';
import type { TableDocument } from 'agon/sdk';
import { ageGroupOf } from '../categories/age-groups';
import { categoriesOf, dueIn, fightingCategories } from '../categories/categories';
import { contestsOf } from '../contest/contests';
import type { Method } from '../contest/score';
import type { Bout, Category, Judo } from '../fields';
import { loadOf, paceOf, secondsFor } from '../mats/plan';
import { hallOf } from '../mats/queue';
import { groupsOn } from '../views/mats';
import { wholeEvent } from './results';

export function timeOfDay(moment: number): string {
  return new Date(moment).toLocaleTimeString('en-GB', { timeStyle: 'short' });
}

class WeightOptions {
  @Choice(['category', 'club', 'time']) weightsBy: 'category' | 'club' | 'time' = 'category';
}

export const weights: TableDocument<Judo, WeightOptions> = {
  ...wholeEvent,
  id: 'weights',
  options: WeightOptions,
  tables({ stage, options: { weightsBy }, t, language }) {
    const all = categoriesOf(stage).flatMap(({ entrants, competition }) =>
      entrants
        .toSorted((a, b) => compareNames(a.name, b.name))
        .map((judoka) => ({ ...judoka, category: competition.name || judoka.fields.entered })),
    );
    if (weightsBy === 'club') all.sort((a, b) => compareNames(a.club, b.club));
    if (weightsBy === 'time')
      all.sort((a, b) => (a.fields.weighedAt ?? 9e15) - (b.fields.weighedAt ?? 9e15));
    const columns = [
      figureColumn('number', t('field.number.label')),
      { id: 'name', label: t('field.name.label'), grow: 3, strong: true },
      { id: 'club', label: t('field.club.label'), grow: 2 },
      figureColumn('born', t('field.born.label')),
      { id: 'category', label: t('field.competition.label') },
      figureColumn('weight', t('field.weight.label')),
      figureColumn('time', t('sheet.time')),
      {
        id: 'control',
        label: t('field.control.label'),
        optional: !all.some(({ fields }) => fields.control),
      },
    ];
    const rows = all.map(({ number, name, club, category, player, fields }) => ({
      ...{ number, name, club, category },
      born: player.fields.born,
      weight: fields.weight?.toLocaleString(language, { minimumFractionDigits: 1 }),
      time: fields.weighedAt ? timeOfDay(fields.weighedAt) : '',
      control: fields.control && t(`field.control.options.${fields.control}`),
    }));
    return [{ columns, rows }];
  },
};

export const schedule: TableDocument<Judo> = {
  ...wholeEvent,
  id: 'schedule',
  tables({ stage, t }) {
    const [hours, minutes] = (stage.settings.startTime || '0:00').split(':').map(Number);
    const all = fightingCategories(stage).filter((category) => loadOf(category) > 0);
    return hallOf(stage).mats.map((mat) => {
      // A mat that has begun goes on from its latest result.
      let moment = mat.ended.at(-1)?.at ?? new Date(2000, 0, 1, hours, minutes).getTime();
      const rows = groupsOn(all, mat.number).map(([group, categories]) => {
        const from = timeOfDay(moment);
        moment += 1000 * sum(categories.map((category) => secondsFor(category, paceOf(mat))));
        return {
          group,
          time: `${from} – ${timeOfDay(moment)}`,
          categories: categories
            .map((each) => `${each.competition.name} (${dueIn(each).length})`)
            .join(', '),
          contests: sum(categories.map(loadOf)),
        };
      });
      const columns = [
        figureColumn('group', t('field.matGroup.label')),
        { id: 'time', label: t('column.estimated'), strong: true },
        { id: 'categories', label: t('screen.categories'), grow: 1 },
        figureColumn('contests', t('column.contests')),
      ];
      return { title: t('station.name', { name: String(mat.number) }), columns, rows };
    });
  },
};

const KINDS: Readonly<Record<string, readonly Method[]>> = {
  ippon: ['ippon'],
  wazaAri: ['wazaAri'],
  yuko: ['yuko'],
  hansoku: ['hansoku', 'shido', 'doubleLoss'],
  hantei: ['hantei'],
  fusen: ['fusen', 'kiken'],
  other: ['points', 'draw'],
};

function boutsIn(category: Category): Bout[] {
  return contestsOf(category).flatMap(({ result }) =>
    result?.wins ? (result.sheet?.bouts.map(({ bout }) => bout) ?? []) : (result ?? []),
  );
}

export const statistics: TableDocument<Judo> = {
  ...wholeEvent,
  id: 'statistics',
  tables({ stage, t }) {
    const drawn = categoriesOf(stage).filter(({ field }) => field);
    const groups = groupBy(drawn, (category) => ageGroupOf(category)?.name ?? '–');
    const rows = [...groups, [t('column.total'), drawn] as const].map(([name, categories]) => {
      const bouts = categories.flatMap(boutsIn);
      const times = bouts.flatMap(({ seconds }) => seconds || []);
      const kinds = Object.entries(KINDS).map(([kind, methods]) => [
        kind,
        bouts.filter(({ method }) => methods.includes(method)).length,
      ]);
      return {
        name,
        entrants: sum(categories.map(({ field }) => field!.length)),
        contests: bouts.length,
        ...(Object.fromEntries(kinds) as Record<string, number>),
        golden: bouts.filter(({ golden }) => golden).length,
        meanTime: times.length > 0 ? minutesAndSeconds(Math.round(sum(times) / times.length)) : '',
      };
    });
    const columns = [
      { id: 'name', label: t('field.ageGroup.label'), grow: 1, strong: true },
      ...['entrants', 'contests'].map((id) => figureColumn(id, t(`column.${id}`))),
      ...Object.keys(KINDS).map((kind) => figureColumn(kind, t(`statistics.${kind}`))),
      figureColumn('golden', t('sheet.golden')),
      figureColumn('meanTime', t('column.meanTime')),
    ];
    return [{ columns, rows }];
  },
};
