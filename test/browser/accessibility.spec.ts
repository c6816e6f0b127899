// Every sport's demo event, screen by screen: no serious barrier, no console error, and public pages
// that fit a phone.

import { builtInSports } from '../../src/host/installed-sports';
import { Desk } from '../support/desk';
import { Server } from '../support/server';

const PHONE = { width: 360, height: 700, isMobile: true, hasTouch: true };
/** The same in every sport, so one sport's stand for all. */
const COMMON = /\/(hall|history|devices|print)$/;

let desk, phone, events;
const server = new Server([]);
beforeAll(async () => {
  desk = await Desk.open((await server.start(['demo'])).link);
  await desk.page.waitForSelector('tbody a');
  ({ events } = await desk.page.evaluate(async () => (await fetch('/api/v1/events')).json()));
  phone = await Desk.open('about:blank');
  await phone.page.setViewport(PHONE);
});

const linksIn = ({ page }, selector): Promise<string[]> =>
  page.$$eval(selector, (links) => [...new Set(links.map((link) => link.pathname))]);

async function barriersOn(screens) {
  const found = [];
  for (const screen of screens) {
    await desk.page.evaluate((to) => {
      history.pushState(null, '', to);
      dispatchEvent(new PopStateEvent('popstate'));
    }, screen);
    await desk.page.waitForNetworkIdle({ idleTime: 150 });
    await desk.page.waitForSelector('.mantine-Loader-root', { hidden: true });
    found.push(...(await desk.barriers()).map((barrier) => `${screen} ${barrier}`));
  }
  return [...found, ...desk.faults.splice(0)];
}

async function screensOf({ id }) {
  await desk.page.goto(`${server.url}/events/${id}`);
  await desk.page.waitForSelector('nav.steps a[aria-current=page]');
  return linksIn(desk, 'nav.steps a:not(.stage-row)');
}

it.each(builtInSports())(
  "%s's screens and public pages",
  async (sport) => {
    const event = events.find((one) => one.sport === sport);
    const found = await barriersOn((await screensOf(event)).filter((one) => !COMMON.test(one)));
    const home = `/live/${event.id}/`;
    await phone.page.goto(server.url + home);
    const pages = await linksIn(phone, 'a[href$=".html"]');
    expect(pages.length).toBeGreaterThan(1);
    for (const page of [home, ...pages]) {
      await phone.page.goto(server.url + page);
      const width = await phone.page.evaluate(() => document.documentElement.scrollWidth);
      if (width > PHONE.width) found.push(`${page} is ${width} px wide`);
      found.push(...(await phone.barriers()).map((barrier) => `${page} ${barrier}`));
    }
    expect([...found, ...phone.faults.splice(0)]).toEqual([]);
  },
  300_000,
);

it.each(['light', 'dark'])(
  'the screens that all sports share, in %s',
  async (value) => {
    await desk.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    const screens = await screensOf(events.find(({ sport }) => sport === 'fencing'));
    const places = ['', 'register', 'series', 'templates', 'backups', 'members', 'account'];
    expect(await barriersOn([...screens, ...places.map((place) => `/${place}`)])).toEqual([]);
  },
  300_000,
);
