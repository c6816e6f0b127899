import { SerialCable } from '../../test/support/cable';
import { Desk } from '../../test/support/desk';
import { hall } from '../../test/support/hall';
import { newLink } from '../../test/support/links';
import { eventually } from '../../test/support/program';
import { Server } from '../../test/support/server';
import { alge } from './devices/alge';
import { latin1 } from './devices/lines';
import { SimulatedTimer } from './devices/simulated-timer';
import { ticksOf } from './rules/time';

const PATIENCE_MS = Number(process.env.AGON_PATIENCE_MS ?? 30_000);
const PAIRS = [
  ['Quinessa Z', 'Ida', 'Tanne'],
  ['Calando du Moulin', 'Éloïse', 'Aulne'],
  ['Torello', 'Tom', 'Ulme'],
  ['Velina van het Veld', 'Mia', 'Birke'],
];

let server;
beforeAll(async () => {
  server = await new Server(['--sports', 'jumping']).ready();
}, 60_000);

async function openConsole(details, values = {}) {
  const event = await server.newEvent(0, { sport: 'jumping', rehearsal: false, ...details });
  await event.run('settings.update', { values });
  await event.add(
    ...PAIRS.map(([animal, firstName, name]) => ({
      animal,
      firstName,
      name,
      club: 'RC Valbrune',
      breed: 'SF',
      father: 'Galando',
    })),
  );
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results/1`);
  await desk.sees('F1 calls the next starter');
  const stored = async () =>
    (await server.get(`${event.path}/observations?limit=1000`)).observations;
  return {
    event,
    desk,
    stored,
    shows: (words) => desk.sees(words, '.jump-face'),
    sent: () =>
      desk.page.waitForFunction(
        () => !Object.keys(localStorage).some((key) => key.startsWith('agon.outbox')),
      ),
    ranks: (...rows) =>
      eventually(
        async () =>
          expect(
            (await desk.text('.jump-ranking tbody'))
              .split('\n')
              .map((row) => row.replace(/\s+/g, ' ').trim()),
          ).toEqual(rows),
        PATIENCE_MS,
      ),
  };
}

/** The test's end of a serial cable, as an ALGE timer whose clock is hours from the server's. */
async function timerFor(event) {
  const cable = await new SerialCable().plug();
  const timer = new SimulatedTimer(alge, (text) => cable.write(text));
  let [heard, isCut] = [0, false];
  const listening = setInterval(() => {
    if (!isCut) timer.receive(latin1(cable.heard.slice(heard)));
    heard = cable.heard.length;
  }, 20).unref();
  const write = cable.write.bind(cable);
  cable.write = (text) => isCut || write(text);
  const link = await newLink(event, {
    name: 'Timy',
    sport: 'jumping',
    device: 'alge',
    kind: 'serial',
    path: cable.path,
  });
  await link.shows('good');
  const since = Date.now();
  return {
    /** Breaks the beam now, and gives the timer's time in ticks. */
    trip(channel, ticks = ticksOf('14:00:00.0007') + (Date.now() - since) * 100) {
      timer.trip(channel, ticks);
      return ticks;
    },
    cut: (now) => (isCut = now),
    stop: () => clearInterval(listening),
  };
}

it('times a class with a jump-off over a serial link, through a false start, a pause and a crash', async () => {
  const { event, desk, shows, ranks, stored, sent } = await openConsole({ preset: 'jump-off' });
  const timer = await timerFor(event);
  const board = await new SerialCable().plug();
  await newLink(event, {
    name: 'Board',
    sport: 'jumping',
    device: 'tag-heuer-display',
    kind: 'serial',
    path: board.path,
  });
  await desk.sees('Send one impulse');
  const ride = async (name, hundredths, ...faults) => {
    await desk.press('F1', 'F6', 'F9');
    await shows(name);
    await shows('Start armed');
    const start = timer.trip(0);
    await shows('Running');
    await desk.press(...faults, 'F9');
    await shows('Finish armed');
    timer.trip(1, start + hundredths * 1000 + 990);
    await shows('Finished');
  };

  await desk.press('F1', 'F6', 'F9');
  await shows('Start armed');
  timer.trip(0);
  await shows('Running');
  await desk.press('Control+F9');
  await shows('Start armed');
  const start = timer.trip(0);
  await shows('Running');
  await desk.press('ArrowRight', 'ArrowRight', 'ArrowRight', 'F4', 'F8', 'p');
  await shows('Paused');
  await eventually(
    () => expect(board.heard).toMatch(/Quinessa Z[^]*\n.32?4 +\d+\.\d\n/),
    PATIENCE_MS,
  );
  await desk.show('console-paused');
  await desk.page.reload();
  await shows('Paused');
  await desk.press('F8');
  await shows('Running');
  await sent();

  // The finish is armed, a fence falls and the horse comes home while there is no server.
  timer.cut(true);
  await server.stop('SIGKILL');
  await desk.press('F2', 'F9');
  await shows('Finish armed');
  const finish = timer.trip(1);
  await desk.sees('keys wait in this browser');
  timer.cut(false);
  await server.start();
  await shows('Finished');
  await sent();
  const [{ result }] = await eventually(async () => {
    const games = await event.games();
    expect(games[0].result).not.toBeNull();
    return games;
  }, PATIENCE_MS);
  expect(result).toMatchObject({ refused: ['3'], knocked: ['?'], corrections: 1, byHand: false });
  expect([result.start, result.finish].map(ticksOf)).toEqual([start, finish]);
  const [{ from, to }] = result.pauses;
  const moments = [start, ticksOf(from), ticksOf(to), finish];
  expect(moments).toEqual(moments.toSorted((first, second) => first - second));
  const time = (Math.floor((finish - start - (moments[2] - moments[1])) / 1000) / 100 + 6).toFixed(
    2,
  );
  await ranks(`1 1 Quinessa Z Ida Tanne 8 / ${time}`);
  expect((await stored()).filter(({ device }) => device === 'alge')).toHaveLength(3);

  await ride('Calando', 7012);
  await ride('Torello', 7550);
  await ride('Velina', 6640);
  await ranks(
    '1 2 Calando du Moulin Éloïse Aulne Jump-off …',
    '1 4 Velina van het Veld Mia Birke Jump-off …',
    '3 3 Torello Tom Ulme 2 / 75.50',
    `4 1 Quinessa Z Ida Tanne 8 / ${time}`,
  );
  await desk.press('t');
  await desk.focusOn('[role=dialog] input');
  await desk.type('76\n');
  await desk.sees('Still to start: 3');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });

  await ride('Calando', 3510, 'F2');
  await ride('Torello', 4177);
  await desk.show('console-jump-off');
  await desk.press('F1', 'F9');
  await shows('Velina');
  await shows('Start armed');
  timer.trip(0);
  await shows('Running');
  await desk.press('h');
  await desk.focusOn('[name=start]');
  await desk.press('ArrowDown');
  await desk.show('impulse-history');
  await desk.press('Escape');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('e');
  await desk.focusOn('[role=dialog] .choice-row');
  await desk.press('1');
  await shows('Fall');
  await ranks(
    '1 3 Torello Tom Ulme Jump-off 0 / 41.77',
    '2 2 Calando du Moulin Éloïse Aulne Jump-off 4 / 35.10',
    '3 4 Velina van het Veld Mia Birke Jump-off EL',
    `4 1 Quinessa Z Ida Tanne 8 / ${time}`,
  );
  await desk.sees('Final ranking');
  await desk.press('s');
  await desk.sees('Recall the memory');
  await desk.show('console-settings');

  // Afterwards, the first ride gets the false start as its start.
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/screens/rides?round=1`);
  await desk.click('Edit 1');
  const falseStart = (await stored()).findLast(({ device }) => device === 'alge').data.time;
  await desk.click(`Start ${falseStart}`);
  await desk.show('mend-a-ride');
  await desk.click('Apply');
  await eventually(async () =>
    expect((await event.games())[0].result).toEqual({ ...result, start: falseStart }),
  );
  timer.stop();
  expect(desk.faults).toEqual([]);
}, 240_000);

