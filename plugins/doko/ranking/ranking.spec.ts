import { entriesOf } from 'agon/sdk';
import {
  documentHtml,
  documentTables,
  newEvent,
  problemKeys,
  refusalOf,
  translatorFor,
} from 'agon/sdk/testing';
import path from 'node:path';
import doko from '..';
import { misplacedIn } from '../seating/by-results';
import { combined, individual } from './players';
import { season } from './season';

const FOLDER = path.join(__dirname, '..');
const TABLES = [
  [1, [1, 2, 3, 4], '+30 -10 -25 +5'],
  [1, [5, 6, 7, 8], '12 12 4- 20-'],
  [2, [1, 2, 5, 6], '-8 +32 -4 -20'],
  [2, [3, 4, 7, 8], '+40 -15 -6 -19'],
];

/** Players 1 to 4 are team Red, the others Blue; player 3 is unranked. */
function example(settings = {}, preset = 'private') {
  const event = newEvent(doko, { preset, settings });
  const ids = event.add(
    [1, 2, 3, 4, 5, 6, 7, 8].map((at) => ({
      name: `P${at}`,
      unranked: at === 3,
      team: at < 5 ? 'Red' : 'Blue',
    })),
  );
  const stageId = event.stage.id;
  for (const [round, players, text] of TABLES) {
    event.run('match.add', { stageId, round, entryIds: players.map((at) => ids[at - 1]) });
    event.enter(event.stage.round(round).games.at(-1).id, text);
  }
  return { event, ids, stageId };
}

const listOf = (event, query) =>
  event
    .standings(query)
    .rows.map(
      ({ place, entrant, values }) => `${place} ${entrant.name} ${values.combined ?? values.total}`,
    );
const rowsOf = (event, document, options) =>
  documentTables(FOLDER, event, { document, options })[0].rows;
const seatingOf = (event, round) =>
  event.stage
    .round(round)
    .games.map((game) => entriesOf(game).map((id) => event.stage.entrant(id).number));

it('shares ranks, and lists the unranked last', () => {
  const { event } = example();
  expect(listOf(event)).toEqual([
    '1 P1 22',
    '1 P2 22',
    '3 P5 8',
    '4 P6 -8',
    '5 P4 -10',
    '5 P7 -10',
    '7 P8 -39',
    'null P3 15',
  ]);
  expect(listOf(event, { round: 1 })[0]).toBe('1 P1 30');
  expect(rowsOf(event, 'standings').at(-1)).toEqual(['–', 'P3\u00a0*', '-25', '+40', '+15']);
});

it.each([
  ['bestRound', '1 P2, 2 P1, 3 P5, 4 P6, 5 P4, 6 P7'],
  ['lastRound', '1 P2, 2 P1, 3 P5, 4 P6, 5 P7, 6 P4'],
])('decides ties by %s', (tiebreak, expected) => {
  const rows = example({ tiebreaks: [tiebreak] })
    .event.standings()
    .rows.slice(0, 6);
  expect(rows.map(({ place, entrant }) => `${place} ${entrant.name}`).join(', ')).toBe(expected);
});

it.each([
  [
    'by-total',
    [
      [2, 1, 5, 6],
      [7, 4, 8, 3],
    ],
  ],
  [
    'by-last-round',
    [
      [2, 5, 7, 1],
      [4, 8, 6, 3],
    ],
  ],
])('seats the next round %s', (preset, expected) => {
  const { event } = example({}, preset);
  event.draw();
  expect(seatingOf(event, 3)).toEqual(expected);
});

it('offers to reseat after a correction, only while the round has no result', () => {
  const { event } = example({}, 'by-total');
  event.draw();
  expect(misplacedIn(event.stage, 3)).toEqual([]);
  const seating = seatingOf(event, 3);
  event.enter(event.stage.round(1).games[1].id, '12 -20 -4 12');
  expect([seatingOf(event, 3), misplacedIn(event.stage, 3).length]).toEqual([seating, 8]);
  event.enter(event.stage.round(3).games[0].id, '0 0 0 0');
  expect(misplacedIn(event.stage, 3)).toEqual([]);
});

it('stores a sum other than zero only with a reason, or with the check off', () => {
  const { event } = example();
  const [{ id }] = event.stage.round(1).games;
  const refused = (text) => problemKeys(refusalOf(() => event.enter(id, text)));
  expect(['30 -10 -25 -5', '30 -10 -20', '30 -10 -20 x', '-3- 1 1 1'].flatMap(refused)).toEqual([
    'result.notZero',
    'result.seatCount',
    'result.unreadable',
    'result.unreadable',
  ]);
  event.enter(id, '30 -10 -25 -5 ! Sheet unreadable');
  expect(event.stage.round(1).games[0].result).toEqual({
    points: [30, -10, -25, -5],
    reason: 'Sheet unreadable',
  });
  event.run('settings.update', { values: { zeroSum: false } });
  event.enter(id, '30 10 25 5');
  expect(event.stage.round(1).games[0].result).toEqual({ points: [30, 10, 25, 5] });
});

