import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import supertest from 'supertest';
import WebSocket from 'ws';
import { agon } from '../support/program';
import { ADMIN, Server } from '../support/server';

const server = new Server();
const nobody = () => supertest(server.url);
const signIn = (credentials) => nobody().post('/api/v1/session').send(credentials);
beforeAll(() => server.ready());

it('creates the administrator only through the link, and only once', async () => {
  const fresh = await new Server().start();
  const secret = new URL(fresh.link).searchParams.get('secret');
  const setUp = (body) =>
    supertest(fresh.url)
      .post('/api/v1/setup')
      .send({ ...ADMIN, secret, ...body });
  await setUp({ secret: 'guessed' }).expect(401);
  expect((await setUp({ password: 'short' }).expect(422)).body.detail).toContain('8 characters');
  expect((await setUp({}).expect(201)).headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Lax/);
  await setUp({ name: 'Second' }).expect(401);
});

it('refuses every route to nobody, apart from those that are meant to be open', async () => {
  const { paths } = (await nobody().get('/api/openapi.json').expect(200)).body;
  const open = [];
  for (const [route, operations] of Object.entries(paths)) {
    for (const method of Object.keys(operations)) {
      const { status } = await nobody()[method](route.replace(/\{\w+\}/g, '1'));
      if (status !== 401) open.push(`${method} ${route}`);
    }
  }
  expect(Object.keys(paths)).toContain('/api/v1/events/{eventId}/commands/quoits.turnRound');
  expect(open.sort()).toEqual([
    'get /api/v1/languages/{code}',
    'get /api/v1/session',
    'get /api/v1/sports',
    'get /api/v1/sports/{sport}',
    'get /api/v1/sports/{sport}/screens/{file}',
    'get /healthz',
    'post /api/v1/session',
    'post /api/v1/session/link',
    'post /api/v1/setup',
  ]);
});

it("refuses a write from another site's page", async () => {
  await server
    .request('post', '/tokens')
    .set('Origin', 'http://elsewhere.invalid')
    .send({ label: 'x' })
    .expect(403);
});

it.each([
  ['nobody', () => ({})],
  [
    'another site',
    () => ({ Authorization: `Bearer ${server.token}`, Origin: 'http://elsewhere.invalid' }),
  ],
])('opens no live connection for %s', async (_, headers) => {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/api/v1/live`, {
    headers: headers(),
  });
  expect((await once(socket, 'error'))[0].message).toContain('401');
});

it('stores neither a password nor a token', () => {
  const stored = fs
    .readdirSync(server.data)
    .map((name) => fs.readFileSync(path.join(server.data, name), 'latin1'))
    .join();
  expect(stored).toContain('scrypt$');
  for (const secret of [ADMIN.password, server.token]) expect(stored).not.toContain(secret);
});

it('ends a token that is revoked, and a sign-in that signs out', async () => {
  const { token } = await server.call('post', '/tokens', { label: 'brief' });
  const { id } = (await server.get('/tokens')).tokens.find(({ label }) => label === 'brief');
  await server.call('delete', `/tokens/${id}`);
  await nobody().get('/api/v1/events').auth(token, { type: 'bearer' }).expect(401);
  const cookie = (await signIn(ADMIN).expect(201)).headers['set-cookie'];
  await nobody().delete('/api/v1/session').set('Cookie', cookie).expect(204);
  await nobody().get('/api/v1/events').set('Cookie', cookie).expect(401);
});

it('resets a forgotten password from the command line, and then limits guessing', async () => {
  const password = agon(['user', 'reset-password', 'admin', '--data', server.data])
    .stdout.trim()
    .split(' ')
    .at(-1);
  await signIn({ ...ADMIN, password }).expect(201);
  const guesses = await Promise.all(Array.from({ length: 12 }, () => signIn(ADMIN)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
});
