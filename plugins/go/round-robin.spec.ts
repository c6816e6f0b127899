import { entriesOf, seededRandom } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import go from './index';
import { gridView } from './views/grid';

const swiss = (entries) => newEvent(go, { preset: 'swiss', entries, settings: { rounds: 1 } });
const mark = (event, player, opponent, wanted) =>
  event.run('go.markCell', { stageId: event.stage.id, player, opponent, mark: wanted });

function expectAllPlayAll({ stage }, size) {
  const pairs = stage.rounds.flatMap(({ games }) => games.map((g) => entriesOf(g).sort().join()));
  expect([pairs.length, new Set(pairs).size]).toEqual(Array(2).fill((size * (size - 1)) / 2));
  expect(stage.settings.rounds).toBe(size - 1 + (size % 2));
}

it.each([3, 4, 7, 20])('pairs all of %i players in the fewest rounds', (size) => {
  const event = swiss(size);
  event.run('go.pairAllPlayAll', { stageId: event.stage.id });
  expectAllPlayAll(event, size);
});

it.each([5, 6])('needs no more rounds for %i players whose games come in any order', (size) => {
  const event = swiss(size);
  const ids = event.stage.entrants.map(({ id }) => id);
  const pairs = ids.flatMap((own, at) => ids.slice(at + 1).map((other) => [own, other]));
  for (const [own, other] of seededRandom(size).shuffle(pairs)) mark(event, own, other, 'win');
  expectAllPlayAll(event, size);
  const wins = new Map(gridView(event.stage).players.map((row) => [row.id, Number(row.wins)]));
  expect(ids.map((id) => wins.get(id))).toEqual(ids.map((_, at) => size - 1 - at));
});

it('shows a result from both sides, and takes it and the game back', () => {
  const event = swiss(3);
  const [first, second] = gridView(event.stage).players.map(({ id }) => id);
  const both = (wanted) => {
    mark(event, second, first, wanted);
    const { players } = gridView(event.stage);
    return [players[1].cells[0]?.mark, players[0].cells[1]?.mark].join();
  };
  expect(['loss', 'jigo', 'open', 'none'].map(both)).toEqual([
    'loss,win',
    'jigo,jigo',
    'open,open',
    ',',
  ]);
});
