import { bytesOf, encodeText, seededRandom, spell } from 'agon/sdk';
import { DeviceBench, hallOf, problemKeys, refusalOf, translatorFor } from 'agon/sdk/testing';
import path from 'node:path';
import { boutBetween, eventOf, idOf } from '../examples.fixture';
import { cyrano } from './cyrano';
import { readFrames } from './cyrano-frames';
import { favero } from './favero';
import { faveroFrame, FaveroReader } from './favero-frames';

const t = translatorFor(path.join(__dirname, '..'));

/** A pool of four on piste 1, whose bouts start 1-4, 2-3. */
function hall(driver, options = {}) {
  const event = eventOf(4, {}, { valuesOf: (rank) => (rank === 1 ? { firstName: 'É|l%a' } : {}) });
  event.draw();
  event.run('station.add', { count: 1 });
  event.run('slot.fill', {});
  const look = () => [{ eventId: 'e', view: driver.outlook(hallOf(event.sport, event.state), t) }];
  const ids = event.stage.entrants.map(({ id }) => id);
  const bench = new DeviceBench<never>(driver, { peers: ['1'], outlooks: look(), ...options });
  const proposals = () => bench.observed.map(({ data }) => driver.proposal(data, event.stages));
  const shown = () =>
    bench.panels.flatMap(({ main, lines }) => [main, ...lines].map((text) => spell(text, t)));
  return { event, bench, look, ids, proposals, shown };
}

