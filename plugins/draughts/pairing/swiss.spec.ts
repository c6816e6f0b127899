import fc from 'fast-check';
import { entriesOf } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import draughts from '..';
import { boards, idOf, onRound, play, printed, ranking, sevenPlayers } from '../events.fixture';
import { t, tournament, update, valuesOf } from '../events.fixture';
import { isStarred } from '../fields';
import { systemName } from '../presets';
import { startNumber } from '../start-numbers';

const sheetOf = (event, round) =>
  printed(event, 'arbiter-sheet', { round })[0].rows.filter(([position]) => position);

it('pairs and ranks seven players over three rounds', () => {
  const event = sevenPlayers();
  expect([1, 2, 3].map((round) => boards(event, round))).toEqual([
    '1-4 5-2 3-6 7',
    '2-1 4-3 6-7 5',
    '7-2 1-6 3-5 4',
  ]);
  const order = (round) =>
    sheetOf(event, round).map((row) => `${row[1]}:${row.slice(3, 6).join('/')}`);
  expect(order(2).join(' ')).toBe('1:2/0/0 2:2/0/0 3:1/1/1 6:1/1/1 4:0/2/0 5:0/2/0 7:0/0/0');
  expect(order(3).join(' ')).toBe('2:3/5/7 1:3/4/5 7:3/2/2 6:2/5/5 3:2/3/3 5:2/3/0 4:1/5/2');
  expect(ranking(event).join(' ')).toBe(
    'P7,4,8,20 P6,4,7,29 P2,4,7,26 P1,3,8,26 P3,3,7,23 P5,3,7,20 P4,3,6,21',
  );
});

it('says why each board was paired', () => {
  const event = sevenPlayers();
  const why = (round) => printed(event, 'reasons', { round })[0].rows.map((row) => row[2]);
  expect(why(2)[1]).toMatch(/^P3 floated down from the group on 1 and got P4/);
  expect(why(2)[1]).toContain('had already met P6 in that group');
  expect(why(3)[1]).toMatch(/^P1 floated down.*floating P7 instead would have forced a rematch/);
  expect(why(3)[3]).toMatch(/^P4 is the weakest/);
});

it('pairs whole tournaments legally, and refuses only where brute force finds nothing', () => {
  const seen = { paired: 0, refused: 0 };
  const playOut = (size, seed) => {
    const event = newEvent(draughts, { entries: size, seed, settings: { rounds: size + 3 } });
    const met = new Set();
    const exists = ([first, ...rest], byes) =>
      first === undefined ||
      (byes > 0 && exists(rest, 0)) ||
      rest.some(
        (id) =>
          !met.has(`${first},${id}`) &&
          exists(
            rest.filter((x) => x !== id),
            byes,
          ),
      );
    for (let round = 1; round <= size + 3; round++) {
      if (
        !exists(
          event.stage.entrants.map(({ id }) => id),
          size % 2,
        )
      ) {
        const refusal = refusalOf(() => event.draw());
        const text = t(refusal.problems[0].message);
        expect(text).toMatch(`Round ${round} cannot be paired without a rematch`);
        expect(
          event.stage.entrants.filter(({ name }) => text.includes(name)).length,
        ).toBeGreaterThan(1);
        expect(event.stage.rounds).toHaveLength(round - 1);
        return void seen.refused++;
      }
      event.draw();
      event.run('rehearsal.results', onRound(event, round));
      for (const game of event.stage.round(round).games) {
        const ids = entriesOf(game);
        expect(met.has(String(ids))).toBe(false);
        if (!game.result.forfeit) met.add(String(ids)).add(String(ids.toReversed()));
      }
      seen.paired++;
    }
  };
  fc.assert(fc.property(fc.integer({ min: 2, max: 10 }), fc.nat(), playOut), { numRuns: 30 });
  expect(Math.min(seen.paired, seen.refused)).toBeGreaterThan(10);
});

it('names the groups that cannot be paired, and takes a confirmed rematch', () => {
  const event = tournament(6);
  for (const round of [1, 2, 3]) {
    for (const n of [1, 2, 3])
      event.run('match.add', onRound(event, round, n, 4 + ((n + round) % 3)));
    play(event);
  }
  expect(t(refusalOf(() => event.draw()).problems[0].message)).toContain(
    '(P1, P2, P3), (P4, P5, P6)',
  );
  const rematch = (confirm) => event.run('match.add', onRound(event, 4, 1, 4), { confirm });
  expect(problemKeys(refusalOf(() => rematch(false)))).toEqual(['pairing.rematch']);
  rematch(true);
  event.draw({ rounds: [4] });
  expect(event.stage.round(4).games.map(isStarred)).toEqual([true, false, false]);
});

