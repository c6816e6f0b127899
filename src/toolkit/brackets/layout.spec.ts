import { knockout, doubleElimination } from './systems';
import { layOutTree, tileTree } from './layout';

function nodesOf({ matches }, wanted = 0) {
  return matches.flatMap(({ group, round, feeds }, id) =>
    group === wanted
      ? {
          id,
          round,
          feeders: feeds.filter(({ takes }) => takes === 'winner').map(({ match }) => match),
        }
      : [],
  );
}

it('stands each match between those that feed it', () => {
  const { nodes, rows } = layOutTree(nodesOf(knockout(8)));
  const byId = nodes.toSorted((a, b) => a.id - b.id);
  expect(rows).toBe(4);
  expect(byId.map(({ column, row }) => `${column}/${row}`)).toEqual([
    '0/0',
    '0/1',
    '0/2',
    '0/3',
    '1/0.5',
    '1/2.5',
    '2/1.5',
  ]);
});

it('cuts a long losers’ bracket between rounds too', () => {
  const tiles = tileTree(nodesOf(doubleElimination(32), 1), 16);
  expect(tiles.map(({ rounds }) => rounds.length)).toEqual([5, 4]);
});

it('cuts a bracket of 128 into four quarters and the last rounds', () => {
  expect(tileTree(nodesOf(knockout(128)), 16).map(({ rows, rounds }) => [rows, rounds])).toEqual([
    ...Array(4).fill([16, [1, 2, 3, 4, 5]]),
    [4, [5, 6, 7]],
  ]);
});

it.each([8, 16, 32])('has every match on a page with all its feeders, at %i rows', (most) => {
  for (const nodes of [nodesOf(knockout(256)), nodesOf(doubleElimination(256), 1)]) {
    const tiles = tileTree(nodes, most);
    const ids = new Set(nodes.map(({ id }) => id));
    const isWhole = ({ id, feeders }) =>
      tiles.some((tile) =>
        tile.nodes.some(
          (node) =>
            node.id === id &&
            node.feeders.length === feeders.filter((feeder) => ids.has(feeder)).length,
        ),
      );
    expect(nodes.filter((node) => !isWhole(node))).toEqual([]);
    expect(Math.max(...tiles.map(({ rows }) => rows))).toBe(most);
    expect(Math.max(...tiles.map(({ rounds }) => rounds.length))).toBeLessThanOrEqual(6);
  }
});