describe('Cyrano', () => {
  const sent = (bench) => bench.sent.map((bytes) => Buffer.from(bytes).toString());
  const commands = (bench) => sent(bench).map((text) => text.split('|')[2]);
  const say = (bench, text) => bench.receive(encodeText(text), '1');
  const info = (state, right, left) =>
    `|EFP1.1|INFO|1|c|1|1|1|1||1:12|I|E|N|${state}|%|${right[0]}|A|FRA|${right[1]}|${right[2]}|%|${left[0]}|B||${left[1]}|${left[2]}|%|`;

  it('reads whole and short frames, several in a datagram', () => {
    const frames = readFrames(
      encodeText(
        '|EFP1|NEXT|17|fm-eq|%||EFP1.1|INFO|3|sh-m15|2|A16|5|2|10:30|1:12|I|S|N|E|7|ORVAL|FRA|%|28|LEMAS|FRA|15|V|0|0|1|0|0|N|0|%|32|PADOVI|ITA|11|D|1|0|0|0|0|N|0|%|',
      ),
    );
    expect(frames).toMatchObject([
      { protocol: 'EFP1', command: 'NEXT', piste: '17', competition: 'fm-eq', fencers: [] },
      {
        table: 'A16',
        number: '5',
        clock: '1:12',
        state: 'E',
        refereeNation: 'FRA',
        fencers: [
          { id: '28', score: '15', status: 'V', hitLamp: '1' },
          { id: '32', score: '11', status: 'D', yellow: '1' },
        ],
      },
    ]);
    expect(readFrames(encodeText('|EFP1|NEXT|17|%|'.padEnd(513)))).toEqual([]);
  });

  it('steps through the piste’s bouts, and keeps separators out of names', () => {
    const { bench } = hall(cyrano);
    for (const command of ['NEXT', 'NEXT', 'PREV', 'PREV']) say(bench, `|EFP1|${command}|1|%|`);
    const frames = bench.sent.flatMap(readFrames);
    expect(frames.map(({ fencers }) => fencers.map(({ name }) => name).join())).toEqual([
      'F1 E l a,F4',
      'F2,F3',
      'F1 E l a,F4',
      'F1 E l a,F2',
    ]);
    expect(frames[0]).toMatchObject({
      protocol: 'EFP1',
      command: 'DISP',
      table: '1',
      weapon: 'E',
      state: 'W',
    });
  });

  it('takes a result by the fencers’ ids, stores it before the ACK, and only once', () => {
    const { bench, event, ids, proposals, shown } = hall(cyrano);
    say(bench, info('H', [ids[3], 5, 'V'], [ids[0], 2, 'D']));
    expect([bench.observed, shown()[0]]).toEqual([[], '2 : 5']);
    const ending = info('E', [ids[3], 5, 'V'], [ids[0], 2, 'D']);
    say(bench, ending + ending);
    const order = bench.effects
      .map(({ type }) => type)
      .filter((type) => ['observe', 'send'].includes(type));
    expect(order.slice(0, 2)).toEqual(['observe', 'send']);
    expect(sent(bench)).toEqual(['|EFP1.1|ACK|1|c|%|', '|EFP1.1|ACK|1|c|%|']);
    expect(proposals()).toEqual([
      { matchId: event.stage.groups[0].matches[0].id, result: { hits: [2, 5], winner: 1 } },
    ]);
  });

  it('acknowledges a repeated ending after a restart, when the result is already in', () => {
    const { event, look } = hall(cyrano);
    event.enter(boutBetween(event.stage, 2, 3).id, 'V-1');
    const bench = new DeviceBench(cyrano, { peers: ['1'], outlooks: look() });
    say(bench, info('E', [idOf(event, 2), 5, 'V'], [idOf(event, 3), 1, 'D']));
    expect(commands(bench)).toEqual(['ACK']);
  });

  it.each([
    [999, 1, 'D', 'not a bout of this piste'],
    [null, 1, 'V', 'Both are marked'],
    [null, 5, 'D', 'Both cannot have 5'],
    [null, '', 'D', 'score is missing'],
  ])('turns down an opponent %s with %s hits and status %s', (id, hits, status, cause) => {
    const { bench, ids, shown } = hall(cyrano);
    say(bench, info('E', [ids[0], 5, 'V'], [id ?? ids[3], hits, status]));
    expect([commands(bench), bench.observed]).toEqual([['NAK'], []]);
    expect(shown().at(-1)).toContain(cause);
  });

  it('stores a withdrawal for the control table, and proposes no result', () => {
    const { bench, ids, proposals } = hall(cyrano);
    say(bench, info('E', [ids[0], 1, 'V'], [ids[3], 3, 'A']));
    expect([commands(bench), proposals()]).toEqual([['ACK'], [null]]);
  });

  it('greets every 15 seconds unless told not to, and reports 40 seconds of silence', () => {
    const { bench } = hall(cyrano, { peers: ['1', '2'], settings: { withoutHello: ['2'] } });
    bench.wait(39_000);
    expect(sent(bench).map((text) => text.slice(0, 16))).toEqual(Array(3).fill('|EFP1.1|HELLO|1|'));
    expect(bench.problem).toBeNull();
    say(bench, '|EFP1.1|INFO|1|%|');
    bench.wait(1000);
    expect(bench.problem.message.params).toEqual({ names: ['2'] });
  });

  it('takes a relay leg by leg, through a restart, and proposes its whole sheet', () => {
    const event = eventOf(2, { teams: true });
    event.draw();
    event.run('station.add', { count: 1 });
    event.run('slot.fill', {});
    const [first, second] = event.stage.groups[0].matches[0].sides.map(({ entries }) => entries[0]);
    const restarted = () => {
      const view = cyrano.outlook(hallOf(event.sport, event.state), t);
      return new DeviceBench(cyrano, { peers: ['1'], outlooks: [{ eventId: 'e', view }] });
    };
    const ending = (leg, hits) =>
      `|EFP1.1|INFO|1|c|1|1|1|${leg}||0:10|T|E|N|E|%|${second}|B||${4 * leg}|${leg < 9 ? 'U' : 'D'}|%|${first}|A||${hits}|${leg < 9 ? 'U' : 'V'}|%|`;
    const proposals = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((leg) => {
      const bench = restarted();
      say(bench, '|EFP1.1|NEXT|1|%|');
      expect(bench.sent.flatMap(readFrames)[0]).toMatchObject({
        type: 'T',
        period: `${leg}`,
        fencers: [{ score: `${5 * leg - 5}` }, { score: `${4 * leg - 4}` }],
      });
      say(bench, ending(leg, 5 * leg + 1) + ending(leg, 5 * leg));
      expect(commands(bench)).toEqual(['DISP', 'NAK', 'ACK']);
      const [{ key, subject, data }] = bench.observed;
      event.run('observation.add', { device: 'cyrano', key, subject, data });
      return cyrano.proposal(data, event.stages);
    });
    expect(proposals.slice(0, 8)).toEqual(Array(8).fill(null));
    event.run('result.enter', proposals[8]);
    const { hits, relay } = event.stage.groups[0].matches[0].result;
    expect([hits, relay.teams[1].totals]).toEqual([
      [45, 36],
      [4, 8, 12, 16, 20, 24, 28, 32, 36],
    ]);
  });

  it('fences a whole pool against the simulator', () => {
    const { bench, event, look, proposals } = hall(cyrano, { simulator: 1 });
    for (let second = 0; second < 90; second++) {
      bench.wait(1000);
      for (const proposal of proposals()) event.run('result.enter', proposal);
      bench.outlooks = look();
    }
    expect([bench.observed.length, event.stage.isComplete]).toEqual([6, true]);
  });
});

