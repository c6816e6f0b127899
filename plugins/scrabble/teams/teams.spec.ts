import path from 'node:path';
import { documentTables, newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import scrabble from '..';
import { entryOf, matchOf, pairsIn, teamEvent } from '../events.fixture';

const print = (event, document) => documentTables(path.join(__dirname, '..'), event, { document });
const keysOf = (work) => problemKeys(refusalOf(work));
const join = (event, team, values) =>
  event.run('roster.put', { entryId: entryOf(event, team).id, values });

it('orders the boards by rating, then name, with X last and the unlicensed at 1400', () => {
  const event = teamEvent('AB', {}, { A: 0, B: 0 });
  for (const values of [
    { name: 'Zed', rating: 1500 },
    { name: 'New' },
    { name: 'Abel', rating: 1500 },
  ]) {
    join(event, 'A', values);
  }
  join(event, 'B', { name: 'Lone', rating: 0 });
  expect(
    print(event, 'players').map(({ rows }) => rows.map((row) => row.join(' ').trim())),
  ).toEqual([
    ['1 Abel 1500 C', '2 Zed 1500 C', '3 New 1400 C'],
    ['1 Lone 0 C', '2 X', '3 X'],
  ]);
});

it('gives each team a code of its own, and refuses one that is taken', () => {
  const event = teamEvent(['Nancy', 'Nantes', 'Fruges 1', 'Fruges 2', 'Évry']);
  expect(print(event, 'initial')[0].rows.map((row) => row[2])).toEqual([
    'Nan',
    'Nat',
    'Fru',
    'Fr2',
    'Évr',
    'X',
  ]);
  const rename = (name, code) =>
    event.run('entry.update', { entryIds: [entryOf(event, name).id], values: { code } });
  rename('Nantes', 'NTS');
  expect(keysOf(() => rename('Nancy', 'nts'))).toEqual(['teams.codeTaken']);
});

it('takes the order from the hat only if it names every team once', () => {
  const event = teamEvent('ABCD');
  const order = (codes) => event.run('scrabble.typeOrder', { stageId: event.stage.id, codes });
  expect(['c a d', 'c a d d', 'c a d e'].flatMap((codes) => keysOf(() => order(codes)))).toEqual([
    'teams.notDrawn',
    'teams.drawnTwice',
    'teams.unknownCode',
  ]);
  order('c, a d b');
  event.draw();
  expect(pairsIn(event, 1)).toEqual(['C-B', 'A-D']);
});

it('refuses a fourth player, and one who is entered already', () => {
  const event = teamEvent('ABC', {}, { B: 1, C: 2 });
  expect(keysOf(() => join(event, 'A', { name: 'Fourth' }))).toEqual(['teams.full']);
  join(event, 'B', { name: 'Roux', licence: '123' });
  for (const team of 'BC') {
    expect(keysOf(() => join(event, team, { name: 'Roux', licence: '123' }))).toEqual([
      'teams.playsElsewhere',
    ]);
  }
});

it('replaces only a player who has not played, and reorders the later rounds alone', () => {
  const event = teamEvent('AB');
  event.draw();
  event.enter(matchOf(event, 1, 'A').id, '400-300 400-300 F-W');
  const { id: entryId, people } = entryOf(event, 'A');
  const remove = (name) =>
    event.run('roster.remove', { entryId, playerId: people.find((one) => one.name === name).id });
  expect(keysOf(() => remove('A2'))).toEqual(['teams.hasPlayed']);
  remove('A3');
  join(event, 'A', { name: 'Ace', rating: 2500 });
  event.draw();
  const [{ rows }] = print(event, 'record-sheets');
  expect(rows.map((row) => row[2])).toEqual(['A', 'A1', 'A2', 'X', 'A', 'Ace', 'A1', 'A2']);
  expect(rows[0].slice(5)).toEqual(['2.0', '+100', '', '3', '3', '2.0', '+100', '1']);
});

it('gathers a table of players into teams, and adds nobody twice', () => {
  const event = newEvent(scrabble);
  const rows = [
    ['Roux', 'Nancy'],
    ['Blanc', 'Metz'],
    ['Noir', 'NANCY'],
  ];
  const entries = rows.map(([name, team]) => ({ values: { name, team } }));
  event.import({ entries });
  event.import({ entries });
  expect(
    event.stage.entrants.map(({ name, people }) => [name, ...people.map((one) => one.name)]),
  ).toEqual([
    ['Nancy', 'Roux', 'Noir'],
    ['Metz', 'Blanc'],
  ]);
  expect(
    keysOf(() => event.import({ entries: [...entries, { values: { name: 'Gris' } }] })),
  ).toEqual(['teams.noTeam']);
});
