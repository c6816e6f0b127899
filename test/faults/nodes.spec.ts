// Two nodes on one PostgreSQL.

import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import supertest from 'supertest';
import WebSocket from 'ws';
import { sql } from '../../bench/postgres';
import { counterLine, TcpCable } from '../support/cable';
import { hall, listen, setHall, visit } from '../support/hall';
import { keysIn, newLink } from '../support/links';
import { cleanUps, eventually, newFolder } from '../support/program';
import { ADMIN, Server } from '../support/server';
import { postgres, serverOn } from './databases';
import { relayTo } from './relay';
import { Writers } from './writers';

const CURRENT_WITHIN_MS = 5000;

async function twoNodes() {
  const first = await (await serverOn('PostgreSQL')).ready();
  return [first, await first.twin().start()];
}

/** A phone on a public page, and a desk: what each would now show is what the node serves. */
async function watch(event) {
  await setHall(event, { published: true });
  const page = (await visit(event)).text.match(/href="([^"]*standings[^"]*)"/)[1];
  const phone = await listen(event.server, `event=${event.id}&page=${page}`);
  const socket = new WebSocket(`${event.server.url.replace('http', 'ws')}/api/v1/live`, {
    headers: { Authorization: `Bearer ${event.server.token}` },
  });
  cleanUps.push(() => socket.terminate());
  const desk = [];
  socket.on('message', (text) => desk.push(JSON.parse(String(text))));
  await once(socket, 'open');
  /** Makes a change through `writer`, and waits for both to be told. */
  return async (writer, name, since = Date.now()) => {
    const from = desk.length;
    const limit = () => since + CURRENT_WITHIN_MS - Date.now();
    const entries = [{ name }];
    const { revision } = await eventually(
      () => writer.run('entry.add', { competitionId: event.competitionId, entries }, { id: name }),
      limit(),
    );
    await eventually(async () => {
      const shown = await visit(event, page);
      expect(shown.text).toContain(name);
      expect(shown.headers.etag).toBe(`W/"${phone.findLast(({ edition }) => edition).edition}"`);
      expect(
        desk
          .slice(from)
          .some(
            (news) =>
              news.type === 'reset' || (news.eventId === event.id && news.revision >= revision),
          ),
      ).toBe(true);
    }, limit());
  };
}

const leads = async (node) =>
  /^agon_leads 1$/m.test(
    (await supertest(node.url).get('/metrics').auth(node.token, { type: 'bearer' })).text,
  );

it('migrates once where both start on an empty database, and takes the first link of one at the other', async () => {
  const first = await serverOn('PostgreSQL');
  const second = first.twin();
  await Promise.all([first.start(), second.start()]);
  expect(await sql(first.database, 'SELECT name FROM migrations')).toHaveLength(1);
  const setUp = (at, from) =>
    supertest(at.url)
      .post('/api/v1/setup')
      .send({ ...ADMIN, secret: from.link.split('=')[1] });
  const cookie = (await setUp(second, first).expect(201)).headers['set-cookie'];
  await setUp(first, second).expect(401);
  await supertest(first.url).delete('/api/v1/session').set('Cookie', cookie).expect(204);
  await supertest(second.url).get('/api/v1/events').set('Cookie', cookie).expect(401);
  await supertest(first.url).post('/api/v1/session').send(ADMIN).expect(201);
  const guesses = await Promise.all(
    Array.from({ length: 12 }, (_, at) =>
      supertest([first, second][at % 2].url)
        .post('/api/v1/session')
        .send({ ...ADMIN, password: 'guess' }),
    ),
  );
  // The used link above was a failure from this address too.
  expect(guesses.filter(({ status }) => status === 401)).toHaveLength(9);
  await Promise.all([first.stop(), second.stop()]);
});

it('shows on one node what was done on the other', async () => {
  const [first, second] = await twoNodes();
  const event = await first.newEvent(4);
  const there = await second.event(event.id);
  await there.run('result.enter', { matchId: (await there.games())[0].id, text: '21:4' });
  expect((await event.games())[0].resultText).toBe('21:4');

  const { id } = await first.call('post', '/register', { name: 'Members', sport: 'quoits' });
  await Promise.all(
    ['A', 'B', 'C', 'D'].map((name, at) =>
      [first, second][at % 2].call('post', `/register/${id}/rows`, { values: { name } }),
    ),
  );
  expect((await first.get(`/register/${id}`)).rows).toHaveLength(4);
  await first.call('post', `${event.path}/register/${id}/keep`);
  const { name, firstName } = (await there.entries())[0].values;
  const [row] = (
    await second.get(`/register/${id}?search=${encodeURIComponent(`${name} ${firstName}`)}`)
  ).rows;
  await first.call('post', `/register/${id}/rows/${row.id}/erase`, {});
  expect((await there.entries())[0].values.name).not.toBe(name);

  await first.call('put', '/templates/own-live.css', { source: '.from-the-first {}' });
  await setHall(event, { published: true, message: 'Lunch' });
  await eventually(async () =>
    expect((await visit(there, 'live.css')).text).toContain('from-the-first'),
  );
  const display = await listen(second, `display=${'a'.repeat(24)}`);
  await eventually(() =>
    hall(event, 'post', '/displays', { code: display[0].code, name: 'Foyer' }),
  );
  await eventually(() => expect(display.at(-1).show?.message).toBe('Lunch'));
  expect((await hall(event, 'get')).displays).toMatchObject([{ connected: true }]);
  await Promise.all([first.stop(), second.stop()]);
});

