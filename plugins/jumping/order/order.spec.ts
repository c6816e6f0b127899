import { documentTables, translatorFor } from 'agon/sdk/testing';
import fc from 'fast-check';
import { roleForChanges } from '../../../src/kernel/roles';
import { challenge, ChallengeOptions } from '../challenge';
import { horseOf, riderOf } from '../rules/pairs';
import { newClass } from '../show.fixture';
import { gapsIn, spread } from './spacing';

const FOLDER = `${__dirname}/..`;
const pairs = (text) =>
  text.split(' ').map((pair) => ({ name: pair.split('/')[0], animal: pair.split('/')[1] }));

it('spaces riders whenever their numbers of horses allow it', () => {
  const horsesEach = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 30 });
  fc.assert(
    fc.property(horsesEach, fc.integer({ min: 1, max: 8 }), (counts, gap) => {
      const order = counts.flatMap((count, rider) => Array(count).fill(`r${rider}`));
      const spaced = spread(order, (rider) => [rider], gap);
      const most = Math.max(...counts);
      const isPossible =
        (most - 1) * gap + counts.filter((count) => count === most).length <= order.length;
      expect(spaced.toSorted()).toEqual(order.toSorted());
      expect(gapsIn(spaced, (rider) => [rider]).every((own) => (own ?? gap) >= gap)).toBe(
        isPossible,
      );
    }),
    { numRuns: 300 },
  );
});

it('prints the gap of a rider and of a horse, and starts training rides first', () => {
  const show = newClass({ firstStart: '9:58' }, [
    ...pairs('Ann/A Bo/B Ann/C Cy/B'),
    { name: 'Di', animal: 'D', training: true },
  ]);
  show.run('arrange', { round: 1, basis: 'entries' });
  expect(
    documentTables(FOLDER, show.event, { document: 'draw' })[0].rows.map((row) => row.slice(1, 3)),
  ).toEqual([
    ['9:58', '5'],
    ['10:00', '1'],
    ['10:02', '2'],
    ['10:04', '3 (2)'],
    ['10:06', '4 (2)'],
  ]);
});

it('moves by hand, adds a late entry at the end, and leaves a withdrawal as a non-starter', () => {
  const show = newClass({ jumpOffs: 1 }, 'A B C').ride({ A: '60' });
  show.run('move', { entryIds: [show.pair('C').id], round: 1, position: 2 });
  show.run('enter', { rider: 'Eva van Spät', horse: 'D' });
  show.event.run('entry.update', {
    entryIds: [show.pair('B').id],
    values: { status: 'withdrawn' },
  });
  expect([show.order(1), show.pair('D').player.name]).toEqual(['A C B D', 'van Spät']);
  show.run('settle', { round: 1, status: 'RT' });
  expect([show.places(), show.order(2)]).toEqual(['A=1 C D B', '']);
});

it('says how to withdraw when a round is unticked, and still takes a latecomer back', () => {
  const show = newClass({ jumpOffs: 1 }, 'A B').ride({ A: '60' });
  const { event } = show;
  expect(() =>
    event.run('entry.attend', { entryIds: [show.pair('B').id], rounds: [2], absent: true }),
  ).toThrow('order.noAbsence');
  event.run('entry.add', {
    competitionId: event.stage.competition.id,
    entries: [{ name: 'Late', animal: 'C', checkedIn: false }],
  });
  event.run('entry.update', { entryIds: [show.pair('C').id], values: { checkedIn: true } });
  expect(show.order(1)).toBe('A B C');
});

describe('a second class with the same entries', () => {
  function twoClasses() {
    const show = newClass({}, [...pairs('Ann/A Ann/B Bo/C'), { animal: 'X', name: 'X' }]);
    const { event } = show;
    event.run('competition.add', { name: 'Second' });
    event.run('entry.copy', {
      entryIds: event.stage.entrants.map(({ id }) => id),
      competitionId: event.stages[1].competition.id,
    });
    const names = (at) =>
      event.stages[at].entrants
        .map((pair) => `${pair.number} ${riderOf(pair)}/${horseOf(pair)}`)
        .sort();
    return { ...show, names, second: () => event.stages[1] };
  }

  it('changes a horse, or names an X, in one class alone', () => {
    const { event, run, names, second } = twoClasses();
    const stageId = second().id;
    run('ride', { stageId, entryIds: [second().entrants[2].id], round: 1, text: '60' });
    run(
      'change',
      { stageId, entryIds: [second().entrants[2].id], horse: 'New' },
      { confirm: false },
    );
    event.run('entry.update', {
      entryIds: [second().entrants.find(({ number }) => number === 4).id],
      values: { name: 'Di' },
    });
    expect(names(0)).toEqual(['1 Ann/A', '2 Ann/B', '3 Bo/C', '4 X/X']);
    expect(names(1)).toEqual(['1 Ann/A', '2 Ann/B', '3 Bo/New', '4 Di/X']);
    expect(horseOf(event.standings({}, stageId).rows[0].entrant)).toBe('New');
  });

  it('starts in the reverse order of the first one’s ranking', () => {
    const show = twoClasses().ride({ A: '61', B: '63', C: '62', X: '64' });
    show.run('arrange', {
      stageId: show.second().id,
      round: 1,
      basis: 'ranking',
      source: show.event.stage.id,
      reversed: true,
    });
    expect(
      show
        .second()
        .round(1)
        .games.map(({ sides }) => horseOf(show.second().entrant(sides[0].entries[0]))),
    ).toEqual([...'XBCA']);
  });

  it('counts a rider’s best horse in a challenge, and parts a tie by the last class', () => {
    const show = twoClasses().ride({ A: '61', B: '63', C: '62', X: 'NS' });
    for (const [at, text] of ['63', '62', '61'].entries())
      show.run('ride', {
        stageId: show.second().id,
        entryIds: [show.second().entrants[at].id],
        round: 1,
        text,
      });
    const parts = show.event.stages.map((stage) => ({
      stage,
      standings: show.event.standings({}, stage.id),
    }));
    const table = (options) =>
      challenge.tables({
        parts,
        people: [],
        options: { ...new ChallengeOptions(), ...options },
        language: 'en',
        t: translatorFor(FOLDER),
      })[0].rows;
    expect(table({})).toMatchObject([
      { place: 1, name: 'Bo', total: 37 },
      { place: 2, name: 'Ann', total: 37 },
    ]);
    expect(table({ challengeFor: 'horse', bestClasses: 1 })[0]).toMatchObject({
      name: 'C',
      class0: '(17)',
      total: 20,
    });
  });
});

it('lets the role desk send every command of the console', () => {
  const show = newClass({ jumpOffs: 1 }, 'A B');
  const entryIds = [show.pair('A').id];
  const inputs = {
    open: { hour: 1 },
    ride: { entryIds, round: 1, text: '60' },
    allow: { round: 1, seconds: 80 },
    setUp: { values: { muted: true } },
    enter: { horse: 'C' },
    change: { entryIds, rider: 'Other' },
  };
  const changes = Object.entries(inputs).map(([id, input]) => show.run(id, input).entry.changes);
  expect(changes.map((own) => own.length > 0 && roleForChanges(own))).toEqual(
    Array(6).fill('desk'),
  );
});
