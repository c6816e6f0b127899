import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { builtFolderOf, folderOf, loadSport } from '../host/installed-sports';
import type { InstalledSport } from '../host/installed-sports';
import { PACKAGE_ROOT } from '../host/paths';
import { bundle } from '../host/plugin-build';
import { SPORT_ID } from '../kernel/contract/sport';
import { notice, refuse } from '../kernel/messages';
import { command, commaList, wholeNumber } from './options';
import { terminal } from './terminal';

const STARTER = path.join(PACKAGE_ROOT, 'starter');

function folderForSport(text: string): string {
  if (SPORT_ID.test(path.basename(text))) return text;
  throw new InvalidArgumentError(
    'A name is lower-case letters, digits and hyphens, and starts with a letter.',
  );
}

function create(folder: string): void {
  const id = path.basename(folder);
  if (
    fs.existsSync(folder) &&
    (!fs.statSync(folder).isDirectory() || fs.readdirSync(folder).length > 0)
  )
    refuse('plugin.folderTaken', { folder });
  const title = id[0].toUpperCase() + id.slice(1).replaceAll('-', ' ');
  for (const item of fs.readdirSync(STARTER, { recursive: true, withFileTypes: true })) {
    const source = path.join(item.parentPath, item.name);
    if (item.isDirectory() || /^(dist|node_modules)\b/.test(path.relative(STARTER, source)))
      continue;
    // npm would leave a file of the real name out of Agon's package.
    const target = path.join(
      folder,
      path.relative(STARTER, source).replace(/^gitignore$/, '.gitignore'),
    );
    terminal.write(
      target,
      fs.readFileSync(source, 'utf8').replaceAll('my-sport', id).replaceAll('My sport', title),
    );
  }
  terminal.tell([notice('plugin.created', { folder })]);
}

function load(plugin: string): InstalledSport {
  const folder = folderOf(plugin);
  try {
    return loadSport(builtFolderOf(folder));
  } catch (thrown) {
    return refuse('plugin.refused', {
      name: path.basename(folder),
      reason: (thrown as Error).message,
    });
  }
}

/** Runs the plugin's `*.test.ts` files with Node's test runner, against this Agon's SDK. */
function ownTestsPass(folder: string): boolean {
  const entryPoints = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test.ts') && !file.includes('node_modules'))
    .map((file) => path.join(folder, file));
  if (entryPoints.length === 0) return true;
  const outdir = fs.mkdtempSync(path.join(os.tmpdir(), 'agon-plugin-'));
  try {
    const alias = {
      'agon/sdk/testing': require.resolve('../sdk/testing'),
      'agon/sdk': require.resolve('../sdk'),
    };
    const files = bundle({
      entryPoints,
      outdir,
      entryNames: '[name]-[hash]',
      platform: 'node',
      sourcemap: 'inline',
      alias,
      external: Object.values(alias),
    });
    for (const [file, bytes] of files) fs.writeFileSync(file, bytes);
    const args = ['--enable-source-maps', '--test', '--test-reporter=spec', ...files.keys()];
    return spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status === 0;
  } finally {
    fs.rmSync(outdir, { recursive: true, force: true });
  }
}

async function test(plugin: string, { sizes }: { sizes?: number[] }): Promise<void> {
  const { conformanceChecks } = await import('../sdk/testing/conformance.js');
  const { folder, catalogues } = load(plugin);
  const checks = conformanceChecks(folder, { sizes, languages: [...catalogues.keys()] });
  let failed = 0;
  for (const check of checks) {
    try {
      check.run();
      console.log(`✔ ${check.name}`);
    } catch (thrown) {
      failed++;
      console.log(`✖ ${check.name}\n${(thrown as Error).message.replace(/^/gm, '    ')}`);
    }
  }
  console.log(terminal.t('plugin.conformance', { passed: checks.length - failed, failed }));
  if (!ownTestsPass(folderOf(plugin)) || failed > 0) process.exitCode = 1;
}

export function pluginCommand(): Command {
  const sizes = (text: string): number[] => commaList(text).map(wholeNumber(1, 2000));
  const parts = [
    command('new', 'write a working plugin to start from', 'agon plugin new carrom')
      .argument('<name>', "the sport's id, which is also its new folder", folderForSport)
      .action(create),
    command('test', "run the conformance tests, and the plugin's own", 'agon plugin test ./carrom')
      .argument('<path>', "the plugin's folder or package")
      .option('--sizes <n,n>', 'the numbers of entries to play with (default: 8,13,30)', sizes)
      .action(test),
    command(
      'build',
      'build a plugin into its folder dist, to publish it',
      'agon plugin build ./carrom',
    )
      .argument('<path>', "the plugin's folder")
      .action((plugin: string) =>
        terminal.tell([notice('cli.wrote', { file: load(plugin).folder })]),
      ),
  ];
  const whole = command('plugin', 'make and test a sport of your own', 'agon plugin new carrom');
  for (const part of parts) whole.addCommand(part.exitOverride());
  return whole;
}
