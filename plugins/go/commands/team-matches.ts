// Pairing two teams by hand, and changing a match as a whole.

import { Int, message, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import type { Game, Go, GoStage } from '../fields';
import { fieldBefore } from '../pairing/field';
import { doubtsAbout, gameOf, handicapOf } from '../pairing/game';
import { obstacleTo, teamMatches } from '../teams/matches';
import { EVERY_ROUND, lineUpOf } from '../teams/line-ups';
import { teamStandings } from '../teams/standings';
import { swapSides } from './games';
import { teamWithId } from './line-ups';

class OfTeam {
  @Int({ hidden: true }) teamId!: number;
}

class TwoTeams extends OfTeam {
  @Int({ hidden: true }) opponentId!: number;
}

class FirstTable extends OfTeam {
  @Int({ min: 1, max: 99_000, key: 'firstTable' }) table!: number;
}

function gamesOfMatch(stage: GoStage, round: number, teamId: number): Game[] {
  const { name } = teamWithId(stage, teamId).fields;
  const match = teamMatches(stage, round).get(teamId) ?? refuse('teams.noMatch', { name, round });
  return match.boards.flatMap((turn) => turn?.game ?? []);
}

/** The first of enough free tables in a row. */
function freeTables(games: readonly Game[], count: number): number {
  const taken = new Set(games.map(({ number }) => number));
  let first = 1;
  for (let table = 1; table < first + count; table++) if (taken.has(table)) first = table + 1;
  return first;
}

/** Board 1 takes its colours as any game does. The others alternate, unless a handicap decides. */
const pairTeams: SportCommand<Go, 'round', TwoTeams> = {
  id: 'pairTeams',
  on: 'round',
  input: TwoTeams,
  hidden: true,
  run(editor, round, { teamId, opponentId }) {
    const { stage } = editor;
    const { settings } = stage;
    if (teamId === opponentId) refuse('teams.againstItself');
    const field = fieldBefore(stage, round);
    const pair = [teamId, opponentId].map((id) => teamWithId(stage, id).fields);
    const [own, other] = pair.map((team) => {
      const problem = obstacleTo(stage, team, round);
      if (problem) refuse('problem.at', { place: team.name, problem });
      return lineUpOf(team, round, settings.teamSize).map((id) => field.seat(id!));
    });
    const met = EVERY_ROUND.filter(
      (on) => teamMatches(stage, on).get(teamId)?.opponent.id === opponentId,
    );
    if (met.length > 0) {
      const [first, second] = pair.map(({ name }) => name);
      editor.warn(message('pairing.rematch', { first, second, rounds: met.map(String) }));
    }
    const leads = gameOf(own[0], other[0], field).sides[0][0] === own[0].id;
    const table = freeTables(stage.round(round).games, own.length);
    own.forEach((a, at) => {
      const b = other[at];
      const game = gameOf(a, b, field);
      const [white, black] = leads === (at % 2 === 0) ? [a, b] : [b, a];
      const sides = handicapOf(a, b, settings) > 0 ? game.sides : [[white.id], [black.id]];
      if (met.length === 0) for (const doubt of doubtsAbout(a, b)) editor.warn(doubt.message);
      editor.updateMatch(editor.addMatch({ ...game, sides }), { number: table + at });
    });
  },
};

function onMatch(
  id: string,
  change: (editor: StageEditor<Go>, games: readonly Game[]) => void,
): SportCommand<Go, 'round', OfTeam> {
  return {
    id,
    on: 'round',
    input: OfTeam,
    hidden: true,
    run: (editor, round, { teamId }) => change(editor, gamesOfMatch(editor.stage, round, teamId)),
  };
}

const unpairTeams = onMatch('unpairTeams', (editor, games) => {
  for (const { id } of games) editor.removeMatch(id);
});

/** A handicap keeps deciding the colours of its own board. */
const flipMatch = onMatch('flipMatch', (editor, games) => {
  const even = games.filter(({ fields }) => fields.handicap === 0);
  if (even.length === 0) refuse('teams.onlyHandicaps');
  for (const game of even) swapSides(editor, game);
});

/** Games that hold the wanted tables take those that become free. */
const moveMatch: SportCommand<Go, 'round', FirstTable> = {
  id: 'moveMatch',
  on: 'round',
  input: FirstTable,
  hidden: true,
  run(editor, round, { teamId, table }) {
    const games = gamesOfMatch(editor.stage, round, teamId);
    const isWanted = ({ number }: Game): boolean =>
      number! >= table && number! < table + games.length;
    const freed = games.filter((game) => !isWanted(game)).map(({ number }) => number!);
    const displaced = editor.stage
      .round(round)
      .games.filter((game) => isWanted(game) && games.every(({ id }) => id !== game.id));
    displaced.forEach(({ id }, at) => editor.updateMatch(id, { number: freed[at] }));
    games.forEach(({ id }, at) => editor.updateMatch(id, { number: table + at }));
  },
};

/** Games outside any match follow, in their order. */
const renumberMatches: SportCommand<Go, 'round'> = {
  id: 'renumberMatches',
  on: 'round',
  hidden: true,
  run(editor, round) {
    const { stage } = editor;
    const inMatches = teamStandings(stage, round - 1).flatMap(({ team }) =>
      teamMatches(stage, round).has(team.id) ? gamesOfMatch(stage, round, team.id) : [],
    );
    const ids = new Set([...inMatches, ...stage.round(round).games].map(({ id }) => id));
    [...ids].forEach((id, at) => editor.updateMatch(id, { number: at + 1 }));
  },
};

export const teamMatchCommands: SportCommand<Go>[] = [
  pairTeams,
  unpairTeams,
  flipMatch,
  moveMatch,
  renumberMatches,
];
