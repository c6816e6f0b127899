import { newEvent, refusalOf } from 'agon/sdk/testing';
import { evening, quoits, refused, t } from '../../test/support/quoits';
import { undoTargets } from './undo';

const cupSport = { ...quoits, presets: [{ id: 'evening', format: 'cup' }] };

describe('a command', () => {
  it('that is refused half-way changes nothing', () => {
    const { event } = evening();
    const before = event.state.snapshot();
    expect(refused(() => event.add(['E', { name: 'F', number: 2 }]))).toEqual([
      'entry.numberTaken',
    ]);
    expect(event.state.snapshot()).toEqual(before);
  });

  it('says in a dry run what it would change', () => {
    const { event, play } = evening();
    const { id } = play(1, 'A-B');
    const { entry } = event.enter(id, '21:3', { dryRun: true });
    expect(entry.changes).toMatchObject([
      { before: { result: null }, after: { result: { points: [21, 3] } } },
    ]);
    expect(event.state.get('matches', id).result).toBeNull();
  });

  it('waits for a warning to be confirmed, and keeps the reason', () => {
    const { event, play } = evening();
    const { id } = play(1, 'A-B');
    expect(refusalOf(() => event.enter(id, '11:10', { confirm: false })).kind).toBe('unconfirmed');
    expect(event.enter(id, '11:10', { reason: 'Rain' }).entry.reason).toBe('Rain');
  });

  it('does not overwrite what another desk has stored', () => {
    const { event, play } = evening();
    const { id, version } = play(1, 'A-B');
    event.enter(id, '21:3', { expect: { [id]: version } });
    expect(refusalOf(() => event.enter(id, '3:21', { expect: { [id]: version } })).kind).toBe(
      'conflict',
    );
  });

  it('is refused in an archived event until that is reopened', () => {
    const { event } = evening();
    event.run('event.shelve', { shelf: 'archived' });
    expect(refused(() => event.add(['E']))).toEqual(['event.frozen.archived']);
    event.run('event.shelve', { shelf: 'active' });
    expect(event.add(['E'])).toHaveLength(1);
  });

  it('invents nothing in a real event', () => {
    const { event, stageId } = evening();
    event.run('event.update', { values: { rehearsal: false } });
    expect(refused(() => event.run('rehearsal.results', { stageId, round: 1 }))).toEqual([
      'rehearsal.realEvent',
    ]);
  });

  it('leaves the standings of other competitions cached', () => {
    const { event, play } = evening();
    event.run('competition.add', { name: 'Juniors' });
    const juniors = () => event.standings({}, event.stages[1].id);
    const [cached, main] = [juniors(), event.standings()];
    play(1, 'A-B', '21:0');
    expect(juniors()).toBe(cached);
    expect(event.standings()).not.toBe(main);
  });
});

describe('a side that is earned', () => {
  function cup() {
    const day = evening(
      ['A', 'C', 'D', 'B'].map((name, at) => ({ name, number: [1, 3, 2, 4][at] })),
      cupSport,
    );
    day.event.draw();
    return { ...day, final: () => day.event.stage.round(2).games[0] };
  }

  it('takes no result before it is filled', () => {
    const { event, final } = cup();
    expect(refused(() => event.enter(final().id, '21:0'))).toEqual(['result.pending']);
  });

  it('loses its result only when a correction changes the winner, and says so first', () => {
    const { event, game, pairs, final } = cup();
    event.enter(game(1, 'A').id, '21:5');
    event.enter(game(1, 'C').id, '5:21');
    event.enter(final().id, '21:20');
    expect(event.enter(game(1, 'A').id, '21:6', { confirm: false }).cleared).toEqual([]);
    const { cleared } = event.enter(game(1, 'A').id, '6:21', { dryRun: true });
    expect(cleared.map((line) => t(line))).toEqual(['21:20 in Final, no. 1 (A – D)']);
    expect(refused(() => event.enter(game(1, 'A').id, '6:21', { confirm: false }))).toEqual([
      'command.clears',
    ]);
    event.enter(game(1, 'A').id, '6:21');
    expect([pairs(2), final().result]).toEqual([['B-D'], null]);
    event.undo();
    expect([pairs(2), final().result]).toEqual([['A-D'], { points: [21, 20] }]);
  });
});

describe('undo', () => {
  it('takes back an old change past later ones that do not touch it', () => {
    const { event, play, game } = evening();
    play(1, 'A-B', '21:1');
    const revision = event.state.revision;
    play(1, 'C-D', '21:2');
    event.undo(revision);
    expect([game(1, 'A').result, game(1, 'C').result]).toEqual([null, { points: [21, 2] }]);
  });

  it('is refused once the row has changed again', () => {
    const { event, play } = evening();
    const { id } = play(1, 'A-B', '21:1');
    const revision = event.state.revision;
    event.enter(id, '21:2');
    expect(refused(() => event.undo(revision))).toEqual(['undo.changed']);
  });

  it('is refused for entries that have since been drawn', () => {
    const { event } = evening();
    event.draw();
    expect(refused(() => event.undo(2))).toEqual(['undo.dependants']);
  });

  it('is refused for more rounds that have since been used', () => {
    const { event, play } = evening();
    const { revision } = event.run('settings.update', { values: { rounds: 4 } }).entry;
    play(4, 'A-B');
    expect(refused(() => event.undo(revision))).toEqual(['undo.dependants']);
  });

  it('does not bring back a number that is now taken', () => {
    const { event, ids } = evening();
    const { revision } = event.run('entry.remove', { entryIds: ids('D') }).entry;
    event.add(['E']);
    expect(refused(() => event.undo(revision))).toEqual(['entry.numberTaken']);
  });

  it("walks one desk's changes back and forth", () => {
    const event = newEvent(quoits);
    const targets = (desk = null) =>
      Object.values(undoTargets(event.journal, 'agon', desk)).map((line) => line?.revision ?? null);
    event.add(['A']);
    event.add(['B']);
    expect(targets()).toEqual([3, null]);
    expect(targets('another desk')).toEqual([null, null]);
    event.undo(3);
    expect(targets()).toEqual([2, 4]);
    expect(t(event.undo(4).entry.summary)).toBe('Redone: Entered B');
    expect(targets()).toEqual([5, null]);
  });
});
