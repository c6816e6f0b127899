import Database from 'better-sqlite3';
import { importEvent, newEvent, problemKeys } from 'agon/sdk/testing';
import judo from '..';
import { contestsOf } from '../contest/contests';
import { category, refusalKeys } from '../day.fixture';
import { entries, originOf } from '../entries';
import { placedIn } from '../ranking/places';
import { sheetOf, teamState } from '../teams/match';
import { clubList, entryCopy } from './lists';
import { tallyOf } from './shi-contests';

/** A pool of three with results, a best of three, a bracket with a bye, and somebody unclassed. */
function shi(change = '') {
  const database = new Database(':memory:');
  database.exec(`
    CREATE TABLE competitors ("index", last, first, regcategory, weight, category, deleted);
    CREATE TABLE categories ("index", category, tatami, deleted, "group", system, numcomp, "table");
    CREATE TABLE matches (category, number, blue, white, blue_score, white_score, blue_points, white_points, time, legend, comment);
    CREATE TABLE info (item, value);
    INSERT INTO info VALUES ('Competition', 'Cup'), ('Date', '1.6.2030'), ('NumTatamis', '2'), ('Rules2018', '1');
    INSERT INTO categories VALUES (10001, 'Pool', 2, 0, 1, 1, 3, 0), (10002, 'Two', 0, 0, 0, 11, 2, 0), (10003, 'Cup', 1, 0, 0, 3, 5, 4);
    INSERT INTO competitors VALUES (10, 'A', 'a', '', 60000, 'Pool', 128), (11, 'B', 'b', '', 0, 'Pool', 0), (12, 'C', 'c', '', 0, 'Pool', 0),
      (13, 'D', 'd', '', 0, 'Two', 0), (14, 'E', 'e', '', 0, 'Two', 0), (15, 'F', 'f', 'Men-60', 0, '?', 0), (16, 'G', 'g', '', 0, '?', 1),
      (20, 'H', 'h', '', 0, 'Cup', 0), (21, 'I', 'i', '', 0, 'Cup', 0), (22, 'J', 'j', '', 0, 'Cup', 2), (23, 'K', 'k', '', 0, 'Cup', 0), (24, 'L', 'l', '', 0, 'Cup', 0);
    INSERT INTO matches VALUES (10001, 1, 11, 10, 69634, 0, 10, 0, 95, 0, 0), (10001, 2, 11, 12, 0, 0, 7, 0, 0, 0, 0), (10001, 3, 10, 12, 0, 4096, 0, 7, 250, 256, 0),
      (10002, 1, 13, 14, 0, 0, 0, 10, 0, 0, 0), (10002, 2, 13, 14, 0, 0, 0, 10, 0, 0, 0), (10002, 3, 13, 14, 0, 0, 11, 11, 0, 0, 0),
      (10003, 1, 20, 24, 0, 0, 10, 0, 0, 0, 0), (10003, 2, 22, 1, 0, 0, 10, 0, 0, 0, 0), (10003, 3, 21, 1, 0, 0, 10, 0, 0, 0, 0), (10003, 4, 23, 1, 0, 0, 10, 0, 0, 0, 0),
      (10003, 5, 20, 22, 0, 0, 0, 0, 0, 0, 0), (10003, 6, 21, 23, 0, 0, 0, 0, 0, 0, 3), (10003, 7, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    ${change}`);
  return database.serialize();
}

const placesIn = (event, name) =>
  placedIn(category(event, name)).map(({ place, judoka }) => `${place}${judoka.player.name}`);

describe('a JudoShiai file', () => {
  it('has 69634 for ippon, one waza-ari and two shido', () => {
    expect(tallyOf(69_634)).toEqual({ ippon: 1, wazaAri: 1, yuko: 0, shido: 2 });
  });

  it('brings its results, with or without scores', () => {
    const event = importEvent(judo, shi());
    expect(contestsOf(category(event, 'Pool')).map(({ result }) => result)).toMatchObject([
      { winner: 0, method: 'ippon', seconds: 95 },
      { winner: 0, method: 'wazaAri' },
      { winner: 1, method: 'wazaAri', golden: true },
    ]);
    expect([placesIn(event, 'Pool'), placesIn(event, 'Two')]).toEqual([
      ['1B', '2C', '3A'],
      ['1E', '2D'],
    ]);
    expect(event.state.event).toMatchObject({
      date: '2030-06-01',
      settings: { edition: '2018', mats: 2 },
    });
  });

  it('keeps the unclassed apart, whoever is out out, and a delayed contest delayed', () => {
    const event = importEvent(judo, shi());
    expect(category(event, '').entrants.map(({ name }) => name)).toEqual(['F f']);
    expect(placesIn(event, 'Cup')).toEqual(['3J', '5L']);
    expect(contestsOf(category(event, 'Cup'))[5].fields.delayed).toBe(true);
  });

  it('reads the same with a write-ahead log in its header', () => {
    expect(placesIn(importEvent(judo, shi().fill(2, 18, 20)), 'Pool')).toEqual(['1B', '2C', '3A']);
  });

  it.each([
    ['that is cut off', () => shi().subarray(0, 9000), 'file.brokenDatabase'],
    ['of another program', () => shi('DROP TABLE competitors'), 'shi.noTable'],
    [
      'with a stranger in a contest',
      () => shi('UPDATE matches SET blue = 15 WHERE blue = 20'),
      'shi.stranger',
    ],
    [
      'with a pool in another order',
      () => shi('UPDATE matches SET blue = 12, white = 10 WHERE time = 250'),
      'shi.otherOrder',
    ],
  ])('%s is refused', (_, bytes, key) => {
    expect(refusalKeys(() => importEvent(judo, bytes()))).toEqual([key]);
  });

  it('says what it leaves out', () => {
    const rows = {
      competitors: [{ index: 10, last: 'A', deleted: 0x400 }],
      categories: [{ category: 'Own', system: 13 }],
      matches: [],
    };
    const { problems } = judo.files[0].readDatabase({ rows: (table) => rows[table] ?? null });
    expect(problemKeys({ problems })).toEqual(['shi.custom', 'shi.hidden']);
  });
});

