import fc from 'fast-check';
import { evening, quoits, refused } from '../../../test/support/quoits';
import { explainPlace } from '../views/explanation';
import { groupStandingsView, standingsView } from '../views/standings';
import { compareValues, displayValue, fraction } from './exact';
import { filterRows } from './groups';
import { rank } from './rank';

function day() {
  const clubs = { A: 'North', B: 'South', C: 'north', D: 'South', E: 'East', F: 'South' };
  const played = evening(Object.entries(clubs).map(([name, club]) => ({ name, club })));
  played.play(1, 'A-B', '21:10');
  played.play(1, 'C-D', '21:10');
  played.play(1, 'E-F', '21:19');
  return played;
}

it('shares a place among those whom nothing separates', () => {
  expect(day().places()).toEqual(['1 A', '1 C', '3 E', '4 F', '5 B', '5 D']);
});

it('ranks as of an earlier round', () => {
  const { play, places } = day();
  play(2, 'E-A', '21:0');
  expect([places()[0], places({ round: 1 })[0]]).toEqual(['1 E', '1 A']);
});

it('lists the disqualified and those out of competition last, without a place', () => {
  const { update, places } = day();
  update('A', { status: 'disqualified' });
  update('E', { unranked: true });
  expect(places()).toEqual(['1 C', '2 F', '3 B', '3 D', 'null A', 'null E']);
});

it('says why an entry has its place', () => {
  const { context, stageId, ids } = day();
  const why = explainPlace(context, stageId, ids('E')[0]);
  expect(why.reasons).toEqual([
    'Level with C on Wins; behind on Difference: 2 against 11.',
    'Ahead of F on Wins: 1 against 0.',
  ]);
  expect(why.criteria[1].working).toEqual([{ text: 'Round 1', value: '2' }]);
});

it("follows an official's order until the tied set changes", () => {
  const { event, stageId, ids, places, game } = day();
  const decide = (...names) =>
    event.run('decision.make', { stageId, ranking: 'throwers', order: ids(...names) });
  expect(refused(() => decide('C', 'E'))).toEqual(['decision.notTied']);
  decide('C', 'A');
  expect(places().slice(0, 3)).toEqual(['1 C', '2 A', '3 E']);
  event.enter(game(1, 'E').id, '21:10');
  expect(places().slice(0, 3)).toEqual(['1 A', '1 C', '1 E']);
});

it('places one club among itself, and sums clubs over their best', () => {
  const { context, stageId } = day();
  const south = standingsView(context, stageId, { field: 'club', group: 'South' });
  expect(south.rows.map(({ place, name }) => [place, name])).toEqual([
    [1, 'F'],
    [2, 'B'],
    [2, 'D'],
  ]);
  const clubs = groupStandingsView(context, stageId, { field: 'club', best: 2 });
  expect(clubs.rows.map(({ place, name, cells }) => [place, name, ...cells])).toEqual([
    [1, 'North', '2', '22'],
    [2, 'South', '0', '-13'],
    [null, 'East', '1', '2'],
  ]);
});

it('starts again among those whom a mutual criterion leaves level', () => {
  // Among all three, B and C are level behind A; between the two of them, C won.
  const { event } = evening(['A', 'B', 'C']);
  const among = (tied) =>
    tied.map(({ name }) => (tied.length === 3 ? Number(name === 'A') : Number(name === 'C')));
  const order = (restartAt) =>
    rank(event.stage.entrants, [{ id: 'mutual', among, restartAt }]).map(
      (row) => `${row.place} ${row.entrant.name}`,
    );
  expect(order(undefined)).toEqual(['1 A', '2 B', '2 C']);
  expect(order('mutual')).toEqual(['1 A', '2 C', '3 B']);
});

it('lets no floating-point number decide a place', () => {
  expect(() => rank(evening().event.stage.entrants, [{ id: 'third', value: () => 1 / 3 }])).toThrow(
    TypeError,
  );
});

it('compares fractions exactly, however large their parts', () => {
  const whole = fc.integer({ min: -(2 ** 50), max: 2 ** 50 });
  const positive = fc.integer({ min: 1, max: 2 ** 50 });
  fc.assert(
    fc.property(
      whole,
      positive,
      fc.integer({ min: -1, max: 1 }),
      fc.integer({ min: 0, max: 1 }),
      (a, b, da, db) => {
        const exact = BigInt(a) * BigInt(b + db) - BigInt(a + da) * BigInt(b);
        expect(Math.sign(compareValues(fraction(a, b), fraction(a + da, b + db))) + 0).toBe(
          Math.sign(Number(exact)),
        );
      },
    ),
  );
  expect(compareValues(fraction(1, 0), 2 ** 50)).toBeGreaterThan(0);
});

it('shows halves and quarters as such', () => {
  expect(
    [fraction(63, 2), fraction(-1, 4), fraction(2, 3)].map((value) => displayValue(value, 'de')),
  ).toEqual(['31½', '-¼', '0,667']);
});

it('counts places within a category, and lists the unplaced at its end', () => {
  const [throwers] = quoits.rankings;
  const byClub = { ...throwers, within: ({ club }) => club, placed: ({ name }) => name !== 'E' };
  const day = evening(
    [...'ABCDEF'].map((name, at) => ({ name, club: at % 2 ? 'Blues' : 'Reds' })),
    { ...quoits, rankings: [byClub] },
  );
  day.play(1, 'A-B', '21:9');
  day.play(1, 'C-D', '9:21');
  day.play(1, 'E-F', '21:9');
  expect(day.places()).toEqual(['1 A', '2 C', 'null E', '1 D', '2 B', '2 F']);
  day.event.run('decision.make', {
    stageId: day.stageId,
    ranking: 'throwers',
    order: day.ids('F', 'B'),
  });
  expect(day.places()).toEqual(['1 A', '2 C', 'null E', '1 D', '2 F', '3 B']);
});

it('places a team among itself within each category', () => {
  const byClub = { ...quoits.rankings[0], within: ({ club }) => club };
  const day = evening(
    [...'ABCDEF'].map((name, at) => ({
      name,
      club: at % 2 ? 'Blues' : 'Reds',
      team: 'AB'.includes(name) ? '' : 'Juniors',
    })),
    { ...quoits, rankings: [byClub] },
  );
  day.play(1, 'A-B', '21:9');
  day.play(1, 'C-D', '21:12');
  day.play(1, 'E-F', '15:21');
  expect(day.places()).toEqual(['1 A', '2 C', '3 E', '1 F', '2 D', '3 B']);
  const juniors = filterRows(day.event.standings().rows, 'team', 'Juniors');
  expect(juniors.map(({ place, entrant }) => `${place} ${entrant.name}`)).toEqual([
    '1 C',
    '2 E',
    '1 F',
    '2 D',
  ]);
});

it('lists a tie by the names as they are now', () => {
  const { update, places } = day();
  expect(places().slice(0, 2)).toEqual(['1 A', '1 C']);
  update('C', { name: '0' });
  expect(places().slice(0, 2)).toEqual(['1 0', '1 A']);
});

it("keeps what an entry's matches give through others' results, and through nothing else", () => {
  const { event, ids, play, update } = day();
  const [id] = ids('A');
  let derived = 0;
  const ask = () => event.stage.memoOf(id, 'count', () => ++derived);
  play(2, 'E-F', '21:0');
  expect(ask()).toBe(1);
  play(2, 'C-D', '21:0');
  expect(ask()).toBe(1);
  play(2, 'A-B', '21:0');
  expect(ask()).toBe(2);
  update('B', { status: 'withdrawn' });
  expect(ask()).toBe(3);
});
