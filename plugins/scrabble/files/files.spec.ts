import { checkFormat, importEvent, problemKeys, refusalOf, writeFormat } from 'agon/sdk/testing';
import scrabble from '..';
import { matchOf, pairsIn, play, playerEvent, table, teamEvent } from '../events.fixture';
import { ratingTableFile } from './rating-table-file';
import { tshDivision } from './tsh';

const read = (text) => importEvent(scrabble, Buffer.from(text));
const written = (event, format, options?) =>
  Buffer.from(writeFormat(event, format, options))
    .toString()
    .replace('\uFEFF', '');
const standings = (event) => table(event, 'wins', 'losses', 'spread');

const DIVISION = `Aster, Ida 1726 2 0 3; 372 50; p12 1 0 2; board 4 0 1; team Owls
Robot 2, 1500 1 3 0; 95 400 -50; p12 2 4 0; board 4 2 0; off -50
Crane, Bo 0 0 2 1; 0 400; p12 0 4 1; board 0 2 1
`;

const TOU = [
  '*M01.06.2030 Test event',
  '*A',
  `${' '.repeat(38)}0`,
  'Aster, Ida           2372  +2 2 50   1',
  'Robot 2                95   1 1400   3',
  'Crane, Bo               0   3 1400   2',
  '*** END OF FILE ***',
  '',
].join('\r\n');

describe('a tsh division', () => {
  it('gives games, byes, starts and withdrawals, and is written back as it was', () => {
    const event = read(DIVISION);
    // After round 2, the last with a game played.
    expect(standings(event)).toEqual([
      ['Aster, Ida', 2, 0, 327],
      ['Crane, Bo', 0.5, 0.5, 0],
      ['Robot 2', 0.5, 1.5, -277],
    ]);
    expect(event.standings().rows[2].place).toBeNull();
    expect(pairsIn(event, 3)[0]).toBe('Crane, Bo-Aster, Ida');
    expect(written(event, 't')).toBe(DIVISION);
    expect(written(read(written(event, 'tsh')), 't')).toBe(DIVISION);
  });

  it('is not seen in a table of teams', () => {
    expect(tshDivision.detect(Buffer.from('Fruges 2;1500\nChaville 1;1600'))).toBe(false);
  });

  it('gives each of a forfeited game a round without an opponent', () => {
    const event = playerEvent('AB', 'spread');
    play(event, 1, 'A', 'B', 'F-W');
    expect(written(event, 't')).toBe(
      'A 2000 0; -50; p12 0; board 0\nB 1990 0; 50; p12 0; board 0\n',
    );
  });
});

describe('a .tou file', () => {
  it('holds the complete rounds, with a bye against oneself', () => {
    const event = read(DIVISION);
    expect(problemKeys({ problems: checkFormat(event, 'tou') })).toEqual(['tou.cut']);
    expect(written(event, 'tou')).toBe(TOU);
    expect(written(read(TOU), 'tou')).toBe(TOU);
  });

  it('widens the opponent above 99 players', () => {
    const event = playerEvent(
      Array.from({ length: 100 }, (_, at) => `P${at + 1}`),
      'french',
    );
    play(event, 1, 'P1', 'P100', '400-300');
    const text = written(event, 'tou');
    expect(text).toContain(`${'P1'.padEnd(20)} 2400 +100\r\n`);
    expect(standings(read(text))[0]).toEqual(['P1', 1, 0, 100]);
  });
});

it.each([
  ['import.notMutual', DIVISION.replace('1726 2', '1726 3')],
  ['import.noOpponent', DIVISION.replace('1726 2', '1726 9')],
  ['import.oneScore', DIVISION.replace('372 50', '372 50 400')],
  ['tsh.notNumber', DIVISION.replace('95', '9S')],
  ['tsh.moreScores', DIVISION.replace('400 -50', '400 -50 1')],
  ['tsh.noFile', 'division A a.t\n'],
  ['tsh.brokenFeed', 'newt={"divisions":process.exit()};'],
  ['tsh.feedField', 'newt={"divisions":[{"players":[undefined,{"name":"A","scores":7}]}]};'],
  ['tou.cutShort', TOU.slice(0, -30)],
  ['tou.contradiction', TOU.replace('2372', ' 372')],
  ['tou.unreadable', TOU.replace('2372', '23x2')],
  ['ratingTable.notRising', 'difference;probability\n0;0,5\n50;0,57\n40;0,6'],
  ['ratingTable.unreadable', 'difference;probability\n;0,50\n25;0,54'],
  ['ratingTable.unreadable', 'difference;probability\n0;0,3'],
])('refuses a faulty file with %s', (key, text) => {
  expect(problemKeys(refusalOf(() => read(text)))).toEqual([key]);
});

it('leaves the word undefined alone inside a name of the tsh feed', () => {
  const event = read(
    'newt={"divisions":[{"players":[undefined,{"name":"undefined","x":undefined}]}]};',
  );
  expect(table(event)).toEqual([['undefined']]);
});

describe("the federation's files", () => {
  function played(settings = {}) {
    const event = teamEvent(['=A', 'Bé'], settings, { Bé: 2 });
    event.draw();
    event.enter(matchOf(event, 1, 'Bé').id, '400-400 300-450 W-F');
    return event;
  }

  it('have a row for each game, the starter first, and keep names as text', () => {
    expect(written(played(), 'dnsc').split('\r\n').toSpliced(1, 1)).toEqual([
      'Test event;01/06/2030;regional',
      "1;1;9999999;'=A1;'=A;2000;20;400;0,5;0;0;9999999;Bé1;Bé;2000;20;400;0,5;0;0",
      "1;2;9999999;Bé2;Bé;1800;20;450;1;100;10;9999999;'=A2;'=A;1800;20;300;0;-100;-10",
      "1;3;9999999;'=A3;'=A;1600;20;;1;50;;;X;;;;F;0;-100;",
      '',
    ]);
  });

  it('follow an edited template and an imported probability table', () => {
    const event = played({ ffscTemplate: 'R{rounds}\n{code} {rating},{games},{newRating}' });
    event.import(
      ratingTableFile.read(
        Buffer.from('Probabilité;Écart;Note\r\n50;0;\r\n64;100;vu\r\n', 'latin1'),
      ),
    );
    expect(problemKeys({ problems: checkFormat(event, 'ffsc') })).toEqual(['template.unofficial']);
    expect(
      Buffer.from(writeFormat(event, 'ffsc', { encoding: 'windows-1252' })).toString('latin1'),
    ).toBe(
      'R1\r\nA 2000,1,2000\r\nA 1800,1,1790\r\nA 1600,0,1600\r\nBé 2000,1,2000\r\nBé 1800,1,1810\r\n',
    );
  });

  it.each([
    ['{nom}', 'template.unknown'],
    ['{name};{score1}', 'template.mixed'],
  ])('are not written from the template %s', (ffscTemplate, key) => {
    expect(problemKeys(refusalOf(() => writeFormat(played({ ffscTemplate }), 'ffsc')))).toEqual([
      key,
    ]);
  });
});
