import { open } from '../../../test/support/quoits';
import { seededRandom } from '../../kernel/random';
import { bracketSize, seedLines } from './graph';

const SYSTEMS = [
  'knockout',
  'thirdPlace',
  'placement',
  'consolation',
  'repechage',
  'doubleRepechage',
  'doubleElimination',
];
const FIELDS = Array.from({ length: 129 }, (_, at) => at + 2);

function played(system, size, firstWins?) {
  const day = open(size, { system }, true);
  day.draw(0);
  day.playOut(0, firstWins);
  return day;
}

const placesIn = ({ event }) => event.standings().rows.map(({ place }) => place);

it('puts the seeds on the lines of the published table of 16', () => {
  expect(seedLines(16)).toEqual([1, 16, 9, 8, 5, 12, 13, 4, 3, 14, 11, 6, 7, 10, 15, 2]);
});

it.each(SYSTEMS)(
  '%s loses nobody, seats nobody twice and gives byes to the best, from 2 to 130',
  (system) => {
    for (const size of FIELDS) {
      const random = seededRandom(size);
      const day = played(system, size, () => random.int(0, 1) === 0);
      const { stage } = day.event;
      const matches = day.matches(0);
      const seedOf = (id) => stage.entrant(id).number;
      const lines = matches.filter(({ sides }) => sides.every(({ source }) => !source));
      const seeds = (list) =>
        list
          .flatMap(({ sides }) => sides.flatMap(({ entries }) => entries.map(seedOf)))
          .sort((a, b) => a - b);
      const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);
      const byes = lines.filter(({ sides }) => sides.some(({ empty }) => empty));
      const faults = stage.entrants.flatMap(({ id, name }) => {
        const own = stage.matchesOf(id);
        const last = own.at(-1);
        const side = last.sides.findIndex(({ entries }) => entries.includes(id));
        const won = !last.result || last.result.points[side] === 21;
        const twice = new Set(own.map(({ round }) => round)).size < own.length;
        return twice || last.places[won ? 0 : 1] === null ? [name] : [];
      });
      expect({
        size,
        complete: stage.isComplete,
        lines: seeds(lines),
        byes: seeds(byes),
        faults,
        ranked: day.event
          .standings()
          .rows.map(({ entrant }) => entrant.number)
          .sort((a, b) => a - b),
        podium: placesIn(day).filter((place) => place <= 2),
      }).toEqual({
        size,
        complete: true,
        lines: upTo(size),
        byes: upTo(bracketSize(size) - size),
        faults: [],
        ranked: upTo(size),
        podium: [1, 2],
      });
      if (system === 'placement') expect(placesIn(day)).toEqual(upTo(size));
      const results = matches.filter(({ result }) => result).length;
      if (system === 'knockout') expect(results).toBe(size - 1);
      if (system === 'doubleElimination' && size > 2) expect(results).toBe(2 * size - 2);
    }
  },
  300_000,
);

it.each([
  ['knockout', [1, 2, 3, 3, 5, 5, 5, 5, 9, 9, 9, 9, 9, 9, 9, 9]],
  ['thirdPlace', [1, 2, 3, 4, 5, 5, 5, 5, 9, 9, 9, 9, 9, 9, 9, 9]],
  ['placement', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
  ['consolation', [1, 2, 3, 3, 5, 5, 5, 5, 9, 10, 11, 11, 13, 13, 13, 13]],
  ['repechage', [1, 2, 3, 3, 5, 5, 7, 7, 9, 9, 9, 9, 9, 9, 9, 9]],
  ['doubleRepechage', [1, 2, 3, 3, 5, 5, 7, 7, 9, 9, 9, 9, 13, 13, 13, 13]],
  ['doubleElimination', [1, 2, 3, 4, 5, 5, 7, 7, 9, 9, 9, 9, 13, 13, 13, 13]],
])('%s shares the places of 16 as its rules say', (system, places) => {
  expect(placesIn(played(system, 16))).toEqual(places);
});

it('sends the winner of a repechage against the beaten semi-finalist of the other half', () => {
  const day = played('repechage', 8);
  expect(day.stage(0).groups[1].matches.map(day.namesIn)).toEqual([
    ['P8', 'P5'],
    ['P6', 'P7'],
    ['P5', 'P3'],
    ['P6', 'P4'],
  ]);
});
