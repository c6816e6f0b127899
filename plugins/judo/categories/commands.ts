// The composer's work: classing, composing categories, and clearing away what is not needed.

import { Choice, Flag, groupBy, Int, message, refuse, Str } from 'agon/sdk';
import type { SportCommand } from 'agon/sdk';
import type { Category, Editor, Judo, Judoka } from '../fields';
import { IJF_AGE_GROUPS } from '../presets';
import { ageGroups } from '../records';
import type { Settings } from '../settings';
import { SYSTEMS } from '../systems/names';
import { BRACKETS } from '../systems/tables';
import { hasTeams } from '../teams/classes';
import { classFor, classOf, groupByAge, groupFor, groupsOf, holds, nameKey } from './age-groups';
import { categoryNamed, dueIn, editorFor, isDrawnIn, isUnclassed, moveTo } from './categories';
import { nearWeightPools } from './near-weights';

function undrawn(editor: Editor): { category: Category; judoka: Judoka }[] {
  return editor.stage.eventStages
    .filter((category) => !hasTeams(category))
    .flatMap((category) => category.entrants.map((judoka) => ({ category, judoka })))
    .filter(({ category, judoka }) => !isDrawnIn(category, judoka.id));
}

function removeEmpty(editor: Editor, isWanted: (category: Category) => boolean): void {
  const all = editor.stage.eventStages;
  const empty = all.filter(
    (category) => category.entrants.length === 0 && !isUnclassed(category) && isWanted(category),
  );
  const editors = empty.slice(empty.length === all.length ? 1 : 0).map((each) => editor.of(each));
  for (const each of editors) each.removeCompetition();
}

/** The unclassed go to their class and the overweight up. Whoever was placed by hand stays. */
function destinationOf(category: Category, judoka: Judoka): string | undefined {
  const { entered, weight } = judoka.fields;
  if (isUnclassed(category)) {
    const isComposed = entered && !groupFor(category, judoka, entered);
    const composed = isComposed ? categoryNamed(category, entered)?.competition.name : undefined;
    return classFor(category, judoka, entered, weight)?.name ?? composed;
  }
  const own = classOf(category);
  if (!own || weight === undefined || holds(category, own, weight)) return undefined;
  return classFor(category, judoka, own.name, weight)?.name ?? '';
}

const classify: SportCommand<Judo, 'stage'> = {
  id: 'classify',
  on: 'stage',
  hidden: true,
  run(editor) {
    const moves = undrawn(editor).flatMap(({ category, judoka }) => {
      const name = destinationOf(category, judoka);
      return name === undefined ? [] : { id: judoka.id, name };
    });
    for (const [name, moving] of groupBy(moves, (move) => move.name)) {
      const target = editorFor(editor, name);
      for (const { id } of moving) moveTo(target, id);
    }
  },
};

/** After a copy from an earlier year: the age group follows from the birth year again. */
const renewClasses: SportCommand<Judo, 'stage'> = {
  id: 'renewClasses',
  on: 'stage',
  hidden: true,
  run(editor) {
    const renewed = undrawn(editor).flatMap(({ category, judoka }) => {
      const { entered, weight } = judoka.fields;
      const group = groupByAge(category, judoka);
      if (!group || group === groupFor(category, judoka, entered)) return [];
      const kilograms = weight ?? Number(/-([\d.]+)$/.exec(nameKey(entered))?.[1] ?? NaN);
      const found = classFor(category, judoka, group.name, kilograms);
      const [id, target] = [judoka.id, found?.name ?? ''];
      return { id, entered: target || group.name, target, from: category.id };
    });
    for (const { id, entered, target } of renewed) {
      editor.updateEntry(id, { entered });
      moveTo(editorFor(editor, target), id);
    }
    removeEmpty(editor, (category) => renewed.some(({ from }) => from === category.id));
  },
};

class Destination {
  @Str({ key: 'categoryName', maxLength: 60 }) name = '';
}

/** To a category by its name, which may be a new one. No name leaves them unclassed. */
const move: SportCommand<Judo, 'entries', Destination> = {
  id: 'move',
  on: 'entries',
  input: Destination,
  run(editor, entrants, { name }) {
    const target = editorFor(editor, name);
    if (target.stage.field) editor.warn(message('category.joinsLate', { category: name }));
    for (const { id } of entrants) moveTo(target, id);
  },
};

