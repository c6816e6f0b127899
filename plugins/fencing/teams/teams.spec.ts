import { newEvent, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import path from 'node:path';
import fencing from '../index';
import { rankingValue } from '../ranking/initial-order';
import { relayMatch } from './relay-entry';

const t = translatorFor(path.join(__dirname, '..'));

function teamEvent(rankings) {
  const event = newEvent(fencing, { preset: 'teams', settings: { positions: 'rank' } });
  event.import({
    entries: Object.entries<object[]>(rankings).map(([name, members]) => ({
      values: { name },
      roster: members.map((values, at) => ({ name: `${name}${at + 1}`, ...values })),
    })),
  });
  return event;
}

const ranked = (...rankings) => rankings.map((ranking) => ({ ranking }));

it('orders teams by their three best present members, and leaves out one that is short', () => {
  const event = teamEvent({
    A: ranked(1, 2, undefined),
    B: [{ ranking: 1, memberAbsent: true }, ...ranked(40, 10, 30, 20)],
    C: [...ranked(1, 2), { memberAbsent: true }],
  });
  expect(event.stage.entrants.map((team) => rankingValue(team, event.stage))).toEqual([
    10003,
    60,
    null,
  ]);
  expect(problemKeys(event.draw())).toContain('team.short');
  expect(event.stage.field.map(({ name }) => name)).toEqual(['B', 'A']);
});

describe('a relay', () => {
  const FIVES = [5, 10, 15, 20, 25, 30, 35, 40, 45];

  function relayEvent() {
    const event = teamEvent({ A: ranked(1, 2, 3, 4), B: ranked(5, 6, 7, 8) });
    event.draw();
    const [a, b] = event.stage.entrants.map(({ people }) => people.map(({ id }) => id));
    const match = () => event.stage.groups[0].matches[0];
    const enter = (first, second, more = {}) =>
      event.run('fencing.relay', {
        matchId: match().id,
        relay: {
          teams: [
            {
              order: a.slice(0, 3),
              totals: first,
              reserve: { person: a[3], position: 0, fromLeg: 4 },
            },
            { order: b.slice(0, 3), totals: second },
          ],
          ...more,
        },
      });
    return { event, match, enter };
  }

  it('asks before it replaces what another desk has entered meanwhile', () => {
    const { event, match, enter } = relayEvent();
    const sheet = () => relayMatch(event.stage, match(), t).relay;
    enter([5], [3]);
    const seen = sheet();
    const mine = { ...seen, first: 1 };
    const save = (from) =>
      event.run(
        'fencing.relay',
        { matchId: match().id, relay: mine, seen: from },
        { confirm: false },
      );
    enter([5, 10], [3, 7]);
    expect(problemKeys(refusalOf(() => save(seen)))).toEqual(['relay.changedMeanwhile']);
    save(sheet());
    expect(sheet()).toEqual(mine);
  });

  it('is kept leg by leg, with the reserve in the remaining legs', () => {
    const { event, match, enter } = relayEvent();
    enter([5, 7], [2, 10]);
    const { legs } = relayMatch(event.stage, match(), t);
    expect(match().result).toBeNull();
    expect(legs.map(({ fencers }) => fencers.map(({ name }) => name).join('-')).join(' ')).toBe(
      'A3-B3 A1-B2 A2-B1 A4-B3 A3-B1 A2-B2 A4-B1 A2-B3 A3-B2',
    );
    expect(legs[1].fencers.map(({ hits }) => hits)).toEqual([2, 8]);
  });

  it('gives the result with its ninth leg', () => {
    const { match, enter } = relayEvent();
    enter([1, 2, 3, 4, 5, 6, 7, 8, 30], FIVES);
    expect(match().result).toMatchObject({ hits: [30, 45], winner: 1 });
  });

  it('needs priority to part level teams', () => {
    const { match, enter } = relayEvent();
    const level = FIVES.with(8, 43);
    enter(level, level);
    expect(match().result).toBeNull();
    enter(level, level, { priority: 1 });
    expect(match().result).toMatchObject({ hits: [43, 43], winner: 1 });
  });

  it.each([
    [[5, 11], [0, 0], 'relay.aboveTarget'],
    [[5, 4], [0, 10], 'relay.falls'],
    [FIVES, FIVES, 'bout.bothAtMax'],
  ])('refuses %j against %j', (first, second, key) => {
    expect(problemKeys(refusalOf(() => relayEvent().enter(first, second)))).toEqual([key]);
  });
});
