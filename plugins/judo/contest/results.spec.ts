import {
  contest,
  drawn,
  enter,
  fight,
  idOf,
  onEvent,
  pairOf,
  placesOf,
  refusalKeys,
} from '../day.fixture';
import { NOTHING } from './score';

describe('the notation', () => {
  it.each([
    ['w', { winner: 0, method: 'ippon' }],
    [
      '010s1-004 4:00',
      { winner: 0, method: 'wazaAri', seconds: 240, sides: [{ shido: 1 }, { yuko: 4 }] },
    ],
    ['01/2:10/0', { winner: 1, method: 'ippon' }],
    ['020-000', { winner: 0, method: 'ippon', sides: [{ ippon: 1, wazaAri: 0 }, {}] }],
    ['010s3-000', { winner: 1, method: 'hansoku', sides: [{}, { ippon: 1 }] }],
    ['000s2 - 001  4:42 GS', { winner: 1, method: 'yuko', golden: true, seconds: 282 }],
    ['000-000 b', { winner: 1, method: 'hantei' }],
    ['-f', { winner: 0, method: 'fusen' }],
    ['000H-000H w', { winner: 0, method: 'hantei' }],
  ])('reads %s', (text, result) => {
    const event = drawn(3);
    enter(event, 1, text);
    expect(contest(event, 1).result).toMatchObject(result);
  });

  it.each([
    ['ippon', 'score.unreadable'],
    ['1-0', 'score.digits'],
    ['010-010', 'score.level'],
    ['100-100', 'score.twoIppons'],
    ['100-000 b', 'score.contradicts'],
    ['000s4-000', 'score.tooManyShido'],
    ['000-000 =', 'score.noDraw'],
  ])('refuses %s', (text, key) => {
    expect(refusalKeys(() => enter(drawn(3), 1, text))).toEqual([key]);
  });
});

describe('a result from the scoreboard', () => {
  const bout = {
    winner: 0,
    method: 'ippon',
    sides: [{ ...NOTHING, ippon: 1 }, NOTHING],
    seconds: 9,
  };
  const send = (event, between, more = {}) =>
    event.run('judo.confirm', {
      matchId: contest(event, 1).id,
      between: between.map((number) => idOf(event, number)),
      bout: { ...bout, ...more },
    });

  it('changes nothing when it comes again, and never overwrites another', () => {
    const event = drawn(3);
    send(event, [1, 2]);
    expect(contest(event, 1).result.seconds).toBe(9);
    expect(send(event, [1, 2]).entry.changes).toEqual([]);
    expect(refusalKeys(() => send(event, [1, 2], { seconds: 10 }))).toEqual(['board.hasResult']);
  });

  it('is refused once the contest has other judoka', () => {
    expect(refusalKeys(() => send(drawn(3), [1, 3]))).toEqual(['board.otherJudoka']);
  });
});

describe('in a bracket of eight', () => {
  it('a no-show is out of the repechage, unless the director allows it', () => {
    const event = drawn(8);
    enter(event, 1, '-F');
    enter(event, 2, 'w');
    expect([pairOf(event, contest(event, 5)), contest(event, 5).skipped]).toEqual([[5, 7], true]);
    onEvent(event, 'reinstate', { entryIds: [idOf(event, 5)] });
    expect(contest(event, 5).skipped).toBe(false);
  });

  it('a corrected no-show is back in', () => {
    const event = drawn(8);
    enter(event, 1, '-F');
    enter(event, 1, '010-000');
    expect(event.stage.entrant(idOf(event, 5)).status).toBe('active');
  });

  it('hansoku-make for a technique fights on, and against the spirit keeps the place reached', () => {
    const lostBy = (letter) => {
      const event = drawn(8);
      fight(event, (white, blue) =>
        white === 1 && blue === 3 ? `-${letter}` : white < blue ? 'w' : 'b',
      );
      return placesOf(event);
    };
    expect(lostBy('H')).toBe('1:1 2:2 3:3 3:4 5:5 5:6 7:7 7:8');
    expect(lostBy('X')).toBe('1:1 2:2 3:4 3:6 5:3 5:5 7:7 7:8');
  });

  it.each([
    ['the final', '1-2', '2:1 2:2 3:3 3:4 5:5 5:6 7:7 7:8'],
    ['a semi-final', '1-3', '1:2 3:4 3:6 5:1 5:3 5:5 7:7 7:8'],
    ['a bronze contest', '5-4', '1:1 2:2 3:3 5:4 5:5 5:6 7:7 7:8'],
    ['a quarter-final', '1-5', '1:2 2:3 3:4 3:6 5:7 7:1 7:5 7:8'],
  ])('a third shido for both in %s sends neither on', (_, pair, places) => {
    const event = drawn(8);
    fight(event, (white, blue) =>
      `${white}-${blue}` === pair ? '000s3-000s3' : white < blue ? 'w' : 'b',
    );
    expect(placesOf(event)).toBe(places);
  });
});

it('a corrected winner clears the contests whose judoka change, after asking, and no others', () => {
  const event = drawn(16, { system: 'double-repechage' });
  fight(event);
  expect(refusalKeys(() => enter(event, 9, 'b', { confirm: false }))).toEqual(['command.clears']);
  enter(event, 9, 'b');
  expect(pairOf(event, contest(event, 13))).toEqual([13, 1]);
  const open = [...Array(23).keys()]
    .map((at) => at + 1)
    .filter((number) => !contest(event, number).result);
  expect(open).toEqual([13, 17, 19, 21, 22, 23]);
});
