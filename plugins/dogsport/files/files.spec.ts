import { read, utils } from '@e965/xlsx';
import { checkFormat, problemKeys, writeFormat } from 'agon/sdk/testing';
import { Class, judges } from '../trial.fixture';

const HEAD =
  'Nachname;Vorname;Name Hund;Rasse;Wurfstag;Schulterhöhe;Verein;Verband;Mitglieds-Nr.;Klasse;Jugend;Rollstuhl;Chipnummer;Status';
const ROWS = [
  'Möller;Ida;"Nox &quot;Flitz&quot;";Mudi;03.02.2021;43 cm;HSV Au;DVG;007;ro1;J;;099000000000001;gemeldet',
  'Möller;Ida;Ivy;Mudi;2019-05-06;41,5;HSV Au;DVG;007;RO 2;J;;999000000000002;bestätigt',
  'Tann;Bo;Kira;Sheltie;01.01.2020;37;privat;privat;0;1;;x;999000000000003;Warteliste',
];
const table = (...lines) => lines.join('\r\n');
const everyone = ({ event }) =>
  event.stages.flatMap(({ entrants, competition }) =>
    entrants.map(({ name, status }) => `${competition.name}: ${name}, ${status}`),
  );

describe("an entry portal's table", () => {
  it.each(['utf8', 'latin1'] as const)(
    'is read by its German headers and words, in %s',
    async (encoding) => {
      const one = Class.of('rally-vdh-2027', 'RO 1');
      await one.import(Buffer.from(table(HEAD, ...ROWS), encoding));
      expect(everyone(one)).toEqual([
        'RO 1: Möller Ida & Nox "Flitz", active',
        'RO 1: Tann Bo & Kira, waiting',
        'RO 2: Möller Ida & Ivy, active',
      ]);
      const [nox, kira] = one.stage.entrants;
      expect(nox.player.fields).toMatchObject({
        chip: '099000000000001',
        memberNumber: '007',
        whelped: '2021-02-03',
        shoulder: 43,
        federation: 'DVG',
      });
      expect([nox.fields.youth, kira.fields.youth, kira.fields.exempt]).toEqual([
        true,
        false,
        true,
      ]);
    },
  );

  it('when it replaces, withdraws the teams that it lacks and that have not started', async () => {
    const one = Class.of('rally-vdh-2027', 'RO 1', { importReplaces: true });
    one.start('gone', 'ran', 'stays').enter('ran', '90 3:00');
    const told = await one.import(table('Nachname;Name Hund;Klasse', 'stays;Dog;RO 1'));
    expect(one.stage.entrants.map(({ player, status }) => `${player.name} ${status}`)).toEqual([
      'gone withdrawn',
      'ran active',
      'stays active',
    ]);
    expect(told).toContain('In RO 1, not in this file, and withdrawn: gone & Dog.');
  });

  it('merges by chip, touches no number or result, and lists whom it lacks', async () => {
    const one = Class.of('rally-vdh-2027', 'RO 1');
    await one.import(table(HEAD, ...ROWS));
    one.run('keepOrder');
    one.enter(101, '90 3:00');
    const told = await one.import(
      table(
        `${HEAD};Nr`,
        `${ROWS[0].replace('Möller', 'Moeller').replace(';099000', ';099 000 ')};150`,
      ),
    );
    expect([one.numbers, one.places]).toEqual([['Moeller 101'], ['Moeller 1']]);
    expect(told).toContain('In RO 1, not in this file, and kept: Tann Bo & Kira.');
    expect(everyone(one)).toHaveLength(3);
  });

  it('gives only the chosen day, from a column of dates or of ticks', async () => {
    const lines = ['Nachname;Hund;Klasse;Tag;Sonntag', 'a;A;H1;01.06.2030;', 'b;B;H1;2.6.2030;x'];
    const [byDate, byTick] = [1, 2].map(() => Class.of('hoopers-vdh-2027', 'H1'));
    await byDate.import(table(...lines));
    await byTick.import(table(...lines), { mapping: { Tag: '', Sonntag: 'portalDay' } });
    expect([byDate, byTick].map(everyone)).toEqual([['H1: a & A, active'], ['H1: b & B, active']]);
  });

  it('is refused for an unknown class until the import words say what it means', async () => {
    const one = Class.of('rally-vdh-2027', 'RO 1');
    const file = table('Nachname;Hund;Klasse', 'a;A;RO 1', 'b;B;Reserve Zwei', 'c;C;Agility A1');
    const thrown = await one.import(file).catch((refusal) => refusal);
    expect([problemKeys(thrown), everyone(one)]).toEqual([
      ['portal.unknownClass', 'portal.unknownClass'],
      [],
    ]);
    for (const values of [
      { word: 'reserve zwei', className: 'RO 2', meaning: 'waiting' },
      { word: 'Agility A1', meaning: 'skip' },
    ])
      one.event.run('record.add', { list: 'words', values });
    await one.import(file);
    expect(everyone(one)).toEqual(['RO 1: a & A, active', 'RO 2: b & B, waiting']);
  });

  it('warns of chip numbers that a spreadsheet has shortened, and merges no dogs by them', async () => {
    const one = Class.of('rally-vdh-2027', 'RO 1');
    await one.import(table('Nachname;Hund;Chipnummer', 'a;A;2,76E+14'));
    const told = await one.import(table('Nachname;Hund;Chipnummer', 'b;B;2,76E+14'));
    expect(told[0]).toMatch(/^Line 2: 2,76E\+14 looks like/);
    expect(everyone(one)).toHaveLength(2);
  });
});

