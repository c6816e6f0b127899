import { documentTables, problemKeys, refusalOf } from 'agon/sdk/testing';
import path from 'node:path';
import { Meet, t } from '../meet.fixture';
import { categoriesOf } from '../results/all-round';
import { resultChecksum } from '../results/checksums';
import { rankClubs } from '../results/clubs';
import { admit } from './admission';
import { penaltyText } from './penalties';
import { pointsFor } from './points';
import { readTime } from './time';

const refused = (work) => problemKeys(refusalOf(work));

describe('points', () => {
  it.each([
    [3000, 103593],
    [3103, 100000],
    [6206, 40000],
    [6207, 39996],
    [9309, 26667],
    [15514, 4],
    [15515, 0],
    [0, 0],
  ])('gives %i against a record of 3103 %i hundredths', (time, points) => {
    expect(pointsFor('dlrg', time, 3103)).toBe(points);
  });

  it('has the other formulas, and nothing without a record', () => {
    expect([1000, 2000, 5001].map((time) => pointsFor('linear', time, 1000))).toEqual([
      100000, 75000, 0,
    ]);
    expect([1000, 2000, 2500, 2750, 3001].map((time) => pointsFor('cup', time, 1000))).toEqual([
      100000, 20000, 8000, 4000, 0,
    ]);
    expect(pointsFor('dlrg', 3000, 0)).toBe(0);
  });

  it('reads digits from the right, and refuses seconds above 59', () => {
    expect(['3280', '10234', '1:02,34', '32.8', '6000', '1:60,00'].map(readTime)).toEqual([
      3280,
      6234,
      6234,
      3280,
      null,
      null,
    ]);
  });
});

describe('the all-round result', () => {
  it('adds up the swims, and follows a record that changes', () => {
    const meet = new Meet().field(1).drawn();
    ['3316', '3548', '2539'].forEach((time, at) => meet.enter(1, time, at));
    expect(meet.totals()).toEqual([[1, '1', 272142]]);
    expect(meet.totals({ upTo: 2 })).toEqual([[1, '1', 92896 + 91234]]);
    const before = resultChecksum(categoriesOf(meet.stage));
    meet.run('editDiscipline', {
      group: 'AK 12',
      at: 0,
      values: { name: 'Hindernis', female: 3316 },
    });
    meet.run('editGroup', { at: 0, values: { name: 'Kinder' } });
    expect(meet.totals()).toEqual([[1, '1', 100000 + 91234 + 88012]]);
    expect(resultChecksum(categoriesOf(meet.stage))).not.toBe(before);
  });

  it('takes penalty points off a relay, in either spelling of the leg', () => {
    const meet = new Meet('dlrg-2026-teams').field(1).drawn();
    meet.enter(1, '14345', 1);
    expect(meet.totals()[0][2]).toBe(75525);
    meet.enter(1, 'w4-3', 1);
    expect(meet.totals()[0][2]).toBe(55525);
    expect(penaltyText(meet.swim(1, 1).result.penalties, false, t)).toBe('W4#3: 200');
    expect(refused(() => meet.enter(1, 'n', 1))).toEqual(['swim.startedAfterAll']);
    expect(refused(() => meet.enter(1, 'X9', 1))).toEqual(['penalty.unknown']);
    meet.enter(1, '# 0', 1);
    expect(meet.swim(1, 1).result).toBeNull();
  });

  it('counts the best three of four, where any penalty disqualifies', () => {
    const meet = new Meet();
    const swims = [
      [6044, 5610],
      [3460, 3281],
      [5352, 5063],
      [14407, 14301],
    ];
    const { disciplines } = meet.stage.settings.ageGroups[4];
    swims.forEach(([, female], at) =>
      meet.run('editDiscipline', { group: 'AK Offen', at, values: { female } }),
    );
    meet
      .field(1, {
        ageGroup: 'AK Offen',
        entered: disciplines.slice(0, 4).map(({ name }) => ({ discipline: name })),
      })
      .drawn();
    ['10044', '3460', '5352', '22407'].forEach((time, at) => meet.enter(1, time, at));
    expect(meet.totals()).toEqual([[1, '1', 287592]]);
    meet.enter(1, 'V2', 3);
    expect(meet.totals()).toEqual([[1, '1', 92025 + 94318 + 94062]]);
  });

  it('shares places, and gives none to guests, the excluded and those who never started', () => {
    const meet = new Meet().field(6).field(1, { unranked: true }, 7).drawn();
    ['3103', '3103', '10206', 'd', '3000 a', 'n', '3000'].forEach((text, at) =>
      meet.enter(at + 1, text),
    );
    meet.run('penaliseSwims', { entryIds: [meet.who(6).id], kind: 'dns' });
    meet.run('penaliseEntry', { entryIds: [meet.who(3).id], code: 'V2' });
    expect(meet.totals()).toEqual([
      [1, '1', 100000],
      [1, '2', 100000],
      [3, '3', 35000],
      [4, '4', 0],
      [null, '7', 103593],
      [null, '5', 0],
      [null, '6', 0],
    ]);
    const [{ title }] = documentTables(path.join(__dirname, '..'), meet.event, {
      document: 'standings',
    });
    expect(title).toContain('12 results are missing');
  });

  it('follows the finish judges until somebody else has their time', () => {
    const meet = new Meet().field(3).drawn();
    ['3300', '3310', '3400'].forEach((time, at) => meet.enter(at + 1, time));
    meet.run('decide', { heat: 100, lanes: [2, 1].map((name) => meet.swim(name).fields.lane) });
    const [[, , points]] = meet.places();
    expect(meet.places().slice(0, 2)).toEqual([
      [1, '2', points],
      [2, '1', points],
    ]);
    expect(meet.totals().map(([place]) => place)).toEqual([1, 1, 3]);
    meet.enter(3, '3305');
    expect(meet.places().map(([place]) => place)).toEqual([1, 1, 1]);
  });
});

