import { once } from 'node:events';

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

it("refuses a form, even from a page of this server's own", async () => {
  const cookie = (await signIn(ADMIN).expect(201)).headers['set-cookie'];
  const signOut = () => nobody().delete('/api/v1/session').set('Cookie', cookie);
  await signOut().type('form').send({}).expect(403);
  await signOut().expect(204);
});

it('neither stores nor logs a password, a token or an invitation', async () => {
  const talkative = await new Server(undefined, { AGON_LOG_LEVEL: 'trace' }).ready();
  const invitation = (await talkative.call('post', '/invitations', { role: 'desk' })).path.split(
    '#',
  )[1];
  await talkative.call('post', '/invitation', { secret: invitation });
  await supertest(talkative.link).get('').expect(200);
  const stored = await talkative.everyRow();
  await talkative.stop();
  expect(stored).toContain('scrypt$');
  const lines = talkative.log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({
      level: 'info',
      route: '/api/v1/invitations',
      status: 201,
      userId: 'admin',
    }),
  );
  for (const secret of [ADMIN.password, talkative.token, invitation, talkative.link.split('=')[1]])
    expect(stored + talkative.log).not.toContain(secret);
});

it('takes the word of a reverse proxy on HTTPS and on addresses, and of nobody else', async () => {
  const proxied = await new Server(undefined, { AGON_TRUST_PROXY: 'loopback' }).ready();
  const through = ({ url }, address, account) =>
    supertest(url)
      .post('/api/v1/session')
      .set({ 'X-Forwarded-Proto': 'https', 'X-Forwarded-For': address })
      .send(account);
  const [direct, behind] = [
    await through(server, '192.0.2.1', ADMIN),
    await through(proxied, '192.0.2.1', ADMIN),
  ];
  expect(behind.headers['set-cookie'][0]).toContain('Secure');
  expect(behind.headers['strict-transport-security']).toBeDefined();
  expect(direct.headers['set-cookie'][0]).not.toContain('Secure');
  expect(direct.headers['strict-transport-security']).toBeUndefined();
  expect(direct.headers['content-security-policy']).toContain("default-src 'self'");
  await Promise.all(
    Array.from({ length: 10 }, (_, at) =>
      through(proxied, '192.0.2.2', { name: `N${at}`, password: 'x' }).expect(401),
    ),
  );
  await through(proxied, '192.0.2.2', ADMIN).expect(429);
  await through(proxied, '192.0.2.3', ADMIN).expect(201);
});

it('gives metrics to a token that can do nothing else', async () => {
  const { token } = await server.call('post', '/tokens', { label: 'Prometheus', limit: 'guest' });
  const event = await server.newEvent(2);
  const { text } = await nobody().get('/metrics').auth(token, { type: 'bearer' }).expect(200);
  expect(text).toMatch(
    /agon_http_request_seconds_count\{method="POST",route="\/api\/v1\/events",status="201"\} 1/,
  );
  expect(text).toMatch(/^agon_changes_total 3$/m);
  expect(text).toMatch(/^process_resident_memory_bytes \d+/m);
  await server.as(token).request('get', event.path).expect(404);
  await server.as(token).request('post', '/tokens').send({ label: 'more' }).expect(403);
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
  const password = agon(['user', 'reset-password', 'admin', ...server.place])
    .stdout.trim()
    .split(' ')
    .at(-1);
  await signIn({ ...ADMIN, password }).expect(201);
  const guesses = await Promise.all(Array.from({ length: 12 }, () => signIn(ADMIN)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(401), 429, 429]);
});
