// A runner's own sheet: each leg against everybody in the category who ran the same leg.

import { groupBy, Int } from 'agon/sdk';
import type { TemplateDocument, Translate } from 'agon/sdk';
import type { Ardf } from '../fields';
import { clockText, durationText } from '../race/clock';
import { categoryLists } from '../race/places';
import { raceOf } from '../race/race';
import { visitedBy } from '../race/routes';
import type { Run } from '../race/runs';
import { runView } from '../views/runners';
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

export const personalSheets: TemplateDocument<Ardf, SheetOptions> = {
  id: 'sheets',
  scope: 'stage',
  template: 'sheets',
  options: SheetOptions,
  model({ stage, options: { bib }, t }) {
    const sheets = categoryLists(stage).flatMap(({ rows }) => {
      const runs = rows.map(({ item }) => item).filter(({ runTime }) => runTime !== null);
      const byLeg = groupBy(
        runs.flatMap((run) => legsRun(run, t)),
        ({ name }) => name,
      );
      return runs
        .filter(({ entrant }) => !bib || entrant.number === bib)
        .map((run) => ({
          ...runView(stage, run, t),
          picture: pictureOf(raceOf(stage), visitedBy(run)),
          legs: legsRun(run, t).map(({ name, at, seconds }) => {
            const times = (byLeg.get(name) ?? []).map((leg) => leg.seconds);
            const best = Math.min(...times);
            return {
              name,
              clock: clockText(at),
              own: durationText(seconds),
              best: durationText(best),
              gap: seconds > best ? `+${durationText(seconds - best)}` : '',
              place: `${times.filter((time) => time < seconds).length + 1} / ${times.length}`,
            };
          }),
        }));
    });
    return { sheets };
  },
};
