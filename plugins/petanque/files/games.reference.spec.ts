import { importEvent, referenceFile, writeFormat } from 'agon/sdk/testing';
import petanque from '..';

const textOf = (name) => referenceFile('petanque', name).toString();
const linesOf = (name) => textOf(name).trim().split('\n');
const rowsOf = (name) =>
  linesOf(name)
    .slice(1)
    .map((line) => line.split(',').map(Number));

const tableOf = (event, stageId) =>
  event
    .standings({}, stageId)
    .rows.map(({ place, entrant, values }) => [
      ...[place, entrant.number],
      ...[values.wins, values.losses, values.pointsScored, values.pointsAgainst],
    ]);

describe("Petanque-Turnier-Manager's day", () => {
  const open = () => importEvent(petanque, referenceFile('petanque', 'melee-day-games.csv'));
  const expected = rowsOf('melee-day-expected.csv');

  it('ranks those who appear in a game', () => {
    expect(tableOf(open())).toEqual(expected.filter(([, player]) => player !== 15));
  });

  it('gives the player who never plays four losses by 0:13', () => {
    const event = open();
    event.add([{ name: '15', number: 15 }]);
    expect(tableOf(event)).toEqual(expected);
  });

  it('is written back byte for byte', () => {
    expect(Buffer.from(writeFormat(open(), 'games')).toString()).toBe(
      textOf('melee-day-games.csv'),
    );
  });
});

describe("Petanque-Turnier-Manager's three days", () => {
  it('add up, without the dropped one, to the published totals', () => {
    const event = importEvent(petanque, referenceFile('petanque', 'melee-series-games.csv'));
    const days = event.stages.map(({ id }) => tableOf(event, id));
    for (const [, player, ...figures] of rowsOf('melee-series-expected.csv')) {
      const dropped = figures.pop();
      const [first, second] = days
        .filter((_, at) => at + 1 !== dropped)
        .map((table) => table.find(([, number]) => number === player).slice(2));
      expect(first.map((value, at) => value + second[at])).toEqual(figures);
    }
  });
});

it("ranks a club's five events of fixed teams by wins, Buchholz and fine Buchholz", () => {
  const event = importEvent(petanque, referenceFile('petanque', 'club-games.csv'));
  const rows = event.stages.flatMap(({ id, competition }) =>
    event
      .standings({}, id)
      .rows.map(({ place, entrant, values }) => [
        ...[Number(competition.name.split(' ')[1]), place, entrant.number],
        ...[
          values.wins,
          values.buchholz,
          values.fineBuchholz,
          values.difference,
          values.pointsScored,
        ],
      ]),
  );
  expect(rows).toEqual(rowsOf('club-expected.csv'));
});
