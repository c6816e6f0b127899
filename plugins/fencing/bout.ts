// A bout's score: the cells of a pool grid, the one-line notation, and what is impossible.

import { message, refuse, validateAs } from 'agon/sdk';
import type { Message, Scoring } from 'agon/sdk';
import type { Bout, BoutResult, Fencing, Stage } from './fields';
import { POOLS } from './settings';
import { LEGS, mirrorRelay, Relay } from './teams/relay';

export interface Cell {
  readonly hits: number;
  readonly won: boolean;
}

export function maxHits({ format, settings }: Pick<Stage, 'format' | 'settings'>): number {
  if (settings.teams) return settings.relayStep * LEGS.length;
  return format === POOLS ? settings.poolHits : settings.tableauHits;
}

/** `V` is a victory with the maximum, `W3` or `V3` one with 3 hits, and `3` a defeat. */
export function readCell(text: string, max: number): Cell | null {
  const found = /^(?:([VW])(\d{1,2})|(V)|D?(\d{1,2}))$/.exec(text.trim().toUpperCase());
  if (!found) return null;
  return { hits: found[3] ? max : Number(found[2] ?? found[4]), won: found[4] === undefined };
}

export function cellText({ hits, won }: Cell, max: number): string {
  if (!won) return String(hits);
  return hits === max ? 'V' : `V${hits}`;
}

export const cellsOf = ({ hits, winner }: BoutResult): Cell[] =>
  hits.map((count, side) => ({ hits: count, won: side === winner }));

export const resultOf = (cells: readonly Cell[]): BoutResult => ({
  hits: cells.map(({ hits }) => hits),
  winner: cells.findIndex(({ won }) => won),
});

/** Whoever gives up may have been leading, so `loserLeft` lets the winner have fewer hits. */
export function boutFault(cells: readonly Cell[], max: number, loserLeft = false): Message | null {
  if (cells.some(({ hits }) => hits > max)) return message('bout.aboveMax', { max });
  const [winner, loser] = [cells.find(({ won }) => won), cells.find(({ won }) => !won)];
  if (!loser) return message('bout.twoVictories');
  if (!winner) return message('bout.twoDefeats');
  if (loser.hits === max && winner.hits === max) return message('bout.bothAtMax', { max });
  return winner.hits < loser.hits && !loserLeft ? message('bout.winnerBehind') : null;
}

function unfinished({ partial }: Bout): { cells?: unknown; relay?: unknown } {
  return typeof partial === 'object' && partial !== null ? partial : {};
}

/** What stands in a bout's two cells, be it a result or not. */
export function typedCells(bout: Bout, max: number): string[] {
  if (bout.result) return cellsOf(bout.result).map((cell) => cellText(cell, max));
  const { cells } = unfinished(bout);
  return Array.isArray(cells) ? cells.map(String) : ['', ''];
}

/** A team match's relay sheet, finished or not. */
export function relayOf(bout: Bout): Relay | null {
  if (bout.result) return bout.result.relay ?? null;
  const { relay } = unfinished(bout);
  return relay ? validateAs(Relay, relay) : null;
}

export const fencersOf = ({ sides }: Bout): number[] => sides.map(({ entries }) => entries[0]);

export const scoring: Scoring<Fencing> = {
  parse(text, { stage }) {
    const max = maxHits(stage);
    const parts = text.trim().split(/\s*[-–:/ ]\s*/);
    const typed = parts.flatMap((part) => readCell(part, max) ?? []);
    if (parts.length !== 2 || typed.length !== 2) refuse('bout.unreadable', { text });
    const isMarked = typed.some(({ won }) => won);
    if (!isMarked && typed[0].hits === typed[1].hits) refuse('bout.level', { hits: typed[0].hits });
    if (typed.every(({ won }) => won)) refuse('bout.twoVictories');
    return resultOf(
      isMarked
        ? typed
        : typed.map(({ hits }, side) => ({ hits, won: hits > typed[1 - side].hits })),
    );
  },
  format(result, { stage }) {
    const { hits, winner } = result;
    if (stage.format !== POOLS && hits[winner] > hits[1 - winner]) return hits.join('-');
    return cellsOf(result)
      .map((cell) => cellText(cell, maxHits(stage)))
      .join('-');
  },
  check(result, { stage, match }) {
    const loser = stage.entrant(fencersOf(match)[1 - result.winner]);
    const fault = boutFault(cellsOf(result), maxHits(stage), stage.hasLeft(loser, match.round));
    return fault ? [{ severity: 'error', message: fault }] : [];
  },
  outcomes: ({ winner }) => (winner === 0 ? ['win', 'loss'] : ['loss', 'win']),
  mirror: ({ hits, winner, relay }) => ({
    hits: hits.toReversed(),
    winner: 1 - winner,
    ...(relay && { relay: mirrorRelay(relay) }),
  }),
  random(random, { stage }) {
    const max = maxHits(stage);
    const onTime = random.int(1, 20) === 1;
    const best = onTime ? random.int(Math.floor(max / 2), max - 1) : max;
    const other = random.int(Math.floor(best / 4), onTime ? best : best - 1);
    const winner = random.int(0, 1);
    return { hits: winner === 0 ? [best, other] : [other, best], winner };
  },
};
