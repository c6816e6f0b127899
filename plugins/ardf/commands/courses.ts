// Changes to the controls, the categories and the stations' clocks.

import { Flag, Int, Refusal, refuse, Str } from 'agon/sdk';
import type { SportCommand, StageEditor } from 'agon/sdk';
import { courseErrors } from '../check-settings';
import type { Ardf } from '../fields';
import { splitList, tokensOf } from '../race/course';
import { Category, Control } from '../settings';
import type { Settings } from '../settings';

type OnRace<Input extends object> = SportCommand<Ardf, 'stage', Input>;

function change(editor: StageEditor<Ardf>, values: Partial<Settings>): void {
  const errors = courseErrors({ ...editor.stage.settings, ...values });
  if (errors.length > courseErrors(editor.stage.settings).length) throw new Refusal(errors);
  editor.updateSettings(values);
}

function withTokens(category: Category, tokens: readonly string[]): Category {
  const { prefix } = splitList(category.foxes);
  return { ...category, foxes: [...(prefix ? [`${prefix}:`] : []), ...tokens].join(' ') };
}

class ControlInput extends Control {
  @Int({ optional: true, hidden: true }) was?: number;
}

class CategoryInput extends Category {
  @Str({ optional: true, hidden: true }) was?: string;
}

class OnControl {
  @Int() fox!: number;
}

class OnCategory {
  @Str() category!: string;
}

class Cell extends OnControl {
  @Str() category!: string;
}

class Points {
  @Int({ optional: true }) startEast?: number;
  @Int({ optional: true }) startNorth?: number;
  @Int({ optional: true }) finishEast?: number;
  @Int({ optional: true }) finishNorth?: number;
}

class ClockInput {
  @Int({ min: 1, max: 1023, key: 'siCode' }) code!: number;
  @Str({ pattern: '[+-]?\\d{1,5}(:[0-5]\\d){0,2}' }) offset = '0';
  @Flag() ignoreWeekday = false;
}

const putControl: OnRace<ControlInput> = {
  id: 'putControl',
  on: 'stage',
  hidden: true,
  input: ControlInput,
  run(editor, _, { was, ...control }) {
    const others = editor.stage.settings.controls.filter(({ fox }) => fox !== was);
    change(editor, { controls: [...others, control].sort((a, b) => a.fox - b.fox) });
  },
};

const removeControl: OnRace<OnControl> = {
  id: 'removeControl',
  on: 'stage',
  hidden: true,
  input: OnControl,
  run(editor, _, { fox }) {
    const { controls, categories } = editor.stage.settings;
    const without = (category: Category): Category => {
      const { tokens } = splitList(category.foxes);
      const kept = tokens.filter((token) => parseInt(token, 10) !== fox);
      if (tokens.length > 0 && kept.length === 0)
        refuse('course.lastFox', { category: category.name });
      return withTokens(category, kept);
    };
    change(editor, {
      controls: controls.filter((control) => control.fox !== fox),
      categories: categories.map(without),
    });
  },
};

const putCategory: OnRace<CategoryInput> = {
  id: 'putCategory',
  on: 'stage',
  hidden: true,
  input: CategoryInput,
  run(editor, _, { was, ...category }) {
    const { settings, entrants } = editor.stage;
    const at = settings.categories.findIndex(({ name }) => name === was);
    const categories =
      at < 0 ? [...settings.categories, category] : settings.categories.with(at, category);
    change(editor, { categories });
    if (at < 0 || was === category.name) return;
    for (const { id, fields } of entrants)
      if (fields.category.toUpperCase() === was?.toUpperCase())
        editor.updateEntry(id, { category: category.name });
  },
};

const removeCategory: OnRace<OnCategory> = {
  id: 'removeCategory',
  on: 'stage',
  hidden: true,
  input: OnCategory,
  run(editor, _, { category }) {
    const { settings, entrants } = editor.stage;
    if (entrants.some(({ fields }) => fields.category.toUpperCase() === category.toUpperCase()))
      refuse('course.categoryInUse', { category });
    change(editor, { categories: settings.categories.filter(({ name }) => name !== category) });
  },
};

const raiseCategory: OnRace<OnCategory> = {
  id: 'raiseCategory',
  on: 'stage',
  hidden: true,
  input: OnCategory,
  run(editor, _, { category }) {
    const { categories } = editor.stage.settings;
    const at = categories.findIndex(({ name }) => name === category);
    if (at > 0)
      change(editor, {
        categories: categories.toSpliced(at - 1, 2, categories[at], categories[at - 1]),
      });
  },
};

const toggleFox: OnRace<Cell> = {
  id: 'toggleFox',
  on: 'stage',
  hidden: true,
  input: Cell,
  run(editor, _, { fox, category: name }) {
    const { controls, categories } = editor.stage.settings;
    const toggled = (category: Category): Category => {
      const tokens = tokensOf(category.foxes, controls);
      const kept = tokens.filter((token) => parseInt(token, 10) !== fox);
      if (kept.length === 0) refuse('course.lastFox', { category: name });
      if (kept.length < tokens.length) return withTokens(category, kept);
      const at = tokens.findIndex((token) => parseInt(token, 10) > fox);
      return withTokens(category, tokens.toSpliced(at < 0 ? tokens.length : at, 0, String(fox)));
    };
    change(editor, {
      categories: categories.map((each) => (each.name === name ? toggled(each) : each)),
    });
  },
};

const locate: OnRace<Points> = {
  id: 'locate',
  on: 'stage',
  hidden: true,
  input: Points,
  run: (editor, _, points) =>
    editor.updateSettings({
      startPoint: { east: points.startEast, north: points.startNorth },
      finishPoint: { east: points.finishEast, north: points.finishNorth },
    }),
};

const correctClock: OnRace<ClockInput> = {
  id: 'correctClock',
  on: 'stage',
  input: ClockInput,
  run(editor, _, { code, offset, ignoreWeekday }) {
    const size = offset.split(':').reduce((sum, part) => sum * 60 + Math.abs(Number(part)), 0);
    const seconds = offset.startsWith('-') ? 0 - size : size;
    const others = editor.stage.settings.clocks.filter((clock) => clock.code !== code);
    const own = seconds || ignoreWeekday ? [{ code, seconds, ignoreWeekday }] : [];
    editor.updateSettings({ clocks: [...others, ...own] });
  },
};

export const courseCommands = [
  putControl,
  removeControl,
  putCategory,
  removeCategory,
  raiseCategory,
  toggleFox,
  locate,
  correctClock,
];
