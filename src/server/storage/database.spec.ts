import path from 'node:path';
import { problemKeys } from 'agon/sdk/testing';
import { fileOf, newFolder } from '../../../test/support/program';
import { newDatabase } from '../../../bench/postgres';
import { openDatabase } from './place';
import { copyRows, insertAll } from './rows';
import { Mappings } from './schema';

const POSTGRES = process.env.AGON_TEST_POSTGRES;
const newFile = () => path.join(newFolder(), 'agon.sqlite');
const newPlace = async () => (POSTGRES ? newDatabase(POSTGRES) : newFile());
const row = (name) => ({ organisationId: 'main', sport: 'quoits', name, mapping: {} });

it('is migrated to exactly the tables that the code expects, and syncs every commit', async () => {
  const database = await openDatabase(await newPlace());
  const { upQueries } = await database.source.driver.createSchemaBuilder().log();
  expect(upQueries).toEqual([]);
  expect(
    await database.source.query(POSTGRES ? 'SHOW synchronous_commit' : 'PRAGMA synchronous'),
  ).toEqual([POSTGRES ? { synchronous_commit: 'on' } : { synchronous: 2 }]);
  await database.close();
});

it('keeps transactions that arrive together apart', async () => {
  const database = await openDatabase(await newPlace());
  const write = (name) =>
    database.write(async (manager) => {
      await insertAll(manager, Mappings, [row(name)]);
      if (name === 'b') throw new Error('half-way');
    });
  const outcomes = await Promise.allSettled(['a', 'b', 'c'].map(write));
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(
    await database.read((manager) => manager.find(Mappings, { order: { name: 'ASC' } })),
  ).toEqual([row('a'), row('c')]);
  await database.close();
});

it('copies a table of several pages to another database, whole', async () => {
  const [from, to] = [await openDatabase(await newPlace()), await openDatabase(newFile())];
  const rows = Array.from({ length: 10_001 }, (_, at) => ({
    ...row(`é ${at % 5003}`),
    sport: `s${at % 2}`,
  }));
  await from.write((manager) => insertAll(manager, Mappings, rows));
  await from.snapshot((source) => to.write((target) => copyRows(source, target, Mappings)));
  expect(await to.read((manager) => manager.count(Mappings))).toBe(rows.length);
  await Promise.all([from.close(), to.close()]);
});

it('says so when the disk is full, and works again once it is not', async () => {
  const database = await openDatabase(newFile());
  const write = () =>
    database.write((manager) => insertAll(manager, Mappings, [row('x'.repeat(100_000))]));
  await database.source.query('PRAGMA max_page_count = 1');
  expect(await write().catch(problemKeys)).toEqual(['storage.failed']);
  await database.source.query('PRAGMA max_page_count = 10000');
  await write();
  expect(await database.read((manager) => manager.count(Mappings))).toBe(1);
  await database.close();
});

it('refuses a database from a newer Agon, and a file that is none', async () => {
  const file = await newPlace();
  const database = await openDatabase(file);
  await database.source.query("INSERT INTO migrations (timestamp, name) VALUES (9, 'Future9')");
  await database.close();
  expect(await openDatabase(file).catch(problemKeys)).toEqual(['storage.newer']);
  expect(await openDatabase(fileOf('notes', 'no database '.repeat(50))).catch(problemKeys)).toEqual(
    ['storage.cannotOpen'],
  );
});
