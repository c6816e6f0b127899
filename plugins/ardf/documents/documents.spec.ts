import path from 'node:path';
import { documentHtml, documentTables } from 'agon/sdk/testing';
import { TestRace } from '../race.fixture';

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
