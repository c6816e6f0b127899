import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import fc from 'fast-check';
import path from 'node:path';
import petanque from '..';

const t = translatorFor(path.join(__dirname, '..'));

function drawn(entries, rounds, settings = {}, seed = 1) {
  const event = newEvent(petanque, { entries, settings: { rounds, ...settings } });
  return { event, problems: event.draw({ seed }).problems };
}

const sidesOf = (match) => match.sides.map((side) => side.entries);
const planOf = (event) =>
  event.stage.rounds.map(({ games, byes }) => [...games, ...byes].map(sidesOf));
const playersIn = (event, round) => planOf(event)[round - 1].flat(2);
const play = (event, round) => event.run('rehearsal.results', { stageId: event.stage.id, round });

/** Counts from the stored games alone, with nothing of the draw's own bookkeeping. */
function audit(event) {
  const met = { partners: [], opponents: [] };
  const byes = new Map(event.stage.entrants.map(({ id }) => [id, 0]));
  let unfairByes = 0;
  for (const round of event.stage.rounds) {
    const games = round.games.map(sidesOf);
    for (const [first, second] of games) {
      for (const one of [...first, ...second]) {
        for (const other of [...first, ...second].filter((id) => id > one)) {
          const together = first.includes(one) === first.includes(other);
          met[together ? 'partners' : 'opponents'].push(`${one} ${other}`);
        }
      }
    }
    const fewest = Math.min(...games.flat(2).map((id) => byes.get(id)));
    for (const id of round.byes.flatMap(sidesOf).flat()) {
      if (byes.get(id) > fewest) unfairByes++;
      byes.set(id, byes.get(id) + 1);
    }
  }
  const repeats = (pairs) => pairs.length - new Set(pairs).size;
  return { partners: repeats(met.partners), opponents: repeats(met.opponents), unfairByes };
}

const CLEAN = { partners: 0, unfairByes: 0 };

describe('exclusive doublettes', () => {
  it.each([
    [4, 3],
    [5, 5],
    [8, 7],
    [9, 9],
    [12, 11],
    [13, 13],
    [16, 15],
  ])('pair each of %i players with every other in %i rounds', (players, rounds) => {
    for (const seed of [1, 2, 3]) {
      expect(audit(drawn(players, rounds, {}, seed).event)).toMatchObject(CLEAN);
    }
  });

  it.each([12, 14, 19, 31, 58, 127])('repeat no partner of %i players in 10 rounds', (players) => {
    expect(audit(drawn(players, 10).event)).toMatchObject(CLEAN);
  });

  it('repeat neither partner nor opponent of 400 players in 10 rounds', () => {
    expect(audit(drawn(400, 10).event)).toEqual({ ...CLEAN, opponents: 0 });
  });

  it('give the byes of 41 players in 10 rounds to ten different players', () => {
    const { event, problems } = drawn(41, 10);
    expect(t(problems[0].message)).toBe(
      '41 players. In each round: 10 games of 2 against 2, 1 bye.',
    );
    const byes = event.stage.rounds.flatMap((round) => round.byes.flatMap(sidesOf).flat());
    expect([byes.length, new Set(byes).size]).toEqual([10, 10]);
  });

  it('go beyond the bound with the fewest repeats, announced and confirmed', () => {
    const event = newEvent(petanque, { entries: 8, settings: { rounds: 8 } });
    expect(refusalOf(() => event.draw({}, { confirm: false })).kind).toBe('unconfirmed');
    const execution = event.draw();
    expect(problemKeys(execution)).toEqual(
      expect.arrayContaining(['draw.repeatsCertain', 'draw.repeats']),
    );
    // Eight rounds need 32 pairs, and eight players make 28.
    expect(audit(event).partners).toBe(4);
  });
});

it.each(['byes', 'doublettes', 'triplettes'])(
  'places everyone once a round with %s',
  (leftover) => {
    const inputs = fc.tuple(
      fc.integer({ min: 4, max: 60 }),
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom('exclusive', 'standard'),
      fc.integer({ min: 1, max: 1e6 }),
    );
    const smallest = [4, 5, 6, 7, 8, 9, 10, 11].map((players) => [[players, 3, 'exclusive', 1]]);
    const holds = fc.property(inputs, ([players, rounds, mode, seed]) => {
      const { event } = drawn(players, rounds, { leftover, mode }, seed);
      const everyone = event.stage.entrants.map(({ id }) => id);
      for (let round = 1; round <= rounds; round++) {
        expect(playersIn(event, round).sort((a, b) => a - b)).toEqual(everyone);
      }
      const { partners, unfairByes } = audit(event);
      expect(unfairByes).toBe(0);
      if (mode === 'exclusive' && players >= 12) expect(partners).toBe(0);
    });
    fc.assert(holds, { numRuns: 28, examples: smallest, seed: 1 });
  },
);

