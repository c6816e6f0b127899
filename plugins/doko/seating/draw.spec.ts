import { entriesOf } from 'agon/sdk';
import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import fc from 'fast-check';
import path from 'node:path';
import doko from '..';
import { audit } from './audit.fixture';
import { fillersFor, tableSizes } from './table-sizes';

const t = translatorFor(path.join(__dirname, '..'));

function eventOf(clubs, settings = {}, preset = 'ddv') {
  const event = newEvent(doko, { preset, settings });
  const names =
    typeof clubs === 'number'
      ? Array(clubs).fill('')
      : clubs.flatMap((size, at) => Array(size).fill(`Club ${at}`));
  const ids = event.add(names.map((club, at) => ({ name: `P${at + 1}`, club })));
  return { event, ids, stageId: event.stage.id };
}

const tablesOf = ({ stage }) =>
  stage.rounds.flatMap(({ number, games }) =>
    games.map(({ sides }) => ({ round: number, sides: sides.map(({ entries }) => entries) })),
  );
const auditOf = (event) =>
  audit(tablesOf(event), new Map(event.stage.entrants.map(({ id, club }) => [id, club])));
const countsOf = (event) =>
  Object.fromEntries(
    event.report(1).rules.map(({ id, violations, unavoidable }) => [id, [violations, unavoidable]]),
  );

it('fills tables of four, with the fewest of five', () => {
  expect([13, 18, 23].map((players) => tableSizes(players, true))).toEqual([
    [4, 4, 5],
    [4, 4, 5, 5],
    [4, 4, 5, 5, 5],
  ]);
  expect([3, 6, 7, 11].map((players) => fillersFor(players, true))).toEqual([1, 2, 1, 1]);
  expect([21, 22, 23, 24].map((players) => fillersFor(players, false))).toEqual([3, 2, 1, 0]);
});

it('asks for fillers and draws nothing', () => {
  const { event } = eventOf(23);
  expect(refusalOf(() => event.draw()).problems.map(({ message }) => t(message))).toEqual([
    '23 players cannot fill the tables of round 1. Enter one filler, marked as unranked, or allow tables of five in the set-up.',
  ]);
  expect(event.stage.rounds).toEqual([]);
});

it('seats a filler, who gets no rank', () => {
  const { event, stageId } = eventOf(23);
  event.run('doko.addFiller', { stageId, name: 'Aaron' });
  event.draw();
  expect(event.stage.round(1).games).toHaveLength(6);
  expect(event.standings().rows.at(-1)).toMatchObject({ place: null, entrant: { name: 'Aaron' } });
});

it.each([
  [8, 4],
  [12, 3],
  [13, 4],
  [17, 1],
  [18, 2],
  [19, 3],
])(
  'gives %i players in two rounds the fewest repeats, %i, and reports that bound',
  (players, repeats) => {
    const { event } = eventOf(players, { rounds: 2 }, 'private');
    event.draw();
    expect([auditOf(event).repeats, countsOf(event).repeats]).toEqual([
      repeats,
      [repeats, repeats],
    ]);
  },
);

it('seats everyone once a round, and keeps the cap on scoring', () => {
  const fields = fc
    .integer({ min: 4, max: 70 })
    .filter((players) => tableSizes(players, true) !== null);
  const holds = fc.property(fields, fc.integer({ min: 1, max: 6 }), (players, rounds) => {
    const { event } = eventOf(players, { rounds }, 'private');
    event.draw();
    const { placed, mostScoring, seatSpread } = auditOf(event);
    expect(placed).toBe(players * rounds);
    expect(mostScoring).toBeLessThanOrEqual(Math.ceil(rounds / 4));
    if (players % 4 === 0) expect(seatSpread).toBeLessThanOrEqual(1);
    for (const { games } of event.stage.rounds) {
      expect(games.map(({ sides }) => sides.length)).toEqual(tableSizes(players, true));
    }
  });
  fc.assert(holds, {
    numRuns: 20,
    seed: 1,
    examples: [
      [4, 6],
      [5, 5],
      [9, 4],
      [10, 4],
    ],
  });
});

it('lets 60 players of four clubs meet each other club three times', () => {
  const { event } = eventOf([15, 15, 15, 15]);
  event.draw({}, { confirm: false });
  expect(auditOf(event)).toMatchObject({ clashes: 0, repeats: 0 });
  expect(event.report(1).figures).toEqual({ clubLimitReached: 3 });
  // Each of 60 players meets each of 3 clubs twice too often.
  expect(countsOf(event).variety).toEqual([360, 360]);
});

it('lets everyone meet a different club each time where there are enough', () => {
  const { event } = eventOf(Array(20).fill(3));
  event.draw();
  for (const { id } of event.stage.entrants) {
    const met = event.stage
      .matchesOf(id)
      .flatMap(entriesOf)
      .filter((other) => other !== id);
    expect(new Set(met.map((other) => event.stage.entrant(other).club)).size).toBe(9);
  }
});

