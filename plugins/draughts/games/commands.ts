// Attaching game records to boards.

import { entriesOf, Flag, Int, message, refuse, sameData, Str } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import type { Draughts } from '../fields';
import { gamesIn, outcomeOf } from '../points';
import { totalText } from '../results';
import { gameRecords, keptGames, ownTags, seatingOf } from './attached';
import type { Seating } from './attached';
import { readPdn, resultIn } from './pdn';
import type { PdnGame } from './pdn';

/** A result that stands is never replaced; where the record disagrees, the arbiter is told. */
function reconcile(
  editor: StageEditor<Draughts>,
  game: PdnGame,
  { board }: Seating,
  take: boolean,
): void {
  const { settings } = editor.stage;
  const result = settings.contest === 'game' && resultIn(game, settings.scale);
  if (!result) return;
  if (!board.result) return take ? editor.updateMatch(board.id, { result }) : undefined;
  const [recorded, entered] = [result, board.result].map((r) =>
    outcomeOf(r.first, r.second, settings),
  );
  if (recorded === entered) return;
  editor.warn(
    message('pdn.otherResult', {
      round: board.round,
      board: board.number!,
      recorded: totalText(result, settings),
      entered: totalText(board.result, settings),
    }),
  );
}

function attach(editor: StageEditor<Draughts>, game: PdnGame, { board, part }: Seating): void {
  const [first, second] = entriesOf(board);
  const { round } = board;
  const old = editor.stage
    .records(gameRecords)
    .find(({ fields: f }) => f.round === round && f.first === first && f.part === part);
  const values = { round, first, second, part, tags: ownTags(game.tags), moves: game.moves };
  editor.putRecord(gameRecords, values, old?.id);
}

class Upload {
  /** The file's bytes, since its encoding is not known until it is read. */
  @Str({ hidden: true, maxLength: 8_000_000 }) base64!: string;
  @Flag() takeResults = false;
}

const attachGames: SportCommand<Draughts, 'stage', Upload> = {
  id: 'attachGames',
  on: 'stage',
  hidden: true,
  input: Upload,
  run(editor, _, { base64, takeResults }) {
    const waiting = keptGames(editor.stage).filter(({ seating }) => !seating);
    for (const { tags, moves } of readPdn(Buffer.from(base64, 'base64'))) {
      const game = { tags, moves };
      const seating = seatingOf(editor.stage, game);
      const old = waiting.find((kept) => sameData([kept.tags, kept.moves], [tags, moves]));
      if (seating) {
        if (old) editor.removeRecord(waiting.splice(waiting.indexOf(old), 1)[0].id);
        reconcile(editor, game, seating, takeResults);
        attach(editor, game, seating);
      } else editor.putRecord(gameRecords, { ...game, stageId: editor.stage.id }, old?.id);
    }
  },
};

class Assignment {
  @Int({ hidden: true }) recordId!: number;
  @Int({ hidden: true, min: 0 }) part = 0;
}

const assignGame: SportCommand<Draughts, 'match', Assignment> = {
  id: 'assignGame',
  on: 'match',
  hidden: true,
  input: Assignment,
  run(editor, board, { recordId, part }) {
    const games = keptGames(editor.stage);
    const game = games.find(({ id }) => id === recordId) ?? refuse('pdn.gone');
    if (board.bye || part >= gamesIn(editor.stage.settings)) refuse('pdn.noSuchGame');
    if (games.some(({ seating }) => seating?.board === board && seating.part === part))
      editor.warn(message('pdn.replaces', { round: board.round, board: board.number! }));
    editor.removeRecord(game.id);
    reconcile(editor, game, { board, part }, false);
    attach(editor, game, { board, part });
  },
};

export const gameCommands: SportCommand<Draughts>[] = [attachGames, assignGame];
