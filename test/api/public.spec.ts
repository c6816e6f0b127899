import fs from 'node:fs';
import path from 'node:path';
import { newEvent, playOut } from 'agon/sdk/testing';
import { strFromU8, unzipSync } from 'fflate';
import supertest from 'supertest';
import { plantSecrets, SECRETS } from '../../src/sdk/testing/privacy';
import { loadSport } from '../../src/host/installed-sports';
import { listen, newDisplay, setHall, visit } from '../support/hall';
import { eventually } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

async function published(entries = 6) {
  const event = await server.newEvent(entries);
  await setHall(event, { published: true });
  return event;
}

const siteOf = async (event) =>
  Object.entries(unzipSync(await event.server.bytes(`/halls/${event.id}/site`))).map(
    ([name, bytes]) => [name, strFromU8(bytes)],
  );

it('gives nothing of an event before it is published, after that, or from the bin', async () => {
  const event = await server.newEvent(6, { name: 'Closed shop' });
  const nothing = async () => {
    const other = await supertest(server.url).get('/live/0123456789ab/').expect(404);
    for (const name of [
      '',
      'people.html',
      'results.json',
      'live.css',
      `${event.stageId}.standings.html`,
    ]) {
      expect((await visit(event, name).expect(404)).text).toBe(other.text);
    }
    await eventually(async () =>
      expect((await supertest(server.url).get('/live')).text).not.toContain('Closed shop'),
    );
    await server.request('get', `/halls/${event.id}/site`).expect(409);
  };
  await nothing();
  await expect(listen(server, `event=${event.id}`)).rejects.toThrow('404');
  await setHall(event, { published: true });
  await eventually(async () =>
    expect((await supertest(server.url).get('/live')).text).toContain('Closed shop'),
  );
  const heard = await listen(server, `event=${event.id}`);
  await setHall(event, { published: false });
  await nothing();
  await eventually(() => expect(heard).toContainEqual({ edition: '' }));
  await setHall(event, { published: true });
  await event.run('event.shelve', { shelf: 'bin' });
  await nothing();
});

it('publishes neither a copy nor an archive of a published event', async () => {
  const event = await published();
  const copy = await server.call('post', `${event.path}/copy`, {
    name: 'Copy',
    date: '2030-06-01',
    withResults: true,
  });
  const opened = await server.upload('/imports', await server.bytes(`${event.path}/archive`));
  for (const { id } of [copy, opened.body]) await visit({ server, id }).expect(404);
  expect(await (await server.event(copy.id)).games()).toEqual(await event.games());
});

it('answers by ETag, and tells only those whose page has changed, once for a burst', async () => {
  const event = await published(40);
  const page = `${event.stageId}.draw.html`;
  const { headers } = await visit(event, page).expect(200);
  await visit(event, page).set('If-None-Match', headers.etag).expect(304);
  const [draw, people] = [
    await listen(server, `event=${event.id}&page=${page}`),
    await listen(server, `event=${event.id}&page=people.html`),
  ];
  await Promise.all(
    (await event.games()).map(({ id }) => event.run('result.enter', { matchId: id, text: '21:7' })),
  );
  const editions = (heard) => heard.filter((message) => 'edition' in message);
  await eventually(async () => {
    const now = await visit(event, page).set('If-None-Match', headers.etag).expect(200);
    expect(now.text.match(/21:7/g)).toHaveLength(20);
    expect(now.headers.etag).toContain(editions(draw).at(-1).edition);
  });
  expect(editions(draw).length).toBeLessThan(10);
  expect(editions(people)).toHaveLength(1);
});

it("finds somebody without scripts, with their next match and place, in the visitor's language", async () => {
  const event = await server.newEvent();
  await event.add({ name: 'Zoé L’Hoëst', club: 'Hill' }, 'Bo');
  await event.run('draw', { stageId: event.stageId });
  const [game] = await event.games();
  await event.run('result.enter', {
    matchId: game.id,
    text: game.sides[0].seats[0].name === 'Bo' ? '3:21' : '21:3',
  });
  await event.run('draw', { stageId: event.stageId });
  await setHall(event, { published: true });
  const [found, ...others] = (await visit(event, 'people.html?q=lhoest')).text.match(
    /entry\.\d+\.html/g,
  );
  expect(others).toEqual([]);
  const { text } = await visit(event, found).set('Accept-Language', 'xx, de-AT');
  expect(text).toContain('<strong>Runde 2 · Spiel 1</strong>');
  expect(text).toContain('Platz</p><strong>1</strong>');
  expect((await visit(event, /club\.\d+\.html/.exec(text)[0])).text).toContain('Round 2 · Game 1');
});

