// The games that make up a pairing: one, a micro-match's two, or a team match's boards.

import { entriesOf, EntryRef, Int, List, refuse, Str, upTo } from 'agon/sdk';
import type { EntryId, RecordList, SportCommand } from 'agon/sdk';
import type { Board, Draughts, Player, Score, Stage } from './fields';
import { gamesIn } from './points';

export type Someone = Player['player'];

class LineUp {
  @EntryRef({ hidden: true }) team!: number;
  @Int({ hidden: true }) round!: number;
  @List(Int(), { hidden: true }) playerIds: number[] = [];
}

export const lineUps: RecordList<LineUp> = {
  id: 'lineUps',
  fields: LineUp,
  hidden: true,
  ofPlay: true,
};

const storedLineUp = (
  stage: Stage,
  id: EntryId,
  round: number,
): { id: number; fields: LineUp } | undefined =>
  stage.records(lineUps).find(({ fields }) => fields.team === id && fields.round === round);

/** Unless a line-up was given, a team plays in the order of its roster. */
function lineUpOf(stage: Stage, id: EntryId, round: number): readonly (Someone | undefined)[] {
  const { people } = stage.entrant(id);
  const chosen = storedLineUp(stage, id, round)?.fields.playerIds;
  return chosen?.map((playerId) => people.find((person) => person.id === playerId)) ?? people;
}

export interface SingleGame {
  /** Of the first side and of the second; a team may lack somebody. */
  readonly people: readonly (Someone | undefined)[];
  /** The side that has White. */
  readonly white: 0 | 1;
  /** As the first side sees it. */
  readonly score: Score | undefined;
}

export function singleGames(stage: Stage, board: Board): SingleGame[] {
  const { contest } = stage.settings;
  return upTo(gamesIn(stage.settings)).map((at) => ({
    people: entriesOf(board).map((id) =>
      contest === 'team' ? lineUpOf(stage, id, board.round)[at] : stage.entrant(id).player,
    ),
    white: at % 2 === 0 ? 0 : 1,
    score: contest === 'game' ? (board.result ?? undefined) : board.result?.games[at],
  }));
}

export const nameOf = (person: Someone | undefined): string =>
  person ? `${person.name} ${person.firstName}`.trim() : '';

/** As tables and game records write it: `Surname, First`. */
export const listedName = ({ name, firstName }: Someone): string =>
  firstName ? `${name}, ${firstName}` : name;

class Positions {
  @Str() firstLineUp = '';
  @Str() secondLineUp = '';
}

export const setLineUps: SportCommand<Draughts, 'match', Positions> = {
  id: 'lineUp',
  on: 'match',
  input: Positions,
  offered: ({ settings }) => settings.contest === 'team',
  run(editor, board, { firstLineUp, secondLineUp }) {
    const { stage } = editor;
    const { contest, boards } = stage.settings;
    if (contest !== 'team') refuse('lineUp.noTeams');
    entriesOf(board).forEach((team, side) => {
      const typed = [firstLineUp, secondLineUp][side].split(/[\s,;]+/).filter(Boolean);
      if (typed.length === 0) return;
      const { name, people } = stage.entrant(team);
      const playerIds = [...new Set(typed.flatMap((text) => people[Number(text) - 1]?.id ?? []))];
      if (typed.length !== boards || playerIds.length !== boards)
        refuse('lineUp.unreadable', { name, boards, size: people.length });
      const { round } = board;
      editor.putRecord(lineUps, { team, round, playerIds }, storedLineUp(stage, team, round)?.id);
    });
  },
};
