// A throwaway PostgreSQL on loopback, from the installed programs, for benchmarks and tests.

import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { Client } from 'pg';

const DEBIAN = '/usr/lib/postgresql';

function programFolder(): string | undefined {
  const versions = fs.existsSync(DEBIAN)
    ? fs.readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a))
    : [];
  const folders = [
    ...versions.map((version) => path.join(DEBIAN, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
  ];
  return folders.find((folder) => fs.existsSync(path.join(folder, 'initdb')));
}

export const hasPostgres = (): boolean => programFolder() !== undefined;

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
}

async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function sql<Row extends object>(url: string, text: string): Promise<Row[]> {
  const client = new Client(url).on('error', () => undefined);
  await client.connect();
  return (await client.query<Row>(text).finally(() => client.end())).rows;
}

/** Makes an empty database on the server at that URL, and returns its own. */
export async function newDatabase(url: string, options = ''): Promise<string> {
  const name = `agon_${randomBytes(6).toString('hex')}`;
  await sql(url, `CREATE DATABASE ${name} ${options}`);
  return Object.assign(new URL(url), { pathname: name }).href;
}

export class Postgres {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-postgres-'));
  private readonly data = path.join(this.folder, 'data');
  private readonly password = randomBytes(12).toString('hex');
  private readonly owner = owner();

  private constructor(readonly port: number) {}

  /** With PostgreSQL's own defaults, so every commit is synced. */
  static async create(): Promise<Postgres> {
    const server = new Postgres(await freePort());
    const passwordFile = path.join(server.folder, 'password');
    fs.writeFileSync(passwordFile, server.password);
    server.handOver(server.folder);
    server.run(
      'initdb',
      '-U',
      'agon',
      '-A',
      'scram-sha-256',
      `--pwfile=${passwordFile}`,
      '-E',
      'UTF8',
      '--no-locale',
      '--no-sync',
    );
    server.start();
    return server;
  }

  get url(): string {
    return `postgres://agon:${this.password}@127.0.0.1:${this.port}/postgres`;
  }

  /** Makes a folder the database server's. */
  handOver(folder: string): void {
    if (this.owner) fs.chownSync(folder, this.owner.uid, this.owner.gid);
  }

  start(): void {
    const options = `-p ${this.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories=''`;
    this.run('pg_ctl', 'start', '-w', '-l', path.join(this.folder, 'log'), '-o', options);
  }

  /** As a crash does, with no checkpoint. */
  stop(): void {
    this.run('pg_ctl', 'stop', '-w', '-m', 'immediate');
  }

  remove(): void {
    if (fs.existsSync(path.join(this.data, 'postmaster.pid'))) this.stop();
    fs.rmSync(this.folder, { recursive: true, force: true });
  }

  private run(program: string, ...args: string[]): void {
    const folder = programFolder();
    if (!folder) throw new Error('Install PostgreSQL: initdb and pg_ctl were not found.');
    execFileSync(path.join(folder, program), ['-D', this.data, ...args], {
      ...this.owner,
      cwd: this.folder,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
  }
}
