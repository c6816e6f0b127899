// The Swiss system in the FMJD's style, as a format.

import { entriesOf, error, isOpen, notice } from 'agon/sdk';
import type { DrawTask, EntryId, Format, Problem } from 'agon/sdk';
import { isStarred } from '../fields';
import type { Draughts, Stage } from '../fields';
import { fixStartNumbers } from '../start-numbers';
import { rematchWarnings, starRemark } from './by-hand';
import { swissReport } from './report';
import { pairRound, seated, whyUnpairable } from './round';
import type { Paired } from './round';
import { seatBefore } from './seats';

function check({ stage, rounds }: DrawTask<Draughts>): Problem[] {
  const [{ number: round, pool }] = rounds;
  if (rounds.length > 1) return [error('pairing.oneAtATime')];
  if (round > 1 && stage.round(round - 1).games.length === 0)
    return [error('draw.earlierFirst', { round: round - 1 })];
  const waiting = stage.rounds.find(({ number, games }) => number < round && games.some(isOpen));
  if (waiting) {
    const boards = waiting.games.filter(isOpen).map(({ number }) => String(number));
    return [error('pairing.resultsMissing', { round: waiting.number, boards })];
  }
  if (pool.length === 1 && stage.round(round).games.length === 0) return [error('pairing.tooFew')];
  const isShort = round === 1 && stage.settings.rounds >= pool.length + (pool.length % 2);
  const params = { players: pool.length, rounds: stage.settings.rounds };
  return isShort && stage.rounds.length === 0 ? [notice('pairing.tooManyRounds', params)] : [];
}

const pairKey = (ids: readonly EntryId[]): string => String(ids.toSorted((a, b) => a - b));

/**
 * Pairing only a chosen part of the field is choosing the boards. Such a board goes without a
 * star only where the whole field, less the starred boards, would give it too.
 */
function chosenBoards(stage: Stage, round: number, boards: readonly Paired[]): Set<Paired> {
  const { games, byes } = stage.round(round);
  const fixed = new Set([...games, ...byes].filter(isStarred).flatMap(entriesOf));
  const field = stage.entrants.filter((p) => stage.attends(p, round) && !fixed.has(p.id));
  const paired = new Set(boards.flatMap(({ ids }) => ids));
  if (field.every(({ id }) => paired.has(id))) return new Set();
  const ids = field.map(({ id }) => id);
  const whole = new Set(pairRound(stage, round, ids)?.map((board) => pairKey(board.ids)));
  return new Set(boards.filter((board) => !whole.has(pairKey(board.ids))));
}

export const swiss: Format<Draughts> = {
  id: 'swiss',
  version: 1,
  draws: 'next',
  sides: { count: 2, maxSize: 1 },
  check,
  draw({ stage, rounds: [{ number: round, pool }] }) {
    const ids = pool.map(({ id }) => id);
    const boards = pairRound(stage, round, ids);
    if (!boards) return { matches: [], problems: [whyUnpairable(stage, round, ids)] };
    const chosen = chosenBoards(stage, round, boards);
    return {
      matches: boards.map((board) => ({
        round,
        bye: board.ids.length === 1,
        sides: board.ids.map((id) => [id]),
        fields: { basis: board.basis, starred: chosen.has(board) },
      })),
      problems: boards.flatMap((board) => rematchWarnings(stage, board.ids, round)),
    };
  },
  report: swissReport,
  arrange(stage, round, players) {
    const seats = players.map(({ id }) => seatBefore(stage, round, id));
    const { ids, basis } = seated(stage, round, seats, stage.round(round).games.length);
    return {
      sides: ids.map((id) => [id]),
      fields: { basis },
      problems: rematchWarnings(stage, ids, round),
    };
  },
  remark: starRemark,
  advance: fixStartNumbers,
};
