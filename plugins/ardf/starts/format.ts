// The start list as a round: every runner has a match of one side, which holds the start.

import { error, groupBy, message, notice, refuse, warning } from 'agon/sdk';
import type { DrawTask, Format, Problem, Random } from 'agon/sdk';
import type { Ardf, Runner, Stage } from '../fields';
import { clockText, DAY } from '../race/clock';
import { isHelper, isReserve, listStart, raceOf } from '../race/race';
import { runById, runsOf } from '../race/runs';
import { championshipDraw } from './championship';
import { standardDraw } from './standard';
import type { Starter } from './standard';

const runs = (runner: Runner): boolean => !isHelper(runner) && !isReserve(runner);

export const slotAt = (stage: Stage, start: number): number =>
  Math.floor((start - raceOf(stage).firstStart) / stage.settings.interval);

export const slotStart = (stage: Stage, slot: number): number =>
  raceOf(stage).firstStart + slot * stage.settings.interval;

function starterOf(stage: Stage, runner: Runner): Starter {
  const race = raceOf(stage);
  const { category } = race.course(runner.fields.category);
  const lane = category.startsWith ? race.course(category.startsWith).category.name : category.name;
  const [, fixed, number] = /^([*-]?)(\d+)$/.exec(runner.fields.startWish ?? '') ?? [];
  const start = listStart(stage, runner);
  const starter = { id: runner.id, lane, club: runner.club };
  if (start !== null) return { ...starter, slot: slotAt(stage, start) };
  return fixed
    ? { ...starter, slot: Math.max(0, Number(number) - 1) }
    : { ...starter, wish: Number(number) || undefined };
}

const settledIn = (stage: Stage): Runner[] =>
  stage.entrants.filter(
    (runner) => stage.matchesOf(runner.id).length > 0 && listStart(stage, runner) !== null,
  );

function startersOf(stage: Stage, pool: readonly Runner[]): Starter[] {
  const all = new Map([...settledIn(stage), ...pool].map((runner) => [runner.id, runner]));
  return [...all.values()].filter(runs).map((runner) => starterOf(stage, runner));
}

const slotAfter = (stage: Stage, instant: number): number =>
  Math.max(0, slotAt(stage, instant - stage.settings.startDelay * 60) + 1);

/** A draw has no clock. That the race is under way shows in its finishes and its radio punches. */
function firstOpenSlot(stage: Stage): number {
  if (settledIn(stage).length === 0) return 0;
  const seen = runsOf(stage).flatMap(({ status, finish, stamps }) => [
    status === 'OK' ? (finish ?? 0) : 0,
    ...stamps.flatMap(({ source, state, at }) =>
      source === 'live' && state === 'good' ? (at ?? []) : [],
    ),
  ]);
  return slotAfter(
    stage,
    seen.reduce((a, b) => Math.max(a, b), 0),
  );
}

/** By entry, the first start after `now` that has room; it moves nobody. */
export function lateStarts(
  stage: Stage,
  runners: readonly Runner[],
  now: number,
  random: Random,
): [number, number][] {
  const settings = { ...stage.settings, spread: 'first' };
  const starters = startersOf(stage, runners).map((starter) =>
    listStart(stage, stage.entrant(starter.id)) === null
      ? { ...starter, slot: undefined }
      : starter,
  );
  return [...standardDraw(starters, settings, random, slotAfter(stage, now))].map(([id, slot]) =>
    slotStart(stage, slot) < 2 * DAY ? [id, slotStart(stage, slot)] : refuse('starts.tooLong'),
  );
}

