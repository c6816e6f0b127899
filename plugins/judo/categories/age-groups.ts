// Age groups and weight classes: which category a judoka belongs in.

import { ageGroups } from '../records';
import type { AgeGroup } from '../records';
import type { Category, Judoka } from '../fields';

export interface WeightClass {
  /** The category's name: the age group's, then the weight. */
  readonly name: string;
  readonly group: AgeGroup;
  /** In grams, inclusive. */
  readonly limit: number;
}

export const gramsOf = (kilograms: number): number => Math.round(1000 * kilograms);

/** `U18 M –73 kg` and `u18m-73` are one name. */
export function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[–−]/g, '-')
    .replaceAll(',', '.')
    .replace(/\s|kg\s*$/g, '');
}

export function groupsOf(category: Category): AgeGroup[] {
  return category.records(ageGroups).map(({ fields }) => fields);
}

/** Lightest first. */
export function classesIn(group: AgeGroup): WeightClass[] {
  return group.classes
    .split(' ')
    .filter(Boolean)
    .map((text) => {
      const [label, kilograms = label] = text.replaceAll(',', '.').split('=');
      const limit = label.startsWith('+') ? Infinity : gramsOf(Math.abs(Number(kilograms)));
      return { name: group.name + label.replace(/^\d/, '-$&'), group, limit };
    })
    .sort((first, second) => first.limit - second.limit || 0);
}

/** The group whose name a text begins with. */
function groupNamedIn(groups: readonly AgeGroup[], text: string): AgeGroup | undefined {
  const key = nameKey(text);
  return groups
    .filter(({ name }) => key.startsWith(nameKey(name)))
    .sort((first, second) => second.name.length - first.name.length)[0];
}

export function ageOf({ event }: Category, { player }: Judoka): number | undefined {
  return player.fields.born && Number(event.date.slice(0, 4)) - player.fields.born;
}

export function groupByAge(category: Category, judoka: Judoka): AgeGroup | undefined {
  const age = ageOf(category, judoka);
  if (age === undefined) return undefined;
  return groupsOf(category)
    .filter(({ sex, maxAge = Infinity }) => sex === judoka.player.fields.sex && maxAge >= age)
    .sort((first, second) => (first.maxAge ?? 999) - (second.maxAge ?? 999))[0];
}

/** An entry that names an age group keeps it, as a cadet among the seniors does. */
export function groupFor(
  category: Category,
  judoka: Judoka,
  entered: string,
): AgeGroup | undefined {
  return groupNamedIn(groupsOf(category), entered) ?? groupByAge(category, judoka);
}

/** The class that a category's name stands for; none for one that was composed. */
export function classOf(category: Category): WeightClass | undefined {
  const found = category.memo('class', () => {
    const { name } = category.competition;
    const group = groupNamedIn(groupsOf(category), name);
    return (group && classesIn(group).find((each) => nameKey(each.name) === nameKey(name))) ?? null;
  });
  return found ?? undefined;
}

/** The group chosen for it, else the one in its name, else that of its oldest judoka. */
export function ageGroupOf(category: Category): AgeGroup | undefined {
  const groups = groupsOf(category);
  const oldest = (): AgeGroup | undefined =>
    category.entrants
      .flatMap((judoka) => groupByAge(category, judoka) ?? [])
      .sort((first, second) => (second.maxAge ?? 999) - (first.maxAge ?? 999))[0];
  return (
    groups.find(({ name }) => name === category.settings.ageGroup) ??
    groupNamedIn(groups, category.competition.name) ??
    oldest()
  );
}

export function holds(category: Category, { limit }: WeightClass, kilograms: number): boolean {
  return gramsOf(kilograms) <= limit + gramsOf(category.settings.tolerance);
}

/** The entered class, or the first heavier one that holds the weight. Nobody is moved down. */
export function classFor(
  category: Category,
  judoka: Judoka,
  entered: string,
  kilograms: number | undefined,
): WeightClass | undefined {
  const group = groupFor(category, judoka, entered);
  const classes = group ? classesIn(group) : [];
  const weight = /[-+]?[\d.]+$/.exec(nameKey(entered).replace(nameKey(group?.name ?? ''), ''));
  const ending = weight?.[0].replace(/^\d/, '-$&');
  const at = classes.findIndex(({ name }) => ending && name.endsWith(ending));
  if (kilograms === undefined) return classes[at];
  return classes.slice(Math.max(0, at)).find((each) => holds(category, each, kilograms));
}

/** The limit at a random weigh-in: 5 % more, rounded up to 100 g, and the group's allowance. */
export function randomLimit({ limit, group }: WeightClass): number {
  return (100 * Math.ceil((limit * 105) / 10_000) + gramsOf(group.allowance ?? 0)) / 1000;
}