it('holds results back from pages, data and displays, until the embargo ends by itself', async () => {
  const event = await published();
  await event.run('result.enter', { matchId: (await event.games())[0].id, text: '21:17' });
  const { heard } = await newDisplay(event, [{ document: 'draw' }, { document: 'standings' }]);
  await event.run('event.publicity', { values: { embargo: true } });
  await visit(event, `${event.stageId}.standings.html`).expect(404);
  expect(JSON.stringify(await siteOf(event))).not.toContain('21:17');
  expect((await visit(event, 'results.json')).body.competitions[0].standings).toBeNull();
  const shown = () => heard.findLast(({ show }) => show).show.slides;
  await eventually(() =>
    expect(shown()).toEqual([
      expect.objectContaining({ html: expect.not.stringContaining('21:17') }),
    ]),
  );
  await event.run('event.publicity', {
    values: { embargoUntil: new Date(Date.now() + 1500).toISOString() },
  });
  await eventually(() => expect(shown()[0].html).toContain('21:17'));
  await visit(event, `${event.stageId}.standings.html`).expect(200);
});

it('shows the map on the first page, but not under an embargo', async () => {
  const event = await published();
  await event.run('event.logo', { name: 'map', base64: 'R0lGODlhAQABAAAAACw=' });
  expect((await visit(event, 'index.html')).text).toContain('src="map.gif"');
  await visit(event, 'map.gif').expect(200);
  await event.run('event.publicity', { values: { embargo: true } });
  expect(JSON.stringify(await siteOf(event))).not.toContain('map.gif');
  await visit(event, 'map.gif').expect(404);
});

it('leaves out a withheld competition and list', async () => {
  const event = await published();
  await event.run('competition.add', { name: 'Children' });
  const { id: stageId, competitionId } = (await server.get(event.path)).stages[1];
  await event.run('entry.add', { competitionId, entries: [{ name: 'Little Ida' }] });
  await event.run('event.publicity', {
    values: { withheldCompetitions: [competitionId], withheldDocuments: ['entries'] },
  });
  expect(JSON.stringify(await siteOf(event))).not.toMatch(/Little Ida|Children|entries\.html/);
  for (const id of [stageId, event.stageId]) await visit(event, `${id}.entries.html`).expect(404);
});

it('keeps names as text, and links only to files that the copy has', async () => {
  const event = await server.newEvent(0, { name: '<script>a</script>' });
  await event.add('<script>b</script>', { name: '{{x}}', club: '"><img src=x>' }, '=1+1', 'Di');
  await event.run('draw', { stageId: event.stageId });
  await event.run('event.publicity', {
    values: { note: '<script>c</script> https://example.org/a?b="c' },
  });
  await setHall(event, { published: true });
  const site = new Map(await siteOf(event));
  for (const [name, text] of [...site].filter(([file]) => file.endsWith('.html'))) {
    expect([name, text]).toEqual([name, expect.not.stringMatching(/<script>|<img src=x/)]);
    for (const [, link] of text.matchAll(/(?:href|src|action)="([^":]+)"/g))
      expect([...site.keys()]).toContain(link);
  }
  expect(site.get('people.html')).toMatch(
    /&lt;script&gt;b[^]*\{\{x\}\}|\{\{x\}\}[^]*&lt;script&gt;b/,
  );
  expect(site.get('people.html')).toContain('&#x3D;1+1');
});

describe('every sport that ships', () => {
  const plugins = path.join(__dirname, '../../plugins');
  const all = new Server([]);
  beforeAll(() => all.ready());

  it.each(fs.readdirSync(plugins))(
    '%s gives the public no private field and no hidden name',
    async (id) => {
      const { sport } = loadSport(path.join(plugins, id));
      const local = newEvent(sport, { entries: 13 });
      playOut(local, 2);
      plantSecrets(local);
      // The planted values need not fit their fields, so they are stored past the checks of an import.
      const event = await all.plant(local);
      const { heard } = await newDisplay(
        event,
        sport.documents.map((document) => ({ document: document.id })),
      );
      await setHall(event, { published: true });
      const site = await siteOf(event);
      const served = await Promise.all(
        site.map(async ([name]) => (await visit(event, name).expect(200)).text),
      );
      const told = await listen(all, `event=${event.id}`);
      const everything = JSON.stringify([site, served, heard, told].flat(), (key, value) =>
        key === 'now' ? 0 : value,
      );
      expect(everything).toContain(local.stage.entrants[5].player.name);
      expect(heard.findLast(({ show }) => show).show.slides.length).toBeGreaterThan(1);
      expect(SECRETS.exec(everything)?.[0]).toBeUndefined();
      expect(JSON.stringify(await event.entries())).toMatch(SECRETS);
    },
  );
});
