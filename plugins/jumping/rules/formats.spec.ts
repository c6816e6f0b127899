import { documentTables, newEvent, problemKeys, refusalOf } from 'agon/sdk/testing';
import fc from 'fast-check';
import jumping from '..';
import { SCHEMES } from '../settings';
import { newClass } from '../show.fixture';
import { legsOf } from './legs';
import { verdictIn } from './pairs';
import { isFinal, placesOf, rankedLegs } from './placing';
import { dueIn } from './qualifying';
import { sheetOf } from '../views/sheet';
import { teamRows } from './teams';

const FOLDER = `${__dirname}/..`;

describe('a jump-off', () => {
  const firstRound = (settings = {}) =>
    newClass({ jumpOffs: 1, ...settings }, 'A B C D E F').ride({
      A: '70',
      B: '71',
      C: '69',
      D: '68',
      E: '75.00',
      F: '61.00 k',
    });

  it('keeps the order, and leaves whoever does not finish it equal last', () => {
    const show = firstRound();
    expect(show.order(2)).toBe('A B C D');
    expect(show.places()).toBe('A=1 B=1 C=1 D=1 E=5 F=6');
    show.ride({ A: '35.10 k', B: '41.77', C: 'EL fall', D: 'RT' }, 2);
    expect(show.places()).toBe('B=1 A=2 C=3 D=3 E=5 F=6');
    expect(isFinal(show.event.stage)).toBe(true);
  });

  it('puts those who do not come behind the eliminated in Austria', () => {
    const rides = { A: '35', B: 'WD', C: 'EL', D: '36' };
    expect(firstRound().ride(rides, 2).places()).toMatch(/^A=1 D=2 B=3 C=3/);
    expect(firstRound({ profile: 'austria' }).ride(rides, 2).places()).toMatch(/^A=1 D=2 C=3 B=4/);
  });

  it('is for equal penalties above 0 too, and not for a sole leader', () => {
    const show = newClass({ jumpOffs: 1, againstClock: false }, 'A B C').ride({
      A: '70 k',
      B: '60 k k',
    });
    expect(show.order(2)).toBe('');
    expect(show.ride({ C: '71 r' }).order(2)).toBe('A C');
    expect(show.ride({ B: '73' }).order(2)).toBe('');
    expect([show.places(), isFinal(show.event.stage)]).toEqual(['B=1 A=2 C=2', true]);
  });

  it('follows a correction until it has begun, and then waits for the jury', () => {
    const show = firstRound().ride({ E: '74.00' });
    expect(show.order(2)).toBe('A B C D E');
    show.ride({ A: '35.00' }, 2).ride({ A: '70 k', F: '61.00' });
    expect(show.order(2)).toBe('A B C D E');
    expect(show.problems()).toEqual(['check.newcomers', 'check.former']);
    show.run('admit', { round: 2 });
    show.ride({ B: '40', C: '41', D: '42', E: '43', F: '39' }, 2);
    expect(show.places()).toBe('F=1 B=2 C=3 D=4 E=5 A=6');
    expect(show.verdict('A', 2).time).toBe(3500);
  });

  it('takes in whoever a longer time allowed makes clear', () => {
    const show = firstRound();
    show.run('allow', { round: 1, seconds: 75 });
    expect(show.order(2)).toBe('A B C D E');
    show.event.undo();
    expect(show.order(2)).toBe('A B C D');
  });

  it('can be dropped from the format until somebody has ridden it', () => {
    const show = firstRound();
    show.set({ jumpOffs: 0 });
    expect([show.order(2), show.places()]).toEqual(['', 'D=1 C=2 A=3 B=4 E=5 F=6']);
    show.set({ jumpOffs: 1 });
    show.ride({ A: '35' }, 2);
    expect(problemKeys(refusalOf(() => show.set({ jumpOffs: 0 })))).toEqual([
      'settings.roundsInUse',
    ]);
  });

  it('goes on round by round in a puissance', () => {
    const show = newClass({ jumpOffs: 4, againstClock: false, jumpOffClock: false }, 'A B C D');
    show.ride({ A: '40', B: '40', C: '40', D: '40 k' }).ride({ A: '20', B: '21', C: '22 k' }, 2);
    show.ride({ A: '20 k', B: '25' }, 3);
    expect([show.places(), show.order(4)]).toEqual(['B=1 A=2 C=3 D=4', '']);
  });

  it('is ridden at once in the immediate format, and later if nobody is clear', () => {
    expect(newClass({ scheme: 'immediate' }, 'A B').ride({ A: '70' }).order(2)).toBe('A');
    const show = newClass({ scheme: 'immediate' }, 'A B C').ride({ A: '70 k', B: '71 k' });
    expect([show.order(2), show.ride({ C: 'RT' }).order(2)]).toEqual(['', 'A B']);
  });
});

