// Where a bracket's matches stand when it is drawn as a tree, on one screen or over several pages.

export interface Node {
  readonly id: number;
  readonly round: number;
  /** The matches of the same group whose winners come to it. */
  readonly feeders: readonly number[];
}

export interface Placed {
  readonly id: number;
  readonly column: number;
  /** From 0, in steps of one first match; a later one stands between its feeders. */
  readonly row: number;
  readonly feeders: readonly number[];
}

/** A bracket, or the part of it that fits one page, laid out. */
export interface Tile {
  /** The round of each column. */
  readonly rounds: readonly number[];
  readonly rows: number;
  readonly nodes: readonly Placed[];
}

function rootsOf(nodes: readonly Node[]): Node[] {
  const fed = new Set(nodes.flatMap(({ feeders }) => feeders));
  return nodes.filter(({ id }) => !fed.has(id));
}

/** Gives each match of a bracket its column and row. */
export function layOutTree(nodes: readonly Node[]): Tile {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const rounds = [...new Set(nodes.map(({ round }) => round))].sort((a, b) => a - b);
  const placed: Placed[] = [];
  let rows = 0;
  const visit = ({ id, round, feeders: all }: Node): number => {
    const feeders = all.filter((feeder) => byId.has(feeder));
    const below = feeders.map((feeder) => visit(byId.get(feeder)!));
    const row = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : rows++;
    placed.push({ id, column: rounds.indexOf(round), row, feeders });
    return row;
  };
  rootsOf(nodes).forEach(visit);
  return { rounds, rows, nodes: placed };
}

/** More columns than this leave no room for names, as in a long losers' bracket. */
const MOST_ROUNDS = 5;

/**
 * Cuts the tree between whole branches, so that no match is cut and no page has more than `mostRows`.
 * The last match of a branch stands again on the page where its winner goes on.
 */
export function tileTree(nodes: readonly Node[], mostRows: number): Tile[] {
  const whole = layOutTree(nodes);
  const mostRounds = Math.max(MOST_ROUNDS, 1 + Math.log2(mostRows));
  if (whole.rows <= mostRows && whole.rounds.length <= mostRounds) return [whole];
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const feedersOf = (node: Node): Node[] => node.feeders.flatMap((id) => byId.get(id) ?? []);
  const branch = (node: Node): Node[] => [...feedersOf(node).flatMap(branch), node];
  const fits = (part: readonly Node[]): boolean =>
    part.filter((node) => feedersOf(node).length === 0).length <= mostRows &&
    new Set(part.map(({ round }) => round)).size <= mostRounds;
  const tops = (node: Node): Node[] =>
    fits(branch(node)) ? [node] : feedersOf(node).flatMap(tops);
  const pages: Node[][] = [];
  const cut = rootsOf(nodes).flatMap(tops);
  for (const part of cut.map(branch)) {
    const last = pages.at(-1);
    if (last && fits([...last, ...part])) last.push(...part);
    else pages.push(part);
  }
  const drawn = new Set(pages.flat());
  const later = nodes.filter((node) => !drawn.has(node));
  const repeated = cut.filter(({ id }) => later.some(({ feeders }) => feeders.includes(id)));
  return [
    ...pages.map(layOutTree),
    ...(later.length > 0 ? tileTree([...repeated, ...later], mostRows) : []),
  ];
}

/** A match as a node: its feeders are those whose winner it takes. */
export function nodeOf(match: {
  id: number;
  round: number;
  sides: readonly { source?: { matchId: number; takes: string } }[];
}): Node {
  const feeders = match.sides.flatMap(({ source }) =>
    source?.takes === 'winner' ? [source.matchId] : [],
  );
  return { id: match.id, round: match.round, feeders };
}
