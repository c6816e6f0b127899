import fs from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../paths';

export type HallScript = 'live' | 'display' | 'phone';

const scripts = new Map<HallScript, string>();

/** One of the small scripts built from `web/hall`. */
export function hallScript(name: HallScript): string {
  if (!scripts.has(name))
    scripts.set(
      name,
      fs.readFileSync(path.join(PACKAGE_ROOT, 'dist', 'hall', `${name}.js`), 'utf8'),
    );
  return scripts.get(name)!;
}
