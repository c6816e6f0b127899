// The arbiter's own actions on boards, rounds, players and the tournament.

import { Choice, entriesOf, Int, isOpen, message, refuse, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Board, Draughts } from './fields';
import { pairingOrder, seatAsPaired } from './pairing/seats';
import type { Seat } from './pairing/seats';
import { gamePointsFor } from './points';
import { ROUND_ROBIN } from './presets';
import { standings } from './ranking/standings';
import { resultOf, scoring } from './results';

/** Whoever had won still has. */
const swapColours: SportCommand<Draughts, 'match'> = {
  id: 'swapColours',
  on: 'match',
  run(editor, { id, bye, sides, result }) {
    if (bye) refuse('pairing.byeHasNoColour');
    editor.updateMatch(id, {
      sides: sides.map((side) => side.entries).toReversed(),
      result: result && scoring.mirror!(result),
    });
  },
};

const orderBoards: SportCommand<Draughts, 'round'> = {
  id: 'orderBoards',
  on: 'round',
  formats: ['swiss'],
  run(editor, round) {
    const { stage } = editor;
    const better = (board: Board): Seat =>
      entriesOf(board)
        .map((id) => seatAsPaired(stage, round, id))
        .sort(pairingOrder)[0];
    const boards = stage.round(round).games.map((board) => ({ id: board.id, seat: better(board) }));
    boards.sort((a, b) => pairingOrder(a.seat, b.seat));
    boards.forEach(({ id }, at) => editor.updateMatch(id, { number: at + 1 }));
  },
};

const numberByRule: SportCommand<Draughts, 'stage'> = {
  id: 'numberByRule',
  on: 'stage',
  offered: ({ rounds }) => rounds.length === 0,
  run(editor) {
    if (editor.stage.rounds.length > 0) refuse('numbers.fixed');
    for (const { id } of editor.stage.entrants)
      editor.updateEntry(id, { number: undefined, ruledNumber: undefined });
  },
};

/** In a round robin the games of somebody who leaves are already on the table. */
const withdrawAndForfeit: SportCommand<Draughts, 'entries'> = {
  id: 'withdrawAndForfeit',
  on: 'entries',
  offered: ({ rounds }) => rounds.length > 0,
  run(editor, players) {
    for (const { id, status } of players)
      if (status === 'active') editor.updateEntry(id, { status: 'withdrawn' });
    const { stage } = editor;
    const win = gamePointsFor('win', stage.settings);
    const open = players.flatMap(({ id }) => stage.matchesOf(id).filter(isOpen));
    for (const board of new Set(open)) {
      const [first, second] = entriesOf(board).map((id) =>
        stage.entrant(id).status === 'active' ? win : 0,
      );
      editor.updateMatch(board.id, { result: resultOf(first, second, { forfeit: true }) });
    }
  },
};

class Final {
  @Str({ key: 'competitionName' }) name!: string;
  @Int({ min: 2, max: 999 }) finalists = 8;
  @Choice(['round-robin', 'swiss']) finalSystem: 'round-robin' | 'swiss' = 'round-robin';
}

const createFinal: SportCommand<Draughts, 'stage', Final> = {
  id: 'createFinal',
  on: 'stage',
  input: Final,
  offered: ({ lastPlayedRound }) => lastPlayedRound > 0,
  run(editor, _, { name, finalists, finalSystem: format }) {
    const { stage } = editor;
    if (stage.lastPlayedRound === 0 || !stage.isComplete) refuse('final.open');
    if (stage.format === 'swiss' && stage.rounds.length < stage.settings.rounds)
      editor.warn(message('final.early', { round: stage.rounds.length }));
    const rows = stage
      .standings(standings)
      .rows.filter(({ place, entrant }) => place !== null && entrant.status === 'active');
    if (rows.length < finalists) refuse('final.tooFew', { players: rows.length });
    const { place } = rows[finalists - 1];
    if (rows[finalists]?.place === place) {
      const names = rows.filter((row) => row.place === place).map(({ entrant }) => entrant.name);
      refuse('final.tie', { place: place!, names });
    }
    const isNewSystem = format === 'round-robin' && stage.format !== format;
    const own = isNewSystem && stage.settings.contest !== 'team' ? ROUND_ROBIN : {};
    editor.addCompetition(
      { name, stages: [{ format }], settings: { ...stage.competition.settings, ...own } },
      rows.slice(0, finalists).map(({ entrant }, at) => ({
        id: entrant.id,
        values: { number: at + 1, ruledNumber: undefined },
      })),
    );
  },
};

export const commands: SportCommand<Draughts>[] = [
  swapColours,
  orderBoards,
  numberByRule,
  withdrawAndForfeit,
  createFinal,
];
