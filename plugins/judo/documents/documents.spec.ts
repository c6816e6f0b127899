import { documentLabels, documentTables, newEvent } from 'agon/sdk/testing';
import judo from '..';
import { contestsOf } from '../contest/contests';
import { onEvent } from '../day.fixture';

const folder = `${__dirname}/..`;

/** Each category is a single contest, won by the club named first. */
function finished() {
  const event = newEvent(judo, { settings: { system: 'pool', mats: 1 } });
  const entries = ['AB', 'BA', 'CD', 'ED'].flatMap((clubs, at) =>
    [...clubs].map((club, side) => ({
      competition: `Men-6${at}`,
      values: { name: `${club}${at}`, club, drawNumber: side + 1 },
    })),
  );
  event.import({ entries });
  onEvent(event, 'drawAll');
  onEvent(event, 'balance');
  const schedule = documentTables(folder, event, { document: 'schedule' })[0].rows;
  const texts = ['100-000 1:00', '100-000 2:00', '001-000 5:00 gs', '-F'];
  for (const stage of event.stages) event.enter(contestsOf(stage)[0].id, texts.shift());
  return {
    event,
    schedule,
    rows: (document) =>
      documentTables(folder, event, { document })[0].rows.map((row) => row.join(' ')),
  };
}

it('the medal table goes by gold, then silver, and equal rows share a rank', () => {
  expect(finished().rows('medals')).toEqual([
    '1 A 1 1 0 2',
    '1 B 1 1 0 2',
    '3 C 1 0 0 1',
    '3 E 1 0 0 1',
    '5 D 0 2 0 2',
  ]);
});

it('the statistics count wins by kind, and the mean time of what was fought', () => {
  expect(finished().rows('statistics')[0]).toBe('Men 8 4 2 0 1 0 0 1 0 1 2:40');
});

it('the schedule gives each group its time', () => {
  expect(finished().schedule.map(([, time]) => time)).toEqual(['10:00 – 10:08', '10:08 – 10:16']);
});

it('a card has its number in four digits', () => {
  expect(documentLabels(folder, finished().event, { document: 'start-cards' })[0]).toContain(
    '0001',
  );
});
