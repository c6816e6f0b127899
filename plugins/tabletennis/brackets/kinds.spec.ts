import { isReady, seededRandom, upTo } from 'agon/sdk';
import { command, eventOf, formulaOf, matchesIn, orderOf, pairOf } from '../examples.fixture';
import { placesOf, play, resultsOf, score } from '../examples.fixture';
import { playedIn } from '../matches/list';
import { drawOrder } from './format';

function played(count, exit, upsets = [], settings = {}) {
  const event = eventOf(count, formulaOf({}, exit), { settings });
  play(event, 0, { upsets });
  return event;
}

describe('a knockout', () => {
  const upsets = ['5-4', '3-2'];

  it('shares places by round', () => {
    expect(placesOf(played(8, {}, upsets), 'bracket')).toEqual([1, 3, 2, 5, 3, 5, 5, 5]);
  });

  it('gives distinct places by whom each lost to', () => {
    const event = played(8, {}, upsets, { knockoutPlaces: 'distinct' });
    for (const ranking of ['bracket', 'overall'])
      expect(orderOf(event, ranking)).toEqual([1, 3, 5, 2, 8, 6, 4, 7]);
  });

  it('can play for third place', () => {
    expect(placesOf(played(5, { thirdPlace: true }, ['4-3']), 'bracket')).toEqual([1, 2, 4, 3, 5]);
  });

  it('gives the next opponent a bye when both players are absent', () => {
    const event = eventOf(4, formulaOf({}, {}));
    score(event, 2, 3, 'AB wo');
    play(event);
    expect(resultsOf(event.stage)).toEqual(['1-4']);
    expect(placesOf(event, 'bracket')).toEqual([1, 2, 2, 2]);
  });
});

describe('a consolation', () => {
  const consoled = ({ stage }) =>
    [...new Set(stage.groups[1].matches.flatMap((match) => pairOf(stage, match)))]
      .filter(Boolean)
      .sort();

  it('takes the losers of round 1, who rank behind everyone who reached round 2', () => {
    const event = played(7, { kind: 'consolation' }, ['4-1']);
    expect(consoled(event)).toEqual([5, 6, 7]);
    expect(placesOf(event, 'bracket')).toEqual([3, 1, 3, 2, 5, 6, 7]);
  });

  it('can take whoever had a bye and lost their first match', () => {
    const settings = { consoles: 'match' };
    expect(consoled(played(7, { kind: 'consolation' }, ['4-1'], settings))).toEqual([1, 5, 6, 7]);
    expect(consoled(played(7, { kind: 'consolation' }, [], settings))).toEqual([5, 6, 7]);
  });
});

describe('playing every place', () => {
  it('lets byes lose to anyone, and closes their gaps', () => {
    const event = played(6, { kind: 'placement' }, ['6-3']);
    expect(resultsOf(event.stage)).toEqual(['1-2', '1-4', '2-6', '3-5', '4-5', '4-6', '6-3']);
    expect(orderOf(event, 'bracket')).toEqual([1, 2, 4, 6, 3, 5]);
  });

  it('takes (n / 2) log2 n matches', () => {
    expect(resultsOf(played(16, { kind: 'placement' }).stage)).toHaveLength(32);
  });

  it('turns the later matches of somebody who withdraws into walkovers', () => {
    const event = eventOf(8, formulaOf({}, { kind: 'placement' }));
    play(event, 0, { rounds: 1 });
    command(event, 'withdraw', 0, 1);
    play(event);
    expect(orderOf(event, 'bracket').slice(0, 4)).toEqual([2, 4, 3, 1]);
    expect(playedIn(event.stage).filter(({ result }) => result.ending === 'walkover')).toHaveLength(
      2,
    );
  });
});

describe('double elimination', () => {
  const withReplay = () => {
    const event = eventOf(4, formulaOf({}, { kind: 'double' }), {
      settings: { replayFinal: true },
    });
    play(event, 0, { rounds: 3 });
    return event;
  };
  const ready = (event) => matchesIn(event.stage).filter(isReady);

  it('has no second final once the unbeaten player wins the first', () => {
    const event = withReplay();
    event.enter(ready(event)[0].id, 'A');
    expect(event.stage.isComplete).toBe(true);
    expect(orderOf(event, 'bracket')).toEqual([1, 2, 3, 4]);
    expect(playedIn(event.stage)).toHaveLength(6);
  });

  it('has one when they lose it, also after a correction', () => {
    const event = withReplay();
    const [final] = ready(event);
    event.enter(final.id, 'A');
    event.enter(final.id, 'B');
    expect(ready(event).map((match) => pairOf(event.stage, match))).toEqual([[2, 1]]);
    score(event, 2, 1, 'A');
    expect(orderOf(event, 'bracket')).toEqual([2, 1, 3, 4]);
  });
});

describe.each([
  ['knockout', {}],
  ['consolation', {}],
  ['consolation', { consoles: 'match' }],
  ['placement', {}],
  ['double', { replayFinal: true }],
])('a bracket of the kind %s %j', (kind, settings) => {
  it('ends with one winner and a place for all, from two players up', () => {
    for (const count of [...upTo(10).map((at) => at + 2), 17]) {
      const event = eventOf(count, formulaOf({}, { kind }), { settings });
      const random = seededRandom(count);
      for (let match; (match = matchesIn(event.stage).find(isReady));)
        event.enter(match.id, random.pick(['A', 'B']));
      const places = placesOf(event, 'bracket');
      const defeats = places.map(
        (_, at) => resultsOf(event.stage).filter((text) => text.endsWith(`-${at + 1}`)).length,
      );
      const others = defeats.filter((_, at) => places[at] > 1);
      expect(event.stage.isComplete).toBe(true);
      expect(others).toHaveLength(count - 1);
      expect(placesOf(event, 'overall')).toEqual(places);
      if (kind === 'placement') expect(new Set(places).size).toBe(count);
      if (kind === 'knockout') expect(new Set(others)).toEqual(new Set([1]));
      if (kind === 'double') expect(new Set(others)).toEqual(new Set([2]));
    }
  });
});

it('numbers the players of a bracket by their lines', () => {
  const event = eventOf(8, formulaOf({ poolCount: 4 }, {}));
  for (const at of [0, 1]) play(event, at);
  const stage = event.stages[1];
  // A1-C2, B2-D1, C1-A2 and D2-B1 stand on the lines 1-8, 5-4, 3-6 and 7-2.
  expect(
    drawOrder(stage)
      .map((id) => stage.entrant(id).name)
      .join(' '),
  ).toBe('P1 P2 P3 P4 P7 P8 P5 P6');
});
