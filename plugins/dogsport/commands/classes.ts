// Further classes, and a class's judges and order of exercises.

import { Choice, Day, fieldsOf, Flag, Group, List, refuse, Str } from 'agon/sdk';
import { editions } from '../editions';
import { squeeze } from '../rules/teams';
import { Official, Settings } from '../settings';
import { command } from './command';

class Classes {
  @Choice(editions.map(({ id }) => id)) edition!: string;
  @Day({ optional: true }) classDate?: string;
  @Str() suffix = '';
}

class Officials {
  @List(Group(Official), { max: 5, hidden: true }) judges!: Official[];
  @Str() stewards = '';
  @Flag() everyClass = false;
}

class ExerciseOrder {
  @Str({ key: 'exerciseOrder' }) order!: string;
}

/** Each class carries all of its edition's rules, since the event's are another's. */
const addClasses = command(
  { id: 'classes', on: 'stage', input: Classes, hidden: false },
  (editor, _, input) => {
    const { edition, classDate, suffix } = input;
    const { settings, competitions = [] } = editions.find(({ id }) => id === edition)!;
    const defaults = fieldsOf(Settings)
      .filter(({ keptByPreset }) => !keptByPreset)
      .map((field) => [field.name, field.default ?? null]);
    for (const plan of competitions) {
      const name = `${plan.name} ${suffix}`.trim();
      const names = editor.stage.eventStages.map(({ competition }) => squeeze(competition.name));
      if (names.includes(squeeze(name))) refuse('classes.taken', { name });
      const own = { ...Object.fromEntries(defaults), ...settings, ...plan.settings, classDate };
      editor.addCompetition({ name, settings: own }, []);
    }
  },
);

const setOfficials = command(
  { id: 'officials', on: 'stage', input: Officials },
  (editor, _, { everyClass, ...values }) => {
    const { stage } = editor;
    const alike = stage.eventStages.filter(
      ({ settings }) => settings.discipline === stage.settings.discipline,
    );
    for (const own of everyClass ? alike : [stage]) editor.of(own).updateSettings(values);
  },
);

const orderExercises = command(
  { id: 'exercises', on: 'stage', input: ExerciseOrder },
  (editor, _, input) => {
    const { exercises } = editor.stage.settings;
    const order = input.order.split(/[ ,;]+/).map((number) => exercises[Number(number) - 1]);
    const isWhole =
      order.length === exercises.length && exercises.every((each) => order.includes(each));
    if (!isWhole) refuse('sheet.exerciseOrder', { max: exercises.length });
    editor.updateSettings({ exercises: order });
  },
);

export const classCommands = [addClasses, setOfficials, orderExercises];
