import { once } from 'node:events';
import path from 'node:path';
import supertest from 'supertest';
import WebSocket from 'ws';
import { agon, eventually, quoitsPlugin } from '../support/program';
import { Server } from '../support/server';

/** With a target of 98 the draw throws, and with 99 it never ends. */
const FAULTY = `
  const { draw } = sport.formats[0];
  sport.formats[0].draw = (task, random, progress) => {
    if (task.stage.settings.target === 98) throw new Error('a fault in the plugin');
    progress(0.5);
    while (task.stage.settings.target === 99);
    return draw(task, random, progress);
  };`;

const server = new Server(['--sports', 'quoits', '--plugin', quoitsPlugin(FAULTY)], {
  AGON_BROWSER: '/nowhere/chrome',
});
beforeAll(() => server.ready());

async function listen(event) {
  const headers = { Authorization: `Bearer ${server.token}` };
  const socket = new WebSocket(
    `${server.url.replace('http', 'ws')}/api/v1/live?event=${event.id}`,
    { headers },
  );
  const messages = [];
  socket.on('message', (data) => messages.push(JSON.parse(String(data))));
  socket.on('error', () => {});
  await once(socket, 'open');
  return messages;
}

it('stores all of 50 results that are sent at once', async () => {
  const event = await server.newEvent(100);
  const games = await event.games();
  const outcomes = await Promise.all(
    games.map(({ id }, at) => event.run('result.enter', { matchId: id, text: `21:${at % 20}` })),
  );
  expect(new Set(outcomes.map(({ revision }) => revision)).size).toBe(50);
  expect((await event.games()).map(({ resultText }) => resultText)).toEqual(
    games.map((_, at) => `21:${at % 20}`),
  );
});

it('applies a command that is sent twice once', async () => {
  const event = await server.newEvent();
  const add = () =>
    event.run(
      'entry.add',
      { competitionId: event.competitionId, entries: [{ name: 'Bo' }] },
      { id: 'once' },
    );
  const [first, second] = await Promise.all([add(), add()]);
  expect(second.revision).toBe(first.revision);
  expect(await event.entries()).toHaveLength(1);
});

it("refuses a wrong score in the caller's language, and changes nothing", async () => {
  const event = await server.newEvent(4);
  const [[game], revision] = [await event.games(), await event.revision()];
  const { body } = await event
    .send('result.enter', { matchId: game.id, text: '7:7' })
    .set('Accept-Language', 'de-AT')
    .expect(422)
    .expect('Content-Type', /problem\+json/);
  expect(body).toMatchObject({
    status: 422,
    detail: 'Ein Spiel endet nie unentschieden.',
    problems: [{ code: 'score.level' }],
  });
  expect(await event.revision()).toBe(revision);
});

it('answers a conflict with what the other desk stored', async () => {
  const event = await server.newEvent(4);
  const [{ id, version }] = await event.games();
  const enter = (text) =>
    event.send('result.enter', { matchId: id, text }, { expect: { [id]: version } });
  await enter('21:1').expect(200);
  expect((await enter('21:2').expect(409)).body).toMatchObject({
    actor: 'Admin',
    current: [{ id, values: { result: '21:1' } }],
  });
});

it('lists the results that a new draw would clear', async () => {
  const event = await server.newEvent(4);
  await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
  const { body } = await event
    .send('draw', { stageId: event.stageId, rounds: [1], replace: true })
    .expect(409);
  expect([body.type, body.cleared.length]).toEqual(['urn:agon:problem:unconfirmed', 2]);
});

it('makes one round of two draws that are asked for at once', async () => {
  const event = await server.newEvent();
  await event.add('A', 'B', 'C', 'D');
  const answers = await Promise.all(
    [1, 2].map(() => event.send('draw', { stageId: event.stageId, rounds: [1] })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
  expect(await event.games()).toHaveLength(2);
});

it('refuses an impossible draw with its cause', async () => {
  const event = await server.newEvent();
  await event.add('Alone');
  expect((await event.send('draw', { stageId: event.stageId }).expect(422)).body.detail).toBe(
    'A draw needs two throwers.',
  );
});

it('fails one request for a plugin that throws, and cancels a draw that never ends', async () => {
  const event = await server.newEvent(0, { settings: { target: 98 } });
  const messages = await listen(event);
  await event.add('A', 'B');
  await event.send('draw', { stageId: event.stageId }).expect(500);
  await event.run('settings.update', { values: { target: 99 } });
  const endless = event
    .send('draw', { stageId: event.stageId }, { id: 'endless' })
    .then((answer) => answer);
  await eventually(() =>
    expect(messages).toContainEqual({
      type: 'progress',
      organisationId: 'main',
      eventId: event.id,
      commandId: 'endless',
      fraction: 0.5,
    }),
  );
  await event.run('settings.update', { values: { target: 21 } });
  await server.call('delete', `${event.path}/jobs/endless`);
  expect((await endless).body.problems).toMatchObject([{ code: 'job.cancelled' }]);
  await event.run('draw', { stageId: event.stageId });
  expect(await event.games()).toHaveLength(1);
});

it('tells a listener of its own event only', async () => {
  const [event, other] = [await server.newEvent(), await server.newEvent()];
  const messages = await listen(event);
  await other.add('A');
  const { revision } = await event.add('B');
  await eventually(() =>
    expect(messages.filter(({ type }) => type === 'change')).toEqual([
      {
        type: 'change',
        organisationId: 'main',
        eventId: event.id,
        revision,
        tables: ['players', 'entries'],
      },
    ]),
  );
});

it('deletes an event for good only from the bin', async () => {
  const event = await server.newEvent(4);
  await server.request('delete', event.path).expect(409);
  await event.run('event.shelve', { shelf: 'bin' });
  await server.call('delete', event.path);
  await server.request('get', event.path).expect(404);
});

it('still gives the preview with no browser, and says what to install', async () => {
  const event = await server.newEvent(4, { name: '</style><script>"{{x}}' });
  const { html } = await server.get(`${event.path}/documents/standings?format=preview`);
  expect(html).toContain('&lt;/style&gt;&lt;script&gt;&quot;{{x}}');
  expect(html).not.toContain('<script');
  expect(
    (await server.request('get', `${event.path}/documents/standings`).expect(503)).body.detail,
  ).toContain('Install Chrome, Edge or Chromium');
});

it.each([
  ['broken JSON', '{"input":', 400],
  ['deep nesting', `{"input":${'['.repeat(5000)}${']'.repeat(5000)}}`, 422],
  ['a list for an object', '{"input":[]}', 422],
  ['an entry that is no object', '{"input":{"competitionId":2,"entries":["Bo"]}}', 422],
])('answers %s with problem details', async (_, text, status) => {
  const event = await server.newEvent();
  await server
    .request('post', `${event.path}/commands/entry.add`)
    .type('json')
    .send(text)
    .expect(status)
    .expect('Content-Type', /problem\+json/);
});

it('serves the desk at every screen, and the description of the API', async () => {
  await supertest(server.url)
    .get('/events/abc/3/results/2')
    .expect(200)
    .expect(/<div id="root">/);
  await supertest(server.url).get('/api/docs').expect(200);
  await supertest(server.url)
    .get('/api/v1/nothing')
    .expect(404)
    .expect('Content-Type', /problem\+json/);
});

it('lets no second server use the same SQLite file or port', async () => {
  const first = new Server();
  first.database = path.join(first.data, 'agon.sqlite');
  await first.start();
  expect(agon(['serve', '--data', first.data, '--port', 0])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Another Agon is running'),
  });
  expect(agon(['demo', '--port', new URL(server.url).port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is in use'),
  });
});
