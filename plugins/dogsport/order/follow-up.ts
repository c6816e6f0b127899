// Keeps a drawn class in step with its entries, whichever way they changed, and renumbers nobody.

import { matchIn, message, sameData, splitName } from 'agon/sdk';
import type { Happened } from 'agon/sdk';
import { Sheet } from '../fields';
import type { DogSport, Editor, Stage, Team } from '../fields';
import { isBlank, judgesIn, sheetOf } from '../rules/sheet';
import { isPlaceholder, isStarter, runningOrder } from '../rules/teams';
import { hasStarted } from '../rules/verdict';
import type { Settings } from '../settings';
import { hasMarks, noteNewOrder } from './lock';
import { arrange, dropStarts, idsOf, nextNumber, numberInOrder } from './numbers';
import { dropTeam, numberTheRest, refuseStrangersNumber, takeNumber } from './numbers';

const absent = (): Sheet => ({ ...new Sheet(), status: 'dns' });

/** In a placeholder's place, or at the end before the bitches in season. */
function admit(editor: Editor, team: Team): void {
  const { stage } = editor;
  const order = runningOrder(stage);
  const isLast = ({ fields }: Team): boolean => stage.settings.seasonLast && fields.inSeason;
  const isOwn = team.number !== null || isPlaceholder(team) || isLast(team);
  const spare = isOwn ? undefined : order.find(isPlaceholder);
  const end = isLast(team) ? order.length : order.findLastIndex((other) => !isLast(other)) + 1;
  const at = spare ? order.indexOf(spare) : end;
  if (spare) dropTeam(editor, spare.id);
  editor.updateEntry(team.id, {
    number: spare?.number ?? team.number ?? nextNumber(editor.stage),
    startGroup: team.fields.startGroup ?? (spare ?? order[at - 1])?.fields.startGroup,
    absentRounds: [],
  });
  arrange(editor, idsOf(order).toSpliced(at, spare ? 1 : 0, team.id));
  for (let run = 1; run < stage.lastPlayedRound; run++)
    editor.updateMatch(matchIn(editor.stage, team.id, run)!.id, { result: absent() });
}

/** Its number stays with it, as a gap. Once it has a mark, its open runs count as not started. */
function release(editor: Editor, team: Team): void {
  const starts = editor.stage.matchesOf(team.id);
  const open = starts.filter((start) => isBlank(sheetOf(start)));
  if (open.length === starts.length) return dropStarts(editor, team.id);
  for (const { id } of open) editor.updateMatch(id, { result: absent() });
}

const scoredBy = (settings: Settings): unknown => [
  settings.discipline,
  judgesIn(settings),
  settings.maxPoints,
  settings.exercises.map(({ exercise, coefficient }) => `${exercise} ${coefficient}`).sort(),
];

type Before = Happened<DogSport>['entries'][number]['before'];

/** Moved here, or entered here too: what it had in its other class stays there. */
function comesFromElsewhere(
  { id, competition, eventStages }: Stage,
  team: Team,
  before: Before,
): boolean {
  if (before) return before.competitionId !== competition.id;
  return eventStages.some(
    (other) => other.id !== id && other.entrants.some(({ player }) => player.id === team.player.id),
  );
}

function completeEntry(editor: Editor, team: Team, before: Before, isAlone: boolean): void {
  const { id, number, fields, player } = team;
  if (!before && !player.firstName && !fields.placeholder)
    editor.updateEntry(id, splitName(player.name));
  if (fields.reply === 'refused' && before?.fields.reply !== 'refused')
    editor.updateEntry(id, { status: 'withdrawn' });
  if (comesFromElsewhere(editor.stage, team, before))
    return editor.updateEntry(id, {
      number: undefined,
      startGroup: undefined,
      fixedPlace: undefined,
    });
  if (number === null || number === before?.number) return;
  refuseStrangersNumber(editor.stage, team);
  // Several at once come from a file or a renumbering, and are meant as they stand.
  if (isAlone) takeNumber(editor, team, before?.number ?? null);
}

function placeEntry(editor: Editor, team: Team, before: Before): void {
  const { stage } = editor;
  const { id, fields, absentRounds } = team;
  const isDrawn = stage.matchesOf(id).length > 0;
  if (!isDrawn) return isStarter(team) ? admit(editor, team) : undefined;
  if (!isStarter(team)) return release(editor, team);
  if (absentRounds.length > 0) editor.updateEntry(id, { absentRounds: [] });
  if (
    stage.settings.seasonLast &&
    fields.inSeason &&
    !before?.fields.inSeason &&
    !hasStarted(stage, team)
  )
    arrange(editor, [...idsOf(runningOrder(stage)).filter((other) => other !== id), id]);
}

function followEntries(editor: Editor, { entries }: Happened<DogSport>): void {
  for (const { id, before } of entries)
    completeEntry(editor, editor.stage.entrant(id), before, entries.length === 1);
  if (editor.stage.rounds.length === 0) return;
  for (const { id, before } of entries) {
    // A placeholder may have given way to an earlier one of them.
    const team = editor.stage.entrants.find((entrant) => entrant.id === id);
    if (team) placeEntry(editor, team, before);
  }
}

export function followUp(editor: Editor, happened: Happened<DogSport>): void {
  const { stage } = editor;
  const { oldSettings, drawn } = happened;
  if (oldSettings && hasMarks(stage) && !sameData(scoredBy(oldSettings), scoredBy(stage.settings)))
    editor.warn(message('sheet.rulesChange', { name: stage.competition.name }));
  if (oldSettings && stage.rounds.length > 0 && oldSettings.runs < stage.settings.runs)
    arrange(editor, idsOf(runningOrder(stage)));
  if (!drawn) return followEntries(editor, happened);
  noteNewOrder(editor);
  if (stage.settings.numbering !== 'kept' && !hasMarks(stage)) return numberInOrder(editor);
  numberTheRest(editor);
}
