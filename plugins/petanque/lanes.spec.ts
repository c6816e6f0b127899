import { newEvent, playOut } from 'agon/sdk/testing';
import petanque from '.';
import { laneName } from './lanes';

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

it('numbers the games of a pool through, on its two lanes', () => {
  const event = newEvent(petanque, { preset: 'pools', entries: 7, settings: { lanes: 4 } });
  event.draw();
  const { stage } = event;
  const pools = stage.groups.toSorted((a, b) => a.entries.length - b.entries.length);
  expect(pools.map(({ matches }) => matches.map(({ number }) => number))).toEqual([
    [1, 2, 3],
    [1, 2, 3, 4, 5],
  ]);
  expect(
    stage.groups.map(({ matches }) => [...new Set(matches.map((game) => laneName(stage, game)))]),
  ).toEqual([
    ['1', '2'],
    ['3', '4'],
  ]);
});

describe('a knockout', () => {
  function drawn(entries, lanes) {
    const settings = { lanes, cascade: 'none' };
    const event = newEvent(petanque, { preset: 'knockout', entries, settings });
    event.draw();
    const gamesOf = (round) => event.stage.round(round).games;
    const lanesOf = (round) => gamesOf(round).map((game) => laneName(event.stage, game));
    return { event, gamesOf, lanesOf };
  }

  it('calls its final to a lane that neither team has had', () => {
    const { event, gamesOf, lanesOf } = drawn(4, 3);
    for (const { id } of gamesOf(1)) event.enter(id, '+5');
    expect([lanesOf(1), lanesOf(2)]).toEqual([['1', '2'], ['3']]);
  });

  it('lets a game wait until a lane is free that is not closed', () => {
    const { event, gamesOf, lanesOf } = drawn(8, 2);
    expect(lanesOf(1)).toEqual(['1', '2', '', '']);
    const [{ id: stationId }] = event.state.all('stations');
    event.run('station.update', { stationId, closed: true });
    for (const { id } of gamesOf(1).slice(0, 2)) event.enter(id, '+5');
    expect([lanesOf(1).slice(2), lanesOf(2)]).toEqual([
      ['2', ''],
      ['', ''],
    ]);
  });
});
