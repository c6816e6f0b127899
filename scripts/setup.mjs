// Installs and builds whatever is missing or out of date, and nothing else.
// --force builds everything again; --no-desk leaves out the desk. --package is what npm runs
// once it has installed: it adds the SDK's types, for a package made from this folder.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(path.join(path.dirname(fileURLToPath(import.meta.url)), '..'));
const flags = process.argv.slice(2);

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map((item) => path.join(item.parentPath, item.name));
}

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const digest = (text) => createHash('sha256').update(text).digest('hex');

/** Does the work unless the stamp file shows that it was done for the same inputs. */
async function once(stamp, inputs, work) {
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === digest(inputs)) return;
  await work();
  fs.writeFileSync(stamp, digest(inputs));
}

function install() {
  const inputs = fs.readFileSync('package-lock.json', 'utf8') + process.versions.modules;
  return once('node_modules/.agon-installed', inputs, () => {
    console.error('Installing packages. Where SQLite has to be compiled, this takes some minutes.');
    const command = fs.existsSync('node_modules') ? 'install' : 'ci';
    const options = {
      stdio: ['ignore', 2, 2],
      shell: true,
      env: { ...process.env, AGON_INSTALLING: '1' },
    };
    const { status } = spawnSync(`npm ${command} --include=dev`, options);
    if (status !== 0) process.exit(status ?? 1);
  });
}

async function compile() {
  const sources = ['src', 'bench']
    .flatMap(filesIn)
    .filter((file) => !/\.(spec|fixture)\.ts$|\.md$/.test(file));
  const targetOf = (file) => path.join('dist', file.replace(/\.ts$/, '.js'));
  const wanted = new Set(sources.map(targetOf));
  for (const built of ['dist/src', 'dist/bench'].flatMap(filesIn)) {
    if (wanted.has(built.replace(/\.map$/, ''))) continue;
    fs.rmSync(built, { force: true });
  }
  const stale = sources.filter((file) => modified(file) > modified(targetOf(file)));
  if (stale.length === 0) return;
  const swc = await import('@swc/core');
  for (const file of stale) {
    const target = targetOf(file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    if (!file.endsWith('.ts')) {
      fs.writeFileSync(target, fs.readFileSync(file));
      continue;
    }
    const { code, map } = swc.transformFileSync(file, {
      sourceMaps: true,
      inlineSourcesContent: false,
      sourceFileName: path.relative(path.dirname(target), file),
    });
    fs.writeFileSync(`${target}.map`, map);
    fs.writeFileSync(target, `${code}\n//# sourceMappingURL=${path.basename(target)}.map\n`);
  }
}

function buildDesk() {
  const sources = ['web', 'src/kernel', 'src/sdk', 'src/toolkit'].flatMap(filesIn);
  const inputs = [...sources, 'src/host/import-map.ts', 'package-lock.json']
    .filter((file) => !file.endsWith('.spec.ts'))
    .map((file) => `${file} ${modified(file)}`);
  return once('dist/web/.built', inputs.join(), async () => {
    console.error('Building the desk.');
    // Jest sets NODE_ENV to "test", which would give React's development build.
    process.env.NODE_ENV = 'production';
    const { build } = await import('vite');
    await build({ configFile: 'web/vite.config.mts', logLevel: 'warn' });
  });
}

/** The scripts of public pages, displays and phones, each on its own and for old browsers. */
function buildHallPages() {
  const inputs = filesIn('web/hall').map((file) => `${file} ${modified(file)}`);
  return once('dist/hall/.built', inputs.join(), async () => {
    const { build } = await import('vite');
    for (const name of ['live', 'display', 'phone']) {
      const lib = {
        entry: `web/hall/pages/${name}.ts`,
        name,
        formats: ['iife'],
        fileName: () => `${name}.js`,
      };
      await build({
        configFile: false,
        logLevel: 'warn',
        build: { lib, outDir: 'dist/hall', emptyOutDir: false, target: 'es2016' },
      });
    }
  });
}

/** The sports that ship are built as any plugin is, into dist/plugins, with their benchmarks. */
async function buildPlugins() {
  const plugins = fs.readdirSync('plugins');
  for (const gone of fs.existsSync('dist/plugins') ? fs.readdirSync('dist/plugins') : [])
    if (!plugins.includes(gone)) fs.rmSync(path.join('dist/plugins', gone), { recursive: true });
  for (const plugin of plugins) {
    const [folder, built] = ['.', 'dist'].map((root) => path.resolve(root, 'plugins', plugin));
    const inputs = [...filesIn(folder), 'src/host/plugin-build.ts', 'src/host/import-map.ts']
      .filter((file) => !/\.(spec|fixture)\.ts$|\.md$/.test(file))
      .map((file) => `${file} ${modified(file)}`);
    await once(path.join(built, '.built'), inputs.join(), () => {
      const { buildPlugin, bundleCode, writeBuild } = createRequire(import.meta.url)(
        '../dist/src/host/plugin-build.js',
      );
      const bench = path.join(folder, 'speed.bench.ts');
      fs.rmSync(built, { recursive: true, force: true });
      if (fs.existsSync(bench)) {
        // What it takes from outside its plugin lies at the same place in dist.
        const outside = fs.readFileSync(bench, 'utf8').match(/(?<='\.\.)\/\.\.\/[^']+/g) ?? [];
        const external = outside.map((name) => `*${name}`);
        writeBuild(built, bundleCode([bench], built, external));
      }
      buildPlugin(folder, built);
    });
  }
}

function buildTypes() {
  const inputs = ['src', 'web'].flatMap(filesIn).map((file) => `${file} ${modified(file)}`);
  return once('dist/types/.built', inputs.join(), () => {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const { status } = spawnSync(process.execPath, [tsc, '-p', 'scripts/tsconfig.types.json'], {
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) process.exit(status ?? 1);
  });
}

if (flags.includes('--package') && process.env.AGON_INSTALLING) process.exit();
if (!flags.includes('--package')) await install();
if (flags.includes('--force')) fs.rmSync('dist', { recursive: true, force: true });
await compile();
await buildHallPages();
await buildPlugins();
if (!flags.includes('--no-desk')) await buildDesk();
if (flags.includes('--package')) await buildTypes();
