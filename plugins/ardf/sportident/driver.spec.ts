import { bytesOf, hexOf } from 'agon/sdk';
import { DeviceBench, hallOf, newEvent } from 'agon/sdk/testing';
import fc from 'fast-check';
import ardf from '../index';
import { TestRace } from '../race.fixture';
import { clockText } from '../race/clock';
import { runsOf } from '../race/runs';
import { readoutView } from '../views/readout';
import { sportIdent } from './driver';
import { COMMAND, crcOf, encodeFrame } from './frame';
import { SimulatedStation } from './simulated-station';
import { backupRecord, clockBytes, stationOf } from './station';

/** The driver and a station, with everything from the station passed through `cable`. */
function wired(cable = (bytes) => [bytes]) {
  const bench = new DeviceBench(sportIdent, { now: new Date(2030, 5, 1, 9).getTime() });
  const line = [];
  const station = new SimulatedStation({
    get now() {
      return bench.now;
    },
    send: (bytes) => line.push(...cable(bytes)),
  });
  let heard = 0;
  const settle = () => {
    while (heard < bench.sent.length || line.length > 0) {
      if (heard < bench.sent.length) station.receive(bench.sent[heard++]);
      else bench.receive(line.shift());
    }
  };
  settle();
  return { bench, station, settle };
}

const content = (card, length = 3) => ({
  card,
  weekday: 6,
  finish: 44_000,
  punches: Array.from({ length }, (_, at) => [31 + (at % 200), 43_100 + at] as const),
});

it('agrees with the bytes of real stations', () => {
  expect(crcOf([...bytesOf('53 00 05 01 0F B5 00 00 1E 08')])).toBe(0x2c12);
  const data = clockBytes(new Date(2026, 5, 13, 14, 5, 30).getTime());
  expect(hexOf(encodeFrame({ command: COMMAND.setClock, data }))).toBe(
    '02 F6 07 1A 06 0D 0D 1D 6A 00 FF F5 03',
  );
  expect(backupRecord([...bytesOf('04 97 D8 69 69 56 B9 B3')], 2)).toMatchObject({
    card: 438_872,
    punches: [{ date: '2026-05-20', time: '18:10:01' }],
  });
});

it.each([
  [304_243, 30],
  [821_003, 64],
  [16_711_680, 192],
  [1_061_511, 50],
  [2_071_338, 30],
  [4_639_749, 20],
  [9_000_001, 128],
])('reads a full card %i in any pieces, and stores it once, before the beep', (card, length) => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 140 }), (size) => {
      const { bench, station, settle } = wired((bytes) =>
        Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.slice(at * size, (at + 1) * size),
        ),
      );
      for (let reads = 0; reads < 2; reads++) {
        station.insert(content(card, length));
        settle();
      }
      expect(station.acknowledged).toEqual([card, card]);
      expect(bench.observed).toHaveLength(1);
      expect(
        bench.observed[0].data.punches.map(({ code, time, time12 }) => [code, time ?? time12]),
      ).toEqual(
        content(card, length).punches.map(([code, time]) => [
          code,
          clockText(card < 500_000 ? time % 43_200 : time),
        ]),
      );
      const stored = bench.effects.findIndex(({ type }) => type === 'observe');
      expect(
        bench.effects.findIndex((effect) => effect.type === 'send' && hexOf(effect.bytes) === '06'),
      ).toBeGreaterThan(stored);
    }),
    { numRuns: 8 },
  );
});

it('neither stores nor acknowledges a corrupted read, and takes the card when it is put in again', () => {
  fc.assert(
    fc.property(fc.nat(2), fc.nat(), fc.integer({ min: 1, max: 255 }), (frame, at, flip) => {
      let count = -2;
      const { bench, station, settle } = wired((bytes) => [
        count++ === frame ? bytes.with(at % bytes.length, bytes[at % bytes.length] ^ flip) : bytes,
      ]);
      station.insert(content(8_000_001));
      settle();
      bench.wait(3000);
      settle();
      expect([bench.observed, station.acknowledged]).toEqual([[], []]);
      station.insert(content(8_000_001));
      settle();
      expect(bench.observed).toMatchObject([{ data: { card: 8_000_001, punches: { length: 3 } } }]);
    }),
  );
});

it('asks for a card that was pulled too early', () => {
  const { bench, station, settle } = wired();
  station.insert(content(8_000_001));
  station.pull();
  settle();
  expect([bench.observed, bench.problem.message.key]).toEqual([[], 'si.insertAgain']);
});

it('tries both speeds before it says that no station answers', () => {
  const bench = new DeviceBench(sportIdent);
  bench.wait(5500);
  expect(bench.effects.flatMap((effect) => (effect.type === 'baud' ? effect.baud : []))).toEqual([
    4800, 38_400,
  ]);
  expect(bench.problem.message.key).toBe('si.noStation');
});

