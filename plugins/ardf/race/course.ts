// A category's fox list: `A: 1 . 3! 4 2^ 5%`.

import type { Category, Control, Settings } from '../settings';

export interface Course {
  readonly category: Category;
  /** Its position in print; categories that are not declared come last. */
  readonly order: number;
  readonly corridor: string;
  /** At most so many foxes count. */
  readonly best: number;
  /** In seconds; 0 for none. */
  readonly limit: number;
  /** Without the beacon and the false foxes. */
  readonly foxes: readonly Control[];
  readonly falseFoxes: readonly Control[];
  readonly gates: readonly Control[];
  /** Foxes in the order that gates impose: those before a gate, the gate alone, and so on. */
  readonly loops: readonly (readonly Control[])[];
  /** The loop of each fox that is not free. */
  readonly loopOf: ReadonlyMap<Control, number>;
  /** What could not be read, or names no fox. */
  readonly faults: readonly string[];
}

export function labelOf({ label, kind, fox }: Control): string {
  return label || { fox: String(fox), beacon: 'B', spectator: 'S' }[kind];
}

/** In a route the spectator is marked, so that it is not taken for the start. */
export const routeLabel = (control: Control): string =>
  labelOf(control) + (control.kind === 'spectator' ? '!' : '');

export function splitList(list: string): { prefix: string; tokens: string[] } {
  const [, prefix = '', rest = ''] = /^\s*(?:([A-Za-z]|\d+)\s*:)?([^]*)$/.exec(list) ?? [];
  return { prefix, tokens: rest.split(/[\s,]+/).filter((token) => !/^\.*$/.test(token)) };
}

/** A list without numbers means all foxes. */
export function tokensOf(list: string, controls: readonly Control[]): string[] {
  const { tokens } = splitList(list);
  if (tokens.length > 0) return tokens;
  return controls
    .filter(({ kind }) => kind !== 'beacon')
    .map(({ fox, kind }) => (kind === 'spectator' ? `${fox}!` : String(fox)));
}

export function courseOf(category: Category, order: number, settings: Settings): Course {
  const { prefix } = splitList(category.foxes);
  const [foxes, falseFoxes, gates]: Control[][] = [[], [], []];
  const loops: Control[][] = [[]];
  const loopOf = new Map<Control, number>();
  const faults: string[] = [];
  for (const token of tokensOf(category.foxes, settings.controls)) {
    const [, number, mark] = /^(\d+)([!^%]?)$/.exec(token) ?? [];
    const control = settings.controls.find(({ fox }) => fox === Number(number));
    if (!control || foxes.includes(control) || falseFoxes.includes(control)) faults.push(token);
    else if (mark === '%') falseFoxes.push(control);
    else if (control.kind !== 'beacon') {
      const isGate = mark === '!' || (control.kind === 'spectator' && mark !== '^');
      foxes.push(control);
      if (isGate) loops.push([]);
      loops[loops.length - 1].push(control);
      if (mark !== '^') loopOf.set(control, loops.length - 1);
      if (isGate) {
        gates.push(control);
        loops.push([]);
      }
    }
  }
  const corridor = Number(prefix) ? '' : prefix.toUpperCase();
  const limit = (category.limit ?? settings.limit) * 60;
  const best = Number(prefix) || Infinity;
  return {
    category,
    order,
    corridor,
    best,
    limit,
    foxes,
    falseFoxes,
    gates,
    loops,
    loopOf,
    faults,
  };
}
