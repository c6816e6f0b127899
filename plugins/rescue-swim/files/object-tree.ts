// JAuswertung's XML: a tree of Java objects. A field is an attribute or a child, and an object
// that was written before is a `reference`, a path relative to the element.

import { refuse } from 'agon/sdk';
import type { XmlElement } from 'agon/sdk';

export class Node {
  private kids?: readonly Node[];

  constructor(
    private readonly element: XmlElement,
    private readonly parent?: Node,
  ) {}

  get name(): string {
    return this.element.name;
  }

  get text(): string {
    return this.element.text?.trim() ?? '';
  }

  /** Each as the object that it stands for. */
  get items(): Node[] {
    return this.children.map((child) => child.resolved);
  }

  /** The node at a path of names. */
  at(path: string): Node | undefined {
    return path
      .split('/')
      .reduce<Node | undefined>(
        (node, name) => node?.children.find((child) => child.name === name)?.resolved,
        this,
      );
  }

  list(path: string): Node[] {
    return this.at(path)?.items ?? [];
  }

  field(name: string): string {
    return this.element.attributes[name] ?? this.at(name)?.text ?? '';
  }

  number(name: string): number {
    return Number(this.field(name)) || 0;
  }

  numbers(path: string): number[] {
    return this.list(path).map(({ text }) => Number(text) || 0);
  }

  flag(name: string): boolean {
    return this.field(name) === 'true';
  }

  /** A Java map, by the text of its keys. */
  map(path: string): Map<string, Node> {
    const pairs = this.list(path)
      .map(({ items }) => items)
      .filter(({ length }) => length === 2);
    return new Map(pairs.map(([key, value]) => [key.text, value]));
  }

  /** Those of this name below it, each where it is written in full. */
  all(name: string): Node[] {
    return this.children.flatMap((child) =>
      child.name === name ? child.resolved : child.all(name),
    );
  }

  private get children(): readonly Node[] {
    return (this.kids ??= this.element.children.map((child) => new Node(child, this)));
  }

  private get resolved(): Node {
    const { reference } = this.element.attributes;
    if (reference === undefined) return this;
    const target = reference.split('/').reduce<Node | undefined>((node, step) => {
      if (step === '..') return node?.parent;
      const [, name, position = 1] = /^(.*?)(?:\[(\d+)\])?$/.exec(step)!;
      return node?.children.filter((child) => child.name === name)[Number(position) - 1];
    }, this);
    return target ?? refuse('wk.badReference', { line: this.element.line ?? 0 });
  }
}
