import { documentLabels } from 'agon/sdk/testing';
import { evening, FOLDER, refused } from '../../../test/support/quoits';
import { textWidth } from '../text-width';
import { checkedDesign, DesignItem } from './design';
import { fitText, merge } from './layout';
import { STOCKS } from './stocks';

it('has only stocks that fit their paper, and refuses one that does not', () => {
  for (const stock of Object.values(STOCKS))
    expect(checkedDesign({ name: 'x', stock }).stock).toEqual(stock);
  expect(
    refused(() => checkedDesign({ name: 'x', stock: { ...STOCKS['Et 19'], rows: 20 } })),
  ).toEqual(['design.offPaper']);
});

it('merges in one pass, and leaves an unknown field to be seen', () => {
  expect(merge('{a} {b} {c} {constructor}', { a: '{b} $&', b: '2' })).toBe(
    '{b} $& 2 {c} {constructor}',
  );
});

it.each(['Bo', 'Marie-Christine de la Tour du Pin-Chambly', 'W'.repeat(200), 'a\nb\nc\nd'])(
  'keeps %j inside its box',
  (text) => {
    const { size, lines } = fitText({ ...new DesignItem(), width: 50, height: 10, size: 20 }, text);
    const em = (size * 25.4) / 72;
    expect(size).toBeLessThanOrEqual(20);
    expect(Math.max(...lines.map(textWidth)) * em).toBeLessThanOrEqual(50);
    expect(lines.length * em).toBeLessThanOrEqual(10);
    expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  },
);

it('gives certificates by place, to a part of the field, or blank', () => {
  const { event, play } = evening([
    { name: 'A', club: 'Hill' },
    'B',
    'C',
    { name: 'D', club: 'hill' },
    { name: 'E', status: 'waiting' },
  ]);
  play(1, 'A-B', '9:21');
  play(1, 'C-D', '21:20');
  const printed = (options) =>
    documentLabels(FOLDER, event, { document: 'certificates', options }).map((texts) =>
      [texts[2], texts.find((text) => text.startsWith('Place'))].join(),
    );
  expect(printed({})).toEqual(['B,Place 1', 'C,Place 2', 'D,Place 3', 'A,Place 4']);
  expect(printed({ upToPlace: 2 })).toEqual(['B,Place 1', 'C,Place 2']);
  expect(printed({ group: 'Hill', order: 'name' })).toEqual(['A,Place 4', 'D,Place 3']);
  expect(printed({ fromNumber: 4, withReserves: true, blank: true })).toEqual(['D,', 'E,']);
});