describe('clubs', () => {
  const meet = new Meet()
    .field(2, { club: 'A' })
    .field(1, { club: 'B' }, 3)
    .field(1, { club: 'A', sex: 'male' }, 4)
    .drawn();
  ['3103', '3103', '10206', '3002'].forEach((time, at) => meet.enter(at + 1, time));

  it.each([
    ['total', 'all', 3000, 400],
    ['total', 'best', 2000, 400],
    ['total', 'bestSwim', 2000, 400],
    ['perDiscipline', 'all', 1000, 133.33],
    ['place', 'best', 40, 16],
    ['place', 'unblocked', 40, 18],
    ['disciplinePlaces', 'bestFour', 60, 16],
    ['medals', 'all', 8, 1],
  ])('ranks by %s of %s', (clubValue, clubCount, ...totals) => {
    meet.run('setRules', { values: { clubValue, clubCount } });
    const [{ rows }] = documentTables(path.join(__dirname, '..'), meet.event, {
      document: 'clubs',
    });
    expect(rows.map((row) => Number(row[2].replace(',', '.')))).toEqual(totals);
  });

  it('leaves an incomplete club unranked if asked, and gives a filter its own places', () => {
    const { rows } = rankClubs([meet.stage], { ...meet.stage.settings, clubStrict: true });
    expect(rows.map(({ place }) => place)).toEqual([1, null]);
    meet.event.run('record.add', { list: 'filters', values: { name: 'Ost', clubs: ['b'] } });
    expect(meet.totals({ filter: 'ost' })).toEqual([[1, '3', 40000]]);
  });
});

it('marks a record for certain ages only where the age is known to fit', () => {
  const meet = new Meet();
  const year = Number(meet.stage.event.date.slice(0, 4));
  meet
    .field(1, { birthYear: year - 10 })
    .field(1, { birthYear: year - 12 }, 2)
    .field(1, {}, 3)
    .drawn();
  for (const values of [
    { name: 'R10', time: '0:40,00', maxAge: 10 },
    { name: 'Q', time: '0:30,00', kind: 'qualifying' },
  ])
    meet.event.run('record.add', {
      list: 'limits',
      values: { discipline: '50m Hindernisschwimmen', ...values },
    });
  for (const name of [1, 2, 3]) meet.enter(name, `350${name}`);
  const [{ head, rows }] = documentTables(path.join(__dirname, '..'), meet.event, {
    document: 'discipline-results',
  });
  expect(rows.map((row) => row[head.indexOf('Limit')])).toEqual(['<R10 >Q', '>Q', '>Q']);
});

it("admits the seeded, each region's best and then by points, and flags a tie", () => {
  const applicants = [
    ['N', 90, 'barred'],
    ['N', 80],
    ['N', 70],
    ['N', 70],
    ['S', 20],
    ['S', 10],
    ['S', 5, 'seeded'],
  ].map(([region, merit, admission = 'open']) => ({ region, merit, admission, isGuest: false }));
  const { admitted, ties } = admit(applicants as never[], { quota: 4, direct: 1, reserves: 1 });
  expect([...admitted.values()]).toEqual([
    'barred',
    'qualified',
    'qualified',
    'reserve',
    'direct',
    'out',
    'seeded',
  ]);
  expect(ties).toEqual([[applicants[2], applicants[3]]]);
});

it.each([
  ['ils-pool', 8, 8, []],
  ['ils-pool', 9, 8, [8]],
  ['ils-ocean', 32, 16, [16]],
  ['ils-ocean', 33, 16, [32, 16]],
])('plans the rounds of %s for %i entries', (preset, count, finalists, advance) => {
  const meet = new Meet(preset).field(count);
  meet.run('editDiscipline', { group: 'Open', at: 0, values: { advance: [2] } });
  meet.run('planRounds', { finalists });
  expect(meet.stage.settings.ageGroups[0].disciplines[0].advance).toEqual(advance);
});

it('ranks a seventh discipline in the standings', () => {
  const meet = new Meet('ils-pool');
  meet.run('editDiscipline', { group: 'Open', values: { name: 'Line Throw' } });
  meet.field(2).drawn();
  meet.enter(1, '1500', 6);
  meet.enter(2, '1400', 6);
  const { rows } = meet.event.standings({ ranking: 'discipline7' });
  expect(rows.map(({ place, entrant }) => [place, entrant.name])).toEqual([
    [1, '2'],
    [2, '1'],
  ]);
});
