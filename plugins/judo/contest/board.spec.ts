import fc from 'fast-check';
import { advanced, boardOf, gongOf, MARK_TYPES, phaseOf, resultOf, shownOf } from './board';
import { EDITIONS } from './rules';
import { totalsOf } from './score';

const rulesOf = (edition = '2025', more = {}) => ({
  ...EDITIONS[edition],
  contestSeconds: 240,
  goldenSeconds: 0,
  additive: null,
  allowsDraw: false,
  stopOnIppon: false,
  awardAtOnce: false,
  ...more,
});

/** `12.5 yuko b back` is a mark at 12.5 s. The board is read at `seconds`. */
function board(script, seconds, rules = rulesOf()) {
  const marks = script.split(', ').map((text) => {
    const [at, type, ...rest] = text.split(' ');
    const side = rest.includes('w') ? 0 : rest.includes('b') ? 1 : undefined;
    return {
      at: Math.round(1000 * at),
      type,
      side,
      back: rest.includes('back'),
      value: Number(rest[0]) || 0,
    };
  });
  const last = boardOf(marks, rules);
  const state = advanced(last, 1000 * seconds, rules);
  const shown = shownOf(state.marks, rules);
  return {
    ...state,
    shown,
    scores: shown.map(({ ippon, wazaAri, yuko }) => `${ippon}${wazaAri}${yuko}`).join('-'),
    phase: phaseOf(state, rules),
    result: resultOf(state, rules),
    gong: gongOf(last, rules),
  };
}

describe('a hold', () => {
  it.each([
    [4.9, '000'],
    [5, '001'],
    [9.9, '001'],
    [10, '010'],
    [20, '100'],
  ])('of %s s gives %s', (seconds, score) => {
    const script = `0 start, 10 hold w, ${10 + seconds} toketa, 40 side w`;
    expect(board(script, 40).scores).toBe(`${score}-000`);
  });

  it.each([
    ['2018', 9.9, '000'],
    ['2013', 14.9, '001'],
    ['2013', 15, '010'],
    ['classic', 24.9, '010'],
    ['classic', 25, '100'],
  ])('under the rules of %s gives, for %s s, %s', (edition, seconds, score) => {
    const rules = rulesOf(edition, { awardAtOnce: true });
    expect(board(`0 start, 1 hold w, ${1 + seconds} toketa`, 40, rules).scores).toBe(
      `${score}-000`,
    );
  });

  it('is offered until a side takes it, and offers stack', () => {
    const two = '0 start, 1 hold, 7 toketa, 10 hold, 21 toketa';
    expect(board(two, 30).offers.map(({ score }) => score)).toEqual(['yuko', 'wazaAri']);
    expect(board(`${two}, 31 side b, 32 side w`, 33).scores).toBe('010-001');
  });

  it('keeps its time when the side is switched, and through sono-mama', () => {
    const state = board('0 start, 10 hold w, 14 side b, 16 stop, 100 start', 200);
    expect([state.scores, state.result.seconds, state.gong]).toEqual(['000-100', 30, 114_000]);
  });

  it('ends at waza-ari time for somebody who has one, except in 2017', () => {
    const script = '0 start, 5 wazaAri w, 10 hold w';
    expect(board(script, 21).result).toMatchObject({ winner: 0, method: 'ippon', seconds: 20 });
    expect(board(script, 21, rulesOf('2017')).phase).toBe('hold');
  });

  it('outlasts the time with no gong, and its offer is waited for', () => {
    expect(board('0 start, 235 hold', 244)).toMatchObject({
      phase: 'hold',
      used: 240_000,
      gongAt: null,
    });
    expect(board('0 start, 1 yuko w, 235 hold, 246 toketa', 250).phase).toBe('timeUp');
    expect(board('0 start, 1 yuko w, 235 hold, 246 toketa, 251 side b', 252).result).toMatchObject({
      winner: 1,
      method: 'wazaAri',
      seconds: 240,
    });
  });

  it('that reaches ippon with no side stops both clocks and waits', () => {
    expect(board('0 start, 10 hold', 99)).toMatchObject({
      running: false,
      used: 30_000,
      result: null,
    });
    expect(board('0 start, 10 hold, 99 side b', 99).result).toMatchObject({
      winner: 1,
      seconds: 30,
    });
  });
});

