// How a team match stands: which contest is next, and who has won (IJF Sport and Organisation Rules).

import { sum, upTo } from 'agon/sdk';
import { isInPool } from '../contest/contests';
import { halfPoints } from '../contest/points';
import { settingsOf } from '../contest/rules-of';
import { NOTHING, SIDES } from '../contest/score';
import type { Verdict } from '../contest/score';
import { Bout, NOBODY, UNNAMED } from '../fields';
import type { Category, Contest, Judoka, TeamSheet } from '../fields';
import { classesOf, classKey } from './classes';

export interface TeamRow {
  readonly slot: number;
  /** Its position in the classes. */
  readonly at: number;
  readonly isDeciding: boolean;
  /** Fought, or won because the other side has nobody. */
  readonly bout: Bout | null;
  readonly isWalkover: boolean;
}

export interface TeamState {
  /** In fighting order, without the classes in which neither has anybody. */
  readonly rows: readonly TeamRow[];
  readonly wins: readonly number[];
  readonly halves: readonly number[];
  readonly verdict: Verdict | null;
  /** Null once it is decided, and while a class has to be drawn. */
  readonly next: TeamRow | null;
}

/** Each class's first member. A team that gives nobody a class fights without names. */
function usualLineUp(category: Category, team: Judoka): number[] {
  const members = classesOf(category).map((name) =>
    team.people.find(({ fields }) => classKey(fields.teamClass) === classKey(name)),
  );
  return members.map((member) => member?.id ?? (members.some(Boolean) ? NOBODY : UNNAMED));
}

export function sheetOf(category: Category, match: Contest): TeamSheet {
  const kept = match.result?.sheet ?? (match.partial as TeamSheet | null);
  if (kept) return kept;
  const lineUps = match.sides.map(({ entries }) =>
    usualLineUp(category, category.entrant(entries[0])),
  );
  return { lineUps, bouts: [], drawn: [] };
}

function rowOf(sheet: TeamSheet, slot: number, at: number): TeamRow {
  const present = SIDES.filter((side) => sheet.lineUps[side][at] !== NOBODY);
  const row = { slot, at, isDeciding: slot !== at, isWalkover: present.length === 1 };
  if (!row.isWalkover)
    return { ...row, bout: sheet.bouts.find((each) => each.slot === slot)?.bout ?? null };
  const [winner] = present;
  const sides = SIDES.map((side) =>
    side === winner ? { ...NOTHING, ippon: 1 } : { ...NOTHING, forfeit: 'fusen' as const },
  );
  return { ...row, bout: { ...new Bout(), winner, method: 'fusen', sides } };
}

/** The classes in which at least one team has somebody. */
export function contestedClasses(sheet: TeamSheet): number[] {
  return upTo(sheet.lineUps[0].length).filter((at) =>
    sheet.lineUps.some((lineUp) => lineUp[at] !== NOBODY),
  );
}

function ahead([white, blue]: readonly number[]): Verdict | null {
  return white === blue ? null : { winner: white > blue ? 0 : 1, method: 'points' };
}

export function teamState(category: Category, match: Contest, sheet: TeamSheet): TeamState {
  const settings = settingsOf(category);
  const count = sheet.lineUps[0].length;
  const turned = (at: number): number => (at + count - ((match.fields.turn ?? 0) % count)) % count;
  const regular = (match.fields.role === 'decider' ? [] : contestedClasses(sheet))
    .sort((first, second) => turned(first) - turned(second))
    .map((at) => rowOf(sheet, at, at));
  const winsIn = (rows: readonly TeamRow[]): number[] =>
    SIDES.map((side) => rows.filter(({ bout }) => bout?.winner === side).length);
  const halves = SIDES.map((side) =>
    sum(regular.map(({ bout }) => (bout ? halfPoints(bout, side, settings) : 0))),
  );
  const state = { rows: regular, wins: winsIn(regular), halves, verdict: null, next: null };
  const next = regular.find(({ bout }) => !bout);
  const isWon = Math.max(...state.wins) > regular.length / 2;
  if (next && !(isWon && settings.stopWhenWon && !isInPool(match))) return { ...state, next };
  const verdict =
    ahead(state.wins) ??
    (settings.teamPoints ? ahead(halves) : null) ??
    (settings.allowDraws && isInPool(match) ? { method: 'draw' as const } : null);
  if (verdict) return { ...state, verdict };
  const deciding = sheet.drawn.map((at, turn) => rowOf(sheet, count + turn, at));
  const last = deciding.findIndex(({ bout }) => !bout || bout.winner !== undefined);
  const rows = [...regular, ...(last < 0 ? deciding : deciding.slice(0, last + 1))];
  const wins = winsIn(rows);
  return { rows, wins, halves, verdict: ahead(wins), next: rows.find(({ bout }) => !bout) ?? null };
}
