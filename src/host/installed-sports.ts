// Finds plugins by reading folders and package names. No list in the code names a sport.

import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import type { Sport } from '../kernel/contract/sport';
import { faultsOf } from '../kernel/contract/faults';
import { refuse } from '../kernel/messages';
import { readCatalogues } from './languages';
import type { Catalogues } from './languages';
import { CODE_ROOT } from './paths';
import { buildPlugin } from './plugin-build';

export interface InstalledSport {
  readonly sport: Sport;
  readonly folder: string;
  readonly catalogues: Catalogues;
}

export interface SportChoice {
  /** Of the sports that ship with Agon; by default all. */
  readonly sports?: readonly string[];
  /** Folders or package names of others. */
  readonly plugins?: readonly string[];
}

export interface Installation {
  readonly sports: ReadonlyMap<string, InstalledSport>;
  readonly refused: readonly { readonly name: string; readonly reason: string }[];
}

const BUILT_IN = path.join(CODE_ROOT, 'plugins');

type Resolve = (request: string, ...rest: unknown[]) => string;
let sharesSdk = false;

/** A plugin from outside must get this Agon's SDK, whatever copy lies beside it. */
function shareSdk(): void {
  if (sharesSdk) return;
  sharesSdk = true;
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolve = loader._resolveFilename;
  const own = new Map([
    ['agon/sdk', require.resolve('../sdk')],
    ['agon/sdk/basics', require.resolve('../sdk/basics')],
  ]);
  loader._resolveFilename = (request, ...rest) =>
    own.get(request) ?? resolve.call(Module, request, ...rest);
}

export function loadSport(folder: string): InstalledSport {
  if (!folder.startsWith(BUILT_IN)) shareSdk();
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- found only at run time
  const exported = require(folder) as { default?: unknown };
  const sport = exported.default ?? exported;
  const faults = faultsOf(sport);
  if (faults.length > 0) throw new Error(faults.join('; '));
  return {
    sport: sport as Sport,
    folder,
    catalogues: readCatalogues(path.join(folder, 'locales')),
  };
}

export function builtInSports(): string[] {
  const names = fs.existsSync(BUILT_IN) ? fs.readdirSync(BUILT_IN) : [];
  const hasIndex = (name: string): boolean =>
    fs.existsSync(path.join(BUILT_IN, name, `index${path.extname(__filename)}`));
  return names.filter(hasIndex).sort();
}

export function folderOf(plugin: string): string {
  if (fs.existsSync(plugin)) {
    return path.resolve(fs.statSync(plugin).isDirectory() ? plugin : path.dirname(plugin));
  }
  const searched = Module.createRequire(path.resolve('here.js')).resolve.paths(plugin) ?? [];
  return (
    searched.map((folder) => path.join(folder, plugin)).find((folder) => fs.existsSync(folder)) ??
    refuse('plugin.notFound', { plugin })
  );
}

/** A plugin's source is built first. A published one comes built, in `dist` or as it is. */
export function builtFolderOf(folder: string): string {
  if (
    fs.existsSync(path.join(folder, 'index.ts')) &&
    !folder.includes(`${path.sep}node_modules${path.sep}`)
  )
    return buildPlugin(folder);
  return fs.existsSync(path.join(folder, 'dist', 'index.js')) ? path.join(folder, 'dist') : folder;
}

/** Loads only what was chosen. A plugin that fails is reported, and the others run. */
export function installSports(choice: SportChoice = {}): Installation {
  const shipped = builtInSports();
  const folders = [
    ...shipped
      .filter((id) => choice.sports?.includes(id) ?? true)
      .map((id) => path.join(BUILT_IN, id)),
    ...(choice.plugins ?? []).map(folderOf),
  ];
  const sports = new Map<string, InstalledSport>();
  const refused: { name: string; reason: string }[] = [];
  for (const folder of folders) {
    try {
      const installed = loadSport(folder.startsWith(BUILT_IN) ? folder : builtFolderOf(folder));
      sports.set(installed.sport.id, installed);
    } catch (thrown) {
      refused.push({
        name: path.basename(folder),
        reason: (thrown as Error).message.split('\n')[0],
      });
    }
  }
  const unknown = choice.sports?.find((id) => !sports.has(id) && !shipped.includes(id));
  if (unknown !== undefined) {
    const known = [...new Set([...shipped, ...sports.keys()])];
    refuse('sport.unknown', { sport: unknown, known }, 'missing');
  }
  return { sports, refused };
}