describe('a JudoShiai team event', () => {
  // 75541, 141077 and 206613 are its matches 1 to 3; 33629973 is the first with class 2 drawn.
  const file = () =>
    shi(`
    CREATE TABLE catdef (age, agetext, flags, weight, weighttext);
    INSERT INTO catdef VALUES (1, 'Teams', 1, 66000, '-66'), (1, 'Teams', 1, 73000, '-73'), (1, 'Teams', 1, 200000, '+73');
    INSERT INTO categories VALUES (10005, 'Teams', 1, 8, 0, 1, 3, 0), (10006, 'North', 0, 4, 0, 0, 3, 0);
    INSERT INTO competitors VALUES (30, 'NORTH', '', '', 0, 'Teams', 0), (31, 'SOUTH', '', '', 0, 'Teams', 0), (32, 'WEST', '', '', 0, 'Teams', 0),
      (33, 'M', 'm', '-66', 0, 'North', 0), (34, 'NORTH', '-73', '-73', 0, 'North', 0);
    INSERT INTO matches VALUES (10005, 1, 30, 31, 0, 0, 10020, 20034, 0, 0, 0), (10005, 2, 30, 32, 0, 0, 0, 0, 0, 0, 0), (10005, 3, 31, 32, 0, 0, 0, 0, 0, 0, 0),
      (75541, 1, 33, 31, 65536, 0, 10, 0, 30, 0, 0), (75541, 2, 30, 31, 0, 65536, 0, 10, 40, 0, 0), (75541, 3, 30, 31, 0, 0, 11, 11, 0, 0, 0),
      (33629973, 999, 30, 31, 0, 4096, 0, 7, 12, 256, 0),
      (141077, 1, 30, 32, 0, 0, 0, 0, 0, 0, 0), (206613, 1, 31, 32, 0, 65536, 0, 10, 50, 0, 0), (206613, 2, 31, 32, 0, 0, 0, 0, 0, 0, 0)`);
  const teams = () => category(importEvent(judo, file()), 'Teams');

  it('has its classes, its teams and their real members', () => {
    const { settings, entrants, eventStages } = teams();
    expect(settings.teamClasses).toEqual(['-66', '-73', '+73']);
    expect(
      entrants.map(({ people }) => people.map(({ name, fields }) => name + fields.teamClass)),
    ).toEqual([['M-66'], [], []]);
    expect(eventStages.map(({ competition }) => competition.name)).not.toContain('North');
  });

  it('keeps a match won in the extra contest, and goes on with one that has begun', () => {
    const stage = teams();
    const [won, open, begun] = contestsOf(stage);
    const state = (match) => teamState(stage, match, sheetOf(stage, match));
    expect(won.result).toMatchObject({ winner: 1, wins: [1, 2], sheet: { drawn: [1] } });
    expect(state(won)).toMatchObject({ wins: [1, 2], verdict: { winner: 1 } });
    expect([open.result, open.partial]).toEqual([null, null]);
    expect(state(begun)).toMatchObject({ wins: [0, 1], next: { at: 1 } });
  });
});

it.each([
  ['weight', '56,8kg', '56,8'],
  ['weight', '0,0', ''],
  ['entered', '-73.0', '-73'],
  ['entered', '−73', '-73'],
  ['entered', '73-', '-73'],
  ['entered', '(73)', '-73'],
  ['entered', '+100,0', '+100'],
  ['entered', '-22,5', '-22,5'],
  ['entered', 'U15M-50', 'U15M-50'],
  ['sex', 'Weiblich', 'f'],
  ['sex', 'H', 'm'],
  ['grade', '3K', '3 kyu'],
  ['grade', '2', '2 dan'],
  ['grade', 'orange', 'orange'],
  ['born', '03.02.2011', '2011'],
])('a table’s %s %j is read as %j', (field, text, read) => {
  expect(entries.readCell(field, text)).toBe(read);
});

it('a club list gives abbreviations', () => {
  const bytes = Buffer.from('JC Corvale=JCC>Corvale\r\nDunmere>Dunmère\r\n', 'latin1');
  const event = newEvent(judo, { settings: { origin: 'short' } });
  expect([clubList.detect(bytes), clubList.detect(Buffer.from('Name;Club\nA;B=C'))]).toEqual([
    true,
    false,
  ]);
  event.import(clubList.read(bytes));
  event.add([
    { name: 'A', club: 'jc corvale' },
    { name: 'B', club: 'Dunmere' },
  ]);
  expect(event.stage.entrants.map((judoka) => originOf(event.stage, judoka))).toEqual([
    'JCC',
    'Dunmere',
  ]);
});

it('a table that names its separator is no club list', () => {
  expect(clubList.detect(Buffer.from('sep=,\nName,Club\nA,B'))).toBe(false);
});

it('entries are copied by number, with or without weights', () => {
  const { stage } = importEvent(judo, shi());
  const rows = (withWeights) =>
    entryCopy
      .sheet({ stage, options: { everyCompetition: true, onlyNumbers: [10], withWeights } })
      .slice(1);
  expect([rows(true), rows(false)].map((each) => each.map((row) => [row[0], row[9]]))).toEqual([
    [['A', 60]],
    [['A', '']],
  ]);
});
