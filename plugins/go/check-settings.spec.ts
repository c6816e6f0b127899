import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { checkSettings } from './check-settings';
import go from './index';

const doubts = (options) => problemKeys({ problems: checkSettings(newEvent(go, options).stage) });

it.each(['mcmahon', 'swiss', 'categories'])('finds no fault with %s', (preset) => {
  expect(doubts({ preset })).toEqual([]);
});

it.each([
  [['NBW', 'DC', 'SDC'], ['settings.bothConfrontations']],
  [['MMS', 'SOSW'], ['settings.mixedCriteria']],
  [['NBW', 'SOSM'], ['settings.mixedCriteria']],
  [
    ['MMS', 'SODOSM'],
    ['settings.sodosm', 'settings.discouraged'],
  ],
  [['STS', 'MMS'], ['settings.sts']],
  [['CAT', 'NBW'], ['settings.noCategories']],
])('doubts the criteria %j', (criteria, keys) => {
  expect(doubts({ settings: { criteria } })).toEqual(keys);
});

it('does not pair with the floor above the bar', () => {
  const event = newEvent(go, { entries: 4, settings: { genMMBar: '5K', genMMFloor: '1K' } });
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['settings.floorAboveBar']);
});

it('keeps rounds and komi when the system changes', () => {
  const event = newEvent(go, { settings: { rounds: 7, komi: 6.5, hdCeiling: 4 } });
  event.run('settings.preset', { preset: 'swiss' });
  expect(event.stage.settings).toMatchObject({ rounds: 7, komi: 6.5, hdCeiling: 0 });
});
