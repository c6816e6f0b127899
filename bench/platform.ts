// What every sport shares, measured over HTTP: start-up, results, prints and the register.

import { gzipSync } from 'node:zlib';
import type { Sport } from '../src/kernel/contract/sport';
import { inventEntries } from '../src/kernel/invented';
import { fullName } from '../src/kernel/names';
import { seededRandom } from '../src/kernel/random';
import type { EventOverview } from '../src/kernel/views/overview';
import type { RoundDetail } from '../src/kernel/views/round';
import { percentile, runs, show, timed } from '../src/sdk/testing/measure';
import type { BenchServer } from './server';

export async function startUp(server: BenchServer, sports: number): Promise<void> {
  show({
    work: `Start to first page, ${sports} sports`,
    value: server.startedIn,
    unit: 'ms',
    target: 2000,
  });
  show({ work: 'Memory at rest', value: server.residentMegabytes(), unit: 'MB', target: 200 });
  const page = await (await fetch(server.url)).text();
  let bytes = gzipSync(page).length;
  for (const asset of page.match(/\/assets\/[\w.-]+\.(js|css)/g) ?? []) {
    bytes += gzipSync(await (await fetch(server.url + asset)).arrayBuffer()).length;
  }
  show({
    work: 'First load of the desk, gzipped, without fonts',
    value: bytes / 1000,
    unit: 'kB',
    target: 600,
  });
}

/** A rehearsal whose first round is played and whose second, if it has one, is drawn. */
export async function underWay(
  server: BenchServer,
  sport: Sport,
  competitions: number,
  size: number,
): Promise<{ event: string; stage: string }> {
  const details = { sport: sport.id, name: 'Bench', date: '2030-01-01', rehearsal: true };
  const event = `/events/${(await server.json<{ id: string }>('POST', '/events', details)).id}`;
  const run = (type: string, input: object): Promise<Response> =>
    server.request('POST', `${event}/commands/${type}`, { input, confirm: true });
  for (let more = 1; more < competitions; more++) await run('competition.add', { name: `${more}` });
  const { stages } = await server.json<EventOverview>('GET', event);
  for (const { id: stageId, competitionId, draws, rounds, previousId } of stages) {
    if (previousId) continue;
    await run('rehearsal.entries', { competitionId, count: size });
    await run('draw', { stageId });
    await run('rehearsal.results', { stageId, round: 1 });
    if (draws === 'next' && rounds.length > 1) await run('draw', { stageId });
  }
  return { event, stage: `${event}/stages/${stages[0].id}` };
}

/** Enters results in the second round, or corrects those of the only one. */
export async function results(server: BenchServer, sport: Sport, entries = 1000): Promise<void> {
  if ((sport.formats[0].capacity ?? Infinity) < entries) return;
  for (const competitions of entries > 1000 ? [1] : [1, 10]) {
    const { event, stage } = await underWay(server, sport, competitions, entries);
    const round = (number: number): Promise<RoundDetail> =>
      server.json('GET', `${stage}/rounds/${number}`);
    const played = await round(1);
    const [{ rounds }] = (await server.json<EventOverview>('GET', event)).stages;
    const { games } = await round(Math.min(2, rounds.length));
    const storing: number[] = [];
    const times = await runs(Math.min(200, games.length - 1), async (at) => {
      const input = { matchId: games[at].id, text: played.games[at + 1].resultText };
      storing.push(
        await timed(() =>
          server.json('POST', `${event}/commands/result.enter`, { input, confirm: true }),
        ),
      );
      await (await server.request('GET', `${stage}/standings`)).arrayBuffer();
    });
    const size = `${sport.id}, ${competitions} x ${entries} entries`;
    show({
      work: `Result stored, p95: ${size}`,
      value: percentile(
        storing.sort((a, b) => a - b),
        0.95,
      ),
      unit: 'ms',
    });
    show({
      work: `Result stored and standings fetched, p95: ${size}`,
      value: percentile(times, 0.95),
      unit: 'ms',
      target: competitions * entries === 1000 ? 25 : 75,
    });
  }
}

export async function printing(server: BenchServer, sport: Sport, scale = 1): Promise<void> {
  const { event } = await underWay(server, sport, 1, 50 * scale);
  const print = async (): Promise<unknown> =>
    (await server.request('GET', `${event}/documents/${sport.documents[0].id}`)).arrayBuffer();
  await print();
  show({
    work: `PDF of a ${50 * scale}-row list, browser warm, median`,
    value: percentile(await runs(7, print), 0.5),
    unit: 'ms',
    target: scale === 1 ? 500 : undefined,
  });
}

export async function scoreSheets(
  server: BenchServer,
  sport: Sport,
  document: string,
  scale = 1,
): Promise<void> {
  const { event } = await underWay(server, sport, 1, 500 * scale * sport.formats[0].sides.count);
  const [best] = await runs(scale === 1 ? 2 : 1, async () =>
    (await server.request('GET', `${event}/documents/${document}?round=1`)).arrayBuffer(),
  );
  show({
    work: `PDF of ${500 * scale} score sheets: ${sport.id}, ${document}`,
    value: best,
    unit: 'ms',
    target: scale === 1 ? 10_000 : undefined,
  });
}

export async function register(server: BenchServer, sport: Sport, scale = 1): Promise<void> {
  const random = seededRandom(1);
  const people = inventEntries(sport, random, 100_000, () => false) as {
    name: string;
    firstName?: string;
    club: string;
  }[];
  const table = [
    'name;firstName;club',
    ...people.map(({ name, firstName = '', club }) => [name, firstName, club].join(';')),
  ];
  // A list holds 250,000 rows, so a larger register is several lists of the same people.
  const loading = await runs(scale, async (at) => {
    const list = { name: `Bench ${at}`, sport: sport.id };
    const { id } = await server.json<{ id: string }>('POST', '/register', list);
    await server.json('POST', `/register/${id}/imports`, table.join('\n'));
  });
  show({ work: 'Register: import of 100,000 people', value: loading.at(-1)!, unit: 'ms' });
  const { event } = await underWay(server, sport, 1, 8);
  const swapped = (name: string): string => name[0] + name[2] + name[1] + name.slice(3);
  const searches = {
    'the first letters': (name: string) => name.slice(0, 4),
    'a whole name': (name: string) => name,
    'a whole name with a typo': swapped,
  };
  for (const [kind, typed] of Object.entries(searches)) {
    const times = await runs(100, () =>
      server.json(
        'GET',
        `${event}/register?search=${encodeURIComponent(typed(fullName(random.pick(people))))}`,
      ),
    );
    show({
      work: `Register search among ${100_000 * scale}, p95: ${kind}`,
      value: percentile(times, 0.95),
      unit: 'ms',
      target: scale === 1 ? 30 : undefined,
    });
  }
}
