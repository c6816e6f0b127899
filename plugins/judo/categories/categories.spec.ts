import fc from 'fast-check';
import { newEvent, problemKeys } from 'agon/sdk/testing';
import judo from '..';
import { rulesOf } from '../contest/rules-of';
import { category, onEvent, refusalKeys } from '../day.fixture';
import { classOf, randomLimit } from './age-groups';
import { dataCheck } from './data-check';
import { nearWeightPools, spreadOf } from './near-weights';

const MAN = { name: 'A', born: 2000, sex: 'm' };

function classed(entries, options = {}) {
  const event = newEvent(judo, options);
  const ids = event.add(entries.map((values, at) => ({ ...MAN, name: `J${at}`, ...values })));
  onEvent(event, 'classify');
  const where = (at = 0) =>
    event.stages.find(({ entrants }) => entrants.some(({ id }) => id === ids[at])).competition.name;
  const weigh = (weight, answers?) =>
    onEvent(event, 'weigh', { entryIds: [ids[0]], weight }, answers);
  return { event, ids, where, weigh };
}

it.each([
  [{ entered: 'Men-90', weight: 90.8 }, 'Men-100'],
  [{ entered: 'Men-90', weight: 90 }, 'Men-90'],
  [{ entered: 'Men-90', weight: 70 }, 'Men-90'],
  [{ entered: 'men –90 kg' }, 'Men-90'],
  [{ entered: '+100' }, 'Men+100'],
  [{ entered: '100' }, 'Men-100'],
  [{ weight: 100.001 }, 'Men+100'],
  [{ born: 2013, weight: 58 }, 'U18M-60'],
  [{ born: 2012, weight: 58 }, 'U21M-60'],
  [{ born: 2013, entered: 'Men', weight: 58 }, 'Men-60'],
  [{ born: 2019, sex: 'f', weight: 48.1 }, ''],
  [{}, ''],
])('in 2030, %j is classed in "%s"', (values, name) => {
  expect(classed([values]).where()).toBe(name);
});

it('a tolerance widens every class', () => {
  expect(classed([{ weight: 73.1 }], { settings: { tolerance: 0.1 } }).where()).toBe('Men-73');
});

describe('at the scale', () => {
  it('the overweight move up after a warning, and back when the weight was mistyped', () => {
    const { where, weigh } = classed([{ entered: 'Men-90' }, { entered: 'Men-100' }]);
    expect(refusalKeys(() => weigh(90.8, { confirm: false }))).toEqual(['weighIn.moves']);
    weigh(90.8);
    expect(where()).toBe('Men-100');
    weigh(89.8);
    expect(where()).toBe('Men-90');
  });

  it('no category is made: its judoka waits for the director', () => {
    const { event, where, weigh } = classed([{ entered: 'Men-90' }]);
    expect(weigh(90.8).entry.changes.map(({ table }) => table)).toEqual(['entries']);
    onEvent(event, 'classify');
    expect(where()).toBe('Men-100');
  });

  it('nobody leaves a drawn category', () => {
    const { event, ids, where, weigh } = classed([{ entered: 'Men-90' }, { entered: 'Men-90' }]);
    onEvent(event, 'drawAll');
    expect([problemKeys(weigh(95)), where()]).toEqual([['weighIn.staysDrawn'], 'Men-90']);
    expect(refusalKeys(() => onEvent(event, 'move', { entryIds: [ids[0]], name: 'Open' }))).toEqual(
      ['category.drawnIn'],
    );
  });

  it.each([
    ['Women-57', 59.9],
    ['Men-81', 85.1],
    ['U18M-60', 63.2],
  ])('a random weigh-in allows %s %s kg', (entered, limit) => {
    expect(randomLimit(classOf(category(classed([{ entered }]).event, entered)))).toBe(limit);
  });
});

it('a composed category keeps its judoka, and the emptied ones can be dropped', () => {
  const { event, ids, where, weigh } = classed([{ weight: 59 }, { weight: 64 }]);
  onEvent(event, 'move', { entryIds: ids, name: 'Light men' });
  weigh(70);
  onEvent(event, 'classify');
  onEvent(event, 'dropEmpty');
  expect([where(), event.stages.map(({ competition }) => competition.name)]).toEqual([
    'Light men',
    ['', 'Light men'],
  ]);
});

it('the unweighed of one age group are dropped from the draw, and restored', () => {
  const { event } = classed([{ entered: 'Men-60' }, { weight: 59 }, { entered: 'U21M-60' }]);
  const present = () =>
    event.stages.flatMap(({ entrants }) => entrants.filter(({ checkedIn }) => checkedIn)).length;
  onEvent(event, 'dropUnweighed', { ageGroup: 'Men' });
  expect(present()).toBe(2);
  onEvent(event, 'restoreDropped');
  expect(present()).toBe(3);
});

it('rules are the category’s, else the age group’s, else the event’s, else the edition’s', () => {
  const settings = { edition: '2013', contestSeconds: 300, holdIppon: 18 };
  const { event } = classed(
    [{ weight: 59 }, { born: 2019, weight: 30 }, { born: 2019, weight: 34 }],
    { settings },
  );
  const competitionId = category(event, 'U13M-34').competition.id;
  event.run('settings.update', { competitionId, values: { contestSeconds: 90 } });
  const rules = ['Men-60', 'U13M-30', 'U13M-34'].map((name) =>
    rulesOf(category(event, name), 'pool'),
  );
  expect(rules.map(({ contestSeconds }) => contestSeconds)).toEqual([300, 120, 90]);
  expect(rules[0]).toMatchObject({ holdIppon: 18, holdWazaAri: 15 });
});

