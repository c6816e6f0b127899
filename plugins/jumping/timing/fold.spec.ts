import { WiringFields } from '../records';
import { legsFor } from '../rules/legs';
import { splitsOf } from '../rules/ride';
import { clockOf, ticksOf } from '../rules/time';
import { Settings } from '../settings';
import { readingOf, runAt, unsentOf } from './fold';
import { signalsIn } from './signals';

/** Seconds count from the call. The timer's clock then reads 14:00:00, and the server's 09:00:00. */
function arena(settings = {}, wiring = {}) {
  const rules = { stageId: 1, legs: legsFor({ ...new Settings(), ...settings }), allGoOn: false };
  const log = [];
  const ms = (seconds) => 9 * 3_600_000 + Math.round(seconds * 1000);
  const time = (seconds) => clockOf(ticksOf('14:00:00') + Math.round(seconds * 100_000));
  const self = {
    time,
    key(seconds, type, more = {}) {
      log.push({ data: { type, at: ms(seconds), phase: 0, ...more } });
      return self;
    },
    beam(seconds, channel, more = {}, arrives = seconds) {
      const usual = ['start', 'finish'][channel];
      log.push({
        data: {
          kind: 'new',
          channel,
          usual,
          time: time(seconds),
          byHand: false,
          recalled: false,
          at: ms(arrives),
          ...more,
        },
      });
      return self;
    },
    run: (seconds) => runAt(signalsIn(log), rules, ms(seconds)),
    at(seconds) {
      const { state, verdict, countdown, leg } = readingOf(self.run(seconds), ms(seconds));
      return { state, countdown, round: leg.round, ...verdict };
    },
  };
  const call = {
    stageId: 1,
    entryId: 5,
    round: 1,
    countdown: 45,
    zone: 0,
    wiring: { ...new WiringFields(), ...wiring },
  };
  return self.key(0, 'call', { call });
}

it('counts an impulse only on an armed channel, and only once', () => {
  const ride = arena().beam(1, 0).key(2, 'arm').beam(3, 1).beam(10.6031, 0).beam(20, 0).beam(30, 1);
  expect(ride.at(40).state).toBe('running');
  ride.key(70, 'arm').beam(75.4261, 1).beam(76, 1);
  expect(ride.at(99)).toMatchObject({ state: 'finished', time: 6482, total: 0 });
});

it('takes back a false start and a finish crossed too early', () => {
  const ride = arena().key(0, 'countdown').key(1, 'arm').beam(5, 0).key(7, 'cancel');
  expect(ride.at(8)).toMatchObject({ state: 'countdown', countdown: 37 });
  ride
    .beam(20, 0)
    .key(30, 'arm')
    .beam(40, 1)
    .key(42, 'cancel')
    .beam(50, 1)
    .key(80, 'arm')
    .beam(85, 1);
  expect(ride.at(99).time).toBe(6500);
});

it('starts the time when the countdown runs out, later by its pause, on the timer’s clock', () => {
  const ride = arena().key(1, 'countdown').key(10, 'pause').key(15, 'pause').key(40, 'arm');
  expect(ride.at(52)).toMatchObject({ state: 'running', time: 100 });
  ride.beam(55, 0).key(100, 'arm').beam(111.239, 1);
  expect([ride.run(200).ride(0).start, ride.at(200).time]).toEqual([ride.time(51), 6023]);
});

it('stops for a rebuilt fence, and adds the correction before the time penalties', () => {
  const ride = arena({}, { pauseChannel: 5 })
    .key(0, 'arm')
    .beam(1, 0)
    .key(20, 'refused', { fence: '3', by: 1 });
  ride.key(21, 'pause').key(22, 'corrections', { by: 1 });
  expect(ride.at(40)).toMatchObject({ state: 'paused', time: 2600 });
  ride.beam(51, 5).key(90, 'arm').beam(102.3, 1);
  expect(ride.at(200)).toMatchObject({ time: 7730, jumping: 400, timePenalties: 400 });
});

it('ends at the second refusal, and runs on when that is cleared', () => {
  const refusal = { fence: '?', by: 1 };
  const ride = arena().key(0, 'hand').key(10, 'refused', refusal).key(20, 'refused', refusal);
  expect(ride.at(30)).toMatchObject({ state: 'finished', status: 'EL' });
  expect(ride.key(31, 'refused', { ...refusal, by: -1 }).at(40)).toMatchObject({
    state: 'running',
    time: 4000,
  });
});

it('times by hand to a tenth, in local time', () => {
  const ride = arena().key(3, 'hand').key(67.89, 'hand');
  expect([ride.at(99).time, ride.run(99).ride(0).start]).toEqual([6480, '09:00:03.0000']);
});

it('counts a recalled finish by what was armed when it happened', () => {
  const ride = arena().key(0, 'arm').beam(1, 0).key(60, 'arm');
  ride.beam(30, 1, { recalled: true }, 120).beam(65.829, 1, { recalled: true }, 120);
  expect(ride.at(121)).toMatchObject({ state: 'finished', time: 6482 });
});

it('follows a timer that cancels the finish, and a time picked by the operator', () => {
  const ride = arena()
    .key(0, 'arm')
    .beam(1, 0)
    .key(2, 'arm')
    .beam(30, 1)
    .beam(30, 1, { kind: 'cancelled' }, 33);
  expect(ride.at(40).state).toBe('running');
  expect(ride.key(90, 'times', { start: ride.time(2), finish: ride.time(62.5) }).at(91).time).toBe(
    6050,
  );
});

it('arms by itself, keeps a shortest ride, and takes intermediates on other channels', () => {
  const intermediates = [{ channel: 2, trapChannel: 3, metres: 12 }];
  const ride = arena(
    {},
    {
      armWithCountdown: true,
      armFinishAfter: 20,
      shortestRide: 40,
      finishChannel: 7,
      intermediates,
    },
  );
  ride.key(0, 'countdown').beam(5, 0).beam(15, 2).beam(17, 3).beam(30, 7).beam(50, 1).beam(65, 7);
  expect([ride.at(99).time, splitsOf(ride.run(99).ride(0))]).toEqual([
    6000,
    [{ point: 1, time: 1000, speed: 360 }],
  ]);
});

it('runs on into a second phase, which a late fault in the first takes away', () => {
  const ride = arena({ scheme: 'twoPhases' }, { secondFinishChannel: 2 });
  ride
    .key(0, 'arm')
    .beam(1.005, 0)
    .key(40, 'arm')
    .beam(41.014, 1)
    .key(60, 'arm')
    .beam(65, 1)
    .beam(71.023, 2);
  expect(ride.at(80)).toMatchObject({ state: 'finished', round: 2, time: 3000 });
  for (const { phase, text } of unsentOf(ride.run(80))) ride.key(80, 'sent', { phase, ride: text });
  expect(unsentOf(ride.run(81))).toEqual([]);
  ride.key(82, 'knocked', { fence: '10', by: 1 });
  expect(ride.at(83)).toMatchObject({ round: 1, time: 4000, total: 400 });
  expect(unsentOf(ride.run(83))).toMatchObject([
    { round: 2, ride: null },
    { round: 1, ride: { knocked: ['10'] } },
  ]);
});
