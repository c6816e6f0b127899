// Real tournament files, which are not part of the repository.

import fs from 'node:fs';
import path from 'node:path';

/** A path under the folder that `AGON_REFERENCE_DATA` names. */
export function referencePath(...parts: string[]): string {
  const folder = process.env.AGON_REFERENCE_DATA;
  if (!folder) {
    throw new Error(
      'Set AGON_REFERENCE_DATA to the folder that holds the reference files, one folder a sport.',
    );
  }
  return path.resolve(folder, ...parts);
}

/** The bytes of a file under the folder that `AGON_REFERENCE_DATA` names. */
export function referenceFile(...parts: string[]): Buffer {
  return fs.readFileSync(referencePath(...parts));
}
