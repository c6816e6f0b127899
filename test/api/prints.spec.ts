import { visit, setHall } from '../support/hall';
import { plainPicture } from '../support/pictures';
import { Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

const preview = (event, document, more = {}) =>
  server
    .request('post', `${event.path}/print`)
    .send({ documents: [{ document, ...more }], format: 'preview', remember: true });
const prints = async (event) => (await server.get(`/prints/${event.id}`)).prints;
const outdated = async (event) =>
  (await prints(event))
    .filter((print) => print.outdated)
    .map(({ title, names }) => [title, ...names].join(', '))
    .sort();

it('lists exactly the prints that a correction has made wrong, until they are printed again', async () => {
  const event = await server.newEvent();
  await event.add('A', 'B', 'C', 'D', 'E', 'F');
  const ids = (await event.entries()).map(({ id }) => id);
  for (const at of [0, 2, 4])
    await event.run('match.add', {
      stageId: event.stageId,
      round: 1,
      entryIds: ids.slice(at, at + 2),
    });
  for (const document of ['entries', 'draw', 'name-labels'])
    await preview(event, document).expect(200);
  const games = await event.games();
  for (const [at, text] of ['21:1', '21:5', '21:9'].entries())
    await event.run('result.enter', { matchId: games[at].id, text });
  await preview(event, 'standings');
  await preview(event, 'certificates', { options: { upToPlace: 2 } });
  await preview(event, 'certificates', { options: { fromNumber: 5 } });
  await event.run('draw', { stageId: event.stageId });
  expect([(await prints(event)).length, await outdated(event)]).toEqual([5, []]);

  // A C E F D B becomes A E C D F B, and the certificates of B and D were never printed.
  await event.run('result.enter', { matchId: games[2].id, text: '21:3' });
  expect(await outdated(event)).toEqual(['Certificates, C, E, F', 'Standings · After round 1']);
  const documents = (await prints(event))
    .filter((print) => print.outdated)
    .map(({ again }) => again);
  const { html } = await server.call('post', `${event.path}/print`, {
    documents: documents.filter(({ document }) => document === 'certificates'),
    format: 'preview',
    remember: true,
  });
  expect(html.match(/Place \d/g)).toEqual(['Place 2', 'Place 3', 'Place 5']);
  expect(await outdated(event)).toEqual(['Standings · After round 1']);
  await event.run('entry.update', { entryIds: [ids[1]], values: { name: 'Bea' } });
  expect(await outdated(event)).toEqual([
    'Draw · Round 1',
    'Entries',
    'Name labels, Bea',
    'Standings · After round 1',
  ]);
});

it('uses a replaced template, style and logo, and names a fault in one', async () => {
  const event = await server.newEvent(4);
  const replace = (name, source) => server.request('put', `/templates/${name}`).send({ source });
  const html = async () => (await preview(event, 'entries')).body.html;
  await setHall(event, { published: true });
  expect((await replace('page.hbs', 'a\n{{#if}}').expect(422)).body.detail).toContain('line 2');
  await replace('page.hbs', '{{require "fs"}}').expect(422);
  await replace('nowhere.hbs', '').expect(404);
  await replace('own-print.css', 'h1 { color: teal } </style><script>').expect(204);
  await replace('own-live.css', 'h1 { color: plum }').expect(204);
  const base64 = plainPicture(1, 2, 3).toString('base64');
  await server.call('post', '/pictures', { name: 'logo', base64 });
  await server
    .request('post', '/pictures')
    .send({ base64: btoa('<svg onload="x"/>') })
    .expect(422);
  expect(await html()).toContain('h1 { color: teal } <\\/style>');
  expect(await html()).toContain(base64.slice(0, 40));
  expect((await visit(event, 'live.css')).text).toContain('plum');
  await visit(event, 'logo.png').expect(200);

  await replace('page.hbs', '<p>Ours: {{title}} {{constructor.name}}</p>{{{body}}}').expect(204);
  expect(await html()).toMatch(
    /^<!doctype html><meta [^>]*default-src 'none'[^>]*><p>Ours: Entries <\/p>/,
  );
  await replace('page.hbs', '{{> missing}}').expect(204);
  expect((await preview(event, 'entries').expect(422)).body.detail).toContain('page.hbs');
  await server.call('delete', '/templates/page.hbs');
  expect(await html()).toContain('masthead');
});

it('refuses a design that cannot be printed, and says whose label is at fault', async () => {
  const event = await server.newEvent();
  await event.add('Zoé');
  const save = (id, design) =>
    server.request('put', `/sports/quoits/designs/${id}`).send({ name: 'Bars', ...design });
  await save('standings', {}).expect(422);
  await save('bars', { stock: { columns: 2 } }).expect(422);
  await save('bars', { items: [{ kind: 'barcode', symbology: 'code39', text: '{name}' }] }).expect(
    204,
  );
  expect((await preview(event, 'bars').expect(422)).body.detail).toBe(
    'Zoé: “Zoé” cannot be written as Code 39.',
  );
  expect(
    (await preview(event, 'name-labels', { options: { startAt: 25 } }).expect(422)).body.detail,
  ).toContain('24 labels');
  expect(await prints(event)).toEqual([]);
});
