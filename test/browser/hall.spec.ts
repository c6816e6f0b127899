// A hall on plain HTTP: a desk, a television, a visitor's phone and a scorer's.

import { Desk } from '../support/desk';
import { hall, newPhone, setHall } from '../support/hall';
import { eventually } from '../support/program';
import { Server } from '../support/server';

const PHONE = { width: 360, height: 700, isMobile: true, hasTouch: true };
const server = new Server();
beforeAll(() => server.ready());

async function phoneAt(address) {
  const phone = await Desk.open('about:blank');
  await phone.page.setViewport(PHONE);
  await phone.page.goto(address);
  return phone;
}

async function score(phone, names, text) {
  await (await phone.page.waitForSelector(`::-p-xpath(//button[strong="${names[0]}"])`)).click();
  for (const key of text) await phone.click(key);
  await phone.show('phone-form');
  expect(await phone.barriers()).toEqual([]);
  await phone.click('Send');
}

const fitsItsScreen = async ({ page }) =>
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
const namesIn = ({ sides }) => sides.map(({ seats }) => seats[0].name);

it('takes two results from a phone that was offline, once each, to the desk, a display and a public page', async () => {
  const event = await server.newEvent(30);
  const games = await event.games();
  await event.run('station.add', { count: 2 });
  const { stations } = await server.get(`${event.path}/stations`);
  for (const { id } of games.slice(0, 2))
    await event.run('slot.call', { unitId: id, stationId: stations[0].id });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/hall`);
  await desk.click('Publish this event');
  await desk.sees(`/live/${event.id}/`);
  await desk.show('hall-public');
  await desk.download('Poster');

  const television = await Desk.open(`${server.url}/tv`);
  await television.sees('add this code');
  await television.show('display-code');
  await desk.click('Displays');
  await desk.click('Add a display');
  await desk.type(`${await television.text('#code')}\n`);
  await television.sees('Standings');
  await desk.clickOn('[aria-label="What Display 1 shows"]');
  await desk.press('Backspace');
  await television.seesNo('Standings');
  await desk.click('Draw');
  await desk.press('Escape');
  await desk.click('Start');
  await desk.click('Message line');
  await desk.type('Lunch at <b>one</b>\n');
  await television.sees('Lunch at <b>one</b>');
  await television.sees('44:', '#clock');
  await desk.show('hall-displays');

  await desk.click('Scoring by phone');
  await desk.click('The desk confirms each result');
  await desk.click('Make links');
  await desk.click('One for each station');
  await desk.download('Cards');
  await desk.show('hall-phones');
  await desk.click('Show the code');
  const phone = await phoneAt(await desk.page.$eval('[role=dialog] a', (link) => link.href));
  await desk.press('Escape');
  await desk.click('Results');

  const visitor = await phoneAt(`${server.url}/live/${event.id}/`);
  await visitor.show('public-index');
  await visitor.click('Draw');
  await visitor.sees(namesIn(games[0])[0]);
  for (const { page } of [desk, television, visitor])
    await page.evaluate('window.neverReloaded = true');

  await phone.sees(namesIn(games[1])[0]);
  await phone.page.setOfflineMode(true);
  const before = await event.revision();
  await score(phone, namesIn(games[0]), '21:17');
  await score(phone, namesIn(games[1]), '13:21');
  await phone.sees('No connection');
  await phone.sees('13:21 · not sent yet');
  await phone.show('phone-offline');
  await fitsItsScreen(phone);
  // Scanning the code again, still offline, opens a second tab from the browser's cache.
  const again = await phone.page.browserContext().newPage();
  await again.setOfflineMode(true);
  await again.goto(phone.page.url());
  await again.waitForSelector('::-p-text(13:21 · not sent yet)');
  expect(await event.revision()).toBe(before);
  await Promise.all([again, phone.page].map((page) => page.setOfflineMode(false)));
  await phone.page.bringToFront();
  for (const text of ['21:17', '13:21']) {
    await phone.sees(`${text} · stored`);
    await television.sees(text);
    await visitor.sees(text);
  }
  await desk.sees('2 of 15 results');
  expect(await event.revision()).toBe(before + 2);
  for (const { page } of [desk, television, visitor])
    expect(await page.evaluate('window.neverReloaded')).toBe(true);
  await television.show('display-draw');
  await visitor.show('public-draw');
  await fitsItsScreen(visitor);
  await visitor.click(namesIn(games[0])[0]);
  await visitor.sees('won');
  await visitor.show('public-me');

  await score(phone, namesIn(games[1]), '');
  await server.stop('SIGKILL');
  await television.sees('No connection');
  await server.start();
  await setHall(event, { message: 'Back again' });
  await television.sees('Back again');
  await eventually(async () =>
    expect(await television.page.$eval('#stage', ({ scrollTop }) => scrollTop)).toBeGreaterThan(0),
  );
  expect([desk, television, visitor, phone].flatMap(({ faults }) => faults)).toEqual([]);
});

it('sends by itself when the network returns, shows a refusal, and waits for the desk', async () => {
  const event = await server.newEvent(4);
  const [game] = await event.games();
  const link = await newPhone(event, { competitionId: event.competitionId, table: 1 });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/results/1`);
  const phone = await phoneAt(link.address);
  await score(phone, namesIn(game), '9:9');
  await phone.sees('not accepted');
  await phone.page.setOfflineMode(true);
  await phone.clickOn('.match');
  for (const key of ['Erase', '2', '1', 'Send']) await phone.click(key);
  await phone.sees('9:21 · not sent yet');
  await phone.page.setOfflineMode(false);
  await phone.sees('waits for the desk');
  await desk.sees('One result waits');
  await desk.show('phone-waiting');
  await desk.click('Accept');
  await phone.sees('9:21 · stored');
  await hall(event, 'delete', '/links');
  await phone.sees('no longer valid');
});

it('hides a name from the desk, and finds somebody on a page without scripts', async () => {
  const event = await server.newEvent();
  await event.add('Ann Berg', 'Bo Dahl', 'Cy Holm');
  await setHall(event, { published: true });
  const desk = await Desk.signedIn(server, `${event.path}/${event.stageId}/hall?part=privacy`);
  await desk.click('Hide these people');
  await desk.click('Bo Dahl');
  await desk.sees('One name is hidden');
  await desk.click('Hold results back');
  await desk.sees('Until');
  await desk.show('hall-privacy');
  await desk.click('Your own web site');
  await desk.download('Export');
  await desk.click('Set it up');
  await desk.show('hall-upload');
  const { page } = await phoneAt('about:blank');
  await page.setJavaScriptEnabled(false);
  await page.goto(`${server.url}/live/${event.id}/people.html`);
  expect(await page.content()).not.toContain('Dahl');
  await page.type('[type=search]', 'holm');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  expect((await page.content()).match(/Cy Holm|Ann Berg/g)).toEqual(['Cy Holm']);
});
