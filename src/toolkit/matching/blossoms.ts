// The matching so far, its dual variables, and the odd cycles that are shrunk to single nodes.

export const NONE = -1;

/** Four values of this size add up without rounding. */
export const EXACT_LIMIT = 2 ** 51;

export type Edge = readonly [from: number, to: number];

/** A vertex, or an odd cycle of blossoms. */
export class Blossom {
  parent: Blossom | null = null;
  /** Round the cycle, starting with the one that holds the base. */
  children: Blossom[] = [];
  /** Link i leads from child i to the next. The odd ones are matched. */
  links: Edge[] = [];
  /** Its own share of its vertices' duals; never negative for a cycle. */
  dual = 0;
  /** While inner: the edge by which the tree reached it. While outer: its best to another outer. */
  edge: Edge = [NONE, NONE];
  /** The time at which that best edge becomes tight. */
  due = Infinity;

  /**
   * @param base The one vertex that is not matched inside.
   * @param row For each vertex v outside, `row[v] - dual[vertices[0]] - dual[v]` is the least slack
   * of an edge to v. The duals of a blossom's vertices move together, so the row holds for its life.
   */
  constructor(
    public base: number,
    readonly vertices: readonly number[],
    readonly row: Float64Array,
  ) {}
}

export class Blossoms {
  readonly mate: Int32Array;
  /** Each vertex's dual, with those of all blossoms around it added. */
  readonly dual: Float64Array;
  /** The outermost blossom around each vertex. */
  readonly top: Blossom[];
  private readonly leaves: readonly Blossom[];
  private readonly spareRows: Float64Array[] = [];

  constructor(readonly costs: readonly Float64Array[]) {
    this.mate = new Int32Array(costs.length).fill(NONE);
    this.dual = new Float64Array(costs.length);
    this.leaves = costs.map((row, vertex) => new Blossom(vertex, [vertex], row));
    this.top = [...this.leaves];
  }

  /** The vertex of a blossom whose edge to a vertex outside has the least slack. */
  nearest({ vertices }: Blossom, outside: number): number {
    const { dual } = this;
    const row = this.costs[outside];
    return vertices.reduce((best, v) => (row[v] - dual[v] < row[best] - dual[best] ? v : best));
  }

  shrink(children: Blossom[], links: Edge[]): Blossom {
    const { dual } = this;
    const vertices = ([] as number[]).concat(...children.map((child) => child.vertices));
    const row = this.spareRows.pop() ?? new Float64Array(dual.length);
    const blossom = new Blossom(children[0].base, vertices, row);
    row.set(children[0].row);
    for (const child of children.slice(1)) {
      const shift = dual[vertices[0]] - dual[child.vertices[0]];
      const own = child.row;
      for (let v = 0; v < row.length; v++) if (own[v] + shift < row[v]) row[v] = own[v] + shift;
    }
    for (const child of children) child.parent = blossom;
    for (const vertex of vertices) this.top[vertex] = blossom;
    blossom.children = children;
    blossom.links = links;
    return blossom;
  }

  expand(blossom: Blossom): void {
    for (const child of blossom.children) {
      child.parent = null;
      for (const vertex of child.vertices) this.top[vertex] = child;
    }
    this.spareRows.push(blossom.row);
  }

  /** Matches an edge between two outermost blossoms, and rematches the inside of both to suit. */
  match([from, to]: Edge): void {
    const pending: [Blossom, number][] = [];
    const join = (first: Blossom, second: Blossom, edge: Edge): void => {
      this.mate[edge[0]] = edge[1];
      this.mate[edge[1]] = edge[0];
      pending.push([first, edge[0]], [second, edge[1]]);
    };
    join(this.top[from], this.top[to], [from, to]);
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [blossom, base] = next;
      if (blossom.base === base) continue;
      const { children, links } = blossom;
      let holder = this.leaves[base];
      while (holder.parent && holder.parent !== blossom) holder = holder.parent;
      const at = children.indexOf(holder);
      pending.push([holder, base]);
      // The way of even length from the old base to the new one changes its matched links.
      const [start, end] = at % 2 === 0 ? [0, at] : [at + 1, links.length];
      for (let link = start; link < end; link += 2) {
        join(children[link], children[(link + 1) % children.length], links[link]);
      }
      blossom.children = [...children.slice(at), ...children.slice(0, at)];
      blossom.links = [...links.slice(at), ...links.slice(0, at)];
      blossom.base = base;
    }
  }
}
