// Files beyond each limit, for the tests that they are refused and the benchmark of how quickly.

import { Zip, ZipDeflate } from 'fflate';

function zipBomb(): Buffer {
  const parts: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => parts.push(chunk));
  const sheet = new ZipDeflate('xl/worksheets/sheet1.xml', { level: 1 });
  zip.add(sheet);
  const megabyte = new Uint8Array(2 ** 20);
  for (let at = 1; at <= 210; at++) sheet.push(megabyte, at === 210);
  zip.end();
  return Buffer.concat(parts);
}

export const tooManyRows = (count: number): string =>
  `name\n${Array.from({ length: count }, (_, at) => `Name ${at}`).join('\n')}`;

export const OVERSIZED_FILES: readonly {
  name: string;
  code: string;
  make(this: void): Buffer | string;
}[] = [
  {
    name: 'an upload of 33 MB',
    code: 'file.tooLarge',
    make: () => Buffer.alloc(33 * 2 ** 20, 'a'),
  },
  { name: 'a zip bomb', code: 'file.unpacksTooLarge', make: zipBomb },
  {
    name: 'deep nesting',
    code: 'file.tooDeep',
    make: () => `{"format":"agon-event","rows":${'['.repeat(1e6)}`,
  },
  { name: '20,001 entries', code: 'entry.limit', make: () => tooManyRows(20_001) },
  { name: 'millions of rows', code: 'table.tooManyRows', make: () => 'a\n'.repeat(1e7) },
  {
    name: 'millions of columns',
    code: 'table.tooManyColumns',
    make: () => `name${','.repeat(3e7)}\na`,
  },
];
