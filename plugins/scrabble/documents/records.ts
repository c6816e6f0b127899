// One entry's rounds: a team's record sheet (fiche de suivi), and a player's scorecard.

import { figureColumn, Flag, nameColumn } from 'agon/sdk';
import type { DocumentTable, TableDocument, Translate } from 'agon/sdk';
import { signed } from 'agon/sdk/basics';
import type { Entry, Scrabble, Stage } from '../fields';
import { winsText } from '../figures';
import { individualRounds } from '../pairing/plan';
import { alphabetical } from '../people';
import { performances } from '../ranking/players';
import { mainRanking } from '../ranking/rankings';
import { opponentName, recordOf, totalOf } from '../ranking/record';
import type { RoundLine } from '../ranking/record';
import { boardsOf, nameAt } from '../results/boards';
import type { Board } from '../results/boards';
import { INDIVIDUAL, INTERCLUB, isFrench } from '../settings';
import { estimateNote, seatFigures, words } from './columns';
import type { Row } from './columns';

function placeAfter(stage: Stage, entry: Entry, round: number): number | null {
  const places = stage.memo(`places ${round}`, () => {
    const { rows } = stage.standings(mainRanking, round);
    return new Map(rows.map(({ entrant, place }) => [entrant.id, place]));
  });
  return places.get(entry.id) ?? null;
}

function gameCells(board: Board, side: number, t: Translate): Row {
  const [own, other] = [side, 1 - side].map((at) => seatFigures(board, at, t));
  const { match, starter, seats, table } = board;
  const starts = !match.bye && !match.fields.startUnknown && starter === side;
  return {
    ...own,
    table: table && `${starts ? '* ' : ''}${table}`,
    player: nameAt(seats[side]),
    opponent: nameAt(seats[1 - side]),
    score: board.game ? `${own.score} : ${other.score}` : '',
  };
}

function roundCells(stage: Stage, entry: Entry, line: RoundLine, t: Translate): Row {
  const { worth, round } = line;
  if (!worth) return { round };
  return {
    round,
    points: worth.points,
    wins: winsText(worth.halves, t),
    diff: signed(worth.diff),
    totalPoints: totalOf(stage, entry, round, 'points'),
    totalWins: winsText(totalOf(stage, entry, round, 'halves'), t),
    totalDiff: signed(totalOf(stage, entry, round, 'diff')),
    place: round <= stage.lastPlayedRound ? placeAfter(stage, entry, round) : null,
  };
}

const strongly = (row: Row): Row =>
  Object.fromEntries(
    Object.entries(row).map(([id, cell]) => [id, { text: String(cell ?? ''), tone: 'strong' }]),
  );

function rowsOf(stage: Stage, entry: Entry, line: RoundLine, t: Translate): Row[] {
  const head = {
    opponent: opponentName(line) || t('note.away'),
    ...roundCells(stage, entry, line, t),
  };
  const boards = line.match ? boardsOf(stage, line.match) : [];
  const games = boards.map((board) => gameCells(board, line.side, t));
  if (!stage.settings.teams) return [{ ...games[0], ...head }];
  return [strongly({ player: entry.name, ...head }), ...games];
}

export function recordTable(stage: Stage, entry: Entry, t: Translate): DocumentTable {
  const french = isFrench(stage.settings);
  const [points, wins, diff] = ['points', 'wins', 'diff'].map((id) => t(`criterion.${id}.short`));
  return {
    title: entry.name,
    columns: [
      figureColumn('round', t('field.round.label')),
      figureColumn('table', t('column.table')),
      ...(stage.settings.teams ? [words('player', t('field.name.label'))] : []),
      words('opponent', t('column.opponent')),
      { id: 'score', label: t('column.score'), align: 'centre' },
      figureColumn('wins', wins),
      figureColumn('diff', diff),
      ...(french
        ? [figureColumn('change', t('column.changeShort')), figureColumn('points', points)]
        : []),
      ...(french ? [figureColumn('totalPoints', `Σ ${points}`)] : []),
      figureColumn('totalWins', `Σ ${wins}`),
      figureColumn('totalDiff', `Σ ${diff}`),
      figureColumn('place', t('column.place'), { strong: true }),
    ],
    rows: recordOf(stage, entry).flatMap((line) => rowsOf(stage, entry, line, t)),
    groupsOpenWith: 'round',
    notes: [t('note.record')],
  };
}

function playersTable(stage: Stage, team: Entry, t: Translate): DocumentTable {
  return {
    columns: [
      nameColumn(t),
      figureColumn('played', t('column.games')),
      figureColumn('wins', t('criterion.wins.short')),
      figureColumn('diff', t('criterion.diff.short')),
      figureColumn('rating', t('column.oldRating')),
      figureColumn('change', t('column.change')),
      figureColumn('newRating', t('column.newRating'), { strong: true }),
    ],
    rows: performances(stage, Infinity)
      .filter(({ person }) => person.entry.id === team.id)
      .map(({ person: { name, rating }, games, halves, diff, change }) => ({
        name,
        played: games.length,
        wins: winsText(halves, t),
        diff: signed(diff),
        rating,
        change: signed(change),
        newRating: rating + change,
      })),
    notes: estimateNote(stage, t),
  };
}

export const teamRecord = (stage: Stage, team: Entry, t: Translate): DocumentTable[] => [
  recordTable(stage, team, t),
  playersTable(stage, team, t),
];

export const recordSheets: TableDocument<Scrabble> = {
  id: 'record-sheets',
  scope: 'stage',
  formats: [INTERCLUB],
  tables: ({ stage, t }) =>
    alphabetical(stage).flatMap((team, at) => {
      const [rounds, players] = teamRecord(stage, team, t);
      return [{ ...rounds, newPage: at > 0 }, players];
    }),
};

class ScorecardOptions {
  @Flag() pageEach = false;
}

/** Rounds still to be paired are empty rows, to be filled in by hand. */
export const scorecards: TableDocument<Scrabble, ScorecardOptions> = {
  id: 'scorecards',
  scope: 'stage',
  formats: [INDIVIDUAL],
  options: ScorecardOptions,
  tables({ stage, t, options }) {
    const drawn = stage.rounds.at(-1)?.number ?? 0;
    const length = individualRounds(stage) - drawn;
    const coming = Array.from({ length }, (_, at) => ({ round: drawn + at + 1 }));
    return alphabetical(stage).map((player, at) => {
      const table = recordTable(stage, player, t);
      return { ...table, rows: [...table.rows, ...coming], newPage: options.pageEach && at > 0 };
    });
  },
};
