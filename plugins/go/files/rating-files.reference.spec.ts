// OpenGotha's own exports of one event, and the three federations' rating lists.

import { decodeText, entriesOf } from 'agon/sdk';
import { importEvent, referenceFile, writeFormat } from 'agon/sdk/testing';
import go from '../index';

const juvisy = () => importEvent(go, referenceFile('go', 'juvisy-2019.xml'));
const linesOf = (bytes) => decodeText(bytes, 'iso-8859-15').text.split('\n').filter(Boolean);
const rowsOf = (lines) => lines.filter((line) => !line.startsWith(';'));
const gamesOf = ({ stage }) =>
  stage.rounds
    .flatMap(({ games }) => games)
    .map((game) => {
      const names = entriesOf(game).map((id) => stage.entrant(id).name);
      return [game.round, ...names, game.fields.handicap, game.result.verdict].join();
    })
    .sort();

it('writes the .h9 file with the same values, and adds PINs and the host country', () => {
  const ours = linesOf(writeFormat(juvisy(), 'h9'));
  const theirs = linesOf(referenceFile('go', 'juvisy-2019.h9'));
  // OpenGotha leaves a shared place blank, and Juvisy has none.
  expect(rowsOf(ours).map((row) => row.replace(/ \|\d{8}$/, ''))).toEqual(rowsOf(theirs));
  const headers = (lines) => lines.filter((line) => /^; \w\w\[/.test(line));
  expect(headers(ours)).toEqual(headers(theirs).map((line) => line.replace('PC[,', 'PC[FR,')));
});

it('writes the .tou file with the same lines, but for the name of the program', () => {
  const own = (lines) => lines.filter((line) => !/OpenGotha|Agon/.test(line));
  expect(own(linesOf(writeFormat(juvisy(), 'tou')))).toEqual(
    own(linesOf(referenceFile('go', 'juvisy-2019.tou'))),
  );
});

it('writes the same players and games for the AGA', () => {
  const records = (bytes) => linesOf(bytes).filter((line) => /^\d+\t/.test(line));
  expect(records(writeFormat(juvisy(), 'aga')).sort()).toEqual(
    records(referenceFile('go', 'expected', 'juvisy-2019.aga.txt')).sort(),
  );
});

it.each(['h9', 'tou'])('reads the 36 games and the standings from the .%s file', (extension) => {
  const event = importEvent(go, referenceFile('go', `juvisy-2019.${extension}`));
  expect(gamesOf(event)).toHaveLength(36);
  expect(gamesOf(event)).toEqual(gamesOf(juvisy()));
  const table = (own) => own.standings().rows.map((row) => [row.entrant.name, row.values]);
  expect(table(event)).toEqual(table(juvisy()));
  expect(event.stage.event).toMatchObject({ name: 'Tournoi de Juvisy', date: '2019-10-26' });
});

it.each([
  ['ratings-egf.html', 'egf-list', 199, '2018-02-22'],
  ['ratings-ffg.txt', 'ffg-list', 202, '2021-01-11'],
  ['ratings-aga.txt', 'aga-list', 195, undefined],
])('reads every player of %s', (file, id, count, day) => {
  const bytes = referenceFile('go', file);
  const formats = go.lists.filter((format) => format.detect(bytes));
  expect(formats.map((format) => format.id)).toEqual([id]);
  const { rows, asOf, problems } = formats[0].read(bytes);
  expect([rows.length, asOf, problems]).toEqual([count, day, []]);
});

it('takes from the EGF and FFG lists what stands in their columns', () => {
  const [egf, ffg] = ['ratings-egf.html', 'ratings-ffg.txt'].map((file, at) => {
    const bytes = referenceFile('go', file);
    return { lines: linesOf(bytes), rows: go.lists[at].read(bytes).rows };
  });
  const cut = (line, ...spans) =>
    spans.map(([from, to]) =>
      line
        .slice(from, to)
        .replaceAll('_', ' ')
        .replace(/ +/g, ' ')
        .trim()
        .replace(/^(x{3,4}|XXXX|XX|-{7})$/, ''),
    );
  const who = (r) => [`${r.name} ${r.firstName}`.trim(), r.country ?? '', r.club ?? ''];
  expect(egf.rows.map((row) => [...who(row), row.egfPin, String(row.rating)])).toEqual(
    egf.lines
      .filter((line) => /^ \d{8}/.test(line))
      .map((line) => cut(line, [11, 48], [49, 52], [53, 57], [1, 9], [71, 75])),
  );
  expect(ffg.rows.map((r) => [...who(r), r.ffgLicence ?? '', r.ratingOrigin.slice(6)])).toEqual(
    ffg.lines.slice(1).map((line) => cut(line, [0, 38], [59, 61], [54, 58], [46, 53], [38, 43])),
  );
});
