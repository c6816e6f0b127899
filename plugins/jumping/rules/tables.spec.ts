import { problemKeys, refusalOf } from 'agon/sdk/testing';
import { formatRide, parseRide } from '../scoring';
import { newClass } from '../show.fixture';
import { fencesOf } from './legs';
import { sharePrizes } from './prizes';
import { BLANK, elapsedOf, splitsOf } from './ride';

const RIDES = {
  A: '70.12',
  B: '74.00',
  C: '74.01',
  D: '66.40 k',
  E: '66.40 k5b',
  F: '71.30 r3 c',
  G: 'r r',
  H: '148.01',
};

describe('Table A against the clock, 430 m at 350 m/min', () => {
  it.each([
    ['fei', [0, 0, 1, 4, 4, 8]],
    ['fei2021', [0, 0, 1, 4, 4, 5]],
    ['austria', [0, 0, 0.25, 4, 4, 5]],
  ])('under the rules %s', (profile, penalties) => {
    const show = newClass({ profile, fenceHeight: 120 }, 'A B C D E F G H').ride(RIDES);
    expect(show.leg()).toMatchObject({ allowed: 7400, limit: 14_800 });
    expect([...'ABCDEF'].map((horse) => show.verdict(horse).total / 100)).toEqual(penalties);
    expect(show.verdict('F').time).toBe(7730);
    expect([...'GH'].map((horse) => show.verdict(horse).reason)).toEqual([
      'disobediences',
      'limit',
    ]);
    expect(show.places()).toBe('A=1 B=2 C=3 D=4 E=4 F=6 G H');
  });

  it('does not eliminate at exactly the limit, but counts a correction towards it', () => {
    const show = newClass({}, 'A B').ride({ A: '148.00', B: '142.01 r c' });
    expect([show.verdict('A').total, show.verdict('B').status]).toEqual([7400, 'EL']);
  });

  it.each([
    ['austria', 110, 1200],
    ['australia', 115, 1200],
    ['ffe', 130, 800],
  ])('%s allows a second disobedience at %i cm, and no third', (profile, fenceHeight, total) => {
    const show = newClass({ profile, fenceHeight }, 'A B').ride({ A: '70 r r', B: '70 r r r' });
    expect([show.verdict('A').total, show.verdict('B').status]).toEqual([total, 'EL']);
  });

  it('re-ranks at once when the time allowed changes, by the jury or in the set-up', () => {
    const show = newClass({}, 'A B C').ride({ A: '79.50', B: '60.00 k', C: '149.00' });
    expect(show.places()).toBe('B=1 A=2 C');
    show.run('allow', { round: 1, seconds: 80 });
    expect(show.places()).toBe('A=1 B=2 C=3');
    show.set({ timeAllowed: 70 });
    expect(show.places()).toBe('B=1 A=2 C');
    expect(show.verdict('A').timePenalties).toBe(1000);
  });
});

describe('the time of a ride', () => {
  it.each([
    ['10:05:33.6031>10:06:38.4261', 6482],
    ['11:00:54.2486>11:02:00.3564', 6610],
    ['14:03:22.48170>14:04:31.20960', 6872],
    ['10:00:00.00001>10:01:00.0000', 5999],
    ['23:59:30>00:00:34.829', 6482],
    ['10:00:00>10:01:04.899 hand', 6480],
    ['10:00:00>10:01:30 p10:00:20.005>10:00:45', 6500],
    ['10:00:00>10:01:00 p10:01:10>10:01:20 p09:59:00>09:59:10', 6000],
    ['1:04.829', 6482],
  ])('%s is cut to %i hundredths', (text, hundredths) => {
    expect(elapsedOf(parseRide(text))).toBe(hundredths);
  });

  it('gives the speed through a trap in m/min', () => {
    const ride = parseRide('10:00:00>10:01:00 i1@10:00:21.459>10:00:23.459/12');
    expect(splitsOf(ride)).toEqual([{ point: 1, time: 2145, speed: 360 }]);
    expect(parseRide(formatRide(ride))).toEqual(ride);
  });
});

