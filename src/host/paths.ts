// Where the package's own files are, whether it runs from its source or from its build.

import path from 'node:path';

/** Holds `src` and `plugins`: the package's root, or its `dist`. */
export const CODE_ROOT = path.resolve(__dirname, '..', '..');

export const PACKAGE_ROOT = __filename.endsWith('.ts') ? CODE_ROOT : path.dirname(CODE_ROOT);
