// The scoreboard's rules: one pure state machine over the operator's timestamped marks. Nothing counts
// ticks, so a reload, an undo and a sleeping tab all give the exact state.

import type { Rules } from './rules';
import { endingOf, FORFEITS, leaderOf, NOTHING, opponentOf, SCORES, SIDES } from './score';
import { TECHNIQUES, withIppons, withShidoScores } from './score';
import type { Forfeit, Score, Side, Tally, Technique, Verdict } from './score';

const COUNTS = [...SCORES, 'shido', 'injuries'] as const;
type Count = (typeof COUNTS)[number];

export const MARK_TYPES = [
  ...COUNTS,
  ...FORFEITS,
  ...['start', 'stop', 'hold', 'side', 'toketa', 'clearHold', 'golden', 'hantei', 'draw'],
  ...['setClock', 'setHold', 'technique', 'lastCall', 'skipRest', 'reset', 'undo'],
] as const;

export interface Mark {
  /** In milliseconds since 1970. */
  readonly at: number;
  readonly type: (typeof MARK_TYPES)[number];
  readonly side?: Side;
  /** Takes a score or a penalty back. */
  readonly back?: boolean;
  /** Seconds for a clock, or a position in `TECHNIQUES`. */
  readonly value?: number;
}

export interface Board {
  /** The moment that this state is of. */
  readonly at: number;
  readonly started: boolean;
  readonly running: boolean;
  /** Milliseconds fought in this period, and in regular time before golden score. */
  readonly used: number;
  readonly usedBefore: number;
  /** The marks as golden score began; null in regular time. */
  readonly golden: readonly Tally[] | null;
  readonly marks: readonly Tally[];
  readonly hold: { readonly side?: Side; readonly ms: number } | null;
  /** Scores of holds that wait to be given to a side, oldest first. */
  readonly offers: readonly { readonly score: Score; readonly side?: Side }[];
  /** Hantei or hikiwake. */
  readonly ruling: Verdict | null;
  readonly technique?: Technique;
  /** Milliseconds fought until the deciding mark. */
  readonly decidedAfter: number | null;
  readonly gongAt: number | null;
  readonly lastCallAt: number | null;
  readonly restSkipped: boolean;
}

export type Phase = 'ready' | 'running' | 'stopped' | 'hold' | 'timeUp' | 'decided';

function emptyBoard(rules: Rules): Board {
  const marks = [NOTHING, NOTHING];
  return {
    at: 0,
    started: false,
    running: false,
    used: 0,
    usedBefore: 0,
    golden: rules.contestSeconds === 0 ? marks : null,
    marks,
    hold: null,
    offers: [],
    ruling: null,
    decidedAfter: null,
    gongAt: null,
    lastCallAt: null,
    restSkipped: false,
  };
}

/** The length of the current period, in milliseconds. */
export function periodOf(board: Board, rules: Rules): number {
  return 1000 * (board.golden ? rules.goldenSeconds || Infinity : rules.contestSeconds);
}

export function shownOf(marks: readonly Tally[], rules: Rules): Tally[] {
  return withIppons(withShidoScores(marks, rules), rules);
}

function isTimeUp(board: Board, rules: Rules): boolean {
  return board.used >= periodOf(board, rules) && !board.hold;
}

/** The 2017 rules: a shido in golden score loses if its owner now has more. */
function byNewShido({ golden, marks }: Board, rules: Rules): Verdict | null {
  if (!golden || rules.shidoEffect !== 'golden') return null;
  const loser = SIDES.find(
    (side) => marks[side].shido > Math.max(golden[side].shido, marks[1 - side].shido),
  );
  return loser === undefined ? null : { winner: opponentOf(loser), method: 'shido' };
}

export function verdictOf(board: Board, rules: Rules): Verdict | null {
  const shown = shownOf(board.marks, rules);
  const ending = endingOf(shown, rules);
  // After a direct hansoku-make for both, the director may still name a winner.
  if (ending) return ending.winner === undefined ? (board.ruling ?? ending) : ending;
  const isJudged = board.golden || (isTimeUp(board, rules) && board.offers.length === 0);
  return (isJudged ? leaderOf(shown, rules) : null) ?? byNewShido(board, rules) ?? board.ruling;
}

