// The published results of the German championships, from their times and penalties.

import { decodeText, groupBy, readDelimited, toNumber } from 'agon/sdk';
import { documentTables, newEvent, referenceFile, referencePath } from 'agon/sdk/testing';
import fs from 'node:fs';
import path from 'node:path';
import sport from '..';
import { operationOf } from '../../../src/kernel/commands/catalogue';
import { jauswertung } from '../files/jauswertung';
import { roundFor } from '../heats/format';
import { readTime, wholePoints } from '../rules/time';
import { categoriesOf } from './all-round';
import { rankClubs } from './clubs';

const cellsOf = (...parts) =>
  readDelimited(decodeText(referenceFile('rescue-swim', ...parts)).text, ';').map(
    ({ cells }) => cells,
  );
const hundredths = (text) => Math.round(100 * Number(text.replace(',', '.')));
const placeOf = (text) => Number(text) || null;
const sexOf = (text) => (text.startsWith('w') ? 'female' : 'male');
const cardsOf = (stage) =>
  new Map(
    categoriesOf(stage).flatMap(({ cards }) =>
      cards.map((card) => [card.who.number, card] as const),
    ),
  );

describe('2023', () => {
  const event = newEvent(sport, { preset: 'dlrg-2026-both' });
  const files = ['individual.csv', 'team.csv'].map((name) => [
    ...groupBy(cellsOf('dmm2023', name).slice(1), (row) => row[2]).values(),
  ]);

  /** As a recorder would type it. Where every penalty disqualifies, the code alone was printed. */
  const typed = (time, penalty) => {
    const [codes, value] = penalty.replace('n.a.', 'n').split(': ');
    const words = codes
      .split(',')
      .map((code) => (value ? `${code}=${value === 'disq.' ? 'd' : value}` : code));
    return [time, ...words].join(' ').trim();
  };

  beforeAll(() => {
    for (const [at, entries] of files.entries()) {
      const { id: stageId, competition } = event.stages[at];
      const ageGroups = JSON.parse(JSON.stringify(event.stages[at].settings.ageGroups));
      for (const [group, sex, , , , name, record] of entries.flat())
        ageGroups.find((g) => g.name === group).disciplines.find((d) => d.name === name)[
          sexOf(sex)
        ] = readTime(record);
      event.run('rescue-swim.setRules', { stageId, values: { ageGroups } });
      const values = entries.map((rows) => {
        const [ageGroup, sex, number, name, region] = rows[0];
        return {
          ageGroup,
          sex: sexOf(sex),
          number: Number(number),
          name,
          region,
          entered: rows.map((row) => ({ discipline: row[5] })),
        };
      });
      event.run('entry.add', { competitionId: competition.id, entries: values });
      event.draw({ stageId });
      const stage = event.stages[at];
      const swims = entries.flatMap((rows, position) =>
        rows.map(
          (row) =>
            [
              stage
                .matchesOf(stage.entrants[position].id)
                .find(({ fields }) => fields.discipline === row[5]).id,
              typed(row[7], row[8]),
            ] as const,
        ),
      );
      const run = (tx) => {
        for (const [matchId, text] of swims)
          if (text) operationOf(event.sport, 'result.enter', { matchId, text }).run(tx);
        return { key: 'did.import' };
      };
      event.perform({ type: 'typing', run });
    }
  }, 120_000);

  it('gives all 559 totals and places, and every printed swim score', () => {
    expect(files.flat()).toHaveLength(559);
    for (const [at, entries] of files.entries()) {
      const cards = cardsOf(event.stages[at]);
      const ours = entries.map((rows) => {
        const { place, total, isRanked, scores } = cards.get(Number(rows[0][2]));
        const points = rows.map((row) =>
          wholePoints(scores.find(({ discipline }) => discipline.name === row[5]).points),
        );
        return [rows[0][2], place, isRanked ? total : null, points];
      });
      expect(ours).toEqual(
        entries.map((rows) => [
          rows[0][2],
          placeOf(rows[0][12]),
          rows[0][10] ? hundredths(rows[0][10]) : null,
          rows.map((row) => Number(row[9])),
        ]),
      );
    }
  });

  it('shows the same places in the standings, and prints the same differences', () => {
    for (const [at, entries] of files.entries()) {
      const { id: stageId } = event.stages[at];
      const places = new Map(
        event
          .standings({}, stageId)
          .rows.map(({ entrant, place }) => [String(entrant.number), place]),
      );
      expect(entries.map(([row]) => places.get(row[2]))).toEqual(
        entries.map(([row]) => placeOf(row[12])),
      );
      const printed = documentTables(path.join(__dirname, '..'), event, {
        document: 'standings',
        stageId,
      }).flatMap(({ title, head, rows }) =>
        rows.map((row) => `${title.match(/^AK \S+ ./)[0]} ${row[1]} ${row[head.indexOf('Diff.')]}`),
      );
      const others = entries
        .map(([row]) => row)
        .filter((row) => !printed.includes(`${row[0]} ${row[1]} ${row[3]} ${row[11]}`));
      // One difference is exactly 783.50, and was printed rounded down.
      expect(others.map((row) => row[11])).toEqual(at === 0 ? [] : ['783']);
    }
  });

  it('gives all 18 region totals', () => {
    const { rows } = rankClubs(event.stages, {
      clubBy: 'region',
      clubValue: 'place',
      clubCount: 'best',
      clubStrict: false,
    });
    const expected = cellsOf('dmm2023', 'regions-expected.csv').slice(1);
    expect(expected).toHaveLength(18);
    expect(
      rows.map(({ place, name, total }) =>
        [place ?? '', name, Number(toNumber(total)) / 100].map(String),
      ),
    ).toEqual(expected);
  });
});

