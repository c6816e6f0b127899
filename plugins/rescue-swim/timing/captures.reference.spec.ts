import { groupBy } from 'agon/sdk';
import { decodeCapture, referenceFile } from 'agon/sdk/testing';
import { swissTiming } from './driver';
import type { Finish } from './frames';
import { candidatesIn } from './review';

it.each([
  ['DMM2019-Samstag', 970],
  ['DM2010', 1066],
  ['DEM2021-Samstag', 168],
])('decodes %s to its %i finishes, and proposes the last of each lane', (name, count) => {
  const observed = decodeCapture(
    swissTiming,
    referenceFile('rescue-swim', 'timing', `${name}.serial`),
    {},
  );
  expect(new Set(observed.map(({ key }) => key)).size).toBe(observed.length);
  const finishes = observed.map(({ data }) => data as Finish);
  const timed = ({ mark }) => mark === 'time';
  expect(finishes.filter(timed)).toHaveLength(count);
  const lines = [...groupBy(finishes, ({ event, heat, lane }) => `${event};${heat};${lane}`)]
    .filter(([, own]) => own.some(timed))
    .map(
      ([place, own]) =>
        `${place};${candidatesIn(own, own[0].lane).at(-1)?.time};${own
          .filter(timed)
          .map(({ time }) => time)
          .join(' ')}`,
    );
  const expected = String(referenceFile('rescue-swim', 'timing', `${name}.expected.csv`))
    .trim()
    .split(/\r?\n/)
    .slice(1);
  expect(lines.sort()).toEqual(expected.sort());
});
