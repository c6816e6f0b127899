// The director's own actions on games, rounds and players.

import { Choice, Decimal, entriesOf, message, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { barScore, cardOf, startingScore } from './cards';
import type { Go, GoEntrant, Verdict } from './fields';
import { inTableOrder } from './pairing/game';
import { egfRating, parseRank, rankFromRating, rankLabel } from './strength';

const MIRRORED: Partial<Record<Verdict, Verdict>> = { white: 'black', black: 'white' };

/** Whoever had won still has. */
const swapColours: SportCommand<Go, 'match'> = {
  id: 'swapColours',
  on: 'match',
  run(editor, { id, bye, sides, result, fields }) {
    if (bye) refuse('game.byeHasNoColour');
    if (fields.handicap > 0) editor.warn(message('game.stonesChangeHands'));
    editor.updateMatch(id, {
      sides: sides.map((side) => side.entries).toReversed(),
      result: result && { ...result, verdict: MIRRORED[result.verdict] ?? result.verdict },
      fields: { knownColor: true },
    });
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

function warnIfUnderWay(editor: StageEditor<Go>): void {
  if (editor.stage.rounds.length > 0) editor.warn(message('entries.underWay'));
}

/** The correction is at most -1 to +2, so a group takes only players who start near it. */
function moveToGroup(id: string, aboveBar: number): SportCommand<Go, 'entries'> {
  return {
    id,
    on: 'entries',
    run(editor, entrants) {
      const { settings } = editor.stage;
      warnIfUnderWay(editor);
      for (const entrant of entrants) {
        const own = startingScore(entrant, settings) - entrant.fields.smmsCorrection;
        const target = barScore(settings) + aboveBar;
        const smmsCorrection = target - own;
        if (smmsCorrection > 2) refuse('entries.farBelowBar', { name: entrant.name, own, target });
        editor.updateEntry(entrant.id, { smmsCorrection });
      }
    },
  };
}

const resetStartingScore: SportCommand<Go, 'entries'> = {
  id: 'resetStartingScore',
  on: 'entries',
  run(editor, entrants) {
    warnIfUnderWay(editor);
    for (const { id } of entrants) editor.updateEntry(id, { smmsCorrection: 0 });
  },
};

/** Players for whom `derive` has no rank keep theirs. */
function setRanks(
  id: string,
  derive: (player: GoEntrant['player']['fields']) => number | null,
): SportCommand<Go, 'entries'> {
  return {
    id,
    on: 'entries',
    run(editor, entrants) {
      const ranks = entrants.map(({ player }) => derive(player.fields));
      if (ranks.every((rank) => rank === null)) refuse(`command.${id}.nothing`);
      warnIfUnderWay(editor);
      ranks.forEach((rank, at) => {
        if (rank !== null) editor.updateEntry(entrants[at].id, { rank: rankLabel(rank) });
      });
    },
  };
}

class ListRating {
  @Choice(['EGF', 'FFG', 'AGA'], { literal: true, key: 'federation' })
  origin: 'EGF' | 'FFG' | 'AGA' = 'FFG';

  @Decimal({ min: -9999, max: 9999, key: 'listValue' }) value!: number;
}

const convertRating: SportCommand<Go, 'entries', ListRating> = {
  id: 'convertRating',
  on: 'entries',
  input: ListRating,
  run(editor, entrants, { origin, value }) {
    const values = { rating: egfRating(origin, value), ratingOrigin: `${origin} : ${value}` };
    for (const { id } of entrants) editor.updateEntry(id, values);
  },
};

export const commands: SportCommand<Go>[] = [
  swapColours,
  renumberTables,
  moveToGroup('toBarPlus2', 2),
  moveToGroup('toBarPlus1', 1),
  moveToGroup('toBar', 0),
  moveToGroup('toBarMinus1', -1),
  resetStartingScore,
  setRanks('rankFromRating', ({ rating }) =>
    rating === undefined ? null : rankFromRating(rating),
  ),
  setRanks('rankFromGrade', ({ grade }) => parseRank(grade)),
  convertRating,
];
