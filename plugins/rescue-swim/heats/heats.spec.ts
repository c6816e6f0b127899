import { documentHtml, newEvent, playOut, problemKeys, refusalOf } from 'agon/sdk/testing';
import fc from 'fast-check';
import path from 'node:path';
import sport from '..';
import { Meet, t } from '../meet.fixture';
import { changesIn, nextRounds } from '../results/finals';
import { rankings } from '../results/rankings';
import { allSwims, chosenBy } from '../rules/competitors';
import { shortRests, startTime } from './clock';
import { heatsFormat } from './format';
import { heatsOf, waitingSwims } from './heat-list';
import { laneOrder } from './lanes';

const refused = (work) => problemKeys(refusalOf(work));
const unrotated = (settings = {}) => new Meet('dlrg-2026', { rotation: 'off', ...settings });

describe('seeding', () => {
  it('gives lanes from the centre outwards', () => {
    expect([4, 5, 6, 8].map((lanes) => laneOrder({ lanes, blocked: [] }).join(''))).toEqual([
      '2314',
      '34251',
      '342516',
      '45362718',
    ]);
    expect(laneOrder({ lanes: 6, blocked: [3] })).toEqual([4, 2, 5, 1, 6]);
  });

  it('swims the best heat last, and evens out the weakest', () => {
    expect(unrotated({ balance: false }).field(13).drawn().heats().slice(0, 3)).toEqual([
      '- - 13 - - -',
      '11 9 7 8 10 12',
      '5 3 1 2 4 6',
    ]);
    expect(unrotated().field(13).drawn().heats().slice(0, 3)).toEqual([
      '- 13 11 12 - -',
      '- 9 7 8 10 -',
      '5 3 1 2 4 6',
    ]);
  });

  it('rotates lanes so that the last discipline is unshifted', () => {
    expect(new Meet().field(6).drawn().heats()).toEqual([
      '4 6 5 3 1 2',
      '1 2 4 6 5 3',
      '5 3 1 2 4 6',
    ]);
  });

  it('puts the men left over beside the women left over, and joins heats on request', () => {
    const mixed = unrotated().field(8).field(2, { sex: 'male' }, 21).drawn();
    expect(mixed.heats().slice(0, 2)).toEqual(['5 3 1 2 4 6', '- 21 22 7 8 -']);
    const joined = unrotated({ joinHeats: true })
      .field(2)
      .field(3, { ageGroup: 'AK 13/14' }, 21)
      .drawn();
    expect(joined.heats()[0]).toBe('1 2 23 21 22 -');
  });

  it('seeds in a circle where a final follows', () => {
    const meet = new Meet('ils-pool');
    meet.run('editDiscipline', { group: 'Open', at: 0, values: { advance: [8] } });
    expect(meet.field(26).drawn().heats().slice(0, 4)).toEqual([
      '- - 26 24 25 - - -',
      '21 15 9 3 6 12 18 -',
      '20 14 8 2 5 11 17 23',
      '19 13 7 1 4 10 16 22',
    ]);
  });

  it('gives every swim one usable lane of its own, whatever the field and the options', () => {
    const flags = [
      'mixedHeats',
      'mixedFirst',
      'balance',
      'keepBestHeat',
      'joinHeats',
      'hundreds',
    ].map((name) => [name, fc.boolean()]);
    const options = fc.record({
      ...Object.fromEntries(flags),
      lanes: fc.integer({ min: 2, max: 10 }),
      heatOrder: fc.constantFrom('rules', 'spread', 'club', 'randomEach', 'times'),
      blockedLanes: fc.constantFrom([], [{ lanes: [1] }]),
    });
    const holds = (preset, entries, settings) => {
      const event = newEvent(sport, { preset, entries, settings, seed: entries });
      event.draw();
      const { stage } = event;
      const places = allSwims(stage).map(({ fields }) => fields);
      expect(places).toHaveLength(stage.entrants.flatMap((who) => chosenBy(stage, who)).length);
      expect(new Set(places.map(({ heat, lane }) => `${heat}/${lane}`)).size).toBe(places.length);
      expect(
        places.filter(({ lane }) => lane <= settings.blockedLanes.length || lane > settings.lanes),
      ).toEqual([]);
      for (const { swims } of heatsOf(stage))
        expect(new Set(swims.map(({ sides }) => sides[0].entries[0])).size).toBe(swims.length);
    };
    fc.assert(
      fc.property(
        fc.constantFrom('dlrg-2026', 'ils-pool', 'ils-ocean'),
        fc.integer({ min: 1, max: 40 }),
        options,
        holds,
      ),
      { numRuns: 40 },
    );
  });
});

