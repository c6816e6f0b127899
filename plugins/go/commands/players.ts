// The director's own actions on players' ranks, ratings and starting scores.

import { Choice, Decimal, Int, message, refuse } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { barScore, startingScore } from '../cards';
import type { Go, GoEntrant } from '../fields';
import { evenLimits } from '../groups';
import { isMcMahon, MAX_CATEGORIES } from '../settings';
import { egfRating, parseRank, rankFromRating, rankLabel, rankOf } from '../strength';
import { clamp, ratingFromRank, STRONGEST, WEAKEST } from '../strength';

function warnIfUnderWay(editor: StageEditor<Go>): void {
  if (editor.stage.rounds.length > 0) editor.warn(message('entries.underWay'));
}

/** The correction is at most -1 to +2, so a group takes only players who start near it. */
function moveToGroup(id: string, aboveBar: number): SportCommand<Go, 'entries'> {
  return {
    id,
    on: 'entries',
    offered: ({ settings }) => isMcMahon(settings),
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
  offered: ({ settings }) => isMcMahon(settings),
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

function shiftRanks(id: string, by: number): SportCommand<Go, 'entries'> {
  return setRanks(id, (player) => {
    const rank = rankOf(player);
    return clamp(rank + by, WEAKEST, STRONGEST) === rank ? null : rank + by;
  });
}

const ratingFromRanks: SportCommand<Go, 'entries'> = {
  id: 'ratingFromRank',
  on: 'entries',
  run(editor, entrants) {
    for (const { id, player } of entrants) {
      editor.updateEntry(id, {
        rating: ratingFromRank(rankOf(player.fields)),
        ratingOrigin: 'INI',
      });
    }
  },
};

class CategoryCount {
  @Int({ min: 1, max: MAX_CATEGORIES, key: 'categoryCount' }) count = 3;
}

const splitCategories: SportCommand<Go, 'stage', CategoryCount> = {
  id: 'splitCategories',
  on: 'stage',
  input: CategoryCount,
  run(editor, _, { count }) {
    const entered = editor.stage.entrants.filter(({ status }) => status !== 'waiting');
    const ranks = entered.map(({ player }) => rankOf(player.fields));
    const different = new Set(ranks).size;
    if (count > 1 && different < count) refuse('groups.tooFewRanks', { different, wanted: count });
    editor.updateSettings({ categoryLimits: evenLimits(ranks, count).map(rankLabel) });
  },
};

export const playerCommands: SportCommand<Go>[] = [
  moveToGroup('toBarPlus2', 2),
  moveToGroup('toBarPlus1', 1),
  moveToGroup('toBar', 0),
  moveToGroup('toBarMinus1', -1),
  resetStartingScore,
  setRanks('rankFromRating', ({ rating }) =>
    rating === undefined ? null : rankFromRating(rating),
  ),
  setRanks('rankFromGrade', ({ grade }) => parseRank(grade)),
  shiftRanks('rankUp', 1),
  shiftRanks('rankDown', -1),
  ratingFromRanks,
  convertRating,
  splitCategories,
];
