import { documentHtml } from 'agon/sdk/testing';
import { join } from 'node:path';
import { Class, judges, refused } from '../trial.fixture';

const html = (own, document, options = {}) =>
  documentHtml(join(__dirname, '..'), own.event, { document, options, stageId: own.stage.id });

const words = (page) =>
  page
    .replace(/<(style|head)>[^]*?<\/\1>/g, '')
    .replace(/<[^>]+>/g, ' ')
    .replace(/\s+/g, ' ');

/** For each sheet, the top left corner of each label. */
const corners = (page) =>
  page
    .split('<section class="sheet">')
    .slice(1)
    .map((sheet) =>
      [...sheet.matchAll(/class="label[^"]*" style="left: ([\d.]+)mm; top: ([\d.]+)mm/g)].map(
        ([, x, y]) => [+x, +y],
      ),
    );

function finished(count) {
  const one = Class.of('rally-vdh-2027', 'RO 1').start(
    ...Array.from({ length: count }, (_, at) => `n${at}`),
  );
  one.order.forEach(({ number }, at) => one.enter(number, `${100 - at} 3:00`));
  return one;
}

it('prints Swiss stickers by licence, counting the disqualified among the starters but no no-show', () => {
  const one = Class.of('obedience-tkamo', 'OB 1');
  one.start(...['333', '117', '91', '5'].map((licence) => ({ name: `n${licence}`, licence })));
  one
    .enter('n91', '8 8 8 8 8 8 8 9 9')
    .enter('n117', 'dis Aggression')
    .enter('n333', '9 9 9 9 9 9 9 9 10');
  expect(refused(() => one.run('close', {}, { confirm: false }))).toEqual(['closing.absent']);
  one.run('close');
  expect(one.labels('stickers-swiss').map((texts) => texts.slice(-4).join(' '))).toEqual([
    'v / exc / ecc 262.00 2. / 3 91',
    'DIS 0.00 / 3 117',
    'v / exc / ecc 290.00 1. / 3 333',
  ]);
});

it('sets stickers true to their stock, and starts on a part-used sheet', () => {
  const [first, second] = corners(html(finished(20), 'stickers-et19'));
  expect([first[18], second]).toEqual([[5, 276], [[5, 6]]]);
  const used = corners(html(finished(7), 'stickers-l6031', { startAt: 29 }));
  expect(used.map(({ length }) => length)).toEqual([4, 3]);
});

it('puts places on stickers and certificates only once the class is closed', () => {
  const one = finished(2);
  const places = () =>
    ['stickers-et19', 'certificates'].map((id) => one.labels(id)[1].includes('Place 2'));
  expect(places()).toEqual([false, false]);
  one.run('close');
  expect(places()).toEqual([true, true]);
  expect(one.labels('certificates', { blank: true })[1].join()).not.toMatch(/Place|points/);
});

it('gives a Hoopers sticker every run with its judges, and none to a team that never came', () => {
  const one = Class.of('hoopers-vdh-2023', 'H1', { judges: judges(2), eventNumber: '4711' }).start(
    'a',
    'b',
  );
  one.enter('a', '5', 'ob').run('close');
  expect(one.labels('stickers-et20')).toEqual([
    [
      '01/06/2030 · Event no. 4711',
      'Hoopers H1: V5 · o.B.',
      'Place 1',
      'Judge: Erste (R1), Zweite (R2)',
      'Dog · 101',
    ],
  ]);
});

it('fills in a Rally sheet for each team and reserve', () => {
  const two = Class.of('rally-vdh-2022', 'RO 2');
  two.start(
    { name: 'a', shoulder: 45, food: true, adaptation: 'No down' },
    { name: 'r', status: 'waiting' },
  );
  two.run('signs', { signs: '214c Own turn' });
  const text = words(html(two, 'rally-sheets', { withReserves: true }));
  expect(text).toContain('Jump height: 30 cm Time limit: 4:00 Food No down');
  expect(text.match(/1 214c Own turn/g)).toHaveLength(2);
});

it('adds up the statistics over classes, youth and typed-in figures, as shares of those who started', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a', 'b', 'c', 'd', {
    name: 'y',
    youth: true,
  });
  one
    .enter('a', '95 3:00')
    .enter('b', '85 3:00')
    .enter('c', 'dis')
    .enter('d', 'dns')
    .enter('y', '90 3:00');
  one.event.run('record.add', {
    list: 'others',
    values: { name: 'RO FCI', discipline: 'rally', entered: 4, counts: 'v=3, G=1' },
  });
  const text = words(html(one, 'statistics'));
  expect(text).toContain('Entered Started V SG G Best Teilg nb DIS dns');
  expect(text).toContain(
    'RO 1 4 3 1 33.3 % 1 33.3 % 0 0 0 0 1 33.3 % 1 RO 1 · Youth 1 1 1 100.0 %',
  );
  expect(text).toContain('Total 9 8 5 62.5 % 1 12.5 % 1 12.5 % 0 0 0 1 12.5 % 1');
});

it('shows who is in the ring and the next three', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1')
    .start(...'abcdef')
    .enter('a', '90 3:00');
  const [turns, ranking] = one.tables('ring');
  expect(turns.rows.map((row) => row.slice(0, 2).join(' '))).toEqual([
    'In the ring 102',
    'Next 103',
    'Next 104',
    'Next 105',
  ]);
  expect(ranking.rows).toHaveLength(1);
});

it('writes a confirmation with the start time, and a refusal only to the refused', () => {
  const one = Class.of('obedience-fci', 'OB 1').start(
    { name: 'Tann', street: 'Auweg 1', postcode: '8000', town: 'Au' },
    { name: 'Voss', reply: 'refused' },
  );
  one.run('time', { part: 'first', text: '9' });
  const [yes, no] = ['confirmation', 'refusal'].map((letter) =>
    words(html(one, 'letters', { letter })),
  );
  expect(yes).toMatch(/Tann Auweg 1 8000 Au .* Start 09:00/);
  expect([yes.includes('Voss'), no.includes('Voss'), no.includes('Tann')]).toEqual([
    false,
    true,
    false,
  ]);
});

it('gives a certificate the event’s own title and lines', () => {
  const one = Class.of('rally-vdh-2027', 'RO 1').start('a').enter('a', '95 20000');
  const texts = () => JSON.stringify(one.labels('certificates'));
  expect(texts()).toMatch(/Certificate.*Test event/);
  one.set({ certificateTitle: 'Award', firstLine: 'Winter Cup', secondLine: 'Day two' });
  expect(texts()).toMatch(/Award.*Winter Cup.*Day two/);
});

it('has three languages in a Swiss timetable, legend and certificate', () => {
  const one = Class.of('obedience-tkamo', 'OB 1').start('a').enter('a', '9 9 9 9 9 9 9 9 9');
  one.run('time', { part: 'first', text: '9' });
  expect(JSON.stringify(one.tables('draw'))).toMatch(/Horaire.*Prima partenza/);
  expect(JSON.stringify(one.tables('standings'))).toMatch(/très bon.*Provvisorio/);
  expect(JSON.stringify(one.labels('certificates'))).toContain('Urkunde / Diplôme / Diploma');
});
