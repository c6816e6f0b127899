// JAuswertung's own files, and samples of the DLRG portal's export.

import { decodeText, readDelimited } from 'agon/sdk';
import {
  documentTables,
  importEvent,
  problemKeys,
  referenceFile,
  refusalOf,
  writeFormat,
} from 'agon/sdk/testing';
import path from 'node:path';
import sport from '..';
import { heatsOf } from '../heats/heat-list';
import { changesIn, nextRounds } from '../results/finals';
import { DLRG_2026_PENALTIES } from '../rules/dlrg-catalogue';
import { EDITIONS } from '../rules/editions';
import { portal } from './portal';

const FOLDER = path.join(__dirname, '..');
const file = (...parts) => referenceFile('rescue-swim', ...parts);
const open = (...parts) => importEvent(sport, file(...parts));

function rowsOf(bytes) {
  const [head, ...rows] = readDelimited(decodeText(bytes).text, ';').map(({ cells }) => cells);
  return rows.map((cells) => Object.fromEntries(head.map((name, at) => [name, cells[at]])));
}

describe('the single-event championship of 2024', () => {
  it('gives all 1167 individual results', () => {
    const event = open('dem2024', 'DEM2024_Einzel_Vorlauf_anonym.wk');
    expect([event.stage.entrants.length, heatsOf(event.stage).length]).toEqual([444, 151]);
    expect(event.stage.event).toMatchObject({ date: '2024-04-12', endDate: '2024-04-14' });
    // Their export leaves out the time of a swim without a place, and has the start number as its remark.
    const line = (row, number) =>
      [
        row.Altersklasse,
        row.Geschlecht,
        number,
        row.Name,
        row.Gliederung,
        row.Platz,
        row.Platz && row['Zeit 1'],
        row['Punkte 1'],
        row['Strafe 1'],
      ].join('|');
    const expected = rowsOf(file('dem2024', 'DEM2024_Einzel_Vorlauf_anonym.csv')).map((row) =>
      line(row, row.Bemerkung),
    );
    expect(expected).toHaveLength(1167);
    expect(
      rowsOf(writeFormat(event, 'result-csv'))
        .map((row) => line(row, row.Startnummer))
        .sort(),
    ).toEqual(expected.sort());
  });

  it("gives the mixed relay's heats and final", () => {
    const event = open('dem2024', 'DEM2024_Mixed_Vorlauf_Final_anonym.wk');
    expect([event.stage.entrants.length, heatsOf(event.stage).length]).toEqual([39, 6]);
    const expected = rowsOf(file('dem2024', 'DEM2024_Mixed_Vorlauf_Final_anonym.csv'));
    // Their rows have the mark of a qualifier one column early.
    const inRound = (name) =>
      expected
        .filter((row) => row.Altersklasse.endsWith(name))
        .map((row) =>
          [
            row.Platz || '–',
            row.Name,
            row['Zeit 1'],
            row.Punkte,
            row['Strafe 1'],
            row.OPT === 'Q',
          ].join('|'),
        )
        .sort();
    const [overall, heats] = documentTables(FOLDER, event, { document: 'standings' }).map(
      ({ head, rows }) =>
        rows.map((row) => {
          const cell = (label) => row[head.indexOf(label)];
          return [
            row[0],
            row[1],
            row[0] === '–' ? '' : cell('Time'),
            cell('Points'),
            cell('Penalty'),
            cell('Round') === 'Q',
          ].join('|');
        }),
    );
    expect(overall.slice(0, 8).sort()).toEqual(inRound('Finale'));
    expect(heats.sort()).toEqual(inRound('Vorlauf'));
    expect(nextRounds(event.stage).map(changesIn)).toEqual([{ comes: [], goes: [] }]);
    const teamsIn = (rows) =>
      new Set(
        rows.map((row) => [row.Name, ...[1, 2, 3, 4].map((at) => row[`Mitglied ${at}`])].join()),
      );
    expect(teamsIn(rowsOf(writeFormat(event, 'result-csv')))).toEqual(teamsIn(expected));
  });

  it('refuses a file that was cut short', () => {
    const cut = file('dem2024', 'DEM2024_Mixed_Vorlauf_Final_anonym.wk').subarray(0, 9000);
    expect(problemKeys(refusalOf(() => importEvent(sport, cut)))).toEqual(['file.brokenZip']);
  });
});

