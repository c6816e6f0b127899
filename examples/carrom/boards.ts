// What the screen "Boards" shows: the games that are still being played.

import { entriesOf, isOpen } from 'agon/sdk';
import type { SportScreen } from 'agon/sdk';
import type { Carrom } from './rules';

export interface BoardsView {
  readonly target: number;
  readonly open: readonly { matchId: number; board: number | null; names: string[] }[];
}

export const boardsScreen: SportScreen<Carrom> = {
  id: 'boards',
  view: (stage): BoardsView => ({
    target: stage.settings.target,
    open: stage.rounds
      .flatMap(({ games }) => games.filter(isOpen))
      .map((game) => ({
        matchId: game.id,
        board: game.number,
        names: entriesOf(game).map((id) => stage.entrant(id).name),
      })),
  }),
};
