import { writeDelimited } from 'agon/sdk';
import { importEvent, problemKeys, refusalOf, writeFormat } from 'agon/sdk/testing';
import sport from '..';
import { findingsOf } from '../checks';
import { Meet, t } from '../meet.fixture';
import { portal } from './portal';
import { lineupOf } from '../rules/competitors';
import { teamCode } from '../rules/team-sheet';
import { disciplineFor, entryTimeIn } from './cells';
import { exportFormats } from './exports';

const SHEET = [
  'Vorname;Nachname;Gld;Altersklasse;m/w;Jg;a.K.;Lifesaver;100m k. Retten;50m Retten;50m Hindernis;Farbe',
  'Ada;Ahorn;Aldermoor;17/18;w;12;;1:10,50;x;32,80;;blau',
  'Bo;Birke;Aldermor;;m;2019;ja;;;;0.0005;',
].join('\n');

it('reads entry sheets, and adds nobody twice', () => {
  const meet = new Meet();
  const { problems } = meet.importSheet(SHEET, 'Deckblatt');
  meet.importSheet(SHEET);
  expect(problemKeys({ problems })).toEqual(['sheet.skipped', 'table.ignored']);
  expect(
    meet.stage.entrants.map(({ fields, unranked, player }) => [
      fields.ageGroup,
      player.fields.birthYear,
      unranked,
      fields.entered,
    ]),
  ).toEqual([
    [
      'AK 17/18',
      2012,
      false,
      [
        { discipline: '100m Lifesaver', time: 7050 },
        { discipline: '100m Kombinierte Rettungsübung' },
        { discipline: '50m Retten', time: 3280 },
      ],
    ],
    ['AK 12', 2019, true, [{ discipline: '50m Hindernisschwimmen', time: 4320 }]],
  ]);
  expect(findingsOf(meet.stage).map(({ text }) => text.key)).toEqual([
    'check.entryTime',
    'check.club',
  ]);
});

it("reads the portal's numbers also in quotes, and names one that is none", () => {
  const read = (points) => {
    const athlete = {
      lastName: 'Adler',
      gender: 'Female',
      ageGroup: 'AK 12',
      yearOfBirth: '2019',
      points,
    };
    return portal.read(Buffer.from(JSON.stringify({ registrations: [{ athletes: [athlete] }] })));
  };
  expect(read('2345.67').entries[0].values).toMatchObject({
    birthYear: 2019,
    entryPoints: 2345.67,
  });
  expect(problemKeys(refusalOf(() => read('n/a')))).toEqual(['value.notNumber']);
});

it('names every faulty line, and takes nothing', () => {
  const meet = new Meet();
  const { problems } = refusalOf(() =>
    meet.importSheet(SHEET.replace('32,80', '1:72,00').replace(';m;', ';q;')),
  );
  expect(problems.map(({ message }) => t(message))).toEqual([
    expect.stringMatching(/Zeile 2.*1:72,00/),
    expect.stringMatching(/Zeile 3.*„q“/),
  ]);
  expect(meet.stage.entrants).toEqual([]);
});

it("knows the templates' short names, and times as spreadsheets show them", () => {
  const names = [
    '50m Retten',
    '50m Retten mit Flossen',
    '200m Super-Lifesaver',
    '4*25m Rückenlage ohne Armtätigkeit',
    '4*25m Gurtretterstaffel',
    '50m Flossenschwimmen',
  ];
  const headings = [
    'Retten',
    '50m Retten m. Flossen',
    'Super Lifesaver',
    '4*25m RoA',
    '4x25m Gurtretter',
    '50m Flossen',
    '100m Retten',
  ];
  expect(headings.map((heading) => disciplineFor(heading, names))).toEqual([...names, undefined]);
  expect(['01:02.34', '0:01:02.340', '62.34', '10234', '-'].map(entryTimeIn)).toEqual([
    6234,
    6234,
    6234,
    6234,
    null,
  ]);
});

it("keeps a club's teams of one name apart, and takes their members by number", () => {
  const meet = new Meet('dlrg-2026-teams');
  meet.run('addTeams', { club: 'Nord', ageGroup: '12', count: 1 });
  for (const group of ['13/14', '13/14', '12'])
    meet.importSheet(`Name;Gliederung;Altersklasse;Geschlecht\nNord 1;;${group};w`);
  meet.importSheet(
    'Startnummer;Nachname;Vorname;Geschlecht;Jahrgang\n2b;Birke;Bea;w;17\n2a;Ahorn;Ada;w;16',
  );
  expect(
    meet.stage.entrants.map(({ club, fields, people }) => [
      club,
      fields.ageGroup,
      people.map(({ name }) => name),
    ]),
  ).toEqual([
    ['Nord', 'AK 12', []],
    ['Nord', 'AK 13/14', ['Ahorn', 'Birke']],
  ]);
});