describe('at time', () => {
  it('one waza-ari beats four yuko', () => {
    const script = '0 start, 1 wazaAri w, 2 yuko b, 3 yuko b, 4 yuko b, 5 yuko b';
    expect(board(script, 239).phase).toBe('running');
    expect(board(script, 500)).toMatchObject({
      scores: '010-004',
      gongAt: 240_000,
      result: { winner: 0 },
    });
  });

  it('a throw on the gong still counts', () => {
    expect(board('0 start, 243 yuko b', 244).result).toMatchObject({ winner: 1, seconds: 240 });
  });

  it('fewer shido win only under the rules of 2013', () => {
    expect(board('0 start, 1 shido w', 241).phase).toBe('timeUp');
    expect(board('0 start, 1 shido w', 241, rulesOf('2013')).result).toMatchObject({
      winner: 1,
      method: 'shido',
    });
  });

  it('hantei or, where allowed, a draw ends a level contest', () => {
    expect(board('0 start, 250 hantei b', 251).result).toMatchObject({
      winner: 1,
      method: 'hantei',
    });
    expect(board('0 start, 250 draw', 251).result).toBeNull();
    expect(
      board('0 start, 250 draw', 251, rulesOf('2025', { allowsDraw: true })).result.method,
    ).toBe('draw');
  });
});

describe('golden score', () => {
  const level = '0 start, 1 shido w, 2 shido w, 250 golden, 300 start';

  it('is won by a hold of five seconds from 0:37, after 282 s', () => {
    expect(board(`${level}, 337 hold b`, 400).result).toMatchObject({
      winner: 1,
      method: 'yuko',
      golden: true,
      seconds: 282,
      sides: [{ shido: 2 }, { yuko: 1 }],
    });
  });

  it('lets a hold run on under older rules', () => {
    expect(board(`${level}, 337 hold b`, 350, rulesOf('2018')).phase).toBe('hold');
  });

  it('is refused before time, with a lead, and where it is switched off', () => {
    expect(board('0 start, 100 golden', 101).golden).toBeNull();
    expect(board('0 start, 1 yuko w, 250 golden', 251).golden).toBeNull();
    expect(
      board('0 start, 250 golden', 251, rulesOf('2025', { goldenSeconds: null })).golden,
    ).toBeNull();
  });

  it('runs out at its limit', () => {
    expect(board(level, 400, rulesOf('2025', { goldenSeconds: 60 }))).toMatchObject({
      phase: 'timeUp',
      gongAt: 360_000,
    });
  });

  it('is lost in 2017 by a new shido only with more than the opponent', () => {
    const behind = '0 start, 1 shido w, 250 golden, 300 start';
    expect(board(`${behind}, 301 shido b`, 302, rulesOf('2017')).result).toBeNull();
    expect(board(`${behind}, 301 shido w`, 302, rulesOf('2017')).result).toMatchObject({
      winner: 1,
    });
  });
});

