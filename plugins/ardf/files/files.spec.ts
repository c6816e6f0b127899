import { encodeText } from 'agon/sdk';
import {
  importEvent,
  newEvent,
  playOut,
  problemKeys,
  refusalOf,
  writeFormat,
} from 'agon/sdk/testing';
import ardf from '../index';
import { TestRace } from '../race.fixture';
import { placeOf } from '../race/places';
import { runsOf } from '../race/runs';
import { readTln } from './read-tln';
import { journal, siReader } from './punch-files';

function played(preset) {
  const event = newEvent(ardf, { preset, entries: 25 });
  playOut(event);
  return event;
}

const byBib = ({ stage }, pick) =>
  runsOf(stage)
    .toSorted((a, b) => a.entrant.number - b.entrant.number)
    .map((run) => pick(run, stage));

it.each(['classic', 'sprint', 'foxoring'])(
  'reads its own %s race back from JSON and TLN',
  (preset) => {
    const event = played(preset);
    const result = (run, stage) => [
      run.entrant.name,
      run.listed,
      run.time,
      run.count,
      run.status,
      placeOf(stage, run),
    ];
    expect(byBib(importEvent(ardf, writeFormat(event, 'ardf-json')), result)).toEqual(
      byBib(event, result),
    );
    const entry = ({ entrant, listed, course }) => [
      entrant.name,
      entrant.club,
      entrant.fields.card,
      listed,
      course.foxes,
    ];
    expect(byBib(importEvent(ardf, writeFormat(event, 'tln')), entry)).toEqual(byBib(event, entry));
  },
);

const TLN = `Autumn race
@BEGIN
@DATE: 24-4-04 # day first
@FIRST_START: 9.30
@START_BALLOT: 0,0,5,0
@STT_IN_DAT: 127 3
@FIN_BEACON: 3
@SI_NO_LIST: 41 42 43
@PUBLICATION: 6/2004
@FOX_LIST: "M60":"Men from 60" A: . 2
@STNO CARDNO   NAME, FIRSTNAME CAT START CLUB
   12 *410484  Grün, Jörg      M60 9.55  S27
$  13          Ida von Berg    M60
@END`;

it.each(['utf-8', 'windows-1252', 'utf-16le'])(
  'reads a TLN file in columns, saved as %s',
  (encoding) => {
    const event = importEvent(ardf, encodeText(TLN.replaceAll('\n', '\r\n'), encoding));
    expect(event.stage).toMatchObject({
      event: { date: '2004-04-24' },
      settings: {
        interval: 300,
        startRounding: 150,
        controls: [{}, { code: 42 }, { kind: 'beacon' }],
      },
      entrants: [
        {
          number: 12,
          name: 'Grün Jörg',
          club: 'S27',
          fields: { card: 410_484, loan: true, fixedStart: '09:55:00' },
        },
        { name: 'Berg Ida von', status: 'waiting' },
      ],
    });
    expect(Buffer.from(writeFormat(event, 'tln')).toString()).toContain('@PUBLICATION: 6/2004');
  },
);

it.each([
  [TLN.replace('@END', ''), 'read.cutShort'],
  [TLN.replace('9.55', '9.75'), 'read.time'],
  ['{"race_name": ', 'read.json'],
  ['@BEGIN-KOR\n4 16 nonsense\n@END', 'read.line'],
])('names what is wrong with a file (%#)', (text, key) => {
  expect(problemKeys(refusalOf(() => importEvent(ardf, encodeText(text))))).toEqual([key]);
});

it('takes punches from SI Reader and from a journal, and says which lines it left', () => {
  const race = new TestRace();
  race.enter(1_300_076);
  race.event.import(
    siReader.read(
      encodeText(
        'EventId;SI-Card;CN;Mode;Source;DayOfWeek;PunchDate;PunchTime;No;Cnt\n1;1300076;31;CN;RDO;6;2000-01-01;10:16:44;1;3;',
      ),
    ),
  );
  const kor = journal.read(
    encodeText(
      "@BEGIN-KOR\n128 1 10:50:00'00 1.6.30 0; @id1300076 @si4\n241 1 11:00:00'00 1.6.30 0;\n@END",
    ),
  );
  race.event.import(kor);
  expect(race.runs[0]).toMatchObject({ count: 1, runTime: 3000 });
  expect(kor.problems[0].message.params).toEqual({ lines: '3' });
});

