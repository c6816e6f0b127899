import { documentHtml, problemKeys, refusalOf } from 'agon/sdk/testing';
import path from 'node:path';
import { Meet } from '../meet.fixture';
import { clockText } from '../rules/time';
import { barcodeOf, testNumber } from './tests';
import { timetableOf } from './timetable';

function withCpr(settings = {}) {
  const meet = new Meet('dlrg-2026-teams', settings);
  for (const at of [0, 1]) meet.run('editGroup', { at, values: { cpr: true } });
  return meet.field(2).field(1, { ageGroup: 'AK 13/14' }, 3);
}

it('writes barcodes with their check digit', () => {
  expect([barcodeOf(42, 2, 1), barcodeOf(42, 2, 0)]).toEqual(['042217', '042209']);
});

it('fills the manikins in turn, around both kinds of break', () => {
  const meet = withCpr({
    cprBreaks: [
      { time: '8:08', minutes: 12 },
      { after: '12', time: '9:00' },
    ],
  });
  meet.run('planCpr');
  const lines = timetableOf(meet.stage).map(({ time, places }) =>
    [clockText(time), ...places.flatMap((slot) => (slot ? testNumber(meet.stage, slot) : []))].join(
      ' ',
    ),
  );
  expect(lines).toEqual(['08:00 1a 1b 1c 1d 2a', '08:20 2b 2c 2d', '09:00 3a 3b 3c 3d']);
  expect(
    documentHtml(path.join(__dirname, '..'), meet.event, { document: 'cpr-cards' }).match(/<svg/g),
  ).toHaveLength(36);
});

it('counts scanned, typed and imported results in the final result only', () => {
  const meet = withCpr();
  meet.run('scanCpr', { code: barcodeOf(1, 0, 1) });
  meet.run('enterCpr', { entry: meet.who(1).id, member: 1, text: '0' });
  meet.importSheet('Startnummer;HLW\n1b;200\n1c;n.a.');
  expect(meet.totals()[0]).toEqual([1, '1', 40000]);
  expect(meet.totals({ upTo: 2 })[0][2]).toBe(0);
  expect(problemKeys(refusalOf(() => meet.run('scanCpr', { code: '042218' })))).toEqual([
    'cpr.badCode',
  ]);
});
