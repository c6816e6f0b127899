// Go's own screens, each as a director uses it.

import fs from 'node:fs';
import http from 'node:http';
import { Desk } from '../../test/support/desk';
import { cleanUps, eventually, textOfPdf } from '../../test/support/program';
import { Server } from '../../test/support/server';

const PEOPLE = [
  ['Aoki Ren', 'JP', 'Toky', '5d', 2510],
  ['Berger Jürgen', 'DE', 'B', '4d', 2395],
  ['Van_der_Lindenhof-Oosterhuis Anne', 'NL', 'Amst', '3d', 2310],
  ['Dupont Léa', 'FR', '69Ly', '2d', 2220],
  ['Engel Max', 'DE', 'B', '1d', 1990],
  ['Fabre Noé', 'FR', '69Ly', '1k', 2010],
  ['Gruber Eva', 'AT', 'Wien', '4k', 1700],
  ['Horak Jan', 'CZ', 'Prah', '9k', 1180],
];
const pinOf = (at) => String(10000001 + at);
const EGF_LIST = [
  '<html><body>(22 Feb 2018)<pre>',
  ...PEOPLE.map(
    ([name, country, club, grade, rating], at) =>
      ` ${pinOf(at)}  ${name.padEnd(38)}${country}  ${club.padEnd(7)}${grade.padStart(3)}   --   ${rating}     1  T140814A`,
  ),
  '</pre></body></html>',
].join('\n');

let server;
let desk;
let event;
let served = EGF_LIST;

const open = (screen) => desk.page.goto(`${server.url}${event.path}/${event.stageId}/${screen}`);
const step = (words) => desk.clickOn(`nav.steps ::-p-text(${words})`);
const entries = async () => (await event.entries()).map(({ values }) => values);

async function newEvent(name, preset = 'mcmahon', settings = {}) {
  const details = { name, date: '2030-06-01' };
  const { id } = await server.call('post', '/events', { sport: 'go', preset, ...details });
  event = await server.event(id);
  await event.run('settings.update', { values: { rounds: 3, ...settings } });
}

async function addPlayers(count) {
  const players = PEOPLE.slice(0, count).map(([whole, country, club, rank]) => {
    const [name, firstName] = whole.split(' ');
    return { name: name.replaceAll('_', ' '), firstName, country, club, rank: rank.toUpperCase() };
  });
  await event.run('entry.add', { competitionId: event.competitionId, entries: players });
}

beforeAll(async () => {
  server = await new Server(['--sports', 'go']).ready();
  desk = await Desk.signedIn(server);
});

afterEach(() => expect(desk.faults).toEqual([]));

it('loads a rating list from its address, and keeps it when an error page comes', async () => {
  const mock = http.createServer((_, response) => response.end(Buffer.from(served, 'latin1')));
  await new Promise((resolve) => mock.listen(0, '127.0.0.1', resolve));
  cleanUps.push(() => mock.close());
  const address = `http://127.0.0.1:${mock.address().port}/list`;
  const { id } = await server.call('post', '/register', {
    name: 'EGF',
    sport: 'go',
    kind: 'ratings',
  });
  await server.call('patch', `/register/${id}`, { name: 'EGF', address });
  await desk.page.goto(`${server.url}/register/${id}`);
  await desk.click('Update now');
  await desk.sees('Jürgen');
  served = '<html><body><h1>503 Service Unavailable</h1>\n<p>Try later</p></body></html>';
  await desk.click('Update now');
  await desk.page.waitForSelector('[role=alert]');
  await desk.show('go-list-error');
  expect((await server.get('/register')).lists).toMatchObject([{ size: 8, asOf: '2018-02-22' }]);
});