it('ranks teams by their ranked members, or their best, and adds their own carry-in', () => {
  const { event, ids } = example();
  expect(rowsOf(event, 'interim', { of: 'teams' })).toEqual([
    ['1', 'Red', '+34'],
    ['2', 'Blue', '-49'],
  ]);
  expect(problemKeys({ problems: doko.checkSettings(event.stage) })).toEqual([
    'settings.unequalTeams',
  ]);
  event.run('settings.update', { values: { teamBest: 2 } });
  event.run('record.add', { list: 'teamCarryIn', values: { team: 'blue', points: 50 } });
  event.run('entry.update', { entryIds: [ids[7]], values: { carryIn: 100 } });
  expect(rowsOf(event, 'combined', { of: 'teams' })).toEqual([
    ['1', 'Blue', '+50', '0', '+50'],
    ['2', 'Red', '0', '+44', '+44'],
  ]);
  expect(listOf(event, { ranking: 'combined' })[0]).toBe('1 P8 61');
  const context = { stage: event.stage, round: 2 };
  expect(combined.totals(context, 'team').rows).toEqual([
    { place: 1, name: 'Blue', members: ['P5', 'P6'], sums: [50, 0, 50] },
    { place: 2, name: 'Red', members: ['P1', 'P2'], sums: [0, 44, 44] },
  ]);
  expect(individual.totals(context, 'team', 1).rows.map(({ sums }) => sums)).toEqual([[22], [8]]);
  expect(individual.totals(context, 'club')).toBeNull();
});

it('gives points and ranks round by round', () => {
  const { event } = example();
  expect(rowsOf(event, 'statistics')[1]).toEqual(['1', 'P2', '-10 (6)', '+22 (1)']);
  expect(rowsOf(event, 'statistics', { counting: 'single' })[0]).toEqual([
    '1',
    'P1',
    '+30 (1)',
    '-8 (4)',
  ]);
});

describe('a substitute', () => {
  function substituted(substitutePoints) {
    const { event, ids, stageId } = example({ substitutePoints }, 'by-total');
    event.draw();
    event.run('doko.substitute', { stageId, entryIds: [ids[0]], name: 'Sub' });
    event.enter(event.stage.round(3).games[0].id, '0 5 0 -5');
    return { event, ids, stageId };
  }

  it('takes the seat, and each keeps their points while the team keeps both', () => {
    const { event } = substituted('own');
    expect(seatingOf(event, 3)[0]).toEqual([2, 9, 5, 6]);
    expect(listOf(event).slice(0, 4)).toEqual(['1 P1 22', '1 P2 22', '3 P5 8', '4 Sub 5']);
    expect(rowsOf(event, 'teams').slice(0, 2)).toEqual([
      ['1', 'Red', '', '+39'],
      ['', '\u2003P1 / Sub\u00a0°', '+27', ''],
    ]);
  });

  it('may inherit the points', () => {
    const { event } = substituted('inherited');
    expect(listOf(event).slice(0, 3)).toEqual(['1 Sub 27', '2 P2 22', '3 P5 8']);
    expect(listOf(event, { round: 2 })[0]).toBe('1 P1 22');
  });

  it('cannot take over a round with a result, nor be somebody who plays', () => {
    const { event, ids, stageId } = example();
    const refused = (input) =>
      problemKeys(
        refusalOf(() => event.run('doko.substitute', { stageId, entryIds: [ids[0]], ...input })),
      );
    expect([{ name: 'Sub', fromRound: 2 }, { entryId: ids[1] }, {}].flatMap(refused)).toEqual([
      'substitute.played',
      'substitute.plays',
      'substitute.who',
    ]);
  });

  it('needs confirming where they meet a club mate', () => {
    const { event, ids, stageId } = example();
    event.run('entry.update', { entryIds: [ids[1]], values: { club: 'Aces' } });
    event.run('match.add', { stageId, round: 3, entryIds: ids.slice(0, 4) });
    const input = { stageId, entryIds: [ids[0]], name: 'Sub', club: 'aces' };
    expect(
      problemKeys(refusalOf(() => event.run('doko.substitute', input, { confirm: false }))),
    ).toEqual(['clash.mates']);
  });
});

it('maps the columns of the report', () => {
  const { event } = example();
  expect(rowsOf(event, 'report')[0].join()).toBe('1,1,,P1,,,Red,,1,1,30,1,1,-8,22,,22');
  for (const values of [
    { value: 'name', heading: 'NAME' },
    { value: 'points', heading: 'R' },
  ]) {
    event.run('record.add', { list: 'reportColumns', values });
  }
  const [{ head, rows }] = documentTables(FOLDER, event, { document: 'report' });
  expect([head, rows[0]]).toEqual([
    ['NAME', 'R 1', 'R 2'],
    ['P1', '30', '-8'],
  ]);
});

it("prints one player's slip again", () => {
  const { event, ids } = example();
  const html = documentHtml(FOLDER, event, { document: 'slips', options: { player: ids[4] } });
  expect(html.match(/>P\d</g)).toEqual(['>P5<']);
});

it('averages the rounds of the last months, and ranks only those with enough', () => {
  const parts = ['2028-06-01', '2028-06-02', '2030-06-01'].map((date) => {
    const { event } = example();
    event.run('event.update', { values: { date } });
    return { stage: event.stage, standings: event.standings() };
  });
  const rowsFor = (name) =>
    parts.map(({ standings }) => standings.rows.find(({ entrant }) => entrant.name === name));
  const people = [
    { name: 'P1', club: '', rows: rowsFor('P1').with(1, undefined) },
    { name: 'P3', club: '', rows: rowsFor('P3') },
    { name: 'P8', club: '', rows: rowsFor('P8') },
  ];
  const options = { minimumRounds: 4, months: 24 };
  const [{ rows }] = season.tables({
    parts,
    people,
    options,
    language: 'en',
    t: translatorFor(FOLDER),
  });
  expect(rows.map(({ place, name, rounds, average }) => [place, name, rounds, average])).toEqual([
    [1, 'P8', 4, '-19.500'],
    ['–', 'P1', 2, '+11.000'],
  ]);
});