it("carries members and relay orders in a team sheet's code", () => {
  const [club, desk] = [0, 1].map(() => new Meet('dlrg-2026-teams').field(1));
  club.importSheet('Startnummer;Nachname;Vorname;Geschlecht\n1a;Öhm;Ada;w\n1b;Birke;Bea;w');
  const [group] = club.stage.settings.ageGroups;
  const discipline = group.disciplines[1].name;
  club.run('lineup', { entryIds: [club.who(1).id], discipline, text: 'ba' });
  const code = teamCode(club.who(1), group);
  expect(problemKeys(refusalOf(() => desk.run('scanTeam', { code: code.slice(0, -3) })))).toEqual([
    'team.badCode',
  ]);
  desk.run('scanTeam', { code });
  expect(lineupOf(desk.who(1), discipline).map(({ name }) => name)).toEqual(['Birke', 'Öhm']);
});

it('enters onward with totals as entry points, and without penalised times', () => {
  const meet = new Meet().field(1).drawn();
  ['3316', '3548 V2', '2539'].forEach((text, at) => meet.enter(1, text, at));
  const rows = exportFormats
    .find(({ id }) => id === 'onward')
    .sheet({ stage: meet.stage, options: {} } as never);
  const next = new Meet();
  next.importSheet(writeDelimited(rows, ';'));
  const { entryPoints, entryPlace, entered } = next.who(1).fields;
  expect([entryPoints, entryPlace, entered.map(({ time }) => time)]).toEqual([
    2671.42,
    1,
    [3316, undefined, 2539],
  ]);
  next.event.run('entry.update', { entryIds: [next.who(1).id], values: { entryPoints: null } });
  next.run('estimatePoints');
  expect(next.who(1).fields.entryPoints).toBe(1809.08);
});

it('takes a rule set to another event, and into one competition of several', () => {
  const meet = new Meet('dlrg-2026-teams');
  meet.run('editGroup', { at: 0, values: { name: 'Minis', cpr: true } });
  const bytes = writeFormat(meet.event, 'rule-set');
  expect(importEvent(sport, bytes).stage.settings.ageGroups).toEqual(meet.stage.settings.ageGroups);
  const both = new Meet('dlrg-2026-both');
  both.event.import(sport.files.find(({ id }) => id === 'rule-set').read(bytes));
  expect(both.event.stages.map(({ settings }) => settings.ageGroups[0].name)).toEqual([
    'AK 12',
    'Minis',
  ]);
});

it('takes a club’s form back with members and relay orders, and keeps the entry times', () => {
  const meet = new Meet('dlrg-2026-teams')
    .field(1, { club: 'Aldermoor' })
    .field(1, { club: 'Birkach' }, 2);
  const columns = 'Name;Gliederung;Altersklasse;Geschlecht;Nachname 1;Vorname 1';
  meet.importSheet(`${columns}\n1;Aldermoor;12;w;Erle;Eva`);
  const form = exportFormats.find(({ id }) => id === 'team-form');
  const [head, ...rows] = form.sheet({
    stage: meet.stage,
    options: { club: 'aldermoor' },
  } as never);
  expect(rows.map((row) => row.slice(0, 6).join(';'))).toEqual([
    '1;Aldermoor;AK 12;weiblich;Erle;Eva',
  ]);
  const filled = {
    'Nachname 1': 'Ahorn',
    'Nachname 3': 'Birke',
    'Nachname 4': 'Erle',
    'Vorname 4': 'Eva',
  };
  const send = (order) => {
    const typed = { ...filled, 'Reihenfolge 4*50m Hindernisstaffel': order };
    const row = head.map((heading, at) => typed[heading] ?? rows[0][at]);
    meet.importSheet(writeDelimited([head, row], ';', '\n'));
  };
  expect(problemKeys(refusalOf(() => send('1 2'))).length).toBe(1);
  send('3 4 1');
  const { people, fields } = meet.who(1);
  const { lineup, time } = fields.entered[0];
  expect([time, ...lineup.map((at) => people[at - 1].name)]).toEqual([
    6001,
    'Birke',
    'Erle',
    'Ahorn',
  ]);
  expect(meet.stage.entrants).toHaveLength(2);
});

it('refuses the portal’s file with a stray line before it', () => {
  const bytes = Buffer.from('// saved by hand\n{ "registrations": [] }');
  expect(problemKeys(refusalOf(() => importEvent(sport, bytes)))).toEqual(['file.brokenJson']);
});
