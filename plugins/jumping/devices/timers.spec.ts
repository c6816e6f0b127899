import { DeviceBench } from 'agon/sdk/testing';
import { ticksOf } from '../rules/time';
import { alge, algeChecksum } from './alge';
import { latin1 } from './lines';
import { racetime, rei2 } from './microgate';
import { SimulatedTimer } from './simulated-timer';
import { cp520, pocketPro, thcom, thcomChecksum } from './tag-heuer';
import { timerDriver } from './timer';

function connect(dialect, settings = {}) {
  const bench = new DeviceBench(timerDriver(dialect), { settings });
  return {
    bench,
    hear: (...lines) => {
      for (const line of lines) bench.receive(latin1(line));
      return bench.observed.map(({ data }) => data);
    },
    sent: () => bench.sent.map((bytes) => Buffer.from(bytes).toString('latin1')),
  };
}

describe('THCOM08', () => {
  const START = 'TN   12    7  1 14:03:22.48170  9820';
  const FINISH = 'TN   12    7  4 14:04:31.20960  9820';

  it('has the known checksums', () => {
    const known = {
      '#WC 001': '014B',
      '#WC 002': '014C',
      '#WC 008 01': '01D3',
      '#WP 120 5': '01AF',
      [START]: '0692',
      [FINISH]: '0693',
    };
    expect(Object.keys(known).map(thcomChecksum)).toEqual(Object.values(known));
  });

  it('reads frames with and without a checksum, merged, and among other lines', () => {
    expect(
      connect(thcom).hear(
        `OP 01\r\n${START}\t0692\r\n&S 1\r\n${FINISH}\r`,
        '\nTN    0    1 M4 14:05:00.00001  9820\r\n',
      ),
    ).toMatchObject([
      { kind: 'new', channel: 1, usual: 'start', time: '14:03:22.4817', sequence: 7, bib: 12 },
      { kind: 'new', channel: 4, usual: 'finish', time: '14:04:31.2096', byHand: false },
      { channel: 4, time: '14:05:00.00001', byHand: true },
    ]);
  });

  it('stores an impulse once, however it is renumbered or recalled, and its cancellation', () => {
    const lines = ['TN', 'T*', 'AN', 'TC'].map((head) => `${head}${START.slice(2)}\r\n`);
    expect(
      connect(thcom)
        .hear(...lines)
        .map(({ kind }) => kind),
    ).toEqual(['new', 'cancelled']);
  });

  it.each([
    ['a wrong checksum', `${FINISH}\t0692\r\n`, 'timer.damaged'],
    ['a gap in the sequence', 'TN   12    9  1 14:05:00.00000  9820\r\n', 'timer.lost'],
  ])('asks for the memory after %s', (_, line, key) => {
    const { bench, hear, sent } = connect(thcom, { sendsChecksums: false });
    hear(`${START}\r\n`);
    bench.wait(60_000);
    hear(line);
    expect([bench.problem.message.key, sent()]).toEqual([key, ['#DL 0\r\n', '#DL 0\r\n']]);
    expect(hear(`DS 01\r\n${FINISH}\r\nDE 01\r\n`).at(-1)).toMatchObject({
      channel: 4,
      recalled: true,
    });
  });

  it('changes the timer only when the operator asks', () => {
    const { bench, sent } = connect(thcom, { recallsAtOnce: false });
    bench.wait(5000);
    bench.request('openRun');
    bench.request('synchronise', { syncMinute: '09:30', syncDay: '2030-06-21' });
    expect(sent()).toEqual([
      '#WC 002\t014C\r\n',
      expect.stringMatching(/^#WC 007 02 09:30 21\/06\/30\t/),
    ]);
  });
});

describe('ALGE', () => {
  const LINE = ' 0035 C0  21:46:36.3910 00';

  it('checks a Timy’s checksum', () => {
    expect(algeChecksum(LINE)).toBe('>0');
    const { bench, hear } = connect(alge);
    expect([hear(`${LINE}>1\r`), bench.problem.message.key]).toEqual([[], 'timer.damaged']);
    expect(hear(`${LINE}>0\r`)).toMatchObject([
      { channel: 0, usual: 'start', time: '21:46:36.3910', bib: 35 },
    ]);
  });

  it('takes an impulse without a valid bib, and no running time or bib line', () => {
    const lines = [
      '07:50:40.2',
      'n0012',
      '?0300 c1M 08:53:39,49   00',
      'm0002 C2  08:54:00.1000 00',
      ' 0002 RT  00:01:04.82   00',
    ];
    expect(connect(alge).hear(...lines.map((line) => `${line}\r`))).toMatchObject([
      { kind: 'new', usual: 'finish', byHand: true, time: '08:53:39.4900' },
      { kind: 'new', channel: 2, recalled: true },
      { kind: 'net', time: '00:01:04.8200', bib: 2 },
    ]);
  });
});

it('reads the Microgate, CP520 and Pocket Pro lines by their columns', () => {
  const rei = (head, flag) =>
    `${head.padEnd(12)}00012000${'255'.padStart(9, '0')}${flag}1404312096 \r\n`;
  expect(connect(rei2).hear(rei('\x10', '0'), rei('\x14', '0'), rei('\x10', 'a'))).toMatchObject([
    { kind: 'new', usual: 'finish', time: '14:04:31.2096', bib: 12 },
    { kind: 'cancelled' },
  ]);
  expect(connect(racetime).hear('0120 00014:03:22.481  \r')).toMatchObject([
    { usual: 'start', time: '14:03:22.4810' },
  ]);
  expect(connect(cp520).hear(`${'T'.padEnd(12)}02     3:22.481   \r`)).toMatchObject([
    { channel: 2, time: '00:03:22.4810' },
  ]);
  expect(
    connect(pocketPro).hear('RR 0001 0012 00:01:08.72000\r\nRR 0000 9999 00:00:00.00000\r\n'),
  ).toMatchObject([{ kind: 'net', time: '00:01:08.7200', bib: 12 }]);
});

it.each([alge, thcom, rei2, racetime, cp520])('$id understands its simulator', (dialect) => {
  const { hear } = connect(dialect);
  const timer = new SimulatedTimer(dialect, hear);
  timer.trip(dialect.start, ticksOf('14:03:22.481'));
  timer.trip(dialect.finish, ticksOf('14:04:31.209'));
  expect(hear().map(({ usual, time }) => `${usual} ${time}`)).toEqual([
    'start 14:03:22.4810',
    'finish 14:04:31.2090',
  ]);
});
