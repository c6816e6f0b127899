// The plain data behind each of the sport's screens. The address chooses the round and the table.

import { entriesOf, isOpen } from 'agon/sdk';
import type { DocumentTable, SportScreen, TableColumn, Translate } from 'agon/sdk';
import { ballotsOf, shownBallots } from './ballot/ballot';
import type { ShownBallot } from './ballot/ballot';
import { hasBallot, openingsOf } from './ballot/tables';
import { arbiterSheet } from './documents/arbiter-sheet';
import type { SheetLine } from './documents/arbiter-sheet';
import { checkTables } from './documents/check';
import { crossTable, gridTable, progressTable } from './documents/cross-table';
import { boardLabel } from './documents/pairings';
import { boardsOf, starNote } from './documents/parts';
import type { Sheet } from './documents/parts';
import { subRankingTables, teamsTable } from './documents/standings';
import type { Draughts, Stage } from './fields';
import { keptGames, peopleAt, seatingsIn } from './games/attached';
import type { Seating } from './games/attached';
import { nameOf } from './line-ups';
import { subRankings } from './lists';
import { explain } from './pairing/explanation';

export interface RoundChoice {
  readonly rounds: readonly number[];
  readonly round: number;
}

function chooseRound(last: number, asked: string | undefined, usual: number): RoundChoice {
  const rounds = Array.from({ length: Math.max(1, last) }, (_, at) => at + 1);
  return { rounds, round: rounds.includes(Number(asked)) ? Number(asked) : usual };
}

const lastDrawn = (stage: Stage): number => stage.rounds.at(-1)?.number ?? 0;

export interface SheetView extends RoundChoice {
  readonly columns: readonly TableColumn[];
  readonly lines: readonly SheetLine[];
  readonly boards: readonly { label: string; ids: number[]; players: string; why: string }[];
  readonly notes: readonly string[];
}

/** The round after the last shows the order in which it will be paired. */
const sheet: SportScreen<Draughts> = {
  id: 'sheet',
  after: 'draw',
  appliesTo: ({ format }) => format === 'swiss',
  view(stage, t, query): SheetView {
    const drawn = lastDrawn(stage);
    const hasNext = stage.isComplete && drawn < stage.settings.rounds;
    const choice = chooseRound(drawn + Number(hasNext), query.round, Math.max(1, drawn));
    const { round } = choice;
    const boards = boardsOf(stage, round).map((board) => ({
      label: board.bye
        ? t('match.bye') + boardLabel(board)
        : `${t('match.number')} ${boardLabel(board)}`,
      ids: entriesOf(board),
      players: entriesOf(board)
        .map((id) => stage.nameIn(id, round))
        .join(' – '),
      why: explain(stage, board, t),
    }));
    const notes = [t('sheet.legend'), ...starNote(boardsOf(stage, 1, round), t)];
    return { ...choice, ...arbiterSheet({ stage, round, t }), boards, notes };
  },
};

export interface TablesView extends RoundChoice {
  readonly kinds: readonly string[];
  readonly kind: string;
  readonly document: string;
  readonly tables: readonly DocumentTable[];
}

interface TableKind {
  readonly id: string;
  readonly document: string;
  readonly applies?: (stage: Stage) => boolean;
  readonly tables: (sheet: Sheet) => DocumentTable[];
}

const TABLES: readonly TableKind[] = [
  {
    id: 'grid',
    document: 'grid',
    applies: ({ format }) => format === 'round-robin',
    tables: (s) => [gridTable(s, 'place')],
  },
  { id: 'byPlace', document: 'cross-table', tables: (s) => [crossTable(s, 'place')] },
  { id: 'byNumber', document: 'cross-table-by-number', tables: (s) => [crossTable(s, 'number')] },
  { id: 'progress', document: 'progress', tables: (s) => [progressTable(s)] },
  {
    id: 'subRankings',
    document: 'sub-rankings',
    applies: (stage) => stage.records(subRankings).length > 0,
    tables: subRankingTables,
  },
  {
    id: 'teams',
    document: 'teams',
    applies: ({ settings }) => settings.teamsBy !== 'none',
    tables: (s) => [teamsTable(s)],
  },
  { id: 'check', document: 'check', tables: checkTables },
];

