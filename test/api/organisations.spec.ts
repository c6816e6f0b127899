import { once } from 'node:events';
import supertest from 'supertest';
import WebSocket from 'ws';
import { setHall, visit } from '../support/hall';
import { cleanUps, eventually, quoitsPlugin } from '../support/program';
import { ADMIN, Server } from '../support/server';

const MORE = `
  const { draw } = sport.formats[0];
  sport.formats[0].draw = (task, random, progress) => (progress(0.5), draw(task, random, progress));
  sport.commands.push({ id: 'longer', on: 'stage', run: (editor) => editor.updateSettings({ target: 31 }) });`;

const server = new Server(['--sports', 'quoits,go', '--plugin', quoitsPlugin(MORE)]);
beforeAll(() => server.ready());

const join = (link, name = '') =>
  supertest(server.url)
    .post('/api/v1/setup')
    .send({ name, password: 'another long one', secret: link.path.split('#')[1] });
const codeOf = async (request) => (await request).body.problems?.[0]?.code;

async function listen({ token }) {
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/api/v1/live`, {
    headers: { Authorization: `Bearer ${token}` },
  });
  cleanUps.push(() => socket.terminate());
  const heard = [];
  socket.on('message', (text) => heard.push(JSON.parse(String(text))));
  await once(socket, 'open');
  return { socket, heard, types: () => [...new Set(heard.map(({ type }) => type))].sort() };
}

it('sends each kind of live message only to those who may see its event, and obeys none', async () => {
  const club = await server.newOrganisation('Listeners');
  const [event, other] = [await server.newEvent(), await server.newEvent()];
  const entitled = [
    ...(await Promise.all(
      ['viewer', 'desk', 'director', 'administrator'].map((role) =>
        server.invite(`Hears ${role}`, role),
      ),
    )),
    await server.invite('Hears this', 'viewer', event.path),
    server,
  ];
  const guests = [
    await server.invite('Hears nothing', 'guest'),
    await server.invite('Hears another', 'director', other.path),
  ];
  const strangers = [club, await club.invite('Hears a club', 'administrator')];
  const [inside, beside, outside] = await Promise.all(
    [entitled, guests, strangers].map((group) => Promise.all(group.map(listen))),
  );
  for (const { socket } of [...beside, ...outside])
    socket.send(JSON.stringify({ type: 'change', eventId: event.id, event: event.id }));
  await event.add('Ada', 'Bo');
  await event.run('draw', { stageId: event.stageId });
  await event.run('event.shelve', { shelf: 'bin' });
  await server.call('delete', event.path);
  for (const { types } of inside)
    await eventually(() => expect(types()).toEqual(['beat', 'change', 'progress', 'reset']));
  for (const { heard } of [...beside, ...outside]) {
    const before = heard.length;
    await eventually(() =>
      expect(heard.slice(before)).toContainEqual(expect.objectContaining({ type: 'beat' })),
    );
  }
  for (const { types } of beside) expect(types()).toEqual(['beat', 'reset']);
  for (const { types } of outside) expect(types()).toEqual(['beat']);
});

it("opens no live connection for a station's link, and ends that of whoever is blocked", async () => {
  const event = await server.newEvent(2);
  await server.call('post', `/halls/${event.id}/links`, {
    places: [{ competitionId: event.competitionId }],
  });
  const token = (await server.get(`/halls/${event.id}/links`)).links[0].address.split('#')[1];
  await expect(listen({ token })).rejects.toThrow('401');
  const leaver = await server.invite('Leaver', 'administrator');
  const link = await leaver.call('post', '/invitations', { role: 'administrator' });
  const closed = once((await listen(leaver)).socket, 'close');
  await server.call('patch', '/members/leaver', { blocked: true });
  await closed;
  await leaver.request('get', '/events').expect(401);
  await supertest(server.url)
    .post('/api/v1/session')
    .send({ ...ADMIN, name: 'Leaver' })
    .expect(401);
  await join(link, 'Back door').expect(401);
});

it("keeps each organisation's sports, register, mappings and templates to itself", async () => {
  const club = await (
    await server.newOrganisation('Quoits only', ['quoits'])
  ).invite('Secretary', 'administrator');
  expect((await club.get('/session')).organisation).toMatchObject({
    name: 'Quoits only',
    sports: ['quoits'],
  });
  expect(
    await codeOf(
      club.request('post', '/events').send({ sport: 'go', name: 'X', date: '2030-01-01' }),
    ),
  ).toBe('organisation.otherSport');
  const [ours, theirs] = [
    await server.newEvent(0, { id: 'same' }),
    await club.newEvent(0, { id: 'same' }),
  ];
  expect(ours.id).not.toBe(theirs.id);

  const lists = [];
  for (const [who, event] of [
    [server, ours],
    [club, theirs],
  ]) {
    await event.add('Lovelace');
    lists.push((await who.call('post', '/register', { name: 'Members', sport: 'quoits' })).id);
    await who.call('post', `${event.path}/register/${lists.at(-1)}/keep`);
    await setHall(event, { published: true });
  }
  await club.call('post', `/register/${lists[1]}/rows/1/erase`, {});
  expect((await theirs.entries())[0].name).not.toBe('Lovelace');
  expect((await ours.entries())[0].name).toBe('Lovelace');
  expect((await club.get(`${theirs.path}/register?search=Lovelace`)).suggestions).toEqual([]);
  await club
    .request('get', `${theirs.path}/register/${lists[0]}/differences?stageId=${theirs.stageId}`)
    .expect(404);

  const { id } = await club.call('post', '/series', {
    name: 'Spying',
    sport: 'quoits',
    parts: [{ eventId: ours.id, stageId: ours.stageId }],
  });
  expect(JSON.stringify(await club.get(`/series/${id}`))).not.toContain('Lovelace');

  await club.call('post', '/sports/quoits/mappings', { name: 'Ours', mapping: {} });
  expect((await server.get('/sports/quoits/mappings')).mappings).toEqual([]);
  await club.call('put', '/templates/own-live.css', { source: '.of-the-club {}' });
  await eventually(async () =>
    expect((await visit(theirs, 'live.css')).text).toContain('of-the-club'),
  );
  expect((await visit(ours, 'live.css').expect(200)).text).not.toContain('of-the-club');
  await club.request('put', '/templates/phone.hbs').send({ source: 'x' }).expect(404);
  expect((await club.get('/members')).members.map(({ name }) => name)).toEqual(['Secretary']);
  await club.request('post', '/members/admin/link').expect(404);
  await club.request('put', `${theirs.path}/members/admin`).send({ role: 'desk' }).expect(404);
});

it('lets only the server administrator open a port, a folder or an address', async () => {
  const admin = await server.invite('Chair', 'administrator');
  const [event, foreign] = [
    await admin.newEvent(2),
    await (await server.newOrganisation('Elsewhere')).newEvent(2),
  ];
  const link = {
    name: 'Counter',
    sport: 'quoits',
    device: 'counter',
    kind: 'bridge',
    eventIds: [event.id],
  };
  const wired = { ...link, kind: 'serial', path: '/dev/null-modem', on: false };
  await admin.request('post', '/devices').send(wired).expect(403);
  await admin
    .request('post', '/devices')
    .send({ ...link, eventIds: [foreign.id] })
    .expect(404);
  const { id } = await admin.call('post', '/devices', link);
  await admin.request('put', `/devices/${id}`).send(wired).expect(403);
  const observations = [
    { id: 'a', key: '1', data: { matchId: 1, points: [21, 0] }, eventIds: [foreign.id] },
  ];
  expect((await admin.call('post', `/devices/${id}/bridge`, { observations })).stored).toEqual([]);
  await server.call('put', `/devices/${id}`, wired);
  await admin
    .request('put', `/devices/${id}`)
    .send({ ...wired, on: true })
    .expect(403);
  await admin.call('put', `/devices/${id}`, { ...wired, eventIds: [(await admin.newEvent()).id] });

  const list = { name: 'Ratings', sport: 'quoits' };
  await admin
    .request('post', '/register')
    .send({ ...list, address: server.url })
    .expect(403);
  const { id: listId } = await admin.call('post', '/register', list);
  await admin
    .request('patch', `/register/${listId}`)
    .send({ name: 'Ratings', address: server.url })
    .expect(403);
});

it("keeps a desk from a director's work, by undo or by a plugin's command", async () => {
  const event = await server.newEvent(4);
  const atDesk = await (await server.invite('Helper', 'desk', event.path)).event(event.id);
  const [game] = await atDesk.games();
  await atDesk.send('history.undo', { revision: await event.revision() }).expect(403);
  await atDesk.send('quoits.longer', { stageId: event.stageId }).expect(403);
  await atDesk.run('quoits.turnRound', { matchId: game.id });
  const { revision } = await atDesk.run('result.enter', { matchId: game.id, text: '21:3' });
  await atDesk.run('history.undo', { revision });
  await atDesk.server
    .request('patch', `/halls/${event.id}`)
    .send({ values: { published: true } })
    .expect(403);
  await setHall(atDesk, { message: 'Lunch' });
  expect((await event.history())[0].actor).toBe('Helper');
  await server.call('put', `${event.path}/members/helper`, { role: 'director' });
  await atDesk.run('quoits.longer', { stageId: event.stageId });
  await server.call('put', `${event.path}/members/helper`, {});
  await atDesk.server.request('get', event.path).expect(404);
});

it('lets an invitation work once, and nobody hand out more than they have', async () => {
  const admin = await server.invite('Deputy', 'administrator');
  await admin.request('post', '/invitations').send({ role: 'server' }).expect(403);
  await admin.request('post', '/members/admin/link').expect(403);
  await admin.request('patch', '/members/admin').send({ blocked: true }).expect(403);
  expect(await codeOf(server.request('patch', '/members/admin').send({ role: 'desk' }))).toBe(
    'member.notYourself',
  );

  const link = await admin.call('post', '/invitations', { role: 'viewer', label: 'Press' });
  expect(await codeOf(join(link, 'DEPUTY'))).toBe('access.nameTaken');
  const tries = await Promise.all(['One', 'Two'].map((name) => join(link, name)));
  expect(tries.map(({ status }) => status).sort()).toEqual([201, 401]);
  const id = tries.find(({ ok }) => ok).body.user.toLowerCase();
  await admin.request('patch', `/members/${id}`).send({ role: 'server' }).expect(403);

  const [before, reset] = [
    await admin.call('post', `/members/${id}/link`),
    await admin.call('post', `/members/${id}/link`),
  ];
  await join(before).expect(401);
  expect((await join(reset).expect(201)).body.role).toBe('viewer');
  const stale = await admin.call('post', `/members/${id}/link`);
  await server.call('patch', `/members/${id}`, { role: 'server' });
  await join(stale).expect(401);
});

it('deletes an organisation only once its events are gone', async () => {
  const club = await server.newOrganisation('Wound up');
  const [member, event] = [await club.invite('Last member', 'desk'), await club.newEvent()];
  const route = `/organisations/${(await club.get('/session')).organisation.id}`;
  expect(await codeOf(server.request('delete', route))).toBe('organisation.hasEvents');
  await event.run('event.shelve', { shelf: 'bin' });
  await club.call('delete', event.path);
  await server.call('delete', route);
  for (const who of [member, club]) await who.request('get', '/events').expect(401);
  await server.request('delete', '/organisations/main').expect(409);
});
