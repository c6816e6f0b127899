// The games of a result table, from its cells. Both halves of every game must agree.

import { error, notice, onLine, Refusal } from 'agon/sdk';
import type { EntryValues, ImportedEvent, ImportedMatch, Problem } from 'agon/sdk';
import type { Go, Verdict } from '../fields';
import type { Cell } from '../placement/cells';
import { MAX_ROUNDS, Settings } from '../settings';
import { rankOf } from '../strength';

export interface ListedPlayer {
  readonly line: number;
  readonly values: Partial<EntryValues<Go>>;
  /** The scores, then the cells. */
  readonly tokens: readonly string[];
}

const CELL = /^(\d+)([-+=?])(!?)\/?([wb?]?)(\d{0,2})(!?)$/i;
const MAX_PROBLEMS = 20;

function parseCell(text = ''): Cell | null {
  const [, opponent, sign, before, colour, handicap, after] = CELL.exec(text) ?? [];
  if (!sign) return null;
  return {
    opponent: Number(opponent),
    sign,
    byDefault: Boolean(before || after),
    colour: (['w', 'b'] as const).find((letter) => letter === colour.toLowerCase()),
    handicap: handicap ? Number(handicap) : undefined,
  };
}

export const isCell = (text: string): boolean => CELL.test(text);

/** A score of 3½ may come as `3=`, or as `3?` from an encoding without ½. Both are cells too. */
export const isSurelyCell = (text: string): boolean => CELL.test(text) && !/^\d+[=?]$/.test(text);

export function refuseAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new Refusal(problems.slice(0, MAX_PROBLEMS));
}

/** What most rows have, less any columns at the left that turn out to be scores. */
function countRounds(rows: readonly ListedPlayer[]): number {
  const votes = new Map<number, number>();
  for (const { tokens } of rows) {
    const sure = tokens.findIndex(isSurelyCell);
    const before = sure < 0 ? tokens : tokens.slice(0, sure);
    const count = tokens.length - 1 - before.findLastIndex((text) => !CELL.test(text));
    votes.set(count, (votes.get(count) ?? 0) + 1);
  }
  let [[rounds]] = [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  const holdsCells = (fromEnd: number): boolean => {
    const column = rows.map(({ tokens }) => tokens.at(-fromEnd) ?? '');
    const cells = column.map((text) => parseCell(text));
    const isAnswered = (cell: Cell | null, at: number): boolean =>
      cell?.opponent === 0 || (!!cell && cells[cell.opponent - 1]?.opponent === at + 1);
    return column.some(isSurelyCell) || cells.every(isAnswered);
  };
  while (rounds > 0 && !holdsCells(rounds)) rounds--;
  return rounds;
}

function cellsOf(rows: readonly ListedPlayer[]): Cell[][] {
  const rounds = countRounds(rows);
  if (rounds > MAX_ROUNDS) refuseAny([error('cells.tooManyRounds', { rounds, max: MAX_ROUNDS })]);
  const problems = rows.flatMap(({ line, tokens }) => {
    const start = tokens.length - rounds;
    if (start < 0 || tokens.slice(0, start).some(isSurelyCell)) {
      return onLine(line, error('cells.count', { rounds }));
    }
    const text = tokens.slice(start).find((candidate) => !CELL.test(candidate));
    return text === undefined ? [] : onLine(line, error('cells.unreadable', { text, rounds }));
  });
  refuseAny(problems);
  return rows.map(({ tokens }) => tokens.slice(tokens.length - rounds).map((t) => parseCell(t)!));
}

/** By White's sign and Black's. */
const VERDICTS: Readonly<Record<string, Verdict | null | undefined>> = {
  '+-': 'white',
  '-+': 'black',
  '==': 'jigo',
  '++': 'bothWin',
  '--': 'bothLose',
  '??': null,
};

function agree(own: Cell, other: Cell): boolean {
  const stones = [own.handicap ?? other.handicap, other.handicap ?? own.handicap];
  return (
    VERDICTS[own.sign + other.sign] !== undefined &&
    (own.colour === undefined || own.colour !== other.colour) &&
    stones[0] === stones[1]
  );
}

/** `lead` is by how many ranks the first is stronger. */
function gameOf(
  [own, other]: readonly Cell[],
  lead: number,
  reduction: number,
): Omit<ImportedMatch<Go>, 'round'> {
  const implied = Math.max(0, Math.min(9, Math.abs(lead)) - reduction);
  const handicap = Math.min(9, own.handicap ?? other.handicap ?? implied);
  const isStated = Boolean(own.colour ?? other.colour);
  const isWhite = isStated ? own.colour === 'w' || other.colour === 'b' : !handicap || lead >= 0;
  const [white, black] = isWhite ? [own, other] : [other, own];
  const verdict = VERDICTS[white.sign + black.sign];
  return {
    sides: [[black.opponent - 1], [white.opponent - 1]],
    result: verdict && { verdict, byDefault: Boolean(own.byDefault || other.byDefault) },
    fields: { handicap, knownColor: isStated || handicap > 0 },
  };
}

/** A handicap that no cell states is the difference in rank less `reduction`. */
export function readCells(rows: readonly ListedPlayer[], reduction = 9): ImportedEvent<Go> {
  const table = cellsOf(rows);
  const problems: Problem[] = [];
  const matches: ImportedMatch<Go>[] = [];
  for (const [at, { line, values, tokens }] of rows.entries()) {
    for (const [on, own] of table[at].entries()) {
      const round = on + 1;
      const params = { round, text: tokens.at(on - table[at].length)!, row: own.opponent };
      if (own.opponent === 0) {
        if (own.sign === '+') matches.push({ round, bye: true, sides: [[at]] });
        continue;
      }
      const rival = own.opponent === at + 1 ? undefined : rows[own.opponent - 1];
      if (!rival) {
        problems.push(onLine(line, error('cells.noOpponent', params)));
        continue;
      }
      const other = table[own.opponent - 1][on];
      const theirs = { other: rival.tokens.at(on - table[at].length)!, line: rival.line };
      const isMutual = other.opponent === at + 1;
      if (isMutual && own.opponent <= at) continue;
      if (!isMutual || !agree(own, other)) {
        problems.push(onLine(line, error('cells.disagree', { ...params, ...theirs })));
        continue;
      }
      if (own.sign === other.sign && '+-'.includes(own.sign)) {
        problems.push(onLine(line, notice('cells.sameSign', params)));
      }
      if ((own.handicap ?? 0) > 9) problems.push(onLine(line, notice('cells.stones', params)));
      const lead = rankOf(values) - rankOf(rival.values);
      matches.push({ round, ...gameOf([own, other], lead, reduction) });
    }
  }
  refuseAny(problems.filter(({ severity }) => severity === 'error'));
  const entries = rows.map(({ line, values }, at) => {
    const absentRounds = table[at].flatMap(({ opponent, sign }, on) =>
      opponent === 0 && sign !== '+' ? on + 1 : [],
    );
    return { line, values: { ...values, checkedIn: true, absentRounds } };
  });
  return {
    entries,
    matches,
    settings: { rounds: table[0].length || new Settings().rounds },
    problems: [...problems, notice('cells.noBar')],
  };
}
