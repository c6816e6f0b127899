// The weights of the squad ranking. Those of the whole ranking are kept alike in every Rally class.

import { Decimal, Flag, Int, Str } from 'agon/sdk';
import { readTime } from '../rules/figures';
import { rallyClasses } from '../rules/squads';
import { runningOrder } from '../rules/teams';
import { verdictOf } from '../rules/verdict';
import { command } from './command';

class Weights {
  @Int({ min: 0, max: 100, optional: true }) squadBest?: number;
  @Decimal({ min: 0.01, max: 100, optional: true }) pointsFactor?: number;
  @Decimal({ min: 0, max: 10, optional: true }) timeFactor?: number;
  @Flag({ optional: true }) squadHundredths?: boolean;
  @Flag({ optional: true }) squadTimeHundredths?: boolean;
}

class ClassWeight {
  @Decimal({ min: 0.01, max: 100, optional: true }) classFactor?: number;
  @Str({ optional: true }) baseTime?: string;
}

const setWeights = command({ id: 'weights', on: 'stage', input: Weights }, (editor, _, input) => {
  for (const stage of rallyClasses(editor.stage)) editor.of(stage).updateSettings(input);
});

const setClassWeight = command(
  { id: 'classWeight', on: 'stage', input: ClassWeight },
  (editor, _, input) => {
    const { classFactor, baseTime } = input;
    if (classFactor !== undefined) editor.updateSettings({ classFactor });
    if (baseTime !== undefined)
      editor.updateSettings({ baseTime: baseTime ? readTime(baseTime) : 0 });
  },
);

const fastestTimes = command({ id: 'fastest', on: 'stage' }, (editor) => {
  for (const stage of rallyClasses(editor.stage)) {
    const times = runningOrder(stage)
      .map((team) => verdictOf(stage, team))
      .flatMap(({ state, time }) => (state === 'scored' && time) || []);
    if (times.length > 0) editor.of(stage).updateSettings({ baseTime: Math.min(...times) });
  }
});

export const squadCommands = [setWeights, setClassWeight, fastestTimes];
