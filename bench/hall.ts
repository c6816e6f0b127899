// Public pages: their weight, and a thousand viewers while results arrive.

import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { WebSocket } from 'ws';
import type { Sport } from '../src/kernel/contract/sport';
import type { RoundDetail } from '../src/kernel/views/round';
import { percentile, show, timed } from '../src/sdk/testing/measure';
import { underWay } from './platform';
import type { BenchServer } from './server';

/** Beyond this, viewers share connections for their pages, since a process has only so many. */
const CONNECTIONS = 1000;
const RESULTS = 150;
const APART_MS = 100;

/** As it travels, gzipped. */
async function fetchPage(
  address: string,
  agent?: http.Agent,
): Promise<{ tag: string; bytes: Buffer }> {
  const request = http.get(address, { agent, headers: { 'accept-encoding': 'gzip' } });
  const [response] = (await once(request, 'response')) as [http.IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${address}: ${response.statusCode}`);
  return { tag: String(response.headers.etag), bytes: Buffer.concat(await response.toArray()) };
}

/** Half watch the round's games, a quarter the standings, and a quarter each their own page. */
export async function liveViewers(
  server: BenchServer,
  sport: Sport,
  { entries = 1000, viewers = 1000 } = {},
): Promise<void> {
  const { event, stage } = await underWay(server, sport, 1, entries);
  const [id, stageId] = [event, stage].map((route) => route.split('/').at(-1));
  await server.request('PATCH', `/halls/${id}`, { values: { published: true } });
  const site = `${server.url}/live/${id}/`;
  const [draw, standings] = ['round', 'standings'].map(
    (scope) =>
      `${stageId}.${sport.documents.find((one) => one.public && one.scope.startsWith(scope))!.id}.html`,
  );
  const [{ resultText: text }] = (await server.json<RoundDetail>('GET', `${stage}/rounds/1`)).games;
  const { games } = await server.json<RoundDetail>('GET', `${stage}/rounds/2`);

  for (const page of [draw, standings]) {
    const files = await Promise.all(
      [page, 'live.css', 'live.js'].map((name) => fetchPage(site + name)),
    );
    const value = files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1000;
    show({
      work: `Public page, gzipped, ${entries} entries: ${sport.id}, ${page.split('.')[1]}`,
      value,
      unit: 'kB',
      target: entries === 1000 ? 40 : undefined,
    });
  }
  if (viewers === 0) return;

  const counts = new Map<string, number>();
  const resultsIn = ({ tag, bytes }: { tag: string; bytes: Buffer }): number => {
    if (!counts.has(tag))
      counts.set(tag, gunzipSync(bytes).toString().split(`>${text}`).length - 1);
    return counts.get(tag)!;
  };
  const storedAt: number[] = [];
  const delays: number[] = [];
  const held: number[] = [];
  let lastFetch = 0;
  const sockets: WebSocket[] = [];
  const agents: http.Agent[] = [];
  for (let viewer = 0; viewer < viewers; viewer++) {
    const own = `entry.${games[viewer % games.length].sides[Math.floor(viewer / games.length) % 2].seats[0].entryId}.html`;
    const page = [draw, standings, draw, own][viewer % 4];
    const agent = (agents[viewer % CONNECTIONS] ??= new http.Agent({
      keepAlive: true,
      maxSockets: 1,
    }));
    const socket = new WebSocket(
      `${server.url.replace('http', 'ws')}/live/socket?event=${id}&page=${page}`,
    );

    const refresh = async (): Promise<void> => {
      const fetched = await fetchPage(site + page, agent).catch(() =>
        fetchPage(site + page, agent),
      );
      lastFetch = performance.now();
      if (page !== draw) return;
      const [before = 0, now] = [held[viewer], resultsIn(fetched)];
      if (now > before) delays.push(lastFetch - (storedAt[before] ?? lastFetch));
      held[viewer] = now;
    };
    // As in the page's script, news during a fetch leads to one more after it.
    let due = 0;
    socket.on('message', async (message) => {
      if (!String(message).includes('edition') || due++ > 0) return;
      for (; due > 0; due = Math.min(1, due - 1)) await refresh();
    });
    await once(socket, 'open');
    sockets.push(socket);
  }
  await sleep(1000);

  const start = performance.now();
  const desk = await Promise.all(
    games.slice(0, RESULTS).map(async ({ id: matchId }, at) => {
      await sleep(start + at * APART_MS - performance.now());
      const took = await timed(() =>
        server.json('POST', `${event}/commands/result.enter`, {
          input: { matchId, text },
          confirm: true,
        }),
      );
      storedAt.push(performance.now());
      return took;
    }),
  );
  do await sleep(6000);
  while (performance.now() - lastFetch < 3000);
  for (const socket of sockets) socket.close();
  for (const agent of agents) agent.destroy();
  if (held.filter((count) => count === RESULTS).length !== viewers / 2)
    throw new Error('Some viewers never became current');
  const work = `${viewers} viewers, 10 results a second`;
  const slowest = Math.max(
    lastFetch - storedAt[RESULTS - 1],
    delays.reduce((a, b) => Math.max(a, b)),
  );
  show({ work: `${work}: stored to shown, slowest`, value: slowest, unit: 'ms', target: 2000 });
  show({
    work: `${work}: result stored, p95`,
    value: percentile(
      desk.sort((a, b) => a - b),
      0.95,
    ),
    unit: 'ms',
    target: 100,
  });
}