function groupProblems({ stage, rounds: [{ pool }] }: DrawTask<Ardf>): Problem[] {
  const count = stage.settings.startGroups;
  const seen = new Set<string>();
  return startersOf(stage, pool).flatMap(({ id, club, slot, wish = 0 }) => {
    const { name, fields } = stage.entrant(id);
    if (slot !== undefined) return [];
    if (wish < 1 || wish > count) return [error('starts.noGroup', { name, max: count })];
    const { name: category } = raceOf(stage).course(fields.category).category;
    const key = JSON.stringify([category, club, wish]);
    const isRepeat = club !== '' && seen.has(key);
    seen.add(key);
    return isRepeat ? [error('starts.sameGroup', { club, category, group: wish })] : [];
  });
}

/** Pairs of one club who start one after the other in their category. */
function neighbours(stage: Stage): [Runner, Runner][] {
  const started = runsOf(stage).filter(({ listed }) => listed !== null);
  return [...groupBy(started, ({ course }) => course).values()].flatMap((members) => {
    const order = members
      .sort((a, b) => (a.listed ?? 0) - (b.listed ?? 0))
      .map((run) => run.entrant);
    return order.flatMap((runner, at): [Runner, Runner][] =>
      runner.club && runner.club === order[at + 1]?.club ? [[runner, order[at + 1]]] : [],
    );
  });
}

export const hasReadOuts = (stage: Stage): boolean => runsOf(stage).some((run) => run.cardRead);

export const startsFormat: Format<Ardf> = {
  id: 'starts',
  version: 2,
  draws: 'all',
  sides: { count: 1, maxSize: 1 },
  plannedRounds: () => 1,
  check(task) {
    const { stage, rounds } = task;
    const count = rounds[0].pool.filter((runner) => runs(runner) && !runner.fields.card).length;
    return [
      ...(stage.settings.drawMode === 'championship' ? groupProblems(task) : []),
      ...(hasReadOuts(stage) ? [warning('starts.afterReadOut')] : []),
      ...(settledIn(stage).length > 0
        ? [notice('starts.late', { time: clockText(slotStart(stage, firstOpenSlot(stage))) })]
        : []),
      ...(count > 0 ? [notice('starts.noCard', { count })] : []),
    ];
  },
  draw(task, random) {
    const { stage, rounds } = task;
    const race = raceOf(stage);
    const starters = startersOf(stage, rounds[0].pool);
    const method = stage.settings.drawMode === 'championship' ? championshipDraw : standardDraw;
    const slots = method(starters, stage.settings, random, firstOpenSlot(stage));
    for (const { id, slot } of starters) if (slot !== undefined) slots.set(id, slot);
    const starts = rounds[0].pool.map((runner) => {
      const slot = slots.get(runner.id);
      const start =
        slot === undefined ? null : (listStart(stage, runner) ?? slotStart(stage, slot));
      return { runner, start };
    });
    if (starts.some(({ start }) => (start ?? 0) >= 2 * DAY)) refuse('starts.tooLong');
    const delay = stage.settings.startDelay * 60;
    const count = starts.filter(
      ({ runner, start }) =>
        start !== null && start + delay + race.course(runner.fields.category).limit > race.end,
    ).length;
    const matches = starts
      .sort((a, b) => (a.start ?? 2 * DAY) - (b.start ?? 2 * DAY))
      .map(({ runner, start }) => ({
        round: 1,
        sides: [[runner.id]],
        fields: start === null ? {} : { start: clockText(start) },
      }));
    return { matches, problems: count > 0 ? [warning('starts.pastWindow', { count })] : [] };
  },
  report(stage) {
    const cases = neighbours(stage).map((pair) => ({
      text: pair.map(({ name }) => name).join(', '),
      entries: pair.map(({ id }) => id),
    }));
    const informative = stage.settings.drawMode !== 'championship';
    return { rules: [{ id: 'clubNeighbours', violations: cases.length, cases, informative }] };
  },
  remark(stage, { sides }) {
    const run = runById(stage, sides[0].entries[0]);
    const start = clockText(run?.listed ?? null);
    return start ? message('starts.remark', { start }) : null;
  },
  isDone: (stage, { sides }) => runById(stage, sides[0].entries[0])?.status !== 'OUT',
};