it('writes results as a table and as IOF XML', () => {
  const race = new TestRace();
  race.read(7, '2@10:10 6@10:29 Z@10:30').enter(7, { name: '=A<' });
  const [table, xml] = ['results-csv', 'iof-results'].map((id) =>
    Buffer.from(writeFormat(race.event, id)).toString(),
  );
  expect(table).toMatch(/M21;;'=A<;.*;1;1\.;30'00;2;1;7;/);
  expect(xml.replaceAll('\n', '')).toContain(
    '<Time>1800</Time><Position>1</Position><Status>OK</Status><Score type="Foxes">2</Score><SplitTime><ControlCode>32</ControlCode><Time>600</Time>',
  );
});

it('names the TLN columns that it leaves out, and takes a hard space for a space', () => {
  const { problems, entries } = readTln(
    encodeText(TLN.replace('CLUB', 'TOWN').replaceAll(', ', ',\u00a0')),
  );
  expect([problems[0].message.params, entries[0].values.firstName]).toEqual([
    { names: ['TOWN'] },
    'Jörg',
  ]);
});

describe('the corrections of a journal', () => {
  function imported(...lines) {
    const race = new TestRace();
    for (const card of [1, 2]) race.enter(card, { fixedStart: undefined });
    race.event.draw();
    race.read(1, '1@10:40 2@10:50 Z@11:00');
    const body = lines.map((line) => line.replace(/(:\d\d)( .+)?$/, "$1:00'00 1.6.30 0;$2"));
    race.event.import(journal.read(encodeText(['@BEGIN-KOR', ...body, '@END'].join('\n'))));
    return race.runs;
  }

  it.each([
    [['252 1 10:20'], { listed: 37_200, runTime: 2400 }],
    [['252 1 10:20', '253 1 10:30', '248 1 10:55'], { runTime: 1500 }],
    [['252 1 10:20', '253 1 10:30', '253 1 10:30 255'], { runTime: 2400 }],
    [['254 1 12:00 4'], { count: 4 }],
    [['254 1 12:00 4', '254 1 12:01 65535'], { count: 2 }],
    [['67 1 10:45'], { count: 3 }],
    [['67 1 10:45', '67 1 00:00'], { count: 2 }],
    [['247 1 12:00'], { status: 'DSQ' }],
    [['247 1 12:00', '247 1 12:01 255'], { status: 'OK' }],
    [['247 1 12:00', '255 1 12:01'], { status: 'OK' }],
    [['252 1 10:20', '245 0 09:00', '252 1 10:25'], { runTime: 2100 }],
    [['252 1 10:20', '241 1 00:05'], { runTime: 2100 }],
    [['252 1 10:20', '241 1 00:05 1'], { runTime: 2700 }],
    [['252 1 10:20', '241 1 00:05', '241 1 00:05 255'], { runTime: 2400 }],
    [['246 1 14:00'], { competes: false }],
  ])('%j', (lines, expected) => {
    const [run] = imported(...lines);
    expect(run).toMatchObject({ ...expected, entrant: { name: 'Runner 1' } });
  });

  it('changes name, club and call sign, and takes a loan card back', () => {
    const [first, second, third] = imported(
      '251 1 14:00 @Falk, Ida #name',
      '251 1 14:00 @XX1A #call',
      '250 2 14:00 @Z99',
      '239 2 14:00',
      '249 9 14:00 @Jan Geier',
    ).map(({ entrant }) => entrant);
    expect(first).toMatchObject({ name: 'Falk Ida', player: { fields: { callSign: 'XX1A' } } });
    expect(second).toMatchObject({ name: 'Runner 2', club: 'Z99', fields: { loanReturned: true } });
    expect(third).toMatchObject({ name: 'Geier Jan', number: 9 });
  });

  it('keeps those of a bib that nobody has', () => {
    expect(imported('242 9 12:00')[2]).toMatchObject({ status: 'SPW', entrant: { name: '#9' } });
  });
});

it("finds SI Reader's columns in any order and case, below a title", () => {
  const file = encodeText('Fox 1;;;\npunchtime;cn;si-card;dayofweek\n10:16:44;31;1300076;6');
  expect(siReader.detect(file)).toBe(true);
  expect(siReader.read(file).observations).toMatchObject([
    { data: { card: 1_300_076, punches: [{ code: 31, time: '10:16:44', weekday: 6 }] } },
  ]);
});