describe('rule sets', () => {
  it.each([
    ['individual', 'DLRG 2026.rwe', 'dlrg-2026', 19],
    ['team', 'DLRG 2026.rwm', 'dlrg-2026-teams', 12],
  ])('has the %s records of 2026, as the file does', (kind, name, edition, count) => {
    const expected = rowsOf(file('rules', 'dlrg-2026-records.csv'))
      .filter((row) => row.kind === kind)
      .map((row) => Object.values(row).slice(1));
    const flat = ({ ageGroups }) =>
      ageGroups.flatMap((group) =>
        group.disciplines.map((d, at) =>
          [group.name, at + 1, d.name, d.female, d.male].map(String),
        ),
      );
    const rulesOf = ({ ageGroups }) =>
      ageGroups.map((g) => [
        g.name,
        g.minAge,
        g.minAgeSum,
        g.choice && [g.fewest, g.used, g.most],
        g.penaltyIsDQ,
        g.cpr,
        g.order,
        g.startGroup,
      ]);
    const { settings } = open('rules', name).stage;
    expect(settings.ageGroups).toHaveLength(count);
    expect(flat(settings)).toEqual(expected);
    expect(flat(EDITIONS[edition])).toEqual(expected);
    expect(rulesOf(EDITIONS[edition])).toEqual(rulesOf(settings));
  });

  it.each([
    ['International - Pool.rwe', 'ils-pool'],
    ['International - Pool.rwm', 'ils-pool-teams'],
    ['International - Ocean.rwe', 'ils-ocean'],
  ])('reads %s', (name, edition) => {
    const essence = ({ teams, formula, ageGroups: [group] }) => [
      teams,
      formula,
      group.allRound,
      group.disciplines,
    ];
    expect(essence(open('rules', name).stage.settings)).toEqual(essence(EDITIONS[edition]));
  });

  it('reads the catalogues, also one that is not in the encoding that it declares', () => {
    const values = (penalties) =>
      penalties.map(({ code, kind, points }) => `${code} ${kind} ${points}`);
    const read = ['default.def', 'defaultm.def'].flatMap((name) =>
      values(open('rules', name).stage.settings.penalties),
    );
    expect(values(DLRG_2026_PENALTIES).filter((value) => !read.includes(value))).toEqual([]);
    const { penalties } = open('rules', 'International - Pool.def').stage.settings;
    expect(values(penalties)).toContain('DQ61 dq 0');
    expect(JSON.stringify(penalties)).not.toContain('\ufffd');
  });
});

describe('the portal', () => {
  it('gives an athlete with her disciplines, once however often it is read', () => {
    const event = open('portal', 'Einzel-1OG-Female.json');
    event.import(portal.read(file('portal', 'Einzel-1OG-Female.json')));
    expect(
      event.stage.entrants.map(({ fields }) => [
        fields.ageGroup,
        fields.entered.length,
        fields.entryPoints,
      ]),
    ).toEqual([['AK 17/18', 4, 2345.67]]);
  });

  it('gives a team with its members, and no individuals', () => {
    const event = open('portal', 'Mannschaft-1OG-female.json');
    event.import(portal.read(file('portal', 'Mannschaft-1OG-female.json')));
    expect(
      event.stage.entrants.map(({ name, people, fields }) => [
        name,
        people.map((p) => p.name),
        fields.entered[0].time,
      ]),
    ).toEqual([['Test-Team', ['NN3', 'NN2', 'NN1', 'NN4'], 8345]]);
  });

  it('takes null for nothing, and says so where there are no entries', () => {
    expect(
      open('portal', 'Einzel-1OG-null-values-Male.json').stage.entrants[0].fields.entered,
    ).toHaveLength(4);
    expect(problemKeys(refusalOf(() => open('portal', 'LeereGliederungen.json')))).toEqual([
      'portal.noEntries',
    ]);
  });
});
