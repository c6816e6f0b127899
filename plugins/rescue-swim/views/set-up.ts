// What the rule set editor and the CPR timetable show.

import { fieldsOf } from 'agon/sdk';
import type { Field, Translate } from 'agon/sdk';
import { ruleForms } from '../commands/rules';
import { allTests, cprResultOf, cprText, testKey, testName, testNumber } from '../cpr/tests';
import { timetableOf } from '../cpr/timetable';
import { ruleTitle } from '../documents/office';
import { worthOf } from '../documents/penalties';
import type { Stage } from '../fields';
import { stateOf } from '../records';
import type { CprTest } from '../records';
import { categoryOf } from '../rules/competitors';
import { AgeGroup, Discipline, Penalty } from '../rules/rule-set';
import { Rules, Settings } from '../settings';

export interface RulesView {
  readonly title: string;
  readonly rules: Rules;
  readonly lanes: number;
  readonly worth: readonly string[];
  readonly forms: Readonly<
    Record<'general' | 'group' | 'discipline' | 'penalty' | 'edition' | 'finals', readonly Field[]>
  >;
}

const OF_TEAMS = ['minAgeSum', 'minMembers', 'maxMembers'];

export function rulesView({ settings }: Stage, t: Translate): RulesView {
  const shown = (shape: new () => object): Field[] =>
    fieldsOf(shape)
      .filter(({ hidden, name }) => !hidden && (settings.teams || !OF_TEAMS.includes(name)))
      .map((field) => ({ ...field, advanced: false }));
  return {
    title: ruleTitle(settings),
    rules: settings,
    lanes: settings.lanes,
    worth: settings.penalties.map((penalty) => worthOf(penalty, false, t)),
    forms: {
      general: shown(Rules),
      group: shown(AgeGroup),
      discipline: shown(Discipline),
      penalty: shown(Penalty),
      edition: shown(ruleForms.loadEdition),
      finals: shown(ruleForms.planRounds),
    },
  };
}

export interface TestView extends CprTest {
  readonly key: number;
  readonly number: string;
  readonly name: string;
  readonly category: string;
  readonly result: string;
  readonly hasPassed: boolean;
  readonly startNumber: number | null;
}

export interface CprView {
  readonly locked: boolean;
  readonly tests: readonly TestView[];
  /** By manikin, the keys of the tests. A free slot follows the last. */
  readonly slots: readonly { time: number; places: readonly (number | null)[] }[];
  readonly fields: readonly Field[];
}

export function cprView(stage: Stage): CprView {
  const slots = timetableOf(stage).map(({ time, places }) => ({
    time,
    places: places.map((slot) => (slot ? testKey(slot) : null)),
  }));
  const last = slots.at(-1);
  return {
    locked: stateOf(stage).cprLocked,
    tests: allTests(stage).map((test) => {
      const [who, result] = [stage.entrant(test.entry), cprResultOf(stage, test)];
      return {
        ...test,
        key: testKey(test),
        number: testNumber(stage, test),
        name: testName(stage, test),
        category: categoryOf(stage, who),
        result: cprText(result),
        hasPassed: (result?.points ?? 0) > 0,
        startNumber: who.number,
      };
    }),
    slots: last
      ? [
          ...slots,
          { time: last.time + stage.settings.cprMinutes, places: last.places.map(() => null) },
        ]
      : [],
    fields: fieldsOf(Settings)
      .filter(({ section }) => section === 'cpr')
      .map((field) => ({ ...field, advanced: false })),
  };
}
