import { bytesOf } from 'agon/sdk';
import { decodeCapture, DeviceBench, readCapture, referenceFile } from 'agon/sdk/testing';
import { sportIdent } from './driver';
import { COMMAND, encodeFrame, Framer } from './frame';
import { ROLE_BYTES, stationOf } from './station';

const file = (name) => referenceFile('ardf', 'sportident', name);
const json = (name) => JSON.parse(file(name).toString());
const decode = (name) => decodeCapture(sportIdent, file(`${name}.hex`), {}).map(({ data }) => data);

/** The expected files write null for what is empty, and an SI-5's times as `start12`. */
function asStored({ station: _, ...expected }) {
  const pairs = Object.entries(expected).filter(([, value]) => value !== null);
  const stored = pairs.map(([key, value]) =>
    key.endsWith('12') ? [key.slice(0, -2), { time12: value }] : [key, value],
  );
  return { kind: 'card', ...Object.fromEntries(stored) };
}

it.each(['si5-304243', 'si6-821003', 'si9-1061511', 'si10-7773810', 'siac-8636382'])(
  'decodes %s',
  (name) => {
    expect(decode(name)).toEqual([asStored(json(`${name}.expected.json`))]);
  },
);

it.each(json('card-images.json').map((image) => [image.name, image]))(
  'decodes the image %s',
  (_, { blocks, expected }) => {
    const bench = new DeviceBench(sportIdent);
    for (const [block, hex] of Object.entries(blocks))
      bench.receive(
        encodeFrame({
          command: COMMAND.si8,
          data: [0, 1, Number(block), ...bytesOf(hex as string)],
        }),
      );
    expect(bench.observed.map(({ data }) => data)).toEqual([asStored(expected)]);
  },
);

it('holds the recorded exchange with a BSM8, command for command', () => {
  const chunks = readCapture(file('siac-8636382.hex'));
  const bench = new DeviceBench(sportIdent);
  const received = chunks.filter(({ way }) => way === 'in').map(({ hex }) => bytesOf(hex));
  for (const bytes of received) bench.receive(bytes);
  expect(bench.sent).toEqual(
    chunks.filter(({ way }) => way === 'out').map(({ hex }) => bytesOf(hex)),
  );
  const framer = new Framer();
  const [, settings] = received.flatMap((bytes) => framer.push(bytes, 0)) as { data: number[] }[];
  const { station } = json('siac-8636382.expected.json');
  const read = stationOf(settings.data.slice(3));
  expect([
    read.serial,
    read.firmware,
    read.pointer,
    ROLE_BYTES[read.role],
    read.code,
    read.protocol,
    read.minutes,
    read.model,
  ]).toEqual([
    station.serial,
    station.firmware,
    station.backupPointer,
    station.mode,
    station.code,
    station.protocolByte,
    station.activeMinutes,
    'BSM8',
  ]);
});

it('decodes a backup', () => {
  const { station, records } = json('backup-check-station.expected.json');
  expect(
    decode('backup-check-station').map(({ card, punches }) => ({ card, ...punches[0] })),
  ).toEqual(records.map((record) => ({ ...record, code: station })));
});

it('decodes live punches', () => {
  for (const { frame, expected } of json('autosend-punches.json')) {
    const [{ data }] = decodeCapture(sportIdent, bytesOf(frame), {});
    const { card, punches, address, role } = data as never as { card; punches; address; role };
    expect({ card, ...punches[0], address, mode: ROLE_BYTES[role] }).toEqual(expected);
  }
});

it('takes every station reply but the one with a wrong check sum', () => {
  for (const { frame, meaning } of json('station-replies.json')) {
    const frames = new Framer()
      .push(bytesOf(frame), 0)
      .filter((heard) => typeof heard !== 'number');
    expect(frames.map(encodeFrame)).toEqual(/wrong CRC/.test(meaning) ? [] : [bytesOf(frame)]);
  }
});
