import { open, quoits, refused, t } from '../../../test/support/quoits';
import { parseArchive, readArchive, writeArchive } from '../archive/archive';
import { verifyDraws } from '../drawing/verify';
import { movesIn } from '../intake';

/** Two pools of four, in which the better seed wins, and their cup of eight. */
function afterPools() {
  const day = open(8);
  day.draw(0);
  for (const match of day.matches(0)) {
    const [winner, loser] = day.namesIn(match).sort();
    // The margins leave no two level across the pools.
    day.beat(0, winner, loser, Number(winner.slice(1)) + 10 - Number(loser.slice(1)));
  }
  return day;
}

const results = (day, at) =>
  day
    .matches(at)
    .filter(({ result }) => result)
    .map((match) => day.namesIn(match).sort().join('-'));
const moves = (day) => movesIn(quoits, day.event.state, day.stage(1)).map((move) => t(move));
const fieldOf = (day) => day.stage(1).field.map(({ name }) => name);

describe('a chain of stages', () => {
  it('waits for the stage before', () => {
    const day = open(8);
    day.draw(0);
    expect(day.pools()).toEqual([
      ['P1', 'P4', 'P5', 'P8'],
      ['P2', 'P3', 'P6', 'P7'],
    ]);
    expect(refused(() => day.draw(1))).toContain('stage.previousOpen');
  });

  it('feeds two stages with different places of one', () => {
    const day = afterPools();
    const [pools, cup] = day.event.stages;
    day.event.run('stage.feed', { stageId: cup.id, previousId: pools.id, lastPlace: 4 });
    day.event.run('stage.add', { competitionId: cup.competition.id, format: 'cup' });
    day.event.run('stage.feed', { stageId: day.stage(2).id, previousId: pools.id, firstPlace: 5 });
    day.draw(1);
    day.draw(2);
    expect(
      [1, 2].map((at) =>
        day
          .stage(at)
          .field.map(({ name }) => name)
          .sort(),
      ),
    ).toEqual([
      ['P1', 'P2', 'P3', 'P4'],
      ['P5', 'P6', 'P7', 'P8'],
    ]);
    expect(
      refused(() => day.event.run('stage.feed', { stageId: pools.id, previousId: cup.id })),
    ).toEqual(['stage.notEarlier']);
  });

  it('asks for a decision on a tie across the cut', () => {
    const day = open(8);
    day.draw(0);
    day.playOut(0);
    day.event.run('stage.feed', {
      stageId: day.stage(1).id,
      previousId: day.stage(0).id,
      lastPlace: 3,
    });
    expect(refused(() => day.draw(1))).toEqual(['stage.tieAtCut']);
    day.event.run('decision.make', {
      stageId: day.stage(0).id,
      ranking: 'throwers',
      order: ['P4', 'P3'].map((name) => day.entrant(name).id),
    });
    day.draw(1);
    expect(fieldOf(day)[2]).toBe('P4');
  });

  it('comes back whole from an archive, with its draws reproduced', () => {
    const day = afterPools();
    day.draw(1);
    day.playOut(1);
    const { state, journal } = readArchive(quoits, parseArchive(writeArchive(day.event)));
    expect(state.snapshot()).toEqual(day.event.state.snapshot());
    expect(verifyDraws(quoits, state, journal).draws.map(({ verdict }) => verdict)).toEqual([
      'reproduced',
      'reproduced',
    ]);
  });
});

describe('a correction after the next stage is drawn', () => {
  function corrected() {
    const day = afterPools();
    day.draw(1);
    day.playOut(1);
    return { day, before: results(day, 1), outcome: day.beat(0, 'P4', 'P8', 11) };
  }

  it('says who moves, and changes nothing there by itself', () => {
    const { day, before, outcome } = corrected();
    expect(outcome.problems.map(({ message }) => message.key)).toContain('stage.nowDiffers');
    expect(moves(day)).toEqual(['P8 from 8 to 7', 'P7 from 7 to 8']);
    expect(results(day, 1)).toEqual(before);
  });

  it('keeps the result of every pairing that comes again in the rebuilt draw', () => {
    const { day, before } = corrected();
    day.draw(1, { replace: true, rounds: [1] });
    expect(moves(day)).toEqual([]);
    expect(results(day, 1)).toEqual(['P4-P5', 'P3-P6']);

    day.event.undo();
    expect(results(day, 1)).toEqual(before);
  });

  it('can be told to keep the draw', () => {
    const { day, before } = corrected();
    day.event.run('stage.keep', { stageId: day.stage(1).id });
    expect([moves(day), results(day, 1)]).toEqual([[], before]);
  });
});

describe('a bracket', () => {
  const cup = () => {
    const day = open(8, {}, true);
    day.draw(0);
    return day;
  };

  it('clears only the later matches of two whose winner changes', () => {
    const day = cup();
    day.playOut(0);
    day.beat(0, 'P1', 'P8', 15, { confirm: false });
    expect(results(day, 0)).toHaveLength(7);
    day.beat(0, 'P8', 'P1');
    expect(results(day, 0)).toEqual(['P1-P8', 'P4-P5', 'P3-P6', 'P2-P7', 'P2-P3']);
  });

  it('lets the opponent of somebody who withdraws go on, until they return', () => {
    const day = cup();
    const status = (value) =>
      day.event.run('entry.update', {
        entryIds: [day.entrant('P1').id],
        values: { status: value },
      });
    status('withdrawn');
    expect(day.namesIn(day.matches(0)[4])).toEqual(['P8', '']);
    status('active');
    expect(day.namesIn(day.matches(0)[4])).toEqual(['', '']);
  });

  it('swaps two lines by hand', () => {
    const day = cup();
    day.event.run('group.swap', {
      stageId: day.stage(0).id,
      entryIds: ['P8', 'P7'].map((name) => day.entrant(name).id),
    });
    expect([0, 3].map((at) => day.namesIn(day.matches(0)[at]))).toEqual([
      ['P1', 'P7'],
      ['P8', 'P2'],
    ]);
  });
});

describe('pools by hand', () => {
  it('takes a late entry and keeps every result', () => {
    const day = afterPools();
    const [entryId] = day.event.add(['Late']);
    day.event.run('group.move', {
      stageId: day.stage(0).id,
      entryId,
      groupId: day.stage(0).groups[0].id,
    });
    expect([results(day, 0).length, day.matches(0).length]).toEqual([12, 16]);
  });

  it('asks before a move costs results, and then drops only those of whoever moves', () => {
    const day = afterPools();
    const move = {
      stageId: day.stage(0).id,
      entryId: day.entrant('P8').id,
      groupId: day.stage(0).groups[1].id,
    };
    expect(() => day.event.run('group.move', move, { confirm: false })).toThrow();
    expect(results(day, 0)).toHaveLength(12);
    day.event.run('group.move', move);
    expect(results(day, 0)).toHaveLength(9);
    expect(quoits.formats[1].problems(day.stage(0)).map(({ message }) => message.key)).toEqual([
      'pool.unbalanced',
    ]);
  });
});
