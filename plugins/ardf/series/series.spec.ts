import path from 'node:path';
import { translatorFor } from 'agon/sdk/testing';
import ardf from '../index';
import { TestRace } from '../race.fixture';
import { clockText } from '../race/clock';

const t = translatorFor(path.join(__dirname, '..'));
const CLUBS = { A: 'North', B: 'North', C: 'South', D: 'South' };

/** Each runner as `[foxes, minutes, further values]`. The card of A is 65. */
function race(results) {
  const made = new TestRace();
  for (const [name, [foxes, minutes, values]] of Object.entries<never[]>(results)) {
    const card = name.charCodeAt(0);
    made.enter(card, { name, club: CLUBS[name], ...(values as object) });
    const punches = Array.from({ length: foxes }, (_, at) => `${at + 1}@10:2${at}`);
    if (minutes) made.read(card, [...punches, `Z@${clockText(36_000 + minutes * 60)}`].join(' '));
  }
  return made;
}

/** By table, a line for each row. */
function ranked(id, races, options = {}) {
  const method = ardf.series.find((each) => each.id === id);
  const parts = races.map(({ event }) => ({ stage: event.stage, standings: event.standings() }));
  const people = Object.entries(CLUBS).map(([name, club]) => ({
    name,
    club,
    rows: parts.map(({ standings }) => standings.rows.find((row) => row.entrant.name === name)),
  }));
  const given = { ...(method.options && new method.options()), ...options };
  const tables = method.tables({ parts, people, options: given, language: 'en', t });
  const text = (cell) => cell?.text ?? cell ?? '';
  return Object.fromEntries(
    tables.map(({ title = '', columns, rows }) => [
      title,
      rows.map((row) => columns.map((column) => text(row[column.id])).join('|')),
    ]),
  );
}

describe('a cup', () => {
  const races = () => [
    race({ A: [5, 60], B: [4, 40], C: [5, 70], D: [3, 50] }),
    race({ A: [5, 121], B: [4, 50], C: [3, 30], D: [5, 45, { category: 'M19' }] }),
  ];

  it('adds foxes and times within a category, and nothing for an unranked race', () => {
    expect(ranked('cup', races())).toEqual({
      M19: ["1|D|South|–|4 / 45'00|4|45'00"],
      M21: [
        "1|B|North|4 / 40'00|4 / 50'00|8|90'00",
        "2|C|South|5 / 70'00|3 / 30'00|8|100'00",
        "3|A|North|5 / 60'00|OVT|5|60'00",
        "4|D|South|3 / 50'00|–|3|50'00",
      ],
    });
  });

  it('takes the best race by foxes before time', () => {
    expect(ranked('cup', races(), { bestRaces: 1 }).M21.slice(0, 3)).toEqual([
      "1|A|North|5 / 60'00|OVT|5|60'00",
      "2|C|South|5 / 70'00|3 / 30'00*|5|70'00",
      "3|B|North|4 / 40'00|4 / 50'00*|4|40'00",
    ]);
  });

  it('adds the races in which a team has a place', () => {
    const third = race({ C: [1, 30], D: [1, 31] });
    expect(ranked('teamCup', [...races(), third])).toEqual({
      M21: ["1|South|8 / 120'00|–|2 / 61'00|10|181'00", "2|North|9 / 100'00|–|–|9|100'00"],
    });
  });

  it('counts medals, gold first', () => {
    expect(ranked('medals', races())).toEqual({
      Runners: ['1|North|2|0|1|3', '2|South|1|2|0|3'],
      Teams: ['1|North|1|0|0|1', '2|South|0|1|0|1'],
      Total: ['1|North|3|0|1|4', '2|South|1|3|0|4'],
    });
  });

  it('counts a person once in a category and once in all', () => {
    expect(ranked('participation', races())['']).toEqual([
      'North||2|2',
      'South|1|2|2',
      'Total|1|4|4',
    ]);
  });

  it('finds a card in every race', () => {
    const [first, second] = ranked('cardSearch', races(), { wantedCard: 68 })['Card 68'];
    expect(first).toMatch(/\|D\|card\|31\s10:20:00 · 32\s10:21:00 · 33\s10:22:00 · Finish\s10:50/);
    expect(second).toMatch(/Finish\s10:45:00$/);
  });
});

it('sorts starts into tenths of the start period', () => {
  const at = (fixedStart) => [1, 100, { fixedStart }];
  const races = [race({ A: at('10:00'), B: at('10:05'), C: at('10:20') })];
  expect(ranked('startPositions', races)['']).toEqual([
    'A|North|1||||||||||1',
    'B|North|||1||||||||1',
    'C|South||||||||||1|1',
  ]);
});

describe('the DARC season', () => {
  // With the winner at 60 minutes, 75 give 450 points and 90 give 300.
  const races = (third = {}) => [
    race({ A: [5, 60], B: [5, 75], C: [5, 90] }),
    race({ A: [5, 90], B: [5, 60] }),
    race({ B: [5, 90], C: [5, 60], ...third }),
  ];
  const rules = { seasonRaces: 3, seasonDropped: 1 };

  it('drops nothing until all races are held', () => {
    expect(ranked('darcSeason', [...races().slice(0, 2), race({ A: [] })], rules).M21).toEqual([
      '1|B|North|450|600||1050|3',
      '2|A|North|600|300||900|3',
      '3|C|South|300|–||300|3',
    ]);
  });

  it('drops a missed race, and parts equal points by the sum of places', () => {
    expect(ranked('darcSeason', races(), rules).M21).toEqual([
      '1|B|North|450|600|300*|1050|3',
      '2|A|North|600|300|–*|900|3',
      '3|C|South|300|–*|600|900|4',
    ]);
  });

  it.each(['aK!', 'ORG'])('gives an organiser in %s the mean of the two best', (category) => {
    const organised = races({ A: [0, 0, { category, seasonMark: 'organiser' }] });
    expect(ranked('darcSeason', organised, rules).M21[0]).toBe('1|A|North|600|300*|AP 450|1050|1');
  });

  it('uses no drop for a result that is struck out', () => {
    const struck = races({ A: [5, 100, { seasonMark: 'struck' }] });
    expect(ranked('darcSeason', struck, rules).M21[2]).toBe('3|A|North|600|300*|%|600|1');
  });
});