it('a category is renamed and given a system, which can be taken away again', () => {
  const { event } = classed([{ weight: 59 }]);
  const stageId = category(event, 'Men-60').id;
  event.run('judo.setUp', { stageId, name: 'Light', system: 'double-pool' });
  expect(category(event, 'Light').competition.settings).toEqual({ system: 'double-pool' });
  event.run('judo.setUp', { stageId, system: 'automatic' });
  expect(category(event, 'Light').competition.settings).toEqual({});
});

it('last year’s entry moves up an age group with its birth year', () => {
  const { event, where } = classed([{ born: 2012, entered: 'U18M-55' }]);
  onEvent(event, 'renewClasses');
  expect(where()).toBe('U21M-60');
});

it('start numbers are unique over all categories', () => {
  const event = newEvent(judo);
  event.import({
    entries: ['A', 'A', 'B', 'B'].map((competition, at) => ({
      competition,
      values: { name: `J${at}` },
    })),
  });
  const entrants = event.stages.flatMap((stage) => stage.entrants);
  expect(new Set(entrants.map(({ number }) => number)).size).toBe(4);
  const retype = () =>
    event.run('entry.update', {
      entryIds: [entrants[0].id],
      values: { number: entrants[3].number },
    });
  expect(refusalKeys(retype)).toEqual(['entry.numberInUse']);
});

it('a second import finds those who have been classed since', () => {
  const event = newEvent(judo);
  const entries = [{ values: { ...MAN, firstName: 'Al', entered: 'Men-60' } }];
  event.import({ entries });
  onEvent(event, 'classify');
  event.import({ entries });
  expect(event.state.count('entries')).toBe(1);
});

it('the data check names repeats, similar clubs, undefined classes and wrong weights', () => {
  const { event, ids } = classed([
    { name: 'X', firstName: 'Al', club: 'JC Corvale', entered: 'Men-60' },
    { name: 'X', firstName: 'Al', club: 'JC Corvale', entered: 'Men-66' },
    { club: 'J.C. Corval', entered: 'Men-61' },
    { club: 'Dunmere 1', born: 2019, weight: 80 },
    { club: 'Dunmere 2', weight: 72 },
  ]);
  event.run('entry.update', { entryIds: [ids[4]], values: { weight: 75 } });
  expect(dataCheck(event.stages).map(({ key }) => key)).toEqual(
    ['repeated', 'similarClubs', 'undefinedClass', 'aboveAll', 'tooHeavy'].map(
      (key) => `check.${key}`,
    ),
  );
});

describe('children’s pools', () => {
  const cuts = (count) =>
    count === 0
      ? [[]]
      : [3, 4, 5]
          .filter((size) => size <= count)
          .flatMap((size) => cuts(count - size).map((rest) => [size, ...rest]));
  const widest = (weights, sizes) => {
    const left = [...weights];
    return Math.max(...sizes.map((size) => spreadOf(left.splice(0, size))));
  };

  it('have the least largest spread of all ways to cut the list', () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 200, max: 500 }), { minLength: 3, maxLength: 22, size: 'max' }),
        (list) => {
          const weights = list.toSorted((a, b) => a - b);
          const sizes = nearWeightPools(weights);
          expect(cuts(weights.length)).toContainEqual(sizes);
          expect(widest(weights, sizes)).toBe(
            Math.min(...cuts(weights.length).map((each) => widest(weights, each))),
          );
        },
      ),
    );
  });

  it('are of four where that costs nothing', () => {
    expect(nearWeightPools(Array(12).fill(30))).toEqual([4, 4, 4]);
  });

  it('become categories of one age group and sex', () => {
    const weights = [20, 20.5, 21, 30, 30.5, 31, 31.5];
    const children = [
      ...weights.map((weight) => ({ born: 2022, weight })),
      { born: 2022, sex: 'f', weight: 20 },
    ];
    const { event } = classed(children, { preset: 'children' });
    onEvent(event, 'poolChildren');
    expect(
      event.stages.map(({ competition, entrants }) => `${competition.name}:${entrants.length}`),
    ).toEqual([':0', 'U9M P1:3', 'U9M P2:4', 'U9W P1:1']);
  });

  it('leave none of the classes behind that they were taken from', () => {
    const event = newEvent(judo);
    const born = Number(event.stage.event.date.slice(0, 4)) - 11;
    event.add([26, 28, 31].map((weight) => ({ name: `J${weight}`, born, sex: 'm', weight })));
    onEvent(event, 'classify');
    event.run('competition.add', { name: 'Kept' });
    const stageId = category(event, 'U13M-27').id;
    onEvent(event, 'poolChildren', { stageId, ageGroup: 'U13M' });
    expect(event.stages.map(({ competition }) => competition.name)).toEqual([
      '',
      'Kept',
      'U13M P1',
    ]);
  });
});
