// A real disk that fills up: a small file system in memory, which only root can mount.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { newDatabase, sql } from '../../bench/postgres';
import { agon, cleanUps, eventually } from '../support/program';
import { Server } from '../support/server';
import { DATABASES, postgres, serverOn } from './databases';

function smallDisk() {
  if (process.getuid() !== 0) throw new Error('These tests mount a small disk, which needs root.');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-disk-'));
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=32m,mode=0755', 'agon-test', folder]);
  cleanUps.unshift(() => [execFileSync('umount', [folder]), fs.rmdirSync(folder)]);
  const filler = path.join(folder, 'filler');
  return {
    folder,
    fill: () =>
      expect(() => fs.writeFileSync(filler, Buffer.alloc(33 * 2 ** 20))).toThrow('ENOSPC'),
    free: () => fs.rmSync(filler),
    remount: (mode) => execFileSync('mount', ['-o', `remount,${mode}`, folder]),
  };
}

async function serverOnDisk(kind, { folder }) {
  const server = new Server();
  server.database = path.join(folder, 'agon.sqlite');
  if (kind === 'PostgreSQL') {
    const cluster = await postgres();
    const space = path.join(folder, 'tables');
    fs.mkdirSync(space);
    cluster.handOver(space);
    await sql(cluster.url, `CREATE TABLESPACE small LOCATION '${space}'`);
    server.database = await newDatabase(cluster.url, 'TABLESPACE small');
  }
  return server.ready();
}

const names = async (event) => (await event.entries()).map(({ name }) => name);
const add = (event, name) =>
  event.send('entry.add', { competitionId: event.competitionId, entries: [{ name }] });

/** After a restart it has just these, and its history leads to its rows. */
async function expectWhole(event, stored) {
  await event.server.stop('SIGKILL');
  await event.server.start();
  expect(await names(event)).toEqual(stored);
  await event.server
    .upload('/imports', await event.server.bytes(`${event.path}/archive`))
    .expect(201);
  const file = path.join(event.server.data, 'check.agon-backup');
  expect(agon(['backup', file, ...event.server.place]).status).toBe(0);
  await event.server.upload('/backups/restore', fs.readFileSync(file)).expect(200);
  await event.server.stop();
}

it.each(DATABASES)(
  'on %s, says that the disk is full, and goes on once it is not',
  async (kind) => {
    const disk = smallDisk();
    const event = await (await serverOnDisk(kind, disk)).newEvent();
    const stored = [];
    disk.fill();
    let answer;
    while (stored.length < 2000 && (answer = await add(event, `Name ${stored.length}`)).ok)
      stored.push(`Name ${stored.length}`);
    expect([answer.status, answer.body.detail]).toEqual([
      503,
      expect.stringContaining('the disk has room'),
    ]);
    await add(event, 'Refused too').expect(503);
    expect(await names(event)).toEqual(stored);
    disk.free();
    await add(event, 'With room').expect(200);
    await expectWhole(event, [...stored, 'With room']);
  },
);

it('goes on reading where the SQLite file is on a read-only disk', async () => {
  const disk = smallDisk();
  const server = await serverOnDisk('SQLite', disk);
  const event = await server.newEvent();
  await event.add('Ada');
  await server.stop('SIGKILL');
  disk.remount('ro');
  await server.start();
  expect((await add(event, 'Refused').expect(503)).body.detail).toContain('readonly database');
  expect(await names(event)).toEqual(['Ada']);
  await server.stop();
  disk.remount('rw');
  await expectWhole(event, ['Ada']);
});

it('goes on reading where PostgreSQL has become read-only', async () => {
  const server = await (await serverOn('PostgreSQL')).ready();
  const event = await server.newEvent();
  await event.add('Ada');
  const name = new URL(server.database).pathname.slice(1);
  const setReadOnly = async (value) => {
    await sql(
      (await postgres()).url,
      `ALTER DATABASE ${name} SET default_transaction_read_only = ${value}`,
    );
    await sql(
      (await postgres()).url,
      `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`,
    );
  };
  await setReadOnly('on');
  await eventually(async () =>
    expect((await add(event, 'Refused').expect(503)).body.detail).toContain(
      'read-only transaction',
    ),
  );
  expect(await names(event)).toEqual(['Ada']);
  await setReadOnly('off');
  await eventually(() => add(event, 'Bo').expect(200));
  await expectWhole(event, ['Ada', 'Bo']);
});

it('names a PostgreSQL that it cannot reach, without its password', async () => {
  const { url } = await postgres();
  const { status, stderr } = agon([
    'serve',
    '--data',
    new Server().data,
    '--database',
    `${url}-misspelt`,
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('"postgres-misspelt" does not exist'),
  ]);
  expect(stderr).not.toContain(new URL(url).password);
});
