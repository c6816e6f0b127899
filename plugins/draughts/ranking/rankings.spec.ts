import { fraction } from 'agon/sdk';
import { problemKeys, refusalOf } from 'agon/sdk/testing';
import { checkSettings } from '../checks';
import {
  idOf,
  play,
  printed,
  sevenPlayers,
  t,
  tournament,
  update,
  valuesOf,
} from '../events.fixture';

const doubts = (event) => checkSettings(event.stage).map(({ message }) => t(message));

it('works out each tiebreak, with a bye as an opponent on 0', () => {
  const shownFigures = [
    'solkoff',
    'median',
    'fullTruncated',
    'sonnebornBerger',
    'wins',
    'opponentsRating',
  ];
  const event = sevenPlayers({ shownFigures });
  // P1 beat P4 (3 points), drew with P2 (4) and lost to P6 (4). P7 had a bye and drew with P6 and P2.
  expect(valuesOf(event, 1)).toMatchObject({
    solkoff: 11,
    median: 4,
    fullTruncated: [8, 4],
    sonnebornBerger: 10,
    wins: 1,
  });
  expect(valuesOf(event, 7)).toMatchObject({ solkoff: 8, wins: 0, opponentsRating: 2370 });
  update(event, 4, { rating: null });
  expect(valuesOf(event, 1).opponentsRating).toEqual(fraction(2340 + 2390 + 2350, 3));
});

it('leaves out the direct encounter unless all the tied have met', () => {
  const { rows } = sevenPlayers({ tiebreaks: ['directEncounter'] }).standings();
  expect(rows.map(({ place, entrant }) => `${place}${entrant.name}`).join(' ')).toBe(
    '1P2 1P6 1P7 4P1 4P3 4P4 4P5',
  );
});

it('renumbers a sub-ranking by age at the end of the year, and names who has no birth date', () => {
  const event = sevenPlayers();
  const born = {
    1: '2012-01-01',
    2: '2011-12-31',
    3: '2012-12-31',
    6: '2015-06-01',
    7: '1990-01-01',
  };
  for (const [n, birthDate] of Object.entries(born)) update(event, n, { birthDate });
  event.run('record.add', { list: 'subRankings', values: { name: 'Juniors', maxAge: 18 } });
  const [{ title, rows }] = printed(event, 'sub-rankings');
  expect([title, ...rows.map((row) => `${row[0]} ${row[2]} ${row.at(-1)}`)]).toEqual([
    'Juniors',
    '1 P6 2',
    '2 P1 4',
    '3 P3 5',
  ]);
  expect(doubts(event)).toEqual([expect.stringMatching(/Juniors.*P4, P5/)]);
});

it('ranks federations by their best nominated players, then by the sum of places', () => {
  const event = sevenPlayers({ teamsBy: 'federation', teamBest: 2, teamMost: 2 });
  const federations = { 7: 'FRA', 4: 'FRA', 6: 'NED', 1: 'NED', 3: 'NED', 2: 'POL', 5: 'POL' };
  for (const [n, federation] of Object.entries(federations)) update(event, n, { federation });
  const order = () =>
    printed(event, 'teams')[0]
      .rows.filter(([place]) => place)
      .map((row) => row.slice(0, 3).join(' '));
  expect(order()).toEqual(['1 NED 7', '2 FRA 7', '3 POL 7']);
  expect(doubts(event)).toEqual([expect.stringContaining('NED has more than 2')]);
  update(event, 6, { nominated: false });
  expect(order()).toEqual(['1 FRA 7', '2 POL 7', '3 NED 6']);
});

it('creates a final in ranking order, once a tie across the cut is settled', () => {
  const event = tournament(6, { rounds: 1 });
  play(event);
  const stageId = event.stage.id;
  const create = () => event.run('draughts.createFinal', { stageId, name: 'Final', finalists: 2 });
  expect(problemKeys(refusalOf(create))).toEqual(['final.tie']);
  const order = [5, 1, 3].map((n) => idOf(event, n));
  event.run('decision.make', { stageId, ranking: 'standings', order });
  create();
  event.draw({ stageId: event.stages[1].id });
  const { entrants, format, rounds } = event.stages[1];
  expect([format, rounds.length, ...entrants.map((e) => e.number + e.name)]).toEqual([
    'round-robin',
    1,
    '1P5',
    '2P1',
  ]);
});
