// Which foxes count.

import type { Control } from '../settings';
import type { Course } from './course';
import type { Race } from './race';

export type CountFlag = 'order' | 'sprintReduced' | 'beaconMissing' | 'beaconNotLast';

export interface Count {
  /** Foxes, or the sum of their values in a score race. */
  readonly count: number;
  readonly counted: ReadonlySet<Control>;
  readonly flags: readonly CountFlag[];
}

const distinct = (controls: readonly Control[]): Control[] => [...new Set(controls)];
const longest = (lists: readonly Control[][]): Control[] =>
  lists.reduce((best, list) => (list.length > best.length ? list : best));

/** FjwW's rule; the IARU rules leave it open. `found` are the listed punches, without the beacon. */
function sprintFoxes(found: readonly Control[], course: Course, atFirst: boolean): Control[] {
  const [spectator] = course.gates;
  const ordered = found.filter((control) => course.loopOf.has(control));
  const free = distinct(found.filter((control) => !course.loopOf.has(control)));
  const isFast = (control: Control): boolean => (course.loopOf.get(control) ?? 0) > 1;
  const slow = (part: Control[]): Control[] =>
    distinct(part.filter((control) => course.loopOf.get(control) === 0));
  const fast = (part: Control[]): Control[] => distinct(part.filter(isFast));
  const passes = ordered.flatMap((control, at) => (control === spectator ? [at] : []));
  if (passes.length === 0) {
    const turn = ordered.findIndex(isFast);
    return [...slow(turn < 0 ? ordered : ordered.slice(0, turn)), ...fast(ordered), ...free];
  }
  if (!atFirst && isFast(ordered[0])) return [...longest([slow(ordered), fast(ordered)]), ...free];
  const splits = (atFirst ? passes.slice(0, 1) : passes).map((at) => [
    ...slow(ordered.slice(0, at)),
    spectator,
    ...fast(ordered.slice(at)),
  ]);
  return [...longest(splits), ...free];
}

function breaksOrder(found: readonly Control[], { loopOf }: Course): boolean {
  const loops = found.flatMap((control) => loopOf.get(control) ?? []);
  return loops.some((loop, at) => loop < loops[at - 1]);
}

function valuer({ settings }: Race): (control: Control) => number {
  const isScore = settings.controls.some(({ value }) => value !== undefined);
  return ({ value }) => (isScore ? (value ?? 0) : 1);
}

/** `punched` are the controls between start and finish, in order and with repeats. */
export function countFoxes(punched: readonly Control[], course: Course, race: Race): Count {
  const { settings, beacon } = race;
  const flags: CountFlag[] = [];
  const valueOf = valuer(race);
  const found = punched.filter((control) => course.foxes.includes(control));
  let foxes = distinct(found);
  if (settings.discipline === 'sprint' && course.gates.length > 0) {
    const kept = sprintFoxes(found, course, settings.splitAtFirst);
    if (kept.length < foxes.length) flags.push('sprintReduced');
    foxes = kept;
  } else if (breaksOrder(found, course)) flags.push('order');
  if (foxes.length > course.best)
    foxes = foxes.sort((a, b) => valueOf(b) - valueOf(a)).slice(0, course.best);
  const hasRealFox = foxes.some(({ kind }) => kind === 'fox');
  const beaconIsFinish = settings.finishSource === 'fox' && settings.finishFox === beacon?.fox;
  if (beacon && !beaconIsFinish) {
    const at = punched.lastIndexOf(beacon);
    const isLast = !punched.slice(at + 1).some((control) => course.foxes.includes(control));
    if (at < 0) flags.push('beaconMissing');
    else if (!isLast) flags.push('beaconNotLast');
    if (at >= 0 && settings.beaconCounts && (isLast || !settings.beaconMustBeLast))
      foxes.push(beacon);
  }
  if (!hasRealFox && !settings.rankBeaconOnly) return { count: 0, counted: new Set(), flags };
  const wrong = course.falseFoxes.filter((control) => punched.includes(control));
  const sum = (controls: Control[]): number => controls.reduce((all, c) => all + valueOf(c), 0);
  return { count: Math.max(0, sum(foxes) - sum(wrong)), counted: new Set(foxes), flags };
}

/** What a runner who finds everything in order gets. */
export function fullCount(course: Course, race: Race): number {
  return countFoxes([...course.foxes, ...(race.beacon ? [race.beacon] : [])], course, race).count;
}
