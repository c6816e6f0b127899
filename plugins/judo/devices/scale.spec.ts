import { DeviceBench } from 'agon/sdk/testing';
import { calibrated, scale } from './scale';

const bytes = (text) => Buffer.from(text, 'latin1');

function reading(protocol, ...pieces) {
  const bench = new DeviceBench(scale, { settings: { protocol } });
  for (const piece of pieces) bench.receive(bytes(piece));
  return bench;
}

it.each([
  ['normal', '  72.45 kg\r\n'],
  ['normal', 'ST,GS,+  72.45kg\r\n'],
  ['normal', '72,450\r'],
  ['stathmos', '072450\x1e'],
  ['ap1', '\x06\x01\x02S  72.45kg\x62\x03\x04'],
  ['ap1', '\x06\x01\x02S  72.45kg7\x03\x04'],
  ['myWeight', '  72.45kg\r'],
])('%s reads %j as 72.45 kg, in any pieces', (protocol, frame) => {
  for (const pieces of [[frame], [...frame]])
    expect(reading(protocol, ...pieces).panels[0].main).toBe('72.45 kg');
});

it.each(['- 12.00\r', '160.2 lb\r', '5.000\r', '300.0\r'])(
  '%j is no weight, and clears the last',
  (frame) => {
    expect(reading('normal', '72.45\r', frame).panels[0].main).toBe('–');
  },
);

it('a reading lapses when the scale falls silent', () => {
  const bench = reading('normal', '72.45\r');
  bench.wait(5000);
  expect(bench.panels[0].main).toBe('–');
});

it('an AP-1 is asked each second, and its acknowledgement answered', () => {
  const bench = reading('ap1');
  bench.wait(1500);
  bench.receive(bytes('\x06'));
  expect(bench.sent.map(([byte]) => byte)).toEqual([0x05, 0x05, 0x11]);
});

it.each(['normal', 'stathmos', 'ap1', 'myWeight'])(
  '%s gets a weight from its simulator',
  (protocol) => {
    const bench = new DeviceBench(scale, { settings: { protocol }, simulator: 1 });
    bench.wait(2000);
    expect(bench.panels[0].main).toMatch(/^\d+(\.\d+)? kg$/);
  },
);

it.each([
  ['0=0.2', 40_200, 40_000],
  ['0=5 30=22 50=58 70=67', 40_000, 40_000],
  ['0=5 30=22 50=58 70=67', 71_500, 80_000],
  ['70=67 30=22', 13_000, 22_000],
])('calibrated by %s, %s g shown are %s g', (calibration, shown, real) => {
  expect(calibrated(shown, calibration)).toBe(real);
});