describe('two phases', () => {
  const first = { A: '50', B: '51', C: '75', D: '45 k' };
  it('take on only the clear, time penalties included', () => {
    const show = newClass({ scheme: 'twoPhases' }, 'A B C D').ride(first);
    expect(show.order(2)).toBe('A B');
    expect(show.ride({ A: 'EL', B: '30 k k k' }, 2).places()).toBe('B=1 A=2 C=3 D=4');
  });

  it.each([{ scheme: 'twoPhasesSpecial' }, { scheme: 'delayed', allGoOn: true }])(
    'add up under %j, where not finishing takes the place away',
    (settings) => {
      const show = newClass(settings, 'A B C D').ride(first);
      expect(show.ride({ A: 'EL', B: '31 k', C: '40', D: '30' }, 2).places()).toBe('C=1 D=2 B=3 A');
    },
  );
});

describe('a second round', () => {
  const first = { A: '70', B: '60 k', C: '65', D: '60 k', E: '62 k', F: 'EL', G: 'NS' };
  it('takes a quarter of the starters, and every clear round', () => {
    const show = newClass({ scheme: 'twoRounds' }, 'A B C D E F G').ride({ ...first, E: '73' });
    expect(show.order(2)).toBe('E A C');
  });

  it.each([
    ['second', 'A=1 B=2 C=3 D=4'],
    ['first', 'B=1 C=2 A=3 D=4'],
    ['both', 'B=1 A=2 C=3 D=4'],
  ])('adds penalties, with all tied at the cut, and the %s time', (decidingTime, places) => {
    const show = newClass({ scheme: 'twoRounds', bestN: 3, decidingTime }, 'A B C D E F G').ride(
      first,
    );
    show.ride({ A: '35 k', B: '40', C: '41 k', D: '30 k' }, 2);
    expect(show.places()).toBe(`${places} E=5 F G`);
  });

  it('starts a winning round from zero in reverse order, unless penalties are carried', () => {
    const show = newClass({ scheme: 'winningRound', bestN: 3 }, 'A B C D E F G').ride(first);
    expect(show.order(2)).toBe('B D A C');
    show.ride({ A: '41', B: '40', C: 'WD', D: '39 k' }, 2);
    expect(show.places()).toMatch(/^B=1 A=2 D=3 C=4 E=5/);
    show.set({ carriesPenalties: true });
    expect(show.places()).toMatch(/^A=1 B=2 D=3 C=4 E=5/);
  });
});

it('lists rides outside the ranking, then the eliminated, the disqualified and non-starters', () => {
  const horses = [...'ABCDEF'].map((animal) => ({
    animal,
    unranked: animal === 'D',
    category: 'EF'.includes(animal) ? 'Junior' : '',
  }));
  const show = newClass({ jumpOffs: 1 }, [...horses, { animal: 'G' }]);
  show.ride({ A: 'NS', B: 'DQ', C: 'RT', D: '50', E: '60 k k', F: '60 k', G: '70' });
  expect([show.places(), show.order(2)]).toEqual(['G=1 F=2 E=3 D C B A', '']);
  expect(placesOf(show.event.stage, 'Junior').map(({ place }) => place)).toEqual([1, 2]);
});

