// A real server on loopback, in a process of its own.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import supertest from 'supertest';
import { newDatabase } from '../../bench/postgres';
import { EventRepository } from '../../src/server/storage/event-repository';
import { openDatabase } from '../../src/server/storage/place';
import { ENTITIES } from '../../src/server/storage/schema';
import { cleanUps, newFolder, PROGRAM, quoitsPlugin } from './program';

export const ADMIN = { name: 'Admin', password: 'a long enough one' };

/** Under `npm run test:postgres`, the server on which each test gets a database. */
export const POSTGRES = process.env.AGON_TEST_POSTGRES;

export class Server {
  url = '';
  /** The one-time link, while there is no administrator. */
  link = '';
  token = '';
  log = '';
  /** A PostgreSQL URL or the SQLite file; chosen at the first start unless it is set. */
  database = '';
  child;
  program = PROGRAM;

  constructor(
    readonly args = ['--sports', 'quoits', '--plugin', quoitsPlugin()],
    readonly env = {},
    readonly data = newFolder(),
  ) {
    cleanUps.push(() => this.stop('SIGKILL'));
  }

  /** The flags that name its data. */
  get place() {
    return ['--data', this.data, '--database', this.database];
  }

  /** Started again, it keeps its data and its port. */
  async start(command?: string[]) {
    this.database ||= POSTGRES ? await newDatabase(POSTGRES) : join(this.data, 'agon.sqlite');
    command ??= ['serve', ...this.place];
    const port = this.url ? new URL(this.url).port : '0';
    const env = { ...process.env, ...this.env };
    this.child = spawn(process.execPath, [this.program, ...command, '--port', port, ...this.args], {
      env,
    });
    this.child.stderr.on('data', (chunk) => (this.log += chunk));
    const expected = this.url || this.token ? /http:\S+\n/ : /secret=\S+\n/;
    const output = await new Promise<string>((resolve, reject) => {
      let text = '';
      this.child.stdout.on('data', (chunk) => expected.test((text += chunk)) && resolve(text));
      this.child.on('exit', () => reject(new Error(`The server ended: ${this.log}`)));
    });
    this.url = /http:\S+/.exec(output)[0];
    this.link = /http:\S+secret=\S+/.exec(output)?.[0] ?? '';
    return this;
  }

  /** Starts it, creates the administrator, and takes an API token. */
  async ready() {
    await this.start();
    const browser = supertest.agent(this.url);
    const secret = new URL(this.link).searchParams.get('secret');
    await browser
      .post('/api/v1/setup')
      .send({ ...ADMIN, secret })
      .expect(201);
    this.token = (await browser.post('/api/v1/tokens').send({ label: 'tests' })).body.token;
    return this;
  }

  /** Another node on the same database, with the same token. It is not started yet. */
  twin() {
    return Object.assign(new Server(this.args, this.env), {
      database: this.database,
      token: this.token,
    });
  }

  /** The same server as somebody else sees it. */
  as(token) {
    return Object.assign(Object.create(this), { token }) as Server;
  }

  /** An account made through an invitation, with an API token. `path` names an event to invite to. */
  async invite(name, role, path = '') {
    const secret = (await this.call('post', `${path}/invitations`, { role })).path.split('#')[1];
    const browser = supertest.agent(this.url);
    await browser
      .post('/api/v1/setup')
      .send({ ...ADMIN, name, secret })
      .expect(201);
    return this.as((await browser.post('/api/v1/tokens').send({ label: 'tests' })).body.token);
  }

  /** A new organisation, as the server's administrator acts in it. */
  async newOrganisation(name, sports = []) {
    const { id: organisationId } = await this.call('post', '/organisations', { name, sports });
    const browser = supertest.agent(this.url);
    await browser.post('/api/v1/session').send(ADMIN).expect(201);
    await browser.put('/api/v1/session/organisation').send({ organisationId }).expect(204);
    return this.as((await browser.post('/api/v1/tokens').send({ label: name })).body.token);
  }

  async stop(signal = 'SIGTERM') {
    if (!this.child || this.child.exitCode !== null || this.child.signalCode) return;
    this.child.kill(signal);
    await once(this.child, 'exit');
  }

  request(method, path) {
    return supertest(this.url)[method](`/api/v1${path}`).auth(this.token, { type: 'bearer' });
  }

  /** The body of an answer that must be a success. */
  async call(method, path, body?) {
    const response = await this.request(method, path).send(body);
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${response.text}`);
    return response.body;
  }

  get(path) {
    return this.call('get', path);
  }

  async bytes(path) {
    return (await this.request('get', path).responseType('blob').expect(200)).body;
  }

  upload(path, content) {
    return this.request('post', path).type('application/octet-stream').send(Buffer.from(content));
  }

  async event(id) {
    const { stages } = await this.get(`/events/${id}`);
    return new RemoteEvent(this, id, stages[0].id, stages[0].competitionId);
  }

  /** All that its database holds, as text. */
  async everyRow() {
    const database = await openDatabase(this.database);
    const rows = await database.snapshot(async (manager) => {
      const all = [];
      for (const table of ENTITIES) all.push(await manager.find(table));
      return all;
    });
    await database.close();
    return JSON.stringify(rows);
  }

  /** Stores an event straight into the database. */
  async plant(event) {
    const id = crypto.randomUUID().slice(-12);
    const database = await openDatabase(this.database);
    await new EventRepository(database).create('main', id, event);
    await database.close();
    return this.event(id);
  }

  /** A rehearsal, with that many invented entries and round 1 drawn if there are any. */
  async newEvent(entries = 0, details = {}) {
    const body = {
      sport: 'quoits',
      name: 'Summer cup',
      date: '2030-06-01',
      rehearsal: true,
      ...details,
    };
    const event = await this.event((await this.call('post', '/events', body)).id);
    if (entries > 0) {
      await event.run('rehearsal.entries', { competitionId: event.competitionId, count: entries });
      await event.run('draw', { stageId: event.stageId });
    }
    return event;
  }
}

export class RemoteEvent {
  constructor(
    readonly server: Server,
    readonly id,
    readonly stageId,
    readonly competitionId,
  ) {}

  get path() {
    return `/events/${this.id}`;
  }

  send(type, input, envelope = {}) {
    return this.server
      .request('post', `${this.path}/commands/${type}`)
      .send({ input, ...envelope });
  }

  run(type, input, envelope = {}) {
    return this.server.call('post', `${this.path}/commands/${type}`, {
      input,
      confirm: true,
      ...envelope,
    });
  }

  add(...entries) {
    const rows = entries.map((entry) => (typeof entry === 'string' ? { name: entry } : entry));
    return this.run('entry.add', { competitionId: this.competitionId, entries: rows });
  }

  view(part) {
    return this.server.get(`${this.path}/stages/${this.stageId}/${part}`);
  }

  async games(round = 1) {
    return (await this.view(`rounds/${round}`)).games;
  }

  async entries() {
    return (await this.view('entries')).entries;
  }

  async revision() {
    return (await this.server.get(this.path)).revision;
  }

  async history() {
    return (await this.server.get(`${this.path}/history?limit=1000`)).lines;
  }
}
