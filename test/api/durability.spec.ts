import fs from 'node:fs';
import path from 'node:path';
import { agon, eventually, fileOf, newFolder, quoitsPlugin } from '../support/program';
import { POSTGRES, Server } from '../support/server';

/** Eight desks enter results until `enough` have been acknowledged, then `interrupt` runs among them. */
async function enterWhile(event, enough, interrupt) {
  const open = (await event.games()).filter(({ result }) => !result);
  const acknowledged = [];
  let interruption;
  const desk = async () => {
    for (let game = open.pop(); game; game = open.pop()) {
      await event.run('result.enter', { matchId: game.id, text: '21:7' });
      if (acknowledged.push(game.id) === enough) interruption = interrupt([...acknowledged]);
    }
  };
  await Promise.allSettled(Array.from({ length: 8 }, desk));
  return { acknowledged, outcome: await interruption };
}

/** The games with a result, once it is seen that each has exactly one line in the history. */
async function storedResults(event) {
  const stored = (await event.games()).filter(({ result }) => result).map(({ id }) => id);
  expect((await event.history()).filter(({ type }) => type === 'result.enter')).toHaveLength(
    stored.length,
  );
  return stored;
}

it('keeps an event whose sport is missing, and says what it needs', async () => {
  const server = await new Server().ready();
  const event = await server.newEvent(4);
  await server.stop();
  server.args.splice(0, Infinity, '--sports', '');
  await server.start();
  expect((await server.request('get', event.path).expect(503)).body.detail).toContain(
    'needs the sport “quoits”',
  );
  expect(JSON.parse(await server.bytes(`${event.path}/archive`)).rows.entries).toHaveLength(4);
});

it("upgrades a plugin's stored values with their history, and keeps an event from an older plugin", async () => {
  // Its second version counts weights in grams, and its third in pairs of them.
  const later = quoitsPlugin(`sport.dataVersion = 3;
    sport.upgrade = (from, { part, values }) => part === 'player' && values.weight
      ? { ...values, weight: from === 1 ? values.weight * 1000 : values.weight / 2 } : values;`);
  const server = await new Server().ready();
  const event = await server.newEvent();
  await event.add({ name: 'Ada', weight: 60 });
  const { revision } = await event.run('entry.update', {
    entryIds: [(await event.entries())[0].id],
    values: { weight: 62 },
  });
  const archive = await server.bytes(`${event.path}/archive`);
  const restartWith = async (plugin) => {
    await server.stop();
    server.args.splice(-1, 1, plugin);
    await server.start();
  };
  await restartWith(later);
  const copy = await server.event((await server.upload('/imports', archive).expect(201)).body.id);
  for (const one of [event, copy]) {
    expect((await one.entries())[0].values.weight).toBe(31_000);
    await one.run('history.undo', { revision });
    expect((await one.entries())[0].values.weight).toBe(30_000);
  }
  await restartWith(quoitsPlugin());
  expect((await server.request('get', event.path).expect(503)).body.detail).toContain(
    'a newer version',
  );
});

describe('backups', () => {
  const server = new Server();
  const folder = path.join(newFolder(), 'stick');
  const newest = async () => (await server.get('/backups')).files[0].name;
  beforeAll(() => server.ready());

  it('refuse a folder that cannot be written, and stay off', async () => {
    const { body } = await server
      .request('put', '/backups/folder')
      .send({ folder: path.join(folder, 'no/such/drive') })
      .expect(503);
    expect(body.detail).toContain('could not be written');
    expect((await server.get('/backups')).folder).toBeNull();
  });

  it('restore whole when taken while results arrive', async () => {
    await server.call('put', '/backups/folder', { folder });
    const event = await server.newEvent(600);
    const { outcome: before } = await enterWhile(event, 10, async (acknowledged) => {
      await server.call('post', '/backups');
      return acknowledged;
    });
    const name = await newest();
    const later = await server.newEvent();
    const { previous } = await server.call('post', `/backups/${name}/restore`);
    const stored = await storedResults(event);
    expect(stored).toEqual(expect.arrayContaining(before));
    expect(stored.length).toBeLessThan(300);
    const archive = fileOf('restored.agon.json', await server.bytes(`${event.path}/archive`));
    expect(agon(['verify', archive, '--plugin', quoitsPlugin()]).status).toBe(0);
    await server.request('get', later.path).expect(404);

    await server.upload('/backups/restore', fs.readFileSync(previous)).expect(200);
    expect(await storedResults(event)).toHaveLength(300);
    await later.add('Back again');
  });

  it('refuse a damaged file, and change nothing', async () => {
    const events = await server.get('/events');
    const whole = fs.readFileSync(path.join(folder, await newest()));
    for (const bytes of ['not a backup', whole.subarray(0, whole.length / 2)]) {
      expect(
        (await server.upload('/backups/restore', bytes).expect(422)).body.problems,
      ).toMatchObject([{ code: 'backup.notOne' }]);
    }
    expect(await server.get('/events')).toEqual(events);
  });

  it('follow a change by themselves after a restart, and restore on a new computer', async () => {
    await server.stop();
    await server.start();
    await server.newEvent(0, { name: 'After the restart' });
    const backup = await eventually(async () => {
      const file = path.join(folder, await newest());
      expect(fs.readFileSync(file).includes('After the restart')).toBe(true);
      return file;
    }, 60_000);
    if (!POSTGRES)
      expect(agon(['restore', backup, ...server.place]).stderr).toContain(
        'Another Agon is running',
      );
    const elsewhere = await new Server().ready();
    await elsewhere.stop();
    expect(agon(['restore', backup, ...elsewhere.place]).status).toBe(0);
    await elsewhere.start();
    expect(await elsewhere.get('/events')).toEqual(await server.get('/events'));
  });

  it('are made from the command line while the server runs', async () => {
    const file = path.join(newFolder(), 'by-hand.agon-backup');
    expect(agon(['backup', file, ...server.place]).status).toBe(0);
    expect(fs.readFileSync(file).includes('After the restart')).toBe(true);
  });

  it('say so once the drive is gone', async () => {
    fs.rmSync(folder, { recursive: true });
    await server.request('post', '/backups').expect(503);
    expect((await server.get('/backups')).failure).toContain('Check that the drive is there');
  });
});
