// Jest's global set-up for `npm run test:postgres`: each test server then gets a database there.

import { Postgres } from '../../bench/postgres';

export default async function start() {
  const postgres = await Postgres.create();
  process.env.AGON_TEST_POSTGRES = postgres.url;
  process.on('exit', () => postgres.remove());
}
