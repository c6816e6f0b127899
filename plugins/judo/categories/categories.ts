// The event's categories, in the order of a day: youngest first, then by weight.

import { compareNames, refuse } from 'agon/sdk';
import type { EntryId } from 'agon/sdk';
import type { Category, Editor } from '../fields';
import { ageGroupOf, classOf, gramsOf, nameKey } from './age-groups';

/** The competition without a name holds those who have no category yet. */
export const isUnclassed = ({ competition }: Category): boolean => competition.name === '';

interface SortKey {
  readonly age: number;
  readonly group: string;
  readonly grams: number;
}

export function sortKeyOf(category: Category): SortKey {
  return category.memo('sort key', () => {
    const group = ageGroupOf(category);
    const heaviest = Math.max(0, ...category.entrants.map(({ fields }) => fields.weight ?? 0));
    return {
      age: isUnclassed(category) ? -1 : (group?.maxAge ?? 999),
      group: group?.name ?? '',
      grams: Math.min(1e6, classOf(category)?.limit ?? gramsOf(heaviest)),
    };
  });
}

export function categoriesOf(any: Category): Category[] {
  return any.eventStages.toSorted((first, second) => {
    const [a, b] = [sortKeyOf(first), sortKeyOf(second)];
    return (
      a.age - b.age ||
      compareNames(a.group, b.group) ||
      a.grams - b.grams ||
      compareNames(first.competition.name, second.competition.name)
    );
  });
}

/** Those that are fought: the unclassed count only in an event that has nothing else. */
export function fightingCategories(any: Category): Category[] {
  const all = categoriesOf(any).filter(({ entrants }) => entrants.length > 0);
  return all.filter((category) => !isUnclassed(category) || category.field || all.length === 1);
}

export function dueIn(category: Category): Category['entrants'] {
  return category.entrants.filter((judoka) => category.attends(judoka, 1));
}

export function categoryOf(any: Category, id: EntryId): Category {
  const { competitionId } = any.entrant(id);
  return any.eventStages.find(({ competition }) => competition.id === competitionId)!;
}

export function categoryNamed(any: Category, name: string): Category | undefined {
  const key = nameKey(name);
  return any.eventStages.find(({ competition }) => nameKey(competition.name) === key);
}

/** The editor of the category of that name, which is added if it is new. */
export function editorFor(editor: Editor, name: string): Editor {
  const category = categoryNamed(editor.stage, name);
  return category ? editor.of(category) : editor.addCompetition({ name }, []);
}

export const isDrawnIn = (category: Category, id: EntryId): boolean =>
  category.field?.some((judoka) => judoka.id === id) ?? false;

export function moveTo(target: Editor, id: EntryId): void {
  const from = categoryOf(target.stage, id);
  const { name, fields } = from.entrant(id);
  if (from.id === target.stage.id) return;
  if (isDrawnIn(from, id)) refuse('category.drawnIn', { name, category: from.competition.name });
  if (fields.drawNumber) target.updateEntry(id, { drawNumber: undefined });
  target.moveEntry(id);
}
