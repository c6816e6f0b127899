// Walks every operation of the API's description as everybody. What each needs is written here a
// second time, so that a new route fails this test until somebody has thought about it.

import supertest from 'supertest';
import { ROLES } from '../../src/kernel/roles';
import { newPhone } from '../support/hall';
import { Server } from '../support/server';

const E = '/events/{eventId}';
const S = `${E}/stages/{stageId}`;
const H = '/halls/{eventId}';
const L = '/register/{listId}';
const D = '/devices/{linkId}';
const commands = (types) =>
  types
    .split(' ')
    .map((type) => `post ${E}/commands/${type}`)
    .join(',');

const LEAST = {
  nobody: `get /healthz, get /languages/{code}, get /session, post /session, post /session/link, post /setup,
    post /invitation, get /sports, get /sports/{sport}, get /sports/{sport}/screens/{file}`,
  phone: 'get /score, post /score',
  guest: `get /events, get /register, get /devices, get /barcode, post /tables, get /pictures/{id}, delete /session,
    get /sports/{sport}/mappings, get /tokens, post /tokens, delete /tokens/{id}, post /password`,
  viewer: `get ${E}, get ${E}/pictures/{name}, get ${E}/stations, get ${E}/records/{list}, get ${E}/records/{list}/elsewhere, get ${E}/history,
    get ${E}/history/{revision}, get ${E}/undo, get ${E}/designs, get ${E}/merge-fields, get ${E}/hiding,
    get ${E}/documents/{document}, post ${E}/print, post ${E}/tables, get /prints/{eventId}, get ${E}/observations, get ${E}/subjects/{subject},
    get ${S}/entries, get ${S}/entries/{entryId}/matches, get ${S}/draw, get ${S}/rounds/{round}, get ${S}/groups,
    get ${S}/screens/{screen}, get ${S}/standings, get ${S}/standings/groups, get ${S}/standings/{entryId},
    get ${H}, get ${H}/poster, get /series, get /series/{seriesId}, get /series/{seriesId}/document`,
  desk: `${commands('entry.add entry.update entry.attend entry.move entry.copy entry.remove entry.substitute')},
    ${commands('roster.put roster.remove result.enter result.clear station.update history.undo quoits.turnRound')},
    ${commands('observation.add observation.accept observation.assign observation.retract')},
    ${commands('slot.call slot.staff slot.fill slot.printed')},
    get ${E}/files/{format}, get ${E}/files/{format}/problems, post ${E}/text-file, delete /prints/{eventId}/{printId},
    get ${E}/register, get ${E}/register/{listId}/differences, post ${E}/register/{listId}/refresh, get ${L},
    patch ${H}, post ${H}/clock, post ${H}/displays, put ${H}/displays/{displayId}, delete ${H}/displays/{displayId},
    get ${H}/site, get ${H}/links, post ${H}/links, delete ${H}/links, get ${H}/links/cards, delete ${H}/links/{linkId},
    put ${D}, post ${D}/requests/{request}, get ${D}/traffic, get ${D}/capture, post ${D}/replay, post ${D}/bridge`,
  director: `${commands('draw event.update event.shelve event.logo event.publicity settings.update settings.preset')},
    ${commands('competition.add competition.rename competition.remove entry.number entry.rewrite')},
    ${commands('match.add match.bye match.swap match.join match.update match.release match.pin match.remove')},
    ${commands('round.shift round.clear stage.add stage.remove stage.feed stage.clear stage.keep group.move group.swap')},
    ${commands('station.add station.remove decision.make decision.remove record.add record.update record.remove')},
    ${commands('rehearsal.entries rehearsal.results')},
    post /events, post /imports, post ${E}/copy, post ${E}/imports, get ${E}/archive, delete ${E}/jobs/{commandId},
    get ${E}/members, put ${E}/members/{userId}, post ${E}/invitations, delete ${E}/invitations/{id},
    post ${E}/register/{listId}/keep, get ${H}/upload, post ${H}/upload, delete ${H}/upload,
    post /register, patch ${L}, delete ${L}, post ${L}/imports, post ${L}/update, get ${L}/export, post ${L}/rows,
    delete ${L}/rows/{rowId}, post ${L}/merge, post /series, put /series/{seriesId}, delete /series/{seriesId},
    post /sports/{sport}/mappings, delete /sports/{sport}/mappings/{name}, put /sports/{sport}/designs/{id},
    delete /sports/{sport}/designs/{id}, post /pictures, post /devices, delete ${D}`,
  administrator: `delete ${E}, post ${L}/rows/{rowId}/erase, get /templates, put /templates/{name},
    delete /templates/{name}, delete /pictures/{id}, get /members, patch /members/{userId},
    post /members/{userId}/link, post /invitations, delete /invitations/{id}`,
  server: `get /metrics, put /session/organisation, get /organisations, post /organisations,
    put /organisations/{organisationId}, delete /organisations/{organisationId}, get /serial-ports, put ${H}/upload,
    get /backups, post /backups, put /backups/folder, post /backups/restore, post /backups/{name}/restore`,
};
const leastFor = new Map(
  Object.entries(LEAST).flatMap(([role, list]) => list.split(',').map((one) => [one.trim(), role])),
);

const server = new Server();
let operations: { name: string; method: string; route: string }[];
let event;
let made = 0;

beforeAll(async () => {
  await server.ready();
  event = await server.newEvent(4);
  const { paths } = (await supertest(server.url).get('/api/openapi.json').expect(200)).body;
  operations = Object.entries(paths).flatMap(([route, methods]) =>
    Object.keys(methods).map((method) => ({
      method,
      route,
      name: `${method} ${route.replace('/api/v1', '')}`,
    })),
  );
  // What is deleted is no longer there to be asked for.
  operations.sort(
    (first, second) => Number(first.method === 'delete') - Number(second.method === 'delete'),
  );
});

