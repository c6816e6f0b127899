// Recognising one person across files, registers and events.

import type { Field } from './fields/field';
import type { Player, Values } from './model';
import { animalOf, fold, fullName } from './names';

const nameKeys = new WeakMap<object, string>();

/** "Jean Dupont" and "DUPONT Jean" are one name. */
export function nameKey(person: { readonly name?: unknown; readonly firstName?: unknown }): string {
  let key = nameKeys.get(person);
  if (key === undefined) {
    const name = fullName({
      name: String(person.name ?? ''),
      firstName: String(person.firstName ?? ''),
    });
    key = fold(name).split(' ').sort().join(' ') || name;
    nameKeys.set(person, key);
  }
  return key;
}

/** The same person with another animal is another entry. */
export function entryKey(person: Parameters<typeof nameKey>[0]): string {
  return `${nameKey(person)}|${fold(animalOf(person))}`;
}

export function playerValues({ name, firstName, club, fields }: Player<object>): Values {
  return { name, firstName, club, ...fields };
}

/** Finds a person by an identifying field, else by name unless such a field says otherwise. */
export class People<Item> {
  private readonly identifiers: readonly string[];
  private readonly index = new Map<string, Item[]>();
  private readonly taken = new Set<Item>();

  constructor(
    fields: readonly Field[],
    items: Iterable<Item>,
    private readonly valuesOf: (item: Item) => Values,
  ) {
    this.identifiers = fields.filter((field) => field.identifies).map(({ name }) => name);
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    const values = this.valuesOf(item);
    for (const key of [...this.identityKeys(values), nameKey(values)]) {
      const found = this.index.get(key);
      if (found) found.push(item);
      else this.index.set(key, [item]);
    }
  }

  /** Everyone who may be this person; among namesakes, those of the same club if any are. */
  candidates(person: object): Item[] {
    const values = person as Values;
    const free = (key: string): Item[] =>
      (this.index.get(key) ?? []).filter((item) => !this.taken.has(item));
    const identified = this.identityKeys(values).flatMap(free);
    if (identified.length > 0) return [...new Set(identified)];
    const namesakes = free(nameKey(values)).filter((item) => {
      const other = this.valuesOf(item);
      const [animal, otherAnimal] = [values, other].map((each) => fold(animalOf(each)));
      if (animal && otherAnimal && animal !== otherAnimal) return false;
      return !this.identifiers.some((name) => values[name] && other[name]);
    });
    const club = fold(String(values.club ?? ''));
    const mates = namesakes.filter((item) => fold(String(this.valuesOf(item).club ?? '')) === club);
    return mates.length > 0 ? mates : namesakes;
  }

  /** The candidates, and the same person with other animals. */
  withAnyAnimal(person: Values): Item[] {
    const { name, firstName, club } = person;
    const others = animalOf(person) ? this.candidates({ name, firstName, club }) : [];
    return [...new Set([...this.candidates(person), ...others])];
  }

  /** The best candidate, who is then nobody else's. */
  take(person: object): Item | undefined {
    const [item] = this.candidates(person);
    if (item !== undefined) this.taken.add(item);
    return item;
  }

  private identityKeys(values: Values): string[] {
    return this.identifiers
      .filter((name) => values[name])
      .map((name) => `${name}=${fold(String(values[name]))}`);
  }
}