const tables: SportScreen<Draughts> = {
  id: 'tables',
  after: 'standings',
  view(stage, t, query): TablesView {
    const choice = chooseRound(lastDrawn(stage), query.round, stage.lastPlayedRound);
    const kinds = TABLES.filter(({ applies }) => applies?.(stage) ?? true);
    const kind = kinds.find(({ id }) => id === query.table) ?? kinds[0];
    return {
      ...choice,
      kinds: kinds.map(({ id }) => id),
      kind: kind.id,
      document: kind.document,
      tables: kind.tables({ stage, round: choice.round, t }).map((table) => ({
        ...table,
        columns: table.columns.filter(({ optional }) => !optional),
      })),
    };
  },
};

export interface BallotView extends RoundChoice {
  readonly isOn: boolean;
  readonly perBoard: boolean;
  readonly size: number;
  readonly left: number;
  readonly ballots: readonly ShownBallot[];
}

const ballot: SportScreen<Draughts> = {
  id: 'ballot',
  after: 'draw',
  appliesTo: ({ settings }) => settings.variant !== 'international',
  view(stage, t, query): BallotView {
    const drawn = lastDrawn(stage);
    const current = stage.rounds.find(({ games }) => games.some(isOpen))?.number ?? drawn;
    const planned = stage.format === 'swiss' ? stage.settings.rounds : drawn;
    const choice = chooseRound(planned, query.round, Math.max(1, current));
    const used = new Set(ballotsOf(stage).map(({ fields }) => fields.code));
    const openings = openingsOf(stage);
    return {
      ...choice,
      isOn: hasBallot(stage),
      perBoard: stage.settings.ballotPerBoard,
      size: openings.length,
      left: openings.filter(({ code }) => !used.has(code)).length,
      ballots: shownBallots(stage, choice.round, t),
    };
  },
};

export interface GamesView extends RoundChoice {
  readonly seats: readonly {
    readonly matchId: number;
    readonly part: number;
    readonly label: string;
    readonly players: string;
    readonly game: { readonly id: number; readonly moves: string } | null;
  }[];
  readonly waiting: readonly { readonly id: number; readonly text: string }[];
  readonly notes: readonly string[];
}

function gamesView(stage: Stage, t: Translate, choice: RoundChoice): GamesView {
  const games = keptGames(stage);
  const seat = (seating: Seating): GamesView['seats'][number] => {
    const { board, part } = seating;
    const game = games.find((kept) => kept.seating?.board === board && kept.seating.part === part);
    return {
      matchId: board.id,
      part,
      label: boardLabel(board) + (stage.settings.contest === 'game' ? '' : ` / ${part + 1}`),
      players: peopleAt(stage, seating)
        .map((person) => nameOf(person) || '?')
        .join(' – '),
      game: game ? { id: game.id, moves: game.moves } : null,
    };
  };
  return {
    ...choice,
    seats: seatingsIn(stage, choice.round).map(seat),
    waiting: games
      .filter(({ seating }) => !seating)
      .map(({ id, tags: { Round: round = '?', White: white = '?', Black: black = '?' } }) => ({
        id,
        text: `${t('round.name', { round })}: ${white} – ${black}`,
      })),
    notes: starNote(stage.round(choice.round).games, t),
  };
}

const games: SportScreen<Draughts> = {
  id: 'games',
  after: 'standings',
  view: (stage, t, query) =>
    gamesView(
      stage,
      t,
      chooseRound(lastDrawn(stage), query.round, Math.max(1, stage.lastPlayedRound)),
    ),
};

export const screens = [sheet, ballot, tables, games];
