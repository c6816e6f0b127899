// Start lists by hand or after another class, and who is on them.

import { Choice, Data, Flag, Int, refuse, Str } from 'agon/sdk';
import type { EntryValues } from 'agon/sdk';
import { OF_HORSE, OF_RIDER } from '../fields';
import type { Jumping, Pair, Stage } from '../fields';
import { detach, isInOtherClasses } from '../order/follow-up';
import { regular } from '../order/format';
import { writeOrder } from '../order/lists';
import { horseKey, horseOf, orderOf, riderKey, riderOf, UNNAMED, verdictIn } from '../rules/pairs';
import { placesOf } from '../rules/placing';
import { InRound, requireRound } from './rides';
import type { Command } from './rides';

const hidden = true;
const BASES = ['entries', 'numbers', 'lot', 'list', 'ranking', 'same'] as const;

export class Arrangement {
  @Choice(BASES) basis: (typeof BASES)[number] = 'entries';
  @Int({ optional: true, when: { basis: ['list', 'ranking'] } }) source?: number;
  @Flag() reversed = false;
  @Flag() spaced = false;
}

class Position extends InRound {
  @Int({ min: 1, hidden }) position!: number;
}

class Names {
  @Str({ optional: true, hidden }) rider?: string;
  @Str({ optional: true, hidden }) horse?: string;
  /** Their rows in the registers, where they were picked from those. */
  @Data() riderRow: object = {};
  @Data() horseRow: object = {};
}

/** By the same pair in the other class, else by the same rider. Strangers come last. */
function after(order: readonly Pair[], model: readonly Pair[]): Pair[] {
  const positionOf = (pair: Pair): number => {
    const own = model.filter((other) => riderKey(pair) && riderKey(other) === riderKey(pair));
    const found = own.find((other) => horseKey(other) === horseKey(pair)) ?? own.at(0);
    return found ? model.indexOf(found) : model.length;
  };
  const positions = new Map(order.map((pair) => [pair, positionOf(pair)]));
  return order.toSorted((first, second) => positions.get(first)! - positions.get(second)!);
}

function modelFor(stage: Stage, { basis, source }: Arrangement): Pair[] {
  const other = stage.eventStages.find(({ id }) => id === source) ?? refuse('order.noSource');
  return basis === 'list' ? orderOf(other, 1) : placesOf(other).map(({ pair }) => pair);
}

/** Whoever has ridden stays in front. */
const arrange: Command<'round', Arrangement> = {
  id: 'arrange',
  on: 'round',
  input: Arrangement,
  hidden,
  run(editor, round, input) {
    const { stage, random } = editor;
    requireRound(stage, round);
    const all = orderOf(stage, round);
    if (all.length === 0) refuse('draw.nobody', { round });
    const done = all.filter((pair) => verdictIn(stage, pair, round) && pair.status === 'active');
    const open = all.filter((pair) => !done.includes(pair));
    const sorted = {
      same: () => open,
      entries: () => open.toSorted((first, second) => first.id - second.id),
      numbers: () => open.toSorted((first, second) => (first.number ?? 0) - (second.number ?? 0)),
      lot: () => random.shuffle(open),
      list: () => after(open, modelFor(stage, input)),
      ranking: () => after(open, modelFor(stage, input)),
    }[input.basis]();
    const order = regular(stage, input.reversed ? sorted.toReversed() : sorted, input.spaced);
    writeOrder(editor, round, [...done, ...order]);
  },
};

const move: Command<'entries', Position> = {
  id: 'move',
  on: 'entries',
  input: Position,
  hidden,
  run(editor, [pair], { round, position }) {
    const order = orderOf(editor.stage, round);
    if (!order.includes(pair)) refuse('order.notListed');
    writeOrder(
      editor,
      round,
      order.filter((other) => other !== pair).toSpliced(position - 1, 0, pair),
    );
  },
};

type Values = Partial<EntryValues<Jumping>>;

/** Those fields as the show's other entries of that name have them, and otherwise empty. */
function borrowed(fields: readonly string[], namesake: Pair | undefined): Values {
  const values = new Map(Object.entries({ club: namesake?.club, ...namesake?.player.fields }));
  return Object.fromEntries(fields.map((name) => [name, values.get(name)]));
}

function valuesFor(stage: Stage, { rider, horse, riderRow, horseRow }: Names): Values {
  const pairs = stage.eventStages.flatMap(({ entrants }) => entrants);
  const find = (nameOf: typeof riderOf, name: string): Pair | undefined =>
    pairs.find((pair) => name !== UNNAMED && nameOf(pair).toLowerCase() === name.toLowerCase());
  const [sameRider, sameHorse] = [find(riderOf, rider ?? UNNAMED), find(horseOf, horse ?? UNNAMED)];
  const [first, ...rest] = (rider ?? '').split(' ');
  const typed =
    rest.length > 0 ? { firstName: first, name: rest.join(' ') } : { firstName: '', name: first };
  const { name, firstName } = sameRider?.player ?? typed;
  const known = [
    ...Object.entries(riderRow).filter(([field]) =>
      ['name', 'firstName', ...OF_RIDER].includes(field),
    ),
    ...Object.entries(horseRow).filter(([field]) => OF_HORSE.includes(field)),
  ];
  return {
    ...(rider && { ...borrowed(OF_RIDER, sameRider), name, firstName }),
    ...(horse && {
      ...borrowed(OF_HORSE, sameHorse),
      animal: sameHorse ? horseOf(sameHorse) : horse,
    }),
    ...Object.fromEntries(known.filter(([, value]) => value)),
  };
}

const enter: Command<'stage', Names> = {
  id: 'enter',
  on: 'stage',
  input: Names,
  hidden,
  run(editor, _, names) {
    const given = Object.entries(valuesFor(editor.stage, names)).filter(
      ([, value]) => value !== undefined,
    );
    editor.addEntry({ ...Object.fromEntries(given), checkedIn: true });
  },
};

/** Another rider or horse under the same number, in this class alone. */
const change: Command<'entries', Names> = {
  id: 'change',
  on: 'entries',
  input: Names,
  hidden,
  run(editor, [pair], names) {
    const values = valuesFor(editor.stage, names);
    if (isInOtherClasses(editor.stage, pair)) detach(editor, pair, values);
    else editor.updateEntry(pair.id, values);
  },
};

export const orderCommands = [arrange, move, enter, change];
