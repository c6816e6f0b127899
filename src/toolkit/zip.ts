// ZIP files, within the limit on what an upload may unpack to.

import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../kernel/limits';
import { Refusal, refuse } from '../kernel/messages';

/** Unpacks and counts without keeping anything: the sizes that a zip declares may be lies. */
export function checkUnpackedSize(bytes: Uint8Array): void {
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (failure, chunk) => {
      if (failure) throw failure;
      unpacked += chunk.length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  const step = 16_384;
  for (let at = 0; at < bytes.length; at += step) {
    unzip.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    if (unpacked > LIMITS.unpackedBytes) {
      refuse('file.unpacksTooLarge', { megabytes: LIMITS.unpackedBytes / 2 ** 20 });
    }
  }
}

/** One file of a ZIP. A damaged ZIP, or one without that file, is refused. */
export function unzipFile(bytes: Uint8Array, name: string): Uint8Array {
  try {
    checkUnpackedSize(bytes);
    const files = unzipSync(bytes, {
      filter: (file) => file.name === name && file.originalSize <= LIMITS.unpackedBytes,
    });
    return files[name] ?? refuse('file.unknown');
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return refuse('file.brokenZip', { cause: (thrown as Error).message });
  }
}

/** The same files always give the same bytes. */
export function zipFiles(files: Readonly<Record<string, Uint8Array>>): Uint8Array {
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}
