import { newEvent } from 'agon/sdk/testing';
import { example, FOUR_PLAYERS } from '../example-events.fixture';
import go from '../index';
import { fieldBefore } from './field';
import { nameHash } from './name-hash';
import { Weights } from './weights';

function open(imported, settings = {}, preset = undefined) {
  const event = newEvent(go, { preset });
  event.import({ ...imported, settings: { ...imported.settings, ...settings } });
  return event;
}

function weighing({ stage }, round = 1) {
  const field = fieldBefore(stage, round);
  const seat = (name) => field.seat(stage.entrants.find((e) => e.player.name === name).id);
  const weights = new Weights(field);
  return { field, seat, term: (term, pair) => weights[term](...pair.split('-').map(seat)) };
}

describe('four players before round 1', () => {
  it('counts empty groups, and hashes two names in either order', () => {
    const { field, seat } = weighing(open(FOUR_PLAYERS));
    expect(field.groupCount).toBe(12);
    expect(['Abe', 'Bo', 'Cy', 'Di'].map((name) => seat(name).group)).toEqual([2, 2, 3, 5]);
    expect(nameHash(seat('Abe').name, seat('Bo').name, 1e6)).toBe(982256);
    expect(nameHash(seat('Bo').name, seat('Abe').name, 1e6)).toBe(982256);
  });

  it.each([
    ['Abe-Bo', 100000000000, 0, 4017744, 0, 500100004017745, 500200004017745],
    ['Abe-Cy', 95486111111, 40000000, 0, 22920138889, 500118446250001, 500156986180556],
    ['Cy-Bo', 95486111111, 40000000, 0, 22920138889, 500118446250001, 500156986180556],
    ['Abe-Di', 84375000000, 40000000, 0, 26513888889, 500110928888890, 500147671944445],
    ['Cy-Di', 90277777777, 40000000, 0, 26513888889, 500116831666667, 500116831666667],
  ])('weighs %s', (pair, ...expected) => {
    const older = weighing(open(FOUR_PLAYERS, { profile: '3.51' }));
    const terms = ['score', 'drawUpDown', 'seeding', 'geography', 'total'];
    const found = terms.map((name) => older.term(name, pair));
    expect([...found, weighing(open(FOUR_PLAYERS)).term('total', pair)]).toEqual(expected);
  });

  it('counts clubs of one group as half as far apart as the setting says', () => {
    const event = open(FOUR_PLAYERS, { profile: '3.51' });
    event.run('record.add', {
      list: 'clubGroups',
      values: { name: 'South', clubs: ['LYON', 'Nice Go'] },
    });
    // x = 3 / 2 / 12 + 0.5 / 12 = 1/6, and 1e11 * 5/6 * 13/12 = 90277777777.8.
    expect(weighing(event).term('geography', 'Abe-Cy')).toBe(1e11 - 90277777777);
    expect(weighing(event).term('geography', 'Abe-Di')).toBe(26513888889);
  });
});

it('stops weighing draws up and down at four groups in 3.51 only', () => {
  const far = example(['Abe 1K', 'Bo 5K']);
  expect(weighing(open(far, { profile: '3.51' })).term('drawUpDown', 'Abe-Bo')).toBe(0);
  expect(weighing(open(far)).term('drawUpDown', 'Abe-Bo')).toBe(40000000);
});

it('favours opposite colour balances, and gives a rematch nothing', () => {
  const played = example(['A 1K', 'B 1K', 'C 1K', 'D 1K'], ['A-B 0 1-0, C-D 0 1-0']);
  const { term } = weighing(open(played, {}, 'swiss'), 2);
  expect(['A-C', 'A-D'].map((pair) => term('colour', pair))).toEqual([0, 1e6]);
  expect(['A-B', 'A-C'].map((pair) => term('rematch', pair))).toEqual([0, 5e14]);
});
