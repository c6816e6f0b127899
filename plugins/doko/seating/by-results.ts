// Seating by results: round 1 by lot, then the best four at table 1, the next four at table 2.

import { entriesOf } from 'agon/sdk';
import type { Entrant, Format, RuleReport, StageView } from 'agon/sdk';
import type { Doko } from '../fields';
import { pointsIn, totalOf } from '../ranking/points';
import { BY_LAST_ROUND, BY_TOTAL, RANDOM } from '../settings';
import { drawByLot, randomDraw } from './random-draw';
import { wishRules } from './report';
import { numberedTables } from './table-numbers';
import { tableSizes } from './table-sizes';

type Stage = StageView<Doko>;
type Player = Entrant<Doko>;

/** Ties go by the other of the two figures, then by start number. Unranked players come last. */
function tablesByResults(
  stage: Stage,
  round: number,
  players: readonly Player[],
  sizes: readonly number[],
): Player[][] {
  const rows = players.map((player) => {
    const [total, last] = [
      totalOf(stage, player, round - 1),
      pointsIn(stage, player, round - 1) ?? 0,
    ];
    const [first, second] = stage.format === BY_TOTAL ? [total, last] : [last, total];
    const keys = [Number(player.unranked), -first, -second, player.number ?? 0, player.id];
    return { player, keys };
  });
  const queue = rows
    .sort((a, b) => a.keys.reduce((order, key, at) => order || key - b.keys[at], 0))
    .map(({ player }) => player);
  return sizes.map((size) => queue.splice(0, size));
}

/** Those whom a correction would now seat with others. Empty once the round has a result. */
export function misplacedIn(stage: Stage, round: number): Player[] {
  const { games } = stage.round(round);
  const isOpen = games.every(({ result, manual, pinned }) => !result && !manual && !pinned);
  if (stage.format === RANDOM || round === 1 || !isOpen) return [];
  const standing = new Set(games.map((game) => String(entriesOf(game))));
  const players = games.flatMap(entriesOf).map((id) => stage.entrant(id));
  const sizes = games.map(({ sides }) => sides.length).sort();
  return tablesByResults(stage, round, players, sizes)
    .filter((table) => !standing.has(String(table.map(({ id }) => id))))
    .flat();
}

function orderRule(stage: Stage, round: number): RuleReport {
  const cases = misplacedIn(stage, round).map(({ id, name }) => ({ text: name, entries: [id] }));
  return { id: 'order', violations: cases.length, unavoidable: 0, cases };
}

const byResults = (id: string): Format<Doko> => ({
  ...randomDraw,
  id,
  draws: 'next',
  draw({ stage, rounds }, random, progress) {
    const first = rounds.filter(({ number }) => number === 1);
    const drawn = drawByLot({ stage, rounds: first }, random, progress);
    const later = rounds
      .filter(({ number }) => number > 1)
      .flatMap(({ number, pool }) => {
        const sizes = tableSizes(pool.length, stage.settings.fives)!;
        return numberedTables(stage, number, tablesByResults(stage, number, pool, sizes));
      });
    return { ...drawn, matches: [...drawn.matches, ...later] };
  },
  report: (stage, round) => ({ rules: [...wishRules(stage, round), orderRule(stage, round)] }),
});

export const byTotal = byResults(BY_TOTAL);
export const byLastRound = byResults(BY_LAST_ROUND);