it('gives the first player the colour chosen', () => {
  const event = tournament(6, { firstColour: 'black' });
  event.draw();
  expect(boards(event, 1)).toBe('4-1 2-5 6-3');
});

it('needs every earlier result', () => {
  const event = tournament(6);
  event.draw();
  event.enter(event.stage.round(1).games[1].id, '1');
  expect(t(refusalOf(() => event.draw()).problems[0].message)).toContain('lacks board 1, 3');
});

it('lets two meet again after a forfeit, which leaves no colour', () => {
  const event = tournament(2);
  play(event, '0-2F');
  event.draw();
  expect(boards(event, 2)).toBe('1-2');
  expect(sheetOf(event, 2).map((row) => row.slice(6, 8))).toEqual([
    ['(1)', ''],
    ['(2)', ''],
  ]);
});

it('keeps a paired round and its sheet after a correction, while the scores change', () => {
  const event = tournament(7);
  play(event, '2-0', '0-2', '1-1');
  event.draw();
  const before = [boards(event, 2), sheetOf(event, 2), printed(event, 'reasons', { round: 2 })];
  event.enter(event.stage.round(1).games[0].id, '0-2');
  expect([boards(event, 2), sheetOf(event, 2), printed(event, 'reasons', { round: 2 })]).toEqual(
    before,
  );
  expect([1, 4].map((n) => valuesOf(event, n).points)).toEqual([0, 2]);
});

it('makes the bye come and go with absence, withdrawal and return', () => {
  const event = tournament(12);
  const sizes = (round) => [
    event.stage.round(round).games.length,
    event.stage.round(round).byes.length,
  ];
  update(event, 3, { absentRounds: [1] });
  play(event);
  update(event, 1, { status: 'withdrawn' });
  play(event);
  expect(valuesOf(event, 1).points).toBe(2);
  update(event, 1, { status: 'active' });
  play(event);
  expect([1, 2, 3].map(sizes)).toEqual([
    [5, 1],
    [5, 1],
    [6, 0],
  ]);
  update(event, 2, { status: 'disqualified' });
  expect(event.standings().rows.at(-1)).toMatchObject({ place: null, entrant: { name: 'P2' } });
});

it.each([
  ['nothing', 0],
  ['draw', 1],
])('gives a late entrant the next number and %s for the round missed', (lateWorth, points) => {
  const event = tournament(6, { lateWorth });
  play(event);
  const [id] = event.add([{ name: 'P7', rating: 2500 }]);
  event.draw();
  expect([event.stage.entrant(id).number, valuesOf(event, 7).points]).toEqual([7, points]);
});

it('is labelled manual once an order is changed, but not for numbers by lot', () => {
  const label = (settings) => t(systemName(tournament(2, settings).stage));
  expect(label({ numbering: 'lot' })).toBe('Swiss, truncated Solkoff (FMJD style)');
  expect(label({ tiebreaks: ['solkoff'] })).toBe('Swiss manual');
  expect(label({ pairingOrder: [] })).toBe('Swiss manual');
});

describe('start numbers', () => {
  const order = ({ stage }) =>
    stage.entrants
      .toSorted((a, b) => startNumber(stage, a.id) - startNumber(stage, b.id))
      .map(({ name }) => name)
      .join(' ');

  it('go by rating, title, local rating and name, with the unrated last', () => {
    const event = newEvent(draughts);
    const rating = 2100;
    event.add([
      'Aa',
      { name: 'Cc', rating },
      { name: 'Bb', rating },
      { name: 'Dd', rating, localRating: 9 },
    ]);
    event.add([
      { name: 'Ee', rating, title: 'mf' },
      { name: 'Ff', rating: 2101 },
    ]);
    expect(order(event)).toBe('Ff Ee Dd Bb Cc Aa');
  });

  it('keep a typed number, and are redone for a newcomer after round 1 was taken back', () => {
    const event = tournament(4);
    update(event, 4, { number: 2 });
    event.draw();
    event.run('round.clear', { stageId: event.stage.id, rounds: [1] });
    event.add([{ name: 'P0', rating: 2500 }]);
    expect(order(event)).toBe('P0 P4 P1 P2 P3');
    event.draw();
    expect(event.stage.entrants.map(({ number }) => number)).toEqual([3, 4, 5, 2, 1]);
  });

  it('stay once play has begun', () => {
    const event = tournament(4);
    play(event);
    update(event, 4, { rating: 2600 });
    play(event);
    expect(event.stage.entrant(idOf(event, 4)).number).toBe(4);
  });
});