export function phaseOf(board: Board, rules: Rules): Phase {
  if (verdictOf(board, rules)) return 'decided';
  if (board.hold) return 'hold';
  if (board.running) return 'running';
  if (isTimeUp(board, rules)) return 'timeUp';
  return board.started ? 'stopped' : 'ready';
}

/** Notes when the contest came to be decided, and forgets it once it no longer is. */
function judged(board: Board, rules: Rules): Board {
  const fought = board.usedBefore + board.used;
  return {
    ...board,
    decidedAfter: verdictOf(board, rules) ? (board.decidedAfter ?? fought) : null,
  };
}

function counted(board: Board, side: Side, count: Count, by: number): Board {
  const own = board.marks[side];
  const changed = { ...own, [count]: (own[count] ?? 0) + by };
  return { ...board, marks: board.marks.with(side, changed) };
}

function scoreOfHold(ms: number, rules: Rules): Score | undefined {
  const seconds = { ippon: rules.holdIppon, wazaAri: rules.holdWazaAri, yuko: rules.holdYuko };
  return SCORES.find((score) => seconds[score] > 0 && ms >= 1000 * seconds[score]);
}

/** After how many milliseconds a hold ends the contest by itself. */
function holdLimit({ golden, marks }: Board, side: Side | undefined, rules: Rules): number {
  if (side === undefined || rules.additive) return 1000 * rules.holdIppon;
  if (golden && rules.goldenHoldEnds) return 1000 * (rules.holdYuko || rules.holdWazaAri);
  const hasOne = rules.twoWazaAri && withShidoScores(marks, rules)[side].wazaAri > 0;
  return 1000 * (hasOne ? rules.holdWazaAri : rules.holdIppon);
}

function stoppedByGong(board: Board): Board {
  return { ...board, running: false, gongAt: board.at };
}

function holdEnded(board: Board, rules: Rules, awards: boolean): Board {
  const { side, ms } = board.hold ?? { ms: 0 };
  const score = scoreOfHold(ms, rules);
  const ended = { ...board, hold: null };
  if (!score) return ended;
  return awards && side !== undefined
    ? counted(ended, side, score, 1)
    : { ...ended, offers: [...board.offers, { score, side }] };
}

/** Lets time pass. A hold outlasts the contest's time. */
export function advanced(board: Board, to: number, rules: Rules): Board {
  const at = Math.max(board.at, to);
  if (!board.running) return { ...board, at };
  const { hold } = board;
  const period = periodOf(board, rules);
  const left = hold ? holdLimit(board, hold.side, rules) - hold.ms : period - board.used;
  const step = Math.max(0, Math.min(at - board.at, left));
  const later = {
    ...board,
    at: board.at + step,
    used: Math.min(period, board.used + step),
    hold: hold && { ...hold, ms: hold.ms + step },
  };
  if (step < left) return later;
  return { ...judged(stoppedByGong(holdEnded(later, rules, true)), rules), at };
}

function scored(board: Board, count: Count, { side, back }: Mark, rules: Rules): Board | null {
  if (side === undefined) return null;
  const own = board.marks[side];
  if (!back) {
    const isSingle = count === 'ippon' && !rules.additive;
    const most = count === 'shido' && !rules.additive ? rules.losingShido : isSingle ? 1 : 99;
    return (own[count] ?? 0) < most ? counted(board, side, count, 1) : null;
  }
  if (own[count]) return counted(board, side, count, -1);
  const isMadeOfTwo = count === 'ippon' && rules.twoWazaAri && !rules.additive && own.wazaAri >= 2;
  return isMadeOfTwo ? counted(board, side, 'wazaAri', -1) : null;
}

function forfeited(board: Board, forfeit: Forfeit, { side, back }: Mark): Board | null {
  if (side === undefined) return null;
  const { forfeit: had, ...own } = board.marks[side];
  if (back ? !had : had === forfeit) return null;
  return { ...board, marks: board.marks.with(side, back ? own : { ...own, forfeit }) };
}

/** Names the holder, or else gives the oldest offer to a side. */
function sideChosen(board: Board, { side }: Mark): Board | null {
  if (side === undefined) return null;
  if (board.hold)
    return side === board.hold.side ? null : { ...board, hold: { ...board.hold, side } };
  const [offer, ...offers] = board.offers;
  return offer ? counted({ ...board, offers }, side, offer.score, 1) : null;
}

