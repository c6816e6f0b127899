import { Class, judges, refused } from '../trial.fixture';
import { readTime } from './figures';
import { squadsOf } from './squads';
import { jumpHeight, timeLimit } from './teams';

function classOne(preset, settings = {}) {
  const one = Class.of(preset, 'RO 1', settings);
  one.start('a', { name: 'b', extension: 60 }, 'c', 'd', 'e', 'f', 'g', { name: 'h', youth: true });
  const sheets = [
    '100 40000',
    '95 41000',
    '95 31576',
    '95 3:15,20',
    '60 20590',
    '59 20000',
    '98 41000',
    '85 44000',
  ];
  sheets.forEach((text, at) => one.enter(101 + at, text));
  return one;
}

const ranking = (own) => own.columns('standings', 'Place', 'No.', 'Grade');

it('reads a time from bare digits, and refuses more than 59 seconds', () => {
  expect(['31576', '20590', '3:15.7', '5999'].map(readTime)).toEqual([19576, 12590, 19570, 5999]);
  expect(refused(() => readTime('36000'))).toEqual(['sheet.seconds']);
});

it('ranks by points and whole seconds, with youth apart and a time limit', () => {
  expect(ranking(classOne('rally-vdh-2022'))).toEqual([
    ...['1 | 101 | V', '2 | 103 | V', '2 | 104 | V', '4 | 102 | V', '5 | 105 | Best'],
    ...['– | 106 | Teilg', '– | 107 | nb', '1 | 108 | SG'],
  ]);
});

it('parts equal seconds by hundredths if asked to', () => {
  const one = classOne('rally-vdh-2022', { timing: 'hundredths' });
  expect(ranking(one).slice(1, 4)).toEqual(['2 | 104 | V', '3 | 103 | V', '4 | 102 | V']);
});

it('has no time limit from 2027', () => {
  expect(ranking(classOne('rally-vdh-2027'))[1]).toBe('2 | 107 | V');
});

it('adds the extensions to the limit, and exempts wheelchair users and seniors', () => {
  const one = Class.of('rally-vdh-2022', 'RO 1', { classExtension: 30 });
  one.start(
    'a',
    { name: 'b', born: '2012-06-02', extension: 10 },
    { name: 'c', born: '2012-06-01' },
    { name: 'd', exempt: true },
  );
  const seniors = one.other('RO S').start('e');
  expect(one.order.map((team) => timeLimit(one.stage, team))).toEqual([27000, 34000, 27000, null]);
  expect(timeLimit(seniors.stage, seniors.team('e'))).toBeNull();
});

it('lists not rated, disqualified and absent in that order, and a missing time last among equals', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a', 'b', 'c', 'd', 'e', 'f');
  one
    .enter('a', 'DNS')
    .enter('b', 'dis')
    .enter('c', 'NB')
    .enter('d', '0 30000')
    .enter('f', '-1-3-5 50000');
  one.type('e', 'points.0', '91');
  expect(refused(() => one.type('e', 'time', '-', {}, { confirm: false }))).toEqual([
    'sheet.noTime',
  ]);
  one.type('e', 'time', '-');
  expect(one.columns('standings', 'Place', 'Handler', 'Points', 'Grade')).toEqual([
    ...['1 | f | 91 | V', '2 | e | 91 | V', '– | d | 0 | Teilg'],
    ...['– | c |  | nb', '– | b |  | DIS', '– | a |  | dns'],
  ]);
  expect(refused(() => one.enter('a', '101 30000'))).toEqual(['sheet.notPoints']);
});

it.each([
  ['95 94', 'mean', '94.50 | V'],
  ['95 94', 'sum', '189 | V'],
  ['90 90 89', 'mean', '89.67 | SG'],
  ['70 69', 'sum', '139 | nB'],
])('gives a panel with %s, as a %s, %s', (points, panelScore, expected) => {
  const fci = Class.of('rally-fci', 'RO FCI', {
    panelScore,
    judges: judges(points.split(' ').length),
  });
  fci.start('a').enter('a', `${points} 60700`);
  expect(fci.columns('standings', 'Points', 'Grade')).toEqual([expected]);
});

it.each([
  ['rally-vdh-2022', [10, 20, 20, 30, 40, 15]],
  ['rally-vdh-2027', [10, 10, 20, 30, 30, 15]],
])('takes the jump height from the shoulder under %s', (preset, heights) => {
  const two = Class.of(preset, 'RO 2');
  two.start(...[29.9, 30, 35, 40, 63].map((shoulder) => ({ name: `h${shoulder}`, shoulder })), {
    name: 'own',
    shoulder: 63,
    ownJump: 15,
  });
  expect(two.order.map((team) => jumpHeight(two.stage, team))).toEqual(heights);
});