describe('changes', () => {
  it('keeps every time through reseeding and an emptied list', () => {
    const event = newEvent(sport, { entries: 30 });
    playOut(event, 3);
    const [results, lanes] = ['result', 'fields'].map(
      (part) => () => allSwims(event.stage).map((swim) => [swim.id, swim[part]]),
    );
    const before = [results(), lanes()];
    expect(before[0].filter(([, result]) => result).length).toBeGreaterThan(60);
    const stageId = event.stage.id;
    event.run('rescue-swim.emptyList', { stageId });
    event.run('rescue-swim.setRules', { stageId, values: { lanes: 4, heatOrder: 'random' } });
    event.run('rescue-swim.rebuild', { stageId });
    expect(results()).toEqual(before[0]);
    expect(lanes()).not.toEqual(before[1]);
    expect(waitingSwims(event.stage)).toEqual([]);
  });

  it('lets a late entry wait for a lettered heat, and empties the lanes of one that leaves', () => {
    const meet = unrotated().field(2).drawn();
    meet.enter(2, '3300');
    meet.field(1, {}, 9);
    expect(waitingSwims(meet.stage)).toHaveLength(3);
    meet.run('insertHeat', { heat: 100 });
    meet.run('place', { matchId: meet.swim(9).id, heat: 101, lane: 1 });
    meet.event.run('entry.update', { entryIds: [meet.who(2).id], values: { status: 'withdrawn' } });
    expect(heatsOf(meet.stage).map(({ name }) => name)).toEqual(['1', '1a', '2', '3']);
    expect(meet.heats().slice(0, 3)).toEqual(['- - 1 2 - -', '9 - - - - -', '- - 1 - - -']);
    expect(
      refused(() => meet.run('place', { matchId: meet.swim(9, 1).id, heat: 101, lane: 2 })),
    ).toEqual(['heats.twice']);
    meet.run('renumber');
    meet.run('removeWithSwims', { entryIds: [meet.who(2).id] });
    expect(heatsOf(meet.stage).map(({ name }) => name)).toEqual(['1', '2', '3', '4']);
    meet.run('lock', { locked: true });
    expect(refused(() => meet.run('rebuild'))).toEqual(['heats.isLocked']);
  });

  it('estimates start times, and names short rests', () => {
    const meet = new Meet('dlrg-2026', {
      turnaround: 119,
      pauses: [{ beforeHeat: 3, until: '10:00' }],
    })
      .field(1)
      .drawn();
    expect([100, 200, 300].map((code) => startTime(meet.stage, code))).toEqual([
      '09:00',
      '09:03',
      '10:00',
    ]);
    expect(shortRests(meet.stage).map(({ swim, minutes }) => [swim.fields.heat, minutes])).toEqual([
      [200, 1],
    ]);
  });

  it('moves later estimates by a delay, of which a pause makes up what it can', () => {
    const pauses = [{ beforeHeat: 3, until: '09:30' }];
    const meet = new Meet('dlrg-2026', { turnaround: 119, pauses }).field(1).drawn();
    meet.run('lock', { locked: true });
    const after = (time) => {
      meet.run('noteStart', { heat: '1', time });
      return [100, 200, 300].map((code) => startTime(meet.stage, code)).join(' ');
    };
    expect(after('09:10')).toBe('09:10 09:13 09:30');
    expect(after('09:40')).toBe('09:40 09:43 09:46');
    expect(after('08:50')).toBe('08:50 08:53 09:30');
    expect(after(undefined)).toBe('09:00 09:03 09:30');
  });

  it('prints start cards so that the cut piles stack by lane and heat', () => {
    const { event } = unrotated().field(3).drawn();
    const html = documentHtml(path.join(__dirname, '..'), event, { document: 'start-cards' });
    const sheets = html
      .split('<section class="sheet">')
      .slice(1)
      .map((sheet) =>
        [...sheet.matchAll(/"heat">(\d+)[^]*?"lane">(\d+)/g)].map(
          ([, heat, lane]) => `${lane}/${heat}`,
        ),
      );
    expect(
      [0, 1, 2, 3].flatMap((quarter) => sheets.flatMap((sheet) => sheet[quarter] ?? [])).join(' '),
    ).toBe('2/1 2/2 2/3 3/1 3/2 3/3 4/1 4/2 4/3');
    expect(sheets).toHaveLength(3);
  });
});

