// Start groups with a time for each team, line-ups for the group stays, and handlers in two rings.

import { upTo, warning } from 'agon/sdk';
import type { Problem } from 'agon/sdk';
import type { Stage, Team } from '../fields';
import { clockText, readClock } from '../rules/figures';
import { byHandler, dayOf, handlerName, runningOrder } from '../rules/teams';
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

export const groupSettings = ({ settings: { startGroups } }: Stage): StartGroup[] =>
  startGroups.length > 0 ? startGroups : [{ ...new StartGroup() }];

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
      return { ...group, number: index + 1, slots, duration, end: after(teams.length) };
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

/** Those that concern this class. */
export function clashes(stage: Stage): Problem[] {
  if (!stage.settings.startGroups.some(({ first }) => first)) return [];
  const times = new Map(
    stage.eventStages
      .filter((other) => dayOf(other) === dayOf(stage))
      .flatMap((other) =>
        groupsOf(other).flatMap(({ slots, minutes }) =>
          slots.flatMap(({ team, start }) =>
            start === null ? [] : [[team, { start, end: start + minutes, other }] as const],
          ),
        ),
      ),
  );
  const text = (team: Team): string =>
    `${times.get(team)!.other.competition.name} ${clockText(times.get(team)!.start)}`;
  return byHandler([...times.keys()]).flatMap((own) =>
    own.flatMap((first, at) =>
      own.slice(at + 1).flatMap((second) => {
        const [a, b] = [times.get(first)!, times.get(second)!];
        const isHere = a.other.id === stage.id || b.other.id === stage.id;
        const params = { name: handlerName(first), first: text(first), second: text(second) };
        return isHere && a.start < b.end && b.start < a.end
          ? warning('timetable.clash', params)
          : [];
      }),
    ),
  );
}

export function smallLineUps(stage: Stage): Problem[] {
  return groupsOf(stage).flatMap(({ slots, number }) => {
    const last = Math.max(...slots.map(({ lineUp }) => lineUp));
    const count = slots.filter(({ lineUp }) => lineUp === last).length;
    return count > 0 && count < SMALLEST_LINE_UP
      ? warning('timetable.small', { group: number })
      : [];
  });
}
