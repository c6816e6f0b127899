import { Class, refused } from '../trial.fixture';

const RUNS = {
  A: '0 5',
  B: '5 0',
  C: '10 0',
  D: '5 5',
  E: '25 25',
  F: '0 o.B.',
  G: '0 dns',
  H: 'OB ob',
};

function classOne(settings = {}, runs: object = RUNS) {
  const one = Class.of('hoopers-vdh-2023', 'H1', settings).start(...Object.keys(runs).reverse());
  for (const [name, texts] of Object.entries(runs)) one.enter(name, ...texts.split(' '));
  return one;
}

it('ranks by graded runs, missed runs, faults and the best run, and skips no place', () => {
  expect(classOne().columns('standings', 'Place', 'Handler', 'Run 1', 'Run 2')).toEqual([
    ...['1 | B | V5 | V0', '1 | A | V0 | V5', '2 | C | SG10 | V0', '3 | D | V5 | V5'],
    ...['4 | E | G25 | G25', '5 | F | V0 | o.B.', '6 | G | V0 | dns', '– | H | o.B. | o.B.'],
  ]);
});

it('skips the place after a shared one if asked to', () => {
  expect(classOne({ tieNumbering: 'skip' }).places.join()).toBe('B 1,A 1,C 3,D 4,E 5,F 6,G 7,H -');
});

it('parts a tie by the qualification factor', () => {
  const one = classOne({ useFactor: true });
  one.update('A', { factor: 55.2 });
  one.update('B', { factor: 58.3 });
  expect(one.places.slice(0, 3)).toEqual(['B 1', 'A 2', 'C 3']);
});

it('can rank by one sum with substitute points', () => {
  const one = classOne({ substitutes: true, unratedPoints: 30, absentPoints: 60 });
  expect(one.places.slice(4).join()).toBe('F 4,E 5,G 6,H -');
});

it('lists those without a place as not rated, disqualified, absent', () => {
  const one = classOne({}, { rated: '30 dns', excluded: '0 dis', absent: 'dns dns' });
  expect(one.places).toEqual(['rated -', 'excluded -', 'absent -']);
  expect(one.verdict('rated').text).toBe('o.B.');
});

it('takes faults only in fives, also one by one', () => {
  const one = classOne({}, { a: '5+5+5' });
  expect(one.verdict('a').text).toBe('SG15');
  expect(refused(() => one.enter('a', '7'))).toEqual(['sheet.notFaults']);
});

it('counts in an interim list only the runs that the whole class has had', () => {
  const one = classOne({}, { a: '0 25', b: '5' });
  expect(one.places).toEqual(['a 1', 'b 2']);
  expect(one.tables('standings')[0].notes).toContain('Runs counted so far: 1.');
  expect(one.enter('b', '5', '5').places).toEqual(['b 1', 'a 2']);
});

it('ranks Small and Large apart from 2027', () => {
  const zero = Class.of('hoopers-vdh-2027', 'H0', { runs: 1 });
  zero.start(
    { name: 'a', shoulder: 40 },
    { name: 'b', shoulder: 40.1 },
    { name: 'c', shoulder: 55 },
  );
  zero.enter('a', '10').enter('b', '5').enter('c', '30');
  expect(zero.tables('standings').map(({ title }) => title)).toEqual(['Large', 'Small']);
  expect(zero.columns('standings', 'Place', 'Run 1')).toEqual(['1 | V5', '– | Teilg', '1 | SG10']);
});

it('warns when a judge has more than 120 starts a day, over all classes', () => {
  const one = Class.of('hoopers-vdh-2027', 'H1');
  const teams = (count) => Array.from({ length: count }, (_, at) => `n${at}`);
  one.event.run('settings.update', { values: { runs: 3 } });
  one.run('officials', { judges: [{ name: 'Solo' }], everyClass: true });
  one
    .add(...teams(20))
    .other('H2')
    .add(...teams(20));
  expect(one.problems).toEqual([]);
  expect(one.add('more').problems).toEqual([
    'Judge Solo has 123 starts on this day; the limit is 120.',
  ]);
  one.run('officials', { judges: [{ name: 'Solo' }, { name: 'Relief' }] });
  expect(one.problems).toEqual([]);
});
