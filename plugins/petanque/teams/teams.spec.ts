import { entriesOf, isReady } from 'agon/sdk';
import {
  documentTables,
  importEvent,
  newEvent,
  playOut,
  problemKeys,
  refusalOf,
  translatorFor,
} from 'agon/sdk/testing';
import path from 'node:path';
import petanque from '..';

const FOLDER = path.join(__dirname, '..');
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
const eventOf = (preset, entries, settings) => newEvent(petanque, { preset, entries, settings });
const withGames = (...games) =>
  importEvent(petanque, Buffer.from(['round,team_a,team_b,score_a,score_b', ...games].join('\n')));
const namesIn = (event, match) =>
  entriesOf(match)
    .map((id) => event.stage.entrant(id).name)
    .join('-');
const figuresOf = (event, ...ids) =>
  event
    .standings()
    .rows.map(({ entrant, values }) => [entrant.name, ...ids.map((id) => values[id])]);

/** W and L for each game, B for a bye. */
const recordOf = (stage, id) =>
  stage
    .matchesOf(id)
    .map(({ result, sides }) => {
      const own = sides[0].entries.includes(id) ? 0 : 1;
      return result ? (result.points[own] > result.points[1 - own] ? 'W' : 'L') : 'B';
    })
    .join('');

describe('the Swiss system', () => {
  it("counts a bye as a win, which adds nothing to the team's own Buchholz", () => {
    const event = withGames('1,1,4,13,7', '1,5,2,13,4', '1,3,,,');
    expect(figuresOf(event, 'wins', 'buchholz', 'fineBuchholz', 'difference')).toEqual([
      ['5', 1, 0, 1, 9],
      ['1', 1, 0, 1, 6],
      ['3', 1, 0, 0, 6],
      ['4', 0, 1, 0, -6],
      ['2', 0, 1, 0, -9],
    ]);
  });

  it('pairs down the ranking, past an opponent who would force a rematch', () => {
    // Unplayed games leave all level, in the order of round 1.
    const event = withGames('1,A,B,,', '1,C,D,,', '1,E,F,,', '2,A,C,,', '2,B,E,,', '2,D,F,,');
    event.run('settings.update', { values: { rounds: 3 } });
    event.draw();
    expect(event.stage.round(3).games.map((game) => namesIn(event, game))).toEqual([
      'A-D',
      'B-F',
      'C-E',
    ]);
  });

  it("leaves a withdrawn team unpaired, and its wins in its opponents' Buchholz", () => {
    const event = withGames('1,A,B,13,1', '1,C,D,13,5');
    event.run('settings.update', { values: { rounds: 2 } });
    event.run('entry.update', {
      entryIds: [event.stage.entrants[0].id],
      values: { status: 'withdrawn' },
    });
    event.draw();
    const { games, byes } = event.stage.round(2);
    expect([...games, ...byes].map((match) => namesIn(event, match))).toEqual(['C-B', 'D']);
    expect(figuresOf(event, 'buchholz')).toContainEqual(['B', 1]);
  });

  it.each(['ranking', 'wins'])('has no rematch and no second bye, paired by %s', (pairing) => {
    for (const teams of range(2, 21)) {
      const event = eventOf('swiss', teams, { pairing, rounds: Math.min(5, Math.ceil(teams / 2)) });
      playOut(event);
      const matches = event.stage.rounds.flatMap(({ games, byes }) => [...games, ...byes]);
      expect(new Set(matches.map((match) => String(entriesOf(match).sort()))).size).toBe(
        matches.length,
      );
    }
  });

  it('keeps the têtes de série from each other and from the bye', () => {
    const event = eventOf('swiss', 9);
    const entryIds = event.stage.entrants.slice(0, 4).map(({ id }) => id);
    event.run('entry.update', { entryIds, values: { seeded: true } });
    event.draw();
    const seeds = (match) => entriesOf(match).filter((id) => entryIds.includes(id)).length;
    expect(event.stage.round(1).games.map(seeds)).toEqual([1, 1, 1, 1]);
  });

  it('warns of too few rounds and refuses too many', () => {
    expect(problemKeys(eventOf('swiss', 17, { rounds: 4 }).draw())).toEqual(['swiss.fewRounds']);
    expect(problemKeys(refusalOf(() => eventOf('swiss', 4, { rounds: 4 }).draw()))).toEqual([
      'swiss.tooManyRounds',
    ]);
  });
});

