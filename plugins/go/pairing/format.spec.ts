import { entriesOf, fieldsOf } from 'agon/sdk';
import { newEvent, playOut, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import fc from 'fast-check';
import { example, FIVE_PLAYERS, FOUR_PLAYERS } from '../example-events.fixture';
import go from '../index';
import { Settings } from '../settings';
import { fieldBefore } from './field';
import { Weights } from './weights';

function open(imported, settings = {}, preset = undefined) {
  const event = newEvent(go, { preset });
  event.import({ ...imported, settings: { ...imported.settings, ...settings } });
  return event;
}

const namesIn = ({ stage }, match) => entriesOf(match).map((id) => stage.entrant(id).player.name);
const gamesOf = (event, round) =>
  event.stage
    .round(round)
    .games.map((game) => `${namesIn(event, game).join('-')} ${game.fields.handicap}`);
const byesOf = (event, round) =>
  event.stage.round(round).byes.flatMap((bye) => namesIn(event, bye));
const idsOf = ({ stage }, ...names) =>
  names.map((name) => stage.entrants.find(({ player }) => player.name === name).id);

function bestTotal([first, ...rest], weights) {
  if (!first) return 0n;
  return rest
    .map(
      (other) =>
        BigInt(weights.total(first, other)) +
        bestTotal(
          rest.filter((seat) => seat !== other),
          weights,
        ),
    )
    .reduce((most, total) => (total > most ? total : most));
}

describe('automatic pairing', () => {
  it('splits club mates at the bar as 3.51', () => {
    const event = open(FOUR_PLAYERS, { profile: '3.51' });
    event.draw();
    expect(event.report(1).figures.totalWeight).toBe('1000229375138891');
    expect(gamesOf(event, 1)).toContainEqual(expect.stringMatching(/^(Abe|Bo)-Di 2$/));
  });

  it('lets them meet as 3.52, at the first table', () => {
    const event = open(FOUR_PLAYERS);
    event.draw();
    expect(event.report(1).figures.totalWeight).toBe('1000316835684412');
    expect(gamesOf(event, 1)).toEqual([expect.stringMatching(/^(Abe-Bo|Bo-Abe) 0$/), 'Cy-Di 1']);
  });

  it('seats everyone once at the optimum, and gives no second bye early, from 2 players up', () => {
    const cases = fc.record({
      preset: fc.constantFrom('mcmahon', 'swiss', 'categories'),
      profile: fc.constantFrom('3.51', '3.52'),
      entries: fc.integer({ min: 2, max: 9 }),
      seed: fc.integer({ min: 1, max: 1e6 }),
    });
    fc.assert(
      fc.property(cases, ({ profile, ...options }) => {
        const event = newEvent(go, { ...options, settings: { profile, rounds: 5 } });
        playOut(event);
        const { stage } = event;
        for (const { number, games, byes } of stage.rounds) {
          expect(new Set([...games, ...byes].flatMap(entriesOf)).size).toBe(options.entries);
          expect(byes).toHaveLength(options.entries % 2);
          const field = fieldBefore(stage, number);
          const best = bestTotal(games.flatMap(entriesOf).map(field.seat), new Weights(field));
          expect(event.report(number).figures.totalWeight).toBe(String(best));
        }
        const early = stage.rounds
          .slice(0, options.entries)
          .flatMap(({ byes }) => byes.flatMap(entriesOf));
        expect(new Set(early).size).toBe(early.length);
      }),
      { numRuns: 60 },
    );
  });

  it('stays exact with every weight at its greatest, rematches included', () => {
    const weights = fieldsOf(Settings).filter(({ section, max }) => section === 'weights' && max);
    const settings = {
      ...Object.fromEntries(weights.map(({ name, max }) => [name, max])),
      paiSePreferMMSDiffRatherThanSameClub: 99,
      paiSePreferMMSDiffRatherThanSameCountry: 99,
      rounds: 12,
    };
    const event = newEvent(go, { preset: 'categories', entries: 8, settings });
    playOut(event);
    const field = fieldBefore(event.stage, 12);
    const seats = event.stage.entrants.map(({ id }) => field.seat(id));
    expect(event.report(12).figures.totalWeight).toBe(String(bestTotal(seats, new Weights(field))));
  });

  it('does not depend on the order of entry or the seed, unless chance is asked for', () => {
    const players = [...'ABCDEFGHIJKL'].map((name) => `${name} 5K`);
    const paired = (list, seed, settings) => {
      const event = open(example(list), settings);
      event.draw({ seed });
      return gamesOf(event, 1);
    };
    expect(paired(players.toReversed(), 2)).toEqual(paired(players, 1));
    const chance = { paiBaRandom: 1e9, paiBaDeterministic: false };
    expect(paired(players, 1, chance)).toEqual(paired(players, 1, chance));
    expect(paired(players, 2, chance)).not.toEqual(paired(players, 1, chance));
  });

  it('asks before an unavoidable rematch, and changes the colours', () => {
    const event = open(example(['Abe 1K', 'Bo 1K'], ['Abe-Bo 0 1-0']));
    expect(problemKeys(refusalOf(() => event.draw({}, { confirm: false })))).toEqual([
      'pairing.rematch',
    ]);
    event.draw();
    expect(gamesOf(event, 2)).toEqual(['Bo-Abe 0']);
  });

  it('refuses a lone player', () => {
    expect(problemKeys(refusalOf(() => open(example(['Abe 1K'])).draw()))).toEqual([
      'pairing.tooFew',
    ]);
  });

  it('points out who is Preliminary, has no rank, or was overlooked earlier', () => {
    const event = open(example(['Abe 1K', 'Bo 1K', 'Cy', 'Di 1K'], ['Abe-Bo 0 1-0']));
    event.run('entry.update', { entryIds: idsOf(event, 'Di'), values: { checkedIn: false } });
    expect(problemKeys(event.draw())).toEqual(
      expect.arrayContaining(['pairing.unassigned', 'pairing.noRank', 'pairing.preliminary']),
    );
    expect(byesOf(event, 2)).toEqual(['Cy']);
  });
});

describe('the bye', () => {
  const upset = example(['Abe 1D', 'Bo 9K', 'Cy 1K'], ['Abe-Bo 0 0-1, Cy bye']);

  it.each([
    ['mcmahon', 'Bo'],
    ['swiss', 'Abe'],
  ])('in %s goes to %s after the weakest has won', (preset, name) => {
    const event = open(upset, {}, preset);
    event.draw();
    expect(byesOf(event, 2)).toEqual([name]);
  });

  it('goes to the last in name order among equals', () => {
    const event = open(example(['Bo 5K', 'Cy 5K', 'Abe 5K']));
    event.draw();
    expect(byesOf(event, 1)).toEqual(['Cy']);
  });

  it('is not given twice in a round', () => {
    const event = open(FOUR_PLAYERS);
    event.run('match.bye', { stageId: event.stage.id, round: 1, entryIds: idsOf(event, 'Abe') });
    expect(problemKeys(refusalOf(() => event.draw()))).toEqual(['pairing.secondBye']);
    expect(gamesOf(event, 1)).toEqual([]);
  });
});

describe('pairing by hand', () => {
  const pair = (event, round, names, answers) =>
    event.run(
      'match.add',
      { stageId: event.stage.id, round, entryIds: idsOf(event, ...names) },
      answers,
    );

  it.each([
    [{}, 'Abe-Bo 4'],
    [{ hdCorrection: -1 }, 'Abe-Bo 6'],
    [{ hdCeiling: 2 }, 'Abe-Bo 2'],
    [{ hdNoHdRankThreshold: '9D' }, 'Abe-Bo 7'],
    [{ hdNoHdRankThreshold: '9D', hdBasedOnMMS: false }, 'Abe-Bo 9'],
  ])('gives 6D against 5K with %j as %s', (settings, game) => {
    const event = open(example(['Abe 6D', 'Bo 5K']), settings);
    pair(event, 1, ['Bo', 'Abe']);
    expect(gamesOf(event, 1)).toEqual([game]);
  });

  it('warns of a rematch', () => {
    const event = open(FIVE_PLAYERS, { rounds: 4 });
    const refusal = refusalOf(() => pair(event, 4, ['Abe', 'Cy'], { confirm: false }));
    expect(problemKeys(refusal)).toEqual(['pairing.rematch']);
  });

  it('pairs a chosen subset, and the rest afterwards at the free tables', () => {
    const event = open(FOUR_PLAYERS);
    event.draw({ entryIds: idsOf(event, 'Abe', 'Di') });
    expect(gamesOf(event, 1)).toEqual(['Abe-Di 2']);
    event.draw({ rounds: [1] });
    expect(event.stage.round(1).games.map(({ number }) => number)).toEqual([1, 2]);
  });
});

it('reports no-shows, gaps, handicaps, draws up and down, and colours', () => {
  const event = open(FIVE_PLAYERS, { rounds: 4 });
  event.run('match.add', {
    stageId: event.stage.id,
    round: 4,
    entryIds: idsOf(event, 'Abe', 'Cy'),
  });
  const t = translatorFor(`${__dirname}/..`);
  const cases = (round, id) =>
    event
      .report(round)
      .rules.find((rule) => rule.id === id)
      .cases.map(({ text }) => t(text));
  expect(cases(4, 'defaulted')).toEqual(['Abe X lost round 3 by default. Are they still here?']);
  expect(cases(4, 'rematch')).toEqual([expect.stringContaining('(2×)')]);
  expect(cases(2, 'scoreGap')).toEqual([
    'Table 1: Cy X – Abe X (29 / 31)',
    'Table 2: Bo X – Ed X (30 / 11)',
  ]);
  expect(cases(2, 'handicap')).toEqual(['Table 2: Bo X – Ed X (9)']);
  expect(cases(2, 'sameClub')).toEqual([]);
  expect(cases(2, 'drawnUpDown')).toContain(
    'Cy X: up 1, down 1, balance 0; by size of gap: up 2, down 3, balance -1',
  );
  // Abe -2, Bo -19, Cy -1, Di +3 and Ed +19.
  expect(event.report(2).figures).toMatchObject({ drawBalance: 4, weightedDrawBalance: 44 });
  event.run('settings.update', { values: { reportColourBalance: 0 } });
  expect(cases(1, 'colours')).toEqual([
    'Abe X: Whites less Blacks +1',
    'Bo X: Whites less Blacks -1',
  ]);
});
