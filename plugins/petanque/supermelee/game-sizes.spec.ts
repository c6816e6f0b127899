import { splitField } from './game-sizes';

const formsOf = (players, policy) =>
  splitField(players, policy)
    .games.map((sizes) => sizes.join('v'))
    .join(' ');

it('gives 41 players 10 games and a bye', () => {
  expect(splitField(41, 'byes')).toEqual({ games: Array(10).fill([2, 2]), byes: 1 });
});

it.each([
  [11, 'doublettes', '3v2 3v3'],
  [22, 'doublettes', '2v2 2v2 2v2 2v2 3v3'],
  [9, 'doublettes', '2v2 3v2'],
  [15, 'triplettes', '3v3 3v2 2v2'],
  [37, 'triplettes', '3v3 3v3 3v3 3v3 3v2 2v2 2v2'],
  [8, 'triplettes', '2v2 2v2'],
  [10, 'triplettes', '3v3 2v2'],
  [11, 'triplettes', '3v3 3v2'],
])('splits %i players in %s as %s', (players, policy, forms) => {
  expect(formsOf(players, policy)).toBe(forms);
});

it.each(['byes', 'doublettes', 'triplettes'])('places every field from 4 up with %s', (policy) => {
  for (let players = 4; players <= 400; players++) {
    const { games, byes } = splitField(players, policy);
    expect(games.flat().reduce((total, size) => total + size, byes)).toBe(players);
    expect(byes).toBe(policy === 'byes' ? players % 4 : Number(players === 7));
  }
});
