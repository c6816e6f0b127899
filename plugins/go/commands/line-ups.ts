// Making teams, and saying who plays at which board.

import { EntryRef, Flag, fold, groupBy, Int, message, refuse, Str } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { cardOf } from '../cards';
import { teams } from '../fields';
import type { Go, GoStage } from '../fields';
import { MAX_BOARDS } from '../settings';
import { changedBoards, lineUpOf, meanRating, teamsOf } from '../teams/line-ups';
import type { LineUp, TeamRow } from '../teams/line-ups';
import { teamMatches } from '../teams/matches';

export function teamWithId(stage: GoStage, id: number): TeamRow {
  return stage.records(teams).find((team) => team.id === id) ?? refuse('teams.gone');
}

/** Changing who sat in a match changes the team standings, so it has to be confirmed. */
function relist(
  editor: StageEditor<Go>,
  chosen: readonly TeamRow[],
  change: (lineUp: LineUp, round: number, team: TeamRow) => LineUp,
): void {
  const { stage } = editor;
  const size = stage.settings.teamSize;
  const changes = chosen.flatMap((team) => {
    const touched: number[] = [];
    const boards = changedBoards(team.fields, size, (old, round) => {
      const lineUp = change(old, round, team);
      if (lineUp.some((id, at) => id !== old[at])) touched.push(round);
      return lineUp;
    });
    const rounds = touched.filter((round) => teamMatches(stage, round).has(team.id)).map(String);
    if (rounds.length > 0)
      editor.warn(message('teams.hasMatch', { team: team.fields.name, rounds }));
    return touched.length > 0 ? { team, boards } : [];
  });
  for (const { team, boards } of changes) {
    editor.putRecord(teams, { ...team.fields, boards }, team.id);
  }
}

class SomeTeams {
  /** Left out for all teams. */
  @Int({ optional: true, hidden: true }) teamId?: number;
}

class Naming extends SomeTeams {
  @Str({ key: 'team' }) name!: string;
}

class SomeRounds extends SomeTeams {
  @Flag({ hidden: true }) allRounds = false;
}

class Seating {
  @Int({ hidden: true }) teamId!: number;
  @Int({ min: 1, max: MAX_BOARDS, hidden: true }) board!: number;
  /** Left out to empty the board. */
  @EntryRef({ optional: true, hidden: true }) player?: number;
  @Flag({ hidden: true }) allRounds = false;
}

const chosenTeams = (stage: GoStage, teamId?: number): TeamRow[] =>
  teamId === undefined ? teamsOf(stage) : [teamWithId(stage, teamId)];

/** Without an id it makes a new team. */
const nameTeam: SportCommand<Go, 'stage', Naming> = {
  id: 'nameTeam',
  on: 'stage',
  input: Naming,
  hidden: true,
  run(editor, _, { teamId, name }) {
    const all = teamsOf(editor.stage);
    if (all.some(({ id, fields }) => id !== teamId && fold(fields.name) === fold(name))) {
      refuse('teams.nameTaken', { name });
    }
    const number = (all.at(-1)?.fields.number ?? 0) + 1;
    const old = teamId === undefined ? { number } : teamWithId(editor.stage, teamId).fields;
    editor.putRecord(teams, { ...old, name }, teamId);
  },
};

/** The games stay, as individual games. */
const removeTeams: SportCommand<Go, 'stage', SomeTeams> = {
  id: 'removeTeams',
  on: 'stage',
  input: SomeTeams,
  hidden: true,
  run(editor, _, { teamId }) {
    const chosen = chosenTeams(editor.stage, teamId);
    if (chosen.some(({ fields }) => fields.boards.length > 0)) {
      editor.warn(message('teams.removes', { names: chosen.map(({ fields }) => fields.name) }));
    }
    for (const { id } of chosen) editor.removeRecord(id);
  },
};

