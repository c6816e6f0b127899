// Putting categories on mats, and changing a mat's queue by hand.

import { Flag, Int, isReady, refuse, sum, upTo } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import { fightingCategories } from '../categories/categories';
import { contestsOf } from '../contest/contests';
import type { Category, Editor, Judo } from '../fields';
import { hasBegun } from '../systems/drawn';
import { isUnderWay, releaseIdleMats } from './dispatch';
import { balance, loadOf } from './plan';
import { FIXED, hallOf, matCount } from './queue';
import { workOf } from './work';

function requireMat({ stage }: Editor, mat: number): void {
  if (mat > matCount(stage)) refuse('mat.noSuchMat', { mat, count: matCount(stage) });
}

/** What it had called to another mat is put back, unless that is being fought. */
function assign(editor: Editor, mat: number | null, matGroup: number | null): void {
  const { stage } = editor;
  const leaving = workOf(stage).jobs.filter(
    (job) => job.position !== null && job.mat !== mat && !isUnderWay(stage, job.contest),
  );
  editor.updateCompetition({ settings: { mat, matGroup } });
  for (const { contest } of leaving) editor.call(contest.id, null);
}

class Assignment {
  @Int({ min: 1, optional: true }) mat?: number;
  @Int({ min: 1, max: 999 }) matGroup = 1;
}

const assignMat: SportCommand<Judo, 'stage', Assignment> = {
  id: 'assign',
  on: 'stage',
  input: Assignment,
  run(editor, _, { mat, matGroup }) {
    if (mat) requireMat(editor, mat);
    assign(editor, mat ?? null, mat ? matGroup : null);
    releaseIdleMats(editor);
  },
};

class Balancing {
  /** Also moves those that have a mat and have not begun. */
  @Flag({ hidden: true }) afresh = false;
}

const balanceMats: SportCommand<Judo, 'stage', Balancing> = {
  id: 'balance',
  on: 'stage',
  hidden: true,
  input: Balancing,
  run(editor, _, { afresh }) {
    const count = matCount(editor.stage);
    const hasStarted = (category: Category): boolean =>
      hasBegun(category) || contestsOf(category).some((each) => isUnderWay(category, each));
    const stays = (category: Category): boolean =>
      (category.settings.mat ?? Infinity) <= count && (!afresh || hasStarted(category));
    const all = fightingCategories(editor.stage).filter((category) => loadOf(category) > 0);
    const staying = all.filter(stays);
    const loads = upTo(count).map((at) =>
      sum(staying.filter(({ settings }) => settings.mat === at + 1).map(loadOf)),
    );
    const lastGroup = Math.max(0, ...staying.map(({ settings }) => settings.matGroup ?? 1));
    const moving = all.filter((category) => !staying.includes(category));
    for (const { category, mat, matGroup } of balance(moving, loads, lastGroup + 1))
      assign(editor.of(category), mat, matGroup);
    releaseIdleMats(editor);
  },
};

class Call {
  @Int({ min: 1 }) mat!: number;
  /** 1 for the current contest and 2 for the preparing; left out, it is pinned after those called. */
  @Int({ min: 1, max: FIXED, optional: true, hidden: true }) place?: number;
}

const call: SportCommand<Judo, 'match', Call> = {
  id: 'call',
  on: 'match',
  hidden: true,
  input: Call,
  run(editor, contest, { mat, place }) {
    requireMat(editor, mat);
    if (!isReady(contest)) refuse('mat.notReady');
    const others = hallOf(editor.stage)
      .mats[mat - 1].called.map((job) => job.contest.id)
      .filter((id) => id !== contest.id);
    const ids = others.toSpliced(place ? place - 1 : others.length, 0, contest.id);
    if (contest.fields.delayed) editor.updateMatch(contest.id, { fields: { delayed: false } });
    ids.forEach((id, at) => editor.call(id, String(mat), at + 1));
  },
};

class Delay {
  @Flag({ hidden: true }) delayed = true;
}

/** Either way it is no longer called, so that this also takes a pin away. */
const delay: SportCommand<Judo, 'match', Delay> = {
  id: 'delay',
  on: 'match',
  hidden: true,
  input: Delay,
  run(editor, { id }, { delayed }) {
    editor.updateMatch(id, { fields: { delayed } });
    editor.call(id, null);
  },
};

const announce: SportCommand<Judo, 'match'> = {
  id: 'announce',
  on: 'match',
  hidden: true,
  run: (editor, { id }) => editor.updateMatch(id, { fields: { announced: true } }),
};

export const matCommands = [assignMat, balanceMats, call, delay, announce];