describe('teams', () => {
  const teams = (settings, names: string, size) =>
    newClass(
      { scheme: 'teams', ...settings },
      [...names].flatMap((team) =>
        Array.from({ length: size }, (_, at) => ({ team, animal: team + (at + 1) })),
      ),
    );
  const rows = ({ event }) =>
    teamRows(event.stage).map(({ name, place, total }) => [name, place, total / 100]);

  it('shows the console how far each team has come', () => {
    const { event } = teams({}, 'AB', 4).ride({ A1: '4 60', A2: '0 61', A3: '8 62', B1: '4 60' });
    expect(sheetOf(event.stage, String, '').teams).toEqual([
      { place: 1, name: 'A', round: 1, ridden: '3/4', score: '12' },
      { place: null, name: 'B', round: 1, ridden: '1/4', score: '4' },
    ]);
  });

  it('are parted by the summed time of a jump-off, as in the Olympic final of 2021', () => {
    const show = teams({ teamsReturning: 0, jumpOffs: 1, teamJumpOff: 'all' }, 'US', 3);
    show.ride({ U1: '70', U2: '70 k', U3: '70 k', S1: '72', S2: '72 k', S3: '72 k' });
    expect(show.order(2)).toBe('U1 S1 U2 S2 U3 S3');
    show.ride({ S1: '42.00', S2: '41.89', S3: '39.01', U1: '41.33', U2: '42.95', U3: '39.92' }, 2);
    expect(rows(show)).toEqual([
      ['S', 1, 8],
      ['U', 2, 8],
    ]);
    expect(teamRows(show.event.stage).map(({ rounds }) => rounds[1].time)).toEqual([
      12_290, 12_420,
    ]);
  });

  const FIRST = {
    A1: '70',
    A2: '70 k',
    A3: '70',
    A4: 'EL',
    B1: '60',
    B2: '60',
    B3: '60',
    B4: '60 k k',
    C1: 'EL',
    C2: 'RT',
    C3: '60',
    C4: '60',
  };

  it('drop a score in each round, and return in reverse order', () => {
    const show = teams({ jumpOffs: 1 }, 'ABC', 4).ride(FIRST);
    expect(show.order(2)).toBe('A1 B1 A2 B2 A3 B3 A4 B4');
    show.ride(
      { A1: '40 k', A2: '41', A3: '40', A4: '42', B1: '40 k k', B2: '40 k', B3: '41', B4: '39' },
      2,
    );
    expect(show.order(3)).toBe('A3 B4');
    show.event.run('entry.update', {
      entryIds: [show.pair('A1').id],
      values: { ridesJumpOff: true },
    });
    show.ride({ A1: '33', B4: '32 k' }, 3);
    expect(rows(show)).toEqual([
      ['A', 1, 4],
      ['B', 2, 4],
      ['C', null, 0],
    ]);
    expect(documentTables(FOLDER, show.event, { document: 'teams' })[0].rows.slice(0, 2)).toEqual([
      ['1', '', 'A', '', '4 / 210.00', '0 / 123.00', '0 / 33.00', '4'],
      ['', '1', 'Rider A1', 'A1', '0 / 70.00', '(4 / 40.00)', '0 / 33.00', ''],
    ]);
  });

  it('can give whoever does not finish the worst score and 20', () => {
    const show = teams({ teamsReturning: 0, nonFinisher: 'worst' }, 'ABC', 4).ride(FIRST);
    expect(rows(show)).toEqual([
      ['B', 1, 0],
      ['A', 2, 4],
      ['C', 3, 28],
    ]);
  });
});

it.each(SCHEMES)(
  '%s comes to an end, with nobody who is out above a finisher of that round',
  (scheme) => {
    let compared = 0;
    const property = fc.property(
      fc.integer({ min: 1, max: 24 }),
      fc.integer({ min: 1, max: 1e6 }),
      fc.boolean(),
      (entries, seed, againstClock) => {
        const settings = {
          scheme,
          againstClock,
          jumpOffs: 2,
          fences: '1-10',
          jumpOffFences: '1-6',
          bestShare: 50,
        };
        const event = newEvent(jumping, { settings, entries, seed });
        for (const [at, { id }] of scheme === 'teams' ? event.stage.entrants.entries() : [])
          event.run('entry.update', { entryIds: [id], values: { team: `T${at >> 2}` } });
        event.draw();
        for (const { round } of legsOf(event.stage)) {
          const { games } = event.stage.round(round);
          for (const { id } of games.filter((_, at) => (at + seed) % 5 === 0))
            event.enter(id, id % 2 ? 'EL' : 'RT');
          if (games.length > 0) event.run('rehearsal.results', { stageId: event.stage.id, round });
        }
        const { stage } = event;
        expect(isFinal(stage)).toBe(true);
        const rows = new Map(event.standings().rows.map((row) => [row.entrant, row]));
        for (const { round } of rankedLegs(stage)) {
          const statusOf = (pair) => verdictIn(stage, pair, round).status;
          for (const out of dueIn(stage, round).filter(statusOf)) {
            for (const finisher of dueIn(stage, round).filter((pair) => !statusOf(pair))) {
              const [above, below] = [rows.get(finisher), rows.get(out)];
              // A team's rider goes on after being out, so two may each be out of the other's round.
              if (scheme === 'teams' && !above.place && !below.place) continue;
              expect(above.position).toBeLessThan(below.position);
              if (below.place) expect(above.place).toBeLessThan(below.place);
              compared++;
            }
          }
        }
        for (const document of ['standings', 'round', 'teams'])
          expect(
            JSON.stringify(documentTables(FOLDER, event, { document, language: 'fr' })),
          ).not.toMatch(/undefined|NaN/);
      },
    );
    fc.assert(property, { numRuns: 15 });
    expect(compared).toBeGreaterThan(0);
  },
);
