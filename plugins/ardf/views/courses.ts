// The matrix of foxes and categories, and the list of stations.

import { groupBy } from 'agon/sdk';
import type { Problem, Translate } from 'agon/sdk';
import { checkSettings } from '../check-settings';
import { courseCommands } from '../commands/courses';
import { formsOf } from '../commands/forms';
import type { Forms } from '../commands/forms';
import type { Stage } from '../fields';
import { durationText } from '../race/clock';
import { labelOf, tokensOf } from '../race/course';
import { raceOf } from '../race/race';
import { shortestIn } from '../race/routes';
import { runsOf } from '../race/runs';
import type { Category, Control } from '../settings';
import type { Role } from '../sportident/reading';

export interface CoursesView {
  readonly forms: Forms;
  readonly controls: readonly { readonly values: Control; readonly label: string }[];
  readonly categories: readonly {
    readonly values: Category;
    readonly runners: number;
    /** By fox: its mark, or an empty text where it is listed plainly. */
    readonly marks: Readonly<Partial<Record<number, string>>>;
    readonly route: string;
  }[];
  readonly points: Readonly<Record<string, number | undefined>>;
  readonly problems: readonly { readonly severity: Problem['severity']; readonly text: string }[];
}

export function coursesView(stage: Stage, t: Translate): CoursesView {
  const { controls, categories, startPoint, finishPoint } = stage.settings;
  const members = groupBy(runsOf(stage), ({ course }) => course);
  return {
    forms: formsOf(courseCommands),
    controls: controls.map((values) => ({ values, label: labelOf(values) })),
    categories: categories.map((values) => {
      const course = raceOf(stage).course(values.name);
      const route = shortestIn(stage, course);
      const marks = tokensOf(values.foxes, controls).map(
        (token) => [parseInt(token, 10), token.replace(/\d/g, '')] as const,
      );
      return {
        values,
        runners: members.get(course)?.length ?? 0,
        marks: Object.fromEntries(marks),
        route: route ? `${route.order.map(labelOf).join('-')} · ${route.metres} m` : '',
      };
    }),
    points: {
      startEast: startPoint?.east,
      startNorth: startPoint?.north,
      finishEast: finishPoint?.east,
      finishNorth: finishPoint?.north,
    },
    problems: checkSettings(stage).map(({ severity, message }) => ({ severity, text: t(message) })),
  };
}

export interface StationLine {
  readonly code: number;
  readonly role: Role;
  readonly label: string;
  readonly punches: number;
  /** Outside the window or the run, or from another day: the sign of a wrong clock. */
  readonly doubtful: number;
  readonly offset: string;
  readonly ignoreWeekday: boolean;
}

export interface StationsView {
  readonly stations: readonly StationLine[];
}

export function stationsView(stage: Stage, t: Translate): StationsView {
  const { settings, clocks } = raceOf(stage);
  const stamps = runsOf(stage).flatMap(({ stamps: own, start, finish }) =>
    own.map(({ code, role, state, at }) => {
      const isStray =
        role === 'control' && at !== null && (at < (start ?? at) || at > (finish ?? at));
      return { code, doubtful: isStray || state === 'outside' || state === 'otherDay' };
    }),
  );
  const byCode = groupBy(stamps, ({ code }) => code);
  const lines = new Map<number, StationLine>();
  const add = (code: number, role: Role, label = t(`field.role.options.${role}`)): void => {
    const { seconds = 0, ignoreWeekday = false } = clocks.get(code) ?? {};
    const own = byCode.get(code) ?? [];
    const offset = seconds ? (seconds > 0 ? '+' : '') + durationText(seconds, 'hours') : '';
    const doubtful = own.filter((stamp) => stamp.doubtful).length;
    if (!lines.has(code))
      lines.set(code, { code, role, label, punches: own.length, doubtful, offset, ignoreWeekday });
  };
  add(settings.startCode, 'start');
  for (const control of settings.controls) {
    const label = `${t(`field.controlKind.options.${control.kind}`)} ${labelOf(control)}`;
    add(control.code, 'control', label);
    if (control.reserve) add(control.reserve, 'control', t('stations.reserve', { label }));
  }
  add(settings.finishCode, 'finish');
  add(1, 'clear');
  add(2, 'check');
  for (const code of [...byCode.keys(), ...clocks.keys()])
    if (code > 0) add(code, 'control', t('stations.unassigned'));
  return { stations: [...lines.values()] };
}