function clockSet(board: Board, seconds: number, rules: Rules): Board | null {
  const period = periodOf(board, rules);
  if (board.running || 1000 * seconds > period) return null;
  return { ...board, used: board.golden ? 1000 * seconds : period - 1000 * seconds };
}

/** Null where the mark means nothing in this state. */
function changed(board: Board, mark: Mark, rules: Rules): Board | null {
  const { type, side, back, value = 0 } = mark;
  const phase = phaseOf(board, rules);
  const isLevelAtTime = phase === 'timeUp' && board.offers.length === 0;
  switch (type) {
    case 'start':
      if (board.running || phase === 'decided' || phase === 'timeUp') return null;
      return { ...board, started: true, running: true, lastCallAt: null };
    case 'stop':
      return board.running ? { ...board, running: false } : null;
    case 'hold':
      if (phase !== 'running' && phase !== 'stopped') return null;
      return { ...board, running: true, hold: { side, ms: 0 } };
    case 'side':
      return sideChosen(board, mark);
    case 'toketa':
      return board.hold && holdEnded(board, rules, rules.awardAtOnce);
    case 'clearHold':
      if (board.hold) return { ...board, hold: null };
      return board.offers.length > 0 ? { ...board, offers: board.offers.slice(1) } : null;
    case 'golden':
      if (!isLevelAtTime || board.golden || rules.goldenSeconds === null) return null;
      return { ...board, golden: board.marks, usedBefore: board.used, used: 0, started: false };
    case 'hantei':
      if (back) return board.ruling && { ...board, ruling: null };
      if (side === undefined || leaderOf(shownOf(board.marks, rules), rules)) return null;
      return { ...board, running: false, ruling: { winner: side, method: 'hantei' } };
    case 'draw':
      return isLevelAtTime && rules.allowsDraw ? { ...board, ruling: { method: 'draw' } } : null;
    case 'setClock':
      return clockSet(board, value, rules);
    case 'setHold':
      if (!board.hold || board.running) return null;
      return { ...board, hold: { ...board.hold, ms: 1000 * value } };
    case 'technique':
      return { ...board, technique: TECHNIQUES[value] };
    case 'lastCall':
      return phase === 'ready' ? { ...board, lastCallAt: board.at, restSkipped: true } : null;
    case 'skipRest':
      return { ...board, restSkipped: true };
    case 'reset':
      return { ...emptyBoard(rules), at: board.at };
    case 'undo':
      return null;
    case 'hansoku':
    case 'expelled':
    case 'fusen':
    case 'kiken':
      return forfeited(board, type, mark);
    default:
      return scored(board, type, mark, rules);
  }
}

/** The board just after a mark; null where the mark means nothing, so that it need not be kept. */
export function marked(board: Board, mark: Mark, rules: Rules): Board | null {
  const after = changed(advanced(board, mark.at, rules), mark, rules);
  if (!after) return null;
  const stops = rules.stopOnIppon && endingOf(shownOf(after.marks, rules), rules);
  const next = stops ? { ...after, running: false, hold: null } : after;
  return advanced(judged(next, rules), mark.at, rules);
}

/** The marks that stand: each undo takes the latest away, as if it had never been made. */
export function standing(marks: readonly Mark[]): Mark[] {
  const kept: Mark[] = [];
  for (const mark of marks) {
    if (mark.type === 'undo') kept.pop();
    else kept.push(mark);
  }
  return kept;
}

/** The board at its last mark. `advanced` gives it at any later moment. */
export function boardOf(marks: readonly Mark[], rules: Rules): Board {
  return standing(marks).reduce(
    (board, mark) => marked(board, mark, rules) ?? board,
    emptyBoard(rules),
  );
}

/** When the gong last sounded, or will sound if nobody presses a key. */
export function gongOf(board: Board, rules: Rules): number | null {
  return advanced(board, board.at + 24 * 3_600_000, rules).gongAt;
}

export interface BoardResult extends Verdict {
  readonly sides: readonly Tally[];
  readonly golden: boolean;
  readonly seconds: number;
  readonly technique?: Technique;
}

export function resultOf(board: Board, rules: Rules): BoardResult | null {
  const verdict = verdictOf(board, rules);
  return (
    verdict && {
      ...verdict,
      sides: shownOf(board.marks, rules),
      golden: board.golden !== null,
      seconds: Math.floor((board.decidedAfter ?? 0) / 1000),
      technique: board.technique,
    }
  );
}
