import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Command } from 'commander';
import { createEvent } from '../kernel/commands/event';
import { LocalEvent } from '../kernel/local-event';
import { playOut, stepsOf } from '../kernel/simulation';
import { today } from '../toolkit/translate';
import { localOptions } from './open-event';
import { runServer, serverCommand } from './serve';
import type { ServeOptions } from './serve';
import { terminal } from './terminal';

const USER = 'Demo';
const ENTRIES = 37;
/** Everybody sees the same demo. */
const SEED = 1;

async function demo(options: ServeOptions): Promise<void> {
  const data = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-demo-'));
  process.on('exit', () => fs.rmSync(data, { recursive: true, force: true }));
  const { app, announce } = await runServer({ ...options, data });
  const { Accounts } = await import('../server/access/accounts.js');
  const { EventStore } = await import('../server/events/event-store.js');
  const { Sports } = await import('../server/sports/sports.js');
  const { Halls } = await import('../server/hall/halls.js');
  const { FIRST_ORGANISATION } = await import('../server/storage/access-tables.js');
  const [store, sports] = [app.get(EventStore), app.get(Sports)];
  for (const installed of sports.all) {
    const { t } = sports.speech(['en'], installed.sport.id);
    const options = { ...localOptions(SEED), actor: USER };
    const event = new LocalEvent(installed.sport, undefined, undefined, options);
    const name = t('cli.demoEvent', { sport: t('sport.name') });
    event.perform(createEvent({ details: { name, date: today(), rehearsal: true } }));
    event.run('rehearsal.entries', { competitionId: event.stage.competition.id, count: ENTRIES });
    playOut(event, Math.floor(stepsOf(event).length / 2) + 1);
    await app
      .get(Halls)
      .update(await store.create(FIRST_ORGANISATION, event), () => ({ published: true }));
  }
  const secret = await app.get(Accounts).openDemo(USER);
  console.log(terminal.t('server.demoLink', { link: `${announce()}/link?secret=${secret}` }));
}

export function demoCommand(): Command {
  return serverCommand(
    'demo',
    'run the server on throwaway data, with a half-played event in each sport',
    'agon demo --port 8080',
  ).action(demo);
}
