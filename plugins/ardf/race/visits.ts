// A runner's punches as visits to controls, and the route string that they make.

import type { FoxTime } from '../fields';
import type { Control } from '../settings';
import { routeLabel } from './course';
import type { Course } from './course';
import type { Stamp } from './instants';
import type { Race } from './race';

export interface Visit {
  /** Missing where no control has the station's code. */
  readonly control: Control | undefined;
  readonly code: number;
  readonly at: number | null;
  readonly faulty: boolean;
}

export interface RouteStep extends Visit {
  readonly label: string;
  /** `*` not on the list, `#` punched again, `+` outside start to finish, `?` faulty time. */
  readonly mark: '' | '*' | '#' | '+' | '?';
}

const AGAIN_SECONDS = 60;
const NEVER = Number.MAX_SAFE_INTEGER;

/** In time order; a corrected fox time takes the place of all that fox's punches. */
export function visitsOf(race: Race, stamps: readonly Stamp[], typed: readonly FoxTime[]): Visit[] {
  const byTime = (a: Visit, b: Visit): number => (a.at ?? NEVER) - (b.at ?? NEVER);
  const visits = stamps
    .filter(({ role, state }) => role === 'control' && /^(good|faulty|untimed)$/.test(state))
    .map(({ code, at, state }) => ({
      control: race.byCode.get(code),
      code,
      at,
      faulty: state === 'faulty',
    }))
    .sort(byTime);
  // Spectator and beacon may be one station (IARU S3.4): its final punch is the beacon.
  const { beacon } = race;
  const shared = visits.findLast(({ code }) => code === beacon?.code || code === beacon?.reserve);
  if (shared) shared.control = beacon;
  if (typed.length === 0) return visits;
  const added = typed.flatMap(({ fox, time }) => {
    const control = race.settings.controls.find((each) => each.fox === fox);
    const at = race.instant(time);
    return control && at !== null ? [{ control, code: control.code, at, faulty: false }] : [];
  });
  const kept = visits.filter(({ control }) => !typed.some(({ fox }) => fox === control?.fox));
  return [...kept, ...added].sort(byTime);
}

/** Of repeated punches the last is shown, except in a sprint, where each may decide. */
export function routeOf(
  visits: readonly Visit[],
  isInside: (visit: Visit) => boolean,
  course: Course,
  race: Race,
): RouteStep[] {
  const steps: RouteStep[] = [];
  const showsAll = race.settings.discipline === 'sprint';
  for (const [index, visit] of visits.entries()) {
    const { control, code, at, faulty } = visit;
    const same = (other: Visit): boolean =>
      other.control === control &&
      (control !== undefined || other.code === code) &&
      isInside(other);
    const gap = (other: Visit): number => Math.abs((other.at ?? NEVER) - (at ?? NEVER));
    const inside = isInside(visit);
    const isReplaced = visits.some(
      (other, position) =>
        same(other) &&
        (!inside || (position > index && (!showsAll || gap(other) <= AGAIN_SECONDS))),
    );
    if (isReplaced) continue;
    let mark: RouteStep['mark'] = '';
    if (faulty) mark = '?';
    else if (!inside) mark = '+';
    else if (!control || (control !== race.beacon && !course.foxes.includes(control))) mark = '*';
    else if (visits.some((other, n) => n < index && same(other) && gap(other) > AGAIN_SECONDS))
      mark = '#';
    const label = control ? routeLabel(control) : `(${code})`;
    steps.push({ control, code, at, faulty, label, mark });
  }
  return steps;
}

/** `S-4-1*5-2-B-Z` */
export function routeText(route: readonly RouteStep[], finished: boolean): string {
  if (route.length === 0 && !finished) return '';
  return `S${route.map(({ mark, label }) => (mark || '-') + label).join('')}${finished ? '-Z' : ''}`;
}