it('runs links, uploads and backups on one node, and on the other once that is killed', async () => {
  const [first, second] = await twoNodes();
  expect([await leads(first), await leads(second)]).toEqual([true, false]);
  const event = await second.newEvent(6);
  const games = (await event.games()).map(({ id }) => id);
  const cable = await new TcpCable().plug();
  const link = await newLink(event, { kind: 'tcp', host: '127.0.0.1', port: cable.port });
  await link.shows('good');
  await cable.deliver(counterLine(1, games[0]));
  await second.call('post', `${link.path}/requests/beep`);
  await eventually(() => expect(cable.heard).toContain('BEEP'));
  expect(
    await sql(
      first.database,
      "SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND database = (SELECT oid FROM pg_database WHERE datname = current_database())",
    ),
  ).toHaveLength(1);

  const [backups, site] = [newFolder(), newFolder()];
  await second.call('put', '/backups/folder', { folder: backups });
  await setHall(event, { published: true });
  await hall(event, 'put', '/upload', { kind: 'folder', folder: site });
  await event.add('Before');
  await eventually(
    async () => expect((await second.get('/backups')).files.length).toBeGreaterThan(1),
    60_000,
  );
  // Both heard of the change at once, and so would have made their backups by now.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  expect((await second.get('/backups')).files).toHaveLength(2);

  await first.stop('SIGKILL');
  await eventually(async () => expect(await leads(second)).toBe(true), CURRENT_WITHIN_MS);
  await event.add('Afterwards');
  await eventually(() =>
    expect(fs.readFileSync(path.join(site, 'results.json'), 'utf8')).toContain('Afterwards'),
  );
  await link.shows('good');
  await cable.deliver(counterLine(2, games[1]));
  expect(await keysIn(event)).toEqual(['1', '2']);
  await second.stop();
  const newest = fs.readdirSync(backups).sort().at(-1);
  const laptop = await (await serverOn('SQLite')).ready();
  await laptop.upload('/backups/restore', fs.readFileSync(path.join(backups, newest))).expect(200);
  expect((await (await laptop.event(event.id)).entries()).map(({ name }) => name)).toContain(
    'Afterwards',
  );
});

it('loses nothing when a node is killed and PostgreSQL crashes, and brings viewers up to date', async () => {
  const [first, second]: Server[] = await twoNodes();
  const watched = await second.newEvent(4);
  const isCurrent = await watch(watched);
  const writers = await Writers.start(
    [first, second],
    [await first.newEvent(64), await first.newEvent(64)],
  );
  await writers.more(100);
  await isCurrent(await first.event(watched.id), 'Through the other node');

  await first.stop('SIGKILL');
  await isCurrent(watched, 'After the kill');
  await first.start();
  const other = await first.event(watched.id);
  for (let round = 1; round <= 3; round++) {
    await writers.more(100);
    const before = writers.interrupted;
    (await postgres()).stop();
    expect((await second.request('get', '/events').expect(503)).body.detail).toContain(
      'The database does not answer',
    );
    await supertest(second.url).get('/healthz').expect(503);
    (await postgres()).start();
    await isCurrent(other, `After restart ${round}`);
    expect(writers.interrupted).toBeGreaterThan(before);
  }
  await writers.more(100);
  await writers.verify(first);
  await writers.verify(second);
  await eventually(async () =>
    expect([await leads(first), await leads(second)].sort()).toEqual([false, true]),
  );
  await Promise.all([first.stop(), second.stop()]);
});

it('catches up by itself when its notifications silently stop', async () => {
  const first = await (await serverOn('PostgreSQL')).ready();
  const relay = await relayTo(first.database);
  const second = await Object.assign(first.twin(), { database: relay.url }).start();
  const event = await first.newEvent(4);
  const isCurrent = await watch(await second.event(event.id));
  await isCurrent(event, 'Heard');
  relay.swallowNotifications();
  await isCurrent(event, 'Unheard');
  expect(second.log).toContain('no notification arrives');
});
