import { seededRandom } from 'agon/sdk';
import { newEvent, referenceFile } from 'agon/sdk/testing';
import doko from '..';
import { audit } from './audit.fixture';

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);

/** `sizes` are the clubs'; one number alone is a field with no clubs. */
function auditsOf(sizes, rounds) {
  const event = newEvent(doko, { preset: 'ddv', settings: { rounds } });
  const clubs = sizes.flatMap((size, at) => Array(size).fill(sizes.length > 1 ? `Club ${at}` : ''));
  const ids = event.add(clubs.map((club, at) => ({ name: `Player ${at}`, club })));
  const { stage } = event;
  const task = { stage, rounds: upTo(rounds).map((number) => ({ number, pool: stage.entrants })) };
  return upTo(20).map((seed) => {
    const { matches } = doko.formats[0].draw(task, seededRandom(seed), () => undefined);
    return audit(matches, new Map(ids.map((id, at) => [id, clubs[at]])));
  });
}

const even = (players, rounds) => ({
  placed: players * rounds,
  seatSpread: rounds % 4 === 0 ? 0 : 1,
  mostScoring: Math.ceil(rounds / 4),
});

it.each([
  [16, 5],
  [20, 5],
  [24, 6],
  [24, 7],
  [28, 7],
  [28, 9],
  [32, 7],
  [32, 10],
  [36, 9],
  [40, 8],
  [40, 13],
  [100, 8],
  [200, 8],
])('seats %i players for %i rounds with no repeat and even seats', (players, rounds) => {
  const expected = { ...even(players, rounds), repeats: 0, clashes: 0 };
  expect(auditsOf([players], rounds)).toEqual(Array(20).fill(expected));
});

it.each([
  [[15, 15, 15, 15], 3, 0],
  // 18 over 15 tables are 3 pairs a round.
  [[18, 14, 14, 14], 3, 9],
  // 33 over 15 tables: 3 tables of three and 12 of two, or 21 pairs a round.
  [[33, 9, 9, 9], 3, 63],
  [Array(8).fill(25), 8, 0],
  [Array(8).fill(4), 9, 0],
])('seats clubs of %j for %i rounds with %i clashes and no repeat', (sizes, rounds, clashes) => {
  const players = sizes.reduce((sum, size) => sum + size);
  const expected = { ...even(players, rounds), repeats: 0, clashes };
  expect(auditsOf(sizes, rounds)).toEqual(Array(20).fill(expected));
});

it.each([16, 20, 24, 28, 32, 36, 40])('finds no repeat in the known plan for %i', (players) => {
  const rows = referenceFile('doko', 'repeat-free-schedules.csv')
    .toString()
    .trim()
    .split('\n')
    .map((line) => line.split(',').map(Number))
    .filter(([count]) => count === players);
  const event = newEvent(doko);
  const matches = rows.map(([, round, , ...seats]) => ({
    round,
    sides: seats.map((at) => [at - 1]),
  }));
  const entries = upTo(players).map((at) => ({ values: { name: `Player ${at}` } }));
  event.import({ settings: { rounds: matches.at(-1).round }, entries, matches });
  const repeats = () => event.report(1).rules.find(({ id }) => id === 'repeats').violations;
  expect(repeats()).toBe(0);
  const entryIds = event.stage
    .round(1)
    .games.slice(0, 2)
    .map(({ sides }) => sides[0].entries[0]);
  event.run('match.swap', { stageId: event.stage.id, round: 1, entryIds });
  const tables = event.stage.rounds.flatMap(({ number, games }) =>
    games.map(({ sides }) => ({ round: number, sides: sides.map(({ entries }) => entries) })),
  );
  const clubs = new Map(event.stage.entrants.map(({ id }) => [id, '']));
  expect(repeats()).toBeGreaterThan(0);
  expect(repeats()).toBe(audit(tables, clubs).repeats);
});
