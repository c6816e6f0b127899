// Turns a table, and who stands on its lines, into the category's groups and contests.

import { message } from 'agon/sdk';
import type { DrawPlan, EntryId, PlannedMatch } from 'agon/sdk';
import type { ContestFields, Judo, Role } from '../fields';
import { poolLetter } from './numbering';
import { feedOf } from './table';
import type { Table, TableRow } from './table';

/** Null for a bye. */
export type Lines = readonly (EntryId | null)[];

const sourcesOf = ({ feeds }: TableRow): { contest: number; takes: string }[] =>
  feeds.map(feedOf).filter((feed) => 'contest' in feed);

/** A pool's round ends where somebody would fight again; a later contest follows all that feed it. */
function roundsOf({ rows }: Table): number[] {
  const rounds: number[] = [];
  const busy = new Map<TableRow['pool'], { round: number; feeds: string[] }>();
  let afterPools = 0;
  for (const row of rows) {
    const { pool, feeds } = row;
    if (pool === undefined) {
      const feeding = sourcesOf(row).map(({ contest }) => rounds[contest - 1]);
      rounds.push(Math.max(afterPools, ...feeding) + 1);
      continue;
    }
    let last = busy.get(pool) ?? { round: pool === 'final' ? afterPools + 1 : 1, feeds: [] };
    if (feeds.some((feed) => last.feeds.includes(feed) || feed.startsWith('B')))
      last = { round: last.round + 1, feeds: [] };
    busy.set(pool, { ...last, feeds: [...last.feeds, ...feeds] });
    rounds.push(last.round);
    if (pool !== 'final') afterPools = Math.max(afterPools, last.round);
  }
  return rounds;
}

/** The main bracket is what leads to the final without a loser in it, and the semi-finals. */
function rolesOf({ rows }: Table): Pick<ContestFields, 'role' | 'left'>[] {
  const hasLosers: boolean[] = [];
  for (const row of rows)
    hasLosers.push(
      sourcesOf(row).some((from) => from.takes === 'loser' || hasLosers[from.contest - 1]),
    );
  const left = new Map<number, number>();
  return rows
    .map((row, at) => ({ row, at }))
    .reverse()
    .map(({ row, at }): { role: Role; left?: number } => {
      if (row.pool !== undefined) return { role: row.pool === 'final' ? 'finalPool' : 'pool' };
      const place = row.places?.[0];
      const own = place === 1 ? 2 : left.get(at + 1);
      if (place && place > 1) return { role: 'placing' };
      if (!own || (hasLosers[at] && own > 4)) return { role: 'repechage' };
      for (const { contest, takes } of sourcesOf(row))
        if (takes === 'winner') left.set(contest, 2 * own);
      return own === 2 ? { role: 'final' } : { role: 'main', left: own };
    })
    .reverse();
}

/** `firstClass` is the class that mixed teams start with. It moves on by one each round. */
export function planOf(
  system: string,
  table: Table,
  lines: Lines,
  firstClass?: number,
): DrawPlan<Judo> {
  const [rounds, roles] = [roundsOf(table), rolesOf(table)];
  const finalRound = rounds[roles.findIndex(({ role }) => role === 'final')] ?? Infinity;
  const partOf = (role: Role): string =>
    role === 'finalPool'
      ? 'round.finalPool'
      : role === 'main' || role === 'final'
        ? 'bracket.main'
        : 'bracket.repechage';
  const used = roles.filter(({ role }) => role !== 'pool').map(({ role }) => partOf(role));
  const parts = ['round.finalPool', 'bracket.main', 'bracket.repechage'].filter((part) =>
    used.includes(part),
  );
  const matches = table.rows.map(({ feeds: texts, places, pool }, at): PlannedMatch<Judo> => {
    const feeds = texts.map(feedOf);
    const { role } = roles[at];
    const latest = role === 'repechage' ? finalRound - 1 : finalRound;
    const step = role === 'placing' ? finalRound : Math.min(rounds[at], latest);
    return {
      round: rounds[at],
      number: at + 1,
      group: typeof pool === 'number' ? pool : table.pools.length + parts.indexOf(partOf(role)),
      sides: feeds.map((feed) => {
        if ('contest' in feed)
          return { match: feed.contest - 1, takes: feed.takes, path: feed.path };
        const id = 'line' in feed ? lines[feed.line] : null;
        return typeof id === 'number' ? [id] : [];
      }),
      rules: feeds.map((feed) => ('rule' in feed ? feed.rule : null)),
      ...(places?.some(Boolean) && { places }),
      fields: {
        system,
        ...roles[at],
        ...(firstClass !== undefined && { turn: firstClass + step - 1 }),
      },
    };
  });
  const pools = table.pools.map((members, pool) => ({
    entries: members.flatMap((line) => lines[line] ?? []),
    label:
      table.pools.length > 1
        ? message('pool.lettered', { letter: poolLetter(pool) })
        : message('round.pool'),
  }));
  return { groups: [...pools, ...parts.map((part) => ({ label: message(part) }))], matches };
}
