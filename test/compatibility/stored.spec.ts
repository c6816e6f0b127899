// What each release stored opens whole. `npm run report` writes the sample of a version that has none.

import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import supertest from 'supertest';
import { version } from '../../package.json';
import { agon, fileOf, quoitsPlugin, ROOT } from '../support/program';
import { ADMIN, Server } from '../support/server';
import { eventFacts, serverFacts } from './stored-facts';
import { writeSample } from './write-sample';

const SAMPLES = path.join(ROOT, 'test/samples');
const newServer = () => new Server(['--plugin', quoitsPlugin()]);
const earlier = fs.readdirSync(SAMPLES).filter((name) => /^\d/.test(name));

const missingIn = (values, fields) =>
  fields.filter((field) => field.default !== undefined && !(field.name in values));

beforeAll(async () => {
  if (process.env.npm_lifecycle_event === 'report' && !earlier.includes(version))
    await writeSample(newServer(), path.join(SAMPLES, version));
});

describe.each([...new Set([...earlier, version])])('written by %s', (release) => {
  const read = (name) => gunzipSync(fs.readFileSync(path.join(SAMPLES, release, `${name}.gz`)));
  const json = (name) => JSON.parse(String(read(name)));

  it('opens the database with its token, and goes on', async () => {
    const { token, facts } = json('facts.json');
    const server = Object.assign(newServer(), { token });
    fs.writeFileSync(path.join(server.data, 'agon.sqlite'), read('agon.sqlite'));
    await server.start();
    expect(await serverFacts(server)).toMatchObject(facts);
    for (const { id, sport } of (await server.get('/events')).events) {
      const event = await server.event(id);
      // A field that was added since needs a higher `dataVersion` to get its default.
      const { settings, entryFields } = await server.get(`/sports/${sport}`);
      expect(missingIn((await server.get(event.path)).details.settings, settings)).toEqual([]);
      expect(missingIn((await event.entries())[0].values, entryFields)).toEqual([]);
      const { revision } = await event.history().then(([last]) => last);
      await event.run('history.undo', { revision });
      expect(await event.revision()).toBe(revision + 1);
    }
    await server.stop();
  });

  it('restores the backup, with its passwords', async () => {
    const server = Object.assign(newServer(), { token: 'none yet' });
    agon(['restore', fileOf('all.agon-backup', read('all.agon-backup')), '--data', server.data]);
    const browser = supertest.agent((await server.start()).url);
    await browser.post('/api/v1/session').send(ADMIN).expect(201);
    server.token = (await browser.post('/api/v1/tokens').send({ label: 'tests' })).body.token;
    // What faces outwards belongs to the server that is restored into, and this one has none.
    const outwards = {
      devices: [],
      phones: [],
      hall: { setup: { published: false }, displays: [] },
    };
    expect(await serverFacts(server)).toMatchObject({ ...json('facts.json').facts, ...outwards });
    await server.stop();
  });

  it("opens each sport's archive", async () => {
    const server = await newServer().ready();
    for (const archive of json('archives.json'))
      await server.upload('/imports', archive).expect(201);
    const events = {};
    for (const { id, sport } of (await server.get('/events')).events)
      events[sport] = await eventFacts(server, id);
    expect(events).toMatchObject(json('facts.json').facts.events);
    await server.stop();
  });
});
