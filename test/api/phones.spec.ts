import supertest from 'supertest';
import { hall, newDisplay, newPhone, setHall } from '../support/hall';
import { eventually } from '../support/program';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

async function atTable(confirmPhones = false) {
  const event = await server.newEvent(6);
  await setHall(event, { confirmPhones });
  const phone = await newPhone(event, { competitionId: event.competitionId, table: 1 });
  const waiting = async () =>
    (await server.get(`${event.path}/observations?phones=true&limit=0`)).observations;
  const results = async () => (await event.games()).map(({ resultText }) => resultText);
  return { event, phone, games: await event.games(), waiting, results };
}

it('stores a result once, however often it is sent, and names the phone', async () => {
  const { event, phone, games, results } = await atTable();
  const before = await event.revision();
  await Promise.all([1, 2, 3].map(() => phone.send(games[0], '21:9', 'same').expect(200)));
  expect(await results()).toEqual(['21:9', '', '']);
  expect(await event.revision()).toBe(before + 1);
  expect((await event.history())[0].actor).toBe('Phone: Game 1');
  await event.run('result.clear', { matchId: games[0].id });
  await phone.send(games[0], '21:9', 'same').expect(200);
  expect(await results()).toEqual(['', '', '']);
});

it('lets the desk confirm, where the latest result of a match replaces the one that waits', async () => {
  const { event, phone, games, waiting, results } = await atTable(true);
  await phone.send(games[0], '21:9').expect(200);
  expect((await phone.send(games[0], '9:21')).body.matches[0]).toMatchObject({
    result: '9:21',
    waits: true,
  });
  const [only, ...others] = await waiting();
  expect([others, await results()]).toEqual([[], ['', '', '']]);
  await event.run('observation.accept', { observationId: only.id });
  expect([await waiting(), await results()]).toEqual([[], ['9:21', '', '']]);
  await server.upload('/imports', await server.bytes(`${event.path}/archive`)).expect(201);
});

it('never replaces a result or overrides a warning by itself', async () => {
  const { phone, games, waiting, results } = await atTable();
  await phone.send(games[0], '20:9').expect(200);
  expect([(await waiting()).length, await results()]).toEqual([1, ['', '', '']]);
  await phone.send(games[0], '21:9').expect(200);
  await phone.send(games[0], '21:8').expect(200);
  expect(await results()).toEqual(['21:9', '', '']);
  expect((await waiting()).map(({ proposal }) => [proposal.stored, proposal.result])).toEqual([
    ['21:9', '21:8'],
  ]);
});

it('writes nothing for another table, a wrong score or a changed draw', async () => {
  const { event, phone, games } = await atTable();
  const entryIds = games.slice(0, 2).map(({ sides }) => sides[0].seats[0].entryId);
  await phone.send(games[1], '21:9').expect(409);
  await phone.send(games[0], '9:9').expect(422);
  await event.run('match.swap', { stageId: event.stageId, round: 1, entryIds });
  expect((await phone.send(games[0], '21:9').expect(409)).body.detail).toContain(
    'draw has changed',
  );
  expect((await event.history())[0].type).toBe('match.swap');
});

it('writes nothing for another station, or with a revoked or altered link, which opens nothing else', async () => {
  const event = await server.newEvent(6);
  const games = await event.games();
  await event.run('station.add', { count: 2 });
  const { stations } = await server.get(`${event.path}/stations`);
  for (const at of [0, 1])
    await event.run('slot.call', { unitId: games[at].id, stationId: stations[at].id });
  const phone = await newPhone(event, { stationId: stations[0].id });
  const before = await event.revision();
  expect((await phone.request('get')).body.matches.map(({ id }) => id)).toEqual([games[0].id]);
  for (const other of games.slice(1)) await phone.send(other, '21:9').expect(409);
  const token = phone.address.split('#')[1];
  await supertest(server.url)
    .get(`/api/v1${event.path}`)
    .auth(token, { type: 'bearer' })
    .expect(401);
  await supertest(server.url)
    .get('/api/v1/score')
    .auth(token.slice(0, 12) + 'A'.repeat(22), { type: 'bearer' })
    .expect(401);
  await hall(event, 'delete', `/links/${phone.id}`);
  await phone.send(games[0], '21:9').expect(401);
  await phone.request('get').expect(401);
  expect(await event.revision()).toBe(before);
});

it('steers a display, keeps its links and clock over a restart, and lets it go', async () => {
  const { event, phone } = await atTable();
  await server
    .request('post', `/halls/${event.id}/displays`)
    .send({ code: '000', name: 'x' })
    .expect(422);
  const { id, heard } = await newDisplay(event, [{ document: 'standings' }]);
  const clock = async (action, minutes?) => {
    await hall(event, 'post', '/clock', { action, minutes });
    return (await hall(event, 'get')).setup.clock;
  };
  const { endsAt } = await clock('start', 40);
  await setHall(event, { message: 'Lunch' });
  await eventually(() =>
    expect(heard.findLast(({ show }) => show).show).toMatchObject({
      message: 'Lunch',
      clock: { endsAt },
    }),
  );
  const { left } = await clock('pause');
  expect(Math.ceil(left / 60_000)).toBe(40);
  await hall(event, 'delete', `/displays/${id}`);
  await eventually(() =>
    expect(heard.findLast(({ show, code }) => show || code).code).toMatch(/^\d{6}$/),
  );
  await server.stop('SIGKILL');
  await server.start();
  expect(await clock('add', 1)).toEqual({ left: left + 60_000 });
  await phone.request('get').expect(200);
});
