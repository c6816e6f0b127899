// Calls each mat's current and preparing contest, so that everybody gets their rest.

import { marksOf, subjectOf } from '../contest/console';
import { isForMedal } from '../contest/contests';
import { boardOf } from '../contest/board';
import { rulesOf } from '../contest/rules-of';
import type { Category, Contest, Editor } from '../fields';
import { FIXED, fixedIn, hallOf, matCount, sharePeople } from './queue';
import type { Hall } from './queue';
import { workOf } from './work';
import type { Job } from './work';

/** Whether a scoreboard has started it. */
export function isUnderWay(category: Category, contest: Contest): boolean {
  const marks = marksOf(category, subjectOf(contest));
  const { started, golden, usedBefore } = boardOf(marks, rulesOf(category, contest.fields.role));
  return !!contest.partial || started || (!!golden && usedBefore > 0);
}

/** The first that is free. A medal contest never overtakes its own category. With none, the first. */
function choose(
  hall: Hall,
  waiting: readonly Job[],
  fixed: readonly Job[],
  now: number,
): Job | undefined {
  const passed = new Set<Category>();
  let first: Job | undefined;
  for (const job of waiting) {
    const overtakes = isForMedal(job.contest) && passed.has(job.category);
    passed.add(job.category);
    if (!job.isReady || overtakes) continue;
    first ??= job;
    const isFree = hall.restedAt(job) <= now && !fixed.some((other) => sharePeople(job, other));
    if (isFree || !job.category.settings.automaticRest) return job;
  }
  return first;
}

export function dispatch(editor: Editor): void {
  const all = editor.stage.eventStages.filter(({ field }) => field);
  const stray = all
    .flatMap((category) => workOf(category).jobs)
    .filter((job) => job.position !== null && (!job.isReady || job.mat > matCount(job.category)));
  for (const { contest } of stray) editor.call(contest.id, null);
  const hall = hallOf(editor.stage);
  const fixed = fixedIn(hall);
  const calls: Job[] = [];
  // Every mat gets a current contest before any gets a preparing one.
  for (let place = 0; place < FIXED; place++) {
    for (const { waiting } of hall.mats.filter(({ called }) => called.length <= place)) {
      const left = waiting.filter((job) => !calls.includes(job));
      const job = choose(hall, left, [...fixed, ...calls], editor.now);
      if (job) calls.push(job);
    }
  }
  for (const { contest, mat } of calls) editor.call(contest.id, String(mat));
}

/** On a mat that has not begun, a new plan also decides the first contests. */
export function releaseIdleMats(editor: Editor): void {
  const idle = hallOf(editor.stage).mats.filter(
    ({ ended, called }) =>
      ended.length === 0 && !called.some(({ category, contest }) => isUnderWay(category, contest)),
  );
  for (const { contest } of idle.flatMap(({ called }) => called)) editor.call(contest.id, null);
}
