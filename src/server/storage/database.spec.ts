import path from 'node:path';
import { problemKeys } from 'agon/sdk/testing';
import { fileOf, newFolder } from '../../../test/support/program';
import { Database, insertAll } from './database';
import { Mappings } from './schema';

const newFile = () => path.join(newFolder(), 'agon.sqlite');
const row = (name) => ({ sport: 'quoits', name, mapping: {} });

it('is migrated to exactly the tables that the code expects, and syncs every commit', async () => {
  const database = await Database.open(newFile());
  const { upQueries } = await database.source.driver.createSchemaBuilder().log();
  expect(upQueries).toEqual([]);
  expect(await database.source.query('PRAGMA synchronous')).toEqual([{ synchronous: 2 }]);
  await database.close();
});

it('keeps transactions that arrive together apart', async () => {
  const database = await Database.open(newFile());
  const write = (name) =>
    database.write(async (manager) => {
      await insertAll(manager, Mappings, [row(name)]);
      if (name === 'b') throw new Error('half-way');
    });
  const outcomes = await Promise.allSettled(['a', 'b', 'c'].map(write));
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(await database.read((manager) => manager.find(Mappings))).toEqual([row('a'), row('c')]);
  await database.close();
});

it('says so when the disk is full, and works again once it is not', async () => {
  const database = await Database.open(newFile());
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
  const file = newFile();
  const database = await Database.open(file);
  await database.source.query("INSERT INTO migrations (timestamp, name) VALUES (9, 'Future9')");
  await database.close();
  expect(await Database.open(file).catch(problemKeys)).toEqual(['storage.newer']);
  expect(
    await Database.open(fileOf('notes', 'no database '.repeat(50))).catch(problemKeys),
  ).toEqual(['storage.cannotOpen']);
});
