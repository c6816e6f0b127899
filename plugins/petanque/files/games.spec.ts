import { encodeText } from 'agon/sdk';
import { importEvent, newEvent, playOut, problemKeys, refusalOf } from 'agon/sdk/testing';
import { translatorFor, writeFormat } from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';
import { gamesFile } from './games';

const HEADER = 'round,side_a,side_b,score_a,score_b';
const CLEAN = `${HEADER}\n1,Zoé Ben,Cleo Dan,13,4\n1,Eve,,13,7\n2,Zoé Eve,Ben Dan,,\n2,Cleo,,,\n`;

const read = (text) => importEvent(petanque, Buffer.from(text));
const write = (event) => Buffer.from(writeFormat(event, 'games')).toString().replace('\ufeff', '');

const tableOf = (event) =>
  event.standings().rows.map(({ place, entrant, values }) => [place, entrant.name, values]);

it('reads games, byes and open games, and writes them back', () => {
  const event = read(CLEAN);
  expect(tableOf(event).map(([place, name]) => `${place}. ${name}`)).toEqual([
    '1. Ben',
    '1. Zoé',
    '3. Eve',
    '4. Cleo',
    '4. Dan',
  ]);
  expect(write(event)).toBe(CLEAN);
});

it.each([
  ['semicolons and CRLF', CLEAN.replaceAll(',', ';').replaceAll('\n', '\r\n'), 'windows-1252'],
  ['tabs in UTF-16', `\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf-16le'],
  ['a title and empty rows', `Club evening,,,,\n\n${CLEAN},,,,\n`, 'utf-8'],
  ['other headings', CLEAN.replace(HEADER, 'Round, Side A, Side B, Score A, Score B'), 'utf-8'],
  ['decimals and 0:0', CLEAN.replace('13,4', '13.0,4.0').replace('Dan,,', 'Dan,0,0'), 'utf-8'],
  ['a name in another case', CLEAN.replace('Ben Dan', 'BEN Dan'), 'utf-8'],
])('reads a file with %s like a clean one', (_, text, encoding) => {
  expect(write(importEvent(petanque, encodeText(text, encoding)))).toBe(CLEAN);
});

it('takes numbers as names and as numbers', () => {
  const { entrants } = read(`${HEADER}\n1,12 2,25 8,13,7`).stage;
  expect(entrants.map(({ name, number }) => `${name}=${number}`).join()).toBe(
    '2=2,8=8,12=12,25=25',
  );
});

it('joins bare numbers to the players who have them', () => {
  const event = newEvent(petanque);
  event.add(['Ada', 'Ben', 'Cleo', 'Dan']);
  event.import(gamesFile.read(Buffer.from(`${HEADER}\n1,1 4,2 3,13,7`)));
  expect(write(event)).toBe(`${HEADER}\n1,Ada Dan,Ben Cleo,13,7\n`);
});

it('reads and writes fixed teams, whose names stay whole', () => {
  const text = 'round,team_a,team_b,score_a,score_b\n1,Roy / Fay,Les Amis,13,4\n1,A + B,,13,7\n';
  expect([read(text).stage.format, write(read(text))]).toEqual(['swiss', text]);
});

it('makes a competition of each day', () => {
  const { stages } = read(`Day,${HEADER}\n1.0,1,A B,C D,13,1\n2.0,1,A C,B E,13,1`);
  expect(stages.map(({ competition, entrants }) => [competition.name, entrants.length])).toEqual([
    ['Day 1', 4],
    ['Day 2', 4],
  ]);
});

it('keeps awkward names, forfeits and missed rounds through a round trip', () => {
  const event = newEvent(petanque, { settings: { rounds: 3 } });
  const names = [
    'Anne de la Tour',
    'Roy, "Bo"',
    '=1+1',
    'A/B & C',
    'back\\',
    '-x; y',
    '@z',
    '7',
    'É',
  ];
  event.add(names);
  playOut(event);
  ['+-', '-+', '--'].forEach((text, at) =>
    event.enter(event.stage.round(at + 1).games[0].id, text),
  );
  const text = write(event);
  expect(text).not.toMatch(/(^|,)"?[=+\-@]/m);
  expect(tableOf(read(text))).toEqual(tableOf(event));
});

it('keeps a name with a space whole where no side has two players', () => {
  const event = newEvent(petanque);
  const entryIds = event.add(['Anne Roy', 'Ben Fay']);
  event.run('match.add', { stageId: event.stage.id, round: 1, entryIds });
  expect(read(write(event)).stage.entrants.map(({ name }) => name)).toEqual([
    'Anne Roy',
    'Ben Fay',
  ]);
});

it('adds nothing twice', () => {
  const event = read(CLEAN);
  expect(event.import(gamesFile.read(Buffer.from(CLEAN))).entry.changes).toEqual([]);
});

it.each([
  [`${HEADER}\n`, 'table.noRows'],
  ['round,side_a,side_b,score_a\n1,A B,C D,13', 'games.missingColumns'],
  [`${HEADER},round\n1,A B,C D,13,1,2`, 'games.columnTwice'],
  [`day,${HEADER}\n1,1,A B,C D,13,1\n,2,A C,B D,13,1`, 'games.partMissing'],
  [`${HEADER}\n0,A B,C D,13,1`, 'games.notWhole'],
  [`${HEADER}\n1,A B,C D,13,x`, 'games.notWhole'],
  [`${HEADER}\n1,A B,C D,13`, 'games.halfScore'],
  [`${HEADER}\n1,A B,C D,9,9`, 'score.level'],
  [`${HEADER}\n1,A B,C D,31,9`, 'score.aboveTarget'],
  [`${HEADER}\n1,A B,,13,7`, 'games.sideMissing'],
  [`${HEADER}\n1,A B C D,E F,13,7`, 'games.sideTooLarge'],
  [`${HEADER}\n1,A B,C D,13,7,2`, 'table.tooManyCells'],
])('refuses %j', (text, key) => {
  expect(problemKeys(refusalOf(() => read(text)))).toEqual([key]);
});

it('names every faulty line', () => {
  const t = translatorFor(path.join(__dirname, '..'));
  const { problems } = refusalOf(() =>
    read(`${HEADER}\n1,A B,C D,13,1\n1,E A,F G,13,2\n\n2,A B,C D,13,-1`),
  );
  expect(problems.map(({ message }) => t(message))).toEqual([
    'Line 3: A already plays in round 1, in line 2.',
    'Line 5: score_b must be a whole number from 0 to 99, not “-1”.',
  ]);
});

it('leaves an entry list to the platform', () => {
  expect(gamesFile.detect(Buffer.from('name,club\nAnne Round,Seaside Aces'))).toBe(false);
});