it('announces an oversized club, and asks nothing where its clashes are the fewest', () => {
  const { event } = eventOf([18, 14, 14, 14]);
  const { problems } = event.draw({}, { confirm: false });
  expect(t(problems[1].message)).toContain('3 pairs of them must share a table in each round');
  expect([auditOf(event).clashes, countsOf(event).clubs]).toEqual([9, [9, 9]]);
});

it('puts repeats before clubs if asked, and makes a federation event accept either', () => {
  const [clubsFirst, repeatsFirst] = ['clubs', 'repeats'].map((priority) => {
    const { event } = eventOf([4, 4, 4, 4], { rounds: 5, priority });
    expect(refusalOf(() => event.draw({}, { confirm: false })).kind).toBe('unconfirmed');
    event.draw();
    return auditOf(event);
  });
  // Five rounds hold all 120 pairs once; 24 of those are club mates.
  expect([clubsFirst, repeatsFirst]).toMatchObject([
    { clashes: 0, repeats: 24 },
    { clashes: 24, repeats: 0 },
  ]);
});

it('keeps team mates apart at a private event only', () => {
  const { event, ids } = eventOf(24, { teamsApart: true });
  const team = ids.slice(0, 6);
  event.run('entry.update', { entryIds: team, values: { team: 'Reds' } });
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['settings.federationTeams']);
  event.run('settings.update', { values: { federation: false } });
  event.draw();
  const mates = tablesOf(event).map(
    ({ sides }) => sides.filter(([id]) => team.includes(id)).length,
  );
  expect(mates).toEqual(Array(18).fill(1));
});

it('keeps fixed players at their tables and a pair apart, even at the cost of repeats', () => {
  const { event, ids } = eventOf(16, { rounds: 5 });
  event.run('entry.update', { entryIds: [ids[0]], values: { fixedTable: 4 } });
  event.run('entry.update', { entryIds: [ids[1]], values: { fixedTable: 1 } });
  event.run('record.add', { list: 'never', values: { first: ids[2], second: ids[3] } });
  event.draw();
  const numbersOf = (id) => event.stage.matchesOf(id).map(({ number }) => number);
  expect([ids[0], ids[1]].map(numbersOf)).toEqual([Array(5).fill(4), Array(5).fill(1)]);
  expect(event.stage.matchesOf(ids[2]).flatMap(entriesOf)).not.toContain(ids[3]);
  expect(countsOf(event)).toMatchObject({ never: [0, 0], fixedTables: [0, 0] });
});

it('draws the unplayed rounds again around those that were played', () => {
  const { event, ids, stageId } = eventOf(32, { rounds: 4 });
  event.draw();
  event.run('rehearsal.results', { stageId, round: 1 });
  const played = event.stage.round(1);
  event.run('entry.update', { entryIds: [ids[0]], values: { status: 'withdrawn' } });
  const [late] = event.add(['Late']);
  event.draw({ rounds: [2, 3, 4], replace: true });
  expect(event.stage.round(1)).toEqual(played);
  expect([ids[0], late].map((id) => event.stage.matchesOf(id).length)).toEqual([1, 3]);
  expect(auditOf(event)).toMatchObject({ repeats: 0, mostScoring: 1 });
});

it.each([
  [16, 5, 1],
  [16, 5, 3],
  [28, 7, 2],
])('keeps %i players in %i rounds from repeats when one changes after %i', (size, rounds, last) => {
  const { event, ids, stageId } = eventOf(size, { rounds });
  event.draw();
  const numbers = event.stage.rounds.map(({ number }) => number);
  for (const round of numbers.slice(0, last)) event.run('rehearsal.results', { stageId, round });
  event.run('entry.update', { entryIds: [ids[0]], values: { status: 'withdrawn' } });
  const [late] = event.add(['Late']);
  event.draw({ rounds: numbers.slice(last), replace: true });
  expect(event.stage.matchesOf(late)).toHaveLength(rounds - last);
  expect(auditOf(event).repeats).toBe(0);
});

it('warns of a swap that brings club mates together', () => {
  const { event, stageId } = eventOf([4, 4, 4, 4], { rounds: 1 });
  event.draw();
  const [first, second] = event.stage.round(1).games.map(entriesOf);
  const clubOf = (id) => event.stage.entrant(id).club;
  const swap = (same) => () => {
    const entryIds = [first[0], second.find((id) => (clubOf(id) === clubOf(first[0])) === same)];
    return event.run('match.swap', { stageId, round: 1, entryIds }, { confirm: false });
  };
  expect(problemKeys(refusalOf(swap(false)))).toEqual(['clash.mates', 'clash.mates']);
  expect(swap(true)().problems).toEqual([]);
});
