import fs from 'node:fs';
import path from 'node:path';
import { agon, newFolder, ROOT } from '../support/program';
import { Server } from '../support/server';

function newPlugin() {
  const folder = path.join(newFolder(), 'ring-toss');
  expect(agon(['plugin', 'new', folder]).status).toBe(0);
  const change = (file, from, to) => {
    const text = fs.readFileSync(path.join(folder, file), 'utf8');
    expect(text).toContain(from);
    fs.writeFileSync(path.join(folder, file), text.replace(from, to));
  };
  return { folder, change, test: () => agon(['plugin', 'test', folder, '--sizes', '5,8']) };
}

it('writes a plugin that passes its tests, and that a server runs as it is', async () => {
  const { folder, test } = newPlugin();
  expect(test()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/0 failed[^]*✔ a game cannot end level/),
  });
  const server = await new Server(['--sports', 'ring-toss', '--plugin', folder]).ready();
  const event = await server.newEvent(6, { sport: 'ring-toss' });
  await event.run('result.enter', { matchId: (await event.games())[0].id, text: '10:4' });
  expect((await server.get('/languages/en')).sports['ring-toss']['sport.name']).toBe('Ring toss');
  expect(agon(['plugin', 'new', folder])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not empty'),
  });
  expect(agon(['plugin', 'new', 'Ring Toss']).status).toBe(2);
});

it.each([
  [
    'a missing sentence',
    'locales/de.json',
    '"score.level"',
    '"score.even"',
    /✖ no translation is missing[^]*de: score.level/,
  ],
  [
    'a notation that does not read back',
    'index.ts',
    "points.join('-')",
    "points.toReversed().join('-')",
    /✖ /,
  ],
  ['a test of its own', 'index.ts', 'own - other', 'other - own', /✖ the greater difference/],
])('fails a plugin for %s', (_, file, from, to, expected) => {
  const { change, test } = newPlugin();
  change(file, from, to);
  expect(test()).toMatchObject({ status: 1, stdout: expect.stringMatching(expected) });
});

it.each([
  ['does not compile', 'class Score {', 'class Score', /index.ts:\d+: /],
  [
    'throws as it loads',
    'class Score {',
    "throw new Error('Not today'); class Score {",
    /Not today/,
  ],
  ['lacks a part', 'rankings: [players],', '', /rankings must list at least one/],
])('names a plugin that %s, and runs the others', (_, from, to, reason) => {
  const { folder, change, test } = newPlugin();
  change('index.ts', from, to);
  const { json, stderr } = agon(['sports', '--json', '--plugin', folder]);
  expect(json.sports).toHaveLength(fs.readdirSync(path.join(ROOT, 'plugins')).length);
  for (const text of [stderr, test().stderr]) {
    expect(text).toContain('ring-toss was not loaded');
    expect(text).toMatch(reason);
  }
});

describe('the tutorial', () => {
  const example = path.join(ROOT, 'examples/carrom');
  const read = (file) => fs.readFileSync(path.join(example, file), 'utf8');

  it('builds a sport that passes its tests, in under 150 lines', () => {
    const copy = newFolder();
    fs.cpSync(example, copy, { recursive: true });
    expect(agon(['plugin', 'test', copy])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('✔ the box is answered'),
    });
    expect((read('rules.ts') + read('index.ts')).split('\n').length).toBeLessThan(150);
  });

  it('quotes only what the example has', () => {
    const flat = (code) => code.replace(/\s+/g, ' ').trim();
    const all = flat(
      ['rules.ts', 'index.ts', 'score-box.ts', 'boards.ts', 'screens/boards.tsx'].map(read).join(),
    );
    const quoted = [
      ...fs
        .readFileSync(path.join(ROOT, 'docs/plugins.md'), 'utf8')
        .matchAll(/```tsx?\n([^]*?)```/g),
    ];
    expect(quoted.length).toBeGreaterThan(5);
    expect(quoted.map(([, code]) => flat(code)).filter((code) => !all.includes(code))).toEqual([]);
  });
});
