// What a server holds, as far as its users would miss it.

import { hall } from '../support/hall';

const pick = (row, ...names) => Object.fromEntries(names.map((name) => [name, row[name]]));

export async function eventFacts(server, id) {
  const event = await server.event(id);
  const { details, stages } = await server.get(event.path);
  const facts = { details, history: (await event.history()).length, stages: [] };
  for (const { id: stageId, rounds } of stages) {
    const view = (part) => server.get(`${event.path}/stages/${stageId}/${part}`);
    const games = [];
    for (const { number } of rounds) games.push(...(await view(`rounds/${number}`)).games);
    facts.stages.push({
      entries: (await view('entries')).entries.map(({ values }) => values),
      games: games.map(({ sides, result }) => ({
        names: sides.flatMap(({ seats }) => seats.map(({ name }) => name)),
        result,
      })),
      places: (await view('standings')).rows.map((row) => pick(row, 'place', 'name', 'values')),
    });
  }
  return facts;
}

export async function serverFacts(server) {
  const events = {};
  for (const { id, sport } of (await server.get('/events')).events)
    events[sport] = await eventFacts(server, id);
  const { id } = (await server.get('/events')).events.find(({ sport }) => sport === 'quoits');
  const event = await server.event(id);
  const [list] = (await server.get('/register')).lists;
  const [series] = (await server.get('/series')).series;
  const { setup, displays } = await hall(event, 'get');
  return {
    events,
    register: (await server.get(`/register/${list.id}`)).rows,
    series: pick(await server.get(`/series/${series.id}`), 'name', 'parts', 'rules'),
    mappings: (await server.get('/sports/quoits/mappings')).mappings,
    designs: (await server.get(`${event.path}/designs`)).designs.filter((one) => one.id === 'ours'),
    prints: (await server.get(`/prints/${id}`)).prints.map((one) => pick(one, 'title', 'outdated')),
    observations: (await server.get(`${event.path}/observations?phones=true`)).observations.length,
    hall: { setup, displays: displays.map((display) => display.setup) },
    phones: (await hall(event, 'get', '/links')).links.map(({ place }) => place),
    devices: (await server.get('/devices')).links.map((link) => link.setup),
    members: (await server.get('/members')).members.map((one) => pick(one, 'name', 'role')),
    organisations: (await server.get('/organisations')).organisations.map(({ name }) => name),
    style: (await server.get('/templates')).templates.find(({ name }) => name === 'own-print.css'),
  };
}
