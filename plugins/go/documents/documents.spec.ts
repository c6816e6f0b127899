import { documentHtml, documentTables, newEvent } from 'agon/sdk/testing';
import { example, FIVE_PLAYERS } from '../example-events.fixture';
import go from '../index';

const FOLDER = `${__dirname}/..`;

function open(imported = FIVE_PLAYERS) {
  const event = newEvent(go);
  event.import(imported);
  return event;
}

const table = (request, event = open()) => documentTables(FOLDER, event, request)[0];

it('lists the players with starting score and participation', () => {
  const { rows } = table({ document: 'players', options: { sortBy: 'rank' } });
  expect(rows[3]).toEqual(['4', 'Di X', '4K', '1700', '26', '', '', '+−+']);
});

it('lists the games, and below them who does not play and why', () => {
  const event = open();
  event.add([
    { name: 'Flo', checkedIn: false, absentRounds: [] },
    { name: 'Gus', absentRounds: [] },
  ]);
  const { rows, notes } = table({ document: 'games', round: 2 }, event);
  expect(rows[1]).toEqual(['2', 'Bo X', 'Ed X', '9', '1-0']);
  expect(notes.slice(1)).toEqual(['Not paired: Gus', 'Not Final: Flo', 'Not taking part: Di X']);
});

it('tells each player their table, colour and opponent', () => {
  expect(table({ document: 'games-by-name', round: 1 }).rows.slice(2)).toEqual([
    ['Cy X', '2', '○ White', 'Di X', '2'],
    ['Di X', '2', '● Black', 'Cy X', '2'],
    ['Ed X', '', '', 'Bye', ''],
  ]);
});

it('gives komi only on the slip of an even game', () => {
  const html = documentHtml(FOLDER, open(), { document: 'slips', round: 1 });
  expect(html.match(/Even game, komi 7.5|Handicap 2, no komi/g)).toEqual([
    'Even game, komi 7.5',
    'Handicap 2, no komi',
  ]);
});

it('continues a wall list of more than ten rounds in a second table', () => {
  const games = Array(12).fill('A-B 0 1-0');
  const event = open({ settings: { rounds: 12 }, ...example(['A 1K', 'B 1K'], games) });
  const [first, second] = documentTables(FOLDER, event, { document: 'standings' });
  expect(first.head.slice(-4)).toEqual(['R10', 'MMS', 'SOS', 'SOSOS']);
  expect(second.head).toEqual(['Num', 'Name', 'R11', 'R12']);
  expect(second.rows[1]).toEqual(['2', 'B X', '1-/b0', '1-/b0']);
});

it('prints the wall list with a shared place on its first row only', () => {
  const { head, rows } = table({ document: 'standings' });
  expect(head.join(' ')).toBe('Num Pl Name Rank NBW R1 R2 R3 MMS SOS SOSOS');
  expect(rows[1].join(' ')).toBe('2 2 Bo X 1D 1½ 1-/b0 5+/w9 3=/w0 31½ 82½ 227');
  const level = open(example(['A 1K', 'B 1K', 'C 1K', 'D 1K'], ['A-C 0 1-0, B-D 0 1-0']));
  expect(table({ document: 'standings' }, level).rows.map((row) => row[1])).toEqual([
    '1',
    '',
    '3',
    '',
  ]);
});
