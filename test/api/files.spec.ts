import fs from 'node:fs';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';

import { POSTGRES, Server } from '../support/server';

const server = new Server();
beforeAll(() => server.ready());

const names = async (event) => (await event.entries()).map(({ name }) => name);

describe('an import', () => {
  it('shows faulty cells in its preview, and is all or nothing', async () => {
    const event = await server.newEvent();
    const list = 'Name;Weight\nAda;60\nBo;heavy';
    const { body } = await server.upload(`${event.path}/imports?dryRun=true`, list).expect(200);
    expect(body).toMatchObject({
      table: { count: 2 },
      problems: [{ code: 'value.notNumber', line: 3, column: 1 }],
    });
    await server.upload(`${event.path}/imports`, list).expect(422);
    expect(await names(event)).toEqual([]);
  });

  it('adds nobody a second time', async () => {
    const event = await server.newEvent();
    const counts = async (list) =>
      (await server.upload(`${event.path}/imports`, list).expect(200)).body;
    expect(await counts('Name;Club\nAda;Hill\nBo;Hill')).toMatchObject({ added: 2, updated: 0 });
    expect(await counts('Name;Club\nAda;Hill\nBo;Dale\nCy;Dale')).toMatchObject({
      added: 1,
      updated: 1,
    });
    expect(await names(event)).toEqual(['Ada', 'Bo', 'Cy']);
  });

  it('can be taken only as an update of those who are entered', async () => {
    const event = await server.newEvent();
    await event.add('Ada', 'Bo');
    const list = 'Name;Club;Class\nBo;Dale;\nCy;Dale;Juniors';
    const { body } = await server.upload(`${event.path}/imports?asUpdate=true`, list).expect(200);
    expect(body).toMatchObject({ added: 0, updated: 1, problems: [{ code: 'import.unlisted' }] });
    const entries = await event.entries();
    expect(entries.map(({ name, values }) => [name, values.club])).toEqual([
      ['Ada', ''],
      ['Bo', 'Dale'],
    ]);
  });
});

it('moves an event to an empty server with the same standings and history', async () => {
  const event = await server.newEvent(11);
  await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
  const { revision } = await event.run(
    'result.enter',
    { matchId: (await event.games())[0].id, text: '3:2' },
    { reason: 'Rain' },
  );
  const empty = await new Server().ready();
  const archive = await server.bytes(`${event.path}/archive`);
  const moved = await empty.event((await empty.upload('/imports', archive).expect(201)).body.id);
  expect(await moved.view('standings')).toEqual(await event.view('standings'));
  expect(await moved.history()).toEqual(await event.history());
  for (const copy of [event, moved]) await copy.run('history.undo', { revision });
  expect(await moved.view('standings')).toEqual(await event.view('standings'));
});

it('hands a workbook to a command as CSV with its lines kept, and a text file as it is', async () => {
  const { path: event } = await server.newEvent();
  const read = async (file) => {
    const { body } = await server.upload(`${event}/text-file`, file).expect(200);
    return Buffer.from(body.base64, 'base64').toString();
  };
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet([['Cover']]));
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([['No', 'Time'], [], [7, 64.82]]));
  expect(await read(XLSX.write(book, { type: 'buffer' }))).toBe('No\tTime\n\t\n7\t64.82\n');
  expect(await read('7;64,82')).toBe('7;64,82');
});

it('writes any table with text as text and figures as numbers', async () => {
  const event = await server.newEvent(0, { name: 'a"\r\nX: /../ü' });
  await event.add('=1+1', '007');
  await event.run('draw', { stageId: event.stageId });
  await event.run('result.enter', { matchId: (await event.games())[0].id, text: '21:1' });
  const route = `${event.path}/documents/standings?format=`;
  const [sheet] = Object.values(XLSX.read(await server.bytes(`${route}xlsx`)).Sheets);
  const rows = XLSX.utils.sheet_to_json(sheet, { header: 1 }).slice(1);
  expect(rows.map((row) => row[1]).sort()).toEqual(['007', '=1+1']);
  expect(rows.map((row) => row.at(-1))).toEqual([20, -20]);
  const { text, headers } = await server.request('get', `${route}csv`);
  expect(text).toContain(",'=1+1,");
  expect(headers['content-disposition']).toMatch(
    /^attachment; filename="a X \.\. ü - Standings[^"]*\.csv"$/,
  );
});

it("prints a table as a screen shows it, under the event's name and with text as text", async () => {
  const event = await server.newEvent(0, { name: 'Spring cup' });
  const table = {
    name: 'Clubs',
    rows: [
      ['Club', 'Wins'],
      ['<b>Dale', '7'],
    ],
    figures: [1],
    format: 'preview',
  };
  const { body } = await server.request('post', `${event.path}/tables`).send(table).expect(200);
  const text = body.html.replace(/<head>[^]*<\/head>|<[^>]+>/g, ' ').replace(/\s+/g, ' ');
  expect(text).toMatch(/Spring cup.*Club Wins &lt;b&gt;Dale 7/);
});