describe('corrections', () => {
  it('the clock runs on after an ippon, which keeps its own time and can be overruled', () => {
    expect(board('0 start, 30 ippon w', 45)).toMatchObject({
      running: true,
      result: { seconds: 30 },
    });
    expect(board('0 start, 30 ippon w, 40 ippon w back', 45)).toMatchObject({
      phase: 'running',
      used: 45_000,
    });
    expect(board('0 start, 30 ippon w', 45, rulesOf('2025', { stopOnIppon: true })).used).toBe(
      30_000,
    );
  });

  it('taking away the ippon of two waza-ari leaves one', () => {
    expect(board('0 start, 1 wazaAri w, 2 wazaAri w', 3).scores).toBe('100-000');
    expect(board('0 start, 1 wazaAri w, 2 wazaAri w, 3 ippon w back', 4).scores).toBe('010-000');
  });

  it('taking away the last shido takes the opponent’s ippon', () => {
    const three = '0 start, 1 shido b, 2 shido b, 3 shido b';
    expect(board(three, 4)).toMatchObject({ scores: '100-000', result: { method: 'hansoku' } });
    expect(board(`${three}, 4 shido b back`, 5)).toMatchObject({
      scores: '000-000',
      phase: 'running',
    });
  });

  it('a clock is set only while it stands', () => {
    expect(board('0 start, 10 setClock 60', 10).used).toBe(10_000);
    expect(board('0 start, 10 stop, 11 setClock 60', 12).used).toBe(180_000);
  });

  it('an undone mate never stopped the clock', () => {
    expect(board('0 start, 10 stop, 14 undo', 20).used).toBe(20_000);
  });
});

it('classic shido give yuko, then waza-ari in its place', () => {
  const rules = rulesOf('classic');
  expect(board('0 start, 1 shido w, 2 shido w', 4, rules).scores).toBe('000-001');
  expect(board('0 start, 1 shido w, 2 shido w, 3 shido w', 4, rules).scores).toBe('000-010');
});

it('hansoku-make for both is 0-0, and both lose', () => {
  const { scores, result } = board('0 start, 1 yuko w, 2 hansoku w, 3 hansoku b', 4);
  expect([scores, result.method, result.winner]).toEqual(['000-000', 'doubleLoss', undefined]);
});

it('children’s scores add up until the target', () => {
  const additive = { yuko: 5, wazaAri: 7, ippon: 10, shido: [0, 5, 2, 3], target: 20 };
  const at = (script) => board(`0 start, ${script}`, 9, rulesOf('2025', { additive }));
  expect(totalsOf(at('1 wazaAri w, 2 yuko w').shown, additive)).toEqual([12, 0]);
  expect(totalsOf(at(Array(5).fill('1 shido w').join(', ')).shown, additive)).toEqual([0, 13]);
  expect(at('1 ippon w').phase).toBe('running');
  expect(at('1 ippon w, 2 ippon w').result).toMatchObject({ winner: 0, method: 'points' });
});

describe('whatever is pressed', () => {
  const presses = fc.array(
    fc.record({
      gap: fc.integer({ min: 0, max: 40_000 }),
      type: fc.constantFrom(...MARK_TYPES, 'start', 'start', 'hold'),
      side: fc.constantFrom(0, 1, undefined),
      back: fc.boolean(),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  );
  const timed = (list) =>
    list.map((mark, at) => ({
      ...mark,
      at: list.slice(0, at + 1).reduce((sum, { gap }) => sum + gap, 0),
    }));
  const editions = fc.constantFrom(...Object.keys(EDITIONS)).map((edition) => rulesOf(edition));

  it('undo gives the board that would be without the last mark', () => {
    fc.assert(
      fc.property(presses, editions, (list, rules) => {
        const marks = timed(list).filter(({ type }) => type !== 'undo');
        const undone = [...marks, { at: 9e6, type: 'undo' }];
        expect(boardOf(undone, rules)).toEqual(boardOf(marks.slice(0, -1), rules));
      }),
    );
  });

  it('a board that is looked at often and one that slept agree', () => {
    fc.assert(
      fc.property(presses, editions, (list, rules) => {
        const last = boardOf(timed(list), rules);
        let watched = last;
        for (let step = 1; step <= 400; step++)
          watched = advanced(watched, last.at + 700 * step, rules);
        expect(watched).toEqual(advanced(last, last.at + 280_000, rules));
      }),
    );
  });
});
