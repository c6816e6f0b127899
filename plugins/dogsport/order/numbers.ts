// Start numbers and the running order, which are separate values.

import { matchIn, refuse } from 'agon/sdk';
import type { Editor, Stage, Team } from '../fields';
import { isStarter, runningOrder } from '../rules/teams';
import { runsIn } from '../rules/verdict';

export const idsOf = (teams: readonly Team[]): number[] => teams.map(({ id }) => id);

const numbersOf = (teams: readonly Team[]): number[] => teams.flatMap(({ number }) => number ?? []);

/** One day's classes of one discipline share a set of bibs; running numbers span the event. */
export const sharingBibs = ({ eventStages, settings, event }: Stage): Stage[] =>
  eventStages.filter(
    ({ settings: other }) =>
      settings.numbering === 'running' ||
      (other.discipline === settings.discipline &&
        (other.classDate ?? event.date) === (settings.classDate ?? event.date)),
  );

const heldElsewhere = (stage: Stage): Team[] =>
  sharingBibs(stage).flatMap(({ id, entrants }) => (id === stage.id ? [] : entrants));

function inBlock(stage: Stage, number: number): number {
  const { numbering, blockFrom, blockTo } = stage.settings;
  if (numbering === 'block' && number > blockTo)
    refuse('order.blockFull', { name: stage.competition.name, first: blockFrom, last: blockTo });
  return number;
}

export function setNumber(editor: Editor, id: number, number: number | null): void {
  editor.updateEntry(id, { number: number ?? undefined });
}

/** The highest in use and one more, so that no withdrawn team's number comes back by itself. */
export function nextNumber(stage: Stage): number {
  const { numbering, offset, blockFrom, blockTo } = stage.settings;
  const used = numbersOf([...heldElsewhere(stage), ...stage.entrants]);
  if (numbering === 'running') return Math.max(offset, ...used) + 1;
  const own = used.filter((number) => number >= blockFrom && number <= blockTo);
  let next = Math.max(blockFrom - 1, ...own) + 1;
  while (used.includes(next)) next++;
  return inBlock(stage, next);
}

/** Numbers the class along its running order. Those who do not start lose theirs. */
export function numberInOrder(editor: Editor): void {
  const { stage } = editor;
  const { numbering, offset, blockFrom } = stage.settings;
  const taken = new Set(numbersOf(heldElsewhere(stage)));
  const classes = stage.eventStages;
  const earlier = classes.slice(
    0,
    classes.findIndex(({ id }) => id === stage.id),
  );
  const before = earlier.flatMap(({ entrants }) => entrants.filter(isStarter)).length;
  let next = numbering === 'running' ? offset + before + 1 : blockFrom;
  const order = runningOrder(stage);
  for (const { id, number } of stage.entrants) if (number !== null) setNumber(editor, id, null);
  for (const { id } of order) {
    while (taken.has(next)) next++;
    setNumber(editor, id, inBlock(stage, next++));
  }
}

export function numberTheRest(editor: Editor): void {
  for (const { id, number } of runningOrder(editor.stage))
    if (number === null) setNumber(editor, id, nextNumber(editor.stage));
}

/** Gives these teams their starts in every run, in this order. */
export function arrange(editor: Editor, ids: readonly number[]): void {
  const { stage } = editor;
  for (const round of runsIn(stage)) {
    const starts = ids.map(
      (id) => matchIn(stage, id, round)?.id ?? editor.addMatch({ round, sides: [[id]] }),
    );
    starts.forEach((id, at) => editor.updateMatch(id, { number: at + 1 }));
  }
}

export function dropStarts(editor: Editor, id: number): void {
  for (const start of editor.stage.matchesOf(id)) editor.removeMatch(start.id);
}

export function dropTeam(editor: Editor, id: number): void {
  dropStarts(editor, id);
  editor.removeEntry(id);
}

export function refuseStrangersNumber(stage: Stage, { number, name }: Team): void {
  const held = stage.memo(
    'held elsewhere',
    () => new Map(heldElsewhere(stage).map((team) => [team.number, team])),
  );
  const stranger = number !== null && held.get(number);
  if (stranger) refuse('entry.numberTaken', { number, first: stranger.name, second: name });
}

/**
 * Completes a number that was typed. Held by a starter of the class, the team moves there and those
 * between take over each other's numbers; held by a withdrawn team, it is inherited.
 */
export function takeNumber(editor: Editor, team: Team, was: number | null): void {
  const { stage } = editor;
  const { number } = team;
  const holder = stage.entrants.find((other) => other.number === number && other.id !== team.id);
  if (!holder) return;
  const order = idsOf(runningOrder(stage));
  if (!isStarter(holder) && stage.matchesOf(holder.id).length === 0) {
    setNumber(editor, holder.id, null);
    if (stage.rounds.length === 0 || !isStarter(team)) return;
    const rest = order.filter((id) => id !== team.id);
    const place = rest.findLastIndex((id) => (stage.entrant(id).number ?? 0) < number!) + 1;
    return arrange(editor, rest.toSpliced(place, 0, team.id));
  }
  if (was === null || !order.includes(team.id)) return;
  const numberOf = (id: number): number | null => (id === team.id ? was : stage.entrant(id).number);
  if (stage.rounds.length === 0) order.sort((a, b) => (numberOf(a) ?? 1e9) - (numberOf(b) ?? 1e9));
  const moved = order
    .filter((id) => id !== team.id)
    .toSpliced(order.indexOf(holder.id), 0, team.id);
  moved.forEach((id, at) => setNumber(editor, id, numberOf(order[at])));
  if (stage.rounds.length > 0) arrange(editor, moved);
}
