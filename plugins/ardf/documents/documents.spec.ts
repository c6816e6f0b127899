import path from 'node:path';
import { documentHtml, documentLabels, documentTables } from 'agon/sdk/testing';
import { TestRace } from '../race.fixture';
import { inShownNames } from './names';

const folder = path.join(__dirname, '..');

function race() {
  const made = new TestRace();
  const cards = [
    '1@10:10 2@10:20 Z@10:30',
    '1@10:10:10 2@10:20:20 Z@10:40',
    '1@10:15 Z@10:50',
    '1@10:05 2@10:08 Z@10:10',
  ];
  cards.forEach((punches, at) =>
    made.read(at + 1, punches).enter(at + 1, { tag: at ? 'B' : 'A', unranked: at === 3 }),
  );
  return made;
}

const rowsOf = (document, options = {}) =>
  documentTables(folder, race().event, { document, options })[0].rows;
const textOf = (event, document, options) =>
  documentHtml(folder, event, { document, options })
    .replace(/<style>[^]*?<\/style>|<[^>]*>/g, ' ')
    .replaceAll('&#x27;', "'")
    .replace(/\s+/g, ' ');

it('leaves out who is out of competition, and ranks a group from 1', () => {
  const places = (options) => rowsOf('results', options).map(([place, name]) => `${place} ${name}`);
  expect(places({})).toEqual(['1 Runner 1', '2 Runner 2', '3 Runner 3']);
  expect(places({ onlyTag: 'b' })).toEqual(['1 Runner 2', '2 Runner 3']);
  expect(places({ withGuests: true })[0]).toBe('aK Runner 4');
});

it('finds who followed whom', () => {
  expect(rowsOf('following')).toEqual([['Runner 1', 'Runner 2', '1 (10 s), 2 (20 s)']]);
});

it('compares a leg with those who ran it', () => {
  const { event } = race();
  expect(textOf(event, 'sheets', { bib: 1 })).toContain("1 – 2 10:20:00 10'00 3'00 +7'00 2 / 3");
});

it('prints the codes of an unknown card', () => {
  const { event } = race().read(99, '3@10:44');
  expect(textOf(event, 'ticket', { card: 99 })).toMatch(/Unknown card Card 99 33 10:44:00/);
});

it('shows the first three, the latest arrivals and the runner just read', () => {
  expect(rowsOf('podium').map((row) => row.slice(0, 3).join(' '))).toEqual([
    'M21 1 Runner 1',
    ' 2 Runner 2',
    ' 3 Runner 3',
  ]);
  expect(rowsOf('arrivals')[1].join('|')).toBe("Runner 2|M21|2|2|40'00|+10'00|10:40:00||2");
  expect(rowsOf('lastRead')).toEqual([['aK', 'Runner 4', '2', "10'00", 'M21', '', '4']]);
});

it('lists who passed a radio-linked fox, also after the card is read', () => {
  const made = race().store({ kind: 'live', card: 1, punches: [{ code: 32, time: '10:20:00' }] });
  const tables = documentTables(folder, made.event, { document: 'radio' });
  expect(tables.map(({ title }) => title)).toEqual(['Control 2']);
  expect(tables[0].rows.map((row) => `${row[1]} ${row[3]}`)).toEqual([
    "Runner 2 20'20",
    "Runner 1 20'00",
    "Runner 4 8'00",
  ]);
});

it('fills certificates for the ranked, and a ticket of its own design', () => {
  const labels = (document) => documentLabels(folder, race().event, { document });
  expect(labels('certificates')).toHaveLength(3);
  expect(labels('certificates')[1]).toEqual(expect.arrayContaining(['Runner 2', "2 foxes\n40'00"]));
  expect(labels('ticket-design')[0]).toEqual(
    expect.arrayContaining(['Start\n1\n2\nFinish', "–\n10'00\n20'00\n30'00", 'Place 1']),
  );
});

it('prints names in the order and capitals that are set', () => {
  const made = new TestRace();
  const { event } = made;
  made.read(1, '1@10:10 Z@10:30').enter(1, { name: 'Voß', firstName: 'Ida' });
  const winner = () => documentTables(folder, event, { document: 'results' })[0].rows[0][1];
  expect(winner()).toBe('Voß Ida');
  event.run('settings.update', { values: { nameOrder: 'firstName', capitalSurnames: true } });
  expect(winner()).toBe('Ida VOSS');
  const table = { columns: [], rows: [{ name: 'Voß Ida' }] };
  expect(inShownNames(event.stage, true)(table).rows[0].name).toBe('Ida Voß');
  for (const document of ['ticket', 'bibs', 'sheets', 'ticket-design', 'result-label'])
    expect(textOf(event, document, {})).toContain('Ida VOSS');
});

it('confirms an entry with its category and card', () => {
  expect(rowsOf('entries')[1]).toEqual(['2', 'Runner 2', '', 'M21', '2', '2']);
});
