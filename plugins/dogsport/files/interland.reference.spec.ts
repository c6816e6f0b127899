import { readDelimited } from 'agon/sdk';
import { referenceFile } from 'agon/sdk/testing';
import { editions } from '../editions';
import { rowOf } from '../ranking';
import { signsOf } from '../rules/course';
import { byHandler, isStarter } from '../rules/teams';
import { GROUP_EXERCISES } from '../rules/verdict';
import { Class } from '../trial.fixture';

const file = (name) => referenceFile('dogsport', name);

function rowsOf(name) {
  const [head, ...rows] = readDelimited(file(name).toString());
  return rows.map(({ cells }) =>
    Object.fromEntries(head.cells.map((key, at) => [key, cells[at] ?? ''])),
  );
}

const expected = JSON.parse(file('interland-2024-expected.json').toString());

async function interland() {
  const beginners = Class.of('obedience-vdh', 'OB B', { countriesApart: true });
  await beginners.import(file('interland-2024-entries.csv'));
  return beginners;
}

/** Only totals were published, so any valid marks with that sum stand for the sheet. */
function marksFor(total, [first, ...rest]) {
  const most = rest.reduce((sum, coefficient) => sum + 10 * coefficient, 0);
  for (const mark of [5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5, 10]) {
    const left = total - mark * first;
    const others =
      left < most / 2 || left > most ? null : rest.length === 0 ? [] : marksFor(left, rest);
    if (others) return [mark, ...others];
  }
  return null;
}

it('imports the Interland entries, and adds nothing the second time', async () => {
  const own = await interland();
  const { stages } = own.event;
  const teams = stages.flatMap(({ entrants }) => entrants);
  const starters = teams.filter(isStarter);
  const handlers = byHandler(starters);
  const inClass = (name) => own.other(name).order;
  const numbers = inClass('OB 1').map(({ number }) => number);
  expect({
    rows: teams.length,
    withdrawn: teams.filter(({ status }) => status === 'withdrawn').length,
    starters: starters.length,
    perClass: Object.fromEntries(
      ['OB 1', 'OB 2', 'OB 3', 'OB B'].map((name) => [name, inClass(name).length]),
    ),
    perCountry: Object.fromEntries(
      ['D', 'N'].map((code) => [
        code,
        starters.filter(({ player }) => player.fields.country === code).length,
      ]),
    ),
    distinctHandlers: handlers.length,
    startNumbersOfHandlersWithTwoDogs: handlers
      .filter(({ length }) => length > 1)
      .map((dogs) => dogs.map(({ number }) => String(number).padStart(3, '0')).sort())
      .sort(),
    unusedNumbersInClass1: Array.from({ length: 27 }, (_, at) => 101 + at).filter(
      (number) => !numbers.includes(number),
    ),
  }).toEqual(expected);
  expect(own.other('OB 3').team(312).player.fields.animal).toMatch(/ "\w+"$/);
  expect(own.team(3).player.firstName).toBe('');
  const { revision } = own.event.state;
  await own.import(file('interland-2024-entries.csv'));
  expect(own.event.state.revision).toBe(revision);
});

it('gives the published places and the grades from the published totals', async () => {
  const beginners = await interland();
  const results = rowsOf('interland-2024-results.csv');
  const classOf = (row) => (row.class.startsWith('OBB') ? beginners : beginners.other(row.class));
  for (const row of results.toReversed()) {
    const own = classOf(row);
    own.run('keepOrder');
    const coefficients = own.stage.settings.exercises.map(({ coefficient }) => coefficient);
    own.enter(Number(row.nr), marksFor(Number(row.points), coefficients).join(' '));
  }
  const found = results.map((row) => {
    const own = classOf(row);
    const { place } = rowOf(own.stage, own.team(Number(row.nr)));
    return [row.nr, String(place), row.computed_grade && own.verdict(Number(row.nr)).text];
  });
  expect(found).toHaveLength(18);
  expect(found).toEqual(results.map((row) => [row.nr, row.place, row.computed_grade]));
});

it('draws 104 apart from 118, and 202 from 211, with any key', async () => {
  const { event } = await interland();
  for (const [name, ...pair] of [
    ['OB 1', 104, 118],
    ['OB 2', 202, 211],
  ]) {
    const own = new Class(event, name).set({ numbering: 'kept' });
    for (let seed = 1; seed <= 50; seed++) {
      own.draw({ seed, rounds: [1], replace: true });
      const [first, second] = pair.map((number) => own.order.indexOf(own.team(number)));
      expect(Math.abs(first - second)).toBeGreaterThan(3);
    }
  }
});

it.each([
  ['FCI-1', 'obedience-fci', 'OB 1'],
  ['FCI-2', 'obedience-fci', 'OB 2'],
  ['FCI-3', 'obedience-fci', 'OB 3'],
  ['SKG-B', 'obedience-tkamo', 'OB B'],
  ['VDH-B', 'obedience-vdh', 'OB B'],
  ['VDH-S', 'obedience-vdh', 'OB S'],
  ['OEKV-B', 'obedience-oekv', 'OB B'],
  ['OEKV-S', 'obedience-oekv', 'OB S'],
])('has the coefficients and group exercises of %s', (id, preset, name) => {
  const { exercises } = editions
    .find((edition) => edition.id === preset)
    .competitions.find((plan) => plan.name === name).settings;
  expect(
    exercises.map(({ exercise, coefficient }) => [coefficient, GROUP_EXERCISES.includes(exercise)]),
  ).toEqual(
    rowsOf('obedience-exercises.csv')
      .filter((row) => row.class === id)
      .map((row) => [Number(row.coefficient), row.group === '1']),
  );
});

it.each([
  ['rally-signs-fci-2025.csv', 'fci2025', 89, 0],
  ['rally-signs-vdh-2027.csv', 'vdh2027', 132, 76],
] as const)(
  'ships the signs that %s gives when it is imported',
  async (name, catalogue, count, senior) => {
    const own = Class.of('rally-vdh-2022', 'RO S');
    const signs = (which) =>
      [...signsOf(own.stage, which).values()].map(({ catalogue, ...sign }) => sign);
    const shipped = signs(catalogue);
    await own.import(file(name));
    expect(signs('own')).toEqual(shipped);
    expect([shipped.length, shipped.filter((sign) => sign.senior).length]).toEqual([count, senior]);
  },
);
