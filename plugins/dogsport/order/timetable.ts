// Start groups with a time for each team, line-ups for the group stays, and handlers in two rings.

import { groupBy, upTo, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage, Team } from '../fields';
import { clockText, readClock } from '../rules/figures';
import { byHandler, dayOf, handlerIds, handlerName, runningOrder } from '../rules/teams';
import { runsIn } from '../rules/verdict';
import { StartGroup } from '../settings';

const SMALLEST_LINE_UP = 3;

export interface Slot {
  readonly team: Team;
  /** Minutes after midnight. */
  readonly start: number | null;
  readonly lineUp: number;
}

export interface TimedGroup extends StartGroup {
  readonly number: number;
  readonly slots: readonly Slot[];
  readonly duration: number;
  readonly end: number | null;
}

/** As equal as possible, the larger first. */
export const sizesOf = (count: number, parts: number): number[] =>
  upTo(parts).map((at) => Math.floor((count + parts - 1 - at) / parts));

/** Along the running order, except that one handler's dogs never lie together. */
export function lineUps(teams: readonly Team[], most: number): Team[][] {
  const handlers = byHandler(teams).sort((a, b) => b.length - a.length);
  const sizes = sizesOf(
    teams.length,
    Math.max(Math.ceil(teams.length / most), handlers[0]?.length ?? 0),
  );
  const rest = [...teams];
  const plain = sizes.map((size) => rest.splice(0, size));
  if (plain.every((line) => byHandler(line).length === line.length)) return plain;
  const lines = sizes.map((): Team[] => []);
  const room = (at: number): number => sizes[at] - lines[at].length;
  for (const own of handlers.filter(({ length }) => length > 1)) {
    const roomiest = [...sizes.keys()].sort((a, b) => room(b) - room(a)).slice(0, own.length);
    roomiest.sort((a, b) => a - b).forEach((line, at) => lines[line].push(own[at]));
  }
  for (const [team] of handlers.filter(({ length }) => length === 1))
    lines[sizes.findIndex((_, at) => room(at) > 0)].push(team);
  return lines;
}

const USUAL_MINUTES = { obedience: 10, rally: 5, hoopers: 3 };

export const groupSettings = ({ settings: { startGroups, discipline } }: Stage): StartGroup[] =>
  startGroups.length > 0
    ? startGroups
    : [{ ...new StartGroup(), minutes: USUAL_MINUTES[discipline] }];

export type GroupTime = Exclude<keyof StartGroup, 'minutes'>;

const firstStarts = (stage: Stage): GroupTime[] =>
  (['first', 'second', 'third'] as const).slice(0, runsIn(stage).length);

/** The times of day that a group of this class has. */
export const timesIn = (stage: Stage): GroupTime[] => [
  'briefing',
  ...(stage.settings.discipline === 'obedience' ? (['stays'] as const) : []),
  ...firstStarts(stage),
];

export function groupsOf(stage: Stage): TimedGroup[] {
  const { lineUp } = stage.settings;
  const groups = groupSettings(stage);
  return stage.memo('groups', () =>
    groups.map((group, index) => {
      const teams = runningOrder(stage).filter(
        ({ fields }) => Math.min(fields.startGroup ?? 1, groups.length) === index + 1,
      );
      const lines = lineUps(teams, lineUp);
      const first = readClock(group.first);
      const after = (count: number): number | null =>
        first === null ? null : first + count * group.minutes;
      const slots = teams.map((team, at) => ({
        team,
        start: after(at),
        lineUp: lines.findIndex((line) => line.includes(team)) + 1,
      }));
      const duration = teams.length * group.minutes;
      const last = readClock(
        firstStarts(stage)
          .map((run) => group[run])
          .findLast(Boolean) ?? '',
      );
      const end = last === null ? null : last + duration;
      return { ...group, number: index + 1, slots, duration, end };
    }),
  );
}

/** As they enter the ring: group by group, each in the running order. */
export function ringOrder(stage: Stage): readonly Team[] {
  if (stage.settings.startGroups.length < 2) return runningOrder(stage);
  return groupsOf(stage).flatMap(({ slots }) => slots.map(({ team }) => team));
}

export const groupOf = (stage: Stage, { id }: Team): TimedGroup | undefined =>
  groupsOf(stage).find(({ slots }) => slots.some(({ team }) => team.id === id));

export const startOf = (stage: Stage, team: Team): string =>
  clockText(groupOf(stage, team)?.slots.find((slot) => slot.team.id === team.id)?.start ?? null);

interface Turn {
  readonly team: Team;
  readonly stage: Stage;
  readonly start: number;
  readonly end: number;
}

function turnsIn(stage: Stage): Turn[] {
  if (stage.settings.startGroups.length === 0) return [];
  return groupsOf(stage).flatMap((group) =>
    firstStarts(stage)
      .flatMap((run) => readClock(group[run]) ?? [])
      .flatMap((first) =>
        group.slots.map(({ team }, at) => {
          const start = first + at * group.minutes;
          return { team, stage, start, end: start + group.minutes };
        }),
      ),
  );
}

/** Those that concern this class, with any class of its day. */
export function clashes(stage: Stage): Problem[] {
  if (turnsIn(stage).length === 0) return [];
  const turns = stage.eventStages.filter((other) => dayOf(other) === dayOf(stage)).flatMap(turnsIn);
  const handlers = handlerIds([...new Set(turns.map(({ team }) => team))]);
  const text = (turn: Turn): string => `${turn.stage.competition.name} ${clockText(turn.start)}`;
  return [...groupBy(turns, ({ team }) => handlers.get(team.id)).values()].flatMap((own) =>
    own.flatMap((first, at) =>
      own
        .slice(at + 1)
        .filter((second) => [first, second].some((turn) => turn.stage.id === stage.id))
        .filter((second) => first.start < second.end && second.start < first.end)
        .map((second) =>
          warning('timetable.clash', {
            name: handlerName(first.team),
            first: text(first),
            second: text(second),
          }),
        ),
    ),
  );
}

export function smallLineUps(stage: Stage): Problem[] {
  if (stage.settings.discipline !== 'obedience') return [];
  return groupsOf(stage).flatMap(({ slots, number }) => {
    const last = Math.max(...slots.map(({ lineUp }) => lineUp));
    const count = slots.filter(({ lineUp }) => lineUp === last).length;
    return count > 0 && count < SMALLEST_LINE_UP
      ? warning('timetable.small', { group: number })
      : [];
  });
}