it('times two phases with no device, for the speaker and a display too', async () => {
  const { event, desk, shows, ranks } = await openConsole({ preset: 'two-phases' });
  const tv = await Desk.open(`${server.url}/tv`);
  await tv.sees('add this code');
  const code = await tv.text('#code');
  const { screens } = await hall(event, 'get');
  await hall(event, 'post', '/displays', {
    code,
    name: 'Arena',
    slides: [{ document: screens[0].key }],
  });
  await desk.page.bringToFront();
  const byHand = async (...keys) => {
    await desk.page.waitForFunction(
      () => Number(document.querySelector('.jump-clock output').textContent) >= 0.2,
    );
    await desk.press(...keys, 'Space');
  };

  await desk.press('F1', 'F6', 'Space');
  await byHand();
  await shows('Phase 2');
  await byHand('F2');
  await shows('Place 1');
  await desk.press('F3');
  await desk.focusOn('[role=dialog] input');
  await desk.type('3\n');
  await shows('Torello');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('Space');
  await byHand('NumpadAdd');
  await shows('Finished');
  await desk.press('h');
  await desk.focusOn('[name=start]');
  await desk.type('\t\t48,25\n');
  await shows('48.25');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('F1', 'n');
  await ranks(
    expect.stringMatching(/^1 1 Quinessa Z Ida Tanne Phase 2 4 \/ \d+\.\d0$/),
    '2 3 Torello Tom Ulme 1 / 48.25',
    '2 Calando du Moulin Éloïse Aulne NS',
  );

  await desk.press('F1', 'Space', 'x');
  await desk.focusOn('[name=animals]');
  await desk.type('Darique\n');
  await shows('Darique');
  const frame = await (await tv.page.waitForSelector('#screen')).contentFrame();
  await frame.waitForFunction(() =>
    document.querySelector('[data-state=running]')?.textContent.includes('4 Darique'),
  );
  await tv.show('arena-scoreboard');
  await desk.clickOn('nav.steps a[href$="/speaker"]');
  await desk.sees('Quinessa Z', '[aria-label="To beat"]');
  await shows('Running');
  await desk.show('speaker');
  expect([...desk.faults, ...tv.faults]).toEqual([]);
}, 240_000);