it('ranks Table C by time with added seconds', () => {
  const show = newClass({ scheme: 'tableC' }, 'A B C D E');
  show.ride({ A: '62.35 k k', B: '69.80 r', C: '60.10 r c k', D: '119.00 k', E: '120.01' });
  expect([...'ABC'].map((horse) => show.verdict(horse).total)).toEqual([7035, 6980, 7010]);
  expect(show.places()).toBe('B=1 C=2 A=3 D=4 E');
  show.set({ courseLength: 600, indoors: true });
  expect([show.verdict('E').status, show.verdict('A').total]).toEqual([null, 6835]);
});

it('counts an accumulator with its joker', () => {
  const show = newClass({ scheme: 'accumulator', fences: '1-10' }, 'A B C D');
  show.ride({ A: '60', B: '60 j', C: '60 j k10', D: '60 k7 r j' });
  expect([...'ABCD'].map((horse) => show.verdict(horse).total / 100)).toEqual([55, 65, 25, 54]);
  expect(show.places()).toBe('B=1 A=2 D=3 C=4');
  expect(problemKeys(refusalOf(() => show.ride({ A: '60 k' })))).toEqual(['ride.whichFence']);
});

it('ranks by the distance from the optimum time', () => {
  const show = newClass({ scheme: 'optimum', profile: 'austria' }, 'A B C D');
  show.ride({ A: '66.20', B: '67.50', C: '61.00' });
  expect(show.leg().optimum).toBe(6700);
  expect(show.places()).toBe('B=1 A=2 C=3 D');
  expect(show.ride({ D: '66.50' }).places()).toBe('B=1 D=1 A=3 C=4');
  show.set({ fasterWins: true });
  expect(show.places()).toBe('D=1 B=2 A=3 C=4');
});

describe('prizes', () => {
  const settings = { prizes: '250 200 150 100 70 55,00 40', leastPrizes: 5 };
  it('are shared by the tied, and cut to the cent', () => {
    expect(sharePrizes([1, 2, 2, 4, 5, 6, 6, 6, 9, null], 23, settings)).toEqual({
      count: 6,
      cents: [25_000, 17_500, 17_500, 10_000, 7000, 1833, 1833, 1833, 0, 0],
      remainder: 1,
    });
  });

  it('are checked against the purse once the class is over', () => {
    const show = newClass({ prizes: '30; 30; 30', leastPrizes: 3 }, 'A B C').ride({
      A: '60',
      B: '61',
    });
    expect(show.problems()).toEqual([]);
    expect(show.ride({ C: 'EL' }).problems()).toEqual(['check.purse']);
  });
});

describe('the notation', () => {
  it('takes penalties before the time, and a decimal comma', () => {
    expect(parseRide(' 4  64,82')).toEqual({ ...BLANK, extra: 400, net: 6482 });
    expect(fencesOf('1-3, 4abc 7')).toEqual(['1', '2', '3', '4a', '4b', '4c', '7']);
  });

  it.each([
    ['64.82 4', 'ride.twoTimes'],
    ['k3', 'ride.noTime'],
    ['64.82 x', 'ride.unknown'],
    ['64.82 -1', 'ride.belowZero'],
    ['64.82 j', 'ride.noJoker'],
    ['10:01:00>10:00:00', 'ride.finishFirst'],
    ['25:00:00>10:00:00', 'ride.noClock'],
    ['64.82 k11', 'ride.noSuchFence'],
    ['8', 'ride.tooFast'],
  ])('does not take %s unasked', (text, key) => {
    const show = newClass({}, 'A');
    const input = { entryIds: [show.pair('A').id], round: 1, text };
    expect(problemKeys(refusalOf(() => show.run('ride', input, { confirm: false })))).toEqual([
      key,
    ]);
    expect(show.verdict('A')).toBeUndefined();
  });
});