describe('finals', () => {
  function afterHeats(preset, places, results, settings = {}) {
    const meet = new Meet(preset, settings);
    meet.run('editDiscipline', { group: 'Open', at: 0, values: { advance: [places] } });
    meet.field(results.length).drawn();
    results.forEach((text, at) =>
      meet.enter(at + 1, text ?? String(meet.swim(at + 1).fields.lane)),
    );
    return { meet, key: nextRounds(meet.stage)[0].key };
  }

  it('gives two who fail in a final of eight 7th place and 10 points', () => {
    const { meet, key } = afterHeats('ils-pool', 8, [
      '5000 WD',
      ...Array.from({ length: 9 }, (_, at) => `510${at}`),
      'DQ1',
    ]);
    meet.run('drawRound', { key });
    expect(meet.heats().at(-1)).toBe('8 6 4 2 3 5 7 9');
    ['DQ9', 'DNS', '5200', '5200', '5202', '5203', '5204', '5205'].forEach((text, at) =>
      meet.enter(at + 2, text, 0, 1),
    );
    expect(
      meet
        .places()
        .map(([place, , points]) => `${place}:${points}`)
        .join(' '),
    ).toBe('1:20 1:20 3:16 4:14 5:13 6:12 7:10 7:10 9:8 10:7 null:0');
  });

  it('names the rounds, and offers the rankings, that the rule set has', () => {
    const { meet } = afterHeats('ils-pool', 8, ['5000']);
    const offered = ({ stage }) =>
      rankings.filter((ranking) => ranking.appliesTo(stage)).map(({ id }) => id);
    expect([1, 7].map((round) => t(heatsFormat.roundName(meet.stage, round)))).toEqual([
      'Obstacle Swim',
      'Obstacle Swim · Finale',
    ]);
    expect(offered(meet)[0]).toBe('discipline1');
    const relays = new Meet('dlrg-2026-teams');
    expect(heatsFormat.roundName(relays.stage, 4)).toBeNull();
    expect(offered(relays)).toEqual(['allRound', ...[1, 2, 3, 4].map((at) => `discipline${at}`)]);
  });

  it('asks at a tie, and shows who would change after a correction', () => {
    const { meet, key } = afterHeats('ils-pool', 2, ['5000', '5100', '5100']);
    expect(refused(() => meet.run('drawRound', { key }))).toEqual(['final.tie']);
    meet.run('drawRound', { key, picked: [meet.who(3).id] });
    meet.enter(1, '4900', 0, 1);
    meet.enter(3, 'DQ1');
    expect(changesIn(nextRounds(meet.stage)[0]).comes.map(({ name }) => name)).toEqual(['2']);
    meet.run('drawRound', { key });
    expect([meet.heats().at(-1), meet.swim(1, 0, 1).result.time]).toEqual([
      '- - - 1 2 - - -',
      4900,
    ]);
  });

  it('takes as many from each ocean heat, and warns of a remainder', () => {
    const { meet, key } = afterHeats('ils-ocean', 5, Array(8).fill(null), { lanes: 4 });
    expect(refused(() => meet.run('drawRound', { key }, { confirm: false }))).toEqual([
      'final.remainder',
    ]);
    expect(
      nextRounds(meet.stage)[0]
        .qualified.map(({ name }) => meet.swim(name).result.time)
        .sort(),
    ).toEqual([1, 1, 2, 2]);
  });
});
