// Past each limit the answer is a refusal that names it, under a cap on memory, and nothing changes.
// `npm run bench` measures how long the refusals take.

import supertest from 'supertest';
import { OVERSIZED_FILES, tooManyRows } from '../../bench/oversized';
import { fileOf } from '../support/program';
import { ADMIN } from '../support/server';
import { DATABASES, serverOn } from './databases';

describe.each(DATABASES)('on %s', (kind) => {
  let server;
  let event;
  const codeOf = async (request) => (await request).body.problems?.[0].code;
  beforeAll(async () => {
    server = await (
      await serverOn(kind, undefined, { NODE_OPTIONS: '--max-old-space-size=256' })
    ).ready();
    event = await server.newEvent();
  });
  afterEach(async () => expect([await event.revision(), server.log]).toEqual([1, '']));
  afterAll(() => server.stop());

  it.each(OVERSIZED_FILES)('refuses $name', async ({ make, code }) => {
    expect(await codeOf(server.upload(`${event.path}/imports`, make()))).toBe(code);
  });

  it('refuses 20,001 entries however they come', async () => {
    const entries = Array.from({ length: 20_001 }, (_, at) => ({ name: `Name ${at}` }));
    expect(
      (await event.send('entry.add', { competitionId: event.competitionId, entries }).expect(422))
        .body.detail,
    ).toContain('at most 20000');
  });

  it('refuses 1,001 competitions', async () => {
    const rows = Array.from({ length: 1001 }, (_, at) => `Name ${at},Class ${at}`);
    const { body } = await server
      .upload(`${event.path}/imports?confirm=true`, `name,competition\n${rows.join('\n')}`)
      .expect(422);
    expect(body.detail).toContain('at most 1000 competitions');
  });

  it('refuses 250,001 rows of the register', async () => {
    const { id } = await server.call('post', '/register', { name: 'All', sport: 'quoits' });
    expect(
      (await server.upload(`/register/${id}/imports`, tooManyRows(250_001)).expect(422)).body
        .detail,
    ).toContain('more than 250000 rows');
    expect((await server.get(`/register/${id}`)).size).toBe(0);
  });

  it('refuses a name of 201 characters, and a command nested 65 deep', async () => {
    const add = (entry) =>
      event.send('entry.add', { competitionId: event.competitionId, entries: [entry] });
    expect(await codeOf(add({ name: 'n'.repeat(201) }))).toBe('value.tooLong');
    expect(await codeOf(add(JSON.parse(`${'['.repeat(65)}${']'.repeat(65)}`)))).toBe(
      'file.tooDeep',
    );
  });

  it('resolves no XML entity', async () => {
    const secret = fileOf('private.txt', 'Contents of a private file');
    const xml = `<?xml version="1.0"?><!DOCTYPE Tournament [<!ENTITY e SYSTEM "file://${secret}">]><Tournament dataVersion="201"><Players><Player name="&e;"/></Players></Tournament>`;
    const other = await (await serverOn(kind, ['--sports', 'go'])).ready();
    const { status, text } = await other.upload('/imports', xml);
    expect([status, text]).toEqual([422, expect.not.stringContaining('Contents of')]);
    expect((await other.get('/events')).events).toEqual([]);
    await other.stop();
  });

  it('reads nothing large for nobody, and finds nothing under an impossible name', async () => {
    await supertest(server.url)
      .post('/api/v1/events')
      .send({ name: 'n'.repeat(20_000) })
      .expect(401);
    await server.request('get', '/events/%00').expect(404);
    await server.request('get', '/register/%00').expect(404);
  });

  it('refuses the eleventh failed sign-in, and limits no public page', async () => {
    const signIn = (password) =>
      supertest(server.url)
        .post('/api/v1/session')
        .send({ ...ADMIN, password });
    await Promise.all(Array.from({ length: 10 }, () => signIn('wrong').expect(401)));
    await signIn(ADMIN.password).expect(429);
    for (let visit = 0; visit < 200; visit++) await supertest(server.url).get('/live/').expect(200);
  });
});
