import fc from 'fast-check';
import { seededRandom } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import judo from '..';
import { verifyDraws } from '../../../src/kernel/drawing/verify';
import { subjectOf } from '../contest/console';
import { contestsOf } from '../contest/contests';
import { contest, drawn, enter, fight, idOf, onEvent, pairOf, refusalKeys } from '../day.fixture';
import { Settings } from '../settings';
import { linesOf } from './drawn';
import { drawOrder } from './numbering';
import { placeOnLines } from './placing';
import { tableFor } from './systems';

const judoka = (club = '', country = '', fields = {}) => ({
  club,
  player: { fields: { country } },
  fields,
});

function place(people, seed, more = {}, system = 'quarter-final-repechage') {
  const settings = { ...new Settings(), ...more };
  return placeOnLines(
    tableFor(system, people.length, settings),
    people,
    new Map(),
    settings,
    seededRandom(seed),
  );
}

/** The most by which two neighbouring blocks differ in how many of those counted they hold. */
function unevenness(lines, counts) {
  if (lines.length === 1) return 0;
  const halves = [lines.slice(0, lines.length / 2), lines.slice(lines.length / 2)];
  const [top, bottom] = halves.map((half) => half.filter((each) => each && counts(each)).length);
  return Math.max(Math.abs(top - bottom), ...halves.map((half) => unevenness(half, counts)));
}

const field = (count, seeds) =>
  Array.from({ length: count }, (_, at) =>
    judoka(`Club ${at % 5}`, '', { seeding: at < seeds ? at + 1 : undefined }),
  );
const seedsOn = (lines) => lines.map((each) => each?.fields.seeding ?? (each ? 0 : null));

it('a sheet of 16 is numbered 1 9 5 13 3 11 7 15 2 10 6 14 4 12 8 16', () => {
  expect(drawOrder(16).join(' ')).toBe('1 9 5 13 3 11 7 15 2 10 6 14 4 12 8 16');
});

it('neighbouring blocks never differ by more than one, from two judoka up', () => {
  for (const more of [{}, { seedPlaces: 'fixed' }, { byesToSeeds: false }]) {
    for (let count = 2; count <= 33; count++) {
      for (let seeds = 0; seeds <= Math.min(8, count); seeds++) {
        const people = field(count, seeds);
        const lines = place(people, count, more);
        expect(new Set(lines.filter(Boolean)).size).toBe(count);
        expect(unevenness(lines, () => true)).toBeLessThanOrEqual(1);
      }
    }
  }
});

it('the seeds stand in white in their eighths, and the best get the byes', () => {
  expect(seedsOn(place(field(13, 8), 1))).toEqual([
    1,
    null,
    8,
    0,
    4,
    0,
    5,
    0,
    2,
    null,
    7,
    0,
    3,
    null,
    6,
    0,
  ]);
  expect(seedsOn(place(field(8, 8), 1, { seedPlaces: 'fixed' }))).toEqual([1, 5, 3, 7, 2, 6, 4, 8]);
});

it('without seeds, every country and club is split evenly at every level', () => {
  const clubs = fc.array(fc.integer({ min: 0, max: 8 }), {
    minLength: 2,
    maxLength: 64,
    size: 'max',
  });
  fc.assert(
    fc.property(clubs, fc.nat(), (numbers, seed) => {
      const people = numbers.map((club, at) =>
        judoka(`Club ${club}`, [' ita', 'ITA', 'FRA'][club % 2 ? at % 2 : 2]),
      );
      const lines = place(people, seed);
      expect(
        unevenness(lines, ({ player }) => player.fields.country === 'FRA'),
      ).toBeLessThanOrEqual(1);
      for (const name of new Set(people.map(({ club }) => club)))
        expect(unevenness(lines, ({ club }) => club === name)).toBeLessThanOrEqual(1);
    }),
    { numRuns: 60 },
  );
});

it('around four seeds, four clubs of four get a quarter each, and their best two a half each', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const people = Array.from({ length: 16 }, (_, at) =>
      judoka(`Club ${at % 4}`, '', {
        seeding: at < 4 ? at + 1 : undefined,
        clubRank: 1 + Math.floor(at / 4),
      }),
    );
    const lines = place(people, seed);
    for (const { club } of people.slice(0, 4)) {
      expect(unevenness(lines, (each) => each.club === club)).toBeLessThanOrEqual(1);
      expect(
        unevenness(lines, (each) => each.club === club && each.fields.clubRank <= 2),
      ).toBeLessThanOrEqual(1);
    }
  }
});

