// Keeps a class in step with its entries and its settings, whichever way they changed.

import { refuse } from 'agon/sdk';
import type { EntryId, EntryValues, Happened } from 'agon/sdk';
import type { Editor, Jumping, Pair, Stage } from '../fields';
import { courseOf, legsOf, rulingFor } from '../rules/legs';
import { isUnderX } from '../rules/pairs';
import type { Settings } from '../settings';
import { followResults, startFor } from './lists';

export const isInOtherClasses = (stage: Stage, { id, player }: Pair): boolean =>
  stage.eventStages.some(({ entrants }) =>
    entrants.some((other) => other.player.id === player.id && other.id !== id),
  );

/** Enters the pair anew with these changes, so that its other classes keep the old names. */
export function detach(
  editor: Editor,
  pair: Pair,
  changes: Partial<EntryValues<Jumping>>,
): EntryId {
  const { number, team, status, checkedIn, paid, unranked, player } = pair;
  const { name, firstName, club } = player;
  const starts = editor.stage.matchesOf(pair.id);
  const entry = { number: number ?? undefined, team, status, checkedIn, paid, unranked };
  const values = { name, firstName, club, ...entry, ...player.fields, ...pair.fields, ...changes };
  // A name of its own spares the warning of a namesake, which the old entry would be.
  const id = editor.addEntry({ ...values, name: `${name} ${pair.id}`, absentRounds: [] });
  for (const start of starts) editor.updateMatch(start.id, { sides: [[id]] });
  editor.removeEntry(pair.id);
  editor.updateEntry(id, { name: values.name });
  return id;
}

function followEntry(editor: Editor, given: EntryId, isNew: boolean): void {
  const added = editor.stage.entrant(given);
  // Each entry under X is named apart from all others.
  const isSharedX = isNew && isUnderX(added) && isInOtherClasses(editor.stage, added);
  const id = isSharedX ? detach(editor, added, {}) : given;
  if (editor.stage.entrant(id).absentRounds.length > 0)
    editor.updateEntry(id, { absentRounds: [] });
  const { stage } = editor;
  if (stage.rounds.length > 0 && stage.attends(stage.entrant(id), 1)) startFor(editor, id, 1);
}

/** A course that is set up anew replaces the jury's time for it. */
function dropRulings(editor: Editor, old: Settings): void {
  const { stage } = editor;
  const timing = (settings: Settings, at: number): string =>
    courseOf(settings, legsOf(stage)[at]).slice(1).join();
  const stale = legsOf(stage)
    .filter((_, at) => timing(old, at) !== timing(stage.settings, at))
    .flatMap(({ round }) => rulingFor(stage, round) ?? []);
  for (const { id } of stale) editor.removeRecord(id);
}

export function followUp(editor: Editor, { entries, oldSettings }: Happened<Jumping>): void {
  if (oldSettings) dropRulings(editor, oldSettings);
  for (const { id, before } of entries) {
    const pair = editor.stage.entrant(id);
    // The platform excuses a latecomer from the rounds drawn; anybody else was unticked by hand.
    const wasIn =
      before?.checkedIn &&
      before.status === 'active' &&
      before.competitionId === pair.competitionId;
    if (wasIn && pair.absentRounds.length > before.absentRounds.length) refuse('order.noAbsence');
    followEntry(editor, id, before === null);
  }
  followResults(editor);
}