class CategorySetUp {
  @Str({ key: 'categoryName', maxLength: 60 }) name = '';
  @Str({ optional: true }) ageGroup?: string;
  @Choice(['automatic', ...SYSTEMS]) system: Settings['system'] = 'automatic';
  @Str({ optional: true, when: { system: ['own'] } }) ownTable?: string;
  @Int({ min: 2, max: 64, optional: true, when: { system: ['pools'] } }) poolCount?: number;
  @Choice(Object.keys(BRACKETS), { optional: true, when: { system: ['pools'] } })
  afterPools?: Settings['afterPools'];
}

const setUp: SportCommand<Judo, 'stage', CategorySetUp> = {
  id: 'setUp',
  on: 'stage',
  input: CategorySetUp,
  run(editor, _, { name, ageGroup, system, ownTable, poolCount, afterPools }) {
    const { stage } = editor;
    if (ageGroup && !groupsOf(stage).some((group) => group.name === ageGroup))
      refuse('category.noSuchGroup', { name: ageGroup });
    editor.updateCompetition({
      name: name || undefined,
      settings: {
        ageGroup: ageGroup || null,
        system: system === stage.event.settings.system ? null : system,
        ownTable: ownTable || null,
        poolCount: poolCount ?? null,
        afterPools: afterPools ?? null,
      },
    });
  },
};

class PoolWishes {
  @Str({ optional: true }) ageGroup?: string;
  @Flag() mixSexes = false;
}

const poolChildren: SportCommand<Judo, 'stage', PoolWishes> = {
  id: 'poolChildren',
  on: 'stage',
  input: PoolWishes,
  run(editor, _, { ageGroup, mixSexes }) {
    const children = undrawn(editor).flatMap(({ category, judoka }) => {
      const { weight, entered } = judoka.fields;
      const group = groupFor(category, judoka, entered);
      const isWanted = ageGroup ? group?.name === ageGroup : isUnclassed(category);
      const isHere = dueIn(category).includes(judoka);
      return group && weight && isWanted && isHere
        ? { id: judoka.id, weight, group, from: category.id }
        : [];
    });
    if (children.length === 0) refuse('category.noChildren');
    const ages = groupBy(children, ({ group }) => (mixSexes ? group.maxAge : group.name));
    for (const members of ages.values()) {
      members.sort((first, second) => first.weight - second.weight);
      const names = [...new Set(members.map(({ group }) => group.name))].sort();
      let number = 0;
      for (const size of nearWeightPools(members.map(({ weight }) => weight))) {
        const nameOf = (): string => `${names.join('/')} P${number}`;
        do number++;
        while (categoryNamed(editor.stage, nameOf())?.entrants.length);
        const target = editorFor(editor, nameOf());
        target.updateCompetition({ settings: { ageGroup: names[0], system: 'pool' } });
        for (const { id } of members.splice(0, size)) moveTo(target, id);
      }
    }
    removeEmpty(editor, (category) => children.some(({ from }) => from === category.id));
  },
};

function setPresence(id: string, checkedIn: boolean): SportCommand<Judo, 'stage', OfGroup> {
  return {
    id,
    on: 'stage',
    input: OfGroup,
    run(editor, _, { ageGroup }) {
      const unweighed = undrawn(editor).filter(
        ({ category, judoka }) =>
          (checkedIn || judoka.fields.weight === undefined) &&
          judoka.checkedIn !== checkedIn &&
          (!ageGroup ||
            groupFor(category, judoka, category.competition.name || judoka.fields.entered)?.name ===
              ageGroup),
      );
      if (!checkedIn && unweighed.length > 0) {
        const names = unweighed.slice(0, 20).map(({ judoka }) => judoka.name);
        editor.warn(message('category.dropsUnweighed', { count: unweighed.length, names }));
      }
      for (const { judoka } of unweighed) editor.updateEntry(judoka.id, { checkedIn });
    },
  };
}

class OfGroup {
  @Str({ optional: true }) ageGroup?: string;
}

const dropEmpty: SportCommand<Judo, 'stage'> = {
  id: 'dropEmpty',
  on: 'stage',
  hidden: true,
  run: (editor) => removeEmpty(editor, () => true),
};

const resetAgeGroups: SportCommand<Judo, 'stage'> = {
  id: 'resetAgeGroups',
  on: 'stage',
  hidden: true,
  run(editor) {
    editor.warn(message('category.resetsGroups'));
    for (const { id } of editor.stage.records(ageGroups)) editor.removeRecord(id);
    for (const group of IJF_AGE_GROUPS) editor.putRecord(ageGroups, group);
  },
};

export const categoryCommands = [
  classify,
  renewClasses,
  move,
  setUp,
  poolChildren,
  setPresence('dropUnweighed', false),
  setPresence('restoreDropped', true),
  dropEmpty,
  resetAgeGroups,
];
