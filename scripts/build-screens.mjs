// Builds each of a plugin's screens into one script and one style sheet.

import fs from 'node:fs';
import path from 'node:path';
import { build } from 'vite';
import importMap from '../dist/src/host/import-map.js';

/** A screen is a `.tsx` file with a default export. */
export async function buildScreensOf(folder, outDir) {
  process.env.NODE_ENV = 'production';
  fs.rmSync(outDir, { recursive: true, force: true });
  fs.mkdirSync(outDir, { recursive: true });
  for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.tsx'))) {
    const [entry, id] = [path.resolve(folder, file), path.basename(file, '.tsx')];
    if (!/^export default /m.test(fs.readFileSync(entry, 'utf8'))) continue;
    fs.writeFileSync(path.join(outDir, `${id}.css`), '');
    await build({
      configFile: false,
      logLevel: 'warn',
      oxc: { jsx: { runtime: 'automatic' } },
      build: {
        outDir,
        emptyOutDir: false,
        lib: { entry, formats: ['es'], fileName: () => `${id}.js`, cssFileName: id },
        rolldownOptions: { external: Object.keys(importMap.SHARED_MODULES) },
      },
    });
  }
}
