import { readDelimited, splitName } from 'agon/sdk';
import {
  checkFormat,
  importEvent,
  newEvent,
  playOut,
  problemKeys,
  refusalOf,
  writeFormat,
} from 'agon/sdk/testing';
import draughts from '..';
import { boards, play, ranking, sevenPlayers, t, tournament, update } from '../events.fixture';
import { readCrossTable, readWorkbook } from './read-table';

const CLEAN = `Club evening
Pl;Sno;Title;Name;Cn;rating;R1;R2;Pt
1;1;gmi;Ann P1;nl;2300;2/3w;1/2b;3
2;3;;Cy P3;;;2/4b;1/1w;3
3;2;mf;Bo P2;fr;2100;0/1b;2/4w;2
4;;;Dummy;;;0/2w;0/3b;0
`;
const open = (text, encoding?) => importEvent(draughts, Buffer.from(text, encoding));
const remarks = (text) =>
  readCrossTable(Buffer.from(text)).problems.map(({ message }) => t(message));
const summary = (event) => [
  ranking(event),
  event.stage.rounds.map(({ number }) => boards(event, number)),
];

it('reads games against a dummy row as byes', () => {
  const event = open(CLEAN);
  expect(event.stage.event.name).toBe('Club evening');
  expect(event.stage.rounds.map(({ games, byes }) => [games.length, byes.length])).toEqual([
    [1, 1],
    [1, 1],
  ]);
  expect(ranking(event).map((row) => row.slice(0, 2))).toEqual([
    ['P1 Ann', 3],
    ['P3 Cy', 3],
    ['P2 Bo', 2],
  ]);
  expect(event.stage.entrants[0].player.fields).toMatchObject({
    title: 'GMI',
    federation: 'NED',
    rating: 2300,
  });
  expect(remarks(CLEAN)).toEqual([]);
});

it.each([
  [
    'padded titles and cells',
    `;;  Open ;;;\n;;;;\n${CLEAN.replaceAll(';', ' ; ').replace('gmi', ' gmi  ')}`,
  ],
  ['extra columns', CLEAN.replace(/^(.*?;.*?;)(.*)$/gm, '$1x;$2;y;z')],
  ['commas', CLEAN.replaceAll(';', ',')],
  ['shared places', CLEAN.replace('2;3;;', ';3;;')],
  ['rows in another order', CLEAN.replace(/(2;3;;.*\n)(3;2.*\n)/, '$2$1')],
  ['a footnote and a repeated header', `${CLEAN}${CLEAN.split('\n')[1]}\nPrinted today\n`],
])('reads a table with %s alike', (_, text) => {
  expect(summary(open(text))).toEqual(summary(open(CLEAN)));
});

it('reads UTF-16', () => {
  expect(summary(open(`\ufeff${CLEAN}`, 'utf16le'))).toEqual(summary(open(CLEAN)));
});

it('warns of a wrong printed total, and counts the games', () => {
  const text = CLEAN.replace('1/2b;3', '1/2b;4');
  expect(remarks(text)).toEqual([
    expect.stringMatching(/^Line 3.*Ann P1 is 4, but the games add up to 3/),
  ]);
  expect(summary(open(text))).toEqual(summary(open(CLEAN)));
});

it.each([
  ['2/3w', '2/3b', 'cross.sameColour'],
  ['2/3w', '2/9w', 'cross.noOpponent'],
  ['0/1b', '', 'cross.oneSided'],
  ['0/1b', '/1b', 'cross.halfResult'],
  ['2/3w', 'won', 'cross.badGame'],
  ['2300', '23oo', 'cross.badNumber'],
  ['R2', 'R3', 'cross.roundMissing'],
  ['Ann P1', 'Ann;P1', 'cross.tooManyCells'],
])('refuses %s written as %s', (good, bad, key) => {
  expect(problemKeys(refusalOf(() => open(CLEAN.replace(good, bad))))[0]).toBe(key);
});

it('continues an imported event as the original goes on', () => {
  const event = tournament(9, { firstColour: 'black' });
  update(event, 2, { absentRounds: [2] });
  play(event, '2-0F', '0-0', '1-1');
  play(event, '1-1');
  const copy = importEvent(draughts, writeFormat(event, 'cross-table'));
  play(event);
  play(copy);
  expect(ranking(copy)).toEqual(ranking(event));
  expect(boards(copy, 3)).toBe(boards(event, 3));
});

it.each([
  ['solkoff', { scale: 'halves' }, 'cross-table'],
  ['rating', { scale: 'plus' }, 'cross-table'],
  ['truncated-solkoff', { scale: 'delft' }, 'report'],
  ['round-robin', { scale: 'halves', cycles: 2 }, 'report'],
])('reads back %s with %j from %s', (preset, settings, format) => {
  const event = newEvent(draughts, { preset, settings: { rounds: 4, ...settings }, entries: 9 });
  playOut(event);
  const copy = importEvent(draughts, writeFormat(event, format));
  expect(copy.stage.settings).toMatchObject(settings);
  expect(copy.standings().rows.map((row) => row.values)).toEqual(
    event.standings().rows.map((row) => row.values),
  );
});

it("keeps users' text as text", () => {
  const event = sevenPlayers();
  update(event, 1, { name: '=1+1<b>' });
  expect(Buffer.from(writeFormat(event, 'cross-table')).toString()).toContain(";'=1+1<b>;");
  expect(Buffer.from(writeFormat(event, 'report-html')).toString()).not.toContain('<b>');
});

it('gives no incomplete report of an event that is to be rated', () => {
  const event = tournament(2, { rated: true });
  event.draw();
  const faults = ['rated.noId', 'rated.noType', 'rated.noEnglishName', 'rated.open'];
  expect(problemKeys(refusalOf(() => writeFormat(event, 'report')))).toEqual(faults);
  expect(problemKeys({ problems: draughts.checkSettings(event.stage) })).toEqual(faults);
  const ready = tournament(2, { rated: true, eventType: 'blitz', englishName: 'Cup' });
  for (const n of [1, 2]) update(ready, n, { fmjdId: `9000${n}` });
  play(ready);
  expect(checkFormat(ready, 'report')).toEqual([]);
  expect(Buffer.from(writeFormat(ready, 'report')).toString()).toContain('1;90001;;P1;;2400;2/2w;');
});

it('finds the surname in either spelling', () => {
  expect(
    ['Jan van der Veld', 'Ann Marie Roux', 'Roux, Ann Marie'].map((text) => splitName(text).name),
  ).toEqual(['van der Veld', 'Roux', 'Roux']);
});

it('finds the table on any sheet of a workbook, and leaves a list of players alone', () => {
  const players = { name: 'Players', rows: readDelimited('Name;Rating\nP1;2300') };
  const table = { name: 'Table', rows: readDelimited(CLEAN) };
  expect(readWorkbook([players, table])).toEqual(readCrossTable(Buffer.from(CLEAN)));
  expect(readWorkbook([players])).toBeNull();
});
