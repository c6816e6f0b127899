// Each measurement at ten times its usual size. What the server refuses is reported as such.

import type { Sport } from '../src/kernel/contract/sport';
import { show } from '../src/sdk/testing/measure';
import { draws } from './draws';
import { liveViewers } from './hall';
import { printing, register, results, scoreSheets, underWay } from './platform';
import { withServer } from './server';
import type { BenchServer } from './server';

const SEATED_SPORT = 'doko';
/** Stands in where the plain sport cannot pair so many. */
const LARGE_SPORT = 'draughts';

async function startWithData(server: BenchServer, sport: Sport): Promise<void> {
  for (let event = 0; event < 10; event++) await underWay(server, sport, 1, 1000);
  const value = await server.restart();
  show({ work: 'Start to first page, with 10 events of 1000 entries', value, unit: 'ms' });
  show({ work: 'Memory at rest, with those', value: server.residentMegabytes(), unit: 'MB' });
}

export async function tenfold(sports: readonly Sport[], plain: Sport): Promise<void> {
  const large = sports.find(({ id }) => id === LARGE_SPORT) ?? plain;
  const parts: ((server: BenchServer) => Promise<void>)[] = [
    (server) => startWithData(server, plain),
    (server) => results(server, large, 10_000),
    (server) => printing(server, plain, 10),
    (server) => scoreSheets(server, large, 'slips', 10),
    (server) => register(server, plain, 10),
    (server) => liveViewers(server, large, { entries: 10_000, viewers: 0 }),
    (server) => liveViewers(server, plain, { viewers: 10_000 }),
  ];
  for (const part of parts)
    await withServer(part).catch((thrown: Error) => console.log(`FAILED: ${thrown.message}`));
  const seated = sports.find(({ id }) => id === SEATED_SPORT);
  if (seated) await draws(seated, { sizes: [2000], preset: 'ddv', settings: { rounds: 8 } });
  await draws(plain, { sizes: [3000, 5000], tries: 1 });
}
