import { doubtAbout } from './checks';
import { Class, judges, refused, t } from './trial.fixture';

const WHOLE = {
  ...{ firstName: 'Ida', club: 'privat', federation: 'privat', memberNumber: '0', breed: 'Mudi' },
  ...{ whelped: '2029-03-01', shoulder: 43 },
};

const doubts = (own) =>
  own.stage.entrants.map((team) => doubtAbout(own.stage, team)).map((doubt) => doubt && t(doubt));

it("creates an edition's classes, and adds those of another discipline and day", () => {
  const one = Class.of('hoopers-vdh-2027', 'H1');
  one.run('classes', { edition: 'rally-vdh-2027', classDate: '2030-06-02' });
  expect(one.event.stages.map(({ competition }) => competition.name).join()).toBe(
    'H0,H1,H2,H3,RO B,RO 1,RO 2,RO 3,RO S',
  );
  const rally = one.other('RO 1').start('a', 'b', 'c');
  rally.enter('a', '90 3:00').enter('b', '90 3:00').enter('c', '60 3:00');
  expect(rally.numbers[0]).toBe(one.start('a').numbers[0]);
  expect(rally.places).toEqual(['a 1', 'b 1', 'c 3']);
  expect(refused(() => one.run('classes', { edition: 'hoopers-vdh-2023' }))).toEqual([
    'classes.taken',
  ]);
});

it('warns of an overloaded judge in any discipline that is given a limit', () => {
  const one = Class.of('obedience-fci', 'OB 1', { judges: judges(2), teamsPerJudge: 3 }).add(
    'a',
    'b',
  );
  expect(one.problems).toEqual([]);
  one
    .other('OB 2')
    .set({ judges: judges(2).slice(1) })
    .add('c', 'd');
  expect(one.problems).toEqual(['Judge Zweite has 4 teams on this day; the limit is 3.']);
});

it('says when another edition is in force on the day', () => {
  expect(Class.of('rally-vdh-2022', 'RO 1').problems).toEqual([
    expect.stringContaining('VDH from 2027'),
  ]);
  expect(Class.of('rally-vdh-2022', 'RO 1', { classDate: '2026-12-31' }).problems).toEqual([]);
});

it("names the first thing to mend, and takes a handler's second dog without a question", () => {
  const one = Class.of('rally-vdh-2027', 'RO 1');
  const chip = (last) => `999 000 000 000 00${last}`;
  one.add(
    { ...WHOLE, name: 'a', chip: chip(1) },
    { ...WHOLE, name: 'b', chip: chip(2), whelped: '2029-03-02' },
    { ...WHOLE, name: 'c', chip: chip(3), breed: '' },
    { ...WHOLE, name: 'd', chip: '12345' },
    { ...WHOLE, name: 'e', chip: chip(5) },
  );
  one.other('RO 2').add({ ...WHOLE, name: 'f', chip: '999000000000005' });
  expect(doubts(one)).toEqual([
    null,
    'Dog too young: 14 of 15 months',
    'Breed missing',
    'Chip is not 15 digits',
    'Chip number entered twice',
  ]);
  const second = {
    competitionId: one.stage.competition.id,
    entries: [{ ...WHOLE, name: 'a', animal: 'Nox' }],
  };
  one.event.run('entry.add', second, { confirm: false });
  expect(one.stage.entrants.at(-1).name).toBe('a Ida & Nox');
});

it('splits a whole name, with its particles before the surname', () => {
  const one = Class.of('obedience-fci', 'OB 1').add('Eva Maria van der Tann');
  expect(one.stage.entrants[0].player).toMatchObject({
    firstName: 'Eva Maria',
    name: 'van der Tann',
  });
});

it('keeps a refused entry, but not among the starters', () => {
  const one = Class.of('obedience-vdh', 'OB 1').start('a', 'b');
  one.update('a', { reply: 'refused' });
  expect([one.numbers, one.stage.entrants.length]).toEqual([['b 102'], 2]);
});
