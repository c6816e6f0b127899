// `npm run bench [-- --tenfold | --only SPORT,... FILE... SETTING=TEXT...]`: measures, and never fails on a
// time. Files have their next draw timed, with any settings given. A plugin adds measurements of
// its own as the default export of its `speed.bench.ts`.

import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { formatOfFile } from '../src/host/files/read-file';
import { installSports } from '../src/host/installed-sports';
import { importEvent } from '../src/sdk/testing/events';
import { draws, timeNextDraw } from './draws';
import { federation, refusals } from './federation';
import { liveViewers } from './hall';
import { printing, register, results, scoreSheets, startUp } from './platform';
import { READ_OUT_SPORT, readOut } from './read-out';
import { withServer } from './server';
import { tenfold } from './tenfold';

/** The platform is measured on a sport of rounds with long, wide standings. */
const PLAIN_SPORT = 'go';

async function main(): Promise<void> {
  const { values: flags, positionals: args } = parseArgs({
    options: { only: { type: 'string' }, tenfold: { type: 'boolean' } },
    allowPositionals: true,
  });
  const installed = [...installSports().sports.values()];
  const chosen = installed.filter(({ sport }) => flags.only?.split(',').includes(sport.id) ?? true);
  const sports = chosen.map(({ sport }) => sport);
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}`,
  );
  const all = installed.map(({ sport }) => sport);
  const plain = all.find(({ id }) => id === PLAIN_SPORT) ?? all[0];
  if (flags.tenfold) return tenfold(all, plain);
  for (const { sport, folder } of chosen) {
    await draws(sport);
    const own = path.join(folder, 'speed.bench.js');
    if (fs.existsSync(own)) await (createRequire(own)(own) as { default(): unknown }).default();
  }
  const values = Object.fromEntries(
    args.filter((arg) => arg.includes('=')).map((arg) => arg.split('=')),
  );
  for (const file of args.filter((arg) => !arg.includes('='))) {
    const bytes = fs.readFileSync(file);
    const sport = sports.find((candidate) => formatOfFile(candidate, bytes));
    if (!sport) throw new Error(`No sport reads ${file}`);
    const event = importEvent(sport, bytes);
    event.run('settings.update', { values });
    await timeNextDraw(event, path.basename(file));
  }
  const wants = (part: string): boolean => flags.only?.split(',').includes(part) ?? true;

  await withServer(async (server) => {
    await startUp(server, installed.length);
    for (const sport of sports) await results(server, sport);
    if (sports.some(({ id }) => id === READ_OUT_SPORT)) await readOut(server);
    if (!wants('platform')) return;
    await printing(server, plain);
    await scoreSheets(server, plain, 'slips');
    await liveViewers(server, plain);
    await register(server, plain);
    await refusals(server, plain);
  });
  if (wants('federation')) await federation(plain);
}

void main();
