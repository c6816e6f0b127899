import { entriesOf, toNumber } from 'agon/sdk';
import { importEvent, referenceFile, writeFormat } from 'agon/sdk/testing';
import draughts from '.';
import { officialTable } from './ballot/tables';
import { readPdn } from './games/pdn';
import { checkRound } from './pairing/checker';
import { criteriaAfter } from './ranking/tiebreaks';

const file = (name) => referenceFile('draughts', name);
const open = (name) => importEvent(draughts, file(name));
const rowsOf = (name) =>
  String(file(name))
    .split(/\r?\n/)
    .map((line) => line.split(';').map((cell) => cell.trim()))
    .filter(([first]) => /^\d/.test(first));
const numbers = (event, ids) => ids.map((id) => event.stage.entrant(id).number);
const boardsIn = (event, round) =>
  event.stage
    .round(round)
    .games.map((game) => numbers(event, entriesOf(game)))
    .sort((a, b) => a[0] - b[0]);
const findings = (event, round) =>
  checkRound(event.stage, round).filter(({ kind }) => kind !== 'same');

describe('the World Cup of 2022', () => {
  const NAME = 'swiss-68-worldcup-2022.csv';
  const expected = JSON.parse(String(file('swiss-68-worldcup-2022.expected.json')));

  it('gives all 68 published places, and every tiebreak', () => {
    const event = open(NAME);
    const criteria = criteriaAfter(event.stage, 9);
    const figures = Object.keys(expected.players[0]).slice(2);
    const rows = event.standings().rows.map(({ place, entrant }) => ({
      place,
      startNo: entrant.number,
      ...Object.fromEntries(figures.map((id) => [id, toNumber(criteria[id].value(entrant))])),
    }));
    expect(rows).toHaveLength(68);
    expect(rows).toEqual(expected.players);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('pairs round %i again as specified', (round) => {
    const event = open(NAME);
    expect(boardsIn(event, round)).toEqual(expected.rounds[round - 1].played);
    event.draw({ rounds: [round], replace: true });
    expect(boardsIn(event, round)).toEqual(expected.rounds[round - 1].bySpecification);
  });

  it('has the checker find 17 boards in round 5 and one colour in round 6', () => {
    const event = open(NAME);
    const counts = event.stage.rounds.map(({ number }) => findings(event, number).length);
    expect(counts).toEqual([0, 0, 0, 0, 17, 1, 0, 0, 0]);
    const [{ kind, board }] = findings(event, 6);
    expect([kind, numbers(event, entriesOf(board)).sort()]).toEqual(['colours', [13, 9]]);
  });

  it('agrees in round 5 once the game 60-40 of round 4 is a draw', () => {
    const event = open(NAME);
    const game = event.stage.round(4).games.find((one) => numbers(event, entriesOf(one))[0] === 60);
    event.enter(game.id, '1-1');
    expect(findings(event, 5)).toEqual([]);
  });

  it('is written back cell for cell', () => {
    const lines = Buffer.from(writeFormat(open(NAME), 'cross-table'))
      .toString()
      .split('\r\n');
    expect(lines.slice(3, -1).map((line) => line.split(';'))).toEqual(rowsOf(NAME));
  });
});

it('gives the published median and truncated Solkoff of the open of 2014', () => {
  const { rows } = open('swiss-14-2014.csv').standings();
  expect(
    rows.map(({ entrant: { player }, values }) =>
      [
        `${player.firstName} ${player.name}`,
        values.points,
        values.median,
        values.shortTruncated,
      ].map(String),
    ),
  ).toEqual(rowsOf('swiss-14-2014.csv').map((cells) => [cells[1], ...cells.slice(-3)]));
  expect(rows.slice(0, 3).map(({ place }) => place)).toEqual([1, 1, 3]);
});

it('gives all 26 rounds of 1960 from the Berger table, and breaks its ties by wins', () => {
  const NAME = 'double-round-robin-14-1960.csv';
  const event = open(NAME);
  const { rows } = event.standings();
  expect(rows.map(({ place, entrant, values }) => [place, entrant.number, values.points])).toEqual(
    rowsOf(NAME).map((cells) => [cells[0], cells[1], cells.at(-1)].map(Number)),
  );
  const byWins = rows.filter(({ separation }) => separation?.criterion === 'wins');
  expect(byWins.map(({ values }) => values.points)).toEqual([26, 23, 19]);
  const rounds = event.stage.rounds.map(({ number }) => number);
  const played = rounds.map((round) => boardsIn(event, round));
  event.run('round.clear', { stageId: event.stage.id, rounds });
  event.draw();
  expect(rounds).toHaveLength(26);
  expect(rounds.map((round) => boardsIn(event, round))).toEqual(played);
});

it('totals the Delft table of 2018', () => {
  const event = open('delft-scoring-4-2018.csv');
  expect(event.stage.settings.scale).toBe('delft');
  expect(event.standings().rows.map(({ values }) => values.points)).toEqual([30, 25, 13, 0]);
});

it('reads the 23 games of 2003, and writes their moves back untouched', () => {
  const event = open('games-2003.pdn');
  const { rounds } = event.stage;
  expect(rounds.map(({ games }) => games.length)).toEqual([10, 10, 3]);
  const whites = rounds.flatMap(({ games }) => games.map(({ result }) => result.first));
  expect([2, 0, 1].map((points) => whites.filter((n) => n === points).length)).toEqual([4, 2, 17]);
  const original = String(file('games-2003.pdn')).replaceAll('\r', '');
  const written = readPdn(writeFormat(event, 'pdn'));
  expect(
    written.filter(({ moves }) => moves.length > 100 && original.includes(moves)),
  ).toHaveLength(23);
});

it.each([
  ['fmjd', 'ballot-64-fmjd.csv', 736],
  ['idf', 'ballot-64-idf-basic.csv', 150],
] as const)('has every position of the %s table', (table, name, size) => {
  const rows = officialTable(table).map(({ code, fen, moves }) => [code, fen, moves]);
  expect(rows).toHaveLength(size);
  expect(rows).toEqual(rowsOf(name));
});
