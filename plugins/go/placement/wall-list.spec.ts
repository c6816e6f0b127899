import { displayValue, toNumber } from 'agon/sdk';
import { newEvent } from 'agon/sdk/testing';
import { example, FIVE_PLAYERS } from '../example-events.fixture';
import go from '../index';
import { CRITERIA } from '../settings';
import { ownCriterion } from './criteria';

function open(imported, settings = {}, preset = undefined) {
  const event = newEvent(go, { preset });
  event.import({ ...imported, settings: { ...imported.settings, ...settings } });
  return event;
}

/** Each player's value, in the order of entry. */
function valuesOf({ stage }, id, round = stage.lastPlayedRound) {
  const criterion = ownCriterion(id, { stage, round });
  return stage.entrants.map((entrant) => displayValue(criterion.value(entrant))).join(' ');
}

function cellsOf(event, prefix = 'round') {
  const { rows, columns } = event.standings();
  const wanted = columns.filter(({ id }) => id.startsWith(prefix));
  return rows.map((row) => wanted.map((column) => column.text(row)).join(' '));
}

const placesOf = (event) =>
  event
    .standings()
    .rows.map(({ place, entrant }) => place + entrant.player.name)
    .join(' ');

describe('five players after three rounds of McMahon', () => {
  it.each([
    ['NBW', '2 1½ ½ 2 2'],
    ['MMS', '32 31½ 29½ 28 12'],
    ['SOSM', '91 82½ 93½ 83½ 42½'],
    ['SOSOSM', '259½ 227 257 262½ 142½'],
    ['SOSM-1', '61½ 61½ 63½ 57½ 32½'],
    ['SODOSM', '61 35¾ 15¾ 57½ 0'],
    ['CUSSM', '95 92½ 87½ 82 34'],
    ['EXT', '0 6 9 7 4½'],
    ['EXR', '0 0 0 7 0'],
  ])('%s is %s', (id, values) => {
    expect(valuesOf(open(FIVE_PLAYERS), id)).toBe(values);
  });

  it('starts between floor and bar', () => {
    expect(valuesOf(open(FIVE_PLAYERS), 'MMS', 0)).toBe('30 30 29 26 10');
  });

  it('writes full and short cells', () => {
    expect(cellsOf(open(FIVE_PLAYERS))).toEqual([
      '2+/w0 3+/b0 4-!w2',
      '1-/b0 5+/w9 3=/w0',
      '4-/w2 1-/w0 2=/b0',
      '3+/b2 0= 1+!b2',
      '0+ 2-/b9 0+',
    ]);
    expect(cellsOf(open(FIVE_PLAYERS, { gameFormat: 'short' }))[3]).toBe('3+ 0= 1+');
  });

  it('keeps the higher term in SOSM-1 after round 2', () => {
    // Abe met Bo, then on 31, and Cy, on 29.
    expect(valuesOf(open(FIVE_PLAYERS), 'SOSM-1', 2)).toMatch(/^31 /);
  });

  it('rounds the points without a game, nothing, or the whole score', () => {
    const scores = (settings) => valuesOf(open(FIVE_PLAYERS, settings), 'MMS');
    expect(scores({ genRoundDownNBWMMS: false })).toBe('32 31½ 29½ 28½ 12');
    expect(scores({ roundDownWholeScore: true })).toBe('32 31 29 28 12');
  });

  it("counts an opponent's unplayed games as half a point where asked", () => {
    // Ed: 10 twice, and Bo's 31½ less 9. Bo: Abe's 32½, Ed's 11 plus 9, and Cy's 29½.
    const event = open(FIVE_PLAYERS, { genCountNotPlayedGamesAsHalfPoint: true });
    expect(valuesOf(event, 'SOSM')).toMatch(/^\S+ 82 \S+ \S+ 42½$/);
  });

  it('shows a working that adds up to the value', () => {
    const { stage } = open(FIVE_PLAYERS);
    for (const id of CRITERIA.filter((name) => /^(MMS|NBW|SO|CUSS|EX)/.test(name))) {
      const { value, working } = ownCriterion(id, { stage, round: 3 });
      for (const entrant of stage.entrants) {
        const total = working(entrant).reduce((sum, line) => sum + toNumber(line.value), 0);
        expect([id, total]).toEqual([id, toNumber(value(entrant))]);
      }
    }
  });

  it('gives the place within each category', () => {
    const event = open(FIVE_PLAYERS, { categoryLimits: ['5K', '1D'] });
    expect(cellsOf(event, 'category')).toEqual(['1 (1)', '2 (1)', '1 (2)', '2 (2)', '1 (3)']);
  });
});