describe('2008, with CPR', () => {
  /** Such as `P2V5 400`, `V4 disq.` or `V1 n.a.`. */
  const penaltiesOf = (text) => {
    const [code, value] = text.split(' ');
    const kind = { 'disq.': 'dq', 'n.a.': 'dns' }[value] ?? 'points';
    return text ? [{ code, kind, points: Number(value) || 0, text: '' }] : [];
  };

  function differencesIn(file) {
    const teams = file.startsWith('mannschaft');
    const event = newEvent(sport);
    event.import(
      jauswertung.read(referenceFile('rescue-swim', 'rules', `DLRG 2008.${teams ? 'rwm' : 'rwe'}`)),
    );
    const { ageGroups } = event.stage.settings;
    const rows = cellsOf('dm2008', file).slice(1);
    const group = ageGroups.find(({ name }) => name === rows[0][0]);
    // The team files' columns are in swimming order.
    const order = !teams
      ? [...group.disciplines.keys()]
      : group.name === 'AK 12'
        ? [0, 3, 1, 2]
        : [0, 1, 3, 2];
    const swimsOf = (row) =>
      order
        .map((at, column) => ({
          discipline: group.disciplines[at].name,
          cells: row.slice(9 + 3 * column, 12 + 3 * column),
        }))
        .filter(({ cells }) => cells.some(Boolean));
    const cprOf = (row) => (group.cpr ? row[9 + 3 * order.length] : undefined);
    event.import({
      entries: rows.map((row, at) => ({
        values: {
          number: at + 1,
          name: row[3],
          firstName: row[4],
          ageGroup: group.name,
          sex: sexOf(row[1]),
          entered: swimsOf(row).map(({ discipline }) => ({ discipline })),
        },
      })),
      matches: rows.flatMap((row, at) =>
        swimsOf(row).map(({ discipline, cells: [time, , penalty] }) => ({
          round: roundFor(ageGroups, group.name, discipline),
          sides: [[at]],
          fields: { discipline },
          result: { time: readTime(time) ?? 0, penalties: penaltiesOf(penalty) },
        })),
      ),
      records: {
        entryPenalties: rows.flatMap((row, entry) =>
          row[7] === 'ausg.' ? { entry, penalties: [{ code: row[8], kind: 'exclusion' }] } : [],
        ),
        cprResults: rows.flatMap((row, entry) => {
          const points = cprOf(row);
          return (points === undefined ? [] : teams ? [0, 1, 2, 3] : [0]).map((member) => ({
            entry,
            member,
            mark: /^\d+$/.test(points) ? 'tested' : 'dns',
            points: Number(points) > 200 * member ? 200 : 0,
          }));
        }),
      },
    });
    const cards = cardsOf(event.stage);
    const differences = rows.flatMap((row, at) => {
      const { place, total, scores } = cards.get(at + 1);
      const published = /\d/.test(row[7]) ? hundredths(row[7]) : null;
      // The team files stop numbering after place 26, and go on with the totals in order.
      const expected = placeOf(row[2]) ?? (teams && at >= 26 && published !== null ? at + 1 : null);
      const swims = swimsOf(row).map(
        ({ discipline, cells }) =>
          scores.find((s) => s.discipline.name === discipline).points - hundredths(cells[1]),
      );
      const isSame = (place && total) === published && place === expected && !swims.some(Boolean);
      return isSame
        ? []
        : `${file} ${row[2]}: place ${place}, total ${total - hundredths(row[7])}, swims ${swims.filter(Boolean)}`;
    });
    return { count: rows.length, differences };
  }

  it('differs only where the published figures do not follow from their times', () => {
    const all = fs.readdirSync(referencePath('rescue-swim', 'dm2008')).sort().map(differencesIn);
    expect(all.reduce((sum, { count }) => sum + count, 0)).toBe(600);
    expect(all.flatMap(({ differences }) => differences)).toEqual([
      expect.stringMatching(/^einzel-ak15m.csv 8: place 8, total [01], swims 1$/),
      expect.stringMatching(/^einzel-ak17w.csv 22: place 22, total [01], swims 1$/),
      expect.stringMatching(/^einzel-akoffenm.csv 18: place 18, total [01], swims 1$/),
      expect.stringMatching(/^einzel-akoffenw.csv 22: place 22, total [01], swims 1$/),
      expect.stringMatching(/^mannschaft-ak12m.csv 19: place 19, total (-?\d+), swims \1$/),
    ]);
  });
});
