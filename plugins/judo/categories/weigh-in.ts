// Taking a weight, and what it means for the judoka's category.

import { Decimal, message } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Category, Judo, Judoka } from '../fields';
import { classFor, classOf, gramsOf } from './age-groups';
import { categoryNamed, categoryOf, editorFor, isDrawnIn, isUnclassed, moveTo } from './categories';

/** Empty for unclassed. A composed category keeps its judoka at any weight. */
function categoryAt(category: Category, judoka: Judoka, kilograms: number): string {
  const own = classOf(category);
  if (!own && !isUnclassed(category)) return category.competition.name;
  const { entered, weight } = judoka.fields;
  // A move that an earlier weight caused does not outlast that weight's correction.
  const followsEntry = !own || classFor(category, judoka, entered, weight)?.name === own.name;
  return classFor(category, judoka, followsEntry ? entered : own.name, kilograms)?.name ?? '';
}

class Weighing {
  @Decimal({ min: 5, max: 300 }) weight!: number;
}

export const weigh: SportCommand<Judo, 'entries', Weighing> = {
  id: 'weigh',
  on: 'entries',
  hidden: true,
  input: Weighing,
  run(editor, [judoka], input) {
    const weight = gramsOf(input.weight) / 1000;
    const category = categoryOf(editor.stage, judoka.id);
    const to = categoryAt(category, judoka, weight);
    const target = categoryNamed(category, to);
    const from =
      category.competition.name ||
      classFor(category, judoka, judoka.fields.entered, undefined)?.name;
    // Only a director forms a category. Until then its judoka wait among the unclassed.
    const destination = target?.competition.name ?? '';
    const stays = destination === category.competition.name || isDrawnIn(category, judoka.id);
    const words = { name: judoka.name, weight, from: from ?? '', to };
    if (from && from !== (target?.competition.name ?? to)) {
      const key = isDrawnIn(category, judoka.id) ? 'staysDrawn' : to ? 'moves' : 'noClass';
      editor.warn(message(`weighIn.${key}`, words));
    }
    if (!stays && target?.field) editor.warn(message('category.joinsLate', { category: to }));
    editor.updateEntry(judoka.id, { weight, weighedAt: editor.now, checkedIn: true });
    if (!stays) moveTo(editorFor(editor, destination), judoka.id);
  },
};
