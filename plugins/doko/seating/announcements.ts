// What the director is told before the draw: the tables, and what no plan can avoid.

import { error, forcedPairs, groupBy, fold, leastAddedCost, message, notice } from 'agon/sdk';
import type { DrawTask, Problem } from 'agon/sdk';
import type { Doko } from '../fields';
import { RANDOM } from '../settings';
import { seatingProblem } from './problem';
import { fillersFor, tableSizes } from './table-sizes';

type Round = DrawTask<Doko>['rounds'][number];

function obstaclesIn({ stage }: DrawTask<Doko>, { number: round, pool }: Round): Problem[] {
  const { fives } = stage.settings;
  const players = message('entry.count', { count: pool.length });
  const sizes = tableSizes(pool.length, fives);
  if (!sizes) {
    const params = { players, round, count: fillersFor(pool.length, fives) };
    if (stage.round(round).games.length > 0) return [error('draw.noSeatLeft', { players, round })];
    const fivesWouldDo = !fives && tableSizes(pool.length, true);
    return [fivesWouldDo ? error('draw.fillersOrFives', params) : error('draw.fillers', params)];
  }
  const tables = sizes.length + stage.round(round).games.length;
  return pool
    .filter(({ fields }) => (fields.fixedTable ?? 0) > tables)
    .map(({ name, fields }) =>
      error('draw.noSuchTable', { name, table: fields.fixedTable!, tables }),
    );
}

function announceTables({ stage }: DrawTask<Doko>, { pool }: Round): Problem[] {
  const { fives, clubsApart } = stage.settings;
  const sizes = tableSizes(pool.length, fives)!;
  const tables = [...groupBy(sizes, (size) => size)].map(([seats, { length }]) =>
    message('draw.tablesOf', { count: length, seats }),
  );
  const clubs = stage.format === RANDOM && clubsApart ? pool.filter(({ club }) => fold(club)) : [];
  const oversized = [...groupBy(clubs, ({ club }) => fold(club)).values()]
    .filter(({ length }) => length > sizes.length)
    .map((members) =>
      notice('draw.oversizedClub', {
        club: members[0].club,
        members: members.length,
        tables: sizes.length,
        count: forcedPairs(members.length, sizes.length),
      }),
    );
  const players = message('entry.count', { count: pool.length });
  return [notice('draw.tables', { players, tables }), ...oversized];
}

function announceRepeats(task: DrawTask<Doko>): Problem[] {
  if (task.stage.format !== RANDOM) return [];
  const rules = [{ kind: 'partners', allowed: task.stage.settings.meetings } as const];
  const [count] = leastAddedCost({ ...seatingProblem(task), rules });
  return count > 0 ? [notice('draw.repeatsCertain', { count })] : [];
}

export function announce(task: DrawTask<Doko>): Problem[] {
  const rounds = task.rounds.filter(({ pool }) => pool.length > 0);
  const fields = [...groupBy(rounds, ({ pool }) => pool.length).values()].map(([first]) => first);
  const obstacles = fields.flatMap((round) => obstaclesIn(task, round));
  if (obstacles.length > 0) return obstacles;
  return [...fields.flatMap((round) => announceTables(task, round)), ...announceRepeats(task)];
}