/** Each operation's status, on real things of the first organisation. */
async function walk(token) {
  const name = `Walk ${++made}`;
  const setup = { name, sport: 'quoits', device: 'counter', kind: 'bridge', eventIds: [event.id] };
  const ids = {
    eventId: event.id,
    stageId: event.stageId,
    sport: 'quoits',
    listId: (await server.call('post', '/register', { name, sport: 'quoits' })).id,
    seriesId: (await server.call('post', '/series', { name, sport: 'quoits' })).id,
    linkId: (await server.call('post', '/devices', setup)).id,
  };
  const answers = new Map<string, { status: number; code?: string }>();
  for (const { name: operation, method, route } of operations) {
    const request = supertest(server.url)[method](
      route.replace(/\{(\w+)\}/g, (_, key) => ids[key] ?? '1'),
    );
    if (token) request.auth(token, { type: 'bearer' });
    if (operation === `put ${D}`)
      request.send((await server.get('/devices')).links.find(({ id }) => id === ids.linkId).setup);
    if (operation.endsWith('/replay'))
      request.type('application/octet-stream').send(Buffer.from('x'));
    if (operation.includes('/commands/')) request.send({ dryRun: true });
    const { status, body } = await request;
    expect([operation, status]).not.toEqual([operation, 500]);
    answers.set(operation, { status, code: body?.problems?.[0]?.code });
  }
  return { answers, ids };
}

const UNSEEN = ['event.notFound', 'link.notFound', 'register.noSuchList', 'series.notFound'];
const isRefused = ({ status, code }) => status === 401 || status === 403 || UNSEEN.includes(code);
const passing = (answers) =>
  [...answers]
    .filter(([, answer]) => !isRefused(answer))
    .map(([name]) => name)
    .sort();
const needing = (...roles) =>
  [...leastFor]
    .filter(([, role]) => roles.includes(role))
    .map(([name]) => name)
    .sort();
const upTo = (role) => ['nobody', ...ROLES.slice(0, ROLES.indexOf(role) + 1)];

it('has thought about every operation', () => {
  expect(operations.map(({ name }) => name).sort()).toEqual([...leastFor.keys()].sort());
});

it.each([
  ['nobody', async () => ''],
  ['a made-up token', async () => 'made-up'],
])('opens to %s only what is meant to be open', async (_, tokenOf) => {
  expect(passing((await walk(await tokenOf())).answers)).toEqual(needing('nobody'));
});

it('opens to a station link nothing more than its own form', async () => {
  const { address } = await newPhone(event, { competitionId: event.competitionId });
  expect(passing((await walk(address.split('#')[1])).answers)).toEqual(needing('nobody', 'phone'));
});

it.each(ROLES)('opens to the role %s what it and those below it need', async (role) => {
  const { token } = await server.invite(role, role);
  const { answers } = await walk(token);
  // The walk has deleted the list by the time that it asks to delete a row.
  const gone = upTo(role).includes('director') ? [`delete ${L}/rows/{rowId}`] : [];
  expect([...passing(answers), ...gone].sort()).toEqual(needing(...upTo(role)));
});

it.each(['viewer', 'desk', 'director'])(
  "opens to a guest who is an event's %s only that event",
  async (role) => {
    const { token } = await server.invite(`Guest ${role}`, role, event.path);
    const needsOrganisation = [`post ${E}/register/{listId}/keep`, `delete ${D}`];
    const ofEvent = needing(...upTo(role)).filter(
      (name) => /\{eventId\}|devices\/\{linkId\}/.test(name) && !needsOrganisation.includes(name),
    );
    const guest = server.as(token);
    expect(passing((await walk(token)).answers)).toEqual(
      [...needing('nobody', 'guest'), ...ofEvent].sort(),
    );
    const other = await server.newEvent();
    await guest.request('get', other.path).expect(404);
    await guest
      .request('post', `${event.path}/copy`)
      .send({ name: 'Mine', date: '2030-01-01' })
      .expect(403);
    expect((await guest.get('/events')).events.map(({ id }) => id)).toEqual([event.id]);
  },
);

it.each(['administrator', 'server'])(
  "shows another organisation's %s nothing, and lets them change nothing",
  async (role) => {
    const club = await server.newOrganisation(`Club of ${role}`);
    const { token } = role === 'server' ? club : await club.invite('Stranger', role);
    const { answers, ids } = await walk(token);
    const named = passing(answers).filter((name) =>
      /\{(eventId|listId|seriesId|linkId)\}/.test(name),
    );
    // These refuse their empty input first, or delete what is not there; the next test gives them sound input.
    const unsound = ['patch ' + L, `post ${L}/rows`, `post ${L}/merge`, 'put /series/{seriesId}'];
    expect(named).toEqual([...unsound, `delete ${L}`, 'delete /series/{seriesId}'].sort());
    const stranger = server.as(token);
    const list = `/register/${ids.listId}`;
    await stranger.request('patch', list).send({ name: 'Mine' }).expect(404);

    await stranger
      .request('post', `${list}/rows`)
      .send({ values: { name: 'Ada' } })
      .expect(404);
    await stranger.request('post', `${list}/merge`).send({ keep: 1, drop: 2 }).expect(404);
    await stranger.request('put', `/series/${ids.seriesId}`).send({ name: 'Mine' }).expect(404);
    await server.request('get', list).expect(200);
    await server.request('get', `/series/${ids.seriesId}`).expect(200);
    for (const [route, key] of [
      ['/events', 'events'],
      ['/register', 'lists'],
      ['/series', 'series'],
      ['/devices', 'links'],
    ])
      expect((await stranger.get(route))[key]).toEqual([]);
  },
);
