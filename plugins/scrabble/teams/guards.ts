// What may change about the entries, whichever screen or file changes them.

import { fold, message, refuse } from 'agon/sdk';
import type { Happened, StageEditor } from 'agon/sdk';
import type { Entry, Scrabble, Stage } from '../fields';
import { gamesOf, lineUpsOf } from '../results/boards';
import { BOARDS, MOST_TEAMS } from '../settings';

/** The first round in which the player has a score. */
export function firstPlayed(stage: Stage, team: Entry, playerId: number): number | undefined {
  return stage
    .matchesOf(team.id)
    .find((match) =>
      gamesOf(stage, match).some(
        (game, board) =>
          game?.scores && lineUpsOf(stage, match).some((lineUp) => lineUp[board] === playerId),
      ),
    )?.round;
}

function checkTeam(stage: Stage, team: Entry, oldRoster: readonly number[]): void {
  const { name, roster, fields } = team;
  if (roster.length > Math.max(BOARDS, oldRoster.length)) refuse('teams.full', { name });
  for (const gone of oldRoster.filter((id) => !roster.includes(id))) {
    const round = firstPlayed(stage, team, gone);
    if (round) refuse('teams.hasPlayed', { name, round });
  }
  for (const other of stage.entrants.filter(({ id }) => id !== team.id)) {
    if (fields.code && fold(other.fields.code ?? '') === fold(fields.code)) {
      refuse('teams.codeTaken', { code: fields.code, name: other.name });
    }
  }
  for (const { id, name: player, fields: own } of team.people) {
    if (!own.licence || oldRoster.includes(id)) continue;
    const holder = stage.entrants.find(({ people }) =>
      people.some((other) => other.id !== id && other.fields.licence === own.licence),
    );
    if (holder) refuse('teams.playsElsewhere', { player, name: holder.name });
  }
}

export function guardEntries(editor: StageEditor<Scrabble>, { entries }: Happened<Scrabble>): void {
  const { stage } = editor;
  if (!stage.settings.teams) return;
  for (const { id, before } of entries) {
    const team = stage.entrant(id);
    checkTeam(stage, team, before?.roster ?? []);
    if (!before && stage.rounds.length > 0) {
      editor.warn(message('teams.late', { name: team.name }));
    }
  }
  const count = stage.entrants.filter(({ status }) => status !== 'waiting').length;
  if (count > MOST_TEAMS && entries.some(({ before }) => !before)) {
    editor.warn(message('teams.tooMany', { max: MOST_TEAMS }));
  }
}
