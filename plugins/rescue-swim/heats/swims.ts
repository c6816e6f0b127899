// Keeps the swims in step with the entries and the rule set. Nothing here reseeds.

import type { Happened, Random } from 'agon/sdk';
import type { Competitor, Editor, Lifesaving, Participation, Stage, Start } from '../fields';
import { cprResults, entryPenalties } from '../records';
import {
  ageOf,
  allSwims,
  chosenBy,
  findGroup,
  groupForAge,
  isStarting,
  teamId,
  yearOf,
} from '../rules/competitors';
import { plannedRounds, roundOf } from './format';

export interface NewSwim extends Partial<Start> {
  readonly who: Competitor;
  readonly discipline: string;
}

/** A swim whose own round is taken, after the disciplines were reordered, takes a free one. */
export function addSwims(editor: Editor, swims: readonly NewSwim[]): void {
  for (const { who, ...fields } of swims) {
    const { stage } = editor;
    const taken = stage.matchesOf(who.id).map(({ round }) => round);
    let round = roundOf(stage, { who, ...fields }, fields.phase);
    if (taken.includes(round))
      round = Array.from({ length: plannedRounds(stage) }, (_, at) => at + 1).find(
        (free) => !taken.includes(free),
      )!;
    editor.addMatch({ round, sides: [[who.id]], fields });
  }
}

/** New swims join the waiting list. Whoever leaves keeps what they have swum. */
export function syncSwims(editor: Editor, field: readonly Competitor[]): void {
  const { stage } = editor;
  const changes = field.map((who) => {
    const chosen = chosenBy(stage, who).map(({ name }) => name);
    const swims = stage.matchesOf(who.id);
    const starts = isStarting(stage, who);
    const missing = chosen
      .filter(
        (discipline) => starts && !swims.some(({ fields }) => fields.discipline === discipline),
      )
      .map((discipline) => ({ who, discipline }))
      .filter((seat) => !who.absentRounds.includes(roundOf(stage, seat)));
    const dropped = swims.filter(
      ({ fields, result }) => !chosen.includes(fields.discipline) || (!starts && !result),
    );
    return { missing, dropped };
  });
  for (const { id } of changes.flatMap(({ dropped }) => dropped)) editor.removeMatch(id);
  addSwims(
    editor,
    changes.flatMap(({ missing }) => missing),
  );
}

const REHEARSED_GROUPS = 4;

/** Gives a rehearsal's entry a group, a birth year and disciplines that fit the rule set. */
function invention(
  stage: Stage,
  position: number,
  random: Random,
): Partial<Participation> & { birthYear?: number } {
  const groups = stage.settings.ageGroups.slice(0, REHEARSED_GROUPS);
  if (groups.length === 0) return { invented: false };
  const { name, minAge, maxAge, choice, most, disciplines } = groups[position % groups.length];
  const count = choice ? Math.min(most, 4, disciplines.length) : disciplines.length;
  const first = 2 * Math.floor(position / groups.length);
  const entered = Array.from({ length: count }, (_, at) => {
    const { name: discipline, female, measure } = disciplines[(first + at) % disciplines.length];
    const usual = female || 6000;
    return measure === 'time'
      ? { discipline, time: usual + random.int(100, 100 + (usual >> 1)) }
      : { discipline };
  });
  const birthYear = stage.settings.teams ? undefined : yearOf(stage) - (maxAge || minAge || 20);
  return { invented: false, ageGroup: name, birthYear, entered };
}

export function followUp(editor: Editor, { entries, oldSettings }: Happened<Lifesaving>): void {
  const { stage } = editor;
  const { ageGroups } = stage.settings;
  const positions = new Map(stage.entrants.map(({ id }, at) => [id, at]));
  for (const { id, before } of entries) {
    const who = stage.entrant(id);
    const typed = who.fields.ageGroup;
    const group = typed
      ? findGroup(ageGroups, typed)
      : groupForAge(ageGroups, ageOf(stage, who.player.fields.birthYear));
    if (who.fields.invented)
      editor.updateEntry(id, invention(stage, positions.get(id)!, editor.random));
    else if (group && group.name !== typed) editor.updateEntry(id, { ageGroup: group.name });
    if (stage.settings.teams && group && !who.player.fields.importId)
      editor.updateEntry(id, {
        importId: teamId({ ...who, ...who.player.fields, ageGroup: group.name }),
      });
    // The platform marks a late entry absent from the rounds begun, but other groups have begun them.
    if (before?.status !== 'active' && who.absentRounds.length > 0)
      editor.updateEntry(id, { absentRounds: [] });
  }
  const now = editor.stage;
  if (now.rounds.length > 0)
    syncSwims(editor, oldSettings ? now.entrants : entries.map(({ id }) => now.entrant(id)));
}

/** A lane's phone lists its swims in the order of the heats, competition by competition. */
function queueLanes(editor: Editor, competition: number): void {
  const { stage } = editor;
  const placed = allSwims(stage).find(({ fields }) => fields.heat > 0);
  if (!stage.settings.lanePhones && !(placed && stage.placementOf(placed.id).station)) return;
  for (const { id, fields } of allSwims(stage)) {
    const { station, position } = stage.placementOf(id);
    const lane = stage.settings.lanePhones && fields.heat > 0 ? String(fields.lane) : '';
    const wanted = competition * 10_000_000 + fields.heat;
    if (lane ? station !== lane || position !== wanted : station)
      editor.call(id, lane || null, wanted);
  }
}

/** After every command: an emptied result is none, and an imported row replaces an earlier one. */
export function tidyUp(editor: Editor): void {
  const { stage } = editor;
  const keyed = [
    ...stage
      .records(cprResults)
      .map(({ id, fields }) => [`${fields.entry} ${fields.member}`, id] as const),
    ...stage.records(entryPenalties).map(({ id, fields }) => [`${fields.entry}`, id] as const),
  ];
  const latest = new Map(keyed);
  for (const [key, id] of keyed) if (latest.get(key) !== id) editor.removeRecord(id);
  for (const [at, own] of editor.stage.eventStages.entries()) {
    for (const { id, result } of allSwims(own))
      if (result?.time === 0 && result.penalties.length === 0)
        editor.of(own).updateMatch(id, { result: null });
    queueLanes(editor.of(own), at);
  }
}
