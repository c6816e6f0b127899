// A cross table as a tournament that can be continued. System and scale follow from its games.

import { decodeText, groupBy, notice, onLine, readDelimited, sum, warning } from 'agon/sdk';
import type { ImportedEvent, ImportedMatch, Problem, SheetOfFile } from 'agon/sdk';
import type { Draughts, Result } from '../fields';
import { gamePointsFor } from '../points';
import { checkResult, resultOf, totalText } from '../results';
import { Settings } from '../settings';
import { gamesOf } from './table-games';
import type { TableGame } from './table-games';
import { headerIn, readRows } from './table-rows';
import type { CrossTable, GameCell, PlayerRow } from './table-rows';

/** By what most games add up to, so that one odd result changes nothing. */
function scoringOf(games: readonly TableGame[]): Partial<Settings> {
  const played = games.filter(({ cells }) => cells.length === 2 && !cells.some((c) => c.forfeit));
  const sums = played.map(({ cells }) => Number(cells[0].points) + Number(cells[1].points));
  const [[usual] = []] = [...groupBy(sums.filter(Boolean), (total) => total).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (usual === 1) return { scale: 'halves' };
  if (usual === 4) return { scale: 'standard', contest: 'micro', countBy: 'games' };
  if (usual === 10 || usual === 12) return { scale: 'delft' };
  return { scale: played.some(({ cells }) => cells[0].plus !== 0) ? 'plus' : 'standard' };
}

/** How often everyone meets everyone, or 0 where that is not so. */
function cyclesOf(games: readonly TableGame[], size: number, rounds: number): number {
  const boards = games.filter(({ rows }) => rows.length === 2);
  const pairs = groupBy(boards, ({ rows }) => String(rows.map(({ line }) => line).sort()));
  const cycles = rounds / (size - 1 + (size % 2));
  const isWhole = pairs.size === (size * (size - 1)) / 2 && cycles <= 4;
  return isWhole && [...pairs.values()].every(({ length }) => length === cycles) ? cycles : 0;
}

function swissPreset({ heads }: CrossTable): string {
  if (heads.includes('aro')) return 'rating';
  return heads.includes('whl') || heads.includes('msolk') ? 'solkoff' : 'truncated-solkoff';
}

function nameOf({ titles }: CrossTable): string | undefined {
  return titles
    .find((line) => !/^(tournament table|https?:)|fmjd-report/i.test(line))
    ?.slice(0, 200);
}

function storedPoints({ points }: GameCell, settings: Settings): number {
  if (points === 'win') return gamePointsFor('win', settings);
  return (points ?? 0) * (settings.scale === 'halves' ? 2 : 1);
}

function resultIn({ cells }: TableGame, settings: Settings): Result | null {
  if (cells[0].points === null) return null;
  const [first, second = 0] = cells.map((cell) => storedPoints(cell, settings));
  if (cells.length === 1) return resultOf(first, 0);
  const forfeit = cells.some((cell) => cell.forfeit) || first + second === 0;
  return resultOf(first, second, { forfeit, plus: cells[0].plus });
}

function doubts(
  players: readonly PlayerRow[],
  games: readonly TableGame[],
  settings: Settings,
): Problem[] {
  const unit = settings.scale === 'halves' ? 2 : 1;
  const totals = players.flatMap((row) => {
    const points = row.cells.map((cell) => (cell ? storedPoints(cell, settings) : 0));
    const made = sum(points) / unit;
    if (row.total === null || row.total === made) return [];
    return onLine(
      row.line,
      warning('cross.total', { name: row.name, printed: row.total, sum: made }),
    );
  });
  const results = games.flatMap((game) => {
    const result = game.rows.length === 2 && resultIn(game, settings);
    if (!result || checkResult(result, settings).length === 0) return [];
    const params = { round: game.round, text: totalText(result, settings) };
    return onLine(game.rows[0].line, warning('cross.oddResult', params));
  });
  return [...totals, ...results];
}

function eventOf(table: CrossTable): ImportedEvent<Draughts> {
  const { games, problems } = gamesOf(table.rows);
  if (problems.length > 0) return { entries: [], problems };
  const players = table.rows.filter(({ isDummy }) => !isDummy);
  const positions = new Map(players.map((row, at) => [row, at]));
  const scoring = scoringOf(games);
  const settings = { ...new Settings(), ...scoring };
  const cycles = cyclesOf(games, players.length, table.rounds);
  const lastRound = games.reduce((last, { round }) => Math.max(last, round), 0);
  const missed = ({ cells }: PlayerRow): number[] =>
    cycles > 0 ? [] : cells.slice(0, lastRound).flatMap((cell, at) => (cell ? [] : at + 1));
  const gone = players.filter((row) => missed(row).includes(lastRound)).map(({ name }) => name);
  const top = players.find(({ values }) => values.number === 1)?.cells[0];
  const name = nameOf(table);
  return {
    ...(name && { details: { name } }),
    preset: cycles > 0 ? 'round-robin' : swissPreset(table),
    settings: {
      ...scoring,
      ...(cycles > 0 ? { cycles } : { rounds: table.rounds }),
      firstColour: top?.colour === 'b' ? 'black' : 'white',
    },
    entries: players.map((row) => ({
      line: row.line,
      values: { ...row.values, checkedIn: true, absentRounds: missed(row) },
    })),
    matches: games.map((game): ImportedMatch<Draughts> => ({
      round: game.round,
      bye: game.rows.length === 1,
      sides: game.rows.map((row) => [positions.get(row)!]),
      result: resultIn(game, settings),
      fields: { starred: game.cells.some(({ starred }) => starred) },
    })),
    problems: [
      ...doubts(players, games, settings),
      ...(gone.length > 0 ? [notice('cross.gone', { round: lastRound, names: gone })] : []),
    ],
  };
}

export function readCrossTable(bytes: Uint8Array): ImportedEvent<Draughts> {
  const { text, encoding, assumed } = decodeText(bytes);
  const event = eventOf(readRows(readDelimited(text)));
  const guessed = assumed ? [notice('cross.encoding', { encoding })] : [];
  return { ...event, problems: [...guessed, ...(event.problems ?? [])] };
}

/** The first sheet that holds a table in either layout. */
export function readWorkbook(sheets: readonly SheetOfFile[]): ImportedEvent<Draughts> | null {
  const sheet = sheets.find(({ rows }) => headerIn(rows) >= 0);
  return sheet ? eventOf(readRows(sheet.rows)) : null;
}