it('runs the day from the rating list to the file for the EGD', async () => {
  await newEvent('Spring Cup');
  await open('screens/ratings');
  await desk.focusOn('main [name=search]');
  const typed = ['aoki', 'bergre', 'lindenhof', '10000004', 'engel', 'fabre', 'gruber', 'horak'];
  for (const [at, text] of typed.entries()) {
    if (text === 'engel') {
      await desk.click('Rank from rating');
      await desk.focus('main [name=search]');
    }
    await desk.type(text);
    await desk.sees(pinOf(at), 'main');
    if (text === 'horak') await desk.show('go-rating-lists');
    await desk.press('Enter');
    await desk.sees(`${at + 1} player`, 'main aside');
  }
  expect((await entries()).map(({ rank }) => rank).join(' ')).toBe('5D 4D 3D 2D 1K 1K 4K 9K');

  await step('Groups');
  await desk.sees('The top group has 2.');
  await desk.click('Set the bar to 1K (top group: 6)');
  await desk.sees('The top group has 6.');
  await desk.click('Aoki Ren');
  await desk.click('Berger Jürgen');
  await desk.click('Start at bar + 1 (super group)');
  await eventually(async () =>
    expect((await event.entries()).map(({ derived }) => derived.smms).join()).toBe(
      '30,30,29,29,29,29,26,21',
    ),
  );
  await desk.show('go-groups');
  await desk.click('Categories');
  await desk.click('Split into even categories');
  await desk.focusOn('[role=dialog] input');
  await desk.press('Enter');
  await desk.sees('Category 3');
  await desk.show('go-categories');
  await event.run('settings.update', { values: { categoryLimits: [] } });

  await step('Pairing');
  await desk.sees('Select by MMS');
  await desk.focusOn('main [data-next-step]');
  await desk.press('Enter');
  await desk.sees('30 = 30');
  await desk.clickOn('tbody ::-p-text(Aoki Ren)');
  await desk.sees('Loses on “Equal scores”');
  await desk.show('go-workbench');
  await desk.clickOn('aside ::-p-text(Gruber Eva)');
  await desk.click('Make this game');
  await desk.sees('30 > 26');
  await desk.press('Control+z', 'Escape');
  await desk.sees('30 = 30');
  await desk.clickOn('tbody ::-p-text(Aoki Ren)');
  await desk.clickOn('tbody ::-p-text(Berger Jürgen)');
  await desk.click('Forbid this pair');
  await desk.sees('Unwanted or forbidden games');
  await desk.show('go-workbench-pair');
  await event.run('draw', { stageId: event.stageId, rounds: [1], replace: true });
  const opponents = (await event.games()).map(({ sides }) => sides.map((s) => s.seats[0].name));
  expect(opponents.find((names) => names.includes('Aoki Ren'))).not.toContain('Berger Jürgen');

  for (const { id } of (await event.games()).slice(1)) {
    await event.run('result.enter', { matchId: id, text: '1-0' });
  }
  await open('screens/wall-list?criteria=NBW,Rating');
  await desk.sees('only a trial');
  await desk.click('Dupont Léa');
  await desk.show('go-wall-list');
  expect((await desk.rows()).map((cells) => cells.at(-2)).join('')).toBe('11100000');

  await open('print');
  await desk.click('Export');
  await desk.click('EGD results (.h9)');
  await desk.sees('Games without a result (1)');
  await desk.sees('EGF class A');
  await desk.show('go-export');
  const file = fs.readFileSync(await desk.download('Export'), 'latin1');
  expect(file).toMatch(/Berger Jürgen +4D DE +B .* \|10000002\n/);

  await desk.click('Export');
  await desk.click('OpenGotha tournament (XML)');
  await desk.clickOn('[role=dialog] input');
  await desk.type('1\t');
  await desk.click('Open as a new event');
  await desk.sees('Spring Cup (R1)');
});

it('seats two teams, pairs them and scores their match', async () => {
  await newEvent('League', 'swiss', { withTeams: true, teamSize: 3 });
  await addPlayers(7);
  await open('screens/teams');
  for (const name of ['Lions', 'Tigers of the Northern Mountains Go Club']) {
    await desk.click('New team');
    await desk.focusOn('[role=dialog] input');
    await desk.type(`${name}\n`);
    await desk.sees(name, 'main');
  }
  await desk.page.waitForSelector('[role=dialog]', { hidden: true });
  await desk.focus('main [name=search]');
  for (const [at, name] of ['aoki', 'lea', 'engel', 'berger', 'anne', 'fabre'].entries()) {
    await desk.type(`${name}\n`);
    await desk.sees(`Without a board (${6 - at})`);
  }
  await desk.show('go-line-ups');
  await desk.click('Matches');
  await desk.click('Lions');
  await desk.click('Tigers of the Northern Mountains Go Club');
  for (const name of ['Aoki Ren', 'Dupont Léa', 'Fabre Noé']) await desk.click(name);
  await eventually(async () => expect((await event.games()).every((g) => g.result)).toBe(true));
  await desk.show('go-matches');
  await desk.click('Team table');
  await desk.sees('2+(2)');
  await desk.show('go-team-table');
  await desk.clickOn('main .toolbar a');
  expect(textOfPdf(await desk.download('PDF'))).toMatch(/Lions +2\+\(2\) +2 +2/);
});

it('pairs and scores a round robin in its grid', async () => {
  await newEvent('Club evening', 'swiss');
  await addPlayers(6);
  await open('screens/grid');
  await desk.click('Aoki Ren – Berger Jürgen');
  await desk.sees('R5', '.go-grid');
  await desk.press('1', 'ArrowRight', '=', 'ArrowDown', '0');
  await desk.click('Pair all remaining games');
  await desk.sees('3 of 15');
  expect((await desk.rows()).map((cells) => cells.at(-2)).join(' ')).toBe('1½ 0 1½ 0 0 0');
  await desk.show('go-round-robin');
});