describe('Favero', () => {
  const EXAMPLE = bytesOf('FF 06 12 56 02 14 0A 00 38 C5');
  const refusal = (bench) => problemKeys(refusalOf(() => bench.request('propose')));

  it('shows score, clock, lamps, priority and cards, and only when they change', () => {
    const { bench, shown } = hall(favero);
    bench.receive(EXAMPLE);
    bench.receive(EXAMPLE);
    expect(shown()).toEqual([
      '12 : 6',
      'Pool 1, no. 1',
      'Left: F4, hit lamp, priority, yellow card',
      'Right: F1 É|l%a, yellow lamp',
      '2:56 · period 2',
    ]);
    expect(bench.effects.filter(({ type }) => type === 'show')).toHaveLength(1);
  });

  it('reads idle frames, whose sum is FF, from the middle of the stream', () => {
    const idle = 'FF 00 00 00 00 00 00 00 00 FF ';
    expect(
      new FaveroReader().read(bytesOf(`00 FF ${idle.repeat(3)}`)).map(({ clock }) => clock),
    ).toEqual(['0:00', '0:00', '0:00']);
  });

  it('loses only the damaged frames of a stream cut anywhere', () => {
    const random = seededRandom(1);
    for (let trial = 0; trial < 200; trial++) {
      const scores = Array.from({ length: 12 }, () => [random.int(0, 45), random.int(0, 45)]);
      const damaged = random.int(0, scores.length - 1);
      const stream = scores.flatMap(([left, right], at) => {
        const frame = [...faveroFrame(left, right, random.int(0, 180))];
        if (at === damaged) frame[random.int(0, 9)] ^= 1 << random.int(0, 7);
        return frame;
      });
      const [reader, states] = [new FaveroReader(), []];
      while (stream.length > 0)
        states.push(...reader.read(Uint8Array.from(stream.splice(0, random.int(1, 25)))));
      expect(states.map(({ left, right }) => [left.hits, right.hits])).toEqual(
        scores.toSpliced(damaged, 1),
      );
    }
  });

  it('proposes the score for the bout and sides that the operator chose, once', () => {
    const { bench, event, proposals } = hall(favero);
    bench.receive(faveroFrame(5, 3, 60));
    for (const request of ['next', 'swap', 'propose', 'next']) bench.request(request);
    expect(proposals()).toEqual([
      { matchId: boutBetween(event.stage, 2, 3).id, result: { hits: [5, 3], winner: 0 } },
    ]);
    expect(refusal(bench)).toEqual(['favero.sameScore']);
  });

  it('proposes nothing level without priority, above the maximum, or stale', () => {
    const { bench, proposals } = hall(favero);
    bench.receive(faveroFrame(3, 3, 0));
    expect(refusal(bench)).toEqual(['favero.level']);
    bench.receive(EXAMPLE);
    expect(refusal(bench)).toEqual(['bout.aboveMax']);
    bench.wait(3000);
    expect(refusal(bench)).toEqual(['favero.silent']);
    bench.receive(bytesOf('FF 03 03 00 00 00 08 00 00 0D'));
    bench.request('propose');
    expect(proposals()[0].result).toEqual({ hits: [3, 3], winner: 1 });
  });
});