describe('a course', () => {
  it('is typed as sign numbers in any spelling, and an unknown one needs a text', () => {
    const two = Class.of('rally-vdh-2027', 'RO 2');
    two.run('signs', { signs: '12 012, B-012 2-214c' });
    expect(refused(() => two.run('signs', { signs: '1 299' }))).toEqual(['course.unknown']);
    two.run('signs', { signs: '299 Own turn' });
    two.run('moveSign', { position: 5, to: 1 });
    two.run('signs', { position: 2 });
    expect(two.view('course').stations.map(({ sign }) => sign)).toEqual([
      '299',
      '012',
      '012',
      '214c',
    ]);
    expect(two.view('course').stations[0].title).toBe('Own turn');
  });

  it('warns of its length and of signs from a higher class', () => {
    const one = Class.of('rally-vdh-2027', 'RO 1');
    one.run('signs', { signs: '1 101 201' });
    expect(one.problems).toEqual([
      'This class has 18 to 20 signs; the course has 3.',
      'Not for this class: 201.',
    ]);
  });

  it("is held to the FCI's mix of signs", () => {
    const fci = Class.of('rally-fci', 'RO FCI');
    fci.run('signs', {
      signs: '401 402 403 404 405 406 407 301 302 303 304 305 101 101 102 103 104 105',
    });
    expect(fci.problems).toEqual([]);
    fci.run('signs', { signs: '101', position: 1 });
    expect(fci.problems).toEqual([
      'Sign 101 stands more than twice.',
      'The course needs at least 7 signs of 4 points.',
    ]);
  });
});

describe('squads', () => {
  it('count their best runs, weighted by class and time', () => {
    const members = (...names) => names.map((name) => ({ name, team: 'Nord' }));
    const three = Class.of('rally-vdh-2027', 'RO 3').start(...members('a', 'b', 'c', 'x'), 'fast');
    const beginners = three.other('RO B').start(...members('d', 'e'));
    three
      .enter('a', '89 3:29')
      .enter('b', '89 3:33')
      .enter('c', '90 3:40')
      .enter('x', '100 3:00 dis')
      .enter('fast', '80 3:17');
    beginners.enter('d', '65 3:44').enter('e', '55 3:23');
    three.run('weights', { squadBest: 3, pointsFactor: 1.26, timeFactor: 1 });
    three.run('fastest');
    three.run('classWeight', { classFactor: 1.3 });
    beginners.run('classWeight', { baseTime: '2:22' });
    const [total, { rows }] = beginners.tables('squads');
    expect(total.rows).toEqual([['1', 'Nord', '6', '3', '10:42', '404']]);
    expect(rows.map((row) => row.slice(-2).join(''))).toEqual([
      '137.41✓',
      '134.83✓',
      '132.01✓',
      '51.92',
      '48.48',
      '',
    ]);
  });

  it('with equal sums go by time', () => {
    const one = Class.of('rally-vdh-2027', 'RO 1').start(
      { name: 'a', team: 'Slow' },
      { name: 'b', team: 'Swift' },
    );
    one.enter('a', '79 10:51').enter('b', '79 9:58');
    expect(squadsOf(one.stage).map(({ name, place }) => [name, place])).toEqual([
      ['Swift', 1],
      ['Slow', 2],
    ]);
  });
});

it('numbers an extra ranking from 1, and keeps a place set by hand until it is cleared', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start(
    'a',
    { name: 'b', club: 'HSV Au' },
    { name: 'c', club: 'hsv au' },
  );
  one.enter('a', '100 3:00').enter('b', '90 3:00').enter('c', '80 3:00');
  one.event.run('record.add', { list: 'extras', values: { name: 'Club cup', value: 'HSV Au' } });
  expect(one.columns('extras', 'Place', 'Handler')).toEqual(['1 | b', '2 | c']);
  one.update('c', { fixedPlace: 1 });
  one.enter('b', '91 3:00');
  expect(one.columns('standings', 'Place', 'Handler')).toEqual(['1 | a', '1* | c', '2 | b']);
  one.update('c', { fixedPlace: null });
  expect(one.places).toEqual(['a 1', 'b 2', 'c 3']);
});

it('keeps a 2022 sign that was typed with its text for the next course, and for that edition only', () => {
  const one = Class.of('rally-vdh-2022', 'RO 1');
  one.run('classes', { edition: 'rally-fci' });
  const senior = one.other('RO S').set({ fewestSigns: 1 });
  expect(refused(() => senior.run('signs', { signs: '116' }))).toEqual(['course.unknown']);
  one.run('signs', { signs: '116 Round the barrel' });
  for (const other of [senior, one.other('RO FCI')]) other.run('signs', { signs: '116' });
  expect(senior.view('course')).toMatchObject({
    stations: [{ title: 'Round the barrel' }],
    problems: [],
  });
  expect(one.other('RO FCI').view('course').stations[0].title).not.toBe('Round the barrel');
});