it('takes a catalogue of signs from a table', async () => {
  const one = Class.of('rally-vdh-2022', 'RO 1');
  await one.import(table('Nummer;Titel', '7;Spirale', '116;Slalom'));
  one.run('signs', { signs: '116 007' });
  expect(one.view('course').stations.map(({ title }) => title)).toEqual(['Slalom', 'Spirale']);
});

describe('the files for TKAMO', () => {
  const rowsOf = ({ event }, format) =>
    utils.sheet_to_json(Object.values(read(writeFormat(event, format)).Sheets)[0], {
      header: 1,
      defval: '',
    });
  const swiss = () => {
    const one = Class.of('obedience-tkamo', 'OB 1', { judges: judges(1), eventNumber: '4711' });
    const team = (name, licence) => ({
      name,
      firstName: 'Ida',
      licence,
      club: 'KV Au',
      clubNumber: '12',
    });
    one.start(team('=a', '0091'), team('b', '117'), team('c', '333'));
    return one.enter('=a', '9 9 9 9 9 9 9 9 9').enter('b', 'dis Aggression');
  };

  it('list every starter for the licence check, with text as text', () => {
    expect(rowsOf(swiss(), 'tkamo-licences').slice(0, 2)).toEqual([
      ['Lizenznummer', 'Klasse', 'Hundename', 'Vereinsnummer', 'Vorname', 'Nachname'],
      ['0091', 'OB 1', 'Dog', '12', 'Ida', '=a'],
    ]);
  });

  it('give the results only once the classes are closed, in columns that can be changed', () => {
    const one = swiss();
    expect(problemKeys({ problems: checkFormat(one.event, 'tkamo-results') })).toContain(
      'tkamo.open',
    );
    one.run('close');
    expect(
      rowsOf(one, 'tkamo-results')
        .slice(1)
        .map((row: unknown[]) => row.join('|')),
    ).toEqual([
      '4711|0091|Dog|Ida =a|KV Au|OB 1|1|288|v / exc / ecc|1|0||R1||01.06.2030',
      '4711|117|Dog|Ida b|KV Au|OB 1||0||0|1|Aggression|R1||01.06.2030',
    ]);
    one.event.run('settings.update', {
      values: { resultColumns: [{ header: 'Note', value: 'exercises' }] },
    });
    const [head, first] = rowsOf(one, 'tkamo-results');
    expect([head[8], first]).toEqual(['Note9', Array(9).fill(9)]);
  });
});
