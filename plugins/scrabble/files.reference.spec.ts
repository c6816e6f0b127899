import { toNumber } from 'agon/sdk';
import { importEvent, referenceFile, writeFormat } from 'agon/sdk/testing';
import scrabble from '.';
import { parseFeed } from './files/tsh-feed';

const file = (name) => referenceFile('scrabble', name);
const csv = (name) =>
  String(file(name))
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));

describe('the championship of 47 players', () => {
  const bytes = file('championship-2024-tourney.js.txt');
  const event = importEvent(scrabble, bytes);
  const finalRows = (played) =>
    played
      .standings()
      .rows.filter(({ place }) => place)
      .map(({ place, entrant, values }) => [
        place,
        entrant.number,
        ...[values.wins, values.losses, values.spread].map(toNumber),
      ]);
  const expected = csv('championship-2024-expected.csv').map((cells) => cells.map(Number));

  it('has all 1,395 ranks that tsh stored, round by round', () => {
    const players = parseFeed(String(bytes)).divisions[0].players.slice(1);
    const active = players.filter(({ etc }) => !etc.off);
    const [ours, stored] = [[], []];
    for (let round = 1; round <= 31; round++) {
      const { rows } = event.standings({ round });
      for (const { id, etc } of active) {
        ours.push([round, id, rows.find(({ entrant }) => entrant.number === id).place]);
        stored.push([round, id, etc.rrank[round]]);
      }
    }
    expect(stored).toHaveLength(1395);
    expect(ours).toEqual(stored);
  });

  it('ends with the expected wins, losses and spread', () => {
    expect(finalRows(event)).toEqual(expected);
  });

  it('comes back whole from the .t file that it writes', () => {
    const written = writeFormat(event, 't');
    const again = importEvent(scrabble, written);
    expect(finalRows(again)).toEqual(expected);
    expect(writeFormat(again, 't')).toEqual(written);
  });
});

describe('the club event', () => {
  const expected = csv('club-4-rounds-standings.csv').map(([division, rank, name, ...figures]) => {
    const [, losses, draws, points, spread] = figures.map(Number);
    return [division, Number(rank), name, points, losses + draws / 2, spread];
  });

  it.each(['tou', 'tsh'])('reads from .%s to its standings file', (extension) => {
    const event = importEvent(scrabble, file(`club-4-rounds.${extension}`));
    const rows = event.stages.flatMap(({ id, competition }) =>
      event
        .standings({}, id)
        .rows.map(({ place, entrant, values }) => [
          ...[competition.name, place, entrant.name],
          ...[values.wins, values.losses, values.spread].map(toNumber),
        ]),
    );
    expect(rows).toEqual(expected);
  });

  it('writes the same bytes as the .tou that it read', () => {
    const bytes = file('club-4-rounds.tou');
    expect(Buffer.from(writeFormat(importEvent(scrabble, bytes), 'tou'))).toEqual(bytes);
  });
});
