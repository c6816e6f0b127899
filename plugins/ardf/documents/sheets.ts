// A runner's own sheet: each leg against everybody in the category who ran the same leg.

import { groupBy, Int } from 'agon/sdk';
import type { DocumentTable, TemplateDocument, Translate } from 'agon/sdk';
import type { Ardf, Runner, Stage } from '../fields';
import { clockText, durationText } from '../race/clock';
import { categoryLists } from '../race/places';
import { raceOf } from '../race/race';
import { visitedBy } from '../race/routes';
import { runById, runsOf } from '../race/runs';
import type { Run } from '../race/runs';
import { runView } from '../views/runners';
import { columnsOf, RIGHT } from './columns';
import type { Row } from './columns';
import { pictureOf } from './picture';

class SheetOptions {
  @Int({ optional: true, key: 'number' }) bib?: number;
}

function legsRun(
  { start, finish, route }: Run,
  t: Translate,
): { name: string; at: number; seconds: number }[] {
  const stops = [
    { label: t('run.start'), at: start },
    ...route.filter(({ mark }) => mark !== '+'),
    { label: t('run.finish'), at: finish },
  ].flatMap(({ label, at }) => (at === null ? [] : [{ label, at }]));
  return stops.slice(1).map(({ label, at }, index) => ({
    name: `${stops[index].label} – ${label}`,
    at,
    seconds: at - stops[index].at,
  }));
}

const hasTime = ({ runTime }: Run): boolean => runTime !== null;

function comparedLegs(stage: Stage, run: Run, t: Translate): Row[] {
  // A leg's name holds the words for start and finish, and so differs by language.
  const key = JSON.stringify(['legs', run.course.category.name, t('run.start'), t('run.finish')]);
  const byLeg = stage.memo(key, () => {
    const rivals = runsOf(stage).filter((other) => other.course === run.course && hasTime(other));
    return groupBy(
      rivals.flatMap((rival) => legsRun(rival, t)),
      ({ name }) => name,
    );
  });
  return legsRun(run, t).map(({ name, at, seconds }) => {
    const times = (byLeg.get(name) ?? []).map((leg) => leg.seconds);
    const best = Math.min(...times);
    return {
      route: name,
      clock: clockText(at),
      leg: durationText(seconds),
      best: durationText(best),
      gap: seconds > best ? `+${durationText(seconds - best)}` : '',
      place: `${times.filter((time) => time < seconds).length + 1} / ${times.length}`,
    };
  });
}

/** The sheet as the runner's public page has it. */
export function personalTables({ id }: Runner, stage: Stage, t: Translate): DocumentTable[] {
  const run = runById(stage, id);
  if (!run || run.status === 'OUT') return [];
  const { place, statusText, count, time, route } = runView(stage, run, t);
  const verdict = place ? t('run.place', { place }) : statusText;
  const columns = columnsOf(t, {
    route: { grow: 1, strong: true },
    leg: { ...RIGHT, strong: true },
    best: RIGHT,
    gap: RIGHT,
    place: RIGHT,
  });
  return [
    {
      title: hasTime(run) ? [verdict, t('run.foxes', { count }), time].join(' · ') : verdict,
      columns,
      rows: hasTime(run) ? comparedLegs(stage, run, t) : [{ route }],
      notes: hasTime(run) ? [`${clockText(run.start)} ${route} ${clockText(run.finish)}`] : [],
    },
  ];
}

export const personalSheets: TemplateDocument<Ardf, SheetOptions> = {
  id: 'sheets',
  scope: 'stage',
  template: 'sheets',
  options: SheetOptions,
  model: ({ stage, options: { bib }, t }) => ({
    sheets: categoryLists(stage)
      .flatMap(({ rows }) => rows.map(({ item }) => item))
      .filter((run) => hasTime(run) && (!bib || run.entrant.number === bib))
      .map((run) => ({
        ...runView(stage, run, t),
        picture: pictureOf(raceOf(stage), visitedBy(run)),
        legs: comparedLegs(stage, run, t),
      })),
  }),
};
