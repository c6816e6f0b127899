import fs from 'node:fs';
import path from 'node:path';
import supertest from 'supertest';
import { agon, fileOf, newFolder, quoitsPlugin, ROOT } from '../support/program';
import { Server } from '../support/server';

const plugin = ['--plugin', quoitsPlugin()];
const list = fileOf(
  'list.csv',
  'Name;Verein;Lizenz;Anwesend\nAda;Hill;007;ja\nBo;Hill;;nein\nCy;Dale;;ja\n',
);
const shipped = fs.readdirSync(path.join(ROOT, 'plugins'));

it('lists every shipped sport and a plugin from outside', () => {
  const { sports } = agon(['sports', '--json', ...plugin]).json;
  expect(sports.map(({ id }) => id)).toEqual([...shipped, 'quoits']);
  expect(sports.at(-1)).toEqual({
    id: 'quoits',
    presets: ['evening', 'open'],
    documents: ['entries', 'draw', 'standings', 'pools', 'bracket'],
    files: [],
    devices: ['counter'],
  });
});

it.each(shipped)("with --sports %s loads no other sport's code", async (sport) => {
  const record = path.join(newFolder(), 'loaded');
  const spy = fileOf(
    'spy.js',
    `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(record)}, Object.keys(require.cache).join('\\n')))`,
  );
  const server = await new Server(['--sports', sport], {
    NODE_OPTIONS: `--require ${spy}`,
  }).start();
  await server.stop();
  const loaded = fs.readFileSync(record, 'utf8').match(/(?<=dist.plugins.)[\w-]+/g);
  expect([...new Set(loaded)]).toEqual([sport]);
});

it('refuses a plugin for another SDK by name, and runs the others', () => {
  const { json, stderr } = agon(['sports', '--json', '--plugin', quoitsPlugin("sport.sdk = '^2'")]);
  expect(stderr).toMatch(/plugin folder-\w+ was not loaded: it was made for SDK \^2/);
  expect(json.sports).toHaveLength(shipped.length);
});

it('has a half-played event of each sport in the demo, and a link that signs in', async () => {
  const server = await new Server(plugin).start(['demo']);
  const browser = supertest.agent(server.url);
  await browser
    .post('/api/v1/session/link')
    .send({ secret: new URL(server.link).searchParams.get('secret') })
    .expect(201);
  const { events } = (await browser.get('/api/v1/events')).body;
  expect(events.map(({ sport }) => sport).sort()).toEqual([...shipped, 'quoits'].sort());
  for (const { id } of events) {
    const { stages } = (await browser.get(`/api/v1/events/${id}`)).body;
    const { progress } = stages.find(({ complete }) => !complete);
    expect(progress > 0 && progress < 100).toBe(true);
  }
  await server.stop();
});

it('shows how a list was read', () => {
  expect(agon(['entries', list, '--json', ...plugin]).json.entries[0]).toMatchObject({
    competition: '',
    number: 1,
    name: 'Ada',
    club: 'Hill',
    fields: { licence: '007' },
  });
});

it('draws everyone in a list, repeatably, into an archive that can be verified and continued', () => {
  const out = path.join(newFolder(), 'cup.agon.json');
  const draw = () =>
    agon(['draw', list, '--seed', 7, '--set', 'rounds=2', '--out', out, '--json', ...plugin]).json;
  const drawn = draw();
  const [{ matches, byes }] = drawn.rounds;
  expect([...matches[0].sides.flat(), ...byes].sort()).toEqual(['Ada', 'Bo', 'Cy']);
  expect(draw()).toEqual({ ...drawn, seed: 7 });
  expect(agon(['draw', out, '--out', out, '--json', ...plugin]).json.rounds[0].number).toBe(2);
  expect(agon(['draw', out, ...plugin])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Every round is drawn'),
  });
  expect(agon(['draw', out, '--round', 1, '--json', ...plugin]).json.rounds[0].byes).toEqual(byes);
  expect(agon(['verify', out, ...plugin]).stdout).toMatch(
    /^Round 1, seed 7: reproduced\nRound 2, seed \d+: reproduced\n$/,
  );

  const archive = JSON.parse(fs.readFileSync(out, 'utf8'));
  archive.rows.matches[0].sides.reverse();
  expect(agon(['verify', fileOf('forged.json', JSON.stringify(archive)), ...plugin])).toMatchObject(
    { status: 1, stderr: expect.stringContaining('changed outside Agon') },
  );
});

it('converts a list through every general format without loss', () => {
  const read = (file) => agon(['entries', file, '--json', ...plugin]).json;
  for (const format of ['agon', 'csv', 'xlsx']) {
    const out = path.join(newFolder(), 'converted');
    agon(['convert', list, '--to', format, '--out', out, ...plugin]);
    expect(read(out)).toEqual(read(list));
  }
});

it('prints a web page without any browser', () => {
  const out = path.join(newFolder(), 'list.html');
  agon(['print', list, '--document', 'entries', '--lang', 'fr', '--out', out, ...plugin], {
    AGON_BROWSER: '/nowhere',
  });
  expect(fs.readFileSync(out, 'utf8')).toMatch(/<h2>Inscrits<\/h2>[^]*Ada/);
});

it.each([
  [['entries', '/no/such.csv', ...plugin], 1, 'Cannot read /no/such.csv'],
  [
    ['entries', fileOf('bad.csv', 'Name;Weight\nAda;x'), '--lang', 'de', ...plugin],
    1,
    'Zeile 2: Gewicht: „x“ ist keine Zahl.',
  ],
  [['entries', fileOf('odd.csv', 'Who;Where\nAda;x'), ...plugin], 1, '--map 1=name'],
  [['draw', list, '--set', 'rounds=many', ...plugin], 1, 'Rounds: “many” is not a number.'],
  [['draw', list, '--set', 'colour=red', ...plugin], 1, 'There is no field “colour”'],
  [['standings', list, '--sport', 'curling'], 1, 'is not installed'],
  [
    ['print', list, '--document', 'menu', '--out', 'x.pdf', ...plugin],
    1,
    'There are: entries, draw, standings',
  ],
  [['draw', list, '--seed', 'x'], 2, 'whole number'],
  [['standings'], 2, 'missing required argument'],
  [['user', 'reset-password'], 2, 'missing required argument'],
])('answers %j with %i and its cause', (args, status, cause) => {
  const answer = agon(args);
  expect(answer).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(answer.stderr).not.toMatch(/\n\s+at /);
});

it('gives an example in the help of every command', () => {
  const commands = agon(['--help'])
    .stdout.split('Commands:')[1]
    .match(/(?<=^ {2})(?!help|agon)[a-z]+/gm);
  expect(commands).toHaveLength(16);
  for (const name of commands)
    expect(agon([name, '--help']).stdout).toContain(`Example:\n  agon ${name}`);
});
