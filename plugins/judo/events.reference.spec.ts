import { toNumber } from 'agon/sdk';
import { importEvent, referenceFile } from 'agon/sdk/testing';
import judo from '.';
import { groupsOf } from './categories/age-groups';
import { contestsOf } from './contest/contests';
import { halfPoints } from './contest/points';
import { category, contest, drawn, enter, onEvent, pairOf, placesOf } from './day.fixture';
import { Settings } from './settings';
import { linesOf, systemOf } from './systems/drawn';
import { tableFor } from './systems/systems';
import { BRACKETS } from './systems/tables';

const json = (name) => JSON.parse(String(referenceFile('judo', name)));
const published = (places) =>
  places
    .toSorted((a, b) => a.place - b.place || a.no - b.no)
    .map(({ place, no }) => `${place}:${no}`)
    .join(' ');

describe('the rule tables', () => {
  const brackets = json('brackets.json');

  it('have these 17 bracket systems', () => {
    expect(Object.keys(BRACKETS).sort()).toEqual(Object.keys(brackets).sort());
  });

  it.each(Object.keys(brackets))('agree on every contest and place of %s', (system) => {
    for (const [size, { contests, places }] of Object.entries(brackets[system].sizes)) {
      const { rows } = tableFor(system, Number(size), new Settings());
      expect(rows.map(({ feeds }) => feeds.join(' '))).toEqual(contests);
      const own = rows.flatMap((row, at) =>
        row.places.flatMap((place, side) => (place ? `${place} ${'WL'[side]}${at + 1}` : [])),
      );
      expect(own.sort()).toEqual(
        Object.entries(places)
          .flatMap(([place, feeds]) => feeds.map((feed) => `${place} ${feed}`))
          .sort(),
      );
    }
  });

  it.each([
    ['pool', 'pool', 'judoshiai'],
    ['doublePool', 'double-pool', 'judoshiai'],
    ['quadPool', 'quad-pool', 'judoshiai'],
    ['djbPool', 'pool', 'german'],
    ['djbDoublePool', 'double-pool', 'german'],
  ])('agree on the order of %s', (name, system, poolOrder) => {
    for (const [count, order] of Object.entries(json('pool-orders.json')[name])) {
      const { rows } = tableFor(system, Number(count), { ...new Settings(), poolOrder });
      expect(
        rows
          .filter(({ pool }) => pool >= 0)
          .map(({ feeds }) => feeds.join('-').replaceAll('P', '')),
      ).toEqual(order);
    }
  });
});

describe('Bizkaia 2023', () => {
  const categories = json('bizkaia-2023-pools.json');
  const settings = {
    edition: '2018',
    pointSet: '10-1-1-0',
    twoPoolBronzes: true,
    poolCriteria: ['wins', 'points', 'direct'],
  };

  it('has 11 categories', () => expect(categories).toHaveLength(11));

  it.each(categories)('$category gives its pairings, points and places', (real) => {
    const event = drawn(real.entries.length, {
      ...settings,
      system: real.system === 'pool' ? 'pool' : 'double-pool',
    });
    for (const {
      n,
      white,
      blue,
      whiteScore,
      blueScore,
      whitePoints,
      bluePoints,
    } of real.contests) {
      expect(pairOf(event, contest(event, n))).toEqual([white, blue]);
      enter(event, n, `${whiteScore}-${blueScore}`);
      const points = [0, 1].map(
        (side) => toNumber(halfPoints(contest(event, n).result, side, event.stage.settings)) / 2,
      );
      expect(points).toEqual([whitePoints, bluePoints].map(Number));
    }
    expect(placesOf(event)).toBe(published(real.published));
  });
});

describe('the Hainaut Cup 2025', () => {
  const categories = json('hainaut-2025-brackets.json');

  it('has 14 brackets', () => expect(categories).toHaveLength(14));

  it.each(categories)('$category gives its pairings and places', (real) => {
    const event = drawn(
      real.entries.map(({ no }) => no),
      { system: real.system },
    );
    for (const { n, white, blue, winner } of real.contests) {
      expect(pairOf(event, contest(event, n))).toEqual([white, blue]);
      enter(event, n, winner === white ? 'w' : 'b');
    }
    expect(event.stage.isComplete).toBe(true);
    expect(placesOf(event)).toBe(published(real.published));
  });
});

describe('JudoShiai files', () => {
  const classCount = (event) =>
    groupsOf(event.stage).flatMap(({ classes }) => classes.split(' ')).length;
  const sexes = (event, sex) =>
    event.state.all('players').filter(({ fields }) => fields.sex === sex).length;

  it('Belgium 2021 comes drawn', () => {
    const event = importEvent(judo, referenceFile('judo', 'belgium-2021-drawn.shi'));
    const contests = event.stages.flatMap(contestsOf);
    expect([event.state.count('entries'), sexes(event, 'm'), sexes(event, 'f')]).toEqual([
      36, 13, 23,
    ]);
    expect([
      event.stages.length,
      contests.length,
      contests.filter(({ result }) => result).length,
    ]).toEqual([5, 54, 0]);
    expect([event.stage.settings.mats, classCount(event)]).toEqual([4, 48]);
    expect(event.stages.map((stage) => `${systemOf(stage)} ${linesOf(stage).length}`)).toEqual([
      ...Array(4).fill('quarter-final-repechage 8'),
      'pool 5',
    ]);
    const sidesIn = (number) =>
      contestsOf(category(event, 'U18D-48'))[number - 1].sides.map(({ entries, empty }) =>
        empty ? 'bye' : entries.map((id) => event.stage.entrant(id).number)[0],
      );
    expect(sidesIn(4)).toEqual([30, 'bye']);
    expect(sidesIn(8)).toContain(30);
    expect(sidesIn(6)).toContain('bye');
    expect(linesOf(category(event, 'U18H-46')).map(({ number }) => number)).toEqual([
      45, 43, 44, 42, 41,
    ]);
    expect(groupsOf(event.stage).find(({ name }) => name === 'U15H').classes).toContain('-45=46');
  });

  it('the example of 2010 comes with its old columns, and can be classed and drawn', () => {
    const event = importEvent(judo, referenceFile('judo', 'example-2010-old-schema.shi'));
    expect([event.state.count('entries'), sexes(event, 'm') + sexes(event, 'f')]).toEqual([
      129, 129,
    ]);
    expect(event.stages.map(({ competition }) => competition.name)).toEqual(['']);
    expect([event.stage.settings.mats, classCount(event)]).toEqual([3, 93]);
    onEvent(event, 'classify');
    onEvent(event, 'drawAll');
    expect(event.stages.flatMap(({ field }) => field ?? [])).toHaveLength(129);
  });
});
