import { Desk } from '../../test/support/desk';
import { hall } from '../../test/support/hall';
import { eventually } from '../../test/support/program';
import { Server } from '../../test/support/server';

const server = new Server(['--sports', 'judo']);
const NAMES = ['Aldermont', 'Belcourt-Osterwick', 'Corfeld', 'Dalquist', 'Eberhoff'];
let desk, event;

beforeAll(async () => {
  await server.ready();
  const details = { sport: 'judo', name: 'Cup', date: '2030-06-01' };
  event = await server.event((await server.call('post', '/events', details)).id);
  // A hold gives yuko however slow the machine is.
  await event.run('settings.update', { values: { holdYuko: 1, holdWazaAri: 100, holdIppon: 200 } });
  await event.run('competition.rename', { competitionId: event.competitionId, name: 'Men-73' });
  await event.add(
    ...NAMES.map((name, at) => ({
      name,
      firstName: 'Kim',
      club: `JC Dunmere ${at + 1}`,
      drawNumber: at + 1,
    })),
  );
  await event.run('draw', { stageId: event.stageId });
  await event.run('judo.assign', { stageId: event.stageId, mat: 1 });
  desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results`);
});

const half = (side) => `.judo-half[data-side="${side}"]`;
const shows = (side, mark, count, on = desk) =>
  on.sees(count, `${half(side)} [data-mark=${mark}] > :first-child`);
const phase = (name, on = desk) => on.page.waitForSelector(`.judo-face[data-phase=${name}]`);
const holdLasts = () =>
  desk.page.waitForFunction(`Number(document.querySelector('.judo-aside.hold b')?.innerText) >= 1`);

/** A television with one of the sport's screens, which runs in a frame. */
async function television(screen) {
  const tv = await Desk.open(`${server.url}/tv`);
  await tv.sees('add this code');
  const code = (await tv.text('#code')).replace(/\s/g, '');
  await hall(event, 'post', '/displays', {
    code,
    name: screen,
    slides: [{ document: `@screen/${screen}` }],
  });
  const page = await tv.page.waitForFrame((frame) => frame.url().endsWith('/shown'));
  return Object.assign(Object.create(tv), { page, outer: tv });
}

it('a contest goes through osaekomi and golden score, a reload and a lost network, and its result arrives once', async () => {
  const tv = await television('mirror?mat=1');
  await desk.page.evaluateOnNewDocument(`
    const start = AudioBufferSourceNode.prototype.start;
    // This computer's own clock is ten minutes slow.
    const now = Date.now;
    Date.now = () => now() - 600_000;
    window.gongs = [];
    AudioBufferSourceNode.prototype.start = function (when) {
      gongs.push(when - this.context.currentTime);
      start.call(this, when);
    };`);
  expect(await desk.text('nav')).not.toContain('Hall display');
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/screens/board`);
  await desk.click('Mat 1');
  await desk.sees('DALQUIST', half(0));
  await desk.press('Space', 'F4', 'F6', 'Control+z');
  await shows(0, 'shido', '1');
  await shows(1, 'wazaAri', '0');
  await shows(0, 'shido', '1', tv);
  // The sound card has the gong minutes ahead, so a sleeping tab cannot delay it.
  await eventually(async () => expect(await desk.page.evaluate('gongs[0]')).toBeGreaterThan(180));

  await desk.page.reload();
  await phase('running');
  await shows(0, 'shido', '1');
  for (const screen of [desk, tv]) await screen.sees('3:', '.judo-clock');
  await desk.press('Enter', 'ArrowUp');
  await holdLasts();
  await desk.show('board-osaekomi');
  await desk.press('Enter');
  await desk.sees('Yuko', '.judo-aside.offer');
  await desk.press('ArrowUp');
  await shows(0, 'yuko', '1');
  await desk.clickOn(`${half(1)} [data-mark=yuko]`);
  await desk.press('Space');
  await desk.click('Contest');
  await desk.click('Set the clock');
  await desk.focusOn('[role=dialog] input');
  await desk.type('0:02\n');
  await desk.sees('0:02', '.judo-clock');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('Space');
  await phase('timeUp');
  await phase('timeUp', tv);
  expect(await desk.page.evaluate('gongs.at(-1)')).toBeLessThanOrEqual(2);

  await server.stop();
  await desk.sees('No network');
  const leave = `dispatchEvent(new Event('beforeunload', { cancelable: true }))`;
  await eventually(async () => expect(await desk.page.evaluate(leave)).toBe(false));
  await desk.press('9', 'Space', 'Enter', 'ArrowDown');
  await desk.sees('Winner: EBERHOFF');
  await desk.show('board-golden-score');
  await desk.press('0');
  await desk.sees('ALDERMONT', half(0));
  await desk.sees('Results waiting: 1');
  await desk.press('Space', 'F2');

  await server.start();
  await desk.seesNo('No network');
  await shows(0, 'wazaAri', '1', tv);
  await tv.sees('ALDERMONT', half(0));
  await tv.outer.show('mirror');
  const results = (await event.history()).filter(({ type }) => type === 'judo.confirm');
  const [first] = (await event.view('screens/sheet')).pools[0].contests;
  expect(results).toHaveLength(1);
  expect(first.text).toMatch(/^001s1-002 4:0\d gs$/);
  await phase('running');
  expect([desk.faults, tv.faults]).toEqual([[], []]);
});

it('a result that the desk has entered meanwhile is kept, and the board says so', async () => {
  const [, second] = (await event.view('screens/sheet')).pools[0].contests;
  await event.run('judo.result', { matchId: second.id, text: 'b' });
  await desk.sees('No longer on this mat');
  await desk.press('F1', '0');
  await desk.click('Not accepted: 1');
  await desk.sees('already has another result');
  await desk.click('The desk knows: discard');
  await desk.sees('Rest: DALQUIST');
  await desk.show('board-rest');
  expect((await event.view('screens/sheet')).pools[0].contests[1].text).toBe('000-100');
});

it('the hall sees the next contests and the sheet, but no hidden name', async () => {
  const tv = await television('hall?mat=1');
  await tv.sees('Winner: BELCOURT-OSTERWICK');
  await tv.sees('CORFELD', '.judo-sheet');
  await tv.outer.show('hall-one-mat');
  await event.run('event.publicity', { values: { hiddenGroups: ['club=JC Dunmere 3'] } });
  await tv.seesNo('CORFELD');
  expect(tv.faults).toEqual([]);
});

it('with no tournament it keeps a list and a team score, also in a second window', async () => {
  await desk.page.goto(`${server.url}${event.path}/${event.stageId}/screens/board?mat=free`);
  await desk.click('Names and list');
  await desk.focusOn('[role=dialog] textarea');
  await desk.type('Ada; Bea; -52\nCarla; Dana; -57\tCorvale\tDunmere\n');
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.press('3', 'Space', 'F5', '0');
  await desk.sees('Dana', half(1));
  await desk.sees('3:00', '.judo-clock');
  const second = await desk.page.browserContext().newPage();
  await second.goto(`${desk.page.url()}&second=1`);
  await second.waitForSelector('.team');
  await eventually(async () =>
    expect(await second.$$eval('.team', (all) => all.map((each) => each.textContent))).toEqual([
      '0',
      '1',
    ]),
  );
  expect(desk.faults).toEqual([]);
});
