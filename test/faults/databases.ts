// Every fault is tried on SQLite and on a PostgreSQL of the test's own.

import { join } from 'node:path';
import { newDatabase, Postgres } from '../../bench/postgres';
import { cleanUps } from '../support/program';
import { Server } from '../support/server';

export const DATABASES = ['SQLite', 'PostgreSQL'];

let started: Promise<Postgres>;

export function postgres() {
  return (started ??= Postgres.create().then((server) => {
    cleanUps.push(() => server.remove());
    return server;
  }));
}

/** Not started yet. */
export async function serverOn(kind, args?, env?) {
  const database = kind === 'PostgreSQL' && (await newDatabase((await postgres()).url));
  const server = new Server(args, env);
  server.database = database || join(server.data, 'agon.sqlite');
  return server;
}
