// Pairing and scoring in the cells of the round-robin grid.

import { Choice, EntryRef, refuse, rotationRounds } from 'agon/sdk';
import type { EntryId, SportCommand, StageEditor } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Go, Verdict } from '../fields';
import { fieldBefore } from '../pairing/field';
import { doubtsAbout, gameOf } from '../pairing/game';
import { fitsGrid, gamesBetween, gridPlayers, MAX_GRID, roundFor } from '../round-robin';

/** Adds a round to the event where the game needs one. */
function pair(editor: StageEditor<Go>, ids: readonly EntryId[]): void {
  const cards = ids.map((id) => cardOf(editor.stage, id));
  if (gamesBetween(cards[0], cards[1]).length > 0) return;
  const [first, second] = cards.map(({ entrant }) => entrant.name);
  const round =
    roundFor(gridPlayers(editor.stage), cards) ?? refuse('grid.noRound', { first, second });
  if (round > editor.stage.settings.rounds) editor.updateSettings({ rounds: round });
  const field = fieldBefore(editor.stage, round);
  const [a, b] = ids.map(field.seat);
  for (const doubt of doubtsAbout(a, b)) editor.warn(doubt.message);
  editor.addMatch(gameOf(a, b, field));
}

const MARKS = ['open', 'win', 'loss', 'jigo', 'none'] as const;
export type Mark = (typeof MARKS)[number];

class CellMark {
  @EntryRef({ hidden: true }) player!: number;
  @EntryRef({ hidden: true }) opponent!: number;
  /** As `player` sees it. `open` is a game without a result, and `none` is no game. */
  @Choice(MARKS, { hidden: true }) mark!: Mark;
}

const markCell: SportCommand<Go, 'stage', CellMark> = {
  id: 'markCell',
  on: 'stage',
  input: CellMark,
  hidden: true,
  run(editor, _, { player, opponent, mark }) {
    const [own, other] = [player, opponent].map((id) => editor.stage.entrant(id).id);
    if (own === other) refuse('grid.diagonal');
    if (mark !== 'none') pair(editor, [own, other]);
    const turn = gamesBetween(cardOf(editor.stage, own), cardOf(editor.stage, other)).at(-1);
    if (!turn) return;
    if (mark === 'none') return editor.removeMatch(turn.game.id);
    const winner: Verdict = (mark === 'win') === turn.white ? 'white' : 'black';
    const verdict = mark === 'jigo' ? mark : winner;
    editor.updateMatch(turn.game.id, {
      result: mark === 'open' ? null : { verdict, byDefault: false },
    });
  },
};

/** Round by round, so that each game's colours can make up for those before it. */
const pairAllPlayAll: SportCommand<Go, 'stage'> = {
  id: 'pairAllPlayAll',
  on: 'stage',
  hidden: true,
  run(editor) {
    if (!fitsGrid(editor.stage)) refuse('grid.size', { max: MAX_GRID });
    const players = gridPlayers(editor.stage).map(({ entrant }) => entrant);
    for (const seats of rotationRounds(players.length).flat()) {
      const two = seats.map((at) => players[at]);
      const ids = two.map(({ id }) => id);
      if (two.every(({ status }) => status === 'active')) pair(editor, ids);
    }
  },
};

export const roundRobinCommands: SportCommand<Go>[] = [markCell, pairAllPlayAll];
