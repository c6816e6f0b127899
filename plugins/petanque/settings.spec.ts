import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import petanque from '.';
import { contradictionsIn, Settings } from './settings';

it.each([
  [{}, []],
  [{ byeFor: 7 }, ['settings.byeLevel']],
  [{ missedFor: 13, missedAgainst: 7 }, ['settings.missedWon']],
  [{ target: 11 }, ['settings.byeAboveTarget', 'settings.missedAboveTarget']],
  [{ target: 11, byeFor: 11, missedAgainst: 11 }, []],
])('names the contradictions in %j', (changed, keys) => {
  const problems = contradictionsIn({ ...new Settings(), ...changed });
  expect(problemKeys({ problems })).toEqual(keys);
});

it('does not draw while a bye is neither won nor lost', () => {
  const event = newEvent(petanque, { entries: 9, settings: { byeAgainst: 13 } });
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['settings.byeLevel']);
});

it('keeps the number of rounds when another preset is chosen', () => {
  const event = newEvent(petanque, { settings: { rounds: 8, timed: true } });
  event.run('settings.preset', { preset: 'supermelee-triplettes' });
  expect(event.stage.settings).toMatchObject({ rounds: 8, timed: false, leftover: 'triplettes' });
});

it('refuses a second entry of one name, through case, accents and word order', () => {
  const event = newEvent(petanque);
  event.add([{ name: 'Zoé Dahl' }]);
  const refusal = refusalOf(() => event.add([{ name: 'DAHL zoe' }]));
  expect(problemKeys(refusal)).toContain('entry.duplicate');
  expect(event.stage.entrants).toHaveLength(1);
});
