import { documentHtml, documentTables, problemKeys, refusalOf } from 'agon/sdk/testing';
import { command, idOf, matchesIn, numberOf, orderOf, placesOf } from '../examples.fixture';
import { play, poolOf, score } from '../examples.fixture';
import { intake } from './exits';

const folder = `${__dirname}/..`;
const pointsOf = (event) =>
  event
    .standings({ ranking: 'pools' })
    .rows.toSorted((a, b) => numberOf(a.entrant) - numberOf(b.entrant))
    .map(({ values }) => values.matchPoints);
const workingOf = (event) =>
  documentTables(folder, event, { document: 'pool-results' })
    .slice(1)
    .map(({ rows }) => rows.map((row) => row.join(' ').replace(/\s+= [\d.]+/g, '')));

describe('a tie in a pool', () => {
  it('goes by the ratio of games among the tied', () => {
    const event = poolOf(4, {
      ...{ '1-2': '9 -8 7 6', '2-3': '5 5 5', '1-3': '-9 8 -7 9 -9' },
      ...{ '1-4': '3 3 3', '2-4': '-9 -9 4 4 4', '3-4': '2 2 2' },
    });
    expect(pointsOf(event)).toEqual([5, 5, 5, 3]);
    expect(orderOf(event, 'pools')).toEqual([2, 1, 3, 4]);
    expect(workingOf(event)).toEqual([['P2 3 4/3', 'P1 3 5/4', 'P3 3 3/5']]);
  });

  it('then by the ratio of points, which the pool’s sheet shows too', () => {
    const event = poolOf(3, { '1-2': '9 9 -5 9', '2-3': '5 -9 5 5', '1-3': '-8 9 -8 -8' });
    expect(workingOf(event)).toEqual([['P2 3 4/4 80/64', 'P1 3 4/4 73/80', 'P3 3 4/4 68/77']]);
    expect(documentHtml(folder, event, { document: 'pool-sheets' })).toMatch(
      /the points between them decide[^]*80\/64[^]*73\/80[^]*68\/77/,
    );
  });

  it('counts a walkover as no match point, and starts again with those still level', () => {
    const event = poolOf(4, { '1-4': 'B wo' });
    play(event);
    expect(pointsOf(event)).toEqual([4, 5, 4, 4]);
    expect(orderOf(event, 'pools')).toEqual([2, 3, 4, 1]);
    expect(workingOf(event)).toEqual([
      ['P3 3', 'P4 3', 'P1 2'],
      ['P3 2', 'P4 1'],
    ]);
  });

  it('is right for the last three of five, where TTTM is not', () => {
    const event = poolOf(5, { '3-4': '9 -9 7 -7 7', '3-5': '9 8 -9 -9 -8', '4-5': '9 9 9' });
    play(event);
    expect(orderOf(event, 'pools')).toEqual([1, 2, 4, 3, 5]);
  });

  it('asks for the scores of the tied only, and holds the bracket back until then', () => {
    const results = { '1-2': 'A', '2-3': '3-0', '3-1': 'A', '1-4': 'A', '2-4': 'A', '3-4': 'A' };
    const event = poolOf(4, results, {}, [{ takes: 2 }]);
    const draw = () => event.draw({ stageId: event.stages[1].id });
    expect(documentTables(folder, event, { document: 'pool-results' })[0].notes[0]).toMatch(
      /full scores of P1 – P[23], P1 – P[23]\.$/,
    );
    expect(problemKeys(refusalOf(draw))).toEqual(['tie.holdsBack']);
    score(event, 1, 2, '3-2');
    score(event, 3, 1, '3-1');
    draw();
    // The games are 5/3 for P2, 4/5 for P1 and 3/4 for P3.
    expect(event.stages[1].field.map(numberOf)).toEqual([2, 1]);
  });

  it('that nothing parts takes a lot, which the referee confirms or types', () => {
    const event = poolOf(3, { '1-2': '5 5 5', '2-3': '5 5 5', '3-1': '5 5 5' }, {}, [{ takes: 2 }]);
    const draw = () => event.draw({ stageId: event.stages[1].id }, { confirm: false });
    expect(placesOf(event, 'pools')).toEqual([1, 1, 1]);
    expect(problemKeys(refusalOf(draw))).toContain('tie.byStoredLot');
    const order = [3, 1, 2].map((number) => idOf(event, number));
    event.run('decision.make', { stageId: event.stage.id, ranking: 'pools', order });
    draw();
    expect(event.stages[1].field.map(numberOf)).toEqual([3, 1]);
  });
});

describe('a pool put in order by hand', () => {
  function ordered() {
    const event = poolOf(3, { '1-2': '5 5 5' });
    const groupId = event.stage.groups[0].id;
    event.run('tabletennis.orderPool', { groupId, order: [3, 2, 1].map((n) => idOf(event, n)) });
    return { event, groupId };
  }
  const endings = (event) => matchesIn(event.stage).flatMap(({ result }) => result?.ending ?? []);

  it('is closed, marked, and invents no result', () => {
    const { event, groupId } = ordered();
    expect(event.stage.isComplete).toBe(true);
    expect(orderOf(event, 'pools')).toEqual([3, 2, 1]);
    expect(documentTables(folder, event, { document: 'pool-results' })[0].notes).toEqual([
      'Put in order by the referee',
    ]);
    expect(documentTables(folder, event, { document: 'matches' })[0].rows).toHaveLength(1);
    event.run('tabletennis.reopenPool', { groupId });
    expect(endings(event)).toEqual(['played']);
    expect(orderOf(event, 'pools')).toEqual([1, 2, 3]);
  });

  it('opens again, after a warning, when somebody joins it', () => {
    const { event, groupId } = ordered();
    const move = { stageId: event.stage.id, groupId, entryId: event.add(['P4'])[0] };
    const unconfirmed = refusalOf(() => event.run('group.move', move, { confirm: false }));
    expect(problemKeys(unconfirmed)).toContain('order.lapses');
    event.run('group.move', move);
    expect(endings(event)).toEqual(['played']);
  });
});

describe('a player who withdraws', () => {
  function withdrawn(settings) {
    const event = poolOf(4, { '1-2': '5 5 5', '1-3': '5 5 5' }, settings, [{ takes: 2 }]);
    command(event, 'withdraw', 0, 1);
    play(event);
    return event;
  }

  it('keeps what they played, loses the rest by walkover, and does not go on', () => {
    const event = withdrawn({});
    expect(pointsOf(event)).toEqual([4, 5, 4, 4]);
    expect(intake(event.stages[1]).map(numberOf)).toEqual([2, 3]);
    command(event, 'reinstate', 0, 1);
    play(event);
    expect(pointsOf(event)).toEqual([6, 5, 4, 3]);
  });

  it('can have all their matches struck out', () => {
    expect(pointsOf(withdrawn({ withdrawal: 'void' }))).toEqual([0, 4, 3, 2]);
  });
});