/** The player leaves any other board of the round, and also fills this board's empty rounds. */
const seatPlayer: SportCommand<Go, 'round', Seating> = {
  id: 'seatPlayer',
  on: 'round',
  input: Seating,
  hidden: true,
  run(editor, round, { teamId, board, player = null, allRounds }) {
    const { stage } = editor;
    const size = stage.settings.teamSize;
    if (board > size) refuse('teams.noSuchBoard', { board, size });
    const own = teamWithId(stage, teamId);
    const all = teamsOf(stage);
    const isFree = (on: number): boolean =>
      !teamMatches(stage, on).has(teamId) &&
      all.every(({ fields }) => !lineUpOf(fields, on, size).includes(player));
    relist(editor, all, (lineUp, on, team) => {
      const isChosen = allRounds || on === round;
      return lineUp.map((id, at) => {
        if (team !== own || at !== board - 1) return isChosen && id === player ? null : id;
        return isChosen || (id === null && player !== null && isFree(on)) ? player : id;
      });
    });
  },
};

function rearrange(
  id: string,
  change: (lineUp: LineUp, stage: GoStage) => LineUp,
): SportCommand<Go, 'round', SomeRounds> {
  return {
    id,
    on: 'round',
    input: SomeRounds,
    hidden: true,
    run(editor, round, { teamId, allRounds }) {
      const { stage } = editor;
      relist(editor, chosenTeams(stage, teamId), (lineUp, on) =>
        allRounds || on === round ? change(lineUp, stage) : lineUp,
      );
    },
  };
}

function byRating(lineUp: LineUp, stage: GoStage): LineUp {
  const seated = lineUp.filter((id) => id !== null);
  seated.sort((a, b) => cardOf(stage, b).rating - cardOf(stage, a).rating);
  return lineUp.map((_, at) => seated[at] ?? null);
}

class Numbering {
  @Int({ hidden: true }) teamId!: number;
  @Int({ min: 1, max: 9999, key: 'teamNumber' }) number!: number;
}

/** A team that holds the number takes the old one. */
const numberTeam: SportCommand<Go, 'stage', Numbering> = {
  id: 'numberTeam',
  on: 'stage',
  input: Numbering,
  hidden: true,
  run(editor, _, { teamId, number }) {
    const { fields } = teamWithId(editor.stage, teamId);
    const holder = teamsOf(editor.stage).find((team) => team.fields.number === number);
    if (holder) editor.putRecord(teams, { ...holder.fields, number: fields.number }, holder.id);
    editor.putRecord(teams, { ...fields, number }, teamId);
  },
};

const numberTeams: SportCommand<Go, 'stage'> = {
  id: 'numberTeams',
  on: 'stage',
  hidden: true,
  run(editor) {
    const { stage } = editor;
    teamsOf(stage)
      .sort((a, b) => meanRating(stage, b.fields) - meanRating(stage, a.fields))
      .forEach(({ id, fields }, at) => editor.putRecord(teams, { ...fields, number: at + 1 }, id));
  },
};

/** An entry list often has a column for the team. Its strongest players get the boards. */
const teamsFromEntries: SportCommand<Go, 'stage'> = {
  id: 'teamsFromEntries',
  on: 'stage',
  hidden: true,
  run(editor) {
    const { stage } = editor;
    const known = teamsOf(stage);
    const seated = new Set(known.flatMap(({ fields }) => fields.boards.map((row) => row.player)));
    const free = stage.entrants.filter(
      ({ id, team }) =>
        team && !seated.has(id) && known.every(({ fields }) => fold(fields.name) !== fold(team)),
    );
    if (free.length === 0) refuse('teams.noneInEntries');
    let number = known.at(-1)?.fields.number ?? 0;
    for (const members of groupBy(free, ({ team }) => fold(team)).values()) {
      const ids = members.map(({ id }) => id);
      const boards = byRating(ids, stage)
        .slice(0, stage.settings.teamSize)
        .map((player, at) => ({ board: at + 1, player: player! }));
      editor.putRecord(teams, { number: ++number, name: members[0].team, boards });
    }
  },
};

export const lineUpCommands: SportCommand<Go>[] = [
  nameTeam,
  removeTeams,
  seatPlayer,
  rearrange('orderBoards', byRating),
  rearrange('emptyBoards', (lineUp) => lineUp.map(() => null)),
  numberTeam,
  numberTeams,
  teamsFromEntries,
];