it('shares out the turns in a triplette', () => {
  const { event } = drawn(23, 5, { leftover: 'doublettes' });
  const inThrees = planOf(event)
    .flat(2)
    .filter((side) => side.length === 3)
    .flat();
  const turns = event.stage.entrants.map(({ id }) => inThrees.filter((one) => one === id).length);
  // Nine seats a round are 45 turns for 23 players.
  expect(turns.sort()).toEqual([1, ...Array(22).fill(2)]);
});

it('only spreads the byes in standard mode', () => {
  const { event, problems } = drawn(7, 14, { mode: 'standard' });
  expect(audit(event).unfairByes).toBe(0);
  expect(problemKeys({ problems })).toEqual(['draw.splitOfAll']);
});

it('follows from the seed, whatever the players are called', () => {
  const event = newEvent(petanque, { entries: 23 });
  event.run('entry.update', { entryIds: [event.stage.entrants[0].id], values: { name: 'Zz' } });
  event.run('entry.number', { competitionId: event.stage.competition.id, by: 'name' });
  event.draw({ seed: 7 });
  expect(planOf(event)).toEqual(planOf(drawn(23, 5, {}, 7).event));
  expect(planOf(event)).not.toEqual(planOf(drawn(23, 5, {}, 8).event));
});

it('refuses three players and stores nothing', () => {
  const event = newEvent(petanque, { entries: 3 });
  expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['draw.tooFew']);
  expect(event.stage.rounds).toEqual([]);
});

describe('drawing again', () => {
  it('completes the rounds that were played, up to the bound', () => {
    const { event } = drawn(12, 11);
    for (const round of [1, 2, 3]) play(event, round);
    const before = event.stage.rounds.slice(0, 3);
    event.draw({ rounds: [4, 5, 6, 7, 8, 9, 10, 11], replace: true });
    expect(event.stage.rounds.slice(0, 3)).toEqual(before);
    expect(audit(event)).toMatchObject(CLEAN);
  });

  it('minds the partners and byes of later rounds', () => {
    const { event } = drawn(9, 9);
    event.draw({ rounds: [2], replace: true });
    expect(audit(event)).toMatchObject(CLEAN);
  });

  it('keeps a pinned game and avoids its partners elsewhere', () => {
    const { event } = drawn(8, 7);
    const [game] = event.stage.round(4).games;
    event.run('match.pin', { matchIds: [game.id] });
    event.draw({ rounds: [1, 2, 3, 4, 5, 6, 7], replace: true });
    expect(event.stage.round(4).games.map(sidesOf)).toContainEqual(sidesOf(game));
    expect(audit(event)).toMatchObject(CLEAN);
  });

  it('takes in a late entry, leaves out who has left, and rests who is absent', () => {
    const { event } = drawn(14, 6);
    play(event, 1);
    play(event, 2);
    const [gone, pausing] = event.stage.entrants.map(({ id }) => id);
    const [late] = event.add(['Late Arrival']);
    event.run('entry.update', { entryIds: [gone], values: { status: 'withdrawn' } });
    event.run('round.clear', { stageId: event.stage.id, rounds: [3, 4, 5, 6] });
    event.run('entry.attend', { entryIds: [pausing], rounds: [4], absent: true });
    const { problems } = event.draw();
    expect(problems.map(({ message }) => t(message))).toEqual([
      '14 players in each of rounds 3, 5, 6: 3 games of 2 against 2, 2 byes.',
      '13 players in round 4: 3 games of 2 against 2, 1 bye.',
    ]);
    const roundsOf = (id) => event.stage.matchesOf(id).map(({ round }) => round);
    expect([gone, pausing, late].map(roundsOf)).toEqual([
      [1, 2],
      [1, 2, 3, 5, 6],
      [3, 4, 5, 6],
    ]);
    expect(audit(event)).toMatchObject(CLEAN);
  });

  it('gives a bye to a late entry for whom a drawn round has no game', () => {
    const { event } = drawn(8, 2);
    const [late] = event.add(['Late Arrival']);
    event.draw({ rounds: [1] });
    expect(event.stage.round(1).byes.map(sidesOf)).toEqual([[[late]]]);
  });

  it('asks before it destroys a result', () => {
    const { event } = drawn(8, 2);
    play(event, 1);
    const refusal = refusalOf(() => event.draw({ rounds: [1], replace: true }, { confirm: false }));
    expect(problemKeys(refusal)).toContain('command.clears');
    expect(event.stage.lastPlayedRound).toBe(1);
  });
});