describe('the register', () => {
  const MEMBERS =
    'Name;Verein;Lizenz;Geboren\nZoé Quarnstrom;Hill;0042;1987-06-05\nBo Dahl;Hill;0043;\nBo Dhal;;;1970-01-01';
  let list;
  const rows = async () => (await server.get(list)).rows;
  beforeEach(async () => {
    if (list) await server.call('delete', list);
    list = `/register/${(await server.call('post', '/register', { name: 'Members', sport: 'quoits' })).id}`;
    await server.upload(`${list}/imports?asOf=2030-01-01`, MEMBERS).expect(200);
  });

  it("suggests a person through a typo, with the list's date", async () => {
    const event = await server.newEvent();
    const { suggestions } = await server.get(`${event.path}/register?search=qaurnst`);
    expect(suggestions).toEqual([
      {
        list: 'Members',
        asOf: '2030-01-01',
        values: { name: 'Zoé Quarnstrom', club: 'Hill', licence: '0042', born: '1987-06-05' },
      },
    ]);
  });

  it('takes a newer list by licence, and drops the unlisted only when asked', async () => {
    const newer = 'Name;Lizenz\nZoé Lind;0042';
    await server.upload(`${list}/imports`, newer).expect(200);
    expect((await rows()).map(({ values }) => values.name)).toEqual([
      'Zoé Lind',
      'Bo Dahl',
      'Bo Dhal',
    ]);
    await server.upload(`${list}/imports?replace=true`, newer).expect(200);
    expect(await rows()).toHaveLength(1);
  });

  it('shows how entries differ before it refreshes them', async () => {
    const event = await server.newEvent();
    await event.add({ name: 'Bo Dahl', club: 'Dale', licence: '0043' }, 'Stranger');
    const route = event.path + list;
    const { differences } = await server.get(`${route}/differences?stageId=${event.stageId}`);
    expect(differences).toMatchObject([
      { status: 'differs', changes: [{ field: 'club', old: 'Dale', value: 'Hill' }] },
      { status: 'notFound' },
    ]);
    await server.call('post', `${route}/refresh`, {
      stageId: event.stageId,
      playerIds: [differences[0].playerId],
    });
    expect((await event.entries())[0].values.club).toBe('Hill');
    await server.call('post', `${route}/keep`);
    expect((await rows()).map(({ values }) => values.name).slice(3)).toEqual(['Stranger']);
  });

  it('merges two rows', async () => {
    const [, keep, drop] = await rows();
    await server.call('post', `${list}/merge`, { keep: keep.id, drop: drop.id });
    expect((await rows()).slice(1).map(({ values }) => values)).toEqual([
      { name: 'Bo Dahl', club: 'Hill', licence: '0043', born: '1970-01-01' },
    ]);
  });

  it('erases a person down to the bytes of the database, and keeps their results', async () => {
    const event = await server.newEvent();
    const [person] = await rows();
    await event.add(person.values, 'Bo Dahl');
    await event.run('draw', { stageId: event.stageId });
    await event.run('rehearsal.results', { stageId: event.stageId, round: 1 });
    const route = `${list}/rows/${person.id}/erase`;
    // Of PostgreSQL's files only the rows are Agon's to answer for.
    const onDisk = async () =>
      POSTGRES
        ? server.everyRow()
        : fs
            .readdirSync(server.data)
            .map((name) => fs.readFileSync(path.join(server.data, name), 'latin1'))
            .join();
    expect(await server.call('post', route, { dryRun: true })).toEqual({
      lists: ['Members'],
      events: ['Summer cup'],
    });
    expect(await onDisk()).toContain('Quarnstrom');
    await server.call('post', route, {});
    expect((await onDisk()).match(/Quarnstrom|1987-06-05/g)).toBeNull();
    expect(await names(event)).toEqual([expect.stringMatching(/^N\. N\./), 'Bo Dahl']);
    expect((await event.games())[0].result).not.toBeNull();
  });
});

it('ranks a series from its events as they stand', async () => {
  const parts = [];
  for (const [name, text] of [
    ['May', '21:20'],
    ['June', '0:21'],
  ]) {
    const event = await server.newEvent(0, { name });
    await event.add('Ada', 'Bo');
    await event.run('match.add', {
      stageId: event.stageId,
      round: 1,
      entryIds: (await event.entries()).map(({ id }) => id),
    });
    await event.run('result.enter', { matchId: (await event.games())[0].id, text });
    parts.push({ eventId: event.id, stageId: event.stageId });
  }
  const { id } = await server.call('post', '/series', { name: 'Season', sport: 'quoits', parts });
  const csv = async () =>
    (await server.request('get', `/series/${id}/document?format=csv`)).text
      .trim()
      .split('\r\n')
      .slice(1);
  expect(await csv()).toEqual(['1,Bo,0,1,1,20', '2,Ada,1,0,1,-20']);
  await (await server.event(parts[1].eventId)).run('event.shelve', { shelf: 'bin' });
  expect(await csv()).toEqual(['1,Ada,1,1,1', '2,Bo,0,0,-1']);
});
