// The order in which the teams came out of the hat, which is the initial ranking.

import { fold, message, refuse, Str } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import type { Entry, Scrabble } from '../fields';
import { initialOrder } from '../people';
import { INTERCLUB } from '../settings';
import { codeOf } from './codes';

function number(editor: StageEditor<Scrabble>, order: readonly Entry[]): void {
  const { rounds, entrants } = editor.stage;
  if (rounds.length > 0) editor.warn(message('teams.orderAfterClosing'));
  const others = entrants.filter((team) => !order.includes(team));
  for (const [at, { id }] of [...order, ...others].entries()) {
    editor.updateEntry(id, { number: at + 1 });
  }
}

class TypedOrder {
  @Str({ maxLength: 1000, key: 'drawOrder' }) codes!: string;
}

export const typeOrder: SportCommand<Scrabble, 'stage', TypedOrder> = {
  id: 'typeOrder',
  on: 'stage',
  input: TypedOrder,
  formats: [INTERCLUB],
  run(editor, _, { codes }) {
    const { stage } = editor;
    const teams = initialOrder(stage);
    const order = (codes.match(/[^\s,;]+/g) ?? []).map(
      (code) =>
        teams.find((team) => fold(codeOf(stage, team)) === fold(code)) ??
        refuse('teams.unknownCode', { code, known: teams.map((team) => codeOf(stage, team)) }),
    );
    const twice = order.find((team, at) => order.indexOf(team) < at);
    if (twice) refuse('teams.drawnTwice', { name: twice.name });
    const missing = teams.filter((team) => !order.includes(team));
    if (missing.length > 0) {
      const names = missing.map((team) => `${team.name} (${codeOf(stage, team)})`);
      refuse('teams.notDrawn', { names });
    }
    number(editor, order);
  },
};

export const drawLots: SportCommand<Scrabble, 'stage'> = {
  id: 'drawLots',
  on: 'stage',
  formats: [INTERCLUB],
  run: (editor) => number(editor, editor.random.shuffle(initialOrder(editor.stage))),
};