describe('direct confrontation', () => {
  const players = ['A 1K', 'B 1K', 'C 1K', 'D 1K'];
  const cycle = example(players, [
    'A-B 0 1-0, C-D 0 1-0',
    'B-C 0 1-0, A-D 0 1-0',
    'C-A 0 1-0, B-D 0 1-0',
  ]);
  const pairs = (result) =>
    example(players, [`B-A 0 ${result}, D-C 0 1-0`, 'A-C 0 1-0, B-D 0 0-1']);

  it.each([
    ['DC', 0],
    ['SDC', 1],
  ])('leaves a cycle level on %s %i', (id, value) => {
    const event = open(cycle, { criteria: ['NBW', id] }, 'swiss');
    expect(placesOf(event)).toBe('1A 1B 1C 4D');
    expect(event.standings().rows[0].values).toEqual({ NBW: 2, [id]: value });
  });

  it.each(['DC', 'SDC'])('%s puts the winner ahead, unless the win was by default', (id) => {
    const settings = { criteria: ['NBW', id] };
    expect(placesOf(open(pairs('1-0'), settings, 'swiss'))).toBe('1D 2B 3A 4C');
    expect(placesOf(open(pairs('1-0!'), settings, 'swiss'))).toBe('1D 2A 2B 4C');
  });

  it('orders by the later criteria where the games say nothing, and SDC then gives none', () => {
    const chain = example(['A 5K', 'B 1D', 'C 1K', 'D 9K'], ['A-B 0 1-0, C-D 0 ½-½']);
    expect(placesOf(open(chain, { criteria: ['DC', 'Rank'] }))).toBe('1A 2B 3C 4D');
    expect(placesOf(open(chain, { criteria: ['SDC', 'Rank'] }))).toBe('1B 2C 3A 4D');
  });
});

describe('coming and going', () => {
  const twoRounds = example(['Abe 1K', 'Bo 1K'], ['Abe-Bo 0 1-0', 'Bo-Abe 0 1-0']);

  it('gives a late entry the points for absence, and lists them once they are paired', () => {
    const event = open(twoRounds);
    event.add([{ name: 'Cy', rank: '5K' }]);
    expect(valuesOf(event, 'MMS')).toBe('30 30 26');
    expect(placesOf(event)).toBe('1Abe 1Bo');
    event.draw();
    expect(placesOf(event)).toBe('1Abe 1Bo 3Cy');
  });

  it('keeps a withdrawn player listed and collecting them', () => {
    const event = open(twoRounds);
    event.run('entry.update', {
      entryIds: [event.stage.entrants[0].id],
      values: { status: 'withdrawn' },
    });
    expect(valuesOf(event, 'MMS', 3)).toBe('30 30');
    expect(valuesOf(event, 'MMS', 4)).toBe('31 30');
    expect(event.standings({ round: 4 }).rows[0].entrant.status).toBe('withdrawn');
  });

  it('follows a correction after the next pairing, which stays as it is', () => {
    const event = open(FIVE_PLAYERS, { rounds: 4 });
    event.draw();
    const paired = event.stage.round(4).games;
    event.enter(event.stage.round(1).games[0].id, '0-1');
    expect(valuesOf(event, 'MMS')).toBe('31 32½ 29½ 28 12');
    expect(event.stage.round(4).games).toEqual(paired);
  });
});