it('in a pool the top seeds meet last and club mates first', () => {
  const people = [
    judoka('A', '', { seeding: 1 }),
    judoka('B', '', { seeding: 2 }),
    judoka('C'),
    judoka('C'),
    judoka('D'),
  ];
  const lines = place(people, 1, {}, 'pool');
  expect([lines[1], lines[4]]).toEqual(people.slice(0, 2));
  // Of the contests without a seed, 3-4 is the first.
  expect([lines[2].club, lines[3].club]).toEqual(['C', 'C']);
});

it('with two pools, seeds and club mates are parted', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const people = [...'AABBCCDD'].map((club, at) =>
      judoka(club, '', { seeding: [1, undefined, 2][at] }),
    );
    const first = place(people, seed, {}, 'double-pool').slice(0, 4);
    expect(first.map(({ club }) => club).sort()).toEqual([...'ABCD']);
    expect(first.filter(({ fields }) => fields.seeding)).toHaveLength(1);
  }
});

it('a draw step by step keeps what was placed, and forgets the numbers once made', () => {
  const event = newEvent(judo, { entries: 9 });
  onEvent(event, 'seat', { entryIds: [event.stage.entrants[0].id], drawNumber: 16 });
  for (let step = 0; step < 4; step++) onEvent(event, 'drawNext');
  const given = event.stage.entrants.filter(({ fields }) => fields.drawNumber);
  expect(given).toHaveLength(5);
  event.draw();
  for (const { id, fields } of given)
    expect(linesOf(event.stage)[drawOrder(16).indexOf(fields.drawNumber)].id).toBe(id);
  expect(event.stage.entrants.filter(({ fields }) => fields.drawNumber)).toEqual([]);
});

it('every category’s draw replays, though all were made in one command', () => {
  const event = newEvent(judo);
  const entries = [...'AAAAAAAAABBBBCC'].map((competition, at) => ({
    competition,
    values: { name: `J${at}`, club: `Club ${at % 3}`, drawNumber: at === 0 ? 5 : undefined },
  }));
  event.import({ entries });
  onEvent(event, 'drawAll');
  const { draws } = verifyDraws(judo, event.state, event.journal);
  expect(draws.map(({ verdict }) => verdict)).toEqual(Array(3).fill('reproduced'));
});

describe('a draw that stands', () => {
  const late = (event, drawNumber?) =>
    onEvent(event, 'seat', { entryIds: [event.stage.entrants.at(-1).id], drawNumber });
  const results = (event) => contestsOf(event.stage).filter(({ result }) => result).length;

  it('takes a late entry on a bye, while nothing that follows from it is fought', () => {
    const event = drawn(6);
    enter(event, 1, 'w');
    enter(event, 7, 'w');
    event.add(['J9']);
    expect(refusalKeys(() => late(event, 7))).toEqual(['draw.tooLate']);
    expect(refusalKeys(() => late(event, 2))).toEqual(['draw.noBye']);
    late(event, 8);
    expect([pairOf(event, contest(event, 4)), results(event)]).toEqual([[4, 9], 2]);
  });

  it('takes one into the smaller pool, and keeps the results', () => {
    const event = drawn(7, { system: 'double-pool' });
    fight(event, undefined, 5);
    event.add(['J8']);
    late(event);
    expect(event.stage.groups[1].entrants.map(({ name }) => name)).toEqual([
      'J5',
      'J6',
      'J7',
      'J8',
    ]);
    expect(results(event)).toBe(5);
  });

  it('swaps two lines, but not while a contest is being fought', () => {
    const event = drawn(8);
    const swap = () => onEvent(event, 'seat', { entryIds: [idOf(event, 5)], drawNumber: 6 });
    swap();
    expect([1, 3].map((number) => pairOf(event, contest(event, number)))).toEqual([
      [1, 6],
      [2, 5],
    ]);
    const subject = subjectOf(contest(event, 1));
    event.run('observation.add', {
      device: 'board',
      key: 'a',
      subject,
      data: { at: 1, type: 'start' },
    });
    expect(refusalKeys(swap)).toEqual(['draw.underWay']);
  });
});
