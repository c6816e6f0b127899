import { newEvent, playOut } from 'agon/sdk/testing';
import petanque from '.';

const slotsIn = ({ games }) =>
  games.map(({ fields: { lane, wave = 1 } }) => `${wave}/${lane}`).sort();

it.each([
  ['supermelee', 64],
  ['swiss', 32],
])('gives nobody a lane twice in a %s', (preset, entries) => {
  const event = newEvent(petanque, { preset, entries, settings: { lanes: 16, rounds: 3 } });
  playOut(event);
  for (const round of event.stage.rounds) expect(new Set(slotsIn(round)).size).toBe(16);
  for (const { id } of event.stage.entrants) {
    expect(new Set(event.stage.matchesOf(id).map(({ fields }) => fields.lane)).size).toBe(3);
  }
});

it('fills the first wave before the second, around a game that is kept', () => {
  const event = newEvent(petanque, { entries: 20, settings: { lanes: 3, rounds: 1 } });
  event.draw();
  event.run('match.pin', {
    matchIds: [event.stage.round(1).games.find(({ fields }) => !fields.wave).id],
  });
  event.draw({ rounds: [1], replace: true });
  const slots = slotsIn(event.stage.round(1));
  expect([slots.slice(0, 3), new Set(slots).size]).toEqual([['1/1', '1/2', '1/3'], 5]);
});
