import { seededRandom } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import petanque from '..';

const SEEDS = Array.from({ length: 20 }, (_, at) => at + 1);

/** Every field gets one seed in turn; `AGON_ALL_SEEDS=1` gives each all twenty. */
const seedsFor = (players) => (process.env.AGON_ALL_SEEDS ? SEEDS : [SEEDS[players % 20]]);

/** Counts from the proposed games alone, with nothing of the draw's own bookkeeping. */
function faultsOf(players, rounds, seeds, leftover = 'byes') {
  const { stage } = newEvent(petanque, { entries: players, settings: { rounds, leftover } });
  const ids = stage.entrants.map(({ id }) => id);
  const task = Array.from({ length: rounds }, (_, at) => ({
    number: at + 1,
    pool: stage.entrants,
  }));
  return seeds.flatMap((seed) => {
    const { matches } = petanque.formats[0].draw(
      { stage, rounds: task },
      seededRandom(seed),
      () => undefined,
    );
    const seats = matches.flatMap(({ round, sides }) => sides.flat().map((id) => `${round} ${id}`));
    const pairs = matches
      .flatMap(({ sides }) => sides)
      .flatMap((side) => side.flatMap((a) => side.filter((b) => a < b).map((b) => `${a} ${b}`)));
    const resting = matches.filter(({ bye }) => bye).map(({ sides }) => sides[0][0]);
    const byes = ids.map((id) => resting.filter((other) => other === id).length);
    const faults = {
      misplaced: seats.length !== players * rounds || new Set(seats).size !== seats.length,
      repeats: new Set(pairs).size < pairs.length,
      needlessByes: resting.length > rounds * (players % 4),
      unevenByes: Math.max(...byes) - Math.min(...byes) > 1,
    };
    return Object.keys(faults)
      .filter((fault) => faults[fault])
      .map((fault) => `${players} players, seed ${seed}: ${fault}`);
  });
}

it.each([
  [8, 7],
  [12, 11],
  [13, 13],
  [16, 15],
])('repeats no partner of %i players in %i rounds', (players, rounds) => {
  expect(faultsOf(players, rounds, SEEDS)).toEqual([]);
});

it('repeats no partner of 18 players in 8 rounds of triplettes', () => {
  expect(faultsOf(18, 8, SEEDS, 'triplettes')).toEqual([]);
});

it('repeats no partner in 10 rounds, for every field from 12 to 400', () => {
  const fields = Array.from({ length: 389 }, (_, at) => at + 12);
  expect(fields.flatMap((players) => faultsOf(players, 10, seedsFor(players)))).toEqual([]);
}, 3_600_000);
