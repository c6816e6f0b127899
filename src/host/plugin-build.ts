// Builds a plugin from its TypeScript source, so that its author needs no tools of their own.

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Esbuild from 'esbuild';
import { SHARED_MODULES } from './import-map';

const COPIED = ['locales', 'templates'];

/** Fields are declared with decorators, and get their defaults from their initialisers. */
const COMPILER = {
  compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false },
};

function namesIn(folder: string): string[] {
  return fs.existsSync(folder)
    ? fs
        .readdirSync(folder, { withFileTypes: true })
        .filter((item) => !item.isDirectory())
        .map(({ name }) => name)
    : [];
}

/** By path, what esbuild makes. A fault is thrown with its file and line. */
export function bundle(options: Esbuild.BuildOptions): Map<string, Uint8Array> {
  const { buildSync } = createRequire(__filename)('esbuild') as typeof Esbuild;
  try {
    const { outputFiles } = buildSync({
      ...options,
      bundle: true,
      write: false,
      logLevel: 'silent',
      tsconfigRaw: COMPILER,
    });
    return new Map(outputFiles.map((file) => [file.path, file.contents]));
  } catch (thrown) {
    const [first] = (thrown as Partial<Esbuild.BuildFailure>).errors ?? [];
    const place = first?.location ? `${first.location.file}:${first.location.line}: ` : '';
    throw first ? new Error(place + first.text) : thrown;
  }
}

/** A screen is a `.tsx` file with a default export. Each becomes one script and one style sheet. */
function bundleScreens(folder: string, outdir: string): Map<string, Uint8Array> {
  const entryPoints = namesIn(folder)
    .map((name) => path.join(folder, name))
    .filter(
      (file) => file.endsWith('.tsx') && /^export default /m.test(fs.readFileSync(file, 'utf8')),
    );
  if (entryPoints.length === 0) return new Map();
  const unstyled = entryPoints.map(
    (file) =>
      [path.resolve(outdir, `${path.basename(file, '.tsx')}.css`), new Uint8Array()] as const,
  );
  return new Map([
    ...unstyled,
    ...bundle({
      entryPoints,
      outdir,
      format: 'esm',
      jsx: 'automatic',
      minify: true,
      target: 'es2022',
      external: Object.keys(SHARED_MODULES),
      loader: { '.svg': 'dataurl', '.png': 'dataurl' },
    }),
  ]);
}

/** A plugin's rules as one file for each entry point, which starts faster than a hundred. */
export function bundleCode(
  entryPoints: string[],
  outdir: string,
  external: string[] = [],
): Map<string, Uint8Array> {
  return bundle({
    entryPoints,
    outdir,
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    external: ['agon/sdk', 'agon/sdk/*', ...external],
  });
}

/** Leaves alone what is unchanged, since another server may be running from the same folder. */
export function writeBuild(outdir: string, files: ReadonlyMap<string, Uint8Array>): void {
  for (const [file, bytes] of files) {
    if (fs.existsSync(file) && fs.readFileSync(file).equals(bytes)) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(`${file}.${process.pid}`, bytes);
    fs.renameSync(`${file}.${process.pid}`, file);
  }
  for (const part of [...COPIED, 'screens']) {
    const old = namesIn(path.join(outdir, part)).map((name) => path.resolve(outdir, part, name));
    for (const file of old) if (!files.has(file)) fs.rmSync(file, { force: true });
  }
}

/** Returns the folder that holds the built plugin: by default `dist` within its own. */
export function buildPlugin(folder: string, outdir = path.resolve(folder, 'dist')): string {
  const copies = COPIED.flatMap((part) =>
    namesIn(path.join(folder, part)).map(
      (name) =>
        [path.join(outdir, part, name), fs.readFileSync(path.join(folder, part, name))] as const,
    ),
  );
  const code = bundleCode([path.join(folder, 'index.ts')], outdir);
  writeBuild(
    outdir,
    new Map([
      ...code,
      ...copies,
      ...bundleScreens(path.join(folder, 'screens'), path.join(outdir, 'screens')),
    ]),
  );
  return outdir;
}
