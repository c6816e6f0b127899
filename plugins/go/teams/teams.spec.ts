import { entriesOf } from 'agon/sdk';
import { documentTables, newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import { example } from '../example-events.fixture';
import go from '../index';
import { lineUpOf, teamsOf } from './line-ups';
import { teamStandings } from './standings';

const RANKS = { A: ['3D', '2D', '1D'], B: ['4D', '1D', '5K'], C: ['1K', '2K', '3K'] };

/** Teams A, B and C of the players A1 to C3, and the reserve R. */
function league(settings = {}, preset = 'swiss') {
  const event = newEvent(go, { preset, settings: { rounds: 3, teamSize: 3, ...settings } });
  const players = Object.entries(RANKS).flatMap(([team, ranks]) =>
    ranks.map((rank, at) => `${team}${at + 1} ${rank}`),
  );
  event.import(example([...players, 'R 5D']));
  const run = (id, input = {}, answers = {}) =>
    event.run(`go.${id}`, { stageId: event.stage.id, ...input }, answers);
  const player = (name) => event.stage.entrants.find((e) => e.player.name === name).id;
  const team = (name) => teamsOf(event.stage).find(({ fields }) => fields.name === name);
  const seat = (name, board, who, round = 1, answers = {}) =>
    run('seatPlayer', { round, teamId: team(name).id, board, player: who && player(who) }, answers);
  for (const name of Object.keys(RANKS)) {
    run('nameTeam', { name });
    for (const board of [1, 2, 3]) seat(name, board, name + board);
  }
  const nameOf = (id) => (id ? event.stage.entrant(id).player.name : '-');
  const games = (round = 1) => event.stage.round(round).games;
  return {
    ...{ event, run, player, team, seat, games },
    pair: (first, second, round = 1, answers = {}) =>
      run('pairTeams', { round, teamId: team(first).id, opponentId: team(second).id }, answers),
    lineUp: (name, round) => lineUpOf(team(name).fields, round, 3).map(nameOf).join(' '),
    tables: () => games().map((game) => `${game.number} ${entriesOf(game).map(nameOf).join('-')}`),
    whites: () => games().map((game) => nameOf(entriesOf(game)[0])[0]),
    table: (round) =>
      teamStandings(event.stage, round).map(
        (row) => `${row.place} ${row.team.fields.name} ${row.cells.join(' ')} ${row.values[0]}`,
      ),
  };
}

const refused = (work) => problemKeys(refusalOf(work));

describe('line-ups', () => {
  it('fills the empty rounds of a board, and replaces a player in one round only', () => {
    const { seat, lineUp } = league();
    seat('A', 3, 'R', 2);
    expect([1, 2, 3].map((round) => lineUp('A', round))).toEqual([
      'A1 A2 A3',
      'A1 A2 R',
      'A1 A2 A3',
    ]);
  });

  it('never seats one player twice in a round', () => {
    const { seat, lineUp } = league();
    seat('B', 1, 'A1', 2);
    expect([lineUp('A', 2), lineUp('B', 2), lineUp('A', 1)]).toEqual([
      '- A2 A3',
      'A1 B2 B3',
      'A1 A2 A3',
    ]);
  });

  it('orders boards and numbers teams by rating', () => {
    const { event, run, seat, lineUp } = league();
    seat('C', 3, 'R');
    run('orderBoards', { round: 1, allRounds: true });
    run('numberTeams');
    expect([lineUp('C', 1), lineUp('C', 2)]).toEqual(['R C1 C2', 'C1 C2 C3']);
    // The means are 2200, 2133 and 2033.
    expect(teamsOf(event.stage).map(({ fields }) => fields.name)).toEqual(['A', 'C', 'B']);
  });

  it('asks before a board of a paired team changes, and refuses a name twice', () => {
    const { run, pair, seat } = league();
    pair('A', 'B');
    expect(refused(() => seat('A', 2, 'R', 1, { confirm: false }))).toEqual(['teams.hasMatch']);
    expect(refused(() => run('nameTeam', { name: 'a' }))).toEqual(['teams.nameTaken']);
  });

  it('makes teams from the entries, strongest first', () => {
    const { event, run, player, lineUp } = league();
    run('removeTeams');
    const entryIds = ['C1', 'C2', 'A1', 'R'].map(player);
    event.run('entry.update', { entryIds, values: { team: 'Mix' } });
    run('teamsFromEntries');
    expect(lineUp('Mix', 3)).toBe('R A1 C1');
  });
});

describe('matches', () => {
  it('alternates colours, and flips them as a whole', () => {
    const { run, team, pair, whites } = league();
    pair('A', 'B');
    const [first, second] = whites();
    expect(whites()).toEqual([first, second, first]);
    expect(first).not.toBe(second);
    run('flipMatch', { round: 1, teamId: team('A').id });
    expect(whites()).toEqual([second, first, second]);
  });

  it('lets a handicap decide the colours of its own board', () => {
    const { pair, tables, games } = league({}, 'mcmahon');
    pair('B', 'A');
    expect([tables()[2], games()[2].fields.handicap]).toEqual(['3 A3-B3', 4]);
  });

  it('takes tables in a row, and swaps them with other games when moved', () => {
    const { event, run, team, player, pair, games } = league();
    const stageId = event.stage.id;
    event.run('match.add', { stageId, round: 1, entryIds: ['C1', 'R'].map(player) });
    const single = games()[0].id;
    event.run('match.update', { matchId: single, number: 2 });
    pair('A', 'B');
    expect(games().map(({ number }) => number)).toEqual([2, 3, 4, 5]);
    run('moveMatch', { round: 1, teamId: team('B').id, table: 1 });
    expect(games().map(({ id, number }) => (id === single ? -number : number))).toEqual([
      1, 2, 3, -4,
    ]);
  });

  it('asks before pairing the players of unpaired teams as individuals', () => {
    const { event, pair, games } = league();
    expect(refused(() => event.draw({}, { confirm: false }))).toEqual(['pairing.teamsByHand']);
    pair('A', 'B');
    event.draw({ rounds: [1] }, { confirm: false });
    expect(games()).toHaveLength(5);
  });

  it('names what keeps a team from being paired, and asks before a rematch', () => {
    const { event, player, pair, seat } = league();
    pair('A', 'B');
    expect(refused(() => pair('A', 'C'))).toEqual(['teams.busy']);
    expect(refused(() => pair('A', 'B', 2, { confirm: false }))).toEqual(['pairing.rematch']);
    event.run('entry.attend', { entryIds: [player('C2')], rounds: [2], absent: true });
    expect(refused(() => pair('A', 'C', 2))).toEqual(['teams.notPlaying']);
    seat('C', 2, undefined, 2);
    expect(refused(() => pair('A', 'C', 2))).toEqual(['teams.emptyBoard']);
  });
});

describe('standings', () => {
  /** The results are A's against B, board by board. */
  function played(results) {
    const own = league({ teamCriteria: ['TEAMP', 'BDW'] });
    own.pair('A', 'B');
    own.games().forEach(({ id }, at) => {
      const text = own.whites()[at] === 'A' ? results[at] : [...results[at]].reverse().join('');
      if (text) own.event.enter(id, text);
    });
    return own;
  }

  it.each([
    ['1-0 1-0 0-1', ['1 A 2+(2) 2', '2 B 1-(1) 0', '3 C 0- 0']],
    ['1-0 ½-½ 0-1', ['1 A 2=(1½) 1', '1 B 1=(1½) 1', '3 C 0- 0']],
    ['1-0 0-1 0-0', ['1 A 2-(1) 0', '1 B 1-(1) 0', '3 C 0- 0']],
    ['1-0 0-1 ', ['1 A 2?(1) 0', '1 B 1?(1) 0', '3 C 0- 0']],
  ])('count the boards %s', (results, table) => {
    expect(played(results.split(' ')).table(1)).toEqual(table);
  });

  it('prints a match with or without its boards', () => {
    const { event } = played(['1-0', '1-0', '0-1']);
    const print = (showBoards) =>
      documentTables(`${__dirname}/..`, event, { document: 'matches', options: { showBoards } })[0];
    expect([['1–3,A,B,2-1'], ['1–3,B,A,1-2']]).toContainEqual(print(false).rows.map(String));
    expect(print(true).rows).toHaveLength(4);
    expect(print(true).notes).toContain('Not paired: C');
  });
});