it.each([
  [4, [126, 119, 116, 7, 4]],
  [5, [226, 219, 216, 7, 4]],
])('gives Formule X points for %i rounds', (rounds, points) => {
  const event = eventOf('formule-x', 0, { rounds, timed: true });
  const [a, b, c, d, e] = event.add([...'ABCDE']);
  const at = { stageId: event.stage.id, round: 1 };
  for (const entryIds of [
    [a, b],
    [c, d],
  ])
    event.run('match.add', { ...at, entryIds });
  event.run('match.bye', { ...at, entryIds: [e] });
  event.stage.round(1).games.forEach(({ id }, game) => event.enter(id, ['13:7', '10:4'][game]));
  expect(event.standings().rows.map(({ values }) => values.points)).toEqual(points);
});

describe('pools', () => {
  it("place by the winners' game and the barrage", () => {
    const event = eventOf('pools', 4);
    event.draw();
    const [{ entries, matches }] = event.stage.groups;
    // 1 beats 2, 4 beats 3, 4 beats 1, 2 beats 3, and in the barrage 2 beats 1.
    ['+0', '-12', '-12', '+12', '-12'].forEach((text, at) => event.enter(matches[at].id, text));
    expect(event.standings().rows.map(({ entrant }) => entries.indexOf(entrant.id) + 1)).toEqual([
      4, 2, 1, 3,
    ]);
    const [{ rows }] = documentTables(FOLDER, event, { document: 'pools' });
    expect(rows.map(([, game]) => game)).toEqual([
      'First game',
      'First game',
      'Winners',
      'Losers',
      'Barrage',
    ]);
  });

  it('are of four where they can be, and send winners and runners-up to opposite halves', () => {
    expect(problemKeys(refusalOf(() => eventOf('pools', 5).draw()))).toEqual(['pools.impossible']);
    for (const teams of range(6, 30)) {
      const event = eventOf('pools', teams);
      playOut(event);
      const [pools, knockout] = event.stages;
      const threes = pools.groups.filter(({ entries }) => entries.length === 3);
      expect(threes).toHaveLength((4 - (teams % 4)) % 4);
      const { rows } = event.standings();
      const placeOf = (id) => rows.find(({ entrant }) => entrant.id === id).place;
      const first = knockout.groups[0].matches.filter(({ round }) => round === 1).map(entriesOf);
      const halfOf = (id) => Number(first.findIndex((ids) => ids.includes(id)) >= first.length / 2);
      for (const { entries } of pools.groups) {
        const [winner, second] = entries.toSorted((a, b) => placeOf(a) - placeOf(b));
        expect(halfOf(winner) + halfOf(second)).toBe(1);
      }
      expect(first.flat().map(placeOf).sort()).toEqual(pools.groups.flatMap(() => [1, 2]).sort());
      const games = first.map((ids) => ids.map(placeOf).sort().join());
      expect(games).not.toContain('1,1');
      expect(games.includes('2') && games.includes('1,2')).toBe(false);
    }
  });

  it('keep club mates apart, and without a consolation send the others home', () => {
    const event = eventOf('pools', 0, { consolation: false });
    event.add(range(0, 15).map((at) => ({ name: `T${at}`, club: `Club ${at % 4}` })));
    playOut(event);
    const clubs = event.stage.groups.map(
      ({ entrants }) => new Set(entrants.map(({ club }) => club)).size,
    );
    expect(clubs).toEqual([4, 4, 4, 4]);
    const { rows } = event.standings({}, event.stages[1].id);
    expect(rows.map(({ place }) => place)).toEqual([
      1, 2, 3, 3, 5, 5, 5, 5, 9, 9, 9, 9, 13, 13, 13, 13,
    ]);
  });

  it('without a barrage lead to A, B and C by wins', () => {
    const event = eventOf('pools', 12, { barrage: false });
    playOut(event);
    const records = event.stages[1].groups.map(({ matches }) => [
      ...new Set(
        matches.flatMap(entriesOf).map((id) => [...recordOf(event.stage, id)].sort().join('')),
      ),
    ]);
    expect(records).toEqual([['WW'], ['LW'], ['LL']]);
  });

  it('can be changed by hand only before their first result', () => {
    const event = eventOf('pools', 7);
    event.draw();
    const [large, small] = event.stage.groups.toSorted(
      (a, b) => b.entries.length - a.entries.length,
    );
    const move = ({ id: groupId }) =>
      event.run('group.move', { stageId: event.stage.id, entryId: large.entries[0], groupId });
    move(small);
    const pool = event.stage.groups.find(({ id }) => id === small.id);
    expect(pool.matches).toHaveLength(5);
    event.enter(pool.matches[0].id, '+3');
    expect(problemKeys(refusalOf(() => move(large)))).toEqual(['pools.begun']);
  });
});

