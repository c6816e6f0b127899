// A round robin from the Berger table, by start number. Every second cycle reverses the colours.

import { bergerRounds, entriesOf, error, notice } from 'agon/sdk';
import type { DrawTask, EntryId, Format, PlannedMatch, Problem } from 'agon/sdk';
import type { Draughts, Player, Stage } from '../fields';
import { MAX_ROUNDS } from '../settings';
import { byStartNumber, fixStartNumbers, takesPart } from '../start-numbers';
import { meetings, rematchWarnings, starRemark } from './by-hand';

/** Whoever has a board keeps their line of the table, even after leaving. */
function fieldOf(stage: Stage): Player[] {
  const hasLine = (player: Player): boolean =>
    takesPart(stage, player) &&
    (player.leftInRound === null || stage.matchesOf(player.id).length > 0);
  return stage.entrants.filter(hasLine).sort(byStartNumber(stage));
}

const cycleLength = (size: number): number => Math.max(1, size - 1 + (size % 2));

/** White and Black of each board. */
export function bergerBoards(stage: Stage, round: number): EntryId[][] {
  const table = stage.memo('berger', () => {
    const ids = fieldOf(stage).map(({ id }) => id);
    return bergerRounds(ids.length).map((pairs) => pairs.map((pair) => pair.map((at) => ids[at])));
  });
  const isReversed = Math.floor((round - 1) / table.length) % 2 === 1;
  const boards = table[(round - 1) % table.length] ?? [];
  return boards.map((ids) => (isReversed ? ids.toReversed() : ids));
}

function planRound(stage: Stage, round: number, pool: readonly Player[]): PlannedMatch<Draughts>[] {
  const due = new Set(pool.map(({ id }) => id));
  const table = bergerBoards(stage, round);
  const boards = table.filter((ids) => ids.every((id) => due.has(id)));
  const [listed, playing] = [new Set(table.flat()), new Set(boards.flat())];
  return [
    ...boards.map((ids) => ({ round, sides: ids.map((id) => [id]) })),
    ...[...due]
      .filter((id) => !playing.has(id))
      .map((id) => ({ round, bye: true, sides: [[id]], fields: { unopposed: listed.has(id) } })),
  ];
}

function check({ stage, rounds }: DrawTask<Draughts>): Problem[] {
  const size = fieldOf(stage).length;
  if (size < 2) return [error('pairing.tooFew')];
  if (cycleLength(size) * stage.settings.cycles > MAX_ROUNDS)
    return [error('pairing.tooLong', { max: MAX_ROUNDS })];
  const problems: Problem[] = [];
  for (const { number: round, pool } of rounds) {
    const { games, byes } = stage.round(round);
    const placed = new Set([...games, ...byes].flatMap(entriesOf));
    const due = new Set(pool.map(({ id }) => id));
    for (const ids of bergerBoards(stage, round)) {
      const [first, second] = ids
        .toSorted((a, b) => Number(due.has(b)) - Number(due.has(a)))
        .map((id) => stage.entrant(id));
      if (!due.has(first.id)) continue;
      const params = { round, first: first.name, second: second.name };
      if (due.has(second.id)) {
        const isRepeat = meetings(stage, ids, round).length >= stage.settings.cycles;
        if (isRepeat) return [error('pairing.tableChanged', params)];
      } else if (placed.has(second.id) || stage.attends(second, round)) {
        return [error('pairing.opponentTaken', params)];
      } else problems.push(notice('pairing.unopposed', params));
    }
  }
  return problems;
}

export const roundRobin: Format<Draughts> = {
  id: 'round-robin',
  version: 1,
  draws: 'all',
  sides: { count: 2, maxSize: 1 },
  plannedRounds: (stage) =>
    stage.memo('plannedRounds', () =>
      Math.max(
        Math.min(MAX_ROUNDS, cycleLength(fieldOf(stage).length) * stage.settings.cycles),
        stage.rounds.at(-1)?.number ?? 1,
      ),
    ),
  check,
  draw: ({ stage, rounds }) => ({
    matches: rounds.flatMap(({ number, pool }) => planRound(stage, number, pool)),
  }),
  arrange(stage, round, players) {
    const ids = players.map(({ id }) => id);
    return { sides: ids.map((id) => [id]), problems: rematchWarnings(stage, ids, round) };
  },
  remark: starRemark,
  advance: fixStartNumbers,
};
