// One team match: its live totals, then a row for each board. What is typed stays until it is stored,
// or dropped with Escape.

import { signed } from 'agon/sdk/basics';
import { complain, IconCheck, remarksOf, useCommands, useWords } from 'agon/sdk/ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { winsText } from '../../figures';
import { gameText, NOTHING } from '../../results/notation';
import { addValues, gameValue, matchValue } from '../../results/values';
import type { TeamMatchView } from '../../views/board-entry';
import { BoardRow, focusBox } from './BoardRow';
import { draftOf, gameIn } from './draft';
import type { Draft } from './draft';

export interface Spot {
  readonly match: TeamMatchView;
  readonly board: number;
}

export const isTypable = ({ match, board }: Spot): boolean =>
  match.boards[board].seats.some(({ isDummy }) => !isDummy);

export function focusBoard({ match, board }: Spot): void {
  const { starter, seats } = match.boards[board];
  focusBox(`${match.id} ${board}`, seats[starter].isDummy ? 1 - starter : starter);
}

interface MatchRowsProps {
  readonly match: TeamMatchView;
  readonly hidden: boolean;
  readonly onLeave: (spot: Spot) => void;
  readonly onStep: (spot: Spot, by: number) => void;
}

export function MatchRows({ match, hidden, onLeave, onStep }: MatchRowsProps): ReactNode {
  const { t } = useWords();
  const { run } = useCommands();
  const [drafts, setDrafts] = useState<readonly (Draft | null)[]>(match.boards.map(() => null));
  if (hidden) return null;

  const put = (board: number, draft: Draft | null, onlyOver?: Draft): void =>
    setDrafts((now) => (onlyOver && now[board] !== onlyOver ? now : now.with(board, draft)));

  const store = async (board: number, draft: Draft): Promise<void> => {
    const game = gameIn(draft, match.boards[board]);
    const text = game ? gameText(game) : '';
    if ((text || NOTHING) === draft.seen) return put(board, null);
    const sent = { ...draft, sent: true };
    put(board, sent);
    try {
      const input = { matchId: match.id, board: board + 1, text, seen: draft.seen };
      put(board, (await run('scrabble.board', input)) ? null : draft, sent);
    } catch (thrown) {
      const [{ text: cause }] = remarksOf(thrown, t);
      put(board, { ...draft, fault: cause }, sent);
      complain(t('results.notStored', { text, number: match.boards[board].table ?? '', cause }));
    }
  };

  const live = match.boards.map((board, at) =>
    drafts[at] ? gameIn(drafts[at], board) : board.game,
  );
  const games = live.filter((game) => game !== null);
  const isWhole = games.length === live.length;
  const isStored = isWhole && drafts.every((draft) => !draft);
  const totals = [0, 1].map((side) =>
    addValues(games.map((game) => gameValue(game, side, match.tariff))),
  );
  const points = [0, 1].map((side) => matchValue(games, side, match.tariff).points);
  return (
    <tbody data-state={isStored ? 'stored' : 'open'}>
      <tr className="match">
        <td className="number">{isStored && <IconCheck size={15} />}</td>
        <td>{match.teams[0].name}</td>
        <td className="scores">
          {isWhole
            ? `${t('criterion.points.short')} ${points.join(' : ')}`
            : t('typing.boardsIn', { count: games.length })}
        </td>
        <td>{match.teams[1].name}</td>
        <td className="pair">
          {games.length > 0 && totals.map(({ halves }) => winsText(halves, t)).join(' : ')}
        </td>
        <td className="pair">
          {games.length > 0 && totals.map(({ diff }) => signed(diff)).join(' : ')}
        </td>
        <td />
      </tr>
      {match.boards.map((view, board) => (
        <BoardRow
          key={board}
          id={`${match.id} ${board}`}
          match={match}
          board={view}
          shown={drafts[board] ?? draftOf(view)}
          game={live[board]}
          isTouched={drafts[board] !== null}
          onChange={(draft) => put(board, draft)}
          onStep={(by) => onStep({ match, board }, by)}
          onFinish={(draft) => {
            // The focus moves at once, so that a fast typist loses no key.
            onLeave({ match, board });
            void store(board, draft);
          }}
        />
      ))}
    </tbody>
  );
}
