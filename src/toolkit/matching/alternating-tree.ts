// Grows a tree of tight edges from one single vertex until it reaches another.
// As a clock runs, the duals of outer vertices rise and those of inner ones fall. Each step moves
// the clock to the next moment at which an edge becomes tight or an inner blossom's dual is spent.

import { EXACT_LIMIT, NONE } from './blossoms';
import type { Blossom, Blossoms, Edge } from './blossoms';

/** A label is also the direction in which the vertex's dual moves. */
const OUTER = 1;
const FREE = 0;
const INNER = -1;

const reversed = ([from, to]: Edge): Edge => [to, from];

export class AlternatingTree {
  /** The rows of costs that all searches so far have read: the measure of their work. */
  scans = 0;
  private clock = 0;
  private readonly label: Int8Array;
  /** For a free vertex v, its best edge from an outer one is tight at `reach[v] - dual[v]`. */
  private readonly reach: Float64Array;
  /** The position in `scanned` of the blossom that this edge comes from. */
  private readonly source: Int32Array;
  private scanned: Blossom[] = [];
  /** The outermost blossoms in the tree. */
  private readonly nodes = new Set<Blossom>();

  constructor(private readonly blossoms: Blossoms) {
    const count = blossoms.mate.length;
    this.label = new Int8Array(count);
    this.reach = new Float64Array(count);
    this.source = new Int32Array(count);
  }

  /** Matches one more pair. False where the root cannot be matched: no perfect matching exists. */
  augmentFrom(root: number): boolean {
    const { blossoms } = this;
    const { mate, top, dual } = blossoms;
    this.clock = 0;
    this.label.fill(FREE);
    this.reach.fill(Infinity);
    this.scanned = [];
    this.nodes.clear();
    this.addOuter(top[root]);
    for (;;) {
      const vertex = this.nextVertex();
      const reached = vertex === NONE ? Infinity : this.reach[vertex] - dual[vertex];
      const node = this.nextNode(reached);
      if (node) {
        this.advance(this.dueOf(node));
        if (this.label[node.base] === OUTER) this.shrink(node.edge);
        else this.expand(node);
        continue;
      }
      if (vertex === NONE) return false;
      this.advance(reached);
      const edge: Edge = [blossoms.nearest(this.scanned[this.source[vertex]], vertex), vertex];
      const beyond = mate[top[vertex].base];
      if (beyond === NONE) {
        this.augment(edge);
        return true;
      }
      this.addInner(edge);
      this.addOuter(top[beyond]);
    }
  }

  /** The free vertex that is reached first; among equals a single one, which ends the search. */
  private nextVertex(): number {
    const { label, reach } = this;
    const { dual, mate } = this.blossoms;
    let soonest = Infinity;
    let found = NONE;
    for (let v = 0; v < label.length; v++) {
      const due = reach[v] - dual[v];
      if (due > soonest || label[v] !== FREE) continue;
      if (due < soonest || (mate[v] === NONE && found !== NONE)) {
        soonest = due;
        found = v;
      }
    }
    return found;
  }

  private dueOf(node: Blossom): number {
    if (this.label[node.base] === OUTER) return node.due;
    return node.children.length > 0 ? this.clock + node.dual : Infinity;
  }

  private nextNode(before: number): Blossom | null {
    if (before === this.clock) return null;
    let soonest = before;
    let found: Blossom | null = null;
    for (const node of this.nodes) {
      const due = this.dueOf(node);
      if (due < soonest) {
        soonest = due;
        found = node;
      }
    }
    return found;
  }

  private advance(time: number): void {
    const step = time - this.clock;
    if (step === 0) return;
    const { dual } = this.blossoms;
    let exact = time <= EXACT_LIMIT;
    for (const node of this.nodes) {
      const change = this.label[node.base] * step;
      const { vertices } = node;
      node.dual += change;
      for (let at = 0; at < vertices.length; at++) {
        if (Math.abs((dual[vertices[at]] += change)) > EXACT_LIMIT) exact = false;
      }
    }
    if (!exact) throw new RangeError('The weights are too far apart to be matched exactly');
    this.clock = time;
  }

  private mark(node: Blossom, label: number): void {
    for (const vertex of node.vertices) this.label[vertex] = label;
  }

  private addInner(edge: Edge): void {
    const node = this.blossoms.top[edge[1]];
    node.edge = edge;
    this.mark(node, INNER);
    this.nodes.add(node);
  }

  /** An edge between two outer blossoms is noted by the one that became outer later. */
  private addOuter(node: Blossom): void {
    const { label, reach, source, clock } = this;
    const { dual, top } = this.blossoms;
    const { row } = node;
    this.mark(node, OUTER);
    this.nodes.add(node);
    this.scans++;
    const position = this.scanned.push(node) - 1;
    const shift = clock - dual[node.vertices[0]];
    let least = Infinity;
    let other = NONE;
    for (let v = 0; v < row.length; v++) {
      const time = row[v] + shift;
      if (label[v] === OUTER) {
        if (time - dual[v] < least && top[v] !== node) {
          least = time - dual[v];
          other = v;
        }
      } else if (time < reach[v]) {
        reach[v] = time;
        source[v] = position;
      }
    }
    // Both ends rise. Costs are even and a tree's duals share one parity, so the half is whole.
    node.due = clock + (least - clock) / 2;
    if (other !== NONE) node.edge = [this.blossoms.nearest(node, other), other];
  }

  /** The edges from an outer vertex's blossom up to the root, each pointing upwards. */
  private pathToRoot(vertex: number): Edge[] {
    const { mate, top } = this.blossoms;
    const path: Edge[] = [];
    for (let { base } = top[vertex]; mate[base] !== NONE;) {
      const { edge } = top[mate[base]];
      path.push([base, mate[base]], reversed(edge));
      base = top[edge[0]].base;
    }
    return path;
  }

  private augment(edge: Edge): void {
    const unmatched = this.pathToRoot(edge[0]).filter((_, at) => at % 2 === 1);
    for (const link of [edge, ...unmatched]) this.blossoms.match(link);
  }

  private shrink(edge: Edge): void {
    const [down, up] = edge.map((end) => this.pathToRoot(end));
    while (down.length > 0 && down.at(-1)?.[0] === up.at(-1)?.[0]) {
      down.pop();
      up.pop();
    }
    const links = [...down.map(reversed).reverse(), edge, ...up];
    const children = links.map(([from]) => this.blossoms.top[from]);
    for (const child of children) this.nodes.delete(child);
    this.addOuter(this.blossoms.shrink(children, links));
  }

  /** The way of even length from where the tree enters to the base stays in the tree. */
  private expand(node: Blossom): void {
    const { children, links, edge } = node;
    const { top } = this.blossoms;
    this.nodes.delete(node);
    this.mark(node, FREE);
    this.blossoms.expand(node);
    const at = children.indexOf(top[edge[1]]);
    const way = at % 2 === 0 ? links.slice(0, at).map(reversed).reverse() : links.slice(at);
    this.addInner(edge);
    for (let step = 1; step < way.length; step += 2) {
      this.addInner(way[step]);
      this.addOuter(top[way[step][0]]);
    }
  }
}
