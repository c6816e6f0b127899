// The director's own actions on games and rounds.

import { entriesOf, message, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { cardOf } from '../cards';
import type { Game, Go, Verdict } from '../fields';
import { inTableOrder } from '../pairing/game';

const MIRRORED: Partial<Record<Verdict, Verdict>> = { white: 'black', black: 'white' };

/** Whoever had won still has. */
export function swapSides(editor: StageEditor<Go>, { id, sides, result }: Game): void {
  editor.updateMatch(id, {
    sides: sides.map((side) => side.entries).toReversed(),
    result: result && { ...result, verdict: MIRRORED[result.verdict] ?? result.verdict },
    fields: { knownColor: true },
  });
}

const swapColours: SportCommand<Go, 'match'> = {
  id: 'swapColours',
  on: 'match',
  run(editor, game) {
    if (game.bye) refuse('game.byeHasNoColour');
    if (game.fields.handicap > 0) editor.warn(message('game.stonesChangeHands'));
    swapSides(editor, game);
  },
};

const renumberTables: SportCommand<Go, 'round'> = {
  id: 'renumberTables',
  on: 'round',
  run(editor, round) {
    const { stage } = editor;
    const games = inTableOrder(
      stage.round(round).games,
      (game) => entriesOf(game).map((id) => cardOf(stage, id)),
      { round, settings: stage.settings },
    );
    games.forEach(({ id }, at) => editor.updateMatch(id, { number: at + 1 }));
  },
};

export const gameCommands: SportCommand<Go>[] = [swapColours, renumberTables];
