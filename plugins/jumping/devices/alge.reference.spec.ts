import { DeviceBench, referenceFile } from 'agon/sdk/testing';
import { agon, fileOf } from '../../../test/support/program';
import { BLANK, elapsedOf } from '../rules/ride';
import { hundredthsOf, secondsText, ticksOf } from '../rules/time';
import { alge } from './alge';
import { latin1 } from './lines';
import { timerDriver } from './timer';

const textOf = (name) => Buffer.from(referenceFile(`jumping/${name}`)).toString('latin1');
const capture = () => textOf('alge-tdc8001-capture.txt');

it('gives all 126 net times of a TdC 8001 from its starts and finishes', () => {
  const bench = new DeviceBench(timerDriver(alge));
  const derived = [];
  for (const [at, line] of capture().split('\n').entries()) {
    const before = bench.observed.length;
    bench.receive(latin1(`${line}\r`));
    const data = bench.observed.map((observed) => observed.data);
    if (data.length === before || data.at(-1).kind !== 'net') continue;
    const { bib } = data.at(-1);
    const [start, finish] = ['start', 'finish'].map(
      (usual) =>
        data.findLast((one) => one.bib === bib && one.usual === usual && one.kind !== 'cancelled')
          .time,
    );
    derived.push(
      [at + 1, bib, start, finish, secondsText(elapsedOf({ ...BLANK, start, finish }))].join(';'),
    );
  }
  const expected = textOf('alge-tdc8001-capture.expected.csv').trim().split(/\r?\n/).slice(1);
  expect(expected).toHaveLength(126);
  expect(derived).toEqual(expected);
});

it('decodes the capture on the command line, with either line end', () => {
  const [withLf, withCr] = [capture(), capture().replaceAll('\n', '\r')].map((text) =>
    agon(['decode', fileOf('capture.txt', text), '--device', 'alge'])
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
  const count = (kind) => withLf.filter((one) => one.kind === kind).length;
  expect(withCr).toEqual(withLf);
  expect([count('new'), count('corrected'), count('net')]).toEqual([130 + 124 + 43 + 2, 2, 126]);
});

it('reads a printed ranking as net times, and no impulse', () => {
  const bench = new DeviceBench(timerDriver(alge));
  bench.receive(latin1(textOf('alge-tdc8001-ranking.txt')));
  expect(
    bench.observed.map(({ data }) => [
      data.kind,
      data.bib,
      hundredthsOf(ticksOf(data.time)),
      data.rank,
    ]),
  ).toEqual([
    ['net', 1, 1339, 1],
    ['net', 2, 1368, 2],
    ['net', 4, 1389, 3],
    ['net', 3, 1405, 4],
  ]);
});
