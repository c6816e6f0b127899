// Agon as a user gets it: from the tarball of `npm pack`, and from a git URL, each in an empty folder.

import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Desk } from '../support/desk';
import { newFolder, ROOT, textOfPdf } from '../support/program';
import { Server } from '../support/server';

const MINUTES = 60_000;

/** The SQLite binary that is compiled here stands in for the one that an install downloads. */
function prebuiltSqlite() {
  const [folder, installed] = [newFolder(), path.join(ROOT, 'node_modules/better-sqlite3')];
  const { version } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  execFileSync('tar', [
    '-czf',
    path.join(folder, name),
    '-C',
    installed,
    'build/Release/better_sqlite3.node',
  ]);
  return folder;
}

const outside = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|JEST)/.test(name),
);
const env = {
  ...Object.fromEntries(outside),
  npm_config_better_sqlite3_local_prebuilds: prebuiltSqlite(),
};

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}: ${stdout}${stderr}`);
  return stdout;
}

/** The working tree, committed or not, as a repository of its own. */
function gitUrl() {
  const repository = newFolder();
  for (const file of run(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ).split('\0'))
    if (file && fs.existsSync(path.join(ROOT, file)))
      fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  run(repository, 'git', 'init', '-q');
  run(repository, 'git', 'add', '-A');
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '-qm',
    'Test',
  );
  return `git+file://${repository}`;
}

function tarball() {
  const folder = newFolder();
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

describe.each([
  ['the tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  const home = newFolder();
  const installed = path.join(home, 'node_modules/agon');
  const agon = (...args) => run(home, 'npx', '--no', '--', 'agon', ...args);
  beforeAll(() => {
    fs.writeFileSync(path.join(home, 'package.json'), '{}');
    run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    fs.cpSync(path.join(ROOT, 'examples/carrom'), path.join(home, 'carrom'), { recursive: true });
  }, 15 * MINUTES);

  it('holds every sport with its words, the templates and the desk, and no test', () => {
    const files = fs
      .readdirSync(installed, { recursive: true, encoding: 'utf8' })
      .filter((file) => !file.startsWith('node_modules'));
    const sports = fs.readdirSync(path.join(ROOT, 'plugins'));
    expect(JSON.parse(agon('sports', '--json')).sports.map(({ id }) => id)).toEqual(sports);
    expect(files).toEqual(
      expect.arrayContaining([
        'templates/page.hbs',
        'locales/fr.json',
        'dist/web/index.html',
        ...sports.map((id) => `dist/plugins/${id}/locales/de.json`),
      ]),
    );
    expect(files.some((file) => /^dist.web.*\.woff2$/.test(file))).toBe(true);
    // The starter's test is what `agon plugin new` writes.
    expect(
      files.filter((file) => /\.(spec|test|fixture|bench)\.|^(test|src|bench)\b/.test(file)),
    ).toEqual(['starter/index.test.ts']);
  });

  it('simulates the example into PDFs, in its own font', () => {
    agon('simulate', '--plugin', 'carrom', '--entries', '9', '--seed', '1', '--out', 'out');
    expect(textOfPdf(path.join(home, 'out/sheet.pdf'))).toMatch(/Score sheet[^]*Board +White/);
    expect(run(home, 'pdffonts', 'out/standings.pdf')).toContain('Inter');
  });

  it("serves the demo's desk, with the example's own screen", async () => {
    const server = new Server(['--sports', 'carrom', '--plugin', path.join(home, 'carrom')]);
    server.program = path.join(home, 'node_modules/.bin/agon');
    const desk = await Desk.open((await server.start(['demo'])).link);
    await desk.sees('Carrom Open');
    await desk.clickOn('tbody a');
    await desk.click('Boards');
    await desk.sees('still playing');
    await desk.show('carrom-boards');
    const open = parseInt(await desk.text('main h1'));
    await desk.clickOn('.carrom-boards button');
    await desk.sees(`${open - 1} boards`, 'main h1');
    expect(desk.faults).toEqual([]);
    await server.stop();
  });

  it(
    'makes a plugin that is packed, installed and loaded by its name, and types both',
    () => {
      agon('plugin', 'new', 'boules');
      agon('plugin', 'test', 'boules', '--sizes', '5');
      const typed = {
        compilerOptions: { typeRoots: [path.join(ROOT, 'node_modules/@types')], types: ['node'] },
      };
      for (const plugin of ['boules', 'carrom']) {
        fs.writeFileSync(
          path.join(home, plugin, 'check.json'),
          JSON.stringify({ extends: './tsconfig.json', ...typed }),
        );
        run(home, path.join(ROOT, 'node_modules/.bin/tsc'), '-p', `${plugin}/check.json`);
      }
      run(home, 'npm', 'pack', './boules');
      fs.rmSync(path.join(home, 'boules'), { recursive: true });
      run(
        home,
        'npm',
        'install',
        '--no-audit',
        '--no-fund',
        '--prefer-offline',
        './agon-boules-0.1.0.tgz',
      );
      expect(agon('sports', '--plugin', 'agon-boules')).toContain('boules');
    },
    5 * MINUTES,
  );
});
