// A federation's server: many events at once on PostgreSQL, and how quickly it refuses too much.

import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sport } from '../src/kernel/contract/sport';
import type { RoundDetail } from '../src/kernel/views/round';
import { percentile, show, timed } from '../src/sdk/testing/measure';
import { OVERSIZED_FILES } from './oversized';
import { underWay } from './platform';
import { hasPostgres, Postgres } from './postgres';
import { withServer } from './server';
import type { BenchServer } from './server';

const EVENTS = 100;
const ENTRIES = 128;
const PER_SECOND = 200;
const SECONDS = 30;
const WARM_UP_SECONDS = 2;

/** Results leave on time whether or not earlier ones are answered, and count from when they were due. */
async function manyEvents(server: BenchServer, sport: Sport): Promise<void> {
  const queues: { route: string; input: object }[][] = [];
  for (let made = 0; made < EVENTS; made++) {
    const { event, stage } = await underWay(server, sport, 1, ENTRIES);
    const [played, open] = await Promise.all(
      [1, 2].map((round) => server.json<RoundDetail>('GET', `${stage}/rounds/${round}`)),
    );
    queues.push(
      open.games.map(({ id: matchId }, at) => ({
        route: `${event}/commands/result.enter`,
        input: { matchId, text: played.games[at].resultText },
      })),
    );
  }
  const answers: Promise<number>[] = [];
  const start = performance.now();
  for (let at = 0; at < (WARM_UP_SECONDS + SECONDS) * PER_SECOND; at++) {
    const due = start + (at * 1000) / PER_SECOND;
    if (due > performance.now()) await sleep(due - performance.now());
    const { route, input } = queues[at % EVENTS][Math.floor(at / EVENTS)];
    answers.push(
      server
        .json<{ stored: boolean }>('POST', route, { id: randomUUID(), input, confirm: true })
        .then(({ stored }) => {
          if (!stored) throw new Error('A result changed nothing');
          return performance.now() - due;
        }),
    );
  }
  const times = (await Promise.all(answers))
    .slice(WARM_UP_SECONDS * PER_SECOND)
    .sort((a, b) => a - b);
  const work = `PostgreSQL: ${EVENTS} events, ${PER_SECOND} results a second for ${SECONDS} s`;
  show({ work: `${work}, p95`, value: percentile(times, 0.95), unit: 'ms', target: 100 });
  show({ work: `${work}, p99`, value: percentile(times, 0.99), unit: 'ms' });
  show({ work: 'Memory after that', value: server.residentMegabytes(), unit: 'MB' });
}

export async function federation(sport: Sport): Promise<void> {
  if (!hasPostgres()) return console.log('PostgreSQL is not installed, so it is not measured.');
  const postgres = await Postgres.create();
  await withServer((server) => manyEvents(server, sport), postgres.url).finally(() =>
    postgres.remove(),
  );
}

export async function refusals(server: BenchServer, sport: Sport): Promise<void> {
  const { event } = await underWay(server, sport, 1, 8);
  for (const { name, code, make } of OVERSIZED_FILES) {
    const file = Buffer.from(make());
    let refusal = '';
    const value = await timed(() =>
      server
        .request('POST', `${event}/imports`, file)
        .catch(({ message }: Error) => (refusal = message)),
    );
    if (!refusal.includes(code)) throw new Error(`${name} was not refused as ${code}`);
    show({ work: `Refusing ${name}`, value, unit: 'ms' });
  }
}