describe('knockouts', () => {
  it('bring 53 teams down to 32 by 21 games of cadrage', () => {
    const event = eventOf('knockout', 53, { cascade: 'none' });
    const [{ message }] = event.draw().problems;
    expect(translatorFor(FOLDER)(message)).toBe('53 teams: 21 games of cadrage, and 11 exempt.');
    const [first, second] = event.stage.rounds;
    expect([first.games.filter(isReady).length, second.games.length]).toEqual([21, 16]);
  });

  it.each([
    ['ab', { A: 'W', B: 'L' }],
    ['abc', { A: 'W', B: 'LW', C: 'LL' }],
    ['abcd', { A: 'WW', B: 'WL', C: 'LW', D: 'LL' }],
    ['eight', { A: 'WWW', B: 'WWL', C: 'WLW', D: 'WLL', E: 'LWW', F: 'LWL', G: 'LLW', H: 'LLL' }],
  ])('sort teams by their first games into %s, with no second bye', (cascade, paths) => {
    for (const teams of range(8, 23)) {
      const event = eventOf('knockout', teams, { cascade });
      playOut(event);
      const { rows, columns } = event.standings();
      for (const row of rows) {
        const path = paths[columns[0].text(row)];
        const start = recordOf(event.stage, row.entrant.id).slice(0, path.length);
        expect(start.replace('B', 'W')).toBe(path);
      }
    }
  });

  it('clear what follows from a changed winner, and nothing for another score', () => {
    const event = eventOf('knockout', 4, { cascade: 'none' });
    event.draw();
    const games = () => event.stage.rounds.flatMap((round) => round.games);
    for (const { id } of games()) event.enter(id, '+5');
    event.enter(games()[0].id, '+9', { confirm: false });
    expect(games()[2].result).not.toBeNull();
    expect(refusalOf(() => event.enter(games()[0].id, '-9', { confirm: false })).kind).toBe(
      'unconfirmed',
    );
    event.enter(games()[0].id, '-9');
    expect(games()[2].result).toBeNull();
  });

  it('cut a Swiss ranking into bands, first against last', () => {
    const event = eventOf('maastricht', 16);
    playOut(event);
    const { rows } = event.standings();
    const placeOf = (id) => rows.find(({ entrant }) => entrant.id === id).position;
    const sums = event.stages[1]
      .round(1)
      .games.map(entriesOf)
      .map(([a, b]) => placeOf(a) + placeOf(b));
    expect(sums.sort((a, b) => a - b)).toEqual([9, 9, 9, 9, 25, 25, 25, 25]);
  });
});

it('lets all meet once in a round robin, and gives a game against leavers to their opponents', () => {
  const event = eventOf('round-robin', 5);
  event.draw();
  const games = event.stage.rounds.flatMap((round) => round.games);
  expect([
    event.stage.rounds.length,
    new Set(games.map((game) => String(entriesOf(game).sort()))).size,
  ]).toEqual([5, 10]);
  event.run('entry.update', {
    entryIds: [event.stage.entrants[0].id],
    values: { status: 'withdrawn' },
  });
  playOut(event);
  expect(event.standings().rows.reduce((wins, { values }) => wins + values.wins, 0)).toBe(10);
});

it('draws fixed teams once, with a keep-apart group spread over them', () => {
  const event = eventOf('swiss', 0);
  event.add(range(1, 11).map((at) => ({ name: `P${at}`, apart: at <= 4 ? 'Shooter' : undefined })));
  event.run('petanque.drawTeams', { stageId: event.stage.id, size: 3 });
  const teams = event.stage.entrants.map(({ people }) =>
    people.map(({ name }) => Number(name.slice(1))),
  );
  expect(teams.flat().sort((a, b) => a - b)).toEqual(range(1, 11));
  expect(teams.map(({ length }) => length).sort()).toEqual([2, 3, 3, 3]);
  expect(teams.map((team) => team.filter((at) => at <= 4).length)).toEqual([1, 1, 1, 1]);
  expect(event.stage.entrants.map(({ number }) => number)).toEqual([1, 2, 3, 4]);
});