it('programmes a coupled station, saves its backup before erasing, and returns to reading cards', () => {
  const { bench, station, settle } = wired();
  station.coupled.aheadMs = 3_600_000;
  for (let at = 0; at < 40; at++) station.punchFox(8_000_000 + at, '2030-06-01', 43_190 + at);
  bench.request('programme', {
    coupled: true,
    role: 'finish',
    code: 300,
    minutes: 600,
    erase: true,
  });
  settle();
  expect(stationOf(station.coupled.memory)).toMatchObject({
    role: 'finish',
    code: 300,
    minutes: 600,
  });
  expect([station.coupled.aheadMs, station.coupled.backup, bench.problem]).toEqual([0, [], null]);
  expect(bench.panels[1].lines).toContainEqual({ key: 'si.clock', params: { seconds: 3600 } });
  expect(bench.observed).toHaveLength(40);
  expect(bench.observed[39].data.punches).toMatchObject([{ code: 31, time: '12:00:29' }]);
  expect(hexOf(bench.sent.at(-1))).toBe('FF 02 F0 01 4D 6D 0A 03');
});

it('sends nothing over a radio link, and notices lost punches', () => {
  const bench = new DeviceBench(sportIdent, { settings: { listenOnly: true } });
  for (const address of [0, 24])
    bench.receive(
      encodeFrame({
        command: COMMAND.punch,
        data: [0, 31, 0, 0x7b, 0, 1, 12, 0x90, address, 0, 0, 1, address],
      }),
    );
  expect([bench.sent, bench.observed.length, bench.problem.message.params]).toEqual([
    [],
    2,
    { code: 31, count: 2 },
  ]);
});

it('plays a rehearsal with its simulator', () => {
  const event = newEvent(ardf, { preset: 'sprint', entries: 8 });
  event.draw();
  const view = sportIdent.outlook(hallOf(ardf, event.state) as never, String);
  const bench = new DeviceBench(sportIdent, { simulator: 1, outlooks: [{ eventId: '', view }] });
  bench.wait(30_000);
  for (const observed of bench.observed)
    event.run('observation.add', { device: 'sportident', ...observed });
  expect(runsOf(event.stage).filter(({ count, finish }) => count > 0 && finish)).toHaveLength(8);
});

it('shows one card that is only looked at, without storing it or beeping', () => {
  const { bench, station, settle } = wired();
  const insert = (card) => {
    station.insert(content(card));
    settle();
  };
  bench.request('look');
  insert(8_000_001);
  expect(bench.panels.at(-1)).toMatchObject({ main: '8000001', lines: { length: 4 } });
  insert(8_000_002);
  bench.request('look');
  bench.wait(21_000);
  insert(8_000_003);
  expect(bench.observed.map(({ data }) => data.card)).toEqual([8_000_002, 8_000_003]);
  expect(station.acknowledged).toEqual([8_000_002, 8_000_003]);
});

describe('a card entered in two races of a day', () => {
  function readInto(afternoon, punch?) {
    const races = [{}, afternoon].map((own) => new TestRace({ raceDate: '2030-06-01', ...own }));
    const { bench, station, settle } = wired();
    for (const race of races) race.enter(8_000_001, { fixedStart: '11:00' });
    bench.outlooks = races.map(({ event }, at) => ({
      eventId: String(at),
      view: sportIdent.outlook(hallOf(ardf, event.state) as never, String),
    }));
    if (punch) punch({ station, bench });
    else station.insert(content(8_000_001));
    settle();
    for (const race of races) for (const { data } of bench.observed) race.store(data);
    return races;
  }
  const asked = ({ event }) => readoutView(event.stage, String).asked;
  function answer(races) {
    for (const [at, race] of races.entries()) {
      const [{ observationIds, runner }] = asked(race);
      race.command('claimRead', { entryIds: [runner.id], observationIds, counts: at === 1 });
    }
  }
  const statuses = (races) => races.map(({ runs }) => runs[0].status);

  it('goes by the windows where they tell', () => {
    const races = readInto({ windowBegin: '14:00' });
    expect(races.flatMap(asked)).toEqual([]);
    expect(races.map(({ runs }) => runs[0].count)).toEqual([3, 0]);
  });

  it('counts in neither until the desk has said where', () => {
    const races = readInto({ windowBegin: '11:00' });
    expect(statuses(races)).toEqual(['OUT', 'OUT']);
    answer(races);
    expect(statuses(races)).toEqual(['OUT', 'OK']);
    expect(races.flatMap(asked)).toEqual([]);
  });

  /** A radio punch on Saturday at 11:58:20 and so many seconds. */
  const radio = (code, seconds) => {
    const data = [0, code, 0, 0x7a, 0x12, 0x01, 0x0c, 0xa8, 0x5c + seconds, 0, 0, 1, 0];
    return encodeFrame({ command: COMMAND.punch, data });
  };

  it('asks once about all radio punches', () => {
    const races = readInto({ windowBegin: '11:00' }, ({ bench }) => {
      for (const at of [0, 1]) bench.receive(radio(31 + at, at));
    });
    const counts = () => races.map(({ runs }) => runs[0].stamps.length);
    expect(counts()).toEqual([0, 0]);
    expect(asked(races[0])).toMatchObject([{ isCard: false, from: '11:58:20', to: '11:58:21' }]);
    answer(races);
    expect(counts()).toEqual([0, 2]);
  });

  it('lets the card answer for the radio punches that it holds', () => {
    const races = readInto({ windowBegin: '11:00' }, ({ station, bench }) => {
      bench.receive(radio(31, 0));
      station.insert(content(8_000_001));
    });
    expect(asked(races[0])).toMatchObject([{ isCard: true }]);
    answer(races);
    expect(races.map(({ runs }) => runs[0].count)).toEqual([0, 3]);
    expect(races.flatMap(asked)).toEqual([]);
  });
});
