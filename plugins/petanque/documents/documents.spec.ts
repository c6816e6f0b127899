import { documentTables, importEvent } from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';

const GAMES = `round,side_a,side_b,score_a,score_b
1,Dan Ben,Cleo Ada,13,4
1,Eve,,,
2,Ada Eve,Ben Cleo,F,W
3,Dan Eve Cleo,Ada Ben,,`;

function tablesOf(request) {
  const event = importEvent(petanque, Buffer.from(GAMES));
  return documentTables(path.join(__dirname, '..'), event, request);
}

it('prints the draw with numbers after the names, empty boxes, and the byes', () => {
  const [first, , third] = tablesOf({ document: 'draw', language: 'de' });
  expect(first.rows[1]).toEqual(['', 'Eve\u00a0(5)', '', 'Freilos', '13:7']);
  expect(third.title).toBe('Runde 3');
  expect(third.rows).toEqual([
    ['1', 'Dan\u00a0(1)\nEve\u00a0(5)\nCleo\u00a0(3)', 'gegen', 'Ada\u00a0(4)\nBen\u00a0(2)', ''],
  ]);
});

it("prints the control grid by name, from each player's view, with open games blank", () => {
  const [{ head, rows, notes }] = tablesOf({ document: 'control' });
  expect(head).toEqual(['No.', 'Name', 'Round 1', 'Round 2', 'Round 3']);
  expect(rows).toEqual([
    ['4', 'Ada', '4:13', '7:13', ''],
    ['2', 'Ben', '13:4', '13:7', ''],
    ['3', 'Cleo', '4:13', '13:7', ''],
    ['1', 'Dan', '13:4', '0:13', ''],
    ['5', 'Eve', '13:7', '7:13', ''],
  ]);
  expect(notes[0]).toContain('B = bye · F = forfeit · M = missed round');
});

it('prints the control grid in ranking order', () => {
  const [{ rows }] = tablesOf({ document: 'control', options: { order: 'ranking' } });
  expect(rows.map(([place, , name]) => `${place}. ${name}`)).toEqual([
    '1. Ben',
    '2. Eve',
    '3. Cleo',
    '4. Dan',
    '5. Ada',
  ]);
});

it('tells each player where to go in every round', () => {
  const [{ rows }] = tablesOf({ document: 'finder' });
  expect(rows.slice(9, 13)).toEqual([
    ['Dan', '1', '1', 'Ben', 'Cleo + Ada'],
    ['Dan', '2', '', 'Not drawn', ''],
    ['Dan', '3', '1', 'Eve + Cleo', 'Ada + Ben'],
    ['Eve', '1', '', 'Bye', ''],
  ]);
});

it('fits all rounds of a player on one row, by numbers', () => {
  const [{ rows }] = tablesOf({ document: 'finder', options: { compact: true } });
  expect(rows[3]).toEqual([
    '1',
    'Dan',
    'Game 1\nwith 2\nagainst 3, 4',
    '–',
    'Game 1\nwith 5, 3\nagainst 4, 2',
  ]);
});

it('prints the ranking with wins, losses and points', () => {
  const [{ head, rows }] = tablesOf({ document: 'standings' });
  expect(head).toEqual(['Place', 'Name', 'W', 'L', 'W−L', 'For', 'Against', 'Diff.']);
  expect(rows[0]).toEqual(['1', 'Ben', '2', '0', '+2', '26', '11', '+15']);
});
